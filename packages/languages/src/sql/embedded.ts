import { fieldsOf, operandOf, varyingTextOf } from "@ironmap/flow";
import { append, at, type Operand, type SqlSlot, type SqlTerm } from "@ironmap/model";
import { type SourceText, SyntaxProblem } from "../language.ts";
import type { Host } from "../program/exec-command.ts";
import type { ProgramBuilder } from "../program/program-builder.ts";
import { SqlCursor } from "./cursor.ts";
import {
  atDataStatement,
  cursorOptions,
  dataStatement,
  type HostBinder,
  sqlFactOf,
  statementAt,
} from "./data-statements.ts";
import { hostVariableOf } from "./host-variables.ts";
import { lexSql } from "./lexer.ts";
import { QueryParser } from "./queries.ts";
import { Scope } from "./scope.ts";
import { type DataStatement, emptyStatement, RESULT_SET, type Slot, termsOf } from "./statement.ts";

const DYNAMIC = "The text of this dynamic SQL statement is not known.";
const BY_DESCRIPTOR = "The value is fetched through an SQLDA, whose addresses are not followed.";

interface DeclaredCursor {
  node: number;
  /** Absent for a cursor over a prepared statement or a result set. */
  query?: DataStatement;
}

/** Lowers the EXEC SQL statements of one program, in any host language. */
export class EmbeddedSql implements HostBinder {
  private readonly builder: ProgramBuilder;
  private readonly host: Host;
  private readonly cursors = new Map<string, DeclaredCursor>();
  private readonly opens = new Map<string, number[]>();
  private readonly fetches = new Map<string, { node: number; into: Slot[]; gap?: string }[]>();
  /** The label of each WHENEVER that is in force. They apply in the order of the text. */
  private readonly handlers = new Map<string, number | undefined>();

  constructor(builder: ProgramBuilder, host: Host) {
    this.builder = builder;
    this.host = host;
  }

  lower(text: SourceText): void {
    const { builder } = this;
    const cursor = new SqlCursor(lexSql(text), text);
    const verb = cursor.key();
    at(builder.unit.nodes, builder.node).verb = `SQL ${verb}`;
    if (!/^(DECLARE|WHENEVER|BEGIN|END)$/.test(verb)) {
      if (verb !== "INCLUDE") builder.service("sql");
      if (verb === "COMMIT") builder.service("commit");
      if (/^(PREPARE|EXECUTE|CALL)$/.test(verb)) builder.service("unknown-sql");
      for (const label of this.handlers.values())
        if (label !== undefined) builder.link(builder.node, label);
    }
    const isAssignment = verb === "SET" && (cursor.is("host", 1) || cursor.key(1) === "(");
    if (atDataStatement(cursor) || isAssignment) this.report(this.parse(cursor));
    else this.guarded(() => this.controlStatement(cursor));
  }

  private parse(cursor: SqlCursor): DataStatement {
    const statement = { ...statementAt(cursor), ...this.builder.place };
    this.guarded(() => {
      dataStatement(cursor, new Scope(), statement);
      if (!cursor.atEnd()) cursor.fail("the end of the statement");
    });
    return statement;
  }

  private guarded(rule: () => void): void {
    try {
      rule();
    } catch (problem) {
      if (!(problem instanceof SyntaxProblem)) throw problem;
      this.builder.out.error(problem.place, "sql-syntax", problem.message);
    }
  }

  private controlStatement(cursor: SqlCursor): void {
    const { builder } = this;
    if (cursor.accept("DECLARE")) {
      const name = hyphenatedName(cursor);
      cursor.skipTo("CURSOR");
      if (!cursor.accept("CURSOR")) return;
      const returnsRows = cursorOptions(cursor);
      const query = atDataStatement(cursor) ? this.parse(cursor) : undefined;
      if (query && returnsRows) query.gap = RESULT_SET;
      this.cursors.set(name, { node: builder.node, query });
    } else if (cursor.accept("OPEN")) {
      append(this.opens, hyphenatedName(cursor), builder.node);
      this.dynamicHosts(cursor, "out");
    } else if (cursor.accept("FETCH")) {
      this.fetch(cursor);
    } else if (cursor.accept("WHENEVER")) {
      const condition = cursor.accept("NOT", "FOUND") ? "NOT FOUND" : cursor.advance().text;
      cursor.skip("GO", "TO", "GOTO", ":");
      const name = hyphenatedName(cursor);
      this.handlers.set(condition, name === "CONTINUE" ? undefined : this.host.label(name));
    } else if (cursor.acceptAny("PREPARE", "EXECUTE")) {
      builder.out.report("info", builder.place, "dynamic-sql", DYNAMIC);
      this.dynamicHosts(cursor, "out");
    } else if (cursor.accept("SET", "CURRENT", "PACKAGESET")) {
      cursor.skip("=");
      this.packageSet(cursor);
    } else if (cursor.accept("GET")) {
      for (const operand of this.hostsIn(cursor)) builder.derive([], operand, true);
    }
  }

  /** A host variable that can only hold constants is as hard-coded as a literal. */
  private packageSet(cursor: SqlCursor): void {
    const { builder } = this;
    const text = cursor.is("string") ? cursor.advance().text.replaceAll("'", "") : undefined;
    const [operand] = this.hostsIn(cursor);
    builder.later(() => {
      const { names, complete } = builder.namesOf({ operand, text, label: "PACKAGESET" });
      if (complete) builder.service("packageset", names.join(" or "));
    });
  }

