import type { ChartEdge } from "@ironmap/model";
import { printable } from "@ironmap/model/vocabulary";
import type { ElementDefinition } from "cytoscape";
import type { Branches } from "./branches.ts";
import { curve, curveThrough } from "./curves.ts";
import { toggleElement } from "./elements.ts";
import { boxFigure, bundleFigure, tableFigure } from "./figures.ts";
import type { Point } from "./geometry.ts";
import { arrangeJob } from "./job-layout.ts";
import { arrange, bendsOf } from "./layout.ts";
import { placingLinks } from "./placing-links.ts";

/** With more edges than this, a label shows only while its node is pointed at. */
const MOST_LABELS = 40;
const HIERARCHY_GAP = 38;
const SCHEDULE_GAP = 24;

/** Between layers that stand side by side, with room for the labels. */
function gapFor(edges: ChartEdge[]): number {
  const labels = edges.length > MOST_LABELS ? [] : edges.map((it) => labelOf(it)?.length ?? 0);
  const longest = Math.max(0, ...labels);
  return longest === 0 ? 70 : Math.min(220, 84 + 7 * longest);
}

/** The legend explains the lines of a schema. */
const labelOf = ({ label }: ChartEdge): string | undefined =>
  label === "FOREIGN KEY" ? undefined : label;

/** The shown part of a chart, placed. */
export function chartElements(
  branches: Branches,
  isOpen: (id: string) => boolean,
): ElementDefinition[] {
  const { root, kind, edges: allEdges } = branches.chart;
  const { nodes, bundles } = branches.shown(isOpen);
  const figures = [
    ...nodes.map((node) => {
      const columns = branches.rows.get(node.ref);
      return columns ? tableFigure(node, columns, root, isOpen) : boxFigure(node, root);
    }),
    ...bundles.map(bundleFigure),
  ];
  const ids = new Set(figures.map((it) => it.id));
  const bundleEdges = bundles.map(({ owner, id }): ChartEdge => ({
    kind: "contains",
    from: owner,
    to: id,
  }));
  const edges = [...allEdges, ...bundleEdges].filter((it) => ids.has(it.from) && ids.has(it.to));
  // A schedule is long and its names are short; with data sets among them, it is the other way round.
  const isSchedule = kind === "jobs" && nodes.every((it) => it.kind === "job");
  const flow = kind === "hierarchy" || isSchedule ? "down" : "right";
  const { links, isFaint } = placingLinks(branches.chart, [...ids], edges);
  const centres =
    kind === "steps"
      ? arrangeJob(figures, edges)
      : arrange(
          figures,
          links,
          flow === "right" ? gapFor(edges) : isSchedule ? SCHEDULE_GAP : HIERARCHY_GAP,
          flow,
        );

  const parents = branches.openers(isOpen);
  const drawn = figures.flatMap((figure) => {
    const centre = centres.get(figure.id) as Point;
    const isBundle = figure.id.startsWith("bundle ");
    const hidden = isOpen(figure.id) ? 0 : branches.hiddenBehind(figure.id, ids);
    const folds = hidden > 0 || (isOpen(figure.id) && parents.has(figure.id));
    const hasToggle = branches.foldsLinks && !isBundle && folds;
    return [...figure.draw(centre), ...(hasToggle ? [toggleElement(figure, centre, hidden)] : [])];
  });

  const points = new Map(drawn.map((it) => [it.data.id, it.position as Point]));
  const shownEdges = withKeyColumns(branches, edges, (id) => points.has(id));
  const widths = new Map(drawn.map((it) => [it.data.id, Number(it.data.width)]));
  const sideOf = (id: string, side: number): Point => {
    const { x, y } = points.get(id) as Point;
    return { x: x + (side * (widths.get(id) ?? 0)) / 2, y };
  };
  const courseOf = (from: string, to: string): ReturnType<typeof curve> => {
    const bends = bendsOf(centres, [from, to]);
    if (bends.length === 0) bends.push(...bendsOf(centres, [to, from]).reverse());
    const [start, end] = [sideOf(from, 0), sideOf(to, 0)];
    if (bends.length === 0) return curve(start, end);
    const side = start.x < end.x ? 1 : -1;
    return curveThrough(sideOf(from, side), bends, sideOf(to, -side));
  };
  const lines = shownEdges.map((edge, index) => {
    const { from, to, kind: relation, label, mutual } = edge;
    const isCurved =
      (flow === "right" || isFaint(from, to)) &&
      from !== to &&
      !(kind === "steps" && relation === "precedes");
    const isLabelled = labelOf(edge) && !isFaint(from, to) && shownEdges.length <= MOST_LABELS;
    return {
      data: {
        id: `edge ${index}`,
        source: from,
        target: to,
        ...(label && { [isLabelled ? "label" : "hint"]: printable(label) }),
        ...(isCurved && courseOf(from, to)),
      },
      classes: [kind !== "overview" && relation, mutual && "mutual", isFaint(from, to) && "aside"]
        .filter(Boolean)
        .join(" "),
    };
  });
  return [...drawn, ...lines];
}

/** Between unfolded tables, a foreign key joins its columns instead. */
function withKeyColumns(
  { chart }: Branches,
  edges: ChartEdge[],
  isShown: (id: string) => boolean,
): ChartEdge[] {
  const tableOf = new Map(chart.nodes.flatMap((it) => (it.rowOf ? [[it.ref, it.rowOf]] : [])));
  const keys = chart.edges.filter((it) =>
    [it.from, it.to].every((end) => tableOf.has(end) && isShown(end)),
  );
  const joined = new Set(keys.map((it) => String([tableOf.get(it.from), tableOf.get(it.to)])));
  return [...edges.filter((it) => !joined.has(String([it.from, it.to]))), ...keys];
}
