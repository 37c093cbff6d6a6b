import type { ChartedParagraph } from "@ironmap/model";
import type { ElementDefinition } from "cytoscape";
import { curve } from "../graph/curves.ts";
import { type NodeData, sizeOf } from "../graph/elements.ts";
import { FAINT_LINES, type LegendEntry } from "../graph/Legend.tsx";

const [ROW, COLUMN_GAP] = [34, 56];
const SIMPLE = { from: 1, colour: "#237032", label: "McCabe 1 to 10" };
const BANDS = [
  SIMPLE,
  { from: 11, colour: "#b35c00", label: "11 to 20" },
  { from: 21, colour: "#c92a2a", label: "Over 20" },
];
const DEAD = "#6c757d";
/** The classes that give the edge its line. */
const LINES = {
  perform: "",
  "go-to": "derivation",
  handler: "derivation",
  "fall-through": "same-bytes",
};

export const PARAGRAPH_LEGEND: LegendEntry[] = [
  ...BANDS.map(({ colour, label }): LegendEntry => ({ colour, label, shape: "box" })),
  { label: "Never entered", colour: DEAD, shape: "box" },
  { label: "PERFORM" },
  { label: "GO TO or handler", stroke: "dashed" },
  { label: "Falls through", stroke: "dotted" },
  FAINT_LINES,
];

/** A tree from left to right: each paragraph stands beside the one that first leads to it, in call order. */
export function paragraphElements(paragraphs: ChartedParagraph[]): ElementDefinition[] {
  const places: { parent?: number; column: number; row: number }[] = [];
  const widths: number[] = [];
  const path: number[] = [];
  const labelOf = ({ name, mccabe }: ChartedParagraph): string => `${name} · ${mccabe}`;
  let row = -1;
  paragraphs.forEach((paragraph, index) => {
    const leadsHere = (from: number): boolean =>
      paragraphs[from]?.leadsTo.some((it) => it.paragraph === index) ?? false;
    path.length = path.findLastIndex(leadsHere) + 1;
    const [parent, column] = [path.at(-1), path.length];
    if (parent !== index - 1) row++;
    places.push({ parent, column, row });
    widths[column] = Math.max(widths[column] ?? 0, sizeOf(labelOf(paragraph)).width);
    path.push(index);
  });
  const centres = places.map(({ column, row: line }) => ({
    x: widths
      .slice(0, column)
      .reduce((sum, it) => sum + it + COLUMN_GAP, (widths[column] ?? 0) / 2),
    y: line * ROW,
  }));

  return paragraphs.flatMap((paragraph, index): ElementDefinition[] => {
    const { mccabe, dead, leadsTo } = paragraph;
    const position = centres[index] ?? { x: 0, y: 0 };
    const label = labelOf(paragraph);
    const data: NodeData = {
      id: String(index),
      label,
      colour: dead ? DEAD : (BANDS.findLast((it) => it.from <= mccabe) ?? SIMPLE).colour,
      shape: "box",
      description: `${paragraph.name}, McCabe ${mccabe}${dead ? ", never entered" : ""}`,
      height: sizeOf(label).height,
      width: widths[places[index]?.column ?? 0] ?? 0,
    };
    const edges = leadsTo.map(({ paragraph: target, by }) => ({
      data: {
        id: `${index} ${by} ${target}`,
        source: data.id,
        target: String(target),
        ...(target !== index && curve(position, centres[target] ?? position)),
      },
      classes: `${LINES[by]} ${places[target]?.parent === index ? "" : "aside"}`,
    }));
    return [{ data, position, classes: dead ? "greyed" : index === 0 ? "start" : "" }, ...edges];
  });
}
