import { ControlFlow, type Procedure } from "@ironmap/flow";
import { at, EXIT_NODE, getOrCreate, type Unit } from "@ironmap/model";
import { NumberLists, Pairs } from "./number-lists.ts";

/** A node as one range runs it. A program has tens of thousands, so they are numbers and not objects. */
export type Point = number;
export const NO_POINT: Point = -1;

/** The code that runs from one entry or for one PERFORM. */
export class Range {
  readonly isEntry: boolean;
  readonly start: Point;
  /** None if there is no way to it. */
  end = NO_POINT;
  /** Its end in the loose code, if it can return from there. */
  looseEnd = NO_POINT;
  readonly sites: Point[] = [];
  /** A range that is performed in just one place is followed as if it stood there. */
  onlySite = NO_POINT;
  /** In it, or in what it performs, control can leave the program, go into the loose code, or come back from that. */
  exits = false;
  goesAstray = false;
  comesFromAstray = false;

  constructor(isEntry: boolean, start: Point) {
    this.isEntry = isEntry;
    this.start = start;
  }
}

/** What is gathered while the points are made. */
interface Draft {
  control: ControlFlow;
  later: Pairs;
  earlier: Pairs;
  byNode: Pairs;
  /** By node: its point in the loose code, and its latest in any range. */
  loose: Map<number, Point>;
  newest: Int32Array;
}

/**
 * A program's control flow, linked both ways. Once a GO TO or a CICS handler has taken control to
 * the end of an outer range, it is not known which ranges are active. What runs from there on is
 * the loose code, which all ranges share.
 */
export class Points {
  readonly ranges: Range[];
  readonly loose: Range;
  readonly later: NumberLists;
  readonly earlier: NumberLists;
  /** At the end of an outer range that a GO TO has led to: the same node in the loose code. */
  readonly astray: Int32Array;
  /** In the loose code: the PERFORMs that may return at a point. */
  readonly returnsTo = new Map<Point, Point[]>();
  /** Room for a spread: the atoms that have come to each point, and those of them that have yet to go on. */
  readonly seen: Int32Array;
  readonly due: Int32Array;
  private readonly nodes: number[] = [];
  private readonly owners: Range[] = [];
  private readonly byNode: NumberLists;
  private readonly performed: (Range | undefined)[];
  private readonly anyOfNode: Int32Array;
  private readonly bundles = new Map<string, Point>();
  private readonly members = new Map<Point, Point[]>();

  constructor(unit: Unit) {
    const control = new ControlFlow(unit);
    const { procedures } = control;
    const nodeCount = unit.nodes.length;
    const draft: Draft = {
      control,
      later: new Pairs(),
      earlier: new Pairs(),
      byNode: new Pairs(),
      loose: new Map(),
      newest: new Int32Array(nodeCount).fill(NO_POINT),
    };
    const ranges = (this.ranges = procedures.map((it) => this.newRange(it.isEntry, it.start)));
    this.loose = this.newRange(false, EXIT_NODE);
    const straying = procedures.filter((it) => it.strayEnds.length > 0);
    this.linkLoose(draft, straying);
    const strays = procedures.flatMap((it) => this.link(draft, it, at(ranges, it.id)));

    const { count } = this;
    this.later = new NumberLists(count, draft.later);
    this.earlier = new NumberLists(count, draft.earlier);
    this.byNode = new NumberLists(nodeCount, draft.byNode);
    this.anyOfNode = draft.newest.fill(NO_POINT);
    this.seen = new Int32Array(count);
    this.due = new Int32Array(count);
    this.astray = new Int32Array(count).fill(NO_POINT);
    for (const point of strays)
      this.astray[point] = draft.loose.get(this.nodeOf(point)) ?? NO_POINT;

    this.performed = unit.nodes.map((_, node) => {
      const procedure = this.countAt(node) > 0 ? control.performedBy(node) : undefined;
      const range = procedure && at(ranges, procedure.id);
      if (range) for (const point of this.at(node)) range.sites.push(point);
      return range;
    });
    for (const range of ranges)
      if (range.sites.length === 1 && !range.isEntry) range.onlySite = at(range.sites, 0);
    for (const { strayEnds, end, id } of straying) {
      const ended = strayEnds.flatMap((it) => control.rangesEndingAt(it));
      for (const outer of ended) this.returnFrom(draft.loose.get(outer.end), at(ranges, outer.id));
      this.returnFrom(draft.loose.get(end), at(ranges, id));
    }
    this.mark("exits", this.at(EXIT_NODE));
    this.mark("goesAstray", strays);
  }

