import { type Place, placeOf, type Ref, type UseKind } from "@ironmap/model";
import type { SourceText } from "../../language.ts";
import { cardLines, readContinuedCommands } from "../../statements/commands.ts";
import {
  firstName,
  keywordOf,
  operandEnd,
  splitAtCommas,
  sublist,
} from "../../statements/operands.ts";
import type { FlowPart, StepRun } from "../step-run.ts";
import { build, fieldsIn, followedBy, overlay, type Piece, WHOLE_RECORD } from "./reformatting.ts";

interface SortStatement extends Place {
  operation: string;
  /** In the order written, since IFTHEN repeats. */
  operands: [keyword: string, value: string][];
}

/** Records on their way through the sort: where they came from, and where their bytes now lie. */
interface Stream {
  datasets: Ref[];
  pieces: Piece[];
}

export function runSort(run: StepRun): void {
  const inputs = run.fact.dds
    .filter((dd) => /^SORTIN\d*$/.test(dd.name))
    .flatMap((dd) => run.datasetsOf(dd.name));
  sort(
    run,
    [...run.cards("SYSIN"), ...run.cards("DFSPARM"), ...run.cards("SORTCNTL")],
    inputs,
    run.datasetsOf("SORTOUT"),
    run.step,
  );
}

export function runIcetool(run: StepRun): void {
  const texts = run
    .cards("TOOLIN")
    .map((it) => ({ ...it, text: it.text.replace(/^\*.*/gm, "").replace(/ - .*/g, " -") }));
  for (const command of texts.flatMap(readContinuedCommands)) {
    const datasets = (...keywords: string[]): Ref[] =>
      command.values
        .filter((it) => keywords.includes(it.name))
        .flatMap((it) => it.values)
        .flatMap((it) => run.datasetsOf(it.name));
    const using = command.value("USING");
    const inputs = datasets("FROM");
    sort(run, using ? run.cards(`${using}CNTL`) : [], inputs, datasets("TO", "DISCARD"), command);
    for (const key of command.values.filter((it) => it.name === "ON")) {
      const items = withSymbols(key.values.map((it) => it.name).join(), readSymbols(run));
      reportUses(run, [{ datasets: inputs, pieces: WHOLE_RECORD }], "sort-key", `(${items})`, {
        ...command,
        operation: command.name,
      });
    }
  }
}

function sort(
  run: StepRun,
  cards: SourceText[],
  inputs: Ref[],
  outputs: Ref[],
  place: Place,
): void {
  const symbols = readSymbols(run);
  const statements = cards.flatMap((text) => readSortStatements(text, symbols));
  const named = (...operations: string[]): SortStatement[] =>
    statements.filter((it) => operations.includes(it.operation));
  let streams =
    named("JOINKEYS").length > 0
      ? joined(run, statements)
      : [{ datasets: inputs, pieces: WHOLE_RECORD }];
  const use = (
    kind: UseKind,
    keywords: string[],
    statement: SortStatement,
    from = streams,
  ): void => {
    for (const [keyword, value] of statement.operands)
      if (keywords.includes(keyword)) reportUses(run, from, kind, value, statement);
  };

  for (const statement of named("INCLUDE", "OMIT")) use("comparison", ["COND"], statement);
  for (const statement of named("INREC")) streams = reformatted(run, streams, statement);
  for (const statement of named("SORT", "MERGE", "SUM")) use("sort-key", ["FIELDS"], statement);
  for (const statement of named("OUTREC")) streams = reformatted(run, streams, statement);

  const [main] = named("SORT", "MERGE", "OPTION");
  const written = new Set<Ref>();
  for (const statement of named("OUTFIL")) {
    const value = (keyword: string): string[] =>
      sublist(statement.operands.find(([it]) => it === keyword)?.[1]).map(firstName);
    const dds = [
      ...value("FNAMES"),
      ...value("FILES").map((it) => (it === "OUT" ? "SORTOUT" : `SORTOF${it}`)),
    ];
    const targets = dds.length > 0 ? dds.flatMap((dd) => run.datasetsOf(dd)) : outputs;
    use("comparison", ["INCLUDE", "OMIT"], statement);
    write(run, reformatted(run, streams, statement), targets, statement);
    for (const target of targets) written.add(target);
  }
  write(
    run,
    streams,
    outputs.filter((it) => !written.has(it)),
    main ?? place,
  );
}

