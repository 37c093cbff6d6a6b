import { countUpTo, endOf, type Span } from "@ironmap/flow";
import { at, getOrCreate } from "@ironmap/model";
import type { Access, Stretch } from "./accesses.ts";
import { ATOMS_PER_BAND, Band, STOP, type StopKind } from "./band.ts";
import type { Point, Points } from "./points.ts";

/**
 * Where a value sets out from, given a point: beyond it, at it, at it as the first of a performed
 * range, or beyond every PERFORM of its range.
 */
export const FROM = { past: 0, at: 1, inside: 2, performers: 3 } as const;
export type From = (typeof FROM)[keyof typeof FROM];

/** A place that a value can get to with no move between. */
export interface Stop {
  kind: StopKind;
  point: Point | undefined;
  /** The start and end of each run of bytes that can get there. */
  bounds: number[];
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
  private readonly stops = new Map<number, Stop[]>();
  private bands: Band[] | undefined;
  private dead: Access[] | undefined;

  constructor(owner: Owner, forward: boolean, accesses: Map<number, Access>, outlivesRun: boolean) {
    this.owner = owner;
    this.forward = forward;
    this.accesses = accesses;
    this.outlivesRun = outlivesRun;
    this.readers = [...accesses.values()].filter((it) => it.reads.length > 0);
    const cuts = new Set([0]);
    for (const { reads, overwrites } of accesses.values()) {
      for (const { start, end } of reads) cuts.add(start).add(end);
      for (const { start, end } of overwrites) cuts.add(start).add(end);
    }
    this.cuts = [...cuts].sort((a, b) => a - b);
    this.isAtomRead = this.cuts.map(() => false);
    for (const { reads } of this.readers) {
      for (const { start, end } of reads)
        this.isAtomRead.fill(true, this.atomAt(start), this.atomAt(end));
    }
    owner.weight += 2 + 2 * accesses.size;
  }

  private atomAt(offset: number): number {
    return Math.max(0, countUpTo(this.cuts, offset) - 1);
  }

  isRead(bytes: Span): boolean {
    const end = endOf(bytes);
    for (let atom = this.atomAt(bytes.offset); (this.cuts[atom] ?? end) < end; atom++)
      if (this.isAtomRead[atom]) return true;
    return false;
  }

  /** The readers that no way leads to. */
  get deadReaders(): Access[] {
    return (this.dead ??= this.readers.filter((it) => this.owner.points.at(it.node).length === 0));
  }

  /** The stops of at least these bytes. Neighbours are worked out with them, and share the list. */
  stopsOf(bytes: Span, from: From, point: Point): Stop[] {
    const [start, end] = [bytes.offset, endOf(bytes)];
    const firstBand = bandOf(this.atomAt(start));
    const lastBand = bandOf(this.atomAt(end - 1));
    const fills = from === FROM.past ? this.accesses.get(point.node)?.fills : undefined;
    const isFilled = fills !== undefined && fills.start <= start && end <= fills.end;
    const bands = bandOf(this.cuts.length) + 1;
    const key = ((point.id * 8 + (isFilled ? 7 : from)) * bands + firstBand) * bands + lastBand;
    let stops = this.stops.get(key);
    if (!stops) {
      const wanted = isFilled ? fills : { start: 0, end: Infinity };
      this.stops.set(key, (stops = this.findStops(from, point, wanted, firstBand, lastBand)));
      this.owner.weight += 1 + stops.length / 2;
    }
    return stops;
  }

