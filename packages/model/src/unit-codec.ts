import type { NumberReader, NumberWriter } from "./number-stream.ts";
import {
  CARRIES,
  type FlowNode,
  type Item,
  ITEM_CLASSES,
  type Move,
  type Operand,
  type Paragraph,
  type Repeat,
  SLICES,
  type Unit,
  type Use,
  USE_KINDS,
} from "./unit.ts";

/**
 * The five long lists of a unit, as a stream of small numbers. The order of the fields, and of the
 * choices in `unit.ts`, is part of the stored format.
 */
export type LongLists = Pick<Unit, "items" | "paragraphs" | "nodes" | "moves" | "uses">;

export function writeLists(out: NumberWriter, unit: LongLists): void {
  out.list(unit.items, writeItem);
  out.list(unit.paragraphs, writeParagraph);
  out.list(unit.nodes, writeNode);
  out.list(unit.moves, writeMove);
  out.list(unit.uses, writeUse);
}

export function readLists(input: NumberReader): LongLists {
  return {
    items: input.list(readItem),
    paragraphs: input.list(readParagraph),
    nodes: input.list(readNode),
    moves: input.list(readMove),
    uses: input.list(readUse),
  };
}

/** These fields are written as the difference from the one before. */
const [FILE, LINE, AREA, OFFSET, NODE, PARENT] = [0, 1, 2, 3, 4, 5];

function writeItem(out: NumberWriter, item: Item): void {
  const hasPath = item.path !== item.name;
  out.number(
    (hasPath ? 1 : 0) | (item.values ? 2 : 0) | (item.renamed ? 4 : 0) | (item.undeclared ? 8 : 0),
  );
  out.freshText(item.name);
  if (hasPath) out.freshText(item.path);
  out.step(FILE, item.file);
  out.step(LINE, item.line);
  out.number(item.column);
  out.number(item.level);
  out.step(PARENT, item.parent);
  out.number(item.redefines);
  out.step(AREA, item.area);
  out.step(OFFSET, item.offset);
  out.number(item.length);
  out.number(item.occurs);
  out.number(ITEM_CLASSES.indexOf(item.class));
  out.text(item.type);
  out.number(item.digits);
  if (item.values) out.list(item.values, writeText);
}

function readItem(input: NumberReader): Item {
  const flags = input.number();
  const name = input.freshText();
  return {
    name,
    path: flags & 1 ? input.freshText() : name,
    file: input.step(FILE),
    line: input.step(LINE),
    column: input.number(),
    level: input.number(),
    parent: input.step(PARENT),
    redefines: input.number(),
    area: input.step(AREA),
    offset: input.step(OFFSET),
    length: input.number(),
    occurs: input.number(),
    class: input.choice(ITEM_CLASSES),
    type: input.text(),
    digits: input.number(),
    values: flags & 2 ? input.list(readText) : undefined,
    renamed: (flags & 4) !== 0,
    undeclared: (flags & 8) !== 0,
  };
}

const writeText = (out: NumberWriter, text: string): void => out.text(text);
const readText = (input: NumberReader): string => input.text();

function writeParagraph(out: NumberWriter, paragraph: Paragraph): void {
  out.text(paragraph.name);
  out.text(paragraph.path);
  out.number(paragraph.isSection ? 1 : 0);
  out.step(NODE, paragraph.start);
  out.step(NODE, paragraph.end);
  out.step(FILE, paragraph.file);
  out.step(LINE, paragraph.line);
}

function readParagraph(input: NumberReader): Paragraph {
  return {
    name: input.text(),
    path: input.text(),
    isSection: input.number() === 1,
    start: input.step(NODE),
    end: input.step(NODE),
    file: input.step(FILE),
    line: input.step(LINE),
  };
}

function writeNode(out: NumberWriter, node: FlowNode, index: number): void {
  const { next, performs } = node;
  out.number(next.length * 2 + (performs ? 1 : 0));
  for (const target of next) out.number(target - index);
  out.text(node.verb);
  out.step(FILE, node.file);
  out.step(LINE, node.line);
  if (!performs) return;
  out.number(performs[0]);
  out.number(performs[1]);
}

function readNode(input: NumberReader, index: number): FlowNode {
  const shape = input.number();
  const next = shape < 2 ? [] : [input.number() + index];
  while (next.length < shape >> 1) next.push(input.number() + index);
  return {
    verb: input.text(),
    next,
    file: input.step(FILE),
    line: input.step(LINE),
    performs: shape & 1 ? [input.number(), input.number()] : undefined,
  };
}

function writeOperand(out: NumberWriter, operand: Operand): void {
  const { slice, repeats } = operand;
  out.number((slice ? SLICES.indexOf(slice) + 1 : 0) * 2 + (repeats ? 1 : 0));
  out.number(operand.item);
  out.number(operand.area);
  out.number(operand.offset);
  out.number(operand.length);
  if (repeats) out.list(repeats, writeRepeat);
}

function readOperand(input: NumberReader): Operand {
  const shape = input.number();
  return {
    item: input.number(),
    area: input.number(),
    offset: input.number(),
    length: input.number(),
    repeats: shape & 1 ? input.list(readRepeat) : undefined,
    slice: shape < 2 ? undefined : SLICES[(shape >> 1) - 1],
  };
}

function writeRepeat(out: NumberWriter, [stride, count]: Repeat): void {
  out.number(stride);
  out.number(count);
}

const readRepeat = (input: NumberReader): Repeat => [input.number(), input.number()];

function writeMove(out: NumberWriter, move: Move): void {
  const { from, text } = move;
  out.number((from ? 1 : 0) | (text === undefined ? 0 : 2) | (move.overwrites ? 4 : 0));
  out.step(NODE, move.node);
  out.number(CARRIES.indexOf(move.carry));
  if (from) writeOperand(out, from);
  if (text !== undefined) out.text(text);
  writeOperand(out, move.to);
}

function readMove(input: NumberReader): Move {
  const flags = input.number();
  return {
    node: input.step(NODE),
    carry: input.choice(CARRIES),
    from: flags & 1 ? readOperand(input) : undefined,
    text: flags & 2 ? input.text() : undefined,
    to: readOperand(input),
    overwrites: (flags & 4) !== 0,
  };
}

function writeUse(out: NumberWriter, use: Use): void {
  out.step(NODE, use.node);
  out.number(USE_KINDS.indexOf(use.kind));
  writeOperand(out, use.operand);
  out.text(use.detail);
}

function readUse(input: NumberReader): Use {
  return {
    node: input.step(NODE),
    kind: input.choice(USE_KINDS),
    operand: readOperand(input),
    detail: input.text(),
  };
}