function partOf({ from, length, to, toLength, carry, how, file, line }: Piece): FlowPart {
  if (!how) return { carry };
  return {
    carry,
    how,
    file,
    line,
    countsRdw: true,
    window: { fromOffset: from, length, toOffset: to, toLength },
  };
}

function write(run: StepRun, streams: Stream[], targets: Ref[], place: Place): void {
  for (const { datasets, pieces } of streams)
    run.copy(datasets, targets, "SORT", place, pieces.map(partOf));
}

function reportUses(
  run: StepRun,
  streams: Stream[],
  kind: UseKind,
  list: string,
  statement: Place & { operation: string },
): void {
  const fields = fieldsIn(sublist(list)).map((field): Piece => ({
    ...field,
    to: 0,
    toLength: field.length,
    carry: "bytes",
  }));
  for (const { datasets, pieces } of streams) {
    for (const { from, length } of followedBy(pieces, fields)) {
      const part = {
        carry: kind,
        countsRdw: true,
        window: { fromOffset: from, length, toOffset: 0 },
      };
      for (const dataset of datasets)
        run.flow(dataset, run.ref, statement.operation, statement, part);
    }
  }
}

function reformatted(run: StepRun, streams: Stream[], statement: SortStatement): Stream[] {
  const mark = (pieces: Piece[]): Piece[] =>
    pieces.map((it) => ({ ...it, how: statement.operation, ...placeOf(statement) }));
  const piecesOf = (operands: SortStatement["operands"]): Piece[] | undefined => {
    for (const [keyword, value] of operands) {
      if (/^(FIELDS|BUILD|OUTREC)$/.test(keyword)) return mark(build(sublist(value)).pieces);
      if (keyword === "OVERLAY" || keyword === "PUSH") return mark(overlay(sublist(value)));
    }
    return undefined;
  };
  const apply = (from: Stream[], pieces: Piece[]): Stream[] =>
    from.map((it) => ({ ...it, pieces: followedBy(it.pieces, pieces) }));

  let current = apply(streams, piecesOf(statement.operands) ?? WHOLE_RECORD);
  const alternatives: Stream[] = [];
  let isExhaustive = false;
  for (const [, value] of statement.operands.filter(([keyword]) => keyword === "IFTHEN")) {
    const clause = operandsOf(sublist(value));
    const when = clause.find(([keyword]) => keyword === "WHEN")?.[1] ?? "";
    const result = apply(current, piecesOf(clause) ?? WHOLE_RECORD);
    reportUses(run, current, "comparison", when, statement);
    isExhaustive ||= /^NONE$/i.test(when);
    if (/^(INIT|GROUP)$/i.test(when)) current = result;
    else alternatives.push(...result);
  }
  return isExhaustive ? alternatives : [...current, ...alternatives];
}

