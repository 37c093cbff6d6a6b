import { languageNamed } from "@ironmap/languages";
import {
  type CollectionSettings,
  type GraphChange,
  makeRef,
  type RunWriter,
  unpackFacts,
} from "@ironmap/model";
import type { MemberCatalog } from "../members/catalog.ts";
import { digestOfLinks, rowOf } from "./digests.ts";
import { EstateFacts, inLinkOrder, type Member } from "./estate.ts";
import { Graph } from "./graph.ts";
import { link } from "./linker.ts";

export interface RelinkInput {
  catalog: MemberCatalog<Member>;
  settings: ReadonlyMap<string, CollectionSettings>;
  freshFacts: Map<number, Uint8Array>;
  removed: number[];
}

/** Links the whole estate anew, and returns only what comes out different. */
export async function relinkAll(
  writer: RunWriter,
  { catalog, settings, freshFacts, removed }: RelinkInput,
): Promise<GraphChange> {
  const members = inLinkOrder([...catalog.byId.values()]);
  const stored = await writer.facts(
    members.filter((it) => it.language !== null && !freshFacts.has(it.id)).map((it) => it.id),
  );
  const facts = new EstateFacts(catalog, settings);
  for (const member of members) {
    const packed = freshFacts.get(member.id) ?? stored.get(member.id);
    if (packed) facts.add(member, unpackFacts(packed));
  }
  const graph = link(facts, new Graph());

  const digests = await writer.entityDigests();
  const change: GraphChange = { entities: [], staleEntities: [], links: new Map() };
  for (const entity of graph.entities.values()) {
    const row = rowOf(entity);
    if (digests.get(row.ref) === row.digest) digests.delete(row.ref);
    else change.entities.push(row);
  }
  change.staleEntities = [...digests.keys()];

  for (const id of removed)
    change.links.set(id, { relations: [], flows: [], findings: [], diagnostics: [] });
  for (const member of members) {
    const links = graph.linksOfMember(member);
    const digest = digestOfLinks(links);
    if (digest !== member.linkDigest) change.links.set(member.id, links);
    member.linkDigest = digest;
    const kind = languageNamed(member.language ?? "")?.names;
    const base = kind && makeRef(kind, member.qualifiedName);
    member.refSuffix = base ? (graph.find(base, member)?.ref.slice(base.length) ?? "") : "";
  }
  return change;
}
