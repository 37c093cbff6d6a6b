import type { FlowRow } from "./graph.ts";
import type { EntityKind, RelationKind } from "./kinds.ts";
import type { Direction } from "./labels.ts";
import type { SortAndFilter } from "./listing.ts";
import type { QualityReader } from "./quality.ts";
import type { Ref } from "./refs.ts";
import type { Entity, EntityPage, GroupKey, PlacedDiagnostic, Relation } from "./schemas.ts";

export interface Page {
  offset: number;
  limit: number;
}

export interface SearchQuery extends Page, SortAndFilter {
  /** Part of a name, or a whole one with `*`, `%` and `?` as wildcards. */
  pattern: string;
  kind?: EntityKind;
  minLength?: number;
  maxLength?: number;
  /** Part of a picture or type, or a whole one with wildcards. */
  type?: string;
  /** Takes in those that are nested in it. */
  application?: Ref;
}

export interface MemberSummary {
  id: number;
  collection: string;
  path: string;
  library: string;
  language: string;
  lines: number;
  modified: string;
  /** The main entity that it defines or names; failing that, its collection. */
  ref: Ref;
  isOwnFile: boolean;
  errors: number;
  warnings: number;
  notes: number;
  /** The first of its most severe diagnostics. */
  message?: string;
}

/** Where uses may hide from the graph. */
export interface BlindSpots {
  unresolvedCallers: Ref[];
  dynamicSql: Ref[];
  missingCode: Ref[];
}

/** Questions about the whole estate, or about an application and those nested in it. */
export interface Surveys {
  accesses(application?: Ref): Promise<{ program: Ref; resource: Ref; access: string }[]>;
  missing(application?: Ref): Promise<{ ref: Ref; users: Ref[] }[]>;
  /** What cannot run or be built without what. */
  dependencies(): Promise<{ from: Ref; to: Ref }[]>;
  /** `mentions` name it without using it, as a bind does a program. */
  unreferenced(application?: Ref): Promise<{ ref: Ref; mentions: Ref[] }[]>;
  blindSpots(): Promise<BlindSpots>;
  /** Those of these top-level entities that lie in the application. */
  within(application: Ref, refs: Ref[]): Promise<Ref[]>;
}

/** A member, as a place names it. */
export interface FileInfo {
  id: number;
  path: string;
  collection: string;
  library: string;
  language: string | null;
  qualifiedName: string;
  refSuffix: string;
  modified: string;
}

export interface StoredUnit {
  ref: Ref;
  member: number;
  summary: Uint8Array;
}

/** An entity with the id of the member that it stands in. */
export type StoredEntity = Entity & { fileId?: number };
export type StoredRelation = Relation & { fileId: number; line: number };

/** One consistent view of the graph, for as long as one answer takes. */
export interface GraphReader {
  /** Changes with every run, so it can key a cache. */
  version(): Promise<number>;
  entities(refs: Ref[]): Promise<StoredEntity[]>;
  /** Entities and declarations with exactly this name. */
  named(name: string, kind: EntityKind | undefined, limit: number): Promise<StoredEntity[]>;
  /** Those whose names are spelled most like this one. */
  nearest(name: string, kind: EntityKind | undefined): Promise<Ref[]>;
  search(query: SearchQuery): Promise<EntityPage>;
  /** What a search finds of some kinds, up to its limit. They are in no order, which makes it quick. */
  matches(
    query: SearchQuery,
    kinds: readonly EntityKind[],
  ): Promise<Pick<Entity, "ref" | "kind" | "name">[]>;
  groups(ref: Ref): Promise<(GroupKey & { count: number })[]>;
  related(ref: Ref, group: GroupKey, page: Page & SortAndFilter): Promise<EntityPage>;
  readonly surveys: Surveys;
  /** The members whose signature has all these bits. */
  membersWithBits(bits: number[], application?: Ref): Promise<number[]>;
  memberSummaries(filter: { ids?: number[]; application?: Ref }): Promise<MemberSummary[]>;
  relations(
    refs: Ref[],
    direction: Direction,
    kinds: readonly RelationKind[],
    limit?: number,
  ): Promise<StoredRelation[]>;
  /** Flows that start or end at any of these. */
  flows(refs: Ref[]): Promise<FlowRow[]>;
  units(refs: Ref[]): Promise<StoredUnit[]>;
  files(ids: number[]): Promise<FileInfo[]>;
  fileAt(collection: string, path: string): Promise<FileInfo | undefined>;
  sources(ids: number[]): Promise<Map<number, Uint8Array>>;
  expansion(job: Ref): Promise<Uint8Array | undefined>;
  diagnostics(
    filter: { member?: number; collection?: string },
    page: Page,
  ): Promise<{ total: number; diagnostics: PlacedDiagnostic[] }>;
  readonly quality: QualityReader;
  allEntities(): AsyncIterable<StoredEntity[]>;
  allRelations(): AsyncIterable<StoredRelation[]>;
  allUnits(): AsyncIterable<StoredUnit[]>;
}
