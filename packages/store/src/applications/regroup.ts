/** No member owns what follows from the definitions of applications. */
export const NO_MEMBER = 0;
const GROUP_LOCK = 7_204_103;

/** The longest prefix decides, then a library, then a collection. What fits no rule stays with its collection. */
const membership = (scope: string): string => `
  WITH rule AS (
    SELECT a.name, r ->> 'collection' AS collection, r ->> 'library' AS library, r ->> 'prefix' AS prefix
    FROM application a, jsonb_array_elements(a.definition -> 'rules') r)
  INSERT INTO relation (member_id, kind, from_ref, to_ref, file_id, line)
  SELECT DISTINCT ON (r.from_ref, r.to_ref) ${NO_MEMBER}, r.kind, 'application:' || COALESCE(rule.name, c.name), r.to_ref, r.file_id, r.line
  FROM collection c JOIN relation r ON r.from_ref = 'collection:' || c.name AND r.member_id <> ${NO_MEMBER} AND ${scope}
  JOIN member m ON m.id = r.member_id JOIN entity e ON e.ref = r.to_ref
  LEFT JOIN rule ON COALESCE(rule.collection = c.name, true)
    AND COALESCE(right('/' || upper(m.library), length(rule.library) + 1) = '/' || rule.library, true)
    AND COALESCE(CASE WHEN e.missing THEN starts_with(m.name, rule.prefix)
      ELSE starts_with(e.name, rule.prefix) OR starts_with(e.ref, e.kind || ':' || rule.prefix) END, true)
  ORDER BY r.from_ref, r.to_ref, length(rule.prefix) DESC NULLS LAST, rule.library IS NULL, rule.collection IS NULL, rule.name, m.path, r.line`;

const ENTITIES = `
  INSERT INTO entity (ref, kind, name, parent, collection, missing, properties, digest)
  SELECT 'application:' || name, 'application', name, 'application:' || (definition ->> 'parent'), c.name, false,
         COALESCE(definition - 'rules' - 'parent', '{}')::json, ''
  FROM application FULL JOIN (SELECT name FROM collection WHERE applied_settings IS NOT NULL) c USING (name)
  WHERE definition IS NOT NULL
     OR EXISTS (SELECT FROM relation WHERE from_ref = 'application:' || name)
     OR EXISTS (SELECT FROM application child WHERE child.definition ->> 'parent' = c.name)
     OR NOT EXISTS (SELECT FROM relation WHERE from_ref = 'collection:' || name)`;

const PARENTS = `
  INSERT INTO relation (member_id, kind, from_ref, to_ref, file_id, line)
  SELECT ${NO_MEMBER}, 'contains', outer_one.ref, e.ref, 0, 0
  FROM entity e JOIN entity outer_one ON outer_one.ref IN (e.parent, 'collection:' || e.collection) WHERE e.kind = 'application'`;

/** One application depends on another whose entities it uses, or whose data sets and queues it reads. */
const DEPENDENCIES = `
  WITH home AS (
    SELECT to_ref AS ref, from_ref AS application, file_id FROM relation
    WHERE member_id = ${NO_MEMBER} AND kind = 'contains' AND file_id > 0 AND to_ref !~ '^(dataset|queue|container|schema|db2-subsystem):'
      AND (SELECT count(*) FROM entity WHERE kind = 'application') > 1),
  owner AS (
    SELECT ref, application FROM home UNION ALL
    SELECT e.ref, min(home.application) FROM entity e JOIN home ON home.file_id = e.file_id
    WHERE e.kind IN ('step', 'ims-segment', 'ims-pcb') GROUP BY 1),
  made AS (SELECT o.application, r.* FROM owner o JOIN relation r ON r.from_ref = o.ref WHERE r.kind NOT IN ('contains', 'precedes')),
  tie AS (
    SELECT made.application AS near, o.application AS far, made.kind, made.to_ref FROM made JOIN owner o ON o.ref = made.to_ref
    WHERE NOT EXISTS (SELECT FROM home WHERE home.ref = made.to_ref AND home.application = made.application)
    UNION
    SELECT reader.application, writer.application, 'reads', reader.to_ref FROM made reader JOIN made writer USING (to_ref)
    WHERE to_ref ~ '^(dataset|queue):' AND reader.access LIKE '%R%' AND writer.access ~ '[CU]')
  INSERT INTO relation (member_id, kind, from_ref, to_ref, how, file_id, line)
  SELECT ${NO_MEMBER}, 'uses', near, far, string_agg(kind || ' ' || count, ', ' ORDER BY kind), 0, 0
  FROM (SELECT near, far, kind, count(*) FROM tie WHERE near <> far GROUP BY 1, 2, 3) counted GROUP BY near, far`;

const WHOLE = [
  `DELETE FROM relation WHERE member_id = ${NO_MEMBER}`,
  "DELETE FROM entity WHERE kind = 'application'",
  membership("true"),
  ENTITIES,
  PARENTS,
];

/** These members tell of the same entities as before, but maybe on other lines, and use other things. */
function partOf(members: number[]): string[] {
  const told = `to_ref = ANY(ARRAY(
    SELECT to_ref FROM relation WHERE member_id = ANY('{${members.join()}}') AND starts_with(from_ref || '', 'collection:')))`;
  return [
    `DELETE FROM relation WHERE member_id = ${NO_MEMBER} AND ${told}`,
    `DELETE FROM relation WHERE kind = 'uses' AND to_ref = ANY(ARRAY(SELECT ref FROM entity WHERE kind = 'application'))`,
    membership(`r.${told}`),
  ];
}

/**
 * Sorts the linked graph into applications. It touches no row that a run writes, so a definition
 * can change while a run is under way; the run then does this again as its last step.
 */
export async function regroup(
  execute: (sql: string) => Promise<unknown>,
  relinked: number[] | "all" = "all",
): Promise<void> {
  for (const sql of [
    LOCK_GROUPS,
    ...(relinked === "all" ? WHOLE : partOf(relinked)),
    DEPENDENCIES,
    `INSERT INTO revision VALUES (1, extract(epoch FROM clock_timestamp()))
     ON CONFLICT (id) DO UPDATE SET stamp = greatest(excluded.stamp, revision.stamp + 0.001)`,
  ])
    await execute(sql);
}

export const LOCK_GROUPS = `SELECT pg_advisory_xact_lock(${GROUP_LOCK})`;
