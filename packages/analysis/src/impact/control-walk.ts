import { clip, endOf, span } from "@ironmap/flow";
import type { Access } from "./accesses.ts";
import { type AreaFlow, FROM, type From, kindOfStop, pointOf, stopAt } from "./area-flow.ts";
import { STOP } from "./band.ts";
import type { BySpan, Followed, Held } from "./pieces.ts";
import { NO_POINT, type Point, type Range } from "./points.ts";
import type { ProgramFlow } from "./program-flow.ts";
import type { Findings, Step } from "./steps.ts";

/**
 * The run of one performed range with one value. What it makes of that value goes back only to the
 * PERFORMs that brought it in. In a walk's base frame, nothing is known of who performed.
 */
export interface Frame {
  /** Names it as an owner of followed bytes. */
  id: number;
  /** The first performer's step. */
  entered: Step | undefined;
  performers: Performer[];
  results: Held[];
}

interface Performer {
  frame: Frame;
  point: Point;
  step: Step;
}

/** Where a value is: at a point in a frame, or at none, in dead code. */
export interface Whereabouts {
  frame: Frame;
  point: Point;
}

export interface WalkListener {
  /** A node that reads the value's bytes is reached. */
  touch(held: Held, access: Access, where: Whereabouts): void;
  /** The value is there when the program ends or, walking backward, when it starts at `entry`. */
  boundary(held: Held, entry?: number): void;
  /** Puts some work off until all that is nearer the start is done. */
  later(depth: number, work: () => void): void;
}

interface Departure {
  frame: Frame;
  held: Held;
  from: From;
  point: Point;
}

/** What the walks of one search share. */
export interface Search {
  readonly forward: boolean;
  readonly findings: Findings;
  readonly followed: Followed;
  readonly frames: BySpan<Frame>;
}

/** Departures are numbered apart from stops. */
const departureAt = (point: Point, from: From): number => -16 - stopAt(point, from);

/** Takes values through one run of a program, from stop to stop, and matches each PERFORM with its return. */
export class ControlWalk {
  readonly base: Frame;
  private readonly program: ProgramFlow;
  private readonly search: Search;
  private readonly listener: WalkListener;
  private readonly pending: Departure[] = [];

  constructor(program: ProgramFlow, search: Search, listener: WalkListener) {
    this.program = program;
    this.search = search;
    this.listener = listener;
    this.base = { id: search.followed.newOwner(), entered: undefined, performers: [], results: [] };
  }

  follow(frame: Frame, held: Held, from: From, point: Point): void {
    const { findings } = this.search;
    this.queue(frame, held, from, point);
    for (let next; !findings.isSpent() && (next = this.pending.pop());) this.depart(next);
  }

  /** Takes a value straight to a node that reads it, whoever performed that. */
  readAt(held: Held, access: Access): void {
    const where = this.whereaboutsOf(access.node);
    if (where.point !== NO_POINT && this.isNew(this.base, stopAt(where.point, STOP.read), held))
      this.listener.touch(held, access, where);
  }

  /** Every place at which a node can run, when nothing is known of how it was reached. */
  whereaboutsOf(node: number): Whereabouts {
    return { frame: this.base, point: this.program.points.anyAt(node) };
  }

  private hasFollowed(frame: Frame, key: number, { area, bytes, step }: Held): boolean {
    return this.search.followed.has(frame.id, area, key, bytes, step.derived);
  }

  /** The base frame returns to every PERFORM, so what it has followed needs no following in another. */
  private isNew(frame: Frame, key: number, held: Held): boolean {
    if (frame !== this.base && this.hasFollowed(this.base, key, held)) return false;
    return this.search.followed.add(frame.id, held.area, key, held.bytes, held.step.derived);
  }

