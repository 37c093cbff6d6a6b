import { overlap, touches } from "@ironmap/flow";
import {
  at,
  type CallSite,
  distinct,
  type FlowRow,
  getOrCreate,
  type Operand,
  placeOf,
  type StoredEntity,
} from "@ironmap/model";
import { reachOfArgument } from "./accesses.ts";
import { Activation, type Caller, carried, WHOLE_PLACE } from "./activation.ts";
import type { Whereabouts } from "./control-walk.ts";
import { BySpan, type Held } from "./pieces.ts";
import type { ProgramFlow } from "./program-flow.ts";
import { type Link, linkAt, type Step } from "./steps.ts";
import type { Tracer } from "./tracer.ts";

/** An argument and the parameter that it becomes, or the two ends of RETURNING. */
interface Pairing {
  inCaller: Operand;
  inCallee: Pick<Operand, "area" | "offset" | "length"> & { item?: number };
  goesIn: boolean;
  comesBack: boolean;
  /** The other arguments that are passed by reference, and have some of its bytes. */
  overlaps?: Pairing[];
}

/** A callee sees past the field that it is given only if it declares a longer record. */
function seenBy(callee: ProgramFlow, parameter: number, named: Operand, reach = named): Operand {
  const length = reach === named ? 0 : Math.min(reach.length, callee.recordLengthOf(parameter));
  return length > named.length ? { ...reach, length } : named;
}

function pairingsOf(
  { activation, site, flow }: Omit<Caller, "entered">,
  callee: ProgramFlow,
): Pairing[] {
  const returns = activation.program.comesBackFrom(site);
  const entry = callee.entryFor(flow);
  const areas = callee.parametersFor(site, entry);
  const pairings = site.arguments.flatMap((argument, position): Pairing[] => {
    const { operand, byReference } = argument;
    const area = areas[position] ?? -1;
    return operand && area >= 0
      ? [
          {
            inCaller: seenBy(
              callee,
              area,
              operand,
              reachOfArgument(activation.program.unit, argument),
            ),
            inCallee: { ...WHOLE_PLACE, area },
            goesIn: true,
            comesBack: byReference && returns,
          },
        ]
      : [];
  });
  const shared = pairings.filter((it) => it.comesBack);
  for (const one of shared)
    one.overlaps = shared.filter((it) => it !== one && overlap(it.inCaller, one.inCaller));
  const result = at(callee.unit.entries, entry).returning;
  return result && site.returning
    ? [...pairings, { inCaller: site.returning, inCallee: result, goesIn: false, comesBack: true }]
    : pairings;
}

function whyNotFollowed(callee: StoredEntity | undefined): string {
  if (callee?.properties.system) return "which is a system routine, whose effect is not known";
  if (!callee?.missing) return "which cannot be followed";
  return callee.kind === "stored-procedure"
    ? "whose definition was not collected; any program of that name is taken for it"
    : "which was not collected";
}

const linkOf = (flow: FlowRow): Link => linkAt(flow, flow.how, "copy");

/** Carries values into called programs, and back to the calls that they belong to. */
export class Calls {
  private readonly tracer: Tracer;
  private readonly activations = new BySpan<Activation>();
  /** A number for each way of starting a program: at which entries, and under which job step. */
  private readonly launches = new Map<string, number>();
  /** The runs that no one waits for. */
  private readonly transfers = new Map<ProgramFlow, Activation>();
  private readonly pairings = new Map<FlowRow, Pairing[]>();

  constructor(tracer: Tracer) {
    this.tracer = tracer;
  }

  private pairingsOf(call: Omit<Caller, "entered">, callee: ProgramFlow): Pairing[] {
    return getOrCreate(this.pairings, call.flow, () => pairingsOf(call, callee));
  }

  enter(caller: Activation, held: Held, index: number, site: CallSite, where: Whereabouts): void {
    const { forward, findings, agenda, estate } = this.tracer;
    const returns = caller.program.comesBackFrom(site);
    const passed = forward
      ? site.arguments
      : site.arguments.filter((it) => it.byReference && returns);
    const isHeld = (it: Operand | undefined): boolean =>
      it?.area === held.area && touches(held.bytes, it);
    const isNamed = passed.some((it) => isHeld(it.operand)) || (!forward && isHeld(site.returning));
    if (!isNamed && !passed.some((it) => isHeld(reachOfArgument(caller.program.unit, it)))) return;

    for (const flow of caller.program.bindings("call", index)) {
      if (flow.role === "unknown-call") {
        const reason = `The value is passed to ${site.label} by ${flow.how}, and not every target of that is known.`;
        if (isNamed) findings.gap({ ref: caller.program.ref, reason, ...placeOf(flow) });
        continue;
      }
      agenda.add(held.step.depth, flow.to, () => {
        const callee = estate.programs.get(flow.to);
        const entity = estate.entities.get(flow.to);
        if (callee && callee.unit.entries.length > 0)
          return this.enterProgram(callee, { activation: caller, site, flow, where }, held);
        if (!isNamed || (entity?.kind === "stored-procedure" && !entity.missing)) return;
        findings.gap({
          ref: flow.to,
          reason: `The value is passed to ${entity?.name}, ${whyNotFollowed(entity)}.`,
          ...placeOf(flow),
        });
      });
    }
  }

