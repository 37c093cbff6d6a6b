import type { Core, NodeCollection, NodeSingular } from "cytoscape";
import { boundsOf, READABLE_ZOOM, zoomToFit } from "./geometry.ts";
import { dataOf } from "./style.ts";

const LARGEST_FITTED_ZOOM = 1.15;
/** For a graph that would be too small to read whole, and opens at its start instead. */
const PARTIAL_ZOOM = 0.9;
const PADDING = 24;
const ZOOM_STEP = 1.3;

const HEADINGS: Partial<Record<string, [x: number, y: number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** The nodes that stand for something, as against frames and buttons. */
export const subjectsOf = (cy: Core): NodeCollection => cy.nodes().not(".frame, .toggle");

/** Cytoscape would style and route every edge to find this. */
function extentOf(nodes: NodeCollection): ReturnType<typeof boundsOf> {
  return boundsOf(
    nodes.map((node) => {
      const { width, height } = dataOf(node);
      return { ...node.position(), width, height };
    }),
  );
}

function fittingZoom(cy: Core): number {
  const room = { width: cy.width() - 2 * PADDING, height: cy.height() - 2 * PADDING };
  return Math.max(
    cy.minZoom(),
    Math.min(LARGEST_FITTED_ZOOM, zoomToFit(extentOf(cy.nodes()), room)),
  );
}

/** Centres some nodes, but leaves no empty margin on a side where the graph goes on past the other. */
function show(cy: Core, nodes: NodeCollection, zoom: number): void {
  if (nodes.empty()) return;
  const [whole, part] = [extentOf(cy.nodes()), extentOf(nodes)];
  const panOf = (start: "left" | "top", size: "width" | "height"): number => {
    const room = cy[size]();
    const centring = (it: typeof whole): number => room / 2 - zoom * (it[start] + it[size] / 2);
    const atStart = PADDING - zoom * whole[start];
    const atEnd = room - PADDING - zoom * (whole[start] + whole[size]);
    return atEnd >= atStart ? centring(whole) : Math.max(atEnd, Math.min(atStart, centring(part)));
  };
  cy.viewport({ zoom, pan: { x: panOf("left", "width"), y: panOf("top", "height") } });
}

export function fit(cy: Core): void {
  show(cy, cy.nodes(), fittingZoom(cy));
}

export function isInView(cy: Core, nodes = cy.nodes()): boolean {
  const { left, top, width, height } = extentOf(nodes);
  const { x1, x2, y1, y2 } = cy.extent();
  return nodes.empty() || (left >= x1 && top >= y1 && left + width <= x2 && top + height <= y2);
}

export function zoomBy(cy: Core, steps: 1 | -1): void {
  const renderedPosition = { x: cy.width() / 2, y: cy.height() / 2 };
  cy.zoom({ level: cy.zoom() * ZOOM_STEP ** steps, renderedPosition });
}

export function startOf(cy: Core): NodeSingular | undefined {
  return cy.nodes(".start")[0] ?? subjectsOf(cy)[0];
}

export function showStart(cy: Core): void {
  const start = startOf(cy);
  if (!start || fittingZoom(cy) >= READABLE_ZOOM) fit(cy);
  else show(cy, start, PARTIAL_ZOOM);
}

export function bringIntoView(cy: Core, node: NodeSingular): void {
  if (cy.zoom() < READABLE_ZOOM) show(cy, node, PARTIAL_ZOOM);
  else if (!isInView(cy, node)) show(cy, node, cy.zoom());
}

/** The nearest node in the direction of an arrow key, with a liking for those straight ahead. */
export function nodeToward(cy: Core, from: NodeSingular, key: string): NodeSingular | undefined {
  const [right, down] = HEADINGS[key] ?? [0, 0];
  const distances = subjectsOf(cy)
    .union(".stop")
    .nodes()
    .map((node) => {
      const [x, y] = [
        node.position("x") - from.position("x"),
        node.position("y") - from.position("y"),
      ];
      const ahead = x * right + y * down;
      return { node, ahead, distance: ahead + 2 * Math.abs(x * down + y * right) };
    });
  return distances.filter((it) => it.ahead > 1).sort((a, b) => a.distance - b.distance)[0]?.node;
}
