import { type Ref, UnresolvedRef, UsageError } from "@ironmap/model";
import { parseLength } from "../browse/search.ts";
import { resolveRef, type Subject } from "../resolve.ts";
import type { UnitSource } from "../units.ts";
import type { LoadedEstate } from "./estate.ts";
import type { Limits } from "./steps.ts";

export interface StartQuery {
  refs: string[];
  /** Also starts from every column, item and field whose name and size fit. */
  matching?: { pattern: string; length?: string };
}

export const MOST_STARTS = 500;
const MATCHED_KINDS = ["column", "copybook-item", "item", "ims-field", "map-field"] as const;

export async function startsOf(
  estate: LoadedEstate,
  { refs, matching }: StartQuery,
  limits: Limits,
): Promise<Subject[]> {
  const { graph } = estate;
  const typed = [...refs];
  for (const kind of matching ? MATCHED_KINDS : []) {
    const query = {
      pattern: matching?.pattern ?? "",
      ...parseLength(matching?.length),
      kind,
      offset: 0,
      limit: MOST_STARTS + 1,
    };
    typed.push(...(await graph.search(query)).entities.map((it) => it.ref));
  }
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