  private enterProgram(
    callee: ProgramFlow,
    call: Omit<Caller, "entered">,
    held: Held,
    pairings = this.pairingsOf(call, callee),
  ): void {
    const { tracer } = this;
    for (const { inCaller, inCallee, goesIn, comesBack } of pairings) {
      if (!(tracer.forward ? goesIn : comesBack) || inCaller.area !== held.area) continue;
      for (const bytes of carried(held.bytes, inCaller, inCallee, "bytes")) {
        const { area, item: under } = inCallee;
        const step = tracer.itemStep(
          call.activation.readAs(held, inCaller),
          linkOf(call.flow),
          callee,
          { area, bytes, under },
          false,
        );
        if (!step) continue;
        const entries = [callee.entryFor(call.flow)];
        if (call.activation.program.comesBackFrom(call.site)) {
          this.join(callee, entries, { area, bytes, step }, [{ ...call, entered: step }]);
        } else {
          // No one waits for a result, so one run serves every value.
          const run = () => new Activation(tracer, callee, undefined, step);
          getOrCreate(this.transfers, callee, run).fromBoundary({ area, bytes, step }, entries);
        }
      }
    }
  }

  /** Runs the callee once for each value, however many calls bring it. */
  private join(callee: ProgramFlow, entries: number[], held: Held, callers: Caller[]): void {
    const jobStep = callers[0]?.activation.jobStep;
    const { area, bytes, step } = held;
    const key = `${callee.ref} ${entries.join()} ${jobStep}`;
    const launch = getOrCreate(this.launches, key, () => this.launches.size + 1);
    const derived = Number(step.derived);
    let activation = this.activations.get(launch, area, derived, bytes);
    if (!activation) {
      activation = new Activation(this.tracer, callee, jobStep, step);
      this.activations.set(launch, area, derived, bytes, activation).fromBoundary(held, entries);
    }
    for (const caller of callers) {
      if (!activation.addCaller(caller)) continue;
      for (const result of activation.results)
        this.giveBack(activation, caller, result.held, result.entry);
    }
  }

  /** A value is there when a program ends or, backward, when it starts at the node `entry`. */
  leave(callee: Activation, held: Held, entry: number | undefined): void {
    const { program, entered } = callee;
    const isResult = program.isResult(held.area);
    if (entered) {
      // What the caller passed, and the callee left alone, the caller still has.
      if (isResult && held.step === entered) return;
      callee.results.push({ held, entry });
      for (const caller of callee.callers) this.giveBack(callee, caller, held, entry);
      return;
    }
    if (program.isKept(held.area)) callee.fromBoundary(held, [...program.unit.entries.keys()]);
    for (const flow of isResult ? program.callers : []) {
      this.tracer.agenda.add(held.step.depth, flow.from, () => {
        const activation = this.tracer.origin(flow.from, callee.jobStep);
        const site = activation?.program.unit.calls[flow.index ?? 0];
        if (activation && site)
          this.deliver(
            program,
            { activation, site, flow, where: activation.whereaboutsOf(site.node) },
            held,
            entry,
          );
      });
    }
  }

  private giveBack(
    callee: Activation,
    caller: Caller,
    held: Held,
    entry: number | undefined,
  ): void {
    const { program } = callee;
    const isKept = program.isKept(held.area) && caller.flow.how === "CALL";
    this.tracer.findings.work++;
    const step = this.tracer.findings.retrace(held.step, callee.entered as Step, caller.entered);
    if (!step) return;
    this.deliver(program, caller, { area: held.area, bytes: held.bytes, step }, entry);
    if (isKept)
      this.keepForNextCall(program, caller.activation, {
        area: held.area,
        bytes: held.bytes,
        step,
      });
  }

  /** Static storage still holds the value at the same caller's next call, but no other program's run sees it. */
  private keepForNextCall(callee: ProgramFlow, activation: Activation, held: Held): void {
    const flows = callee.callers.filter(
      (it) => it.from === activation.program.ref && it.how === "CALL",
    );
    const callers = flows.map((flow): Caller => {
      const site = at(activation.program.unit.calls, flow.index ?? 0);
      return {
        activation,
        site,
        flow,
        where: activation.whereaboutsOf(site.node),
        entered: held.step,
      };
    });
    this.join(callee, distinct(flows.map((it) => callee.entryFor(it))), held, callers);
  }

  private deliver(
    callee: ProgramFlow,
    call: Omit<Caller, "entered">,
    held: Held,
    entry: number | undefined,
  ): void {
    const { activation, flow, where } = call;
    if (entry !== undefined && at(callee.unit.entries, callee.entryFor(flow)).node !== entry)
      return;
    for (const pairing of this.pairingsOf(call, callee)) {
      const { inCaller, inCallee, goesIn, comesBack, overlaps } = pairing;
      if (!(this.tracer.forward ? comesBack : goesIn) || inCallee.area !== held.area) continue;
      for (const bytes of carried(held.bytes, inCallee, inCaller, "bytes")) {
        const received = activation.receive(
          held.step,
          linkOf(flow),
          inCaller.area,
          bytes,
          inCaller.item,
        );
        if (!received) continue;
        activation.after(received, where);
        // The callee also sees these bytes under the parameters that lie over them.
        if (overlaps?.length)
          activation.later(received.step.depth, () =>
            this.enterProgram(callee, call, received, overlaps),
          );
      }
    }
  }
}
