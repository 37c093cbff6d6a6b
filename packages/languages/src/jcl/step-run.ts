import {
  type ByteWindow,
  type FlowFact,
  makeRef,
  type Place,
  placeOf,
  type Ref,
  type StepFact,
} from "@ironmap/model";
import { type AnalysisContext, type FactSink, type SourceText, textOf } from "../language.ts";
import { sublist, unquote } from "../statements/operands.ts";
import type { JobDatasets } from "./datasets.ts";
import type { Step } from "./job.ts";

/** One step, as the code that knows its program sees it. */
export class StepRun {
  readonly ref: Ref;
  readonly step: Step;
  readonly out: FactSink;
  readonly fact: StepFact;
  /** The DDs whose text has been read as control statements. */
  readonly readDds = new Set<string>();
  private readonly datasets: JobDatasets;
  private readonly context: AnalysisContext;

  constructor(
    ref: Ref,
    step: Step,
    job: { datasets: JobDatasets; context: AnalysisContext; out: FactSink },
  ) {
    this.ref = ref;
    this.step = step;
    ({ out: this.out, datasets: this.datasets, context: this.context } = job);
    this.fact = {
      fact: "step",
      step: ref,
      programs: [],
      libraries: [],
      dds: [],
      hasOtherDds: false,
      utility: false,
      ...placeOf(step),
    };
  }

  /** What the program receives: PARM without its quotes or parentheses, or the text of PARMDD. */
  get parm(): string {
    const dd = this.step.parameters.get("PARMDD");
    if (dd)
      return this.cards(dd.toUpperCase())
        .flatMap((it) => it.text.split("\n"))
        .map((it) => it.slice(0, 72).trimEnd())
        .join("");
    return sublist(this.step.parameters.get("PARM")).map(unquote).join(",");
  }

  datasetsOf(ddName: string | undefined): Ref[] {
    return this.fact.dds.find((dd) => dd.name === ddName)?.datasets.map((it) => it.ref) ?? [];
  }

  /** The text of a DD: in the job's stream, or in a collected member. `optional` ones may be object code. */
  cards(ddName: string, { optional = false } = {}): SourceText[] {
    const dd = this.step.dds.find((it) => it.name === ddName);
    this.readDds.add(ddName);
    return (dd ? this.datasets.allocationsOf(dd, this.step) : []).flatMap((allocation) => {
      const dataset = dd && this.datasets.nameOf(allocation, dd, this.step);
      if (!dataset) return allocation.data ?? [];
      const { name, member: memberName } = dataset;
      const member = this.context.include({
        namespace: "cards",
        name: memberName ?? name,
        from: allocation.file,
        libraries: [name],
      });
      if (!member && optional) return [];
      if (!member) this.fact.missingCards ??= memberName ?? name;
      if (member || memberName) {
        const target = makeRef("copybook", member?.qualifiedName ?? memberName ?? "");
        this.out.relation(this.ref, "includes", target, allocation, {
          how: `${ddName} cards`,
          toMember: member?.id,
        });
      } else {
        this.out.warning(
          allocation,
          "missing-cards",
          `The control statements in ${name} were not collected.`,
        );
      }
      return member ? textOf(member) : [];
    });
  }

  runs(program: string, how: string, place: Place = this.step): void {
    this.fact.programs.push(program);
    this.out.relation(this.ref, "runs", makeRef("program", program), place, { how });
  }

  /** Notes what connects the step to Db2, and the plan that it opens. */
  connects(through: "DSN" | "DSNMTV01", plan?: string): void {
    this.fact.db2 ??= { through, plans: [] };
    if (plan) this.fact.db2.plans.push(plan);
  }

  uses(target: Ref, how: string, place: Place): void {
    this.out.relation(this.ref, "uses", target, place, { how });
  }

  access(targets: Ref[], access: string, how: string, place: Place): void {
    for (const target of targets)
      this.out.relation(this.ref, "accesses", target, place, { access, how });
  }

  /** Records that the step reads `sources` and writes them, whole or in parts, to `targets`. */
  copy(
    sources: Ref[],
    targets: Ref[],
    how: string,
    place: Place,
    parts: FlowPart[] = [{ carry: "bytes" }],
  ): void {
    this.access(sources, "R", how, place);
    this.access(targets, "C", how, place);
    for (const from of sources)
      for (const to of targets) for (const part of parts) this.flow(from, to, how, place, part);
  }

  flow(from: Ref, to: Ref, how: string, place: Place, part: FlowPart): void {
    this.out.add({ fact: "flow", from, to, how, via: this.ref, ...placeOf(place), ...part });
  }
}

export interface FlowPart extends Partial<Place> {
  carry: FlowFact["carry"];
  window?: ByteWindow;
  countsRdw?: boolean;
  how?: string;
}
