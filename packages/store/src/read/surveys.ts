import { CRUD_KINDS, type Ref, type Surveys } from "@ironmap/model";
import { NO_MEMBER } from "../applications/regroup.ts";
import type { Query } from "./content.ts";
import { topRefsIn } from "./scope.ts";

const inScope = (ref: string): string => `($1::text IS NULL OR ${ref} IN (${topRefsIn("$1")}))`;
const IS_USE =
  "r.kind <> 'contains' AND r.from_ref !~ '^(application|collection):' AND r.from_ref <> r.to_ref";

/** The questions that reports ask of the whole estate. */
export function surveys(query: Query): Surveys {
  return {
    accesses: (application) =>
      query(
        `SELECT from_ref AS program, to_ref AS resource, string_agg(DISTINCT access, '') AS access FROM relation
         WHERE kind = 'accesses' AND starts_with(from_ref, 'program:') AND split_part(to_ref, ':', 1) = ANY($2)
           AND access <> '' AND ${inScope("from_ref")}
         GROUP BY 1, 2 ORDER BY 1, 2`,
        [application, [...CRUD_KINDS]],
      ),

    missing: (application) =>
      query(
        `SELECT e.ref, COALESCE(array_agg(DISTINCT r.from_ref) FILTER (WHERE r.from_ref IS NOT NULL), '{}') AS users
         FROM entity e LEFT JOIN relation r ON r.to_ref = e.ref AND ${IS_USE}
         WHERE e.missing AND e.properties ->> 'system' IS NULL AND ${inScope("e.ref")}
           AND e.ref IN (SELECT to_ref FROM relation WHERE member_id = ${NO_MEMBER} AND kind = 'uses')
         GROUP BY 1`,
        [application],
      ),

    dependencies: () =>
      query(
        `SELECT DISTINCT from_ref AS from, to_ref AS to FROM relation
         WHERE kind IN ('calls', 'runs', 'includes') OR (kind = 'contains' AND to_ref ~ '^(step|dd|ims-pcb):')
            OR (kind = 'uses' AND to_ref ~ '^(ims-psb|map):' AND member_id <> ${NO_MEMBER})`,
      ),

    unreferenced: (application) =>
      query(
        `SELECT e.ref,
                ARRAY(SELECT DISTINCT r.from_ref FROM relation r WHERE r.to_ref = e.ref AND ${IS_USE} AND r.from_ref !~ '^dd:' ORDER BY 1) AS mentions
         FROM entity e
         WHERE e.kind IN ('program', 'copybook', 'table', 'dataset') AND NOT e.missing AND ${inScope("e.ref")}
           AND NOT EXISTS (
             SELECT FROM relation r WHERE r.to_ref = e.ref AND ${IS_USE} AND CASE e.kind
               WHEN 'dataset' THEN r.access ~ '[RU]' OR (r.kind <> 'accesses' AND (r.from_ref !~ '^dd:' OR r.from_ref ~ '\\.JOB(LIB|CAT)(@|$)'))
               ELSE r.kind <> 'uses' OR r.from_ref ~ '^(program|step|transaction):' END)
         ORDER BY array_position(ARRAY['program', 'copybook', 'table', 'dataset'], e.kind), e.ref`,
        [application],
      ),

    async blindSpots() {
      const refs = async (sql: string): Promise<Ref[]> =>
        (await query<{ ref: Ref }>(`${sql} ORDER BY 1`)).map((row) => row.ref);
      return {
        unresolvedCallers: await refs(
          "SELECT DISTINCT from_ref AS ref FROM flow WHERE role = 'unknown-call'",
        ),
        dynamicSql: await refs(
          `SELECT DISTINCT e.ref FROM diagnostic d JOIN entity e ON e.file_id = d.member_id
           WHERE d.code = 'dynamic-sql' AND e.kind = 'program' AND NOT e.missing`,
        ),
        missingCode: await refs(
          `SELECT ref FROM entity WHERE missing AND kind IN ('program', 'proc', 'job', 'copybook', 'transaction') AND properties ->> 'system' IS NULL`,
        ),
      };
    },

    async within(application, refs) {
      const sql = `SELECT DISTINCT ref FROM (${topRefsIn("$1")}) top WHERE ref = ANY($2) ORDER BY 1`;
      return (await query<{ ref: Ref }>(sql, [application, refs])).map((row) => row.ref);
    },
  };
}
