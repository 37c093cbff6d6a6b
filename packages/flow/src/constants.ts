import {
  at,
  distinct,
  EXIT_NODE,
  groupBy,
  type Move,
  type Operand,
  type Unit,
} from "@ironmap/model";
import { ControlFlow, type Procedure } from "./control-flow.ts";
import { operandOf } from "./items.ts";
import { overlap, reachOf } from "./spans.ts";

/** What some bytes can hold at a node. */
export interface Constants {
  texts: string[];
  /** False if they can also hold something that comes from outside or is computed. */
  complete: boolean;
  /** The nodes at which such a value is made. */
  unknownAt: number[];
  /** The linkage areas from whose first contents a value comes. */
  parameters: number[];
}

/** Limits on the occurrences of a table that are looked at, and on the moves of one question. */
const MOST_OCCURRENCES = 2000;
const MOST_ASSEMBLED = 200;
const MOST_VISITS = 2000;
/** Longer than any name or SQL statement. */
const LONGEST_TEXT = 4 * 1024 * 1024;
const UNSET = "\0";

type Window = Pick<Operand, "item" | "area" | "offset" | "length" | "repeats">;

interface Reaching {
  moves: Set<Move>;
  /** Nothing overwrites the bytes on some way from the start. */
  fromStart: boolean;
}

/** Finds the names that a program keeps in variables: of programs, files, queues and segments. */
export class ConstantFinder {
  private readonly unit: Unit;
  private readonly flow: ControlFlow;
  private readonly movesByArea: Map<number, Move[]>;
  /** Bytes that ports and callees may fill, as moves from nowhere. */
  private readonly inputsByArea: Map<number, Move[]>;
  private readonly valuedItems: Map<number, number[]>;

  constructor(unit: Unit) {
    this.unit = unit;
    this.flow = new ControlFlow(unit);
    this.movesByArea = groupBy(unit.moves, (move) => move.to.area);
    const inputs = unit.ports
      .filter((port) => port.direction === "in")
      .map(({ node, operand }): Move => ({ node, carry: "value", to: operand, overwrites: false }));
    this.inputsByArea = groupBy(inputs, (move) => move.to.area);
    const valued = [...unit.items.keys()].filter((index) => {
      const item = at(unit.items, index);
      return item.values !== undefined && item.class !== "condition";
    });
    this.valuedItems = groupBy(valued, (index) => at(unit.items, index).area);
  }

  /** What an operand can hold just before a node, with trailing blanks removed. */
  valuesAt(node: number, operand: Operand): Constants {
    const found: Constants = { texts: [], complete: true, unknownAt: [], parameters: [] };
    if (operand.slice === "floating") return { ...found, complete: false };
    found.texts = distinct(this.collect(node, operand, found, new Map()).map(withoutPadding));
    return found;
  }

  private collect(
    node: number,
    window: Window,
    found: Constants,
    visited: Map<string, string[]>,
  ): string[] {
    const key = [node, window.area, window.offset, window.length, window.repeats].join();
    const known = visited.get(key);
    if (known) return known;
    if (visited.size > MOST_VISITS || window.length > LONGEST_TEXT) {
      found.complete = false;
      return [];
    }
    visited.set(key, []);

    const { moves, fromStart } = this.reaching(node, window);
    const whole = fromStart ? this.initialValues(window, found) : [];
    const parts: { offset: number; texts: string[] }[] = [];
    for (const move of moves) {
      for (const target of occurrencesOf(move.to, move.to.repeats && window)) {
        for (const place of occurrencesOf(window, target)) {
          const start = Math.max(place.offset, target.offset);
          const length = Math.min(reachOf(place), reachOf(target)) - start;
          const texts = this.moved(move, start - target.offset, length, found, visited);
          if (length === window.length) whole.push(...texts);
          else parts.push({ offset: start - place.offset, texts });
        }
      }
    }
    const assembled = parts.length > 0 ? assemble(whole, parts, window.length) : whole;
    found.complete &&= assembled !== undefined;
    const texts = distinct(assembled ?? whole);
    visited.set(key, texts);
    return texts;
  }

  /** What a move puts into `length` bytes of its target, from `start` on. */
  private moved(
    move: Move,
    start: number,
    length: number,
    found: Constants,
    visited: Map<string, string[]>,
  ): string[] {
    const { from, to, text, carry } = move;
    const isPlaced = to.slice !== "floating" && from?.slice !== "floating";
    if (isPlaced && text !== undefined) return [text.slice(start, start + length).padEnd(length)];
    if (isPlaced && from && carry === "bytes") {
      const taken = Math.min(length, from.length - start);
      if (taken <= 0) return [" ".repeat(length)];
      const source = { ...from, offset: from.offset + start, length: taken };
      return this.collect(move.node, source, found, visited).map((it) => it.padEnd(length));
    }
    if (isPlaced && from && carry === "value" && length === to.length) {
      const isNumber = at(this.unit.items, to.item).class === "number";
      const texts = this.collect(move.node, from, found, visited);
      return texts.map((it) => (isNumber ? it.padStart(length, "0").slice(-length) : it));
    }
    found.complete = false;
    found.unknownAt.push(move.node);
    return [];
  }

