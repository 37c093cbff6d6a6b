import {
  append,
  type Diagnostic,
  distinct,
  type EntityFact,
  type EntityKind,
  type EntityRow,
  type FindingRow,
  type FlowRow,
  getOrCreate,
  makeRef,
  type MemberLinks,
  mergeAccess,
  type Place,
  type PortUse,
  type Ref,
  type RelationKind,
  type RelationRow,
  shortName,
} from "@ironmap/model";
import { withKeys } from "../analysis/finding-keys.ts";
import type { Member, Stated } from "./estate.ts";
import type { LooseEnds } from "./loose-ends.ts";

export type Definition = Omit<EntityFact, "fact">;

/** There is one of each of these in a system, whichever collections tell of it. */
const SHARED_KINDS = new Set<EntityKind>([
  ...([
    "dataset",
    "queue",
    "container",
    "db2-subsystem",
    "db2-database",
    "tablespace",
    "schema",
  ] as const),
  ...([
    "table",
    "view",
    "column",
    "index",
    "trigger",
    "stored-procedure",
    "parameter",
    "package",
    "plan",
  ] as const),
]);

/** These have no source to collect, so naming one is all that it takes. */
const EXIST_BY_NAME = new Set<EntityKind>([
  "dataset",
  "queue",
  "container",
  "schema",
  "db2-subsystem",
]);

/** What a collection shows at its top, even where it has a parent. */
const ALWAYS_LISTED = new Set<EntityKind>([
  "table",
  "view",
  "map",
  "program",
  "stored-procedure",
  "trigger",
]);

export interface Entity extends EntityRow {
  /** The members that define it or, for one that is missing, that first refer to it in each collection. */
  tellers: Stated<Place>[];
  /** The parent as the defining member names it. */
  namedParent?: Ref;
}

interface GrowingLinks extends Omit<MemberLinks, "findings"> {
  findings: FindingRow[];
  relationsByKey: Map<string, RelationRow>;
  flowKeys: Set<string>;
}

/** Every field is named, so that all entities have one shape and the engine can optimise for it. */
function newEntity(ref: Ref, kind: EntityKind, name: string, missing: boolean): Entity {
  return {
    ref,
    kind,
    name: shortName(kind, name),
    missing,
    properties: {},
    tellers: [],
    parent: undefined,
    namedParent: undefined,
    collection: undefined,
    type: undefined,
    length: undefined,
    offset: undefined,
    level: undefined,
    file: undefined,
    line: undefined,
  };
}

/** The graph while it is being linked. All entities are defined before any name is resolved. */
export class Graph {
  readonly entities = new Map<Ref, Entity>();
  private readonly definitions = new Map<Ref, Entity[]>();
  private readonly links = new Map<number, GrowingLinks>();

  /** Only where a part of the estate is linked. */
  readonly looseEnds?: LooseEnds;

  constructor(looseEnds?: LooseEnds) {
    this.looseEnds = looseEnds;
  }

  /** A later definition of the same entity only fills in what the earlier ones left out. */
  define(member: Member, definition: Definition): Entity {
    const { kind, name, file, line, parent } = definition;
    const ref = makeRef(kind, name);
    const namesakes = this.definitions.get(ref);
    let entity = namesakes?.find(
      (it) => SHARED_KINDS.has(kind) || it.collection === member.collection,
    );
    if (!entity) {
      entity = newEntity(ref, kind, name, false);
      Object.assign(entity, { collection: member.collection, file, line });
      append(this.definitions, ref, entity);
      this.entities.set(ref, entity);
      if (namesakes) this.tellApart(ref);
    }
    entity.namedParent ??= parent;
    this.describe(entity, member, definition);
    return entity;
  }

  private tellApart(ref: Ref): void {
    this.entities.delete(ref);
    for (const entity of this.definitions.get(ref) ?? []) {
      entity.ref = `${ref}@${entity.collection}`;
      this.entities.set(entity.ref, entity);
    }
  }

  describe(entity: Entity, member: Member, details: Partial<Definition> & Place): void {
    entity.type ??= details.type;
    entity.length ??= details.length;
    entity.offset ??= details.offset;
    entity.level ??= details.level;
    for (const key in details.properties) {
      const value = details.properties[key];
      if (value !== undefined) entity.properties[key] ??= value;
    }
    if (!entity.tellers.some((it) => it.member.collection === member.collection)) {
      entity.tellers.push({ member, fact: { file: details.file, line: details.line } });
    }
  }

  /** The entity with exactly this name: the one in the member's own collection, or else another's. */
  find(ref: Ref, member: Member): Entity | undefined {
    const namesakes = this.definitions.get(ref);
    return namesakes?.find((it) => it.collection === member.collection) ?? namesakes?.[0];
  }

