import { type Fact, type GraphChange, type RunWriter, unpackFacts } from "@ironmap/model";
import { digestOfLinks, rowOf } from "../digests.ts";
import { EstateFacts, inLinkOrder, type Member } from "../estate.ts";
import { Graph } from "../graph.ts";
import { link } from "../linker.ts";
import { LooseEnds } from "../loose-ends.ts";
import type { RelinkInput } from "../relink.ts";
import { neighbourhoodOf } from "./neighbourhood.ts";
import { tiesOf, writeTies } from "./ties.ts";

/** What a member was before this run analysed it again. */
export interface Earlier {
  facts: Uint8Array;
  hasErrors: boolean;
}

/** A part is linked three times, so beyond this share of the estate the whole is quicker. */
const LARGEST_SHARE = 0.2;
const ALWAYS_SMALL = 200;

/**
 * Links only the neighbourhood of some edited members, once with their earlier facts and once with
 * their new ones, and returns the difference. It returns nothing, and the whole estate must be
 * linked, unless all this holds:
 *
 * - the edits define the same things as before;
 * - they mention the same uncollected names, whose entities depend on who mentions them first;
 * - with the earlier facts, the part gives exactly the stored rows that are to be replaced.
 */
export async function relinkPart(
  writer: RunWriter,
  input: RelinkInput,
  earlier: Map<number, Earlier>,
): Promise<GraphChange | undefined> {
  const part = new Part(writer, input, earlier);
  if (!part.definesTheSame()) return undefined;
  const ties = await writer.ties();
  const { affected, needed } = neighbourhoodOf(
    [...earlier.keys()],
    [...ties, ...part.earlierTies()],
  );
  if (needed.size > Math.max(ALWAYS_SMALL, ties.size * LARGEST_SHARE)) return undefined;

  await part.load(needed);
  let before = part.linked("before");
  const tellers = await writer.tellers([...(before.looseEnds?.namesOf(affected) ?? [])]);
  if (await part.load(tellers)) before = part.linked("before");
  const after = part.linked("after");
  if (namesIn(before) !== namesIn(after)) return undefined;
  return differenceOf(writer, { before, after }, part.members(), affected);
}

function namesIn({ entities, looseEnds }: Graph): string {
  return [...entities.keys(), ...(looseEnds?.mentions() ?? [])].sort().join("\n");
}

/** Nothing, if the earlier graph is not what is stored wherever that matters. */
async function differenceOf(
  writer: RunWriter,
  { before, after }: Record<"before" | "after", Graph>,
  members: Member[],
  affected: Set<number>,
): Promise<GraphChange | undefined> {
  const change: GraphChange = {
    entities: [],
    staleEntities: [],
    links: new Map(),
    isPartial: true,
  };
  const digests = new Map<Member, string>();
  for (const member of members) {
    const links = after.linksOfMember(member);
    const [was, is] = [digestOfLinks(before.linksOfMember(member)), digestOfLinks(links)];
    if (was !== member.linkDigest && (was !== is || affected.has(member.id))) return undefined;
    if (was === is) continue;
    change.links.set(member.id, links);
    digests.set(member, is);
  }
  const expected = new Map<string, string>();
  for (const [ref, entity] of before.entities) {
    const [was, is] = [rowOf(entity), rowOf(after.entities.get(ref) ?? entity)];
    if (was.digest === is.digest) continue;
    expected.set(ref, was.digest);
    change.entities.push(is);
    change.staleEntities.push(ref);
  }
  const stored = await writer.entityDigests(change.staleEntities);
  if ([...expected].some(([ref, digest]) => stored.get(ref) !== digest)) return undefined;
  for (const [member, digest] of digests) member.linkDigest = digest;
  return change;
}

/** Some members' facts, as they were and as they are. */
class Part {
  private readonly writer: RunWriter;
  private readonly input: RelinkInput;
  private readonly earlier: Map<number, { facts: Fact[]; hasErrors: boolean }>;
  private readonly facts = new Map<number, Fact[]>();

  constructor(writer: RunWriter, input: RelinkInput, earlier: Map<number, Earlier>) {
    this.writer = writer;
    this.input = input;
    this.earlier = new Map(
      [...earlier].map(([id, it]) => [id, { ...it, facts: unpackFacts(it.facts) }]),
    );
    for (const [id, packed] of input.freshFacts) this.facts.set(id, unpackFacts(packed));
  }

  definesTheSame(): boolean {
    return [...this.earlier].every(
      ([id, { facts }]) => definitionsIn(facts) === definitionsIn(this.facts.get(id) ?? []),
    );
  }

  earlierTies(): [number, string][] {
    return [...this.earlier].map(([id, { facts }]) => [
      id,
      writeTies(tiesOf(facts, this.input.catalog.byId.get(id)?.name ?? "")),
    ]);
  }

  /** Says whether any of the members was new to the part. */
  async load(ids: Iterable<number>): Promise<boolean> {
    const loaded = await this.writer.facts([...ids].filter((id) => !this.facts.has(id)));
    for (const [id, packed] of loaded) this.facts.set(id, unpackFacts(packed));
    return loaded.size > 0;
  }

  members(): Member[] {
    return inLinkOrder(
      [...this.facts.keys()].flatMap((id) => this.input.catalog.byId.get(id) ?? []),
    );
  }

  linked(when: "before" | "after"): Graph {
    const facts = new EstateFacts(this.input.catalog, this.input.settings);
    for (const member of this.members()) {
      const earlier = when === "before" ? this.earlier.get(member.id) : undefined;
      if (earlier) facts.add({ ...member, hasErrors: earlier.hasErrors }, earlier.facts);
      else facts.add(member, this.facts.get(member.id) ?? []);
    }
    return link(facts, new Graph(new LooseEnds()));
  }
}

/** All but what a program's statements do, and where things stand. */
function definitionsIn(facts: Fact[]): string {
  const definitions = facts.map((fact): unknown => {
    switch (fact.fact) {
      case "call":
      case "resource":
      case "file":
      case "dli":
      case "service":
        return undefined;
      case "sql":
        return fact.subject.startsWith("program:") ? undefined : fact;
      case "relation":
        return fact.kind === "includes" ? undefined : fact;
      case "program":
        return { ...fact, signatures: [], shared: fact.shared.map((it) => it.key) };
      case "entity":
        return fact.kind === "copybook" ? { ...fact, length: 0 } : fact;
      default:
        return fact;
    }
  });
  return JSON.stringify(definitions.filter(Boolean), (key, value: unknown) =>
    key === "line" ? undefined : value,
  );
}
