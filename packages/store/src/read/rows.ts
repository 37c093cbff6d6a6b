import type { StoredEntity } from "@ironmap/model";

export const isoTime = (column: string): string =>
  `to_char(${column} AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"')`;

export const MODIFIED = `to_char(m.modified AT TIME ZONE 'UTC', 'YYYY-MM-DD')`;

/** The columns of an entity `e`, whose member is `m`. */
export const ENTITY_COLUMNS = `
  e.ref, e.kind, e.name, e.missing, e.parent, e.collection, e.type, e.length, e.byte_offset AS offset, e.level,
  m.library, e.properties ->> 'owner' AS owner, COALESCE(e.properties ->> 'modified', ${MODIFIED}) AS modified,
  m.path AS file, e.line, e.properties, e.file_id AS "fileId"`;

export const WITH_MEMBER = "LEFT JOIN member m ON m.id = e.file_id";

/** Declarations in the shape of the entity table. */
export const DECLARATIONS = `
  SELECT d.ref || o.ref_suffix AS ref, d.kind, d.name, false AS missing, NULL::text AS parent, o.collection, d.type, d.length,
         d.byte_offset, d.level, '{}'::json AS properties, d.file_id, d.line, d.member_id
  FROM declaration d JOIN member o ON o.id = d.member_id`;

export const ENTITIES =
  "SELECT ref, kind, name, missing, parent, collection, type, length, byte_offset, level, properties, file_id, line, NULL::int AS member_id FROM entity";

export const RELATION_COLUMNS = `
  r.kind, r.from_ref AS from, r.to_ref AS to, r.access, r.how, r.dynamic, f.path AS file, r.line, r.file_id AS "fileId"`;

/** Our shapes leave out what is not there; SQL says null. */
export function withoutNulls<Row>(row: Row): Row {
  const present: Partial<Row> = {};
  for (const key in row) if (row[key] !== null) present[key] = row[key];
  return present as Row;
}

export function withoutFileId({ fileId: _fileId, ...entity }: StoredEntity): StoredEntity {
  return entity;
}