/** JOINKEYS pairs two files, and REFORMAT says which of their bytes make the joined record. */
function joined(run: StepRun, statements: SortStatement[]): Stream[] {
  const reformat = statements.find((it) => it.operation === "REFORMAT");
  const sides = new Map<string, Piece[]>([
    ["F1", []],
    ["F2", []],
  ]);
  let [side, position] = ["F1", 0];
  const items = sublist(reformat?.operands[0]?.[1]).flatMap((it) => it.toUpperCase().split(":"));
  for (let index = 0; index < items.length; index++) {
    const item = items[index] ?? "";
    const [field] = fieldsIn(items.slice(index, index + 2));
    if (sides.has(item)) side = item;
    if (item === "?") position++;
    if (!field || !reformat) continue;
    sides.get(side)?.push({
      ...field,
      to: position,
      toLength: field.length,
      carry: "bytes",
      how: "REFORMAT",
      ...placeOf(reformat),
    });
    position += field.length;
    index++;
  }
  return statements
    .filter((it) => it.operation === "JOINKEYS")
    .map((statement) => {
      const operands = new Map(statement.operands);
      const file =
        firstName(operands.get("FILE") ?? operands.get("FILES")) ||
        (operands.has("F2") ? "F2" : "F1");
      const datasets = run.datasetsOf(firstName(operands.get(file)) || `SORTJN${file}`);
      let input = [{ datasets, pieces: WHOLE_RECORD }];
      const own = run
        .cards(`JN${file}CNTL`)
        .flatMap((text) => readSortStatements(text, readSymbols(run)));
      for (const inrec of own.filter((it) => it.operation === "INREC"))
        input = reformatted(run, input, inrec);
      reportUses(run, input, "sort-key", operands.get("FIELDS") ?? "", statement);
      return {
        datasets,
        pieces: followedBy(
          input.flatMap((it) => it.pieces),
          reformat ? (sides.get(file) ?? []) : WHOLE_RECORD,
        ),
      };
    });
}

function operandsOf(items: string[]): SortStatement["operands"] {
  return items.map((it) => keywordOf(it.replace(/^(\w+)\(/, "$1=(")) ?? [it.toUpperCase(), ""]);
}

function readSortStatements(
  { text, file, line }: SourceText,
  symbols: Map<string, string>,
): SortStatement[] {
  const pieces: { operation: string; operands: string; line: number }[] = [];
  let continues = false;
  cardLines(text).forEach((card, index) => {
    const last = pieces.at(-1);
    if (card.startsWith("*") || card.trim() === "") return;
    const [, operation = "", rest = ""] =
      /^\s*(?:(?<=^)\S+:\s+)?(\S+)\s*(.*)/.exec(card.slice(0, 71)) ?? [];
    const operands = continues ? card.slice(0, 71).trim() : rest;
    const field = operands.slice(0, operandEnd(operands).end);
    if (last && continues) last.operands += field;
    else pieces.push({ operation: operation.toUpperCase(), operands: field, line: line + index });
    continues = /[,;:]$/.test(field);
  });
  return pieces.map((it) => ({
    ...it,
    file,
    operands: operandsOf(splitAtCommas(withSymbols(it.operands, symbols))),
  }));
}

/** SYMNAMES gives fields names: `NAME,position,length,format`, where `*` is the next position. */
function readSymbols(run: StepRun): Map<string, string> {
  const symbols = new Map<string, string>();
  let next = 1;
  let previous = 1;
  for (const card of run.cards("SYMNAMES").flatMap((it) => it.text.split("\n"))) {
    const written = card.trim();
    const [name = "", position = "", length] = splitAtCommas(
      written.slice(0, operandEnd(written).end),
    );
    const start = position === "*" ? next : position === "=" ? previous : Number(position);
    if (name === "SKIP") next += Number(position);
    else if (name === "POSITION")
      next = Number(position) || parseInt(symbols.get(position.toUpperCase()) ?? "1", 10);
    else if (!length || !(start > 0)) symbols.set(name.toUpperCase(), position.replace(/^'/, "C'"));
    else {
      symbols.set(name.toUpperCase(), `${start},${length}`);
      [previous, next] = [start, start + Number(length)];
    }
  }
  return symbols;
}

function withSymbols(operands: string, symbols: Map<string, string>): string {
  return operands.replace(
    /'[^']*'|[A-Z$#@_][\w$#@-]*(?![\w$#@=('-])/gi,
    (word) => symbols.get(word.toUpperCase()) ?? word,
  );
}
