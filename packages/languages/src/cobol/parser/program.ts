import type { Place } from "@ironmap/model";
import { LimitExceeded, LIMITS } from "../../limits.ts";
import type { Cursor } from "./cursor.ts";
import { dataDivision } from "./data-division.ts";
import { atDataSection, environmentDivision } from "./environment-division.ts";
import { atHeaderInAreaA, identifier } from "./expressions.ts";
import { atProcedureName } from "./file-statements.ts";
import { atStatement, parameters, skipStrayWords, statements } from "./statements.ts";
import type { ParagraphSyntax, ProgramSyntax, Statement } from "./syntax.ts";

export function emptyProgram({ file, line }: Place): ProgramSyntax {
  return {
    file,
    line,
    programId: "",
    isInitial: false,
    otherNames: new Set(),
    files: new Map(),
    sameRecordAreas: [],
    data: [],
    declarations: [],
    parameters: [],
    paragraphs: [],
  };
}

/** Every program of a member, each after the one that contains it. */
export function sourceUnit(cursor: Cursor): ProgramSyntax[] {
  const programs: ProgramSyntax[] = [];
  const open: ProgramSyntax[] = [];
  const current = (): ProgramSyntax => open.at(-1) ?? begin();
  const begin = (): ProgramSyntax => {
    if (open.length >= LIMITS.nesting)
      throw new LimitExceeded(cursor.token, LIMITS.nesting, "programs inside one another");
    const program = { ...emptyProgram(cursor.token), outer: open.at(-1) };
    programs.push(program);
    open.push(program);
    return program;
  };

  const division = (): void => {
    if (cursor.atUnitName()) {
      cursor.advance();
      programIdParagraph(cursor, begin());
    } else if (cursor.atEndMarker()) {
      if (!/^(FACTORY|OBJECT)$/.test(cursor.word(1))) open.pop();
      cursor.skipSentence();
    } else if (
      cursor.accept("ENVIRONMENT", "DIVISION") ||
      (cursor.word(1) === "SECTION" && !atDataSection(cursor))
    ) {
      environmentDivision(cursor, current());
    } else if (cursor.accept("DATA", "DIVISION") || atDataSection(cursor)) {
      dataDivision(cursor, current());
    } else if (cursor.accept("PROCEDURE", "DIVISION")) {
      procedureDivision(cursor, current());
    } else if (!cursor.acceptPeriod() && !cursor.acceptAny("FACTORY", "OBJECT")) {
      cursor.expect("IDENTIFICATION", "ID");
      cursor.expect("DIVISION");
    }
  };
  while (!cursor.is("end")) cursor.recovering(division, () => cursor.atBoundary());
  return programs;
}

function programIdParagraph(cursor: Cursor, program: ProgramSyntax): void {
  cursor.acceptPeriod();
  program.programId = cursor.advance().text.trim().toUpperCase();
  while (!cursor.atBoundary() && cursor.word(1) !== "SECTION") {
    program.isInitial ||= cursor.at("INITIAL");
    cursor.advance();
  }
}

function dataNamesOf(program: ProgramSyntax | undefined, names = new Set<string>()): Set<string> {
  if (!program) return names;
  for (const entry of program.data) {
    names.add(entry.name);
    for (const index of entry.indexes) names.add(index);
  }
  names.delete("");
  return dataNamesOf(program.outer, names);
}

function procedureDivision(cursor: Cursor, program: ProgramSyntax): void {
  cursor.dataNames = dataNamesOf(program);
  cursor.recovering(
    () => {
      program.parameters = parameters(cursor);
      if (cursor.accept("RETURNING")) program.returning = identifier(cursor);
    },
    () => cursor.is("period"),
  );
  cursor.acceptPeriod();

  let isDeclarative = false;
  const begin = (name: string, isSection: boolean, { file, line }: Place): ParagraphSyntax => {
    const paragraph = { name, isSection, isDeclarative, sentences: [], spans: [], file, line };
    program.paragraphs.push(paragraph);
    return paragraph;
  };
  let paragraph: ParagraphSyntax | undefined;
  while (!cursor.atBoundary()) {
    if (cursor.acceptPeriod()) continue;
    if (cursor.accept("DECLARATIVES")) {
      isDeclarative = true;
    } else if (cursor.accept("END", "DECLARATIVES")) {
      isDeclarative = false;
      paragraph = undefined;
    } else if (atHeader(cursor)) {
      const name = cursor.advance();
      const isSection = cursor.accept("SECTION");
      if (isSection && cursor.is("number")) cursor.advance();
      paragraph = begin(name.text, isSection, name);
    } else {
      paragraph ??= begin("", false, cursor.token);
      const start = cursor.position;
      paragraph.sentences.push(sentence(cursor));
      paragraph.spans.push([start, cursor.position]);
    }
  }
}

function atHeader(cursor: Cursor): boolean {
  if (!atProcedureName(cursor)) return false;
  if (cursor.is("period", 1) || cursor.word(1) === "SECTION") return true;
  // The compiler assumes the period after a name that stands alone in area A.
  return cursor.token.column < 4 && cursor.peek(1).line > cursor.token.line;
}

function sentence(cursor: Cursor): Statement[] {
  let found: Statement[] | undefined;
  do {
    if (!atStatement(cursor)) skipStrayWords(cursor);
    if (found) for (const statement of statements(cursor)) found.push(statement);
    else found = statements(cursor);
  } while (!cursor.acceptPeriod() && !cursor.atBoundary() && !atHeaderInAreaA(cursor));
  return found;
}
