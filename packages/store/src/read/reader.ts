import type {
  Direction,
  EntityKind,
  EntityPage,
  FileInfo,
  FlowRow,
  GraphReader,
  GroupKey,
  SortAndFilter,
  MemberSummary,
  Page,
  PlacedDiagnostic,
  Ref,
  RelationKind,
  SearchQuery,
  StoredEntity,
  StoredRelation,
  StoredUnit,
  Surveys,
} from "@ironmap/model";
import type { ClientBase, QueryResultRow } from "pg";
import { PostgresQualityReader } from "../quality/reader.ts";
import { storable } from "../write/copy.ts";
import { packedContent, type Query } from "./content.ts";
import { memberSummaries, membersWithBits } from "./members.ts";
import { ENDS, related, relationGroups } from "./related.ts";
import {
  DECLARATIONS,
  ENTITIES,
  ENTITY_COLUMNS,
  MODIFIED,
  RELATION_COLUMNS,
  WITH_MEMBER,
  withoutNulls,
} from "./rows.ts";
import { matches, search } from "./search.ts";
import { surveys } from "./surveys.ts";
import { graphVersion } from "./version.ts";

const NEAREST = 8;
const FILES = `
  SELECT id, path, collection, library, language, qualified_name AS "qualifiedName", ref_suffix AS "refSuffix", ${MODIFIED} AS modified
  FROM member m`;
const RELATIONS = `SELECT ${RELATION_COLUMNS} FROM relation r LEFT JOIN member f ON f.id = r.file_id`;

/** Joins entities to the rows that their member keeps under their name. */
const ownedByEntity = (table: string): string =>
  `FROM entity e JOIN ${table} u ON u.member_id = e.file_id AND e.ref IN (e.kind || ':' || u.name, e.kind || ':' || u.name || '@' || e.collection)`;
const UNITS = `SELECT e.ref, u.member_id AS member, u.summary ${ownedByEntity("unit")} WHERE e.kind IN ('program', 'copybook')`;

export class PostgresReader implements GraphReader {
  private readonly client: ClientBase;
  private cursors = 0;

  constructor(client: ClientBase) {
    this.client = client;
  }

  private readonly query: Query = async <Row extends QueryResultRow>(
    sql: string,
    values: unknown[] = [],
  ) => {
    const safe = values.map((value) =>
      typeof value === "string"
        ? storable(value)
        : Array.isArray(value)
          ? value.map((it: unknown) => (typeof it === "string" ? storable(it) : it))
          : value,
    );
    return (await this.client.query<Row>(sql, safe)).rows.map(withoutNulls);
  };

  readonly surveys: Surveys = surveys(this.query);

  readonly quality = new PostgresQualityReader(this.query);

  private forAny<Row extends QueryResultRow>(
    sql: string,
    keys: unknown[],
    ...others: unknown[]
  ): Promise<Row[]> {
    return keys.length === 0 ? Promise.resolve([]) : this.query<Row>(sql, [keys, ...others]);
  }

  version(): Promise<number> {
    return graphVersion(this.query);
  }

  entities(refs: Ref[]): Promise<StoredEntity[]> {
    return this.forAny(
      `SELECT ${ENTITY_COLUMNS} FROM entity e ${WITH_MEMBER} WHERE e.ref = ANY($1) ORDER BY e.ref`,
      refs,
    );
  }

  named(name: string, kind: EntityKind | undefined, limit: number): Promise<StoredEntity[]> {
    return this.query(
      `SELECT ${ENTITY_COLUMNS} FROM (${ENTITIES} UNION ALL ${DECLARATIONS}) e ${WITH_MEMBER}
       WHERE e.name = $1 AND ($2::text IS NULL OR e.kind = $2) ORDER BY e.ref LIMIT $3`,
      [name, kind, limit],
    );
  }

  async nearest(name: string, kind: EntityKind | undefined): Promise<Ref[]> {
    const rows = await this.query<{ ref: Ref }>(
      `SELECT e.ref FROM (
         SELECT name, similarity(name, $1) AS score
         FROM (SELECT name FROM search_name WHERE name % $1 UNION SELECT name FROM entity WHERE name % $1) alike
         ORDER BY 2 DESC LIMIT 40) n
       JOIN (${ENTITIES} UNION ALL ${DECLARATIONS}) e ON e.name = n.name
       ORDER BY n.name = $1 DESC, e.kind IS NOT DISTINCT FROM $2 DESC, n.score DESC, e.ref LIMIT ${NEAREST}`,
      [name, kind],
    );
    return rows.map((row) => row.ref);
  }

  search(query: SearchQuery): Promise<EntityPage> {
    return search(this.query, query);
  }

