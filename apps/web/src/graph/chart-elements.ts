import type { ChartEdge } from "@ironmap/model";
import { distinctBy, isInflow, printable } from "@ironmap/model/vocabulary";
import type { ElementDefinition } from "cytoscape";
import type { Branches } from "./branches.ts";
import { curve, curveThrough } from "./curves.ts";
import { toggleElement } from "./elements.ts";
import { boxFigure, bundleFigure, tableFigure } from "./figures.ts";
import type { Point } from "./geometry.ts";
import { arrangeJob } from "./job-layout.ts";
import { arrange, bendsOf } from "./layout.ts";
import { hasCircle, type Link, partsOf, spanningTree } from "./links.ts";

/** With more edges than this, a label shows only while its node is pointed at. */
const MOST_LABELS = 40;
/** With more edges for each node than this, those that do not place a node are drawn faint. */
const CROWDED = 1.5;
const LAYER_GAPS = { right: 70, down: 38 };
const SCHEDULE_GAP = 24;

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
  const { links, isFaint } = placingLinks(branches, [...ids], edges);
  const centres =
    kind === "steps"
      ? arrangeJob(figures, edges)
      : arrange(figures, links, isSchedule ? SCHEDULE_GAP : LAYER_GAPS[flow], flow);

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
  const lines = shownEdges.map(({ from, to, kind: relation, label, mutual }, index) => {
    const isCurved =
      (flow === "right" || isFaint(from, to)) &&
      from !== to &&
      !(kind === "steps" && relation === "precedes");
    const isLabelled = label && label !== "FOREIGN KEY" && shownEdges.length <= MOST_LABELS;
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

/** Where programs or jobs lead to each other in circles, placing by every edge would make a tangle. */
function placingLinks(
  { chart }: Branches,
  ids: string[],
  edges: ChartEdge[],
): { links: Link[]; isFaint: (from: string, to: string) => boolean } {
  const links = edges.map(({ from, to, label }): Link =>
    chart.kind === "transactions" && isInflow(label) ? [to, from] : [from, to],
  );
  const returns = edges.filter((it) => it.mutual && it.kind === "calls");
  const isCrowded = edges.length > MOST_LABELS && edges.length > ids.length * CROWDED;
  const isTangled =
    chart.kind === "calls"
      ? isCrowded || returns.length > 0
      : (chart.kind === "jobs" && hasCircle(links)) ||
        (chart.kind !== "steps" && isCrowded && edges.length > 4 * MOST_LABELS);
  if (!isTangled) return { links, isFaint: () => false };

  const both = [...links, ...returns.map(({ from, to }): Link => [to, from])];
  const tree = spanningTree(ids, both, ids.includes(chart.root) ? [chart.root] : []);
  // Trees that call into each other are placed together.
  const partOf = partsOf(ids, tree);
  const crossings = links.filter(([from, to]) => partOf.get(from) !== partOf.get(to));
  tree.push(...distinctBy(crossings, (link) => String(link.map((it) => partOf.get(it)).sort())));
  const pairs = new Set(tree.map((it) => String(it.toSorted())));
  return { links: tree, isFaint: (from, to) => !pairs.has(String([from, to].sort())) };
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
