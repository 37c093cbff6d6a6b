import { makeRef, placeOf, type Ref } from "@ironmap/model";
import {
  type FactSink,
  type Language,
  type SourceText,
  SyntaxProblem,
  textOf,
  wordSet,
} from "../language.ts";
import { withoutSequenceNumbers } from "../statements/commands.ts";
import { SqlCursor } from "./cursor.ts";
import { atDataStatement, dataStatement, sqlFactOf, statementAt } from "./data-statements.ts";
import { lexSql, type SqlToken } from "./lexer.ts";
import { qualify } from "./qualify.ts";
import { createRoutine, createTrigger } from "./routines.ts";
import { Scope } from "./scope.ts";
import type { DataStatement } from "./statement.ts";
import {
  alterTable,
  createAlias,
  createTable,
  createView,
  declareTable,
  keyColumns,
} from "./tables.ts";

const STATEMENT_START =
  /^\s*(CREATE\s+(OR\s+REPLACE\s+)?(TABLE|VIEW|(UNIQUE\s+)?(WHERE\s+NOT\s+NULL\s+)?INDEX|TYPE\s+2|(LOB\s+|LARGE\s+)?TABLESPACE|DATABASE|TRIGGER|PROCEDURE|FUNCTION|ALIAS|SYNONYM|STOGROUP|SEQUENCE|GLOBAL\s+TEMPORARY|AUX)|(ALTER|DROP)\s+(TABLE|VIEW|INDEX|TABLESPACE|DATABASE)\s|INSERT\s+INTO\s|DELETE\s+FROM\s|MERGE\s+INTO\s|UPDATE\s+\S+(\s+\w+)?\s+SET\s|SELECT\s[^;]{1,4000}?\sFROM\s|DECLARE\s+\S+\s+TABLE\s*\(|SET\s+CURRENT\s|GRANT\s|WITH\s+\w+\s*(\(|AS\s))/i;

export const sql: Language = {
  id: "sql",
  serves: { cards: 0 },
  recognises: ({ text, extension }) => {
    const code = withoutSequenceNumbers(text.slice(0, 50_000)).replace(
      /--.*|\/\*[^]*?(\*\/|$)/g,
      "",
    );
    const isNamedSo = /^(sql|ddl|db2|spsql)$/.test(extension);
    return isNamedSo
      ? code.trim() !== "" && !/END-EXEC/i.test(code)
      : code.split(";", 4).some((it) => STATEMENT_START.test(it));
  },
  analyze: (member, _context, out) => void readScript(textOf(member), out),
};

/** Statements that neither define nor move anything that we keep. */
const PASSED_OVER = wordSet(`
  ALLOCATE ALTER ASSOCIATE BEGIN CLOSE COMMENT COMMIT CONNECT CREATE DECLARE DESCRIBE DROP END EXCHANGE EXEC
  EXECUTE EXPLAIN FETCH FREE GET GRANT HOLD INCLUDE LABEL OPEN PREPARE REFRESH RELEASE RENAME REVOKE ROLLBACK
  SAVEPOINT SET SIGNAL TRANSFER WHENEVER
`);

/**
 * Reads DDL, and the data statements that `subject` runs. Returns the queries, whose rows only the
 * caller can place. `objectName` overrides the name in a catalog's copy of a CREATE statement.
 */
export function readScript(
  text: SourceText,
  out: FactSink,
  subject?: Ref,
  objectName?: string,
): DataStatement[] {
  const queries: DataStatement[] = [];
  let schema = objectName?.includes(".") ? objectName.split(".")[0] : undefined;
  for (const tokens of splitStatements(
    lexSql({ ...text, text: withoutSequenceNumbers(text.text) }, true),
  )) {
    const cursor = new SqlCursor(tokens, text);
    const before = out.facts.length;
    guarded(out, () => {
      if (cursor.accept("CREATE")) {
        createStatement(cursor, out, objectName);
      } else if (cursor.accept("ALTER", "TABLE")) {
        alterTable(cursor, out);
      } else if (atDataStatement(cursor)) {
        const statement = statementAt(cursor);
        dataStatement(cursor, new Scope(), statement);
        if (subject) out.add(sqlFactOf(statement, subject));
        if (statement.rows.length > 0) queries.push(statement);
        if (!cursor.atEnd()) cursor.fail("the end of the statement");
      } else if (cursor.accept("SET")) {
        cursor.skip("CURRENT");
        if (cursor.acceptAny("SCHEMA", "SQLID", "CURRENT_SCHEMA")) schema = schemaNamed(cursor);
      } else if (!declaration(cursor, out) && !PASSED_OVER.has(cursor.key())) {
        cursor.fail("a statement");
      }
    });
    if (schema) for (const fact of out.facts.slice(before)) qualify(fact, schema);
  }
  return queries;
}

function schemaNamed(cursor: SqlCursor): string | undefined {
  cursor.skip("=");
  return /USER|DEFAULT/.test(cursor.key())
    ? undefined
    : cursor.advance().text.trim().toUpperCase() || undefined;
}

/** A table declaration in a program or a DCLGEN. Any other statement is left alone. */
export function readDeclaration(text: SourceText, out: FactSink): void {
  guarded(out, () => declaration(new SqlCursor(lexSql(text), text), out));
}

function declaration(cursor: SqlCursor, out: FactSink): boolean {
  if (cursor.accept("DECLARE", "GLOBAL", "TEMPORARY", "TABLE")) {
    createTable(cursor, out, "SESSION");
    return true;
  }
  const isTable =
    cursor.at("DECLARE") &&
    [2, 4, 6].some((ahead) => cursor.key(ahead) === "TABLE" && cursor.key(ahead + 1) === "(") &&
    cursor.key(2) !== "CURSOR";
  if (isTable) {
    cursor.advance();
    declareTable(cursor, out);
  }
  return isTable;
}

function guarded(out: FactSink, rule: () => unknown): void {
  try {
    rule();
  } catch (problem) {
    if (!(problem instanceof SyntaxProblem)) throw problem;
    out.error(problem.place, "sql-syntax", problem.message);
  }
}

/** A semicolon inside BEGIN and END belongs to a body, even where it is also the terminator. */
function splitStatements(tokens: SqlToken[]): SqlToken[][] {
  const statements: SqlToken[][] = [[]];
  let depth = 0;
  tokens.forEach((token, index) => {
    const word = token.kind === "word" ? token.text : "";
    const [before, after] = [tokens[index - 1], tokens[index + 1]];
    const isInCreate = statements.at(-1)?.[0]?.text === "CREATE";
    if (
      isInCreate &&
      (word === "CASE" ? before?.text !== "END" : word === "BEGIN" && before?.text !== "ROW")
    )
      depth++;
    if (
      word === "END" &&
      before?.text !== "ROW" &&
      !/^(IF|WHILE|LOOP|REPEAT|FOR)$/.test(after?.text ?? "")
    )
      depth--;
    // A statement whose terminator was forgotten must not hide the next CREATE.
    const startsAnew =
      word === "CREATE" &&
      depth <= 0 &&
      before !== undefined &&
      before.line < token.line &&
      !/^(GRANT|REVOKE)$/.test(statements.at(-1)?.[0]?.text ?? "");
    if (startsAnew || (token.kind === "terminator" && (depth <= 0 || token.text !== ";"))) {
      statements.push(startsAnew ? [token] : []);
      depth = 0;
    } else {
      statements.at(-1)?.push(token);
    }
  });
  return statements.filter((statement) => statement.length > 0);
}

function createStatement(cursor: SqlCursor, out: FactSink, name?: string): void {
  cursor.accept("OR", "REPLACE");
  if (cursor.at("TYPE") && cursor.is("number", 1)) cursor.position += 2;
  const isUnique = cursor.accept("UNIQUE");
  cursor.skip("WHERE", "NOT", "NULL", "GLOBAL", "TEMPORARY", "SUMMARY", "LOB", "LARGE", "PUBLIC");
  const { text: object, ...place } = cursor.advance();
  if (object === "TABLE") createTable(cursor, out);
  else if (object === "VIEW") createView(cursor, out, name);
  else if (object === "ALIAS" || object === "SYNONYM") createAlias(cursor, out);
  else if (object === "PROCEDURE" || object === "FUNCTION")
    createRoutine(cursor, out, object, name);
  else if (object === "TRIGGER") createTrigger(cursor, out, name);
  else if (object === "DATABASE") out.entity("db2-database", cursor.name(), place);
  else if (object === "TABLESPACE") createTablespace(cursor, out);
  else if (object === "INDEX") createIndex(cursor, out, isUnique);
}

function createTablespace(cursor: SqlCursor, out: FactSink): void {
  const place = cursor.peek();
  const name = cursor.name();
  cursor.skipTo("IN");
  const database = cursor.accept("IN") ? cursor.name() : "DSNDB04";
  out.entity("tablespace", `${database}.${name}`, place, {
    parent: makeRef("db2-database", database),
  });
}

function createIndex(cursor: SqlCursor, out: FactSink, isUnique: boolean): void {
  const place = placeOf(cursor.peek());
  const index = cursor.objectName();
  cursor.expect("ON");
  const table = cursor.objectName();
  const columns = cursor.at("(") ? keyColumns(cursor) : [];
  out.entity("index", index, place, {
    type: isUnique ? "UNIQUE" : undefined,
    parent: makeRef("table", table),
  });
  out.add({ fact: "column-key", table, columns, role: { index }, ...place });
}
