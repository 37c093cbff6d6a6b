import { append, makeRef, type Place, placeOf, type Ref } from "@ironmap/model";
import { bestBy, nearness } from "../members/catalog.ts";
import type { EstateFacts, Member } from "./estate.ts";
import type { Entity, Graph } from "./graph.ts";

/** What IBM and other vendors supply. These are never in a shop's source, and are no gap in it. */
const SYSTEM_PROGRAM =
  /^((DFH|DFS|DSN|CSQ|CEE|IGY|IGZ|ILBO|IBM[A-Z]|IKJ|IEB|IEF|IEH|IEW|ICE|IRX|ISP|BPX|EZA|HEWL|ASMA|ADR|AMA|GIM|EYU|SYNC)\w*|(CBL|PLI|ASM|AIB|AER)TDLI|MQ(CONNX?|DISC|OPEN|CLOSE|GET|PUT1?|INQ|SET|CMIT|BACK)|IDCAMS|SORT|DFSORT|SDSF|FTP|SRRCMIT|SRRBACK)$/;

export function isSystemProgram(name: string): boolean {
  return SYSTEM_PROGRAM.test(name);
}

interface Candidate {
  entity: Entity;
  member: Member;
  entry: string;
  /** By member name, then PROGRAM-ID, then ENTRY. */
  rank: number;
  nested: boolean;
}

export interface CallTarget {
  entity: Entity;
  /** Empty for the main entry. */
  entry: string;
}

/** Finds the program that a name calls. */
export class Programs {
  private readonly graph: Graph;
  private readonly candidates = new Map<string, Candidate[]>();
  private readonly moduleEntries = new Map<string, string>();

  constructor(facts: EstateFacts, graph: Graph) {
    this.graph = graph;
    for (const { fact, member } of facts.all("program")) {
      const entity = this.own(fact.program, member);
      const add = (name: string, rank: number, entry = ""): void =>
        append(this.candidates, name, { entity, member, entry, rank, nested: fact.nested });
      if (fact.program === member.qualifiedName) add(member.name, 0);
      add(fact.programId, 1);
      // The compiler cuts a long name to eight characters for the binder.
      if (fact.programId.length > 8) add(fact.programId.slice(0, 8).replaceAll("-", "0"), 3);
      for (const name of fact.entryNames) add(name, 2, name);
    }
    for (const { fact } of facts.all("load-module")) {
      for (const name of [fact.name, ...fact.aliases])
        if (!this.moduleEntries.has(name)) this.moduleEntries.set(name, fact.entry);
    }
  }

  /** A program that this very member defines. */
  own(name: string, member: Member): Entity {
    const entity = this.graph.find(makeRef("program", name), member);
    return entity ?? this.graph.absent("program", name, member, { file: member.id, line: 1 });
  }

  refOf({ program }: { program: string }, member: Member): Ref {
    return this.own(program, member).ref;
  }

  called(name: string, caller: Member, place: Place): CallTarget {
    const found = this.collected(name, caller);
    if (found) return found;
    const properties = { system: isSystemProgram(name) || undefined };
    return {
      entity: this.graph.absent("program", name.replaceAll(".", "-"), caller, {
        ...placeOf(place),
        properties,
      }),
      entry: "",
    };
  }

  collected(name: string, caller: Member): CallTarget | undefined {
    return this.find(name, caller) ?? this.find(this.moduleEntries.get(name) ?? "", caller);
  }

  private find(name: string, caller: Member): CallTarget | undefined {
    const visible = (this.candidates.get(name) ?? []).filter(
      (it) => name !== "" && (!it.nested || it.member === caller),
    );
    return bestBy(visible, ({ member, rank, nested, entity }) => [
      Number(!nested),
      Number(member.collection !== caller.collection),
      rank,
      Number(member !== caller),
      -nearness(member.path, caller.path),
      entity.ref.length,
      entity.ref,
    ]);
  }
}
