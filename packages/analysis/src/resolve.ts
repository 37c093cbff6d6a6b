import { containersOf } from "@ironmap/flow";
import {
  abbreviates,
  distinct,
  distinctBy,
  type EntityKind,
  type GraphReader,
  isDeclarationKind,
  isEntityKind,
  type Item,
  lastQualifier,
  nameParts,
  paragraphDeclaration,
  qualifiedNameOf,
  type Ref,
  type StoredEntity,
  UnresolvedRef,
  UsageError,
} from "@ironmap/model";
import {
  loadUnits,
  type NamedUnit,
  programsIncluding,
  type UnitSource,
  unitSourceOf,
} from "./units.ts";

const MOST_NAMESAKES = 2000;
const MOST_CANDIDATES = 20;

/** What a ref names. For an item or a paragraph, also the unit that declares it. */
export interface Subject {
  entity: StoredEntity;
  owner?: NamedUnit;
  item?: Item;
}

interface TypedRef {
  kind?: EntityKind;
  name: string;
  collection?: string;
}

/** Finds what a user means by a ref, in any case, and with its kind and qualifiers left out. */
export async function resolveRef(
  graph: GraphReader,
  typed: string,
  source = unitSourceOf(graph),
): Promise<Subject> {
  const { kind, name } = splitKind(typed);
  const whole = kind && (await withWholeRef(source, kind, name));
  if (whole) return whole;
  // `@` is also a letter in member names, so the whole is tried first.
  const at = name.lastIndexOf("@");
  const readings: TypedRef[] = [
    { kind, name },
    ...(at > 0 ? [{ kind, name: name.slice(0, at), collection: name.slice(at + 1) }] : []),
  ];
  for (const reading of readings) {
    const found = narrow(await candidatesFor(graph, source, reading), reading);
    const [only, other] = found;
    if (only && !other) return only;
    if (other)
      throw new UnresolvedRef(
        typed,
        "ambiguous",
        found.slice(0, MOST_CANDIDATES).map((it) => it.entity.ref),
      );
  }
  throw new UnresolvedRef(
    typed,
    "unknown",
    await graph.nearest(kind === "dataset" ? name : lastQualifier(name), kind),
  );
}

/** Pages and scripts give whole refs, which need no search. */
async function withWholeRef(
  source: UnitSource,
  kind: EntityKind,
  name: string,
): Promise<Subject | undefined> {
  const ref = `${kind}:${name}`;
  if (!isDeclarationKind(kind)) {
    const entity = await source.entity(ref);
    return entity && { entity };
  }
  const [, base = name, suffix = ""] = /^(.+)(@[^.]+)$/.exec(name) ?? [];
  const [owner] = ownerRefsOf(kind, base, suffix);
  const unit = owner === undefined ? undefined : await source.unit(owner);
  const declared = await declarationsNamed(source, unit ? [unit] : [], lastQualifier(base));
  return declared.find((it) => it.entity.ref === ref);
}

function splitKind(typed: string): TypedRef {
  const [, prefix, rest = ""] = /^(?:([a-z][a-z0-9-]*):)?([^]*)$/i.exec(typed.trim()) ?? [];
  const kind = prefix?.toLowerCase();
  if (rest.trim() === "") throw new UsageError("A ref needs a name, such as program:PAY010.");
  if (kind === undefined || isEntityKind(kind)) return { kind, name: rest.trim().toUpperCase() };
  return { name: typed.trim().toUpperCase() };
}

function baseName({ ref, collection }: StoredEntity): string {
  const name = qualifiedNameOf(ref);
  return name.endsWith(`@${collection}`) ? name.slice(0, -`@${collection}`.length) : name;
}

/** An item may also be named with groups that its ref has no need of. */
function spellingsOf({ entity, owner, item }: Subject): string[][] {
  const own = nameParts(entity.kind, baseName(entity));
  if (!owner || !item) return [own];
  const { name, items } = owner.unit;
  return [own, [...name.split("."), ...containersOf(items, item), item.name]];
}