  private findStops(
    from: From,
    origin: Point,
    { start, end }: Stretch,
    firstBand: number,
    lastBand: number,
  ): Stop[] {
    const bands = (this.bands ??= this.makeBands());
    const starts = from === FROM.performers ? origin.range.sites : (origin.members ?? [origin]);
    const isPast = from === FROM.past || from === FROM.performers;
    const found = new Map<number, Stop & { atoms: number }>();
    const arrive = (kind: StopKind, point: Point | undefined, atoms: number): void => {
      if (kind === STOP.boundary && !this.outlivesRun) return;
      // What enters a range is only taken to its reads. The range's summary has done the rest.
      if (
        from === FROM.inside &&
        kind !== STOP.read &&
        kind !== STOP.perform &&
        kind !== STOP.relay
      )
        return;
      const key = (point?.id ?? 0) * 8 + kind;
      const known = found.get(key);
      if (known) known.atoms |= atoms;
      else found.set(key, { kind, point, bounds: NO_BOUNDS, atoms });
    };
    for (let band = firstBand; band <= lastBand; band++) {
      const atoms = atomsIn(band, this.atomAt(start), this.atomAt(end - 1));
      at(bands, band).spread(starts, isPast, atoms, arrive);
      for (const stop of found.values()) {
        stop.bounds = this.withRuns(stop.bounds, band, stop.atoms);
        stop.atoms = 0;
      }
    }
    return this.bundled([...found.values()]);
  }

  /** Joins the stops that differ only in which range runs their node, or in where they join the loose code. */
  private bundled(stops: Stop[]): Stop[] {
    const { points } = this.owner;
    const alike = new Map<string, { stop: Stop; members: Point[] }>();
    const kept = stops.filter((stop) => {
      const { kind, point, bounds } = stop;
      const isShared =
        (kind === STOP.read || kind === STOP.perform) && points.at(point?.node ?? 0).length > 1;
      if (!point || !(isShared || kind === STOP.loose)) return true;
      const key = `${kind} ${isShared && point.node} ${bounds.join()}`;
      return getOrCreate(alike, key, () => ({ stop, members: [] })).members.push(point) === 1;
    });
    for (const { stop, members } of alike.values()) stop.point = points.bundle(members);
    return kept;
  }

  private withRuns(earlier: number[], band: number, atoms: number): number[] {
    let bounds = earlier;
    for (let rest = atoms; rest !== 0;) {
      const first = lowestBit(rest);
      const beyond = ~rest & (-1 << first);
      const next = beyond === 0 ? ATOMS_PER_BAND : lowestBit(beyond);
      rest = beyond === 0 ? 0 : rest & (-1 << next);
      const start = at(this.cuts, band * ATOMS_PER_BAND + first);
      const end = this.cuts[band * ATOMS_PER_BAND + next] ?? Infinity;
      if (bounds === NO_BOUNDS) bounds = [start, end];
      else if (bounds[bounds.length - 1] === start) bounds[bounds.length - 1] = end;
      else bounds.push(start, end);
    }
    return bounds;
  }

  private makeBands(): Band[] {
    const bands = new Map<number, Band>();
    const bandAt = (index: number): Band =>
      getOrCreate(bands, index, () => new Band(this.owner.points, this.forward));
    for (const access of this.accesses.values()) {
      for (const what of ["reads", "overwrites"] as const) {
        for (const { start, end } of access[what]) {
          const [first, last] = [this.atomAt(start), this.atomAt(end) - 1];
          for (let band = bandOf(first); first <= last && band <= bandOf(last); band++)
            bandAt(band).effectAt(access.node)[what] |= atomsIn(band, first, last);
        }
      }
    }
    return Array.from({ length: bandOf(this.cuts.length - 1) + 1 }, (_, index) => bandAt(index));
  }
}

const NO_BOUNDS: number[] = [];

const bandOf = (atom: number): number => Math.trunc(atom / ATOMS_PER_BAND);
const lowestBit = (bits: number): number => 31 - Math.clz32(bits & -bits);

/** The bits that a band has for the atoms from `first` to `last`. */
function atomsIn(band: number, first: number, last: number): number {
  const low = Math.max(0, first - band * ATOMS_PER_BAND);
  const high = Math.min(ATOMS_PER_BAND - 1, last - band * ATOMS_PER_BAND);
  return (-1 << low) & (-1 >>> (ATOMS_PER_BAND - 1 - high));
}
