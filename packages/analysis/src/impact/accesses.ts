import { type Extent, reachOf } from "@ironmap/flow";
import {
  type CallSite,
  distinct,
  getOrCreate,
  type Move,
  type Operand,
  type Port,
  type Unit,
  type Use,
} from "@ironmap/model";

/** The bytes from `start` up to `end`. */
export interface Stretch {
  start: number;
  end: number;
}

/** What one node does with one area, as seen in one direction. */
export interface Access {
  node: number;
  /** Those that take a value further: forward, the moves from the area; backward, those into it. */
  moves: Move[];
  ports: [index: number, port: Port][];
  calls: [index: number, site: CallSite][];
  uses: Use[];
  /** The bytes that any of these look at. */
  reads: Stretch[];
  overwrites: Stretch[];
  /** All that a move may leave a value in. */
  fills: Stretch | undefined;
}

const stretchOf = (operand: Extent): Stretch => ({ start: operand.offset, end: reachOf(operand) });

/** A program's statements, by the areas that they name. */
export class Statements {
  private readonly unit: Unit;
  private readonly moves: number[][] = [];
  private readonly ports: number[][] = [];
  private readonly calls: number[][] = [];
  private readonly uses: number[][] = [];

  constructor(unit: Unit) {
    this.unit = unit;
    unit.moves.forEach(({ from, to }, index) => {
      (this.moves[to.area] ??= []).push(index);
      if (from && from.area !== to.area) (this.moves[from.area] ??= []).push(index);
    });
    unit.ports.forEach((it, index) => (this.ports[it.operand.area] ??= []).push(index));
    unit.uses.forEach((it, index) => (this.uses[it.operand.area] ??= []).push(index));
    unit.calls.forEach((site, index) => {
      for (const area of distinct(operandsOf(site).map((it) => it.area)))
        (this.calls[area] ??= []).push(index);
    });
  }

  /** By node. `isCompared` says whether a port stands in a predicate, which counts in both directions. */
  accesses(
    area: number,
    forward: boolean,
    isCompared: (port: number) => boolean,
  ): Map<number, Access> {
    const { unit } = this;
    const byNode = new Map<number, Access>();
    const accessAt = (node: number, ...read: Operand[]): Access => {
      const access = getOrCreate(byNode, node, () => emptyAccess(node));
      for (const it of read) access.reads.push(stretchOf(it));
      return access;
    };
    for (const [, move] of entriesOf(unit.moves, this.moves[area])) {
      const { node, from, to } = move;
      const source = forward ? from : to;
      const target = forward ? to : from;
      if (from && source?.area === area) accessAt(node, source).moves.push(move);
      if (from && target?.area === area) fill(accessAt(node), stretchOf(target));
      if (move.overwrites && to.area === area)
        accessAt(node).overwrites.push({ start: to.offset, end: to.offset + to.length });
    }
    for (const [index, port] of entriesOf(unit.ports, this.ports[area])) {
      if (port.direction === (forward ? "out" : "in") || isCompared(index))
        accessAt(port.node, port.operand).ports.push([index, port]);
    }
    for (const [, use] of entriesOf(unit.uses, this.uses[area]))
      if (forward || use.kind !== "output") accessAt(use.node, use.operand).uses.push(use);
    for (const [index, site] of entriesOf(unit.calls, this.calls[area])) {
      const passed = operandsOf(site).filter((it) => it.area === area);
      accessAt(site.node, ...passed).calls.push([index, site]);
    }
    return byNode;
  }
}

function emptyAccess(node: number): Access {
  const fills = undefined;
  return { node, moves: [], ports: [], calls: [], uses: [], reads: [], overwrites: [], fills };
}

function fill(access: Access, { start, end }: Stretch): void {
  const known = access.fills ?? { start, end };
  access.fills = { start: Math.min(start, known.start), end: Math.max(end, known.end) };
}

function entriesOf<V>(values: V[], indexes: number[] = []): [number, V][] {
  return indexes.map((index) => [index, values[index] as V]);
}

function operandsOf(site: CallSite): Operand[] {
  return [...site.arguments.map((it) => it.operand), site.returning].filter(
    (it) => it !== undefined,
  );
}
