import {
  type EntityPage,
  type GroupKey,
  type SortAndFilter,
  mergeAccess,
  type Page,
  type Ref,
  type StoredEntity,
} from "@ironmap/model";
import type { Query } from "./content.ts";
import { type Bind, bindings, filterTest, orderBy } from "./listing.ts";
import { rememberedOrder } from "./orders.ts";
import { ENTITY_COLUMNS, WITH_MEMBER, withoutFileId } from "./rows.ts";

export const ENDS = { out: ["from_ref", "to_ref"], in: ["to_ref", "from_ref"] } as const;

export function relationGroups(query: Query, ref: Ref): Promise<(GroupKey & { count: number })[]> {
  const sides = Object.entries(ENDS).map(
    ([direction, [near, far]]) =>
      `SELECT kind AS relation, '${direction}' AS direction, split_part(${far}, ':', 1) AS kind, count(DISTINCT ${far})::int AS count
       FROM relation WHERE ${near} = $1 GROUP BY 1, 3`,
  );
  return query(sides.join(" UNION ALL "), [ref]);
}

const RELATION_KEYS = {
  access: [
    `NULLIF(concat(substring(r.access, 'C'), substring(r.access, 'R'), substring(r.access, 'U'), substring(r.access, 'D')), '')`,
  ],
  how: ["r.how", "r.dynamic"],
  stated: ["f.path", "r.place[2]"],
};

interface RelatedRow extends StoredEntity {
  access?: string;
  how?: string;
  dynamic?: boolean;
  relationFile?: string;
  relationLine: number;
}

/** What an entity contains comes in the order of its source; all else by name. */
function orderFor(ref: Ref, { relation }: GroupKey, sort: string | undefined): string {
  if (sort) return orderBy(sort, RELATION_KEYS);
  const isOrdered =
    relation === "contains" &&
    !/^(application|collection|schema|tablespace|db2-database):/.test(ref);
  return isOrdered
    ? "(e.properties ->> 'position')::int, e.file_id, e.line, e.byte_offset, e.ref"
    : "e.name, e.ref";
}

/** One row for each entity of a group, or for some of them. */
function groupRows(
  ref: Ref,
  { relation, direction, kind }: GroupKey,
  bind: Bind,
  only?: Ref[],
): string {
  const [near, far] = ENDS[direction];
  const which = only ? `${far} = ANY(${bind(only)})` : `starts_with(${far}, ${bind(`${kind}:`)})`;
  return `FROM (
      SELECT ${far} AS ref, string_agg(access, '') AS access, min(how) AS how, bool_or(dynamic) AS dynamic, min(ARRAY[file_id, line]) AS place
      FROM relation WHERE ${near} = ${bind(ref)} AND kind = ${bind(relation)} AND ${which} GROUP BY 1
    ) r JOIN entity e ON e.ref = r.ref ${WITH_MEMBER} LEFT JOIN member f ON f.id = r.place[1]`;
}

/** The whole group is put in order by its refs alone, and only the page is given all its columns. */
export async function related(
  query: Query,
  ref: Ref,
  group: GroupKey,
  { offset, limit, sort, filter }: Page & SortAndFilter,
): Promise<EntityPage> {
  const order = orderFor(ref, group, sort);
  const all = bindings();
  const refs = await rememberedOrder(
    query,
    `SELECT e.ref ${groupRows(ref, group, all.bind)} WHERE ${filterTest(filter, all.bind, "r.how")} ORDER BY ${order}`,
    all.values,
  );
  const page = bindings();
  const rows = await query<RelatedRow>(
    `SELECT ${ENTITY_COLUMNS}, r.access, r.how, r.dynamic, f.path AS "relationFile", r.place[2] AS "relationLine"
     ${groupRows(ref, group, page.bind, refs.slice(offset, offset + limit))} ORDER BY ${order}`,
    page.values,
  );
  const entities = rows.map(
    ({ access, how, dynamic, relationFile: file, relationLine: line, ...entity }) => {
      const [from, to] = group.direction === "out" ? [ref, entity.ref] : [entity.ref, ref];
      const relation = {
        kind: group.relation,
        from,
        to,
        access: mergeAccess(access) || undefined,
        how,
        dynamic,
        file,
        line,
      };
      return { ...withoutFileId(entity), relation };
    },
  );
  return { total: refs.length, entities };
}
