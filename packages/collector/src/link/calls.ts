import {
  append,
  type CallFact,
  getOrCreate,
  groupBy,
  lastQualifier,
  makeRef,
  type Ref,
} from "@ironmap/model";
import type { Member, Stated } from "./estate.ts";
import type { Linker } from "./context.ts";
import type { CallTarget } from "./programs.ts";

/** Who calls whom, and what each transaction starts. */
export class CallGraph {
  readonly callsFrom = new Map<Ref, { callee: Ref; entry: string; fact: CallFact }[]>();
  readonly transactionsOf = new Map<Ref, Ref[]>();
  readonly programsOf = new Map<Ref, CallTarget[]>();
  private readonly reachable = new Map<Ref, Set<Ref>>();
  private readonly linker: Linker;

  constructor(linker: Linker) {
    this.linker = linker;
    const { facts, names } = linker;
    for (const { fact, member } of facts.all("relation")) {
      if (fact.kind !== "runs" || !fact.from.startsWith("transaction:")) continue;
      const transaction = names.resolve(fact.from, member, fact).ref;
      const entity = names.resolve(fact.to, member, fact);
      append(this.programsOf, transaction, { entity, entry: "" });
      append(this.transactionsOf, entity.ref, transaction);
    }
    for (const call of facts.all("call")) this.link(call);
  }

  /** A program, and all that it calls at any depth. */
  reachableFrom(program: Ref): Set<Ref> {
    return getOrCreate(this.reachable, program, () => {
      const found = new Set([program]);
      for (const caller of found)
        for (const { callee } of this.callsFrom.get(caller) ?? []) found.add(callee);
      return found;
    });
  }

  private link({ fact, member }: Stated<CallFact>): void {
    const { graph, programs } = this.linker;
    const { site: index, how, dynamic, file, line } = fact;
    const from = programs.refOf(fact, member);
    if (!fact.complete && fact.targetKind !== "self")
      graph.flow(member, { from, to: from, role: "unknown-call", index, how, file, line });
    for (const { entity, entry } of this.targetsOf(fact, from, member)) {
      graph.flow(member, {
        from,
        to: entity.ref,
        role: "call",
        index,
        detail: entry || undefined,
        how,
        file,
        line,
      });
      if (entity.kind !== "program" || how === "RETURN TRANSID") continue;
      graph.relate(member, from, "calls", entity.ref, { how, dynamic, file, line });
      append(this.callsFrom, from, { callee: entity.ref, entry, fact });
    }
  }

  private targetsOf(fact: CallFact, caller: Ref, member: Member): CallTarget[] {
    const { graph, names, programs } = this.linker;
    if (fact.targetKind === "self")
      return [{ entity: programs.own(fact.program, member), entry: "" }];
    const kind = fact.targetKind;
    return fact.targets.flatMap((name): CallTarget[] => {
      if (kind === "program") return [programs.called(name, member, fact)];
      const entity = names.resolve(makeRef(kind, name), member, fact);
      graph.relate(member, caller, "uses", entity.ref, fact);
      const external = entity.properties.externalName;
      if (typeof external === "string") return [programs.called(external, member, fact)];
      // EXTERNAL NAME defaults to the procedure's own. Its definition stays a gap, since it may say otherwise.
      const isUndefined = kind === "stored-procedure" && entity.missing;
      const namesake = isUndefined && programs.collected(lastQualifier(name), member);
      if (namesake) return [namesake, { entity, entry: "" }];
      return this.programsOf.get(entity.ref) ?? [{ entity, entry: "" }];
    });
  }
}

/** Binds programs to the files, queues, maps and containers that they name, and to storage that they share. */
export function linkResources({ facts, graph, names, programs }: Linker, calls: CallGraph): void {
  for (const { fact, member } of facts.all("resource")) {
    const program = programs.refOf(fact, member);
    if (fact.resource === undefined) {
      for (const transaction of calls.transactionsOf.get(program) ?? [])
        graph.bind(member, program, fact.ports, transaction, fact);
      continue;
    }
    const { ref, kind } = names.resolve(fact.resource, member, fact);
    graph.relate(
      member,
      program,
      fact.access && kind !== "container" ? "accesses" : "uses",
      ref,
      fact,
    );
    graph.bind(member, program, fact.ports, ref, fact);
    const { keyPort: index, how, file, line } = fact;
    if (index !== undefined)
      graph.flow(member, { from: ref, to: program, role: "record-key", index, how, file, line });
  }

  const areas = facts
    .all("program")
    .flatMap((stated) => stated.fact.shared.map((area) => ({ ...stated, ...area })));
  for (const [key, sharers] of groupBy(areas, (it) => it.key)) {
    for (const { fact, member, area } of sharers.length > 1 ? sharers : []) {
      const how = key.split(" ")[0] ?? "";
      graph.flow(member, {
        from: `shared:${key}`,
        to: programs.refOf(fact, member),
        role: "shared",
        index: area,
        how,
        file: fact.file,
        line: fact.line,
      });
    }
  }
}