  private depart({ frame, held, from, point }: Departure): void {
    const { area, bytes, step } = held;
    if (!this.isNew(frame, departureAt(point, from), held)) return;
    const flow = this.program.areaFlow(area, this.search.forward);
    const start = bytes.offset;
    const end = endOf(bytes);
    const first = flow.atomAt(start);
    const last = flow.atomAt(end - 1);
    const stops = flow.stopsOf(first, last, from, point);
    this.search.findings.work += 1 + (stops.length >> 2);
    for (let index = 0; index < stops.length; index += 3) {
      const stop = stops[index] as number;
      const runStart = stops[index + 1] as number;
      const runEnd = stops[index + 2] as number;
      if (runStart > last || runEnd <= first) continue;
      if (runStart <= first && last < runEnd) {
        this.arrive(frame, held, stop, flow);
        continue;
      }
      const low = Math.max(start, flow.startOf(runStart) ?? start);
      const high = Math.min(end, flow.startOf(runEnd) ?? end);
      if (bytes.count === 1)
        this.arrive(frame, { area, bytes: span(low, high - low), step }, stop, flow);
      else
        for (const part of clip(bytes, low, high))
          this.arrive(frame, { area, bytes: part, step }, stop, flow);
    }
  }

  private arrive(frame: Frame, held: Held, stop: number, flow: AreaFlow): void {
    const kind = kindOfStop(stop);
    if (!this.isNew(kind === STOP.loose ? this.base : frame, stop, held)) return;
    this.search.findings.work += 4;
    const point = pointOf(stop);
    if (point === NO_POINT) return this.listener.boundary(held);
    const { points } = this.program;
    switch (kind) {
      case STOP.read: {
        const access = flow.accesses.get(points.nodeOf(point));
        return access && this.listener.touch(held, access, { frame, point });
      }
      case STOP.perform: {
        const performed = points.performedBy(points.nodeOf(point));
        return performed && this.perform(frame, held, point, performed);
      }
      case STOP.return:
        return this.finish(frame, held, points.rangeOf(point));
      case STOP.loose:
        return this.queue(this.base, held, FROM.at, point);
      case STOP.boundary:
        return this.listener.boundary(held, points.nodeOf(point));
      case STOP.relay:
        return this.queue(frame, held, FROM.at, point);
    }
  }

  private queue(frame: Frame, held: Held, from: From, point: Point): void {
    this.pending.push({ frame, held, from, point });
  }

  private perform(frame: Frame, held: Held, site: Point, range: Range): void {
    const { forward, frames, followed } = this.search;
    const { area, bytes, step } = held;
    const first = forward ? range.start : range.end;
    if (first === NO_POINT) return;
    const performer = { frame, point: site, step };
    const key = first * 2 + Number(step.derived);
    const known = frames.get(this.base.id, area, key, bytes);
    if (known) {
      known.performers.push(performer);
      for (const result of known.results) this.resume(known, performer, result);
      return;
    }
    const inner = { id: followed.newOwner(), entered: step, performers: [performer], results: [] };
    this.queue(frames.set(this.base.id, area, key, bytes, inner), held, FROM.inside, first);
  }

  private finish(frame: Frame, held: Held, range: Range): void {
    if (frame === this.base) return this.queue(frame, held, FROM.performers, range.start);
    frame.results.push(held);
    for (const performer of frame.performers) this.resume(frame, performer, held);
  }

  private resume({ entered }: Frame, performer: Performer, result: Held): void {
    const { findings } = this.search;
    const { frame, point } = performer;
    const key = departureAt(point, FROM.past);
    findings.work++;
    if (!entered || this.hasFollowed(this.base, key, result)) return;
    if (frame !== this.base && this.hasFollowed(frame, key, result)) return;
    const step = findings.retrace(result.step, entered, performer.step);
    if (!step) return;
    const held = { area: result.area, bytes: result.bytes, step };
    if (step.depth <= Math.max(performer.step.depth, result.step.depth))
      this.queue(frame, held, FROM.past, point);
    // A longer way waits its turn, or it would be taken for the shortest, and double with each range.
    else this.listener.later(step.depth, () => this.follow(frame, held, FROM.past, point));
  }
}
