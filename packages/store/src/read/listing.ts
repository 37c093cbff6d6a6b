import { type EntityColumnId, KIND_LABELS, sortKeyOf } from "@ironmap/model";
import { MODIFIED } from "./rows.ts";

export type Bind = (value: unknown) => string;

export function bindings(): { values: unknown[]; bind: Bind } {
  const values: unknown[] = [];
  return { values, bind: (value) => `$${values.push(value)}` };
}

const QUALIFIED_NAME = "substr(e.ref, length(e.kind) + 2)";
const KIND_LABEL = `CASE e.kind ${Object.entries(KIND_LABELS)
  .map(([kind, [label]]) => `WHEN '${kind}' THEN '${label}'`)
  .join(" ")} END COLLATE "C"`;

type SortKeys = Partial<Record<EntityColumnId, string[]>>;

/** For an entity `e`, whose member is `m`. */
const SORT_KEYS: Record<EntityColumnId, string[]> = {
  name: ["e.name"],
  kind: [KIND_LABEL],
  in: [
    `NULLIF(left(${QUALIFIED_NAME}, greatest(strpos(${QUALIFIED_NAME}, '.' || e.name) - 1, 0)), '')`,
  ],
  type: ["e.type"],
  offset: ["e.byte_offset"],
  length: ["e.length"],
  level: ["e.level"],
  path: [`e.properties ->> 'path' COLLATE "C"`],
  library: ["m.library"],
  owner: [`e.properties ->> 'owner' COLLATE "C"`],
  modified: [`COALESCE(e.properties ->> 'modified', ${MODIFIED})`],
  collection: ["e.collection"],
  source: ["m.path", "e.line"],
  access: [],
  how: [],
  stated: [],
};

/** A column's name is only looked up, and never becomes part of a statement. */
export function orderBy(sort: string, relationKeys: SortKeys = {}): string {
  const columns = new Map(Object.entries({ ...SORT_KEYS, ...relationKeys }));
  const { key: keys, isDescending } = sortKeyOf(sort, columns);
  return [...keys.map((key) => `${key} ${isDescending ? "DESC" : "ASC"} NULLS LAST`), "e.ref"].join(
    ", ",
  );
}

export function filterTest(filter: string | undefined, bind: Bind, ...others: string[]): string {
  if (!filter) return "true";
  const texts = [QUALIFIED_NAME, "e.type", "m.library", ...others].join(", ");
  return `strpos(upper(concat_ws(' ', ${texts})), ${bind(filter.toUpperCase())}) > 0`;
}
