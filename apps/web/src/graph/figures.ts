import type { ChartNode } from "@ironmap/model";
import {
  at,
  inSentence,
  KIND_LABELS,
  lookOf,
  pluralOf,
  printable,
} from "@ironmap/model/vocabulary";
import type { ElementDefinition } from "cytoscape";
import { type Bundle, rowsId } from "./branches.ts";
import { cardElements, cardSize, type NodeData, type Row, sizeOf, TOGGLE } from "./elements.ts";
import type { Box, Point } from "./geometry.ts";

/** A node of a chart, which has its size before it has a place. */
interface Figure extends Box {
  draw(centre: Point): ElementDefinition[];
}

function descriptionOf({ kind, name, detail, missing, count }: ChartNode): string {
  const subject = count === undefined ? `${KIND_LABELS[kind][0]} ${name}` : name;
  return [subject, detail, missing && "not collected"].filter(Boolean).join(", ");
}

function classesOf({ ref, missing }: ChartNode, root: string): string {
  return [ref === root && "start", missing && "missing"].filter(Boolean).join(" ");
}

export function boxFigure(node: ChartNode, root: string): Figure {
  const label = [node.name, node.detail].flatMap((it) => (it ? printable(it) : [])).join("\n");
  const { colour, shape } = lookOf(node.kind);
  const toggle = TOGGLE + node.ref;
  const box = { id: node.ref, ...sizeOf(label) };
  const data: NodeData = { ...box, label, colour, shape, toggle, description: descriptionOf(node) };
  return { ...box, draw: (position) => [{ data, position, classes: classesOf(node, root) }] };
}

export function tableFigure(
  table: ChartNode,
  columns: ChartNode[],
  root: string,
  isOpen: (id: string) => boolean,
): Figure {
  const shown = isOpen(rowsId(table.ref)) ? columns : [];
  const toggle = TOGGLE + rowsId(table.ref);
  const nameWidth = Math.max(0, ...shown.map((it) => it.name.length)) + 2;
  const rows: Row[] = [
    {
      id: table.ref,
      label: `${lookOf(table.kind).mark} ${printable(table.name)}`,
      classes: `title ${classesOf(table, root)}`,
      description: descriptionOf(table),
      toggle,
    },
    ...shown.map((it) => ({
      id: it.ref,
      label: printable(it.name.padEnd(nameWidth) + (it.detail ?? "")),
      classes: `field ${classesOf(it, root)}`,
      description: descriptionOf(it),
      toggle,
    })),
    {
      id: toggle,
      label:
        shown.length > 0 ? "− fold" : `+ ${columns.length} column${columns.length > 1 ? "s" : ""}`,
      classes: "toggle plain",
    },
  ];
  return {
    id: table.ref,
    ...cardSize(rows),
    draw: (centre) => cardElements(table.ref, rows, lookOf(table.kind).colour, centre),
  };
}

export function bundleFigure({ id, members }: Bundle): Figure {
  const [first, last] = [at(members, 0), at(members, members.length - 1)];
  const range = printable(`${first.name} … ${last.name}`);
  const label = `+ ${members.length} ${inSentence(pluralOf(first.kind))}\n${range}`;
  const box = { id, ...sizeOf(label) };
  const data: NodeData = { ...box, label, ...lookOf(first.kind) };
  return { ...box, draw: (position) => [{ data, position, classes: "bundle" }] };
}
