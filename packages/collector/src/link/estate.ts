import {
  append,
  type CollectionSettings,
  compareText,
  type Fact,
  type FactOf,
  type MemberRow,
} from "@ironmap/model";
import type { MemberCatalog } from "../members/catalog.ts";

export type Member = MemberRow;

/** A fact, and the member that states it. */
export interface Stated<F> {
  fact: F;
  member: Member;
}

/** An order that does not depend on when each member was collected. */
export function inLinkOrder(members: Member[]): Member[] {
  return members.sort(
    (a, b) => compareText(a.collection, b.collection) || compareText(a.path, b.path),
  );
}

/** The facts of the members that are linked, by kind. */
export class EstateFacts {
  readonly catalog: MemberCatalog<Member>;
  readonly settings: ReadonlyMap<string, CollectionSettings>;
  private readonly byKind = new Map<Fact["fact"], Stated<Fact>[]>();

  constructor(catalog: MemberCatalog<Member>, settings: ReadonlyMap<string, CollectionSettings>) {
    this.catalog = catalog;
    this.settings = settings;
  }

  add(member: Member, facts: Fact[]): void {
    for (const fact of facts) append(this.byKind, fact.fact, { fact, member });
  }

  all<Kind extends Fact["fact"]>(kind: Kind): Stated<FactOf<Kind>>[] {
    return (this.byKind.get(kind) ?? []) as Stated<FactOf<Kind>>[];
  }
}
