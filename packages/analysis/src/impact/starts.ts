import {
  compareText,
  type EntityKind,
  type GraphReader,
  lastQualifier,
  type Ref,
  UnresolvedRef,
  UsageError,
} from "@ironmap/model";
import { parseLength } from "../browse/search.ts";
import { resolveRef, type Subject } from "../resolve.ts";
import type { UnitSource } from "../units.ts";
import type { LoadedEstate } from "./estate.ts";
import type { Limits } from "./steps.ts";

interface Matching {
  pattern: string;
  length?: string;
}

export interface StartQuery {
  refs: string[];
  /** Also starts from every column, item and field whose name and size fit. */
  matching?: Matching;
}

export const MOST_STARTS = 500;
const MATCHED_KINDS: EntityKind[] = ["column", "copybook-item", "item", "ims-field", "map-field"];

export async function startsOf(
  estate: LoadedEstate,
  { refs, matching }: StartQuery,
  limits: Limits,
): Promise<Subject[]> {
  const { graph } = estate;
  const typed = [...refs, ...(matching ? await refsMatching(graph, matching) : [])];
  if (typed.length > MOST_STARTS)
    throw new UsageError(
      `More than ${MOST_STARTS} things match; narrow the name or give a length.`,
    );
  if (typed.length === 0)
    throw matching
      ? new UnresolvedRef(matching.pattern, "unknown", [])
      : new UsageError("Name what to start from.");

  const cached: UnitSource = {
    entity: async (ref) => (await estate.loadEntities([ref])).get(ref),
    unit: (ref) => estate.unit(ref, limits),
    files: (ids) => estate.loadFiles(ids),
  };
  const starts = new Map<Ref, Subject>();
  for (const it of typed) {
    const subject = await resolveRef(graph, it, cached);
    starts.set(subject.entity.ref, subject);
  }
  return [...starts.values()];
}

/** Columns come first, and in each kind the names that are just the pattern. */
async function refsMatching(graph: GraphReader, { pattern, length }: Matching): Promise<Ref[]> {
  const query = { pattern, ...parseLength(length), offset: 0, limit: MOST_STARTS + 1 };
  const exact = lastQualifier(pattern.trim().toUpperCase());
  return (await graph.matches(query, MATCHED_KINDS))
    .sort(
      (a, b) =>
        MATCHED_KINDS.indexOf(a.kind) - MATCHED_KINDS.indexOf(b.kind) ||
        Number(b.name === exact) - Number(a.name === exact) ||
        compareText(a.name, b.name) ||
        compareText(a.ref, b.ref),
    )
    .map((it) => it.ref);
}