  matches(query: SearchQuery, kinds: readonly EntityKind[]): ReturnType<GraphReader["matches"]> {
    return matches(this.query, query, kinds);
  }

  groups(ref: Ref): Promise<(GroupKey & { count: number })[]> {
    return relationGroups(this.query, ref);
  }

  related(ref: Ref, group: GroupKey, page: Page & SortAndFilter): Promise<EntityPage> {
    return related(this.query, ref, group, page);
  }

  membersWithBits(bits: number[], application?: Ref): Promise<number[]> {
    return membersWithBits(this.query, bits, application);
  }

  memberSummaries(filter: { ids?: number[]; application?: Ref }): Promise<MemberSummary[]> {
    return memberSummaries(this.query, filter);
  }

  relations(
    refs: Ref[],
    direction: Direction,
    kinds: readonly RelationKind[],
    limit?: number,
  ): Promise<StoredRelation[]> {
    const [near, far] = ENDS[direction];
    return this.forAny(
      `${RELATIONS} WHERE r.${near} = ANY($1) AND r.kind = ANY($2) ORDER BY r.${near}, r.${far}, f.path, r.line, r.kind, r.how LIMIT $3`,
      refs,
      kinds,
      limit,
    );
  }

  flows(refs: Ref[]): Promise<FlowRow[]> {
    return this.forAny(
      `SELECT from_ref AS from, to_ref AS to, role, index, detail, byte_window AS window, how, via, file_id AS file, line
       FROM flow WHERE from_ref = ANY($1) OR to_ref = ANY($1) 
       ORDER BY from_ref, to_ref, index, line, via, role, detail, how, byte_window::text, file_id`,
      refs,
    );
  }

  units(refs: Ref[]): Promise<StoredUnit[]> {
    return this.forAny(`${UNITS} AND e.ref = ANY($1)`, refs);
  }

  files(ids: number[]): Promise<FileInfo[]> {
    return this.forAny(`${FILES} WHERE id = ANY($1)`, ids);
  }

  async fileAt(collection: string, path: string): Promise<FileInfo | undefined> {
    return (
      await this.query<FileInfo>(`${FILES} WHERE collection = $1 AND path = $2`, [collection, path])
    )[0];
  }

  sources(ids: number[]): Promise<Map<number, Uint8Array>> {
    return packedContent(this.query, "source", ids);
  }

  async expansion(job: Ref): Promise<Uint8Array | undefined> {
    return (
      await this.query<{ text: Buffer }>(
        `SELECT u.text ${ownedByEntity("expansion")} WHERE e.ref = $1`,
        [job],
      )
    )[0]?.text;
  }

  async diagnostics(
    { member, collection }: { member?: number; collection?: string },
    { offset, limit }: Page,
  ): Promise<{ total: number; diagnostics: PlacedDiagnostic[] }> {
    const matching = `
      FROM diagnostic d JOIN member m ON m.id = d.member_id JOIN member f ON f.id = d.file_id
      WHERE ($1::int IS NULL OR d.member_id = $1) AND ($2::text IS NULL OR m.collection = $2)`;
    const [counted] = await this.query<{ total: number }>(
      `SELECT count(*)::int AS total ${matching}`,
      [member, collection],
    );
    const diagnostics = await this.query<PlacedDiagnostic>(
      `SELECT d.severity, d.code, d.message, m.path AS member, f.path AS file, d.line ${matching}
       ORDER BY array_position(ARRAY['error', 'warning', 'info'], d.severity), m.path, f.path, d.line, d.message LIMIT $3 OFFSET $4`,
      [member, collection, limit, offset],
    );
    return { total: counted?.total ?? 0, diagnostics };
  }

  allEntities(): AsyncIterable<StoredEntity[]> {
    return this.inBatches(
      `SELECT ${ENTITY_COLUMNS} FROM entity e ${WITH_MEMBER} ORDER BY e.ref`,
      5000,
    );
  }

  allRelations(): AsyncIterable<StoredRelation[]> {
    return this.inBatches(
      `${RELATIONS} ORDER BY r.from_ref, r.kind, r.to_ref, f.path, r.line, r.how`,
      5000,
    );
  }

  allUnits(): AsyncIterable<StoredUnit[]> {
    return this.inBatches(`${UNITS} ORDER BY e.ref`, 50);
  }

  private async *inBatches<Row extends QueryResultRow>(
    sql: string,
    size: number,
  ): AsyncGenerator<Row[]> {
    const cursor = `batches_${this.cursors++}`;
    await this.query(`DECLARE ${cursor} NO SCROLL CURSOR FOR ${sql}`);
    for (let rows; (rows = await this.query<Row>(`FETCH ${size} FROM ${cursor}`)).length > 0;)
      yield rows;
  }
}
