import { wordSet } from "../../language.ts";
import type { Cursor } from "./cursor.ts";
import { atLiteral, atUserWord, literal, qualifiedName } from "./expressions.ts";
import { fileNamed } from "./environment-division.ts";
import { sqlTypeEntries } from "./sql-type.ts";
import type { DataEntry, DataSection, Literal, ProgramSyntax } from "./syntax.ts";

const SECTIONS: Record<string, DataSection | undefined> = {
  FILE: "file",
  "WORKING-STORAGE": "working-storage",
  "LOCAL-STORAGE": "local-storage",
  LINKAGE: "linkage",
  COMMUNICATION: "working-storage",
};

const USAGE_WORDS = wordSet(`
  BINARY COMP COMP-1 COMP-2 COMP-3 COMP-4 COMP-5 COMP-6 COMP-X DISPLAY DISPLAY-1 INDEX NATIONAL UTF-8
  PACKED-DECIMAL POINTER POINTER-32 PROCEDURE-POINTER FUNCTION-POINTER
`);

const USAGES = new Map(
  [...USAGE_WORDS].flatMap((usage) => [
    [usage, usage],
    [usage.replace("COMP", "COMPUTATIONAL"), usage],
  ]),
);

const CLAUSE_WORDS = wordSet(`
  ASCENDING BLANK DEPENDING DESCENDING DYNAMIC EXTERNAL GLOBAL GROUP-USAGE INDEXED IS JUST JUSTIFIED
  LEADING OCCURS REDEFINES RENAMES SIGN SYNC SYNCHRONIZED TRAILING USAGE VALUE VALUES VOLATILE
`);

const LEVELS = new Map(
  [...Array.from({ length: 49 }, (_, index) => index + 1), 66, 77, 78, 88].flatMap((level) => [
    [String(level), level],
    [String(level).padStart(2, "0"), level],
  ]),
);

const FILE_LEVELS = wordSet("FD SD CD RD");

/** UNBOUNDED tables have no stated size; this many rows stand for any number. */
const UNBOUNDED_OCCURRENCES = 1000;

export function dataDivision(cursor: Cursor, program: ProgramSyntax): void {
  let section: DataSection | undefined = "working-storage";
  let fileName: string | undefined;
  while (!cursor.atBoundary()) {
    if (cursor.acceptPeriod()) continue;
    if (cursor.is("exec")) {
      program.declarations.push(cursor.advance());
    } else if (cursor.word(1) === "SECTION") {
      section = SECTIONS[cursor.word()];
      fileName = undefined;
      cursor.moveTo(cursor.position + 2);
    } else if (FILE_LEVELS.has(cursor.word())) {
      fileName = fileDescription(cursor, program);
      if (fileName) section = "file";
    } else if (section) {
      const where = { section, fileName };
      cursor.recovering(
        () => dataDescription(cursor, where, program.data),
        () => cursor.is("period") || cursor.atBoundary() || atNextEntry(cursor),
      );
    } else {
      // Report and screen entries describe output, and have no storage that we model.
      if (cursor.is("word", 1)) program.otherNames.add(cursor.word(1));
      cursor.skipSentence();
    }
  }
}

function fileDescription(cursor: Cursor, program: ProgramSyntax): string | undefined {
  const level = cursor.advance().text;
  const file = level === "FD" || level === "SD" ? fileNamed(program, cursor.token) : undefined;
  for (
    ;
    !cursor.is("period") && !cursor.atBoundary() && !atNextEntry(cursor, 1);
    cursor.advance()
  ) {
    if (!file) program.otherNames.add(cursor.token.text);
    else if (cursor.at("EXTERNAL")) file.scope = "external";
    else if (cursor.at("GLOBAL")) file.scope ??= "global";
  }
  if (file) file.isSort = level === "SD";
  return file?.name;
}

function levelOf(cursor: Cursor): number | undefined {
  return cursor.is("number") ? LEVELS.get(cursor.token.text) : undefined;
}

/** At a level number that starts a line, which ends an entry whose period is missing. */
function atNextEntry(cursor: Cursor, onlyLevel?: number): boolean {
  const level = levelOf(cursor);
  if (level === undefined || (onlyLevel !== undefined && level !== onlyLevel)) return false;
  const startsLine =
    cursor.peek(-1).line !== cursor.token.line || cursor.peek(-1).file !== cursor.token.file;
  const next = cursor.word(1);
  return startsLine && next !== "" && !/^(THRU|THROUGH|TO|RECORDS|CHARACTERS|TIMES)$/.test(next);
}

function usageOf(cursor: Cursor): string | undefined {
  return cursor.is("word") ? USAGES.get(cursor.token.text) : undefined;
}

function atClause(cursor: Cursor): boolean {
  return CLAUSE_WORDS.has(cursor.word()) || usageOf(cursor) !== undefined || !cursor.is("word");
}

function dataDescription(
  cursor: Cursor,
  where: Pick<DataEntry, "section" | "fileName">,
  entries: DataEntry[],
): void {
  const level = levelOf(cursor) ?? cursor.fail("a level number");
  const { file, line, column } = cursor.advance();
  const name = atClause(cursor) ? undefined : cursor.advance();
  const entry: DataEntry = {
    file,
    line,
    column,
    level,
    name: name && name.text !== "FILLER" ? name.text : "",
    renamed: name?.replaced ?? false,
    section: where.section,
    fileName: where.fileName,
    indexes: [],
    // All are named here, so that every entry has one shape.
    picture: undefined,
    usage: undefined,
    redefines: undefined,
    renames: undefined,
    occurs: undefined,
    values: undefined,
    sign: undefined,
    synchronized: undefined,
    justified: undefined,
    scope: undefined,
  };
  // The entry counts even if one of its clauses cannot be read.
  entries.push(entry);
  while (!cursor.acceptPeriod()) {
    if (
      cursor.atBoundary() ||
      atNextEntry(cursor) ||
      cursor.is("exec") ||
      cursor.word(1) === "SECTION"
    ) {
      if (!cursor.is("end"))
        cursor.out.warning(entry, "missing-period", "A period is assumed after this entry.");
      return;
    }
    cursor.skip("IS", "USAGE");
    if (cursor.accept("SQL", "TYPE")) entries.push(...sqlTypeEntries(cursor, entry));
    else clause(cursor, entry);
  }
}

