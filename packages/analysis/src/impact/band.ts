import { EXIT_NODE, getOrCreate } from "@ironmap/model";
import { NO_POINT, type Point, type Points, type Range } from "./points.ts";

/** An area is cut into atoms, which every statement takes whole. A band has one bit for each of this many. */
export const ATOMS_PER_BAND = 32;
const ALL_ATOMS = -1;

/**
 * Where a value may get to: a node that reads it, a PERFORM of a range that does, the end of a
 * range, the program's edge, a way into the loose code, or a relay from which a long way goes on.
 */
export const STOP = { read: 0, perform: 1, return: 2, boundary: 3, loose: 4, relay: 5 } as const;
export type StopKind = (typeof STOP)[keyof typeof STOP];

/** There is no point at the program's exit, which is the same wherever it is taken. */
type Arrive = (kind: StopKind, point: Point, atoms: number) => void;

/** After this many points a spread stops at relays, or each of N writes could list all of N reads. */
const LONGEST_SPREAD = 8000;
const RELAY_SPACING = 32;

interface Effect {
  reads: number;
  overwrites: number;
}

/** What a range does, with all that it performs. */
interface Summary extends Effect {
  /** The atoms that can come through it unharmed, and those that can get to the program's exit. */
  passes: number;
  exits: number;
}

/** For each range, the ways into the loose code, with the atoms that can get from its start to each. */
type Escapes = Map<Range, Map<Point, number>>;

/** Carries the atoms of one band along the control flow, all at once, until they are overwritten. */
export class Band {
  private readonly points: Points;
  private readonly forward: boolean;
  private readonly effects = new Map<number, Effect>();
  private readonly escapes: Escapes = new Map();
  private summaries: Map<Range, Summary> | undefined;

  constructor(points: Points, forward: boolean) {
    this.points = points;
    this.forward = forward;
  }

  effectAt(node: number): Effect {
    return getOrCreate(this.effects, node, () => ({ reads: 0, overwrites: 0 }));
  }

  /** Starts at some points or, if `isPast`, just beyond them. */
  spread(
    starts: Point[],
    isPast: boolean,
    atoms: number,
    arrive: Arrive,
    longest = LONGEST_SPREAD,
  ): void {
    const { points, forward, effects } = this;
    const { seen, due } = points;
    const summaries = this.summaries ?? this.summarise();
    const isLoose = starts.every((it) => points.rangeOf(it) === points.loose);
    const spread = new Spread(points, forward, isLoose, arrive, this.escapes);
    for (const point of starts) {
      if (isPast) spread.leave(point, atoms);
      else spread.come(point, atoms);
    }
    let count = 0;
    for (const point of spread.queue) {
      let alive = due[point] as number;
      due[point] = 0;
      if (++count > longest && point % RELAY_SPACING === 0) {
        arrive(STOP.relay, point, alive);
        continue;
      }
      const node = points.nodeOf(point);
      const effect = effects.get(node);
      if (effect) {
        if (alive & effect.reads) arrive(STOP.read, point, alive & effect.reads);
        alive &= ~effect.overwrites;
      }
      const performed = points.performedBy(node);
      if (performed && alive)
        alive = spread.perform(point, performed, summaries.get(performed), alive);
      if (alive) spread.leave(point, alive);
    }
    for (const point of spread.queue) seen[point] = 0;
  }

  private summarise(): Map<Range, Summary> {
    const summaries = (this.summaries = this.gatherEffects());
    const { forward, escapes } = this;
    const isWalked = (range: Range): boolean =>
      range.onlySite === NO_POINT &&
      range.sites.length > 0 &&
      (strays(range, forward) || !!summaries.get(range)?.overwrites);
    // Inner ranges tend to be found later. A range is walked again when one that it performs changes.
    const open = new Set(this.points.ranges.filter(isWalked).reverse());
    for (const [range, summary] of summaries) {
      if (open.has(range)) continue;
      summary.passes = range.end === NO_POINT ? 0 : ALL_ATOMS;
      summary.exits = forward && range.exits ? ALL_ATOMS : 0;
    }
    for (const range of open) {
      open.delete(range);
      const first = forward ? range.start : range.end;
      const summary = summaries.get(range) ?? emptySummary();
      const { passes, exits } = summary;
      let hasNewEscape = false;
      const note: Arrive = (kind, point, atoms) => {
        if (kind === STOP.return) summary.passes |= atoms;
        else if (kind === STOP.boundary && forward) summary.exits |= atoms;
        else if (kind === STOP.loose) {
          const ways = getOrCreate(escapes, range, () => new Map());
          const known = ways.get(point) ?? 0;
          ways.set(point, known | atoms);
          hasNewEscape ||= (atoms & ~known) !== 0;
        }
      };
      if (first !== NO_POINT) this.spread([first], false, ALL_ATOMS, note, Infinity);
      const isSame =
        !summaries.has(range) || (summary.passes === passes && summary.exits === exits);
      if (isSame && !hasNewEscape) continue;
      for (const outer of range.sites.map((it) => rootOf(this.points, it)))
        if (isWalked(outer)) open.add(outer);
    }
    return summaries;
  }

