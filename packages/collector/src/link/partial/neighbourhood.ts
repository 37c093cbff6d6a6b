import { append } from "@ironmap/model";
import { CALLS_IMS, isRunnable, PRIVATE, readTies, SYSTEM } from "./ties.ts";

export interface Neighbourhood {
  /** The members whose links may come out different. */
  affected: Set<number>;
  /** Those, and all that linking them reads. */
  needed: Set<number>;
}

interface Tie {
  member: number;
  about: string;
  needs: string[];
}

/** The part of an estate that some changed members bear on, found from every member's written ties. */
export function neighbourhoodOf(
  changed: number[],
  written: Iterable<[member: number, ties: string]>,
): Neighbourhood {
  const index = new TieIndex(written);
  const seeds = new Set(changed.flatMap((id) => index.namesOf(id)).filter(isRunnable));
  for (;;) {
    const affected = index.above(seeds, changed);
    const names = index.below(affected);
    // PCBs go down a chain of calls, so a DL/I program depends on all who lead to it.
    const size = seeds.size;
    for (const name of names) if (index.callsIms(name)) seeds.add(name);
    if (seeds.size > size) continue;
    const tellers = [...names].flatMap((name) => index.tellersOf(name));
    return { affected, needed: new Set([...affected, ...tellers]) };
  }
}

class TieIndex {
  private readonly byMember = new Map<number, Tie[]>();
  private readonly bySubject = new Map<string, Tie[]>();
  private readonly byRunnable = new Map<string, Tie[]>();

  constructor(written: Iterable<[number, string]>) {
    for (const [member, text] of written) {
      for (const names of readTies(text)) {
        const tie = { member, about: names[0], needs: names.slice(1) };
        append(this.byMember, member, tie);
        if (tie.about !== PRIVATE) append(this.bySubject, tie.about, tie);
        for (const name of tie.needs) if (isRunnable(name)) append(this.byRunnable, name, tie);
      }
    }
  }

  namesOf(member: number): string[] {
    return (this.byMember.get(member) ?? []).map((it) => it.about);
  }

  tellersOf(name: string): number[] {
    return (this.bySubject.get(name) ?? []).map((it) => it.member);
  }

  callsIms(name: string): boolean {
    return this.bySubject.get(name)?.some((it) => it.needs.includes(CALLS_IMS)) ?? false;
  }

  /** The members that define, call or run these names, at any height. */
  above(start: Set<string>, changed: number[]): Set<number> {
    const members = new Set(changed);
    const names = new Set(start);
    for (const name of names) {
      for (const member of this.tellersOf(name)) members.add(member);
      for (const { member, about } of this.byRunnable.get(name) ?? []) {
        members.add(member);
        if (isRunnable(about)) names.add(about);
      }
    }
    return members;
  }

  /** All the names that these members need, at any depth. */
  below(members: Set<number>): Set<string> {
    const names = new Set([SYSTEM]);
    for (const member of members)
      for (const { about, needs } of this.byMember.get(member) ?? [])
        for (const name of [about, ...needs]) names.add(name);
    for (const name of names)
      for (const { needs } of this.bySubject.get(name) ?? []) for (const it of needs) names.add(it);
    return names;
  }
}
