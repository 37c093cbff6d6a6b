import { makeRef, placeOf, qualifiedNameOf, type Ref, type StepDd } from "@ironmap/model";
import type { AnalysisContext, FactSink } from "../language.ts";
import { dispositionOf, JobDatasets, mentionDataset, recordFormatOf } from "./datasets.ts";
import { type Dd, expandedText, type Job, type Step } from "./job.ts";
import { StepRun } from "./step-run.ts";
import {
  readInStreamDefinitions,
  runStandardProcedure,
  startProgram,
} from "./utilities/programs.ts";

/** A number before a name that repeats keeps its ref apart from the first one's. */
export class Names {
  private readonly counts = new Map<string, number>();

  unique(parent: string, name: string): string {
    const count = (this.counts.get(`${parent}.${name}`) ?? 0) + 1;
    this.counts.set(`${parent}.${name}`, count);
    return [parent, ...(count > 1 ? [count] : []), name].join(".");
  }
}

/** Tells what one expanded job holds, runs and reads. */
export class JobFacts {
  private readonly names = new Names();
  readonly datasets: JobDatasets;
  readonly context: AnalysisContext;
  readonly out: FactSink;
  private readonly job: Job;
  private readonly name: string;
  private jobDds: StepDd[] = [];

  constructor(expanded: Job, name: string, context: AnalysisContext, out: FactSink) {
    this.job = expanded;
    this.name = name;
    this.context = context;
    this.out = out;
    this.datasets = new JobDatasets(expanded, name, out);
  }

  report(): void {
    const { job: expanded, out } = this;
    const properties = {
      jobName: expanded.cardName || undefined,
      class: expanded.parameters.get("CLASS"),
      owner: expanded.parameters.get("USER"),
    };
    const ref = out.entity("job", this.name, expanded, { type: "JCL", properties });
    out.expansions.push({ name: this.name, text: expandedText(expanded) });
    for (const { name, member, ...place } of expanded.includes) {
      out.relation(ref, "includes", makeRef("copybook", member?.qualifiedName ?? name), place, {
        how: "INCLUDE",
        toMember: member?.id,
      });
    }
    this.jobDds = expanded.dds.map((dd) => this.dd(dd, undefined, this.name, ref));
    this.steps(expanded.steps, this.name, ref);
  }

  private steps(steps: Step[], parentName: string, parent: Ref): void {
    const { out } = this;
    steps.forEach((step, index) => {
      const name = this.names.unique(parentName, step.name || `#${index + 1}`);
      const { procedure: called, parameters, conditions } = step;
      const written = parameters.get("PGM")?.toUpperCase();
      const program = written?.startsWith("*.")
        ? this.datasets.referredTo(written, step, step)?.member
        : written;
      const ref = out.entity("step", name, step, {
        parent,
        type: called ? `PROC=${called.name}` : `PGM=${program ?? written}`,
        properties: {
          position: index + 1,
          parm: parameters.get("PARM"),
          cond: parameters.get("COND"),
          time: parameters.get("TIME"),
          condition: conditions.join(" AND ") || undefined,
        },
      });
      const run = new StepRun(ref, step, this);
      run.fact.dds = step.dds.map((dd) => this.dd(dd, step, name, ref));
      this.describeSurroundings(run);
      if (called) this.procedure(run, called);
      if (program) startProgram(run, program, "PGM");
      readInStreamDefinitions(run);
      if (run.fact.programs.length + run.fact.dds.length > 0) out.add(run.fact);
      this.steps(step.steps, name, ref);
    });
  }

  /** What the step takes from its job where it says nothing itself. */
  private describeSurroundings({ fact, step }: StepRun): void {
    const library =
      fact.dds.find((it) => it.name === "STEPLIB") ??
      this.jobDds.find((it) => it.name === "JOBLIB");
    fact.libraries = library?.datasets.map((it) => qualifiedNameOf(it.ref)) ?? [];
    fact.hasOtherDds = step.procedure !== undefined || this.job.includes.some((it) => !it.member);
    const timed = [step, this.job].find((it) => it.parameters.get("TIME"));
    fact.time = timed && { value: timed.parameters.get("TIME") ?? "", ...placeOf(timed) };
  }

  private procedure(
    run: StepRun,
    { name, member, isInStream }: NonNullable<Step["procedure"]>,
  ): void {
    const { out } = this;
    const qualified = isInStream ? `${this.name}.${name}` : (member?.qualifiedName ?? name);
    if (isInStream)
      out.entity("proc", qualified, run.step.steps[0] ?? run.step, {
        parent: makeRef("job", this.name),
        type: "in-stream",
      });
    else if (!member && runStandardProcedure(run, name))
      out.entity("proc", name, run.step, { mention: true, properties: { system: true } });
    out.relation(run.ref, "runs", makeRef("proc", qualified), run.step, {
      how: "PROC",
      toMember: member?.id,
    });
  }

  private dd(dd: Dd, step: Step | undefined, parentName: string, parent: Ref): StepDd {
    const { out } = this;
    const allocations = this.datasets.allocationsOf(dd, step);
    const [first] = allocations;
    const named = allocations.flatMap((allocation) => {
      const dataset = this.datasets.nameOf(allocation, dd, step);
      return dataset ? [{ allocation, ...dataset }] : [];
    });
    const type = first?.data
      ? "in-stream"
      : first?.keywords.has("SYSOUT")
        ? "SYSOUT"
        : named.length > 0 && first
          ? dispositionOf(first)
          : "DUMMY";
    const properties = {
      ...(first && recordFormatOf(first)),
      member: named[0]?.member,
      generation: named[0]?.generation,
      outlim: first?.keywords.get("OUTLIM"),
      disp: first?.keywords.get("DISP"),
    };
    const ref = out.entity("dd", this.names.unique(parentName, dd.name), first ?? dd, {
      parent,
      type,
      properties,
    });
    const datasets = named.map(({ allocation, name }) => {
      const details = {
        ...recordFormatOf(allocation),
        temporary: name.includes("&&") || undefined,
      };
      const dataset = mentionDataset(name, allocation, out, details);
      out.relation(ref, "uses", dataset, allocation, { how: "DSN" });
      return { ref: dataset, disposition: dispositionOf(allocation) };
    });
    return { ref, name: dd.name, datasets, ...placeOf(first ?? dd) };
  }
}