  private initialValues(window: Window, found: Constants): string[] {
    const area = at(this.unit.areas, window.area);
    if (area.storage === "linkage" || area.sharedAs !== undefined) {
      found.complete = false;
      found.parameters.push(window.area);
      return [];
    }
    const valued = (this.valuedItems.get(window.area) ?? [])
      .map((index) => operandOf(this.unit.items, index))
      .filter((operand) => overlap(operand, window));
    return occurrencesOf(window).map((place) => {
      let text = UNSET.repeat(place.length);
      for (const operand of valued) {
        const written = at(this.unit.items, operand.item).values?.[0] ?? "";
        const value = written.padEnd(Math.min(operand.length, LONGEST_TEXT));
        for (const { offset } of occurrencesOf(operand, place)) {
          text = overlay(text, offset - place.offset, value.slice(0, operand.length));
        }
      }
      return text;
    });
  }

  /** The moves into a window whose values can still be there at a node. */
  private reaching(node: number, window: Window): Reaching {
    const writes = [
      ...(this.movesByArea.get(window.area) ?? []),
      ...(this.inputsByArea.get(window.area) ?? []),
    ].filter((move) => overlap(move.to, window));
    const starts = this.flow.positionsOf(node);
    if (writes.length === 0 || starts.length === 0) {
      return { moves: new Set(writes), fromStart: true };
    }

    const writesAt = groupBy(writes, (move) => move.node);
    const writers = this.flow.performersOf(writes.flatMap((it) => this.flow.proceduresAt(it.node)));
    const moves = new Set<Move>();
    const transparent = new Map<Procedure, boolean>();

    const passesThrough = (procedure: Procedure): boolean => {
      if (!writers.has(procedure)) return true;
      if (!transparent.has(procedure)) {
        transparent.set(procedure, true);
        const ends = [procedure.end, ...procedure.strayEnds].filter((it) => procedure.body.has(it));
        const passes = ends.map((end) => walkBack(procedure, end)).includes(true);
        transparent.set(procedure, passes);
      }
      return transparent.get(procedure) === true;
    };
    const walkBack = (procedure: Procedure, from: number): boolean => {
      let reachesStart = from === procedure.start;
      const pending = new Set(this.flow.predecessors(procedure, from));
      for (const current of pending) {
        const here = writesAt.get(current) ?? [];
        for (const move of here) moves.add(move);
        if (here.some((move) => covers(move, window))) continue;
        const performed = this.flow.performedBy(current);
        if (performed && !passesThrough(performed)) continue;
        reachesStart ||= current === procedure.start;
        for (const before of this.flow.predecessors(procedure, current)) pending.add(before);
      }
      return reachesStart;
    };

    let fromStart = false;
    const left = new Set<Procedure>();
    for (const { procedure, node: from } of starts) {
      if (!walkBack(procedure, from) || left.has(procedure)) continue;
      left.add(procedure);
      fromStart ||= procedure.isEntry;
      starts.push(...procedure.performedAt);
    }
    // Static storage still holds what an earlier call of this program left in it.
    if (fromStart && at(this.unit.areas, window.area).storage === "static") {
      for (const { procedure, node: exit } of this.flow.positionsOf(EXIT_NODE))
        walkBack(procedure, exit);
    }
    return { moves, fromStart };
  }
}

function covers({ to, overwrites }: Move, window: Window): boolean {
  return overwrites && to.offset <= window.offset && to.offset + to.length >= reachOf(window);
}

/** Each occurrence of a window, or only those that meet another window. */
function occurrencesOf(window: Window, meeting?: Window): Window[] {
  let offsets = [window.offset];
  for (const [stride, count] of window.repeats ?? []) {
    const rows = Array.from(
      { length: Math.min(count, MOST_OCCURRENCES) },
      (_, row) => row * stride,
    );
    offsets = offsets.flatMap((offset) => rows.map((row) => offset + row));
    offsets.length = Math.min(offsets.length, MOST_OCCURRENCES);
  }
  const all = offsets.map((offset) => ({ ...window, offset, repeats: undefined }));
  const met = meeting ? all.filter((place) => overlap(place, meeting)) : all;
  // Between two tables one row stands for all: the rows differ only in their offset.
  return meeting?.repeats && window.repeats ? met.slice(0, 1) : met;
}

function overlay(text: string, offset: number, part: string): string {
  const visible = part.slice(Math.max(0, -offset));
  const start = Math.max(0, offset);
  return (text.slice(0, start) + visible + text.slice(start + visible.length)).slice(
    0,
    text.length,
  );
}

/** Names that are put together field by field, such as a prefix and a number. Nothing if there are too many. */
function assemble(
  bases: string[],
  parts: { offset: number; texts: string[] }[],
  length: number,
): string[] | undefined {
  let names = bases.length > 0 ? bases : [UNSET.repeat(length)];
  for (const [offset, group] of groupBy(parts, (part) => part.offset)) {
    const choices = distinct(group.flatMap((part) => part.texts));
    const width = choices[0]?.length ?? 1;
    const combined = names.flatMap((name) => {
      // A base that is blank here is only waiting for this part.
      const standsAlone = withoutPadding(name.slice(offset, offset + width)) !== "";
      return [...(standsAlone ? [name] : []), ...choices.map((it) => overlay(name, offset, it))];
    });
    names = choices.length > 0 ? distinct(combined) : names;
    if (names.length > MOST_ASSEMBLED) return undefined;
  }
  return names;
}

function withoutPadding(text: string): string {
  return text.replaceAll(UNSET, " ").trimEnd();
}
