import type { MemberSummary, Ref } from "@ironmap/model";
import type { Query } from "./content.ts";
import { bindings } from "./listing.ts";
import { MODIFIED } from "./rows.ts";
import { membersIn, membersOf } from "./scope.ts";

/** In the order of their paths. */
export async function membersWithBits(
  query: Query,
  bits: number[],
  application?: Ref,
): Promise<number[]> {
  const { values, bind } = bindings();
  const tests = [
    "m.language IS NOT NULL",
    ...bits.map((bit) => `get_bit(c.signature, ${bind(bit)}) = 1`),
  ];
  const rows = await query<{ id: number }>(
    `SELECT m.id FROM member m JOIN member_content c ON c.member_id = m.id
     WHERE ${tests.join(" AND ")} ORDER BY m.collection, m.path`,
    values,
  );
  const ids = rows.map((row) => row.id);
  if (!application) return ids;
  // The planner takes the bit tests for far more selective than they are, and would join row by row.
  const within = new Set(await membersOf(query, application));
  return ids.filter((id) => within.has(id));
}

/** Each member with the entity that stands for it best, and the worst of its diagnostics. */
export function memberSummaries(
  query: Query,
  { ids, application }: { ids?: number[]; application?: Ref },
): Promise<MemberSummary[]> {
  const { values, bind } = bindings();
  const tests = [
    "m.language IS NOT NULL",
    ...(ids ? [`m.id = ANY(${bind(ids)})`] : []),
    ...(application ? [`m.id IN (${membersIn(bind(application))})`] : []),
  ];
  return query(
    `SELECT m.id, m.collection, m.path, m.library, m.language, m.lines, ${MODIFIED} AS modified,
            COALESCE(main.ref, 'collection:' || m.collection) AS ref, COALESCE(main.file_id = m.id, false) AS "isOwnFile",
            d.errors, d.warnings, d.notes, d.message
     FROM member m
     LEFT JOIN LATERAL (
       SELECT e.ref, e.file_id FROM relation r JOIN entity e ON e.ref = r.to_ref
       WHERE r.member_id = m.id AND r.from_ref || '' = 'collection:' || m.collection AND NOT e.missing
       ORDER BY e.file_id IS DISTINCT FROM m.id, e.name <> m.name, e.kind IN ('dataset', 'schema'), e.line, e.ref LIMIT 1) main ON true
     CROSS JOIN LATERAL (
       SELECT count(*) FILTER (WHERE severity = 'error')::int AS errors, count(*) FILTER (WHERE severity = 'warning')::int AS warnings,
              count(*) FILTER (WHERE severity = 'info')::int AS notes,
              (array_agg(message ORDER BY severity <> 'error', severity <> 'warning', line, message))[1] AS message
       FROM diagnostic WHERE member_id = m.id) d
     WHERE ${tests.join(" AND ")} ORDER BY m.collection, m.path`,
    values,
  );
}
