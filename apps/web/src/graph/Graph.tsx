import { useComputedColorScheme } from "@mantine/core";
import type { Core, ElementDefinition, EventObject, NodeSingular, Singular } from "cytoscape";
import {
  type KeyboardEvent,
  type ReactNode,
  useCallback,
  useEffect,
  useId,
  useRef,
  useState,
} from "react";
import { createCanvas } from "./canvas.ts";
import { ExportMenu } from "./ExportMenu.tsx";
import { type Findable, Finder } from "./Finder.tsx";
import type { Folding } from "./folding.ts";
import type { Point } from "./geometry.ts";
import "./graph.css";
import { Legend, type LegendEntry } from "./Legend.tsx";
import { dataOf, paperOf, styleFor } from "./style.ts";
import { ViewButtons } from "./ViewButtons.tsx";
import {
  bringIntoView,
  fit,
  isInView,
  nodeToward,
  showStart,
  startOf,
  zoomBy,
} from "./viewport.ts";

const KEYS = "Arrows move, Enter opens, Space folds, + and − zoom, 0 fits";

interface GraphProps {
  label: string;
  /** Names the exports; by default, the label does. */
  title?: string;
  /**
   * With positions, and `NodeData` in each node. A node may have the classes `start` (kept in
   * view), `missing`, `greyed` and `stop` (a button that the arrows reach); an edge may have a `label`, and the classes `mutual` and `aside`.
   */
  elements: ElementDefinition[];
  legend: LegendEntry[];
  /** The ids of the elements to pick out. */
  lit?: string[];
  /** A click on an element or on the background, or Space on a node. */
  onPick: (id: string | undefined) => void;
  /** Enter on a node; by default, it is picked. */
  onOpen?: (id: string) => void;
  /** For a graph that folds: all that it can show, and what must be open to show one of those. */
  folds?: { folding: Folding; all: Findable[]; wayTo: (id: string) => string[] };
  hint?: string;
}

export function Graph(props: GraphProps): ReactNode {
  const {
    label,
    title = label,
    elements,
    legend,
    lit,
    onPick,
    onOpen = onPick,
    folds,
    hint,
  } = props;
  const isDark = useComputedColorScheme() === "dark";
  const [cy, setCy] = useState<Core>();
  const [found, setFound] = useState<string[]>();
  const [current, setCurrent] = useState<string>();
  const [hasKeys, setHasKeys] = useState(false);
  const [isWhole, setIsWhole] = useState(true);
  const frame = useRef<HTMLDivElement>(null);
  /** The node last acted on stays where it is on the screen while the others move. */
  const anchor = useRef<{ id: string; at: Point }>(undefined);
  const statusId = useId();
  const basis = folds?.folding.basis;

  const mount = useCallback((container: HTMLDivElement) => {
    const created = createCanvas(container);
    created.on("render", () => setIsWhole(isInView(created)));
    setCy(created);
    return () => created.destroy();
  }, []);

  useEffect(() => void cy?.style(styleFor(isDark)), [cy, isDark]);

  useEffect(() => {
    if (!cy) return;
    cy.batch(() => {
      cy.elements().remove();
      cy.add(structuredClone(elements));
    });
    const { id = "", at } = anchor.current ?? {};
    anchor.current = undefined;
    if (!at || !cy.hasElementWithId(id)) return showStart(cy);
    const now = cy.getElementById(id).renderedPosition();
    cy.panBy({ x: at.x - now.x, y: at.y - now.y });
  }, [cy, elements, basis]);

  useEffect(() => {
    if (!cy) return;
    cy.elements().removeClass("lit found current near");
    for (const id of lit ?? []) cy.getElementById(id).addClass("lit");
    for (const id of found ?? []) cy.getElementById(id).addClass("found");
    cy.getElementById(current ?? "")
      .addClass("current")
      .connectedEdges()
      .addClass("near");
  }, [cy, elements, lit, found, current]);

  useEffect(() => {
    if (cy?.hasElementWithId(current ?? "")) bringIntoView(cy, cy.getElementById(current ?? ""));
  }, [cy, elements, current]);

  const pick = (element: Singular | undefined, id = element?.id()): void => {
    if (cy && element?.isNode()) {
      const fixed = cy.getElementById(dataOf(element).card ?? element.id());
      anchor.current = { id: fixed.id(), at: { ...fixed.renderedPosition() } };
    }
    onPick(id);
  };

  useEffect(() => {
    if (!cy) return;
    const tap = ({ target }: EventObject): void => {
      setCurrent(undefined);
      pick(target === cy ? undefined : (target as Singular));
    };
    const hover = ({ target, type }: EventObject): void => {
      (target as NodeSingular).connectedEdges().toggleClass("near", type === "mouseover");
      frame.current?.style.setProperty("cursor", type === "mouseover" ? "pointer" : "");
    };
    cy.on("tap", tap).on("mouseover mouseout", "node", hover);
    return () => void cy.off("tap", tap).off("mouseover mouseout", "node", hover);
  });

  const press = (event: KeyboardEvent): void => {
    if (!cy || event.ctrlKey || event.metaKey || event.altKey) return;
    const { key } = event;
    const node = cy.hasElementWithId(current ?? "") ? cy.getElementById(current ?? "") : undefined;
    if (key.startsWith("Arrow"))
      setCurrent((node ? (nodeToward(cy, node, key) ?? node) : startOf(cy))?.id());
    else if (key === "Enter" && node) onOpen(node.id());
    else if (key === " " && node) pick(node, dataOf(node).toggle);
    else if (key === "+" || key === "=") zoomBy(cy, 1);
    else if (key === "-") zoomBy(cy, -1);
    else if (key === "0") fit(cy);
    else return;
    event.preventDefault();
  };

  const goTo = (id: string): void => {
    anchor.current = undefined;
    if (folds && !cy?.hasElementWithId(id)) folds.folding.open(folds.wayTo(id));
    setCurrent(id);
  };
  const foldAll = (isOpen: boolean): void => {
    anchor.current = undefined;
    setCurrent(undefined);
    folds?.folding.setAll(isOpen);
  };
  const shown = elements.flatMap(({ data: { id = "", label: name, source } }) =>
    source === undefined && name ? { id, name: String(name) } : [],
  );
  const at = elements.find((it) => it.data.id === current)?.data;
  const status = [at && String(at.description ?? at.label), hasKeys ? KEYS : !at && hint];

  return (
    <div className="column">
      <div className="graph-bar">
        <Finder
          among={folds?.all ?? shown}
          onMatch={setFound}
          onGo={goTo}
          onLeave={() => frame.current?.focus()}
        />
        <span id={statusId} className="graph-status quiet" aria-live="polite">
          {status.filter(Boolean).join(". ")}
        </span>
        {cy && (
          <>
            <ViewButtons cy={cy} onFoldAll={folds && foldAll} />
            <ExportMenu cy={cy} title={title} paper={paperOf(isDark)} />
          </>
        )}
      </div>
      <div
        ref={frame}
        className="graph"
        role="application"
        aria-label={label}
        aria-describedby={statusId}
        tabIndex={0}
        onKeyDown={press}
        onFocus={({ currentTarget }) => setHasKeys(currentTarget.matches(":focus-visible"))}
        onBlur={() => setHasKeys(false)}
      >
        <div
          ref={mount}
          className="canvas"
          role="img"
          aria-label={label}
          style={{ position: "absolute" }}
        />
        {!isWhole && (
          <span className="graph-more quiet">There is more past the edge: drag, or choose Fit</span>
        )}
      </div>
      <Legend entries={legend} isDark={isDark} />
    </div>
  );
}
