import { countUpTo, endOf, type Span } from "@ironmap/flow";
import { at, getOrCreate } from "@ironmap/model";
import type { Access, AreaStatements } from "./accesses.ts";
import { ATOMS_PER_BAND, Band, STOP, type StopKind } from "./band.ts";
import { NO_POINT, type Point, type Points } from "./points.ts";

/**
 * Where a value sets out from, given a point: beyond it, at it, at it as the first of a performed
 * range, or beyond every PERFORM of its range.
 */
export const FROM = { past: 0, at: 1, inside: 2, performers: 3 } as const;
export type From = (typeof FROM)[keyof typeof FROM];

/**
 * The places that a value can get to with no move between. Each has three numbers: its stop, and the
 * first atom and the end of a run of atoms that can get there.
 */
export type Stops = readonly number[];

/** A stop is a point and a kind in one number. */
export const stopAt = (point: Point, kind: number): number => point * 8 + kind;
export const pointOf = (stop: number): Point => stop >> 3;
export const kindOfStop = (stop: number): StopKind => (stop & 7) as StopKind;

interface FoundStop {
  stop: number;
  /** The first atom and the end of each run, and the atoms of the band in hand. */
  runs: number[];
  atoms: number;
}

/** What an area needs of its program. */
interface Owner {
  readonly points: Points;
  /** Grows with all that is remembered, so that a cache can weigh it. */
  weight: number;
}

/**
 * Which reads each write to one area can reach, or which writes each read. This depends on no
 * value, so it is worked out when first needed and serves every later question.
 */
export class AreaFlow {
  readonly accesses: ReadonlyMap<number, Access>;
  readonly readers: Access[];
  /** Whether anyone outside sees what the area holds when the program starts or ends. */
  readonly outlivesRun: boolean;
  private readonly owner: Owner;
  private readonly forward: boolean;
  /** Where each atom starts. */
  private readonly cuts: number[];
  private readonly isAtomRead: boolean[];
  private readonly statements: AreaStatements;
  private readonly stops = new Map<number, Stops>();
  private bands: Band[] | undefined;
  private dead: Access[] | undefined;

  constructor(owner: Owner, forward: boolean, statements: AreaStatements, outlivesRun: boolean) {
    const { accesses, overwrites, fills } = statements;
    this.owner = owner;
    this.forward = forward;
    this.statements = statements;
    this.accesses = accesses;
    this.outlivesRun = outlivesRun;
    this.readers = [...accesses.values()];
    const cuts = new Set([0]);
    this.eachEffect((_what, _node, start, end) => cuts.add(start).add(end));
    this.cuts = [...cuts].sort((a, b) => a - b);
    this.isAtomRead = this.cuts.map(() => false);
    this.eachEffect((what, _node, start, end) => {
      if (what === "reads") this.isAtomRead.fill(true, this.atomAt(start), this.atomAt(end));
    });
    owner.weight += 2 + accesses.size + (fills.size + overwrites.length / 3) / 2;
  }

  private eachEffect(
    action: (what: "reads" | "overwrites", node: number, start: number, end: number) => void,
  ): void {
    const { overwrites } = this.statements;
    for (const { node, reads } of this.readers) {
      for (let index = 0; index < reads.length; index += 2)
        action("reads", node, reads[index] as number, reads[index + 1] as number);
    }
    const cell = (index: number): number => overwrites[index] as number;
    for (let index = 0; index < overwrites.length; index += 3)
      action("overwrites", cell(index), cell(index + 1), cell(index + 2));
  }

  atomAt(offset: number): number {
    return Math.max(0, countUpTo(this.cuts, offset) - 1);
  }

  /** Nothing for the end of the last atom, which has none. */
  startOf(atom: number): number | undefined {
    return atom < this.cuts.length ? this.cuts[atom] : undefined;
  }

  isRead(bytes: Span): boolean {
    const end = endOf(bytes);
    for (let atom = this.atomAt(bytes.offset); (this.startOf(atom) ?? end) < end; atom++)
      if (this.isAtomRead[atom]) return true;
    return false;
  }

  /** The readers that no way leads to. */
  get deadReaders(): Access[] {
    return (this.dead ??= this.findDeadReaders());
  }

  private findDeadReaders(): Access[] {
    return this.readers.filter((it) => this.owner.points.countAt(it.node) === 0);
  }

