import { wordSet } from "../language.ts";
import type { SqlCursor } from "./cursor.ts";
import type { Scope } from "./scope.ts";
import { type DataStatement, derived, type Rows, type Term, termsOf } from "./statement.ts";

const COMPARISONS = wordSet("= <> < > <= >= != ^= ¬= !< !> ^< ^> ¬< ¬> IN LIKE");
const OPERATORS = wordSet("+ - * / || !! CONCAT");
const DURATIONS = wordSet(`
  YEAR YEARS MONTH MONTHS DAY DAYS HOUR HOURS MINUTE MINUTES SECOND SECONDS MICROSECOND MICROSECONDS
`);
const CONSTANTS = wordSet(`
  NULL DEFAULT USER SESSION_USER TRUE FALSE CURRENT_DATE CURRENT_TIME CURRENT_TIMESTAMP CURRENT_SCHEMA
  CURRENT_PATH CURRENT_SERVER CURRENT_TIMEZONE CURRENT_LC_CTYPE SQLCODE SQLSTATE
`);
/** Their result is one of their arguments, perhaps in another format. */
const VALUE_KEEPING = wordSet(`
  COALESCE IFNULL VALUE NVL NULLIF MAX MIN CAST CHAR VARCHAR DECIMAL DEC INTEGER INT BIGINT SMALLINT
  RTRIM LTRIM TRIM STRIP
`);
/** Words that end an expression, and so cannot be a column or a correlation name. */
export const CLAUSE_WORDS = wordSet(`
  AND AS CROSS ELSE END EXCEPT FETCH FOR FROM FULL GROUP HAVING INCLUDE INNER INTERSECT INTO JOIN LEFT
  LIMIT NOT OFFSET ON OPTIMIZE OR ORDER QUERYNO RIGHT SELECT SET SKIP THEN UNION USING VALUES WHEN
  WHERE WITH DO
`);
const REGISTER_WORDS = wordSet(`
  ACCELERATION ACCELERATOR APPLICATION AGE BUSINESS_TIME COMPATIBILITY CTYPE DEBUG DECFLOAT ENCODING
  EXPLAIN HINT LC_CTYPE LOCALE MODE OPTIMIZATION PACKAGE PATH QUERY REFRESH ROUNDING ROUTINE SCHEME
  SYSTEM_TIME TIME VERSION ZONE
`);
const GENERATED_VALUES = [
  "NEXT VALUE",
  "PREVIOUS VALUE",
  "NEXTVAL",
  "PREVVAL",
  "ROW CHANGE TIMESTAMP",
  "ROW CHANGE TOKEN",
].map((it) => it.split(" "));
/** Words that separate or qualify a function's arguments. */
const ARGUMENT_WORDS = wordSet(`
  , DISTINCT ALL FROM FOR IN USING BOTH LEADING TRAILING CODEUNITS16 CODEUNITS32 OCTETS => ORDER BY ASC DESC
  PASSING REF PARTITION
`);

/** Reads values and conditions, and notes in the statement which columns they read and test. */
export abstract class ExpressionParser {
  protected readonly cursor: SqlCursor;
  readonly statement: DataStatement;

  constructor(cursor: SqlCursor, statement: DataStatement) {
    this.cursor = cursor;
    this.statement = statement;
  }

  abstract fullselect(outer: Scope): Rows;

  atQuery(ahead = 0): boolean {
    return /^(SELECT|WITH|VALUES)$/.test(this.cursor.key(ahead));
  }

  /** A search condition, or a value if it turns out to hold no predicate. */
  condition(scope: Scope, clause: string): Term[] {
    const first = this.predicate(scope, clause);
    if (!this.cursor.at("AND") && !this.cursor.at("OR")) return first;
    this.tested(first, clause);
    while (this.cursor.acceptAny("AND", "OR")) this.tested(this.predicate(scope, clause), clause);
    return [];
  }

