import { printable } from "@ironmap/model/vocabulary";
import type { Core, EdgeSingular, NodeSingular } from "cytoscape";
import { ROW_INDENT } from "./elements.ts";
import type { Point } from "./geometry.ts";
import { outlineOf } from "./outlines.ts";
import { dataOf } from "./style.ts";

const MARGIN = 16;
const LINE_HEIGHT = 14;

const escaped = (text: string): string =>
  printable(text).replace(/[<>&"']/g, (it) => `&#${it.charCodeAt(0)};`);
const pair = ({ x, y }: Point): string => `${x.toFixed(1)},${y.toFixed(1)}`;
const styleOf = (element: NodeSingular | EdgeSingular, name: string): string =>
  escaped(String(element.style(name)));
const dashesOf = (style: string): string => ({ dashed: "6 3", dotted: "1 3" })[style] ?? "none";

function textOf(
  element: NodeSingular | EdgeSingular,
  label: string,
  { x, y }: Point,
  attributes = "",
): string {
  const look = `fill="${styleOf(element, "color")}" font-size="${styleOf(element, "font-size")}" font-weight="${styleOf(element, "font-weight")}"${attributes}`;
  const lines = label === "" ? [] : label.split("\n");
  return lines
    .map((line, index) => {
      const baseline = y + 4 + (index - (lines.length - 1) / 2) * LINE_HEIGHT;
      return `<text x="${x.toFixed(1)}" y="${baseline.toFixed(1)}" ${look} xml:space="preserve">${escaped(line)}</text>`;
    })
    .join("");
}

function nodeOf(node: NodeSingular): string {
  const { shape = "box", width, height, label } = dataOf(node);
  const centre = node.position();
  const corners = outlineOf(shape, width, height).map(([x, y]) =>
    pair({ x: centre.x + x, y: centre.y + y }),
  );
  const look = `fill="${styleOf(node, "background-color")}" stroke="${styleOf(node, "border-color")}" stroke-width="${styleOf(node, "border-width")}" stroke-dasharray="${dashesOf(styleOf(node, "border-style"))}"`;
  const text = node.hasClass("field")
    ? textOf(
        node,
        label,
        { ...centre, x: centre.x - width / 2 + ROW_INDENT },
        ' text-anchor="start"',
      )
    : textOf(node, label, centre);
  return `<polygon points="${corners.join(" ")}" ${look}/>${text}`;
}

function headOf(tip: Point, before: Point): string {
  const angle = Math.atan2(tip.y - before.y, tip.x - before.x);
  const barbs = [-0.4, 0.4].map((turn) => ({
    x: tip.x - 8 * Math.cos(angle + turn),
    y: tip.y - 8 * Math.sin(angle + turn),
  }));
  return `<polygon points="${[tip, ...barbs].map(pair).join(" ")}"/>`;
}

function edgeOf(edge: EdgeSingular, paper: string): string {
  const [start, end] = [edge.sourceEndpoint(), edge.targetEndpoint()];
  // Cytoscape's types do not tell that a straight edge has none.
  const controls = (edge.controlPoints() as Point[] | undefined) ?? [];
  const curves = controls.map((control, index) => {
    const next = controls[index + 1];
    const to = next ? { x: (control.x + next.x) / 2, y: (control.y + next.y) / 2 } : end;
    return `Q${pair(control)} ${pair(to)}`;
  });
  const colour = styleOf(edge, "line-color");
  const halo = ` stroke="${paper}" stroke-width="4" paint-order="stroke"`;
  return [
    `<g fill="${colour}" opacity="${styleOf(edge, "opacity")}">`,
    `<path d="M${pair(start)} ${curves.join(" ") || `L${pair(end)}`}" fill="none" stroke="${colour}" stroke-width="${styleOf(edge, "width")}" stroke-dasharray="${dashesOf(styleOf(edge, "line-style"))}"/>`,
    styleOf(edge, "target-arrow-shape") === "none" ? "" : headOf(end, controls.at(-1) ?? start),
    styleOf(edge, "source-arrow-shape") === "none" ? "" : headOf(start, controls[0] ?? end),
    textOf(edge, String(edge.data("label") ?? ""), edge.midpoint(), halo),
    "</g>",
  ].join("");
}

/** A button that counts what is folded says something in a picture too; one that would fold does not. */
const isPictured = (node: NodeSingular): boolean =>
  !node.hasClass("toggle") || dataOf(node).label.startsWith("+");

/** The graph as it is drawn, with its names as text. */
export function svgOf(cy: Core, title: string, paper: string): string {
  const { x1, y1, w, h } = cy.elements().boundingBox();
  const [x, y, width, height] = [x1 - MARGIN, y1 - MARGIN, w + 2 * MARGIN, h + 2 * MARGIN].map(
    Math.round,
  );
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="${x} ${y} ${width} ${height}" width="${width}" height="${height}" font-family="Menlo, Consolas, monospace" text-anchor="middle">`,
    `<title>${escaped(title)}</title>`,
    `<rect x="${x}" y="${y}" width="${width}" height="${height}" fill="${paper}"/>`,
    ...cy.nodes(".frame").map(nodeOf),
    ...cy.edges().map((it) => edgeOf(it, paper)),
    ...cy.nodes().not(".frame").filter(isPictured).map(nodeOf),
    "</svg>\n",
  ].join("\n");
}
