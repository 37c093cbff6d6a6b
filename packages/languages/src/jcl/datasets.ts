import { groupBy, type Place, type Properties, type Ref } from "@ironmap/model";
import type { FactSink } from "../language.ts";
import { LIMITS } from "../limits.ts";
import { firstName, firstNumber, sublist, unquote } from "../statements/operands.ts";
import { type Allocation, allSteps, type Dd, type Job, type Step } from "./job.ts";

export interface DatasetName {
  name: string;
  member?: string;
  generation?: string;
}

/** Splits off a member or a generation: every generation of a group is one data set to us. */
export function parseDatasetName(written: string): DatasetName {
  const [, base = "", inner] =
    /^([^(]*)(?:\((.*)\))?/.exec(unquote(written).toUpperCase().trim()) ?? [];
  const name = base.replace(/\.G\d{4}V\d\d$/, "").replaceAll("..", ".");
  return /^([+-]?\d+|[&%].*GEN.*)$/.test(inner ?? "")
    ? { name, generation: inner }
    : { name, member: inner };
}

export function mentionDataset(
  written: string,
  place: Place,
  out: FactSink,
  properties?: Properties,
): Ref {
  return out.entity("dataset", parseDatasetName(written).name, place, {
    mention: true,
    properties,
  });
}

/** `NEW,CATLG`, with the defaults filled in. */
export function dispositionOf({ keywords }: Allocation): string {
  const [status, normal] = sublist(keywords.get("DISP")).map(firstName);
  return `${status || "NEW"},${normal || (!status || status === "NEW" ? "DELETE" : "KEEP")}`;
}

export function recordFormatOf({ keywords }: Allocation): Properties {
  return {
    recfm: firstName(keywords.get("RECFM")) || undefined,
    lrecl: firstNumber(keywords.get("LRECL")),
  };
}

/** Works out which data set each allocation of a job means. */
export class JobDatasets {
  private readonly positions: Map<Step, number>;
  private readonly byName: Map<string, Step[]>;
  private readonly jobName: string;
  private readonly out: FactSink;

  constructor(job: Job, jobName: string, out: FactSink) {
    const steps = allSteps(job.steps);
    this.positions = new Map(steps.map((step, index) => [step, index]));
    this.byName = groupBy(steps, (step) => step.name);
    this.jobName = jobName;
    this.out = out;
  }

  /** A DD's allocations, with each DDNAME replaced by those of the DD that it names. */
  allocationsOf(dd: Dd, step: Step | undefined): Allocation[] {
    return dd.allocations.flatMap((allocation) => {
      const later = allocation.keywords.get("DDNAME")?.toUpperCase();
      return later ? (step?.dds.find((it) => it.name === later)?.allocations ?? []) : [allocation];
    });
  }

  nameOf(
    allocation: Allocation,
    dd: Dd,
    step: Step | undefined,
    hops = 0,
  ): DatasetName | undefined {
    const { keywords, positional, data } = allocation;
    if (data || positional.includes("DUMMY") || keywords.has("SYSOUT")) return undefined;
    const written = keywords.get("DSN") ?? keywords.get("PATH");
    if (!written) {
      // A data set with no name matters only if a later step can get at it.
      const isPassed = dispositionOf(allocation).endsWith("PASS");
      return isPassed ? { name: `${this.jobName}.&&${step?.name}.${dd.name}` } : undefined;
    }
    if (written.startsWith("*.")) return this.referredTo(written, allocation, step, hops);
    const parsed = parseDatasetName(written);
    if (parsed.name === "NULLFILE" || parsed.name === "") return undefined;
    const temporary = /^&&?([\w$#@]+)$/.exec(parsed.name)?.[1];
    return temporary ? { ...parsed, name: `${this.jobName}.&&${temporary}` } : parsed;
  }

  /** `*.DD`, `*.STEP.DD` or `*.STEP.PROCSTEP.DD`. */
  referredTo(
    written: string,
    place: Place,
    step: Step | undefined,
    hops = 0,
  ): DatasetName | undefined {
    const path = written.toUpperCase().split(".").slice(1);
    const ddName = path.pop();
    const position = (step && this.positions.get(step)) ?? 0;
    const namesakes = this.byName.get(path.at(-1) ?? "") ?? [];
    const fits = (it: Step): boolean =>
      (this.positions.get(it) ?? 0) < position && (path.length < 2 || it.caller?.name === path[0]);
    const source =
      path.length === 0
        ? step
        : (namesakes.findLast((it) => fits(it) && it.caller === step?.caller) ??
          namesakes.findLast(fits));
    const dd = source?.dds.find((it) => it.name === ddName);
    const [first] = dd?.allocations ?? [];
    if (dd && first && hops < LIMITS.nesting) return this.nameOf(first, dd, source, hops + 1);
    const why = first ? `leads through more than ${LIMITS.nesting} others` : "names no earlier DD";
    this.out.warning(place, "unknown-referback", `${written} ${why}.`);
    return undefined;
  }
}
