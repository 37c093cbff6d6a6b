import {
  clip,
  endOf,
  type Extent,
  onto,
  reachOf,
  type Span,
  span,
  spansOf,
  touches,
  UNBOUNDED,
  within,
} from "@ironmap/flow";
import {
  at,
  type CallSite,
  type Carry,
  EXIT_NODE,
  type FlowRow,
  getOrCreate,
  type Operand,
  placeOf,
  type Port,
  type Ref,
} from "@ironmap/model";
import type { Access } from "./accesses.ts";
import { FROM } from "./area-flow.ts";
import { ControlWalk, type Frame, type WalkListener, type Whereabouts } from "./control-walk.ts";
import { isMisread } from "./misreading.ts";
import type { Held } from "./pieces.ts";
import { NO_POINT } from "./points.ts";
import { isPredicate, type ProgramFlow } from "./program-flow.ts";
import { type Link, linkAt, type Step } from "./steps.ts";
import type { Tracer } from "./tracer.ts";

/** The bytes of `to` that get some of `bytes` when `from` is moved there. */
export function carried(bytes: Span, from: Extent, to: Extent, carry: Carry): Span[] {
  if (bytes.count === 1 && !from.repeats && !to.repeats) {
    const start = Math.max(0, bytes.offset - from.offset);
    const end = Math.min(from.length, bytes.offset + bytes.length - from.offset);
    const low = carry === "bytes" ? start : 0;
    const high = carry === "bytes" ? Math.min(end, to.length) : to.length;
    return start < end && low < high ? [span(to.offset + low, high - low)] : [];
  }
  return carriedInTables(bytes, from, to, carry);
}

function carriedInTables(bytes: Span, from: Extent, to: Extent, carry: Carry): Span[] {
  const relative = within(bytes, from);
  if (relative.length === 0) return [];
  return carry === "bytes" ? relative.flatMap((part) => onto(part, to)) : spansOf(to);
}

export const carriesOf = (carry: Carry): Link["carries"] =>
  carry === "derived" ? "derivation" : "copy";

/** A call that waits for what its callee does with a value. */
export interface Caller {
  activation: Activation;
  site: CallSite;
  flow: FlowRow;
  where: Whereabouts;
  /** The step at which the value came into the callee by this call. */
  entered: Step;
}

/** What is done once for any bytes, wherever in a run they are. */
const ONCE = { anywhere: 0, note: 1, node: 2, boundary: 3 } as const;

/**
 * One run of a program. If a call brought the value in, results go back to that call alone. If the
 * value started here, or came from stored data, they go back to every caller.
 */
export class Activation implements WalkListener {
  readonly program: ProgramFlow;
  /** The job step whose DDs its files are bound to, where the value came in through one. */
  readonly jobStep: Ref | undefined;
  /** Absent where the value did not come in by a call. */
  readonly entered: Step | undefined;
  readonly callers: Caller[] = [];
  readonly results: { held: Held; entry?: number }[] = [];
  private readonly tracer: Tracer;
  private readonly walk: ControlWalk;
  private readonly id: number;
  private readonly callSites = new Map<Frame, Set<number>>();

  constructor(tracer: Tracer, program: ProgramFlow, jobStep?: Ref, entered?: Step) {
    this.tracer = tracer;
    this.program = program;
    this.jobStep = jobStep;
    this.entered = entered;
    this.id = tracer.followed.newOwner();
    this.walk = new ControlWalk(program, tracer, this);
  }

  private isFirst(once: number, { area, bytes, step }: Held, node = 0): boolean {
    return this.tracer.followed.add(this.id, area, node * 4 + once, bytes, step.derived);
  }

  /** Returns whether the call is new. */
  addCaller(caller: Caller): boolean {
    const { frame, point } = caller.where;
    const sites = getOrCreate(this.callSites, frame, () => new Set());
    const site = point === NO_POINT ? -1 - caller.site.node : point;
    if (sites.size === sites.add(site).size) return false;
    this.callers.push(caller);
    return true;
  }

  whereaboutsOf(node: number): Whereabouts {
    return this.walk.whereaboutsOf(node);
  }

