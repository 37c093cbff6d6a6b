import { type Span, spansOf, UNBOUNDED } from "@ironmap/flow";
import { at, distinctBy, getOrCreate, type PointerBinding, type Ref } from "@ironmap/model";
import { Activation, carried } from "./activation.ts";
import { Agenda } from "./agenda.ts";
import { Calls } from "./calls.ts";
import type { LoadedEstate } from "./estate.ts";
import { BySpan, type Held } from "./pieces.ts";
import { Places } from "./places.ts";
import type { ProgramFlow } from "./program-flow.ts";
import { Findings, type Link, type Step } from "./steps.ts";

interface Partner {
  program: ProgramFlow;
  binding: PointerBinding;
}

/** Follows values in one direction: to where they go, or to where they come from. */
export class Tracer {
  readonly forward: boolean;
  readonly estate: LoadedEstate;
  readonly findings: Findings;
  readonly agenda: Agenda;
  readonly calls: Calls = new Calls(this);
  readonly places: Places = new Places(this);
  private readonly origins = new Map<string, Activation>();
  private readonly described = new Map<ProgramFlow, BySpan<number, true>>();
  /** Absent in a tracer that is itself following a pointer. */
  private partners?: Map<PointerBinding, Promise<Partner[]>> = new Map();

  constructor(forward: boolean, estate: LoadedEstate, findings: Findings) {
    this.forward = forward;
    this.estate = estate;
    this.findings = findings;
    this.agenda = new Agenda(estate, findings);
  }

  /** The run of a loaded program that no particular call began. */
  origin(ref: Ref, jobStep?: Ref): Activation | undefined {
    const program = this.estate.programs.get(ref);
    return (
      program &&
      getOrCreate(this.origins, `${ref} ${jobStep}`, () => new Activation(this, program, jobStep))
    );
  }

  /** Follows whatever an item ever holds. */
  startAt(program: ProgramFlow, item: number, parent?: Step, link?: Link): void {
    const operand = program.holders.operand(item);
    const activation = this.origin(program.ref);
    for (const bytes of spansOf(operand)) {
      const step = this.stepFor(parent, link, program, item, bytes, true);
      if (step) activation?.anywhere({ area: operand.area, bytes, step });
    }
  }

  itemStep(
    parent: Step | undefined,
    link: Link | undefined,
    program: ProgramFlow,
    to: { area: number; bytes: Span; under?: number },
    isOrigin: boolean,
  ): Step | undefined {
    const item = program.holders.best(to.area, to.bytes, to.under);
    return item === undefined
      ? undefined
      : this.stepFor(parent, link, program, item, to.bytes, isOrigin);
  }

  /** Also records the other names that the bytes have. */
  private stepFor(
    parent: Step | undefined,
    link: Link | undefined,
    program: ProgramFlow,
    item: number,
    bytes: Span,
    isOrigin: boolean,
  ): Step | undefined {
    const declared = at(program.unit.items, item);
    const ref = declared.name ? program.named.refOf(declared) : undefined;
    const step = this.findings.step(parent, link, {
      ref,
      upstream: !this.forward,
      bytes,
      program,
      item,
      isOrigin,
    });
    if (!step) return undefined;
    const described = getOrCreate(this.described, program, () => new BySpan());
    const key = item * 2 + Number(step.derived);
    if (described.get(key, bytes)) return step;
    described.set(key, bytes, true);
    for (const other of program.holders.others(declared.area, bytes, item))
      this.aliasStep(step, other, bytes);
    return step;
  }

  /** The step for another item over the bytes that `step` holds. */
  aliasStep(step: Step, item: number | undefined, bytes: Span): Step | undefined {
    const { program, isOrigin } = step;
    const declared = program?.unit.items[item ?? -1];
    if (!program || item === undefined || item === step.item || !declared?.name) return undefined;
    const known = (step.aliases ??= new Map<number, Step | undefined>());
    if (!known.has(item)) {
      const link = {
        how: "same bytes",
        carries: "same-bytes",
        file: declared.file,
        line: declared.line,
      } as const;
      known.set(
        item,
        this.findings.step(step, link, {
          ref: program.named.refOf(declared),
          upstream: !this.forward,
          bytes,
          program,
          item,
          isOrigin,
        }),
      );
    }
    return known.get(item);
  }

  /** An item whose address is taken, and those that are laid over that address, are the same bytes. */
  throughPointer(activation: Activation, held: Held, binding: PointerBinding): void {
    const { partners } = this;
    if (!partners) return;
    const { file, line } = at(activation.program.unit.nodes, binding.node);
    this.agenda.add(held.step.depth, undefined, async () => {
      const found = await getOrCreate(partners, binding, () =>
        this.followPointer(activation.program, binding),
      );
      for (const { program, binding: other } of found) {
        const target =
          program === activation.program
            ? activation
            : this.origin(program.ref, activation.jobStep);
        for (const bytes of carried(held.bytes, binding.storage, other.storage, "bytes")) {
          const link = { how: "ADDRESS OF", carries: "same-bytes", file, line } as const;
          const received = target?.receive(
            held.step,
            link,
            other.storage.area,
            bytes,
            other.storage.item,
          );
          if (received) target?.anywhere(received);
        }
      }
    });
  }

  /** A pointer is a value like any other: it is followed to where it is used, or back to where it is set. */
  private async followPointer(program: ProgramFlow, binding: PointerBinding): Promise<Partner[]> {
    const findings = new Findings({
      ...this.findings.limits,
      work: this.findings.limits.work - this.findings.work,
      depth: UNBOUNDED,
      excludes: (ref) => !/^(item|program):/.test(ref),
    });
    const tracer = new Tracer(binding.role === "address-of", this.estate, findings);
    tracer.partners = undefined;
    tracer.startAt(program, binding.pointer.item);
    await tracer.agenda.drain();
    this.findings.work += findings.work;
    this.findings.cutBy ??= findings.cutBy;
    const partners = findings.steps.flatMap(({ program: reached, item }) => {
      if (!reached || (reached === program && item === binding.pointer.item)) return [];
      const uses = reached.unit.pointers.filter(
        (it) => it.pointer.item === item && it.role !== binding.role,
      );
      return uses.map((it) => ({ program: reached, binding: it }));
    });
    return distinctBy(partners, (it) => it.binding);
  }
}