  private fetch(cursor: SqlCursor): void {
    const start = cursor.position;
    cursor.skipTo("INTO", "USING");
    const end = cursor.position;
    cursor.position = start;
    let name = "";
    while (cursor.position < end && !cursor.at("FOR")) name = hyphenatedName(cursor);
    cursor.position = end;
    const isListed = cursor.accept("INTO") && cursor.is("host");
    const into = isListed ? new QueryParser(cursor, statementAt(cursor)).targets(new Scope()) : [];
    cursor.accept("USING");
    const gap = cursor.at("DESCRIPTOR") ? BY_DESCRIPTOR : undefined;
    append(this.fetches, name, { node: this.builder.node, into, gap });
  }

  private hostsIn(cursor: SqlCursor): Operand[] {
    const found: Operand[] = [];
    while (!cursor.atEnd()) {
      const { kind, text } = cursor.advance();
      if (kind === "host") found.push(...this.fieldsOf(text));
    }
    return found;
  }

  private dynamicHosts(cursor: SqlCursor, direction: "in" | "out"): void {
    for (const operand of this.hostsIn(cursor)) this.builder.port(direction, operand, DYNAMIC);
  }

  /** A cursor takes its host variables' values at OPEN, and delivers its rows at FETCH. */
  finish(): void {
    const { builder } = this;
    for (const [name, { node, query }] of this.cursors) {
      if (!query) continue;
      for (const open of this.opens.get(name) ?? [node]) {
        builder.node = open;
        this.report(query);
      }
    }
    for (const [name, fetches] of this.fetches) {
      const rows = this.cursors.get(name)?.query?.rows;
      for (const { node, into, gap } of fetches) {
        builder.node = node;
        const assignments = (rows ?? []).map((from) => ({ from, to: into }));
        if (rows) this.report({ ...emptyStatement("FETCH", builder.place), assignments, gap });
        else for (const slot of into) this.slots(slot, "in", DYNAMIC);
      }
    }
  }

  private report(statement: DataStatement): void {
    const { builder } = this;
    const fact = sqlFactOf(statement, builder.ref, this);
    for (const host of statement.testedHosts) {
      for (const operand of this.fieldsOf(host)) builder.use("predicate", operand, statement.verb);
    }
    for (const { from, to } of fact.assignments) this.moveBetweenHosts(from, to);
    builder.out.add(fact);

    const { call } = statement;
    if (!call) return;
    const operands = call.arguments.map(([term]) =>
      term && "host" in term ? this.variable(term.host) : undefined,
    );
    const target = call.host
      ? { operand: this.fieldsOf(call.host)[0], label: call.host }
      : { text: call.routine, label: call.routine };
    const passed = operands.map((operand) => ({ operand, byReference: true }));
    builder.call(
      target,
      "SQL CALL",
      { convention: "plain", returns: true, arguments: passed },
      "stored-procedure",
    );
  }

  /** `SET :A = :B` and its like never touch a table. */
  private moveBetweenHosts(from: SqlSlot[], to: SqlSlot[]): void {
    const { builder } = this;
    const operandsOf = (terms: SqlTerm[]): { operand: Operand; derived?: boolean }[] =>
      terms.flatMap((it) =>
        "port" in it ? [{ ...at(builder.unit.ports, it.port), derived: it.derived }] : [],
      );
    for (const [index, slot] of from.entries()) {
      const target = to[index];
      if (!("terms" in slot) || !target || !("terms" in target)) return;
      for (const { operand: receiver } of operandsOf(target.terms)) {
        for (const { operand, derived } of operandsOf(slot.terms)) {
          builder.move(derived ? "derived" : "value", operand, receiver, true);
        }
      }
    }
  }

  slots(slot: Slot, direction: "in" | "out", unbound?: string): SqlSlot[] {
    if ("allOf" in slot) return [slot];
    const lists = termsOf(slot).map((term): SqlTerm[] => {
      if (!("host" in term)) return [term];
      return this.fieldsOf(term.host).map((operand) => {
        const carry = term.derived
          ? "derived"
          : this.builder.item(operand).class === "text"
            ? "bytes"
            : "value";
        return {
          port: this.builder.port(direction, operand, unbound, carry).port,
          derived: term.derived,
          receiver: direction === "in" ? hostVariableOf(this.builder.item(operand)) : undefined,
        };
      });
    });
    const [only] = lists;
    const isStructure = lists.length === 1 && only && only.length > 1;
    return isStructure
      ? only.map((term) => ({ terms: [term] }))
      : [{ terms: lists.flat(), name: slot.name }];
  }

  tested(host: string): number | undefined {
    return this.builder.tested(this.fieldsOf(host)[0]);
  }

  private variable(host: string): Operand | undefined {
    return this.host.variable(host.split("."));
  }

  /** A host variable, or each field of a host structure. A VARCHAR is its text. */
  private fieldsOf(host: string): Operand[] {
    const { items } = this.builder.unit;
    const expand = (index: number): number[] => {
      const text = varyingTextOf(items, index);
      if (text !== undefined) return [text];
      const fields = fieldsOf(items, index).filter(
        (it) => at(items, it).redefines < 0 && at(items, it).name,
      );
      return fields.length > 0 ? fields.flatMap(expand) : [index];
    };
    const operand = this.variable(host);
    return operand ? expand(operand.item).map((index) => operandOf(items, index)) : [];
  }
}

/** COBOL programs give labels and cursors names with hyphens, which SQL reads as minus signs. */
function hyphenatedName(cursor: SqlCursor): string {
  let name = cursor.advance().text;
  while (cursor.at("-"))
    name += cursor.advance().text + (cursor.at("-") ? "" : cursor.advance().text);
  return name;
}
