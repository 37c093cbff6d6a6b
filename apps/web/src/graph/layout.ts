import { graphlib, layout } from "@dagrejs/dagre";
import { groupBy } from "@ironmap/model/vocabulary";
import { type Box, GAP, type Point } from "./geometry.ts";
import { type Link, partsOf, spanningTree } from "./links.ts";
import { measured, packed } from "./packing.ts";

/** Dagre's time grows much faster than the graph; past this each part is placed as a tree. */
const MOST_LAYERED_LINKS = 200;

/** The centre of each box. Each connected part goes in layers, and the parts fill a page. */
export function arrange(
  boxes: Box[],
  links: Link[],
  layerGap = 90,
  flow: "right" | "down" = "right",
): Map<string, Point> {
  const joining = links.filter(([from, to]) => from !== to);
  const partOf = partsOf(
    boxes.map((it) => it.id),
    joining,
  );
  const linksOf = groupBy(joining, ([from]) => partOf.get(from));
  const parts = [...groupBy(boxes, (it) => partOf.get(it.id))]
    .sort((a, b) => b[1].length - a[1].length)
    .map(([part, members]) => {
      const own = linksOf.get(part) ?? [];
      const place = own.length === 0 || joining.length > MOST_LAYERED_LINKS ? asTree : inLayers;
      if (flow === "right") return measured(members, place(members, own, layerGap));
      const turned = members.map(({ id, width, height }) => ({ id, width: height, height: width }));
      const centres = [...place(turned, own, layerGap)];
      return measured(members, new Map(centres.map(([id, { x, y }]) => [id, { x: y, y: x }])));
    });
  return packed(parts);
}

const bendId = ([from, to]: Link, index: number): string => `bend ${index} ${from} ${to}`;

/** Where a link that skips layers passes between their boxes. */
export function bendsOf(centres: Map<string, Point>, link: Link): Point[] {
  const bends: Point[] = [];
  for (let bend; (bend = centres.get(bendId(link, bends.length)));) bends.push(bend);
  return bends;
}

function inLayers(boxes: Box[], links: Link[], ranksep: number): Map<string, Point> {
  const graph = new graphlib.Graph().setGraph({ rankdir: "LR", nodesep: GAP, ranksep, edgesep: 6 });
  for (const { id, width, height } of boxes) graph.setNode(id, { width, height });
  for (const [from, to] of links) graph.setEdge(from, to, {});
  layout(graph);
  const centres = new Map(boxes.map(({ id }) => [id, graph.node(id) as Point]));
  for (const link of links) {
    const inner = (graph.edge(...link) as { points: Point[] }).points.slice(1, -1);
    if (inner.length > 1) inner.forEach((point, index) => centres.set(bendId(link, index), point));
  }
  return centres;
}

/** Each box gets a band as high as all that it first leads to. */
function asTree(boxes: Box[], links: Link[], layerGap: number): Map<string, Point> {
  const tree = spanningTree(
    boxes.map((it) => it.id),
    links,
  );
  const parentOf = new Map(tree.map(([from, to]) => [to, from]));
  const children = groupBy(boxes, (it) => parentOf.get(it.id));
  const layers: Box[][] = [];
  for (let layer = children.get(undefined) ?? []; layer.length > 0;) {
    layers.push(layer);
    layer = layer.flatMap((it) => children.get(it.id) ?? []);
  }
  const bands = new Map<string, number>();
  for (const { id, height } of layers.flat().reverse()) {
    const below = (children.get(id) ?? []).reduce((sum, it) => sum + (bands.get(it.id) ?? 0), 0);
    bands.set(id, Math.max(height + GAP, below));
  }
  const tops = new Map<string | undefined, number>();
  const centres = new Map<string, Point>();
  let left = 0;
  for (const layer of layers) {
    for (const { id, width } of layer) {
      const [top, band] = [tops.get(parentOf.get(id)) ?? 0, bands.get(id) ?? 0];
      tops.set(id, top).set(parentOf.get(id), top + band);
      centres.set(id, { x: left + width / 2, y: top + band / 2 });
    }
    left += Math.max(...layer.map((it) => it.width)) + layerGap;
  }
  return centres;
}
