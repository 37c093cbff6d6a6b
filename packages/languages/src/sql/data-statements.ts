import type { SqlFact, SqlSlot, SqlTerm, Ref } from "@ironmap/model";
import { wordSet } from "../language.ts";
import type { SqlCursor } from "./cursor.ts";
import { QueryParser } from "./queries.ts";
import type { Scope } from "./scope.ts";
import { type DataStatement, emptyStatement, type Slot, type Term } from "./statement.ts";

const DATA_VERBS = wordSet("SELECT WITH VALUES ( INSERT UPDATE DELETE MERGE TRUNCATE LOCK CALL");

export function atDataStatement(cursor: SqlCursor): boolean {
  return DATA_VERBS.has(cursor.key());
}

/** Fills `statement` as it goes, so that what was read before a mistake still counts. */
export function dataStatement(cursor: SqlCursor, scope: Scope, statement: DataStatement): void {
  const parser = new QueryParser(cursor, statement);
  if (cursor.acceptAny("TRUNCATE", "LOCK")) {
    cursor.skip("TABLE");
    statement.tables.push({
      name: cursor.objectName(),
      access: statement.verb === "LOCK" ? "R" : "D",
    });
    cursor.skipTo();
  } else if (cursor.accept("CALL")) {
    const host = cursor.is("host") ? parser.hostVariable() : undefined;
    const routine = host ?? cursor.objectName();
    const hasArguments = cursor.at("(") && !cursor.accept("(", ")");
    const values = hasArguments
      ? cursor.parenthesized(() => cursor.list(() => parser.value(scope)))
      : [];
    statement.call = { routine, host, arguments: values };
    cursor.skipTo();
  } else if (cursor.accept("SET")) {
    parser.assignments(scope);
  } else if (/^(INSERT|UPDATE|DELETE|MERGE)$/.test(cursor.key())) {
    parser.dataChange(scope);
  } else {
    const rows = parser.fullselect(scope);
    const { into } = parser;
    if (into) statement.assignments.push(...rows.map((from) => ({ from, to: into })));
    else statement.rows = rows;
  }
}

/** Reads from after the word CURSOR up to the query. Returns whether its rows go back to the caller. */
export function cursorOptions(cursor: SqlCursor): boolean {
  let returnsRows = false;
  while (!cursor.atEnd() && !cursor.at("FOR")) {
    if (cursor.accept("WITH", "RETURN")) returnsRows = true;
    else cursor.advance();
  }
  cursor.expect("FOR");
  return returnsRows;
}

export function statementAt(cursor: SqlCursor): DataStatement {
  const verb = cursor.key();
  return emptyStatement(verb === "WITH" || verb === "(" ? "SELECT" : verb, cursor.peek());
}

/** Turns a statement's host variables into ports. Outside a program there are none. */
export interface HostBinder {
  /** A host structure stands for its fields, so one slot may become several. */
  slots(slot: Slot, direction: "in" | "out"): SqlSlot[];
  tested(host: string): number | undefined;
}

function withoutHosts(terms: Term[]): SqlTerm[] {
  return terms.filter((term) => !("host" in term)) as SqlTerm[];
}

const NO_HOST: HostBinder = {
  slots: (slot) => ["terms" in slot ? { ...slot, terms: withoutHosts(slot.terms) } : slot],
  tested: () => undefined,
};

export function sqlFactOf(statement: DataStatement, subject: Ref, binder = NO_HOST): SqlFact {
  const { verb, file, line, tables, reads, call, gap } = statement;
  const bind = (slots: Slot[], direction: "in" | "out"): SqlSlot[] =>
    slots.flatMap((it) => binder.slots(it, direction));
  const termsOf = (terms: Term[], direction: "in" | "out"): SqlTerm[] =>
    bind([{ terms }], direction).flatMap((slot) => ("terms" in slot ? slot.terms : []));
  const unread = statement.rows.map((from) => ({ from, to: [] }));
  return {
    fact: "sql",
    subject,
    verb,
    file,
    line,
    tables,
    reads,
    gap,
    predicates: statement.predicates.map(({ host, ...rest }) => ({
      ...rest,
      port: host === undefined ? undefined : binder.tested(host),
    })),
    assignments: [...statement.assignments, ...unread].map(({ from, to }) => ({
      from: bind(from, "out"),
      to: bind(to, "in"),
    })),
    call: call && {
      routine: call.routine,
      arguments: call.arguments.map((terms) => ({
        in: termsOf(terms, "out"),
        out: termsOf(
          terms.filter((term) => !term.derived),
          "in",
        ),
      })),
    },
  };
}
