import {
  makeRef,
  type Place,
  placeOf,
  type Ref,
  type RowTransfer,
  type SqlSlot,
} from "@ironmap/model";
import { type SourceText, SyntaxProblem, wordSet } from "../../language.ts";
import { SqlCursor } from "../../sql/cursor.ts";
import { sqlFactOf } from "../../sql/data-statements.ts";
import { lexSql, type SqlToken } from "../../sql/lexer.ts";
import { QueryParser } from "../../sql/queries.ts";
import { Scope } from "../../sql/scope.ts";
import { readScript } from "../../sql/script.ts";
import { columnOf, type DataStatement, emptyStatement } from "../../sql/statement.ts";
import { cardLines } from "../../statements/commands.ts";
import { mentionDataset } from "../datasets.ts";
import type { StepRun } from "../step-run.ts";

const UTILITY_NAMES = wordSet(`
  LOAD UNLOAD TEMPLATE LISTDEF OPTIONS COPY REORG RUNSTATS RECOVER REBUILD CHECK QUIESCE MODIFY REPAIR REPORT
  MERGECOPY EXEC
`);
/** UNLOAD starts each record with its table's two-byte id, unless it is told HEADER NONE. */
const OBID_BYTES = 2;

/** DSNTIAUL writes the rows of its first query to SYSREC00, of its second to SYSREC01, and so on. */
export function runUnloadSample(run: StepRun, parm: string): void {
  const asQueries = (source: SourceText): SourceText => {
    const lines = cardLines(source.text).map((line) => line.trim() && `SELECT * FROM ${line};`);
    return { ...source, text: lines.join("\n") };
  };
  const texts = run
    .cards("SYSIN")
    .map((it) => (/SQL/i.test(parm) || /^[ \t]*SELECT\s/im.test(it.text) ? it : asQueries(it)));
  texts
    .flatMap((text) => readScript(text, run.out, run.ref))
    .forEach((query, index) => {
      for (const dataset of run.datasetsOf(`SYSREC${String(index).padStart(2, "0")}`)) {
        for (const { from } of sqlFactOf(query, run.ref).assignments) {
          const fields = from.map((slot) => ({ slot }));
          transfer(run, emptyStatement("DSNTIAUL", query), {
            dataset,
            direction: "unload",
            fields,
            header: 0,
            nulls: "after",
          });
        }
      }
    });
}

function transfer(run: StepRun, statement: DataStatement, rows: RowTransfer): void {
  run.access([rows.dataset], rows.direction === "load" ? "R" : "C", statement.verb, statement);
  run.out.add({ ...sqlFactOf(statement, run.ref), transfer: rows });
}

export function runDb2Utility(run: StepRun): void {
  const utility = new Db2Utility(run);
  for (const source of run.cards("SYSIN")) {
    const statements: SqlToken[][] = [];
    lexSql(
      { ...source, text: cardLines(source.text).join("\n").replace(/^\*.*/gm, "") },
      true,
    ).forEach((token, index, all) => {
      const startsLine = all[index - 1]?.line !== token.line;
      const isOption = /^(UNLOAD (EXTERNAL|ONLY|CONTINUE|PAUSE)|COPY (YES|NO))$/.test(
        `${token.text} ${all[index + 1]?.text}`,
      );
      if (startsLine && token.kind === "word" && UTILITY_NAMES.has(token.text) && !isOption)
        statements.push([]);
      statements.at(-1)?.push(token);
    });
    for (const tokens of statements) utility.read(new SqlCursor(tokens, source));
  }
}

class Db2Utility {
  private readonly run: StepRun;
  private readonly templates = new Map<string, Ref>();
  private readonly cursors = new Map<string, DataStatement>();

  constructor(run: StepRun) {
    this.run = run;
  }

  read(cursor: SqlCursor): void {
    const place = placeOf(cursor.peek());
    const verb = cursor.advance().text;
    try {
      if (verb === "LOAD" || verb === "UNLOAD") this.moveRows(cursor, verb, place);
      else if (verb === "TEMPLATE") this.template(cursor, place);
      else if (verb === "EXEC") this.declareCursor(cursor, place);
      else if (cursor.accept("TABLESPACE") && !cursor.at("LIST"))
        this.run.uses(makeRef("tablespace", cursor.objectName()), verb, place);
    } catch (problem) {
      if (!(problem instanceof SyntaxProblem)) throw problem;
      this.run.out.error(problem.place, "utility-syntax", problem.message);
    }
  }

  private template(cursor: SqlCursor, place: Place): void {
    const name = cursor.name();
    cursor.skipTo("DSN");
    cursor.skip("DSN", "(");
    const dataset = cursor.is("string") ? cursor.advance().text : cursor.nameParts().join(".");
    this.templates.set(name, mentionDataset(dataset, place, this.run.out));
  }