  /** The entity for a name that nothing defines. */
  absent(
    kind: EntityKind,
    name: string,
    member: Member,
    details: Partial<Definition> & Place,
  ): Entity {
    const ref = makeRef(kind, name);
    const entity = getOrCreate(this.entities, ref, () => {
      const exists =
        EXIST_BY_NAME.has(kind) || (kind === "copybook" && details.properties?.system === true);
      const made = newEntity(ref, kind, name, !exists);
      if (!exists || kind === "copybook") return made;
      const { file, line } = details;
      return Object.assign(made, { collection: member.collection, file, line });
    });
    this.looseEnds?.note(member, ref);
    entity.namedParent ??= details.parent;
    this.describe(entity, member, details);
    return entity;
  }

  private linksOf({ id }: Member): GrowingLinks {
    return getOrCreate(this.links, id, () => {
      return {
        relations: [],
        flows: [],
        findings: [],
        diagnostics: [],
        relationsByKey: new Map(),
        flowKeys: new Set(),
      };
    });
  }

  /** A member has one relation of a kind between two entities, placed where it first says so. */
  relate(
    member: Member,
    from: Ref,
    kind: RelationKind,
    to: Ref,
    details: Place & Partial<RelationRow>,
  ): void {
    const { relations, relationsByKey } = this.linksOf(member);
    const { file, line, access, how, dynamic } = details;
    const key = `${kind} ${from} ${to}`;
    const known = relationsByKey.get(key);
    if (!known) {
      const relation = { kind, from, to, file, line, access: access || undefined, how, dynamic };
      relationsByKey.set(key, relation);
      relations.push(relation);
      return;
    }
    if (access && access !== known.access) known.access = mergeAccess(known.access, access);
    if (how && how !== known.how)
      known.how = distinct([...(known.how?.split(", ") ?? []), how]).join(", ");
    if (dynamic) known.dynamic = true;
  }

  flow(member: Member, flow: FlowRow): void {
    const { flows, flowKeys } = this.linksOf(member);
    const { from, to, role, index, detail, window, how, via, file, line } = flow;
    const bytes = window ? `${window.fromOffset} ${window.toOffset} ${window.length}` : "";
    const key = `${from} ${to} ${role} ${index ?? `at ${line}`} ${detail ?? ""} ${via ?? ""} ${bytes}`;
    if (flowKeys.has(key)) return;
    flowKeys.add(key);
    flows.push({ from, to, role, index, detail, window, how, via, file, line });
  }

  /** Binds a program's ports to a stored place. `offset` is where the place's bytes start in the port's. */
  bind(
    member: Member,
    program: Ref,
    ports: PortUse[],
    place: Ref,
    details: Place & Pick<FlowRow, "how" | "via">,
    offset?: number,
  ): void {
    const length = offset === undefined ? 0 : (this.entities.get(place)?.length ?? 0);
    for (const { port: index, direction } of ports) {
      const [from, to] = direction === "in" ? [place, program] : [program, place];
      const [fromOffset, toOffset] = direction === "in" ? [0, offset ?? 0] : [offset ?? 0, 0];
      this.flow(member, {
        how: details.how,
        via: details.via,
        file: details.file,
        line: details.line,
        from,
        to,
        role: "port",
        index,
        window: length > 0 ? { fromOffset, toOffset, length } : undefined,
      });
    }
  }

  warn(
    member: Member,
    { file, line }: Place,
    code: string,
    message: string,
    severity: Diagnostic["severity"] = "warning",
  ): void {
    const { diagnostics } = this.linksOf(member);
    const isKnown = diagnostics.some(
      (it) => it.message === message && it.file === file && it.line === line,
    );
    if (!isKnown) diagnostics.push({ severity, code, message, file, line });
  }

  report(member: Member, finding: FindingRow): void {
    this.linksOf(member).findings.push(finding);
  }

  /** Hangs each entity under its parent, and the topmost under their collections. */
  addContainment(resolve: (ref: Ref, member: Member, place: Place) => Entity): void {
    // Resolving a parent may add a missing one, which this loop then reaches too.
    for (const entity of this.entities.values()) {
      const [first] = entity.tellers;
      if (first && entity.namedParent) {
        entity.parent = resolve(entity.namedParent, first.member, first.fact).ref;
        this.relate(first.member, entity.parent, "contains", entity.ref, first.fact);
      }
      if (
        (entity.parent && !ALWAYS_LISTED.has(entity.kind)) ||
        entity.properties.system ||
        entity.properties.temporary
      )
        continue;
      for (const { member, fact } of entity.tellers) {
        const isOwn = SHARED_KINDS.has(entity.kind) || entity.collection === member.collection;
        const kind = entity.missing ? "uses" : "contains";
        if (isOwn || entity.missing)
          this.relate(member, makeRef("collection", member.collection), kind, entity.ref, fact);
      }
    }
  }

  linksOfMember(member: Member): MemberLinks {
    const { relations, flows, findings, diagnostics } = this.linksOf(member);
    return { relations, flows, findings: withKeys(findings, member.collection), diagnostics };
  }
}
