import { SyntaxProblem } from "../language.ts";
import { LIMITS } from "../limits.ts";
import { CLAUSE_WORDS, ExpressionParser } from "./expressions.ts";
import { allColumnsOf, renamed, Scope, sideBySide, type Source } from "./scope.ts";
import { columnOf, type Rows, type Slot, termsOf } from "./statement.ts";

const AFTER_SELECT_LIST = ["FROM", "UNION", "EXCEPT", "INTERSECT"];

/** Reads SELECT, INSERT, UPDATE, DELETE and MERGE. Its rules are named as in the SQL Reference. */
export class QueryParser extends ExpressionParser {
  /** The targets of a SELECT INTO. */
  into?: Slot[];

  fullselect(outer: Scope): Rows {
    const { cursor } = this;
    const scope = new Scope(outer);
    if (cursor.accept("WITH")) cursor.list(() => this.commonTableExpression(scope));
    const first = this.subselect(scope);
    const rows = [...first.rows];
    for (let operator; (operator = cursor.acceptAny("UNION", "EXCEPT", "INTERSECT"));) {
      cursor.skip("ALL", "DISTINCT");
      const next = this.subselect(scope).rows;
      if (operator === "EXCEPT") this.tested(next.flat().flatMap(termsOf), operator);
      else rows.push(...next);
    }
    const named = renamed(rows);
    if (cursor.accept("ORDER", "BY")) this.orderBy(first.scope, named);
    this.trailingClauses();
    return named;
  }

  private commonTableExpression(scope: Scope): void {
    const { cursor } = this;
    const name = cursor.name();
    const columns = cursor.at("(") ? cursor.nameList() : undefined;
    cursor.expect("AS");
    // A recursive one names itself, and gets nothing new by it.
    scope.commonTables.set(name, [(columns ?? []).map((it) => ({ terms: [], name: it }))]);
    scope.commonTables.set(
      name,
      renamed(
        cursor.parenthesized(() => this.fullselect(scope)),
        columns,
      ),
    );
  }

  private subselect(outer: Scope): { rows: Rows; scope: Scope } {
    const { cursor } = this;
    const scope = new Scope(outer);
    if (cursor.at("(")) return { rows: cursor.parenthesized(() => this.fullselect(outer)), scope };
    if (cursor.accept("VALUES")) return { rows: this.valuesClause(outer), scope };
    cursor.expect("SELECT");
    cursor.skip("ALL", "DISTINCT");

    // The select list names what the FROM clause declares, so that is read first.
    const listStart = cursor.position;
    cursor.skipTo(...AFTER_SELECT_LIST);
    while (cursor.at("FROM") && cursor.key(-1) === "DISTINCT") {
      cursor.advance();
      cursor.skipTo(...AFTER_SELECT_LIST);
    }
    if (cursor.accept("FROM")) cursor.list(() => this.joinedTable(scope));
    const afterFrom = cursor.position;
    cursor.position = listStart;
    const rows = sideBySide(cursor.list(() => this.selectItem(scope)));
    if (cursor.accept("INTO")) this.into = this.targets(scope);
    if (!cursor.at("FROM") && cursor.position < afterFrom) cursor.fail("FROM");
    cursor.position = afterFrom;

    this.whereClause(scope);
    if (cursor.accept("GROUP", "BY")) {
      cursor.accept("GROUPING", "SETS");
      cursor.list(() => this.tested(this.value(scope), "GROUP BY"));
      if (!cursor.accept("WITH", "ROLLUP")) cursor.accept("WITH", "CUBE");
    }
    if (cursor.accept("HAVING")) this.tested(this.condition(scope, "HAVING"), "HAVING");
    return { rows, scope };
  }

  /** The host variables or routine variables that receive a row. */
  targets(scope: Scope): Slot[] {
    const { cursor } = this;
    return cursor.list(() => {
      return {
        terms: cursor.is("host")
          ? [{ host: this.hostVariable() }]
          : scope.resolve(cursor.nameParts()),
      };
    });
  }

  private selectItem(scope: Scope): Rows {
    const { cursor } = this;
    if (cursor.accept("*")) return allColumnsOf(scope.sources);
    const start = cursor.position;
    const parts = cursor.atName() ? cursor.nameParts() : [];
    if (cursor.accept(".", "*")) {
      const qualifier = parts.slice(-2).join(".");
      return allColumnsOf([scope.source(qualifier) ?? { name: qualifier, table: qualifier }]);
    }
    const afterName = cursor.position;
    cursor.position = start;
    const terms = this.value(scope);
    const ownName = cursor.position === afterName ? parts.at(-1) : undefined;
    return [[{ terms, name: this.correlationName() ?? ownName }]];
  }

