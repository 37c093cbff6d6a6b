import {
  groupBy,
  placeOf,
  type PortUse,
  qualifiedNameOf,
  type Ref,
  type StepDd,
  type StepFact,
} from "@ironmap/model";
import type { CallGraph } from "./calls.ts";
import type { Stated } from "./estate.ts";
import type { Entity } from "./graph.ts";
import type { Linker } from "./context.ts";

/** These name libraries that the system reads for the step, not its data. */
const LIBRARY_DD =
  /^(STEPLIB|JOBLIB|STEPCAT|DFSRESLB|IMS|IMSACB|PROCLIB|DFSESL|DFSVSAMP|DBRMLIB|SYSLIB|SYSPROC|SYSEXEC|ISP\wLIB)$/;

/** A program's use of one DD. */
export interface DdUse {
  program: Ref;
  dd: string;
  access: string;
  ports: PortUse[];
}

/** Joins the files of each program that a step can reach with the step's DDs. */
export function linkSteps(
  linker: Linker,
  calls: CallGraph,
  databaseFiles: Map<StepFact, DdUse[]>,
): void {
  const { facts, programs } = linker;
  const files = groupBy(facts.all("file"), ({ fact, member }) => programs.refOf(fact, member));
  for (const stated of facts.all("step")) {
    const started = stated.fact.programs.map(
      (name) => programs.called(name, stated.member, stated.fact).entity,
    );
    const reached = new Set(started.flatMap((it) => [...calls.reachableFrom(it.ref)]));
    const uses = [...reached].flatMap((program) =>
      (files.get(program) ?? []).map(({ fact }) => ({ ...fact, program })),
    );
    const isKnown = stated.fact.utility || started.some((it) => !it.missing);
    const byDd = groupBy([...uses, ...(databaseFiles.get(stated.fact) ?? [])], (use) => use.dd);
    for (const dd of stated.fact.dds) linkDd(linker, stated, dd, byDd.get(dd.name) ?? [], isKnown);
    const unknown = unknownPartOf(stated.fact, started, isKnown);
    if (!unknown) continue;
    for (const dd of stated.fact.dds)
      if (!byDd.has(dd.name) && !LIBRARY_DD.test(dd.name)) markGaps(linker, stated, dd, unknown);
  }
}

/** Why we cannot tell what a step does with its data sets. */
function unknownPartOf(fact: StepFact, started: Entity[], isKnown: boolean): string | undefined {
  if (fact.missingCards) return `its control statements in ${fact.missingCards} were not collected`;
  const lacking = started.find((it) => it.missing && !it.properties.system);
  if (lacking) return `${lacking.name} was not collected`;
  if (isKnown) return undefined;
  const last = started.at(-1);
  return last ? `the effect of ${last.name} is not known` : "its PROC or program is not known";
}

function markGaps(
  { graph, names }: Linker,
  { fact, member }: Stated<StepFact>,
  dd: StepDd,
  why: string,
): void {
  const step = names.resolve(fact.step, member, fact).ref;
  for (const { ref, disposition } of dd.datasets) {
    const dataset = names.resolve(ref, member, dd).ref;
    const gap = (from: Ref, to: Ref, verb: string): void => {
      const detail = `The step may ${verb} ${qualifiedNameOf(dataset)} by DD ${dd.name}, but ${why}.`;
      graph.flow(member, { from, to, role: "gap", detail, how: `DD ${dd.name}`, ...placeOf(dd) });
    };
    if (!/^(NEW|MOD)/.test(disposition)) gap(dataset, step, "read");
    gap(step, dataset, "write");
  }
}

function linkDd(
  { graph, names }: Linker,
  { fact, member }: Stated<StepFact>,
  dd: StepDd,
  uses: DdUse[],
  isKnown: boolean,
): void {
  const step = names.resolve(fact.step, member, fact).ref;
  const details = { how: `DD ${dd.name}`, file: dd.file, line: dd.line };
  for (const { program, ports } of dd.datasets.length === 0 ? uses : []) {
    // A report, DUMMY or in-stream data: the value's way ends here, and that is no gap.
    graph.bind(member, program, ports, names.resolve(dd.ref, member, dd).ref, {
      ...details,
      via: step,
    });
  }
  for (const [position, { ref, disposition }] of dd.datasets.entries()) {
    const dataset = names.resolve(ref, member, dd).ref;
    for (const { program, access, ports } of uses) {
      graph.relate(member, step, "accesses", dataset, { ...details, access });
      graph.relate(member, program, "accesses", dataset, { ...details, access });
      // Output goes to the first data set of a concatenation.
      const bound = ports.filter((port) => port.direction === "in" || position === 0);
      graph.bind(member, program, bound, dataset, { ...details, via: step });
    }
    const access = accessByDisposition(disposition, isKnown || LIBRARY_DD.test(dd.name));
    if (access)
      graph.relate(member, step, "accesses", dataset, {
        ...details,
        access,
        how: `DISP=(${disposition})`,
      });
    else if (uses.length === 0) graph.relate(member, step, "uses", dataset, details);
  }
}

/** DISP makes and deletes data sets whatever the program does. For an unknown program it is all that we have. */
function accessByDisposition(disposition: string, isProgramKnown: boolean): string {
  const [status, end] = disposition.split(",");
  if (status === "NEW") return "C";
  const guess = isProgramKnown ? "" : status === "MOD" ? "C" : "R";
  return guess + (end === "DELETE" ? "D" : "");
}
