import { makeRef, lastQualifier, placeOf, type Ref, type RoutineFact } from "@ironmap/model";
import { type FactSink, SyntaxProblem } from "../language.ts";
import type { SqlCursor } from "./cursor.ts";
import {
  atDataStatement,
  cursorOptions,
  dataStatement,
  sqlFactOf,
  statementAt,
} from "./data-statements.ts";
import { dataType } from "./data-types.ts";
import { QueryParser } from "./queries.ts";
import { Scope } from "./scope.ts";
import { type DataStatement, RESULT_SET, type Rows } from "./statement.ts";

const BODY_STARTS = [
  "BEGIN",
  "RETURN",
  "SELECT",
  "INSERT",
  "UPDATE",
  "DELETE",
  "MERGE",
  "SET",
  "CALL",
  "VALUES",
  "IF",
  "SIGNAL",
];

/** After these, a word that could start a body is part of an option. */
const OPTION_BEFORE = /^(RESULT|NULL|NO|STANDARD|SIMPLE|FOR|ON|PARAMETER)$/;

/** CREATE PROCEDURE and CREATE FUNCTION, from the name on. */
export function createRoutine(
  cursor: SqlCursor,
  out: FactSink,
  type: string,
  knownName?: string,
): void {
  const place = placeOf(cursor.peek());
  const written = cursor.objectName();
  const name = knownName ?? written;
  const routine: RoutineFact = {
    fact: "routine",
    name,
    parameters: [],
    properties: { type },
    ...place,
  };
  out.add(routine);
  if (cursor.at("(") && !cursor.accept("(", ")")) {
    routine.parameters = cursor.parenthesized(() => cursor.list(() => parameter(cursor)));
    routine.parameters.forEach((it, index) => (it.name ||= String(index + 1)));
  }
  let language = "SQL";
  let isExternal = false;
  for (;;) {
    cursor.skipTo("LANGUAGE", "EXTERNAL", ...BODY_STARTS);
    if (cursor.accept("LANGUAGE")) language = cursor.advance().text;
    else if (cursor.accept("EXTERNAL", "NAME"))
      routine.externalName = cursor.advance().text.trim().toUpperCase();
    else if (cursor.accept("EXTERNAL")) isExternal ||= !cursor.at("ACTION");
    else if (!cursor.atEnd() && OPTION_BEFORE.test(cursor.key(-1))) cursor.advance();
    else break;
  }
  routine.properties = { type, language };
  if (language === "SQL") routine.externalName = undefined;
  else if (isExternal) routine.externalName ??= lastQualifier(name);
  readBody(cursor, makeRef("stored-procedure", name), new Scope(), out, routine);
}

function parameter(cursor: SqlCursor): RoutineFact["parameters"][number] {
  const place = placeOf(cursor.peek());
  const mode = (cursor.acceptAny("IN", "OUT", "INOUT") ?? "IN") as "IN" | "OUT" | "INOUT";
  const isNamed =
    cursor.atName(1) && !/^(FOR|CCSID|AS|VARYING|PRECISION|LIKE|WITH)$/.test(cursor.key(1));
  const name = isNamed ? cursor.name() : "";
  const type = dataType(cursor);
  cursor.skipTo(",");
  return { name, type, mode, ...place };
}

export function createTrigger(cursor: SqlCursor, out: FactSink, knownName?: string): void {
  const place = placeOf(cursor.peek());
  const written = cursor.objectName();
  const timing: string[] = [];
  while (!cursor.atEnd() && !cursor.accept("ON")) timing.push(cursor.advance().text);
  const table = cursor.objectName();
  const type = timing
    .filter((it) => /^(BEFORE|AFTER|INSTEAD|INSERT|UPDATE|DELETE)$/.test(it))
    .join(" ");
  const trigger = out.entity("trigger", knownName ?? written, place, { type });
  out.relation(trigger, "uses", makeRef("table", table), place, { how: "fires on" });

  const scope = new Scope();
  const transition = new Scope(scope);
  cursor.accept("REFERENCING");
  for (let side; (side = cursor.acceptAny("OLD", "NEW", "OLD_TABLE", "NEW_TABLE"));) {
    const isTable = cursor.accept("TABLE") || side.endsWith("TABLE");
    cursor.skip("ROW", "AS");
    const name = cursor.name();
    if (isTable) scope.commonTables.set(name, [[{ allOf: table }]]);
    else transition.sources.push({ name, table });
  }
  cursor.skipTo("WHEN", ...BODY_STARTS);
  readBody(cursor, trigger, transition, out);
}