  private correlationName(): string | undefined {
    const { cursor } = this;
    const isNamed = cursor.accept("AS") || (cursor.atName() && !CLAUSE_WORDS.has(cursor.key()));
    return isNamed ? cursor.name() : undefined;
  }

  private joinedTable(scope: Scope): void {
    const { cursor } = this;
    this.tableReference(scope);
    for (;;) {
      cursor.skip("INNER", "LEFT", "RIGHT", "FULL", "OUTER", "CROSS");
      if (cursor.accept("JOIN")) this.tableReference(scope);
      else if (cursor.accept("ON")) this.tested(this.condition(scope, "JOIN"), "JOIN");
      else return;
    }
  }

  private tableReference(scope: Scope): void {
    const { cursor } = this;
    if (scope.sources.length >= LIMITS.joinedTables) {
      const message = `This query passes the limit of ${LIMITS.joinedTables} joined tables.`;
      throw new SyntaxProblem(cursor.peek(), message);
    }
    let source: Source;
    if (cursor.key(1) === "TABLE" && cursor.acceptAny("FINAL", "OLD", "NEW")) {
      cursor.advance();
      source = cursor.parenthesized(() => this.dataChange(scope));
    } else if (cursor.key(1) === "(" && /^(TABLE|LATERAL|XMLTABLE|UNNEST)$/.test(cursor.key())) {
      const isQuery = this.atQuery(2);
      if (isQuery || cursor.at("TABLE")) cursor.advance();
      const rows = isQuery
        ? cursor.parenthesized(() => this.fullselect(scope))
        : this.tableFunction(scope);
      source = { name: "", rows };
    } else if (cursor.at("(")) {
      let ahead = 1;
      while (cursor.key(ahead) === "(") ahead++;
      const isJoin = !this.atQuery(ahead) || (ahead > 1 && this.isJoinOfQueries());
      if (isJoin) return cursor.parenthesized(() => this.joinedTable(scope));
      source = { name: "", rows: cursor.parenthesized(() => this.fullselect(scope)) };
    } else {
      source = this.tableName(scope, "R");
    }
    source.name = this.correlationName() ?? source.name;
    const columns = cursor.at("(") ? this.typedColumns() : undefined;
    scope.sources.push(
      "rows" in source ? { ...source, rows: renamed(source.rows, columns) } : source,
    );
  }

