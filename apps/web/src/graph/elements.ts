import type { Shape } from "@ironmap/model/vocabulary";
import type { ElementDefinition } from "cytoscape";
import type { Box, Point, Size } from "./geometry.ts";

/** What `Graph` reads from a node's data. */
export interface NodeData {
  id: string;
  label: string;
  colour: string;
  width: number;
  height: number;
  shape?: Shape;
  /** What is said when the keyboard comes to it; by default, its label. */
  description?: string;
  /** What to pick when Space is pressed on it; by default, itself. */
  toggle?: string;
  /** The card of which it is a row. */
  card?: string;
}

export interface Row {
  id: string;
  label: string;
  classes: string;
  description?: string;
  toggle?: string;
}

const CHARACTER_WIDTH = 7.3;
const ROW = 22;
const INSET = 5;
/** From a row's left side to its text. */
export const ROW_INDENT = 7;

/** Before what it folds, in the id of a button. */
export const TOGGLE = "toggle ";

export function sizeOf(label: string): Size {
  const lines = label.split("\n");
  const longest = Math.max(...lines.map((it) => it.length));
  return { width: longest * CHARACTER_WIDTH + 26, height: 12 + 14 * lines.length };
}

/** A card is a title above rows: a table with its columns, or a program with its items. */
export function cardSize(rows: Row[]): Size {
  return {
    width: Math.max(...rows.map((it) => sizeOf(it.label).width)),
    height: rows.length * ROW + (rows.length > 1 ? 2 * INSET : 0),
  };
}

export function cardElements(
  card: string,
  rows: Row[],
  colour: string,
  centre: Point,
): ElementDefinition[] {
  const { width, height } = cardSize(rows);
  const frame: NodeData = { id: `frame ${card}`, label: "", colour, width, height };
  return [
    { data: frame, position: centre, classes: "frame" },
    ...rows.map(({ classes, ...row }, index) => {
      const inset = index > 0 ? INSET : 0;
      const size = { width: width - 2 * inset, height: index > 0 ? ROW - 3 : ROW };
      const data: NodeData = { ...row, ...size, colour, card };
      const y = centre.y - height / 2 + (index + 0.5) * ROW + inset;
      return { data, position: { x: centre.x, y }, classes };
    }),
  ];
}

/** The small button on a box's corner, which counts what it hides. */
export function toggleElement(
  { id, width, height }: Box,
  { x, y }: Point,
  hidden: number,
): ElementDefinition {
  const label = hidden > 0 ? `+${hidden}` : "−";
  const size = { width: 7 + 7 * label.length, height: 13 };
  const description = hidden > 0 ? `Unfold ${hidden} more` : "Fold";
  const data: NodeData = {
    id: TOGGLE + id,
    label,
    description,
    colour: "#868e96",
    shape: "rounded",
    ...size,
  };
  const position = { x: x + width / 2 - 4, y: y - height / 2 + 1 };
  return { data, position, classes: hidden > 0 ? "toggle folded" : "toggle" };
}