function narrow(subjects: Subject[], { kind, name, collection }: TypedRef): Subject[] {
  const fitting = distinctBy(subjects, (it) => it.entity.ref).filter((subject) => {
    const { entity } = subject;
    const isInCollection = collection === undefined || entity.collection === collection;
    return (
      isInCollection &&
      spellingsOf(subject).some((it) => abbreviates(nameParts(entity.kind, name), it))
    );
  });
  // A whole ref must name its entity even where it also abbreviates another.
  const exact = fitting.filter(({ entity }) => baseName(entity) === name);
  const isOneKind = kind !== undefined || new Set(fitting.map((it) => it.entity.kind)).size === 1;
  return exact.length > 0 && isOneKind ? exact : fitting;
}

async function candidatesFor(
  graph: GraphReader,
  source: UnitSource,
  { kind, name, collection }: TypedRef,
): Promise<Subject[]> {
  const parts = name.split(".");
  const short = lastQualifier(name);
  // With no collection cut off, this is the whole ref, which has been tried.
  const exact = kind && collection !== undefined ? await graph.entities([`${kind}:${name}`]) : [];
  if (exact.length > 0) return exact.map((entity) => ({ entity }));

  const named: StoredEntity[] = [];
  for (const it of distinct([name, short]))
    named.push(...(await graph.named(it, kind === "item" ? undefined : kind, MOST_NAMESAKES)));
  const entities = named
    .filter((it) => !isDeclarationKind(it.kind) && (kind ?? it.kind) === it.kind)
    .map((entity) => ({ entity }));
  if (kind !== undefined && !isDeclarationKind(kind)) return entities;

  let owners: Ref[] = [];
  for (const qualifier of parts.slice(0, -1).slice(0, 3)) {
    const found = await graph.named(qualifier, undefined, MOST_NAMESAKES);
    owners.push(
      ...found.filter((it) => it.kind === "program" || it.kind === "copybook").map((it) => it.ref),
    );
  }
  if (owners.length === 0) {
    const declared = named.filter((it) => isDeclarationKind(it.kind)).slice(0, MOST_CANDIDATES);
    owners = await ownersOf(graph, declared);
    if (kind === "item")
      owners.push(...(await programsIncluding(graph, owners)).slice(0, MOST_CANDIDATES));
  }
  const declarations = await declarationsNamed(
    source,
    await loadUnits(graph, distinct(owners)),
    short,
  );
  return [
    ...entities,
    ...declarations.filter(({ entity }) => (kind ?? entity.kind) === entity.kind),
  ];
}

/** The programs and copybooks that declarations from the search index may belong to. */
export async function ownersOf(graph: GraphReader, declarations: StoredEntity[]): Promise<Ref[]> {
  const refs = declarations.flatMap((entity) => {
    const base = baseName(entity);
    return ownerRefsOf(entity.kind, base, qualifiedNameOf(entity.ref).slice(base.length));
  });
  return (await graph.entities(distinct(refs))).map((it) => it.ref);
}

/** The outermost first, since a qualifier may be a nested program or a group. */
function ownerRefsOf(declared: EntityKind, name: string, suffix: string): Ref[] {
  const parts = name.split(".").slice(0, -1).slice(0, 4);
  const kind = declared === "copybook-item" ? "copybook" : "program";
  return parts.map((_, index) => `${kind}:${parts.slice(0, index + 1).join(".")}${suffix}`);
}

async function declarationsNamed(
  source: UnitSource,
  owners: NamedUnit[],
  name: string,
): Promise<Subject[]> {
  const found = owners.map((owner) => ({
    owner,
    items: owner.unit.items.filter((it) => it.name === name),
    paragraphs: owner.unit.paragraphs.filter((it) => it.name === name),
  }));
  const files = await source.files(
    found.flatMap(({ owner, items, paragraphs }) => [
      owner.member,
      ...[...items, ...paragraphs].map((it) => it.file),
    ]),
  );
  return found.flatMap(({ owner, items, paragraphs }) => [
    ...items.map((item) => ({
      owner,
      item,
      entity: { ...owner.itemEntity(item, files), fileId: item.file },
    })),
    ...paragraphs.map((it) => ({
      owner,
      entity: { ...owner.entityOf(paragraphDeclaration(owner.unit, it), files), fileId: it.file },
    })),
  ]);
}