  /** The stops of at least the atoms from `first` to `last`. Neighbours are worked out with them, and share the list. */
  stopsOf(first: number, last: number, from: From, point: Point): Stops {
    const firstBand = bandOf(first);
    const lastBand = bandOf(last);
    const fills =
      from === FROM.past ? this.statements.fills.get(this.owner.points.nodeOf(point)) : undefined;
    const firstFilled = fills ? this.atomAt(fills[0]) : 0;
    const lastFilled = fills ? this.atomAt(fills[1] - 1) : -1;
    const isFilled = firstFilled <= first && last <= lastFilled;
    const bands = bandOf(this.cuts.length) + 1;
    const key = (stopAt(point, isFilled ? 7 : from) * bands + firstBand) * bands + lastBand;
    let stops = this.stops.get(key);
    if (!stops) {
      const low = Math.max(firstBand * ATOMS_PER_BAND, isFilled ? firstFilled : 0);
      const high = Math.min(
        (lastBand + 1) * ATOMS_PER_BAND - 1,
        isFilled ? lastFilled : this.cuts.length - 1,
      );
      this.stops.set(key, (stops = this.findStops(from, point, low, high)));
      this.owner.weight += 0.5 + stops.length / 36;
    }
    return stops;
  }

  private findStops(from: From, origin: Point, first: number, last: number): Stops {
    const { points } = this.owner;
    const bands = (this.bands ??= this.makeBands());
    const starts =
      from === FROM.performers ? points.rangeOf(origin).sites : points.membersOf(origin);
    const isPast = from === FROM.past || from === FROM.performers;
    const found = new Map<number, FoundStop>();
    const arrive = (kind: StopKind, point: Point, atoms: number): void => {
      if (kind === STOP.boundary && !this.outlivesRun) return;
      // What enters a range is only taken to its reads. The range's summary has done the rest.
      if (
        from === FROM.inside &&
        kind !== STOP.read &&
        kind !== STOP.perform &&
        kind !== STOP.relay
      )
        return;
      const stop = stopAt(point, kind);
      const known = found.get(stop);
      if (known) known.atoms |= atoms;
      else found.set(stop, { stop, runs: NO_RUNS, atoms });
    };
    for (let band = bandOf(first); band <= bandOf(last); band++) {
      at(bands, band).spread(starts, isPast, atomsIn(band, first, last), arrive);
      for (const it of found.values()) {
        it.runs = withRuns(it.runs, band, it.atoms);
        it.atoms = 0;
      }
    }
    const stops: number[] = [];
    for (const { stop, runs } of this.bundled([...found.values()])) {
      for (let index = 0; index < runs.length; index += 2)
        stops.push(stop, runs[index] as number, runs[index + 1] as number);
    }
    // The copy has no room to spare.
    return stops.slice();
  }

  /** Joins the stops that differ only in which range runs their node, or in where they join the loose code. */
  private bundled(stops: FoundStop[]): FoundStop[] {
    const { points } = this.owner;
    const alike = new Map<string, { found: FoundStop; members: Point[] }>();
    const kept = stops.filter((found) => {
      const point = pointOf(found.stop);
      const kind = kindOfStop(found.stop);
      if (point === NO_POINT) return true;
      const node = points.nodeOf(point);
      const isShared = (kind === STOP.read || kind === STOP.perform) && points.countAt(node) > 1;
      if (!isShared && kind !== STOP.loose) return true;
      const key = `${kind} ${isShared && node} ${found.runs.join()}`;
      return getOrCreate(alike, key, () => ({ found, members: [] })).members.push(point) === 1;
    });
    for (const { found, members } of alike.values())
      found.stop = stopAt(points.bundle(members), kindOfStop(found.stop));
    return kept;
  }

  private makeBands(): Band[] {
    const bands = Array.from(
      { length: bandOf(this.cuts.length - 1) + 1 },
      () => new Band(this.owner.points, this.forward),
    );
    this.eachEffect((what, node, start, end) => {
      const [first, last] = [this.atomAt(start), this.atomAt(end) - 1];
      for (let band = bandOf(first); first <= last && band <= bandOf(last); band++)
        at(bands, band).effectAt(node)[what] |= atomsIn(band, first, last);
    });
    return bands;
  }
}

const NO_RUNS: number[] = [];

function withRuns(earlier: number[], band: number, atoms: number): number[] {
  let runs = earlier;
  for (let rest = atoms; rest !== 0;) {
    const first = lowestBit(rest);
    const beyond = ~rest & (-1 << first);
    const next = beyond === 0 ? ATOMS_PER_BAND : lowestBit(beyond);
    rest = beyond === 0 ? 0 : rest & (-1 << next);
    const start = band * ATOMS_PER_BAND + first;
    const end = band * ATOMS_PER_BAND + next;
    if (runs === NO_RUNS) runs = [start, end];
    else if (runs[runs.length - 1] === start) runs[runs.length - 1] = end;
    else runs.push(start, end);
  }
  return runs;
}

const bandOf = (atom: number): number => Math.trunc(atom / ATOMS_PER_BAND);
const lowestBit = (bits: number): number => 31 - Math.clz32(bits & -bits);

/** The bits that a band has for the atoms from `first` to `last`. */
function atomsIn(band: number, first: number, last: number): number {
  const low = Math.max(0, first - band * ATOMS_PER_BAND);
  const high = Math.min(ATOMS_PER_BAND - 1, last - band * ATOMS_PER_BAND);
  return (-1 << low) & (-1 >>> (ATOMS_PER_BAND - 1 - high));
}
