import {
  type DeclarationKind,
  type EntityKind,
  type EntityPage,
  type GraphReader,
  isDeclarationKind,
  type SearchQuery,
  type StoredEntity,
} from "@ironmap/model";
import type { Query } from "./content.ts";
import { type Bind, bindings, filterTest, orderBy } from "./listing.ts";
import { DECLARATIONS, ENTITIES, ENTITY_COLUMNS, WITH_MEMBER, withoutFileId } from "./rows.ts";
import { liesIn, membersOf } from "./scope.ts";

/** The column of `search_name` that counts the declarations of each kind. */
const COUNTED_IN: Record<DeclarationKind, string> = {
  item: "items",
  "copybook-item": "copybook_items",
  paragraph: "paragraphs",
};

/** Underscores are common in Db2 names, so they stand for themselves. */
function likePattern(pattern: string): string {
  const literal = pattern.replace(/[\\_]/g, "\\$&");
  return /[*%?]/.test(pattern) ? literal.replaceAll("*", "%").replaceAll("?", "_") : `%${literal}%`;
}

/** Exact names come first, then those that start with the pattern. */
export async function search(query: Query, asked: SearchQuery): Promise<EntityPage> {
  const { offset, limit } = asked;
  const scope = asked.application ? await membersOf(query, asked.application) : undefined;
  const run = <Row extends object>(sql: (statements: Statements) => string): Promise<Row[]> => {
    const { values, bind } = bindings();
    return query<Row>(sql(new Statements(asked, scope, bind)), values);
  };
  const [counted] = await run<{ total: number }>((it) => it.count());
  const total = counted?.total ?? 0;
  const wanted = Math.min(offset + limit, total);
  const rows = wanted > offset ? await run<StoredEntity>((it) => it.page(wanted)) : [];
  return { total, entities: rows.map(withoutFileId) };
}

export function matches(
  query: Query,
  asked: SearchQuery,
  kinds: readonly EntityKind[],
): ReturnType<GraphReader["matches"]> {
  const { values, bind } = bindings();
  return query(new Statements(asked, undefined, bind).ofKinds(kinds), values);
}

/** The SQL of one search. A common word is part of a million declarations, so none is read that need not be. */
class Statements {
  private readonly asked: SearchQuery;
  /** Those of the application that is asked for. */
  private readonly members: number[] | undefined;
  private readonly bind: Bind;
  private readonly pattern: string;
  /** What follows the last period. A data set's name has periods in it; in other names they separate qualifiers. */
  private readonly lastPart: string;
  /** What a name must fit. After a qualifier, it must start with the last part. */
  private readonly namePattern: string;
  /** The first qualifier, unless it has a wildcard. */
  private readonly owner: string;
  private readonly hasEntities: boolean;
  /** Adds up the declarations that a row of `search_name` stands for; empty if none are wanted. */
  private readonly declared: string;

  constructor(asked: SearchQuery, members: number[] | undefined, bind: Bind) {
    const { kind } = asked;
    this.asked = asked;
    this.members = members;
    this.bind = bind;
    this.pattern = asked.pattern.trim().toUpperCase();
    this.lastPart = this.pattern.slice(this.pattern.lastIndexOf(".") + 1);
    const isPlainPart = this.lastPart !== this.pattern && !/[*%?]/.test(this.lastPart);
    this.namePattern = isPlainPart ? `${this.lastPart}*` : this.lastPart;
    this.owner = /^([^.*%?]+)\./.exec(this.pattern)?.[1] ?? "";
    this.hasEntities = kind === undefined || !isDeclarationKind(kind);
    this.declared =
      kind === undefined
        ? Object.values(COUNTED_IN).join(" + ")
        : isDeclarationKind(kind)
          ? COUNTED_IN[kind]
          : "";
  }

  count(): string {
    const { minLength, maxLength, type, application, filter } = this.asked;
    const isByNameAlone =
      this.lastPart === this.pattern &&
      !(type || application || filter) &&
      (minLength ?? maxLength) === undefined;
    const counts = [
      this.hasEntities && `SELECT count(*) FROM (${this.entities()}) e`,
      this.declared &&
        (isByNameAlone
          ? `SELECT COALESCE(sum(${this.declared}), 0) FROM search_name WHERE ${this.isLike(this.pattern)}`
          : `SELECT count(*) FROM (${this.declarations()}) e`),
    ];
    return `SELECT (${counts
      .filter(Boolean)
      .map((it) => `(${it})`)
      .join(" + ")})::int AS total`;
  }

