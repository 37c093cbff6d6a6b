import { type Span, spansOf, UNBOUNDED } from "@ironmap/flow";
import { at, distinctBy, getOrCreate, type PointerBinding, type Ref } from "@ironmap/model";
import { Activation, carried } from "./activation.ts";
import { Agenda } from "./agenda.ts";
import { Calls } from "./calls.ts";
import type { LoadedEstate } from "./estate.ts";
import type { Frame, Search } from "./control-walk.ts";
import { BySpan, Followed, type Held } from "./pieces.ts";
import { Places } from "./places.ts";
import type { ProgramFlow } from "./program-flow.ts";
import { Findings, type Link, linkAt, type Step } from "./steps.ts";

interface Partner {
  program: ProgramFlow;
  binding: PointerBinding;
}

/** Follows values in one direction: to where they go, or to where they come from. */
export class Tracer implements Search {
  readonly forward: boolean;
  readonly estate: LoadedEstate;
  readonly findings: Findings;
  readonly agenda: Agenda;
  readonly followed = new Followed();
  readonly frames = new BySpan<Frame>();
  readonly calls: Calls = new Calls(this);
  readonly places: Places = new Places(this);
  private readonly origins = new Map<string, Activation>();
  private readonly described = new BySpan<true>();
  private readonly programIds = new Map<ProgramFlow, number>();
  /** Absent in a tracer that is itself following a pointer. */
  private partners?: Map<PointerBinding, Promise<Partner[]>> = new Map();

  constructor(forward: boolean, estate: LoadedEstate, findings: Findings) {
    this.forward = forward;
    this.estate = estate;
    this.findings = findings;
    this.agenda = new Agenda(estate, findings);
  }

  /** Follows all that it has been given. It takes no more after that. */
  async run(): Promise<void> {
    await this.agenda.drain();
    for (const table of [this.followed, this.frames, this.described]) table.clear();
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
    const step = this.findings.step(parent, link, {
      ref: program.named.refAt(item),
      upstream: !this.forward,
      bytes,
      program,
      item,
      isOrigin,
    });
    if (!step) return undefined;
    const others = program.holders.others(bytes, item);
    if (others.length === 0) return step;
    const programId = getOrCreate(this.programIds, program, () => this.programIds.size + 1);
    const derived = Number(step.derived);
    if (this.described.get(programId, item, derived, bytes)) return step;
    this.described.set(programId, item, derived, bytes, true);
    for (const other of others) this.aliasStep(step, other, bytes);
    return step;
  }

  /** The step for another item over the bytes that `step` holds. */
  aliasStep(step: Step, item: number | undefined, bytes: Span): Step | undefined {
    const { program, isOrigin } = step;
    if (!program || item === undefined || item === step.item) return undefined;
    const known = step.aliases?.get(item);
    const ref = program.named.refAt(item);
    if (known || ref === undefined) return known;
    const link = linkAt(at(program.unit.items, item), "same bytes", "same-bytes");
    const holder = { ref, upstream: !this.forward, bytes, program, item, isOrigin };
    const alias = this.findings.step(step, link, holder);
    if (alias) (step.aliases ??= new Map<number, Step>()).set(item, alias);
    return alias;
  }

  /** An item whose address is taken, and those that are laid over that address, are the same bytes. */
  throughPointer(activation: Activation, held: Held, binding: PointerBinding): void {
    const { partners } = this;
    if (!partners) return;
    const link = linkAt(
      at(activation.program.unit.nodes, binding.node),
      "ADDRESS OF",
      "same-bytes",
    );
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
      excludes: (ref) => !/^(item|program|queue|container):/.test(ref),
    });
    const tracer = new Tracer(binding.role === "address-of", this.estate, findings);
    tracer.partners = undefined;
    tracer.startAt(program, binding.pointer.item);
    await tracer.run();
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
