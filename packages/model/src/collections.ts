import type { RunChanges } from "./administration.ts";
import type { Diagnostic } from "./facts.ts";
import type { EntityRow, KeyedFinding, MemberLinks } from "./graph.ts";
import type { Metrics } from "./quality.ts";
import type { Ref } from "./refs.ts";
import type { CollectionSettings, CollectSummary } from "./schemas.ts";

/** A member that another asked for, and what the answer was. */
export interface Dependency {
  namespace: "copybook" | "jcl" | "cards" | "macro";
  name: string;
  from: number;
  libraries?: string[];
  /** Identifies the member that was found, and its content; empty if none was. */
  answer: string;
}

/** One file of a collection. Files that are no source have a row too, with no language. */
export interface MemberRow {
  id: number;
  collection: string;
  path: string;
  name: string;
  library: string;
  /** Changes whenever the file may have. */
  stamp: string;
  hash: string;
  modified: Date;
  lines: number;
  encoding: string;
  /** The language that its content shows; `binary` or `text` if none. */
  detected: string;
  /** The language that it was analysed as. */
  language: string | null;
  qualifiedName: string;
  /** Covers all that its analysis depends on, but for its dependencies. */
  cacheKey: string;
  dependencies: Dependency[];
  hasErrors: boolean;
  /** `@COLLECTION`, where another collection has a member of its name. */
  refSuffix: string;
  linkDigest: string;
}

/** A member's analysis, packed for storing. */
export interface MemberAnalysis {
  id: number;
  source: Uint8Array;
  /** Tells a text search whether the source is worth unpacking. */
  signature: Uint8Array;
  facts: Uint8Array;
  /** The names by which its facts bear on those of other members. */
  ties: string;
  /** A program also has its packed metrics, and their totals. */
  units: { name: string; summary: Uint8Array; metrics?: Uint8Array; totals?: Metrics["totals"] }[];
  findings: KeyedFinding[];
  expansions: { name: string; text: Uint8Array }[];
  declarations: Uint8Array;
  diagnostics: Diagnostic[];
  dependencies: Dependency[];
}

export type MemberChanges = Omit<RunChanges, "errors" | "warnings">;

export interface GraphChange {
  entities: (EntityRow & { digest: string })[];
  /** Entities that are gone or are in `entities` anew. */
  staleEntities: Ref[];
  /** Replaces what linking made of these members before. */
  links: Map<number, MemberLinks>;
  /** Only a part of the estate was linked, and it has the same entities as before. */
  isPartial?: boolean;
}

/** One run's access to the repository. Nothing that it writes is seen until it has all succeeded. */
export interface RunWriter {
  /** Of every collection that has had a whole run. */
  settings(): Promise<Map<string, CollectionSettings>>;
  /** Of every collection. */
  members(): Promise<MemberRow[]>;
  sources(ids: number[]): Promise<Map<number, Uint8Array>>;
  facts(ids: number[]): Promise<Map<number, Uint8Array>>;
  /** Of every analysed member. */
  ties(): Promise<Map<number, string>>;
  /** The members that place these entities under their parents and collections. */
  tellers(refs: Ref[]): Promise<number[]>;
  /** Of these entities, or of all. */
  entityDigests(refs?: Ref[]): Promise<Map<Ref, string>>;
  clearAnalyses(ids: number[]): Promise<void>;
  addAnalyses(analyses: MemberAnalysis[]): Promise<void>;
  /** Starts the database on what follows from the analyses, and does not wait for it to end. */
  finishAnalyses(): Promise<void>;
  saveMembers(changed: MemberRow[], removed: number[]): Promise<void>;
  changeGraph(change: GraphChange): Promise<void>;
  /** Makes the collection if it is new. */
  applySettings(collection: string, paths: string[], settings: CollectionSettings): Promise<void>;
  /** Fails if the run was cancelled or given up for dead meanwhile. */
  finishRun(run: number, summary: CollectSummary, changes: MemberChanges): Promise<void>;
  removeCollection(collection: string, actor: string): Promise<void>;
}

export interface Repository {
  /** Runs wait for each other, since names are linked across collections. */
  write<T>(run: (writer: RunWriter) => Promise<T>): Promise<T>;
}