  /** The rows from the offset up to `end`. */
  page(end: number): string {
    const { bind, pattern, lastPart } = this;
    const { sort, offset } = this.asked;
    const rest = "e.name, e.kind IN ('item', 'paragraph'), e.ref";
    const isExact = (): string => `name IN (${bind(pattern)}, ${bind(lastPart)})`;
    const starts = (): string =>
      `name LIKE ${bind(likePattern(`${pattern.replace(/[*%?].*/, "")}*`))}`;
    const order = sort ? orderBy(sort) : `NOT e.${isExact()}, NOT e.${starts()}, ${rest}`;
    const first = (rank: string): string =>
      `(SELECT * FROM (${this.declarations(rank)}) e ORDER BY ${rest} LIMIT ${bind(end)})`;
    // The later ranks are read only if the earlier ones leave room.
    const ranked = (): string =>
      `(${[isExact(), `NOT ${isExact()} AND ${starts()}`, `NOT ${isExact()} AND NOT ${starts()}`].map(first).join(" UNION ALL ")} LIMIT ${bind(end)})`;
    const matches = [
      this.hasEntities && this.entities(),
      this.declared && (sort || this.owner ? this.declarations() : ranked()),
    ];
    const page = `
      SELECT e.* FROM (${matches.filter(Boolean).join(" UNION ALL ")}) e ${WITH_MEMBER}
      ORDER BY ${order} LIMIT ${bind(end - offset)} OFFSET ${bind(offset)}`;
    return `SELECT ${ENTITY_COLUMNS} FROM (${page}) e ${WITH_MEMBER} ORDER BY ${order}`;
  }

  ofKinds(kinds: readonly EntityKind[]): string {
    return `
      SELECT ref, kind, name FROM (${this.entities()} UNION ALL ${this.declarations()}) e
      WHERE kind = ANY(${this.bind(kinds)}) LIMIT ${this.bind(this.asked.limit)}`;
  }

  private isLike(pattern: string, column = "name"): string {
    return /^[*%]*$/.test(pattern) ? "true" : `${column} LIKE ${this.bind(likePattern(pattern))}`;
  }

  private isQualified(): string {
    return `e.name NOT LIKE '%.%' AND e.ref LIKE ${this.bind(`%${likePattern(this.pattern)}`)}`;
  }

  private entities(): string {
    const { pattern, lastPart } = this;
    const { application } = this.asked;
    const whole = this.isLike(pattern, "e.name");
    const byName =
      lastPart === pattern
        ? whole
        : `(${whole} OR (${this.isLike(this.namePattern, "e.name")} AND ${this.isQualified()}))`;
    const scope = application ? liesIn("e", this.bind(application)) : "true";
    return `SELECT e.* FROM (${ENTITIES}) e ${WITH_MEMBER} WHERE ${byName} AND ${this.filters()} AND ${scope}`;
  }

  /** With a test for a rank, they come name by name, so that a LIMIT ends the reading. */
  private declarations(rank?: string): string {
    const { pattern, lastPart, members } = this;
    // The sum keeps the planner from starting at the members, which may hold every declaration.
    const tests = [
      this.filters(),
      lastPart === pattern ? "true" : this.isQualified(),
      members ? `e.member_id + 0 = ANY(${this.bind(members)})` : "true",
    ].join(" AND ");
    const rows = `SELECT e.* FROM (${DECLARATIONS}) e ${WITH_MEMBER} WHERE ${tests}`;
    if (this.owner)
      return `${rows} AND ${this.isLike(this.namePattern, "e.name")} AND ${this.isOwned()}`;
    const names = `SELECT name FROM search_name WHERE ${this.isLike(this.namePattern)} AND ${this.declared} > 0`;
    if (rank === undefined)
      return /^[*%]*$/.test(lastPart) ? rows : `${rows} AND e.name IN (${names})`;
    return `
      SELECT e.ref, e.kind, n.name, e.missing, e.parent, e.collection, e.type, e.length, e.byte_offset, e.level, e.properties, e.file_id, e.line, e.member_id
      FROM (${names} AND ${rank} ORDER BY name) n, LATERAL (${rows} AND e.name = n.name OFFSET 0) e`;
  }

  /** The qualifier names a member, or else a group around an item that is named in full. */
  private isOwned(): string {
    const owners = `SELECT id FROM member WHERE qualified_name || '.' LIKE ${this.bind(likePattern(`${this.owner}.`))}`;
    return `(e.member_id = ANY(ARRAY(${owners})) OR e.name = ${this.bind(this.lastPart)})`;
  }

  private filters(): string {
    const { bind } = this;
    const { kind, minLength, maxLength, type, filter } = this.asked;
    return [
      kind && `e.kind = ${bind(kind)}`,
      minLength !== undefined && `e.length >= ${bind(minLength)}`,
      maxLength !== undefined && `e.length <= ${bind(maxLength)}`,
      type && `upper(e.type) LIKE ${bind(likePattern(type.trim().toUpperCase()))}`,
      filterTest(filter, bind),
    ]
      .filter(Boolean)
      .join(" AND ");
  }
}
