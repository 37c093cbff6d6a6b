import type { Chart, ChartEdge } from "@ironmap/model";
import { distinctBy, isInflow } from "@ironmap/model/vocabulary";
import { hasCircle, type Link, partsOf, spanningTree } from "./links.ts";

const FEW_EDGES = 40;
/** With more edges for each node than this, those that do not place a node are drawn faint. */
const CROWDED = 1.5;

/** Where programs or jobs lead to each other in circles, placing by every edge would make a tangle. */
export function placingLinks(
  chart: Chart,
  ids: string[],
  edges: ChartEdge[],
): { links: Link[]; isFaint: (from: string, to: string) => boolean } {
  const links = edges.map(({ from, to, label }): Link =>
    chart.kind === "transactions" && isInflow(label) ? [to, from] : [from, to],
  );
  const returns = edges.filter((it) => it.mutual && it.kind === "calls");
  const isCrowded = edges.length > FEW_EDGES && edges.length > ids.length * CROWDED;
  const goesRound = (): boolean => returns.length > 0 || hasCircle(links);
  const isTangled =
    chart.kind === "calls"
      ? isCrowded || returns.length > 0
      : (["jobs", "transactions"].includes(chart.kind) && goesRound()) ||
        (chart.kind !== "steps" && isCrowded && edges.length > 4 * FEW_EDGES);
  if (!isTangled) return { links, isFaint: () => false };

  const both = [...links, ...returns.map(({ from, to }): Link => [to, from])];
  const tree = spanningTree(ids, both, ids.includes(chart.root) ? [chart.root] : []);
  // Trees that call into each other are placed together.
  const partOf = partsOf(ids, tree);
  const crossings = links.filter(([from, to]) => partOf.get(from) !== partOf.get(to));
  tree.push(...distinctBy(crossings, (link) => String(link.map((it) => partOf.get(it)).sort())));
  const pairs = new Set(tree.map((it) => String(it.toSorted())));
  // Among few lines, those to data are what the chart is about.
  if (edges.length <= FEW_EDGES)
    for (const { kind, from, to } of edges)
      if (kind === "accesses") pairs.add(String([from, to].sort()));
  return { links: tree, isFaint: (from, to) => !pairs.has(String([from, to].sort())) };
}
