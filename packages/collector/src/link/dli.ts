import {
  append,
  type DliFact,
  distinct,
  groupBy,
  makeRef,
  type Pcb,
  type PsbFact,
  type Ref,
  type StepFact,
} from "@ironmap/model";
import type { CallGraph } from "./calls.ts";
import type { Stated } from "./estate.ts";
import type { Entity } from "./graph.ts";
import type { Linker as BaseLinker } from "./context.ts";
import type { DdUse } from "./steps.ts";

type Linker = BaseLinker & { calls: CallGraph };

const IO_PCB: Pcb = {
  ref: "",
  name: "IOPCB",
  type: "TP",
  dbd: "",
  listed: true,
  segments: [],
  procopt: "",
  segmentOptions: {},
  remapped: [],
};

/** One way in which a program gets its PCBs. */
interface Schedule {
  psb: Stated<PsbFact>;
  /** The list that EXEC DLI's PCB numbers count in. */
  numbered: Pcb[];
  /** The PCB that each of the program's parameters is. */
  parameters: (Pcb | undefined)[];
  step?: StepFact;
  /** Only its name ties the PSB to the program, so the positions of its PCBs are not certain. */
  isGuessed: boolean;
}

/** A PCB that a call may use, with the segment that it then means. */
export interface PcbUse {
  pcb: Pcb;
  segment?: Entity;
}

export interface DliLinks {
  /** The GSAM files that each step's programs use. */
  files: Map<StepFact, DdUse[]>;
  uses: Map<DliFact, PcbUse[]>;
}

/** Ties DL/I calls to their segments. */
export function linkDli(linker: Linker): DliLinks {
  const { facts, programs } = linker;
  const schedules = schedulesOf(linker);
  const links: DliLinks = { files: new Map(), uses: new Map() };
  for (const call of facts.all("dli")) {
    const program = programs.refOf(call.fact, call.member);
    const linked = (schedules.get(program) ?? []).map((schedule) =>
      linkCall(linker, call, program, schedule, links),
    );
    if (!linked.includes(true)) linkBySegmentName(linker, call, program);
  }
  return links;
}

/** PSBs reach a program from a step, a SCHD call or an APPLCTN, and go on to what it calls. */
function schedulesOf({ facts, graph, names, programs, calls }: Linker): Map<Ref, Schedule[]> {
  const psbs = new Map(
    facts
      .all("psb")
      .map((it) => [names.resolve(makeRef("ims-psb", it.fact.name), it.member, it.fact).ref, it]),
  );
  const callers = new Set(facts.all("dli").map(({ fact, member }) => programs.refOf(fact, member)));
  const schedules = new Map<Ref, Schedule[]>();
  const spread = (program: Ref, schedule: Schedule): void => {
    const isSame = (it: Schedule): boolean =>
      it.psb === schedule.psb &&
      it.step === schedule.step &&
      it.parameters.length === schedule.parameters.length &&
      it.parameters.every((pcb, at) => pcb === schedule.parameters[at]);
    if (schedules.get(program)?.some(isSame)) return;
    append(schedules, program, schedule);
    for (const { callee, fact } of calls.callsFrom.get(program) ?? []) {
      if (![...calls.reachableFrom(callee)].some((it) => callers.has(it))) continue;
      spread(callee, {
        ...schedule,
        parameters: fact.passesOn.map((position) => schedule.parameters[position - 1]),
      });
    }
  };
  const schedule = (program: Ref, ref: Ref, region: string, step?: StepFact): void => {
    const psb = psbs.get(ref);
    if (!psb) return;
    const listed = psb.fact.pcbs.filter((pcb) => pcb.listed);
    // A batch region passes the I/O PCB only with CMPAT=YES. CICS counts database PCBs alone.
    const hasIoPcb = !/^(DLI|DBB)$/.test(region) || psb.fact.compatible;
    const numbered =
      region === "CICS"
        ? listed.filter((pcb) => pcb.type === "DB")
        : hasIoPcb
          ? [IO_PCB, ...listed]
          : listed;
    spread(program, {
      psb,
      numbered,
      parameters: region === "CICS" ? [] : numbered,
      step,
      isGuessed: region === "DLI" && !step,
    });
  };

  for (const { fact, member } of facts.all("step")) {
    if (!fact.ims) continue;
    const psb = names.resolve(makeRef("ims-psb", fact.ims.psb), member, fact).ref;
    for (const name of fact.programs) {
      const { entity } = programs.called(name, member, fact);
      if (entity.properties.system) continue;
      graph.relate(member, entity.ref, "uses", psb, { ...fact, how: fact.ims.region });
      schedule(entity.ref, psb, fact.ims.region, fact);
    }
  }
  for (const { fact, member } of facts.all("resource")) {
    if (fact.how === "SCHD" && fact.resource)
      schedule(
        programs.refOf(fact, member),
        names.resolve(fact.resource, member, fact).ref,
        "CICS",
      );
  }
  for (const { fact, member } of facts.all("relation")) {
    if (fact.how === "APPLCTN")
      schedule(
        names.resolve(fact.from, member, fact).ref,
        names.resolve(fact.to, member, fact).ref,
        "MPP",
      );
  }
  // With nothing else to go by, a PSB that has the program's name is its own.
  for (const [program, [first]] of groupBy(facts.all("dli"), ({ fact, member }) =>
    programs.refOf(fact, member),
  )) {
    const psb =
      first && !schedules.has(program)
        ? graph.find(makeRef("ims-psb", first.member.name), first.member)
        : undefined;
    if (!first || !psb) continue;
    graph.relate(first.member, program, "uses", psb.ref, { ...first.fact, how: "same name" });
    schedule(program, psb.ref, "DLI");
  }
  return schedules;
}

