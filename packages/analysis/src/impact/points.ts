import { ControlFlow, type Procedure } from "@ironmap/flow";
import { at, EXIT_NODE, getOrCreate, type Unit } from "@ironmap/model";

const NOWHERE: Point[] = [];

/** A node as one range runs it. */
export class Point {
  readonly id: number;
  readonly node: number;
  readonly range: Range;
  performed: Range | undefined;
  later = NOWHERE;
  earlier = NOWHERE;
  /** At the end of an outer range that a GO TO has led to: the same node in the loose code. */
  astray: Point | undefined;
  /** In the loose code: the PERFORMs that may return here. */
  returnsTo = NOWHERE;
  /** Only in a point that stands for several, which a value has reached alike. */
  members: Point[] | undefined;
  /** Room for a spread: the atoms that have come here, and those of them that have yet to go on. */
  seen = 0;
  due = 0;

  constructor(id: number, node: number, range: Range) {
    this.id = id;
    this.node = node;
    this.range = range;
  }
}

/** The code that runs from one entry or for one PERFORM. */
export class Range {
  readonly isEntry: boolean;
  readonly start: Point;
  /** Absent if there is no way to it. */
  end: Point | undefined;
  /** Its end in the loose code, if it can return from there. */
  looseEnd: Point | undefined;
  readonly sites: Point[] = [];
  /** A range that is performed in just one place is followed as if it stood there. */
  onlySite: Point | undefined;
  /** In it, or in what it performs, control can leave the program, go into the loose code, or come back from that. */
  exits = false;
  goesAstray = false;
  comesFromAstray = false;

  constructor(isEntry: boolean, startId: number, startNode: number) {
    this.isEntry = isEntry;
    this.start = new Point(startId, startNode, this);
  }
}

/** Short lists are made to fit, since most hold one point and `push` makes room for seventeen. */
function extended(points: Point[], point: Point): Point[] {
  if (points.length < 4) return points.length === 0 ? [point] : points.concat(point);
  points.push(point);
  return points;
}

/**
 * A program's control flow, linked both ways. Once a GO TO or a CICS handler has taken control to
 * the end of an outer range, it is not known which ranges are active. What runs from there on is
 * the loose code, which all ranges share.
 */
export class Points {
  readonly ranges: Range[];
  readonly loose: Range;
  count = 0;
  private readonly byNode: Point[][];
  private readonly bundles = new Map<string, Point>();

  constructor(unit: Unit) {
    const control = new ControlFlow(unit);
    const { procedures } = control;
    this.byNode = unit.nodes.map(() => NOWHERE);
    const ranges = procedures.map((it) => new Range(it.isEntry, this.count++, it.start));
    this.ranges = ranges;
    this.loose = new Range(false, this.count++, EXIT_NODE);
    const straying = procedures.filter((it) => it.strayEnds.length > 0);
    const loose = this.linkLoose(control, straying);
    for (const procedure of procedures)
      this.link(control, procedure, at(ranges, procedure.id), loose);

    this.byNode.forEach((points, node) => {
      const performed = points.length > 0 ? control.performedBy(node) : undefined;
      for (const point of performed ? points : NOWHERE) {
        point.performed = at(ranges, performed?.id ?? 0);
        point.performed.sites.push(point);
      }
    });
    for (const range of ranges)
      if (range.sites.length === 1 && !range.isEntry) range.onlySite = range.sites[0];
    for (const { strayEnds, end, id } of straying) {
      const ended = strayEnds.flatMap((it) => control.rangesEndingAt(it));
      for (const outer of ended) returnFrom(loose.get(outer.end), at(ranges, outer.id));
      returnFrom(loose.get(end), at(ranges, id));
    }
    mark("exits", this.at(EXIT_NODE));
    const ways = [...loose.values()].flatMap((it) => it.earlier);
    mark(
      "goesAstray",
      ways.filter((it) => it.astray),
    );
  }

  /** None for dead code. */
  at(node: number): Point[] {
    return at(this.byNode, node);
  }

  /** One point that stands for these, so that what follows from them is done once. */
  bundle(members: Point[]): Point | undefined {
    const [first, second] = members;
    if (!first || !second) return first;
    const key = members
      .map((it) => it.id)
      .sort((a, b) => a - b)
      .join();
    return getOrCreate(this.bundles, key, () => {
      const point = new Point(this.count++, first.node, first.range);
      point.performed = first.performed;
      point.members = members.toSorted((a, b) => a.id - b.id);
      return point;
    });
  }

  private add(point: Point): Point {
    this.byNode[point.node] = extended(this.at(point.node), point);
    return point;
  }

  private linkLoose(control: ControlFlow, straying: Procedure[]): Map<number, Point> {
    const points = new Map<number, Point>();
    const pointAt = (node: number): Point => {
      const point = points.get(node) ?? this.add(new Point(this.count++, node, this.loose));
      points.set(node, point);
      return point;
    };
    for (const procedure of straying) {
      const reached = new Set(procedure.strayEnds);
      for (const node of reached) {
        const point = pointAt(node);
        const successors = control.successors(procedure, node);
        for (const next of successors) reached.add(next);
        if (point.later.length === 0) join(point, successors.map(pointAt));
      }
    }
    return points;
  }

  private link(
    control: ControlFlow,
    procedure: Procedure,
    range: Range,
    loose: Map<number, Point>,
  ): void {
    const points = [this.add(range.start)];
    const pointAt = (node: number): Point => {
      const newest = this.at(node).at(-1);
      if (newest?.range === range) return newest;
      const point = this.add(new Point(this.count++, node, range));
      points.push(point);
      return point;
    };
    for (const point of points) {
      const { node } = point;
      if (node === procedure.end) range.end = point;
      const astray = procedure.strayEnds.includes(node) ? loose.get(node) : undefined;
      if (astray) {
        point.astray = astray;
        astray.earlier = extended(astray.earlier, point);
      } else join(point, control.successors(procedure, node).map(pointAt));
    }
  }
}

function join(point: Point, later: Point[]): void {
  point.later = later;
  for (const next of later) next.earlier = extended(next.earlier, point);
}

function returnFrom(end: Point | undefined, range: Range): void {
  if (!end || range.looseEnd) return;
  range.looseEnd = end;
  end.returnsTo = end.returnsTo.concat(range.sites);
  mark("comesFromAstray", range.sites);
}

/** Marks the ranges of some points, and all that perform them. */
function mark(flag: "exits" | "goesAstray" | "comesFromAstray", points: Point[]): void {
  const open = [...points];
  for (const { range } of open) {
    if (range[flag]) continue;
    range[flag] = true;
    for (const site of range.sites) open.push(site);
  }
}