  private gatherEffects(): Map<Range, Summary> {
    const summaries = new Map<Range, Summary>();
    const changed = new Set<Range>();
    const include = (point: Point, { reads, overwrites }: Effect): void => {
      const range = this.points.rangeOf(point);
      const summary = getOrCreate(summaries, range, emptySummary);
      if (!(reads & ~summary.reads) && !(overwrites & ~summary.overwrites)) return;
      summary.reads |= reads;
      summary.overwrites |= overwrites;
      changed.add(range);
    };
    for (const [node, effect] of this.effects)
      for (const point of this.points.at(node)) include(point, effect);
    for (const range of changed) {
      changed.delete(range);
      const summary = getOrCreate(summaries, range, emptySummary);
      for (const site of range.sites) include(site, summary);
    }
    return summaries;
  }
}

const emptySummary = (): Summary => ({ reads: 0, overwrites: 0, passes: 0, exits: 0 });

const strays = (range: Range, forward: boolean): boolean =>
  forward ? range.goesAstray : range.comesFromAstray;

/** The nearest range around a point that has no only site. */
function rootOf(points: Points, point: Point): Range {
  let range = points.rangeOf(point);
  while (range.onlySite !== NO_POINT) range = points.rangeOf(range.onlySite);
  return range;
}

/** The moves of one spread from point to point. */
class Spread {
  readonly queue: Point[] = [];
  private readonly points: Points;
  private readonly forward: boolean;
  /** It began in the loose code, so it has no frame to lose by going there again. */
  private readonly isLoose: boolean;
  private readonly arrive: Arrive;
  private readonly escapes: Escapes;
  private escaped: Map<Range, number> | undefined;

  constructor(
    points: Points,
    forward: boolean,
    isLoose: boolean,
    arrive: Arrive,
    escapes: Escapes,
  ) {
    this.points = points;
    this.escapes = escapes;
    this.forward = forward;
    this.isLoose = isLoose;
    this.arrive = arrive;
  }

  come(point: Point, atoms: number): void {
    const { seen, due } = this.points;
    const fresh = atoms & ~(seen[point] as number);
    if (!fresh) return;
    if (!due[point]) this.queue.push(point);
    (seen[point] as number) |= fresh;
    (due[point] as number) |= fresh;
  }

  leave(point: Point, atoms: number): void {
    const { points } = this;
    this.goOn(point, atoms);
    if (!this.forward || points.rangeOf(point) !== points.loose) return;
    const sites = points.returnsTo.get(point);
    if (sites) for (const site of sites) this.goOn(site, atoms);
  }

  private goOn(from: Point, atoms: number): void {
    const { points, forward } = this;
    const { starts, values } = forward ? points.later : points.earlier;
    for (let point = from; point !== NO_POINT; point = points.rangeOf(point).onlySite) {
      for (let index = starts[point] as number; index < (starts[point + 1] as number); index++)
        this.come(values[index] as Point, atoms);
      if (forward) {
        const astray = points.astray[point] as Point;
        if (astray !== NO_POINT) this.stray(astray, atoms);
        if (points.nodeOf(point) === EXIT_NODE) return this.arrive(STOP.boundary, NO_POINT, atoms);
      }
      const range = points.rangeOf(point);
      if (point !== (forward ? range.end : range.start)) return;
      if (range.onlySite === NO_POINT)
        this.arrive(range.isEntry ? STOP.boundary : STOP.return, point, atoms);
    }
  }

  private stray(point: Point, atoms: number): void {
    if (this.isLoose) this.come(point, atoms);
    else this.arrive(STOP.loose, point, atoms);
  }

  private escape(range: Range, atoms: number): void {
    const known = (this.escaped ??= new Map<Range, number>()).get(range) ?? 0;
    if (!(atoms & ~known)) return;
    this.escaped.set(range, known | atoms);
    for (const [point, able] of this.escapes.get(range) ?? [])
      if (atoms & able) this.stray(point, atoms & able);
  }

  /** Returns the atoms that go straight on past the PERFORM. */
  perform(site: Point, range: Range, summary: Summary | undefined, atoms: number): number {
    const { forward, arrive } = this;
    if (!forward && range.looseEnd !== NO_POINT) this.stray(range.looseEnd, atoms);
    const first = forward ? range.start : range.end;
    if (first === NO_POINT) return 0;
    const isTouched = summary !== undefined && (atoms & (summary.reads | summary.overwrites)) !== 0;
    if (range.onlySite !== NO_POINT && (isTouched || strays(range, forward))) {
      this.come(first, atoms);
      return 0;
    }
    if (strays(range, forward)) this.escape(range, atoms);
    if (!isTouched) {
      if (forward && range.exits) arrive(STOP.boundary, NO_POINT, atoms);
      return range.end === NO_POINT ? 0 : atoms;
    }
    if (atoms & summary.reads) arrive(STOP.perform, site, atoms & summary.reads);
    if (atoms & summary.exits) arrive(STOP.boundary, NO_POINT, atoms & summary.exits);
    return atoms & summary.passes;
  }
}
