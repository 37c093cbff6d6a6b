import type { Shape } from "@ironmap/model/vocabulary";
import type { NodeSingular, StylesheetJson } from "cytoscape";
import { type NodeData, ROW_INDENT } from "./elements.ts";
import { outlineOf } from "./outlines.ts";

export const DATA_LINE = "#0c8599";

export const dataOf = (node: NodeSingular): NodeData => node.data() as NodeData;
export const paperOf = (isDark: boolean): string => (isDark ? "#242424" : "#ffffff");

/** The kinds' colours are made for white paper, and would be lost on dark. */
export function inkOf(colour: string, isDark: boolean): string {
  return isDark ? mixed(colour, "#ffffff", 0.4) : colour;
}

/** Both colours are written `#rrggbb`. */
function mixed(base: string, added: string, share: number): string {
  const channels = [1, 3, 5].map((start) => {
    const [from = 0, to = 0] = [base, added].map((it) => parseInt(it.slice(start, start + 2), 16));
    return Math.round(from + (to - from) * share)
      .toString(16)
      .padStart(2, "0");
  });
  return `#${channels.join("")}`;
}

/** Cytoscape spells out a polygon's corners each time that it meets one, so its own shapes are much quicker. */
const BUILT_IN: Partial<Record<Shape, string>> = { box: "rectangle", rounded: "round-rectangle" };

function cornersOf(node: NodeSingular): number[] {
  const { shape = "box", width, height } = dataOf(node);
  if (shape in BUILT_IN) return [0, 0];
  const share = (offset: number, size: number): number => Math.round((2000 * offset) / size) / 1000;
  return outlineOf(shape, width, height).flatMap(([x, y]) => [share(x, width), share(y, height)]);
}

export function styleFor(isDark: boolean): StylesheetJson {
  const paper = paperOf(isDark);
  const [text, quiet, line] = isDark
    ? ["#e4e5e7", "#a6a7ab", "#8b9198"]
    : ["#1a1b1e", "#5c636a", "#7d858d"];
  const data = inkOf(DATA_LINE, isDark);
  const ink = (node: NodeSingular): string => inkOf(dataOf(node).colour, isDark);
  const tint = (share: number) => (node: NodeSingular) => mixed(paper, ink(node), share);
  const accent = isDark ? "#ffa94d" : "#d9480f";
  return [
    {
      selector: "node",
      style: {
        shape: (node: NodeSingular) => BUILT_IN[dataOf(node).shape ?? "box"] ?? "polygon",
        "corner-radius": "8px",
        "shape-polygon-points": cornersOf,
        width: "data(width)",
        height: "data(height)",
        label: "data(label)",
        color: text,
        "font-family": "ui-monospace, Menlo, Consolas, monospace",
        "font-size": 12,
        "text-valign": "center",
        "text-wrap": "wrap",
        "line-height": 1.15,
        "background-color": tint(0.1),
        "border-width": 1.5,
        "border-color": ink,
      },
    },
    {
      selector: "node.frame",
      style: {
        "background-color": tint(0.06),
        "z-index-compare": "manual",
        "z-index": 0,
        events: "no",
      },
    },
    {
      selector: "node.title",
      style: { "background-color": "data(colour)", color: "#fff", "font-weight": "bold" },
    },
    {
      selector: "node.field",
      style: {
        "background-color": paper,
        "border-width": 1,
        "border-color": tint(0.45),
        "text-wrap": "none",
        "text-halign": "right",
        "text-margin-x": (node: NodeSingular) => ROW_INDENT - dataOf(node).width,
      },
    },
    {
      selector: "node.derived, node.missing",
      style: { "border-style": "dashed", "border-color": ink },
    },
    {
      selector: "node.greyed",
      style: { "background-color": paper, "border-color": line, color: quiet },
    },
    { selector: "node.bundle", style: { "background-color": tint(0.25) } },
    {
      selector: "node.toggle",
      style: {
        "background-color": paper,
        "border-width": 1,
        "font-size": 10,
        color: quiet,
        "z-index": 5,
      },
    },
    {
      selector: "node.folded",
      style: { "background-color": quiet, color: paper, "font-weight": "bold" },
    },
    {
      selector: "node.plain",
      style: { "background-color": tint(0.06), "border-width": 0, "font-size": 11 },
    },
    {
      selector: "node.start",
      style: { "border-width": 3, "border-color": ink, "font-weight": "bold" },
    },
    { selector: "node.title.start", style: { "border-color": text } },
    {
      selector: "edge",
      style: {
        width: 1.3,
        "line-color": line,
        "target-arrow-color": line,
        "target-arrow-shape": "triangle",
        "arrow-scale": 0.8,
        "font-size": 10,
        color: text,
        "text-background-color": paper,
        "text-background-opacity": 1,
        "text-background-padding": "1px",
      },
    },
    { selector: "edge[^bends]", style: { "curve-style": "bezier" } },
    { selector: "edge[label]", style: { label: "data(label)" } },
    {
      selector: "edge[start]",
      style: { "source-endpoint": "data(start)", "target-endpoint": "data(end)" },
    },
    {
      selector: "edge[bends]",
      style: {
        "curve-style": "unbundled-bezier",
        "edge-distances": "endpoints",
        "control-point-distances": "data(bends)",
        "control-point-weights": "data(weights)",
      },
    },
    {
      selector: "edge.mutual",
      style: { "source-arrow-shape": "triangle", "source-arrow-color": line },
    },
    {
      selector: "edge.accesses",
      style: { "line-color": data, "source-arrow-color": data, "target-arrow-color": data },
    },
    { selector: "edge.aside", style: { opacity: 0.24 } },
    { selector: "edge.derivation, edge.precedes", style: { "line-style": "dashed" } },
    {
      selector: "edge.same-bytes",
      style: { "line-style": "dotted", "target-arrow-shape": "none" },
    },
    { selector: "edge.contains", style: { "target-arrow-shape": "none" } },
    {
      selector: "edge.lit, edge.near",
      style: {
        opacity: 1,
        "source-arrow-color": accent,
        "line-color": accent,
        "target-arrow-color": accent,
        width: 2.5,
        "z-index": 9,
      },
    },
    {
      selector: "node.lit",
      style: { "border-color": accent, "border-width": 2.5 },
    },
    { selector: "edge.near[hint]", style: { label: "data(hint)" } },
    {
      selector: "node.found",
      style: { "underlay-color": "#fab005", "underlay-opacity": 0.55, "underlay-padding": 5 },
    },
    { selector: "node.current", style: { "border-color": accent, "border-width": 3.5 } },
  ] as StylesheetJson;
}