  protected tested(terms: Term[], clause: string, other: Term[] = [], against?: string): void {
    const hosts = other.flatMap((term) => ("host" in term ? [term.host] : []));
    for (const term of terms) {
      if ("host" in term && !other.some((it) => "column" in it))
        this.statement.testedHosts.push(term.host);
      if (!("column" in term)) continue;
      for (const host of hosts.length > 0 ? hosts : [undefined]) {
        this.statement.predicates.push({ column: term.column, clause, against, host });
      }
    }
  }

  private predicate(scope: Scope, clause: string): Term[] {
    const { cursor } = this;
    cursor.skip("NOT");
    if (cursor.accept("EXISTS")) {
      cursor.parenthesized(() => this.fullselect(scope));
      return [];
    }
    const start = cursor.position;
    const left = this.row(scope, clause);
    const leftText = cursor.textFrom(start);
    const compare = (): void => {
      const from = cursor.position;
      const right = this.row(scope, clause);
      const isPaired = left.length > 1 && left.length === right.length;
      left.forEach((terms, index) => {
        const other = isPaired ? (right[index] ?? []) : right.flat();
        this.tested(terms, clause, other, cursor.textFrom(from));
        this.tested(other, clause, terms, leftText);
      });
    };

    if (/^(IN|LIKE|BETWEEN)$/.test(cursor.key(1))) cursor.accept("NOT");
    if (cursor.accept("IS")) {
      cursor.skip("NOT");
      if (cursor.accept("DISTINCT", "FROM")) compare();
      else this.tested(left.flat(), clause, [], cursor.advance().text);
    } else if (cursor.accept("BETWEEN")) {
      compare();
      cursor.expect("AND");
      compare();
    } else if (COMPARISONS.has(cursor.key())) {
      cursor.advance();
      if (cursor.key(1) === "(") cursor.skip("ANY", "ALL", "SOME");
      compare();
    } else {
      return left.flat();
    }
    if (cursor.accept("ESCAPE")) this.value(scope, clause);
    if (cursor.accept("SELECTIVITY")) cursor.advance();
    return [];
  }

  /** A value, or a parenthesized list of them. */
  protected row(scope: Scope, clause: string): Term[][] {
    const first = this.operand(scope, clause);
    if (!OPERATORS.has(this.cursor.key())) return first;
    const terms = first.flat();
    while (OPERATORS.has(this.cursor.key())) {
      this.cursor.advance();
      terms.push(...this.operand(scope, clause).flat());
    }
    return [derived(terms)];
  }

  value(scope: Scope, clause = "SELECT"): Term[] {
    return this.row(scope, clause).flat();
  }

  private operand(scope: Scope, clause: string): Term[][] {
    const { cursor } = this;
    cursor.skip("+", "-");
    if (cursor.accept("(", ")")) return [];
    const found = cursor.at("(")
      ? this.inParentheses(scope, clause)
      : [this.primary(scope, clause)];
    if (DURATIONS.has(cursor.key())) cursor.advance();
    if (cursor.accept("AT", "TIME", "ZONE")) cursor.nested(() => this.operand(scope, clause));
    cursor.accept("AT", "LOCAL");
    if (cursor.accept("[")) {
      // An index, or the elements of an ARRAY constructor.
      if (!cursor.at("]")) cursor.nested(() => this.elements(scope, clause));
      cursor.expect("]");
    }
    return found;
  }

  private elements(scope: Scope, clause: string): void {
    if (this.atQuery()) this.fullselect(scope);
    else this.cursor.list(() => this.value(scope, clause));
  }

  private inParentheses(scope: Scope, clause: string): Term[][] {
    const { cursor } = this;
    return cursor.parenthesized(() => {
      if (!this.atQuery()) return cursor.list(() => this.condition(scope, clause));
      const rows = this.fullselect(scope);
      return (rows[0] ?? []).map((_, index) => rows.flatMap((slots) => termsOf(slots[index])));
    });
  }

  hostVariable(): string {
    const { cursor } = this;
    const { text } = cursor.advance();
    cursor.skip("INDICATOR");
    if (cursor.is("host")) cursor.advance();
    return text;
  }