/** Reads the data statements and conditions of an SQL PL body, and passes over its control flow. */
function readBody(
  cursor: SqlCursor,
  subject: Ref,
  outer: Scope,
  out: FactSink,
  routine?: RoutineFact,
): void {
  const variables = new Set(routine?.parameters.map((it) => it.name));
  const scope = new Scope(outer, variables);
  const cursors = new Map<string, Rows>();

  const read = (statement: DataStatement): void => {
    const parser = new QueryParser(cursor, statement);
    if (cursor.key(1) === ":") {
      // A label may be any word.
      cursor.position += 2;
    } else if (cursor.acceptAny("IF", "ELSEIF", "WHILE", "WHEN", "UNTIL", "RETURN")) {
      if (parser.atQuery()) statement.rows = parser.fullselect(scope);
      else if (!cursor.atEnd()) parser.condition(scope, statement.verb);
    } else if (cursor.accept("DECLARE")) {
      declare(statement);
    } else if (cursor.accept("FETCH")) {
      cursor.skip("NEXT", "FROM");
      const rows = cursors.get(cursor.name()) ?? [];
      const to = cursor.accept("INTO") ? parser.targets(scope) : [];
      statement.assignments = rows.map((from) => ({ from, to }));
    } else if (cursor.at("FOR") && cursor.key(2) === "AS") {
      const name = cursor.key(1);
      cursor.skipTo("SELECT", "WITH");
      if (cursor.at("WITH", "HOLD")) cursor.skipTo("SELECT");
      scope.sources.push({ name, rows: parser.fullselect(scope) });
    } else if (
      cursor.at("SET") ? cursor.key(1) !== "CURRENT" : atDataStatement(cursor) && !cursor.at("(")
    ) {
      dataStatement(cursor, scope, statement);
    } else if (cursor.acceptAny("SIGNAL", "RESIGNAL", "GET", "PREPARE", "EXECUTE", "OPEN", "SET")) {
      cursor.skipTo();
    } else if (cursor.advance().text === "END") {
      cursor.skip("IF", "WHILE", "FOR");
    }
  };
  const declare = (statement: DataStatement): void => {
    if (cursor.key(1) === "HANDLER" || cursor.at("GLOBAL")) return;
    const place = placeOf(cursor.peek());
    const names = cursor.list(() => cursor.name());
    if (cursor.accept("CURSOR")) {
      if (cursorOptions(cursor)) statement.gap = RESULT_SET;
      if (atDataStatement(cursor)) dataStatement(cursor, scope, statement);
      cursors.set(names.join(), statement.rows);
    } else if (!/^(CONDITION|STATEMENT|RESULT_SET_LOCATOR)$/.test(cursor.key())) {
      const type = dataType(cursor);
      for (const name of names.filter((it) => !variables.has(it))) {
        variables.add(name);
        routine?.parameters.push({ name, type, mode: "VARIABLE", ...place });
      }
    }
    cursor.skipTo();
  };

  while (!cursor.is("end")) {
    const statement = statementAt(cursor);
    try {
      read(statement);
    } catch (problem) {
      if (!(problem instanceof SyntaxProblem)) throw problem;
      out.error(problem.place, "sql-syntax", problem.message);
      while (!cursor.atEnd()) cursor.advance();
    }
    const { tables, reads, assignments, call } = statement;
    if (tables.length + reads.length + assignments.length > 0 || call)
      out.add(sqlFactOf(statement, subject));
  }
}