  private declareCursor(cursor: SqlCursor, place: Place): void {
    if (!cursor.accept("SQL", "DECLARE")) return;
    const name = cursor.name();
    cursor.skipTo("SELECT", "WITH");
    const query = emptyStatement("LOAD", place);
    query.rows = new QueryParser(cursor, query).fullselect(new Scope());
    this.cursors.set(name, query);
  }

  /** The options before the first table hold for all of them. */
  private moveRows(cursor: SqlCursor, verb: "LOAD" | "UNLOAD", place: Place): void {
    const options = new Map<string, string>();
    const atTable = (): boolean => cursor.key(1) === "TABLE" && /^(INTO|FROM)$/.test(cursor.key());
    const readOptions = (): void => {
      while (!cursor.is("end") && !atTable() && !(cursor.at("(") && isFieldList(cursor))) {
        options.set(cursor.key(), cursor.key(cursor.key(1) === "(" ? 2 : 1));
        cursor.skipItem();
      }
    };
    readOptions();
    if (!atTable() && options.has("TABLESPACE")) {
      this.run.out.warning(
        place,
        "unload-tablespace",
        "UNLOAD names no table, so the columns that it writes are not known.",
      );
    }
    while (atTable()) {
      cursor.position += 2;
      const table = cursor.objectName();
      readOptions();
      const fields = cursor.at("(")
        ? cursor.parenthesized(() => cursor.list(() => field(cursor, table)))
        : [{ slot: { allOf: table } }];
      readOptions();
      this.table(verb, table, fields, options, place);
    }
  }

  private table(
    verb: "LOAD" | "UNLOAD",
    table: string,
    fields: RowTransfer["fields"],
    options: Map<string, string>,
    place: Place,
  ): void {
    const isLoad = verb === "LOAD";
    const access = !isLoad ? "R" : options.has("REPLACE") ? "CD" : "C";
    const statement = { ...emptyStatement(verb, place), tables: [{ name: table, access }] };
    const query = this.cursors.get(options.get("INCURSOR") ?? "");
    if (query) {
      // The cross-loader pairs columns by name.
      const assignments = query.rows.flat().map((slot) => ({
        from: [slot],
        to: ["allOf" in slot ? { allOf: table } : columnOf(table, slot.name ?? "")],
      }));
      this.run.out.add(
        sqlFactOf(
          { ...query, tables: [...query.tables, ...statement.tables], rows: [], assignments },
          this.run.ref,
        ),
      );
      return;
    }
    const dd = options.get(isLoad ? "INDDN" : "UNLDDN") ?? "SYSREC";
    const datasets = [...this.run.datasetsOf(dd), ...[this.templates.get(dd) ?? []].flat()];
    const header = isLoad || options.get("HEADER") === "NONE" ? 0 : OBID_BYTES;
    const nulls =
      options.has("DELIMITED") || options.has("INTERNAL") ? "unknown" : isLoad ? "none" : "before";
    if (datasets.length === 0) this.run.out.add(sqlFactOf(statement, this.run.ref));
    for (const dataset of datasets)
      transfer(this.run, statement, {
        dataset,
        direction: isLoad ? "load" : "unload",
        fields,
        header,
        nulls,
      });
  }
}

/** Parentheses after a table hold its fields, unless they belong to an option. */
function isFieldList(cursor: SqlCursor): boolean {
  const isOption =
    /^(WHEN|\w*DDN|EBCDIC|CCSID|INCURSOR|TABLE|INDEX|PART|IGNORE|AND|OR|HEADER)$/.test(
      cursor.key(-1),
    );
  return (
    cursor.atName(1) &&
    !isOption &&
    (cursor.key(-2) === "TABLE" ||
      cursor.key(-2) === "." ||
      /^(NONE|OBID|YES|NO|REPLACE|\))$/.test(cursor.key(-1)) ||
      cursor.is("number", -1) ||
      cursor.is("string", -1))
  );
}

/** `NAME POSITION(start:end) type(length)`. */
function field(cursor: SqlCursor, table: string): RowTransfer["fields"][number] {
  const slot = columnOf(table, cursor.name()) as SqlSlot;
  const number = (): number | undefined =>
    cursor.is("number") ? Number(cursor.advance().text) : undefined;
  let [start, end, length]: (number | undefined)[] = [];
  if (cursor.accept("POSITION", "(")) {
    start = number();
    if (cursor.accept(":")) end = number();
    cursor.skipTo();
    cursor.expect(")");
  }
  const isVarying = cursor.at("VARCHAR");
  const isText =
    cursor.acceptAny("CHAR", "VARCHAR") ?? (cursor.key(1) === "EXTERNAL" && (cursor.position += 2));
  if (isText && cursor.accept("(")) {
    length = number();
    cursor.skipTo();
    cursor.expect(")");
  }
  cursor.skipTo(",");
  if (start && end) length = end - start + 1;
  return { slot, offset: start && start - 1, length: isVarying ? undefined : length };
}