  private primary(scope: Scope, clause: string): Term[] {
    const { cursor } = this;
    const word = cursor.key();
    if (cursor.is("host")) return [{ host: this.hostVariable() }];
    if (cursor.is("string") || cursor.is("number") || word === "?" || CONSTANTS.has(word)) {
      cursor.advance();
      return [];
    }
    if (cursor.at("ARRAY", "[")) {
      cursor.advance();
      return [];
    }
    if (cursor.accept("CASE")) return cursor.nested(() => this.caseExpression(scope));
    if (cursor.accept("CURRENT")) {
      cursor.advance();
      while (REGISTER_WORDS.has(cursor.key())) cursor.advance();
      if (cursor.at("(")) cursor.skipItem();
      if (cursor.key(1) === "TIME") cursor.skip("WITH", "WITHOUT", "TIME", "ZONE");
      return [];
    }
    if (GENERATED_VALUES.some((words) => cursor.accept(...words, "FOR"))) {
      cursor.nameParts();
      return [];
    }
    if (!cursor.atName() || (CLAUSE_WORDS.has(word) && !/^(LEFT|RIGHT)$/.test(word)))
      cursor.fail("a value");

    const parts = cursor.nameParts();
    if (cursor.at("(")) return this.functionCall(parts.at(-1) ?? "", scope, clause);
    if (cursor.is("string") && /^(DATE|TIME|TIMESTAMP)$/.test(word))
      return this.primary(scope, clause);
    const terms = scope.resolve(parts);
    for (const term of terms) if ("column" in term) this.statement.reads.push(term.column);
    return terms;
  }

  private caseExpression(scope: Scope): Term[] {
    const { cursor } = this;
    const results: Term[] = [];
    if (!cursor.at("WHEN")) this.tested(this.value(scope), "CASE");
    while (cursor.accept("WHEN")) {
      this.tested(this.condition(scope, "CASE"), "CASE");
      cursor.expect("THEN");
      results.push(...this.value(scope));
    }
    if (cursor.accept("ELSE")) results.push(...this.value(scope));
    cursor.expect("END");
    return results;
  }

  private functionCall(name: string, scope: Scope, clause: string): Term[] {
    const { cursor } = this;
    const terms = this.functionArguments(name, scope, clause);
    cursor.accept("WITHIN", "GROUP");
    cursor.skip("RESPECT", "IGNORE", "NULLS", "OVER");
    if (cursor.at("(")) this.tested(this.functionArguments("OVER", scope, "OVER"), "OVER");
    return VALUE_KEEPING.has(name) ? terms : derived(terms);
  }

  private functionArguments(name: string, scope: Scope, clause: string): Term[] {
    const { cursor } = this;
    return cursor.parenthesized(() => {
      const terms: Term[] = [];
      if (name === "EXTRACT") cursor.advance();
      while (!cursor.at(")") && !cursor.atEnd()) {
        const isOption =
          /^(NAME|TABLE|DOCUMENT|CONTENT|VERSION|NULLS)$/.test(cursor.key()) &&
          cursor.atName(1) &&
          /^(XML|OVER)/.test(name);
        const isStripSide = /^(STRIP|TRIM)$/.test(name) && /^[BLT]$/.test(cursor.key());
        if (ARGUMENT_WORDS.has(cursor.key()) || cursor.at("*") || isStripSide) cursor.advance();
        else if (isOption) cursor.position += 2;
        else if (this.atQuery()) terms.push(...this.fullselect(scope).flat().flatMap(termsOf));
        else if (
          /^(AS|OPTION|ROWS|RANGE|COLUMNS|WITH)$/.test(cursor.key()) ||
          cursor.at("EMPTY", "ON") ||
          cursor.at("RETURNING", "SEQUENCE")
        )
          cursor.skipTo(name === "XMLTABLE" && cursor.at("COLUMNS") ? ")" : ",");
        else terms.push(...this.condition(scope, clause));
      }
      return terms;
    });
  }
}