/** Returns false if the PSB has nothing that the call could mean. */
function linkCall(
  linker: Linker,
  call: Stated<DliFact>,
  program: Ref,
  schedule: Schedule,
  { files, uses }: DliLinks,
): boolean {
  const { graph, names } = linker;
  const { fact, member } = call;
  const all = schedule.psb.fact.pcbs;
  const named = fact.pcbs.flatMap((it) => {
    if ("name" in it) return [IO_PCB, ...all].filter((pcb) => pcb.name === it.name);
    return (
      ("number" in it ? schedule.numbered[it.number - 1] : schedule.parameters[it.parameter - 1]) ??
      []
    );
  });
  const sees = (pcb: Pcb): boolean => fact.segments.some((it) => pcb.segments.includes(it));
  // Where the position and the SSA disagree, the SSA is the surer sign.
  const fitting =
    fact.segments.length === 0 ? named : named.some(sees) ? named.filter(sees) : all.filter(sees);
  const inPsb = (kind: "ims-segment" | "ims-dbd", ...path: string[]): Entity =>
    names.resolve(makeRef(kind, ...path), schedule.psb.member, fact);

  for (const pcb of schedule.isGuessed ? all.filter(sees) : fitting) {
    const seen = fact.segments.filter((it) => pcb.segments.includes(it));
    if (seen.length === 0) append(uses, fact, { pcb });
    for (const name of seen) {
      const segment = graph.find(makeRef("ims-segment", pcb.dbd, name), schedule.psb.member);
      append(uses, fact, { pcb, segment });
    }
  }
  for (const pcb of fitting) {
    if (pcb.ref)
      graph.relate(
        member,
        program,
        "uses",
        names.resolve(pcb.ref, schedule.psb.member, fact).ref,
        fact,
      );
    if (pcb.type === "TP") {
      linkMessage(linker, call, program, pcb);
    } else if (pcb.type === "GSAM") {
      const database = inPsb("ims-dbd", pcb.dbd);
      const [input = pcb.dbd, output = input] = String(
        database.properties.ddNames ?? pcb.dbd,
      ).split(" ");
      graph.relate(member, program, "accesses", database.ref, fact);
      if (schedule.step)
        append(files, schedule.step, {
          ...fact,
          program,
          dd: fact.access === "R" ? input : output,
        });
    } else {
      const wanted =
        fact.segments.length > 0
          ? fact.segments.filter((it) => pcb.segments.includes(it))
          : pcb.segments;
      for (const segment of wanted)
        linkSegment(linker, call, program, (name) => inPsb("ims-segment", pcb.dbd, name), segment);
    }
  }
  return fitting.length > 0;
}

function linkMessage(
  { graph, names, calls }: Linker,
  { fact, member }: Stated<DliFact>,
  program: Ref,
  pcb: Pcb,
): void {
  const input = fact.ports.filter((port) => port.direction === "in");
  for (const transaction of calls.transactionsOf.get(program) ?? [])
    graph.bind(member, program, input, transaction, fact);
  if (!pcb.destination || fact.access !== "C") return;
  const destination = names.resolve(makeRef("transaction", pcb.destination), member, fact).ref;
  graph.relate(member, program, "uses", destination, fact);
  graph.bind(member, program, fact.ports, destination, fact);
}

/** With no PSB, a segment is whichever has its name. */
function linkBySegmentName(linker: Linker, call: Stated<DliFact>, program: Ref): void {
  const { graph, names } = linker;
  const { fact, member } = call;
  if (fact.segments.length === 0 && fact.pcbs.some((it) => "parameter" in it && it.parameter === 1))
    linkMessage(linker, call, program, IO_PCB);
  for (const segment of fact.segments) {
    const databases = distinct(
      names
        .withShortName("ims-segment", segment, member)
        .map((it) => String(it.properties.path).split(".")[0] ?? ""),
    );
    if (databases.length > 1) {
      const message = `No PSB says which ${segment} this is, so it is linked to those of ${databases.join(", ")}.`;
      graph.warn(member, fact, "ambiguous-segment", message);
    }
    for (const database of databases.length > 0 ? databases.map((it) => [it]) : [[]]) {
      linkSegment(
        linker,
        call,
        program,
        (name) => names.resolve(makeRef("ims-segment", ...database, name), member, fact),
        segment,
      );
    }
  }
}

function linkSegment(
  { graph }: Linker,
  { fact, member }: Stated<DliFact>,
  program: Ref,
  find: (name: string) => Entity,
  name: string,
): void {
  let offset = 0;
  for (const held of [...fact.preceding, name].map(find)) {
    graph.relate(member, program, "accesses", held.ref, fact);
    graph.bind(
      member,
      program,
      fact.ports,
      held.ref,
      fact,
      fact.preceding.length > 0 ? offset : undefined,
    );
    offset += held.length ?? 0;
  }
  for (const parent of fact.path)
    graph.relate(member, program, "accesses", find(parent).ref, { ...fact, access: "R" });
  for (const { segment, field: fieldName, port } of fact.qualifiers) {
    const owner = find(segment);
    const field = graph.find(
      makeRef("ims-field", String(owner.properties.path).split(".")[0] ?? "", segment, fieldName),
      member,
    );
    if (field?.offset === undefined || field.length === undefined) continue;
    const window = { fromOffset: field.offset, toOffset: 0, length: field.length };
    graph.relate(member, program, "uses", field.ref, { ...fact, access: undefined, how: "SSA" });
    graph.flow(member, {
      ...fact,
      from: owner.ref,
      to: program,
      role: "ssa",
      index: port,
      detail: fieldName,
      window,
    });
  }
}
