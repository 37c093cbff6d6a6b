import { type ListColumn, shownAs } from "./columns.ts";

/** In pixels: long texts are cut to the first of these at which all columns fit. */
const TEXT_LIMITS = [680, 480, 360, 300, 240, 200, 170, 150, 120];
/** The first column names the row, so it gives way last; and prose is hard to read when narrow. */
const FAVOUR = 130;
const CELL_PADDING = 26;
const SORT_ARROW = 6;
/** The widest text is among the longest. */
const MOST_MEASURED = 12;

const pen = document.createElement("canvas").getContext("2d");

function widthOf(text: string, weight = 400): number {
  if (!pen) return text.length * 8;
  pen.font = `${weight} 13px ${getComputedStyle(document.body).fontFamily}`;
  return Math.ceil(pen.measureText(text).width);
}

export function widthsOf<Row>(columns: ListColumn<Row>[], sample: Row[], room: number): number[] {
  const needs = columns.map(({ title, value, text = value, extraWidth = 0, wraps }, index) => {
    const texts = sample.map((row) => shownAs(text(row)));
    const longest = [...new Set(texts)].sort((a, b) => b.length - a.length).slice(0, MOST_MEASURED);
    return {
      extraWidth,
      title: widthOf(title, 600) + SORT_ARROW,
      text: Math.max(0, ...longest.map((it) => widthOf(it))),
      favour: index === 0 || wraps ? FAVOUR : 0,
    };
  });
  let widths: number[] = [];
  for (const limit of TEXT_LIMITS) {
    widths = needs.map(
      (it) =>
        Math.max(Math.min(it.text, limit + it.favour) + it.extraWidth, it.title) + CELL_PADDING,
    );
    if (widths.reduce((sum, it) => sum + it, 0) <= room) break;
  }
  return widths;
}
