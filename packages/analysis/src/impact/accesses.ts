import { type Extent, parentOf, reachOf } from "@ironmap/flow";
import {
  type Argument,
  at,
  type CallSite,
  distinct,
  getOrCreate,
  type Move,
  type Operand,
  type Unit,
  type Use,
} from "@ironmap/model";
import { NumberLists, Pairs } from "./number-lists.ts";

/** A move from storage, and not from a literal. */
export type DataMove = Move & { from: Operand };

const isDataMove = (move: Move): move is DataMove => move.from !== undefined;

/** What one node reads of one area, as seen in one direction. */
export interface Access {
  node: number;
  /** Those that take a value further: forward, the moves from the area; backward, those into it. */
  moves: DataMove[];
  /** Indexes into the unit's ports and calls. */
  ports: number[];
  calls: number[];
  uses: Use[];
  /** The start and end of each run of bytes that any of these look at. */
  reads: number[];
}

/** What a program's nodes do with one area. Each map is by node. */
export interface AreaStatements {
  accesses: Map<number, Access>;
  /** A node, and the start and end of some bytes that it overwrites; and so on. */
  overwrites: number[];
  /** All that a move may leave a value in. */
  fills: Map<number, [start: number, end: number]>;
}

const NONE: never[] = [];

/** Short lists are made to fit, since most hold one value and `push` makes room for seventeen. */
function extended<V>(values: V[], ...more: V[]): V[] {
  if (values.length < 8) return values.length === 0 ? more : values.concat(more);
  values.push(...more);
  return values;
}

/** A program's statements, by the areas that they name. */
export class Statements {
  private readonly unit: Unit;
  private readonly moves: NumberLists;
  private readonly ports: NumberLists;
  private readonly calls: NumberLists;
  private readonly uses: NumberLists;

  constructor(unit: Unit) {
    const [moves, ports, calls, uses] = [new Pairs(), new Pairs(), new Pairs(), new Pairs()];
    unit.moves.forEach(({ from, to }, index) => {
      moves.add(to.area, index);
      if (from && from.area !== to.area) moves.add(from.area, index);
    });
    unit.ports.forEach((it, index) => ports.add(it.operand.area, index));
    unit.uses.forEach((it, index) => uses.add(it.operand.area, index));
    unit.calls.forEach((site, index) => {
      for (const area of distinct(operandsOf(unit, site).map((it) => it.area)))
        calls.add(area, index);
    });
    this.unit = unit;
    this.moves = new NumberLists(unit.areas.length, moves);
    this.ports = new NumberLists(unit.areas.length, ports);
    this.calls = new NumberLists(unit.areas.length, calls);
    this.uses = new NumberLists(unit.areas.length, uses);
  }

  /** `isCompared` says whether a port stands in a predicate, which counts in both directions. */
  about(area: number, forward: boolean, isCompared: (port: number) => boolean): AreaStatements {
    const { unit } = this;
    const found: AreaStatements = { accesses: new Map(), overwrites: [], fills: new Map() };
    const read = (node: number, operand: Operand): Access => {
      const access = getOrCreate(found.accesses, node, () => emptyAccess(node));
      access.reads = extended(access.reads, operand.offset, reachOf(operand));
      return access;
    };
    for (const index of this.moves.of(area)) {
      const move = at(unit.moves, index);
      const { node, from, to } = move;
      const source = forward ? from : to;
      const target = forward ? to : from;
      if (isDataMove(move) && source?.area === area) {
        const access = read(node, source);
        access.moves = extended(access.moves, move);
      }
      if (from && target?.area === area) fill(found.fills, node, target);
      if (move.overwrites && to.area === area)
        found.overwrites.push(node, to.offset, to.offset + to.length);
    }
    for (const index of this.ports.of(area)) {
      const { node, operand, direction } = at(unit.ports, index);
      if (direction !== (forward ? "out" : "in") && !isCompared(index)) continue;
      const access = read(node, operand);
      access.ports = extended(access.ports, index);
    }
    for (const index of this.uses.of(area)) {
      const use = at(unit.uses, index);
      if (!forward && use.kind === "output") continue;
      const access = read(use.node, use.operand);
      access.uses = extended(access.uses, use);
    }
    for (const index of this.calls.of(area)) {
      const site = at(unit.calls, index);
      const [access] = operandsOf(unit, site)
        .filter((it) => it.area === area)
        .map((it) => read(site.node, it));
      if (access) access.calls = extended(access.calls, index);
    }
    return found;
  }
}

function emptyAccess(node: number): Access {
  return { node, moves: NONE, ports: NONE, calls: NONE, uses: NONE, reads: NONE };
}

function fill(fills: AreaStatements["fills"], node: number, target: Extent): void {
  const known = fills.get(node);
  const start = Math.min(target.offset, known?.[0] ?? target.offset);
  fills.set(node, [start, Math.max(reachOf(target), known?.[1] ?? 0)]);
}

function operandsOf(unit: Unit, site: CallSite): Operand[] {
  return [...site.arguments.map((it) => reachOfArgument(unit, it)), site.returning].filter(
    (it) => it !== undefined,
  );
}

/** Passing by reference passes an address, so a group's first field may stand for the whole group. */
export function reachOfArgument(
  { items }: Unit,
  { operand, byReference }: Argument,
): Operand | undefined {
  if (!operand || !byReference || operand.repeats || operand.slice) return operand;
  let item = operand.item;
  for (let outer; (outer = parentOf(items, at(items, item))) && outer.offset === operand.offset;)
    item = at(items, item).parent;
  const { length } = at(items, item);
  return length > operand.length ? { ...operand, item, length } : operand;
}