  /** Makes the step for bytes that get the value, named after the item that best holds them. */
  receive(
    parent: Step | undefined,
    link: Link | undefined,
    area: number,
    bytes: Span,
    under?: number,
  ): Held | undefined {
    const step = this.tracer.itemStep(
      parent,
      link,
      this.program,
      { area, bytes, under },
      this.entered === undefined,
    );
    return step && { area, bytes, step };
  }

  /** Follows a value on from the node that has just made it. */
  after(held: Held, { frame, point }: Whereabouts): void {
    this.later(held.step.depth, () => {
      if (this.note(held) && point !== NO_POINT) this.walk.follow(frame, held, FROM.past, point);
    });
  }

  /** Follows a value that is there when the program starts or, backward, when it ends. */
  fromBoundary(held: Held, entries: number[]): void {
    const { program, walk } = this;
    this.later(held.step.depth, () => {
      if (!this.note(held)) return;
      if (!this.tracer.forward) {
        const { frame, point } = walk.whereaboutsOf(EXIT_NODE);
        if (point !== NO_POINT) walk.follow(frame, held, FROM.at, point);
        return;
      }
      for (const index of entries) {
        for (const point of program.points.at(at(program.unit.entries, index).node)) {
          const { isEntry, start } = program.points.rangeOf(point);
          if (isEntry && start === point) walk.follow(walk.base, held, FROM.at, point);
        }
      }
    });
  }

  /** Follows a value that the bytes may hold at any time. */
  anywhere(held: Held): void {
    const { program, tracer } = this;
    this.later(held.step.depth, () => {
      if (!this.isFirst(ONCE.anywhere, held) || !this.note(held)) return;
      const { readers } = program.areaFlow(held.area, tracer.forward);
      tracer.findings.work += readers.length;
      for (const access of readers) if (isReadBy(access, held)) this.walk.readAt(held, access);
      if (program.isResult(held.area)) this.boundary(held);
    });
  }

  /**
   * Does what does not depend on order: dead code, storage that programs share, and pointers.
   * Returns whether the control flow could take the value anywhere.
   */
  private note(held: Held): boolean {
    const { program, tracer } = this;
    const flow = program.areaFlow(held.area, tracer.forward);
    const isRead = flow.isRead(held.bytes);
    const isShared =
      program.bindings("shared", held.area).length + program.pointersTo(held.area).length > 0;
    if ((isShared || (isRead && flow.deadReaders.length > 0)) && this.isFirst(ONCE.note, held)) {
      for (const access of isRead ? flow.deadReaders : [])
        if (isReadBy(access, held)) this.touch(held, access, this.whereaboutsOf(access.node));
      this.share(held);
    }
    return isRead || flow.outlivesRun;
  }

  private share(held: Held): void {
    const { program, tracer } = this;
    for (const flow of program.bindings("shared", held.area)) {
      tracer.places.arrive(flow.from, held.bytes, held.step, linkAt(flow, flow.how, "same-bytes"));
    }
    for (const binding of program.pointersTo(held.area)) tracer.throughPointer(this, held, binding);
  }

  touch(held: Held, access: Access, where: Whereabouts): void {
    const { tracer, program } = this;
    const { node, ports, calls, uses } = access;
    this.move(held, access, where);
    if (ports.length + calls.length + uses.length === 0) return;
    const isFirst = this.isFirst(ONCE.node, held, node);
    for (const index of calls) {
      const site = at(program.unit.calls, index);
      if (isFirst || program.comesBackFrom(site))
        tracer.calls.enter(this, held, index, site, where);
    }
    // Nothing else comes back to this place, so it does not matter how the node was reached.
    if (!isFirst) return;
    for (const index of ports) {
      const port = at(program.unit.ports, index);
      if (touches(held.bytes, port.operand)) this.crossPort(held, index, port);
    }
    const { verb, file, line } = at(program.unit.nodes, node);
    for (const { kind, operand, detail } of uses) {
      if (!touches(held.bytes, operand)) continue;
      const step = this.readAs(held, operand);
      tracer.findings.use({ step, kind, in: program.ref, detail: detail || verb, file, line });
    }
  }

