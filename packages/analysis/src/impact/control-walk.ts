import { clip, endOf, type Span } from "@ironmap/flow";
import type { Access } from "./accesses.ts";
import { type AreaFlow, FROM, type From, type Stop } from "./area-flow.ts";
import { STOP } from "./band.ts";
import { BySpan, Followed, type Held } from "./pieces.ts";
import type { Point, Range } from "./points.ts";
import type { ProgramFlow } from "./program-flow.ts";
import type { Findings, Step } from "./steps.ts";

/**
 * The run of one performed range with one value. What it makes of that value goes back only to the
 * PERFORMs that brought it in. In a walk's base frame, nothing is known of who performed.
 */
export class Frame {
  readonly entered: Step | undefined;
  readonly performers: Performer[] = [];
  readonly results: Held[] = [];
  readonly followed = new Followed();

  constructor(entered?: Step) {
    this.entered = entered;
  }
}

interface Performer {
  frame: Frame;
  point: Point;
  step: Step;
}

/** Where a value is: at a point in a frame, or at none, in dead code. */
export interface Whereabouts {
  frame: Frame;
  point: Point | undefined;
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

/** Stops and departures are numbered apart, within this many for each point. */
const SLOTS = 16;
const DEPARTURES = 8;

/** Takes values through one run of a program, from stop to stop, and matches each PERFORM with its return. */
export class ControlWalk {
  readonly base = new Frame();
  private readonly frames = new BySpan<number, Frame>();
  private readonly program: ProgramFlow;
  private readonly areas: number;
  private readonly forward: boolean;
  private readonly findings: Findings;
  private readonly listener: WalkListener;
  private readonly pending: Departure[] = [];

  constructor(program: ProgramFlow, forward: boolean, findings: Findings, listener: WalkListener) {
    this.program = program;
    this.areas = program.unit.areas.length;
    this.forward = forward;
    this.findings = findings;
    this.listener = listener;
  }

  follow(frame: Frame, held: Held, from: From, point: Point): void {
    this.queue(frame, held, from, point);
    for (let next; !this.findings.isSpent() && (next = this.pending.pop());) this.depart(next);
  }

  /** Takes a value straight to a node that reads it, whoever performed that. */
  readAt(held: Held, access: Access): void {
    const where = this.whereaboutsOf(access.node);
    if (where.point && this.isNew(this.base, this.keyOf(held.area, where.point, STOP.read), held))
      this.listener.touch(held, access, where);
  }

  /** Every place at which a node can run, when nothing is known of how it was reached. */
  whereaboutsOf(node: number): Whereabouts {
    const { points } = this.program;
    return { frame: this.base, point: points.bundle(points.at(node)) };
  }

  private keyOf(area: number, point: Point | undefined, slot: number): number {
    return ((point?.id ?? 0) * this.areas + area) * SLOTS + slot;
  }

  /** The base frame returns to every PERFORM, so what it has followed needs no following in another. */
  private isKnown(frame: Frame, key: number, bytes: Span, derived: boolean): boolean {
    return (
      this.base.followed.has(key, bytes, derived) ||
      (frame !== this.base && frame.followed.has(key, bytes, derived))
    );
  }

  private isNew(frame: Frame, key: number, { bytes, step: { derived } }: Held): boolean {
    if (frame !== this.base && this.base.followed.has(key, bytes, derived)) return false;
    return frame.followed.add(key, bytes, derived);
  }

  private depart({ frame, held, from, point }: Departure): void {
    const { area, bytes, step } = held;
    if (!this.isNew(frame, this.keyOf(area, point, DEPARTURES + from), held)) return;
    const flow = this.program.areaFlow(area, this.forward);
    const stops = flow.stopsOf(bytes, from, point);
    const [start, end] = [bytes.offset, endOf(bytes)];
    this.findings.work += 1 + stops.length;
    for (const stop of stops) {
      const { bounds } = stop;
      for (let index = 0; index < bounds.length; index += 2) {
        const low = bounds[index] ?? 0;
        const high = bounds[index + 1] ?? 0;
        if (low >= end) break;
        if (high <= start) continue;
        if (low <= start && end <= high) this.arrive(frame, held, stop, flow);
        else
          for (const part of clip(bytes, low, high))
            this.arrive(frame, { area, bytes: part, step }, stop, flow);
      }
    }
  }

  private arrive(frame: Frame, held: Held, { kind, point }: Stop, flow: AreaFlow): void {
    const owner = kind === STOP.loose ? this.base : frame;
    if (!this.isNew(owner, this.keyOf(held.area, point, kind), held)) return;
    this.findings.work += 4;
    if (!point) return this.listener.boundary(held);
    switch (kind) {
      case STOP.read: {
        const access = flow.accesses.get(point.node);
        return access && this.listener.touch(held, access, { frame, point });
      }
      case STOP.perform:
        return point.performed && this.perform(frame, held, point, point.performed);
      case STOP.return:
        return this.finish(frame, held, point.range);
      case STOP.loose:
        return this.queue(this.base, held, FROM.at, point);
      case STOP.boundary:
        return this.listener.boundary(held, point.node);
      case STOP.relay:
        return this.queue(frame, held, FROM.at, point);
    }
  }

  private queue(frame: Frame, held: Held, from: From, point: Point): void {
    this.pending.push({ frame, held, from, point });
  }

  private perform(frame: Frame, held: Held, site: Point, range: Range): void {
    const { area, bytes, step } = held;
    const first = this.forward ? range.start : range.end;
    if (!first) return;
    const key = this.keyOf(area, first, Number(step.derived));
    let inner = this.frames.get(key, bytes);
    if (!inner) {
      inner = this.frames.set(key, bytes, new Frame(step));
      this.queue(inner, held, FROM.inside, first);
    }
    const performer = { frame, point: site, step };
    inner.performers.push(performer);
    for (const result of inner.results) this.resume(inner, performer, result);
  }

  private finish(frame: Frame, held: Held, range: Range): void {
    if (frame === this.base) return this.queue(frame, held, FROM.performers, range.start);
    frame.results.push(held);
    for (const performer of frame.performers) this.resume(frame, performer, held);
  }

  private resume({ entered }: Frame, performer: Performer, result: Held): void {
    const { frame, point } = performer;
    const { area, bytes } = result;
    const key = this.keyOf(area, point, DEPARTURES + FROM.past);
    this.findings.work++;
    if (!entered || this.isKnown(frame, key, bytes, result.step.derived)) return;
    const step = this.findings.retrace(result.step, entered, performer.step);
    if (!step) return;
    const held = { area, bytes, step };
    if (step.depth <= Math.max(performer.step.depth, result.step.depth))
      this.queue(frame, held, FROM.past, point);
    // A longer way waits its turn, or it would be taken for the shortest, and double with each range.
    else this.listener.later(step.depth, () => this.follow(frame, held, FROM.past, point));
  }
}