function clause(cursor: Cursor, entry: DataEntry): void {
  const usage = usageOf(cursor);
  if (cursor.is("picture")) {
    entry.picture = cursor.advance().text;
  } else if (usage) {
    cursor.advance();
    cursor.skip("NATIVE");
    entry.usage = usage;
  } else if (cursor.acceptAny("VALUE", "VALUES")) {
    entry.values = valueClause(cursor);
  } else if (cursor.accept("REDEFINES")) {
    entry.redefines = cursor.accept("FILLER") ? "" : qualifiedName(cursor).names[0];
  } else if (cursor.accept("OCCURS")) {
    occursClause(cursor, entry);
  } else if (cursor.accept("INDEXED")) {
    cursor.skip("BY");
    while (atUserWord(cursor) && !atClause(cursor)) entry.indexes.push(cursor.advance().text);
  } else if (cursor.acceptAny("ASCENDING", "DESCENDING")) {
    cursor.skip("KEY", "IS");
    while (atUserWord(cursor) && !atClause(cursor)) qualifiedName(cursor);
  } else if (cursor.accept("RENAMES")) {
    entry.renames = [qualifiedName(cursor)];
    if (cursor.acceptAny("THRU", "THROUGH")) entry.renames.push(qualifiedName(cursor));
  } else {
    attributeClause(cursor, entry);
  }
}

function attributeClause(cursor: Cursor, entry: DataEntry): void {
  if (cursor.acceptAny("SIGN", "LEADING", "TRAILING")) {
    cursor.skip("IS", "LEADING", "TRAILING");
    entry.sign = cursor.accept("SEPARATE") ? "separate" : "embedded";
    cursor.skip("CHARACTER");
  } else if (cursor.acceptAny("SYNC", "SYNCHRONIZED")) {
    cursor.skip("LEFT", "RIGHT");
    entry.synchronized = true;
  } else if (cursor.acceptAny("JUST", "JUSTIFIED")) {
    cursor.skip("RIGHT");
    entry.justified = true;
  } else if (cursor.accept("EXTERNAL")) {
    entry.scope = "external";
  } else if (cursor.accept("GLOBAL")) {
    entry.scope ??= "global";
  } else if (cursor.accept("GROUP-USAGE")) {
    cursor.skip("IS");
    entry.usage = cursor.expect("NATIONAL", "UTF-8");
  } else if (cursor.accept("OBJECT", "REFERENCE")) {
    if (!atClause(cursor)) cursor.advance();
    entry.usage = "OBJECT REFERENCE";
  } else if (cursor.accept("BLANK")) {
    cursor.skip("WHEN", "ZERO", "ZEROS", "ZEROES");
  } else if (cursor.accept("DYNAMIC")) {
    cursor.skip("LENGTH", "LIMIT", "IS");
    entry.picture = `${entry.picture?.[0] ?? "X"}(${cursor.is("number") ? cursor.advance().text : 32767})`;
  } else if (cursor.accept("BYTE-LENGTH")) {
    cursor.skip("IS");
    entry.picture = `X(${cursor.advance().text})`;
  } else if (cursor.accept("DATE", "FORMAT")) {
    cursor.skip("IS");
    cursor.advance();
  } else if (!cursor.accept("VOLATILE")) {
    cursor.fail("a clause of a data description");
  }
}

function integer(cursor: Cursor): number {
  if (cursor.accept("UNBOUNDED")) return UNBOUNDED_OCCURRENCES;
  // A copybook that is read alone may still have a tag here.
  if (cursor.is("word") && cursor.token.replaced) {
    cursor.advance();
    return 1;
  }
  if (!cursor.is("number") || !/^\+?\d+$/.test(cursor.token.text)) cursor.fail("a whole number");
  return Number(cursor.advance().text);
}

function occursClause(cursor: Cursor, entry: DataEntry): void {
  const least = integer(cursor);
  entry.occurs = { times: cursor.accept("TO") ? integer(cursor) : least };
  cursor.skip("TIMES");
  if (!cursor.accept("DEPENDING")) return;
  cursor.skip("ON");
  entry.occurs.dependingOn = qualifiedName(cursor);
}

function valueClause(cursor: Cursor): Literal[] {
  cursor.skip("IS", "ARE");
  const values: Literal[] = [];
  do {
    cursor.skip("THRU", "THROUGH");
    if (atLiteral(cursor)) values.push(literal(cursor));
    else symbolicValue(cursor);
  } while (
    (atLiteral(cursor) && !atNextEntry(cursor)) ||
    cursor.at("THRU") ||
    cursor.at("THROUGH")
  );
  if (cursor.at("WHEN") || cursor.at("FALSE")) {
    cursor.skip("WHEN", "SET", "TO", "FALSE", "IS");
    literal(cursor);
  }
  return values;
}

/** A symbolic character, a tag, DFHRESP or LENGTH OF: a value that we do not know. */
function symbolicValue(cursor: Cursor): void {
  cursor.skip("ALL", "LENGTH", "OF");
  if (!atUserWord(cursor)) cursor.fail("a literal");
  cursor.advance();
  if (cursor.acceptSymbol("(")) cursor.moveTo(cursor.position + 2);
}