  private move(held: Held, { node, moves }: Access, where: Whereabouts): void {
    const { forward } = this.tracer;
    for (const move of moves) {
      const { from, to, carry } = move;
      const source = forward ? from : to;
      const target = forward ? to : from;
      for (const bytes of carried(held.bytes, source, target, carry)) {
        const statement = at(this.program.unit.nodes, node);
        const link = linkAt(
          statement,
          statement.verb,
          this.carries(held, source, carry),
          undefined,
          move,
        );
        const made = this.receive(this.readAs(held, source), link, target.area, bytes, target.item);
        if (made) this.after(made, where);
      }
    }
  }

  private carries(held: Held, operand: Operand, carry: Carry): Link["carries"] {
    return isMisread(this.program, held, operand, carry) ? "derivation" : carriesOf(carry);
  }

  /** The step for the item through which a statement gets at the value, which may be another name for its bytes. */
  readAs(held: Held, operand: Operand): Step {
    const { holders } = this.program;
    if (operand.item === held.step.item && holders.isField(operand.item)) return held.step;
    const bytes = clip(held.bytes, operand.offset, reachOf(operand))[0] ?? held.bytes;
    const item = holders.best(held.area, bytes, operand.item);
    return this.tracer.aliasStep(held.step, item, bytes) ?? held.step;
  }

  private crossPort(held: Held, index: number, port: Port): void {
    const { tracer, program, jobStep } = this;
    const statement = at(program.unit.nodes, port.node);
    const flows = program.bindings("port", index);
    for (const flow of flows) {
      if (!isPredicate(flow)) continue;
      tracer.findings.use({
        step: this.readAs(held, port.operand),
        kind: "predicate",
        in: program.ref,
        detail: flow.how,
        other: flow.from,
        file: flow.file,
        line: flow.line,
      });
    }
    if (port.direction !== (tracer.forward ? "out" : "in")) return;
    if (flows.length === 0 && port.unbound)
      tracer.findings.gap({ ref: program.ref, reason: port.unbound, ...placeOf(statement) });
    for (const flow of flows) {
      if (flow.role !== "port" || (jobStep && flow.via && flow.via !== jobStep)) continue;
      const carry = flow.detail === "derived" ? "derived" : port.carry;
      const link = linkAt(
        statement,
        statement.verb,
        this.carries(held, port.operand, carry),
        flow.via,
      );
      const [inProgram, inPlace] = portExtents(port, flow);
      for (const bytes of carried(held.bytes, inProgram, inPlace, carry)) {
        tracer.places.arrive(
          tracer.forward ? flow.to : flow.from,
          bytes,
          this.readAs(held, port.operand),
          link,
        );
      }
    }
  }

  /** A value comes in through a port. Backward, it is the value that goes out through it. */
  throughPort(parent: Step, bytes: Span, flow: FlowRow): void {
    const port = at(this.program.unit.ports, flow.index ?? 0);
    const statement = at(this.program.unit.nodes, port.node);
    const carry = flow.detail === "derived" ? "derived" : port.carry;
    const link = linkAt(statement, statement.verb, carriesOf(carry), flow.via);
    const [inProgram, inPlace] = portExtents(port, flow);
    for (const part of carried(bytes, inPlace, inProgram, carry)) {
      const held = this.receive(parent, link, port.operand.area, part, port.operand.item);
      if (held) this.after(held, this.whereaboutsOf(port.node));
    }
  }

  later(depth: number, work: () => void): void {
    this.tracer.agenda.add(depth, undefined, work);
  }

  boundary(held: Held, entry?: number): void {
    if (this.isFirst(ONCE.boundary, held, entry)) this.tracer.calls.leave(this, held, entry);
  }
}

function isReadBy({ reads }: Access, { bytes }: Held): boolean {
  for (let index = 0; index < reads.length; index += 2) {
    if (bytes.offset < (reads[index + 1] as number) && (reads[index] as number) < endOf(bytes))
      return true;
  }
  return false;
}

export const WHOLE_PLACE = { offset: 0, length: UNBOUNDED };

/** The bytes of a port and of its stored place that face each other. */
function portExtents(
  { operand, direction }: Port,
  { window }: FlowRow,
): [inProgram: Extent, inPlace: Extent] {
  if (!window) return [operand, WHOLE_PLACE];
  const offset = direction === "in" ? window.toOffset : window.fromOffset;
  return [
    {
      ...operand,
      offset: operand.offset + offset,
      length: Math.max(0, Math.min(window.length, operand.length - offset)),
    },
    WHOLE_PLACE,
  ];
}