  get count(): number {
    return this.nodes.length;
  }

  nodeOf(point: Point): number {
    return this.nodes[point] as number;
  }

  rangeOf(point: Point): Range {
    return this.owners[point] as Range;
  }

  performedBy(node: number): Range | undefined {
    return this.performed[node];
  }

  /** None for dead code. */
  at(node: number): Point[] {
    return this.byNode.of(node);
  }

  countAt(node: number): number {
    return this.byNode.countOf(node);
  }

  /** The point that stands for all of a node's; none for dead code. */
  anyAt(node: number): Point {
    const known = this.anyOfNode[node] as Point;
    return known === NO_POINT ? (this.anyOfNode[node] = this.bundle(this.at(node))) : known;
  }

  /** One point that stands for these, so that what follows from them is done once. */
  bundle(points: Point[]): Point {
    const first = points[0] ?? NO_POINT;
    if (points.length < 2) return first;
    const members = points.toSorted((a, b) => a - b);
    return getOrCreate(this.bundles, members.join(), () => {
      const point = this.newPoint(this.nodeOf(first), this.rangeOf(first));
      this.members.set(point, members);
      return point;
    });
  }

  /** The points that a bundle stands for, or else the point itself. */
  membersOf(point: Point): Point[] {
    return this.members.get(point) ?? [point];
  }

  private newPoint(node: number, range: Range): Point {
    this.owners.push(range);
    return this.nodes.push(node) - 1;
  }

  private newRange(isEntry: boolean, start: number): Range {
    const range = new Range(isEntry, this.count);
    this.newPoint(start, range);
    return range;
  }

  private linkLoose(draft: Draft, straying: Procedure[]): void {
    const { control, loose } = draft;
    const pointAt = (node: number): Point =>
      getOrCreate(loose, node, () => place(draft, node, this.newPoint(node, this.loose)));
    const joined = new Set<Point>();
    for (const procedure of straying) {
      const reached = new Set(procedure.strayEnds);
      for (const node of reached) {
        const point = pointAt(node);
        const isJoined = joined.has(point);
        for (const next of control.successors(procedure, node)) {
          reached.add(next);
          if (isJoined) continue;
          join(draft, point, pointAt(next));
          joined.add(point);
        }
      }
    }
  }

  /** Returns the points that lead into the loose code. */
  private link(draft: Draft, procedure: Procedure, range: Range): Point[] {
    const { control, loose, newest } = draft;
    const points = [place(draft, procedure.start, range.start)];
    const pointAt = (node: number): Point => {
      const latest = newest[node] as Point;
      if (latest !== NO_POINT && this.rangeOf(latest) === range) return latest;
      const point = place(draft, node, this.newPoint(node, range));
      points.push(point);
      return point;
    };
    const strays: Point[] = [];
    for (const point of points) {
      const node = this.nodeOf(point);
      if (node === procedure.end) range.end = point;
      const astray = procedure.strayEnds.includes(node) ? loose.get(node) : undefined;
      if (astray === undefined) {
        for (const next of control.successors(procedure, node)) join(draft, point, pointAt(next));
      } else {
        strays.push(point);
        draft.earlier.add(astray, point);
      }
    }
    return strays;
  }

  private returnFrom(end: Point | undefined, range: Range): void {
    if (end === undefined || range.looseEnd !== NO_POINT) return;
    range.looseEnd = end;
    this.returnsTo.set(end, (this.returnsTo.get(end) ?? []).concat(range.sites));
    this.mark("comesFromAstray", range.sites);
  }

  /** Marks the ranges of some points, and all that perform them. */
  private mark(flag: "exits" | "goesAstray" | "comesFromAstray", points: Point[]): void {
    const open = [...points];
    for (const point of open) {
      const range = this.rangeOf(point);
      if (range[flag]) continue;
      range[flag] = true;
      for (const site of range.sites) open.push(site);
    }
  }
}

function place({ byNode, newest }: Draft, node: number, point: Point): Point {
  byNode.add(node, point);
  return (newest[node] = point);
}

function join({ later, earlier }: Draft, point: Point, next: Point): void {
  later.add(point, next);
  earlier.add(next, point);
}