  /** Tells `((SELECT ...) A JOIN ...)` from `((SELECT ...) UNION ...)`. */
  private isJoinOfQueries(): boolean {
    const { cursor } = this;
    const start = cursor.position;
    cursor.advance();
    cursor.skipItem();
    const isJoin = !/^(\)|UNION|EXCEPT|INTERSECT|ORDER|FETCH)$/.test(cursor.key());
    cursor.position = start;
    return isJoin;
  }

  private tableFunction(scope: Scope): Rows {
    this.tested(this.value(scope), "TABLE");
    this.cursor.accept("WITH", "ORDINALITY");
    return [[]];
  }

  private typedColumns(): string[] {
    const { cursor } = this;
    return cursor.parenthesized(() =>
      cursor.list(() => {
        const name = cursor.name();
        cursor.skipTo(",");
        return name;
      }),
    );
  }

  private tableName(scope: Scope, access: string): Source {
    const { cursor } = this;
    const name = cursor.objectName();
    const rows = scope.commonTable(name);
    while (cursor.at("FOR") && /_TIME$|^PORTION$/.test(cursor.key(1))) {
      cursor.skip("FOR", "PORTION", "OF", "SYSTEM_TIME", "BUSINESS_TIME");
      do {
        cursor.skip("AS", "OF", "FROM", "BETWEEN");
        this.tested(this.value(scope), "FOR");
      } while (cursor.acceptAny("TO", "AND"));
    }
    if (rows) return { name, rows };
    if (access) this.statement.tables.push({ name, access });
    return { name, table: name };
  }

  private whereClause(scope: Scope): void {
    const { cursor } = this;
    if (!cursor.accept("WHERE")) return;
    if (cursor.accept("CURRENT", "OF")) cursor.skipTo();
    else this.tested(this.condition(scope, "WHERE"), "WHERE");
  }

  private orderBy(scope: Scope, rows: Rows): void {
    const { cursor } = this;
    cursor.list(() => {
      if (cursor.accept("INPUT", "SEQUENCE")) return;
      if (cursor.accept("ORDER", "OF")) return void cursor.nameParts();
      const isAlone = !/^[.(+\-*/|]/.test(cursor.key(1));
      const { kind, text } = cursor.peek();
      const position = rows[0]?.findIndex((slot, index) =>
        kind === "number" ? index + 1 === Number(text) : "terms" in slot && slot.name === text,
      );
      const isOutput = isAlone && position !== undefined && position >= 0;
      if (isOutput) cursor.advance();
      this.tested(
        isOutput ? rows.flatMap((it) => termsOf(it[position])) : this.value(scope),
        "ORDER BY",
      );
      cursor.skip("ASC", "DESC", "NULLS", "FIRST", "LAST");
    });
  }

  /** FETCH FIRST, FOR UPDATE, isolation and the like, which move no data. */
  private trailingClauses(): void {
    const { cursor } = this;
    const isTrailing = /^(FETCH|FOR|WITH|OPTIMIZE|QUERYNO|SKIP|LIMIT|OFFSET|USE|NOT|ATOMIC)$/.test(
      cursor.key(),
    );
    if (isTrailing) cursor.skipTo("UNION", "EXCEPT", "INTERSECT", "DO");
  }

  private valuesClause(scope: Scope): Rows {
    const { cursor } = this;
    const isList = cursor.at("(");
    const rows = cursor.list(() => this.row(scope, "VALUES").map((terms): Slot => ({ terms })));
    if (cursor.accept("INTO")) this.into = this.targets(scope);
    return isList || !this.into ? rows : [rows.flat()];
  }

  /** INSERT, UPDATE, DELETE or MERGE. Returns the table that it changes. */
  dataChange(outer: Scope): Source {
    const { cursor } = this;
    const verb = cursor.advance().text;
    const scope = new Scope(outer);
    cursor.skip("INTO", "FROM");
    const target = this.tableName(scope, { INSERT: "C", UPDATE: "U", DELETE: "D" }[verb] ?? "");
    const table = target.name;
    if (verb === "INSERT") {
      this.insertValues(table, outer);
    } else {
      scope.sources.push({ ...target, name: this.correlationName() ?? table });
      this.includeColumns();
      if (verb === "MERGE") this.merge(table, scope);
      else if (cursor.accept("SET")) this.assignments(scope, (name) => columnOf(table, name));
      this.whereClause(scope);
    }
    this.trailingClauses();
    return target;
  }

  private includeColumns(): void {
    if (this.cursor.accept("INCLUDE")) this.cursor.skipItem();
  }

  private insertValues(table: string, scope: Scope): void {
    const { cursor } = this;
    const isListed = cursor.at("(") && !this.atQuery(1) && cursor.key(1) !== "(";
    const names = isListed
      ? cursor.parenthesized(() => cursor.list(() => cursor.nameParts()))
      : undefined;
    const to = names?.map((parts) => columnOf(table, parts.at(-1) ?? "")) ?? [{ allOf: table }];
    this.includeColumns();
    cursor.accept("OVERRIDING", "USER", "VALUE");
    if (cursor.accept("FOR")) cursor.skipTo("VALUES");
    const rows = cursor.accept("VALUES") ? this.valuesClause(scope) : this.fullselect(scope);
    for (const from of rows) this.statement.assignments.push({ from, to });
  }

  /** `target = value` and `(targets) = (values)`, of UPDATE or of the SET statement. */
  assignments(scope: Scope, columnNamed?: (name: string) => Slot): void {
    const { cursor } = this;
    const targets = (): Slot[] =>
      columnNamed
        ? cursor.list(() => columnNamed(cursor.nameParts().at(-1) ?? ""))
        : this.targets(scope);
    cursor.list(() => {
      const to = cursor.at("(") ? cursor.parenthesized(targets) : targets();
      if (cursor.at("[")) cursor.skipTo("=");
      cursor.expect("=");
      cursor.skip("ROW", "VALUES");
      const from = this.row(scope, "SET").map((terms) => ({ terms }));
      this.statement.assignments.push({ from, to });
    });
  }

  private merge(table: string, scope: Scope): void {
    const { cursor } = this;
    cursor.expect("USING");
    const sourceScope = new Scope(scope);
    this.tableReference(sourceScope);
    scope.sources.push(...sourceScope.sources);
    cursor.expect("ON");
    this.tested(this.condition(scope, "ON"), "ON");
    while (cursor.accept("WHEN")) {
      cursor.skip("NOT", "MATCHED");
      if (cursor.accept("AND")) this.tested(this.condition(scope, "WHEN"), "WHEN");
      cursor.expect("THEN");
      const action = cursor.advance().text;
      const access = { INSERT: "C", UPDATE: "U", DELETE: "D" }[action];
      if (access) this.statement.tables.push({ name: table, access });
      if (action === "INSERT") this.insertValues(table, sourceScope);
      else if (cursor.accept("SET")) this.assignments(scope, (name) => columnOf(table, name));
      else cursor.skipTo("WHEN", "ELSE");
    }
    cursor.accept("ELSE", "IGNORE");
  }
}
