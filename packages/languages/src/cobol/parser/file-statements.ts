import type { Cursor } from "./cursor.ts";
import {
  atIdentifier,
  atOperand,
  atUserWord,
  identifier,
  identifiers,
  operand,
  qualifiedName,
  relationalOperator,
} from "./expressions.ts";
import type { Identifier, ProcedureName, ProcedureRange, StatementBody } from "./syntax.ts";

export function atProcedureName(cursor: Cursor): boolean {
  // Programs older than pointers may have a paragraph named NULL.
  return cursor.is("number") || atUserWord(cursor) || cursor.at("NULL");
}

export function procedureName(cursor: Cursor): ProcedureName {
  if (!atProcedureName(cursor)) cursor.fail("the name of a paragraph or section");
  const { text, file, line } = cursor.advance();
  const section = cursor.acceptAny("OF", "IN") ? cursor.advance().text : undefined;
  return { name: text, section, file, line };
}

export function procedureRange(cursor: Cursor): ProcedureRange {
  const first = procedureName(cursor);
  return { first, last: cursor.acceptAny("THRU", "THROUGH") ? procedureName(cursor) : undefined };
}

function skipTapePhrases(cursor: Cursor): void {
  cursor.skip("REEL", "UNIT", "FOR", "REMOVAL", "WITH", "NO", "REWIND", "LOCK", "REVERSED");
}

export function openStatement(cursor: Cursor): StatementBody {
  const modes = ["INPUT", "OUTPUT", "I-O", "EXTEND"];
  const files: { name: Identifier; mode: string }[] = [];
  for (
    let mode: string | undefined = cursor.expect(...modes);
    mode;
    mode = cursor.acceptAny(...modes)
  ) {
    do {
      files.push({ name: qualifiedName(cursor), mode });
      skipTapePhrases(cursor);
    } while (atIdentifier(cursor));
  }
  return { type: "open", files };
}

export function closeStatement(cursor: Cursor): StatementBody {
  const subjects: Identifier[] = [];
  do {
    subjects.push(qualifiedName(cursor));
    skipTapePhrases(cursor);
  } while (atIdentifier(cursor));
  return { type: "file-io", subjects };
}

/** READ, RETURN, START and DELETE. */
export function readStatement(cursor: Cursor): StatementBody {
  const subjects = [qualifiedName(cursor)];
  if (!cursor.at("NEXT", "SENTENCE")) cursor.skip("NEXT", "PREVIOUS", "RECORD");
  const into = cursor.accept("INTO") ? identifier(cursor) : undefined;
  cursor.skip("WITH", "NO", "LOCK");
  if (!cursor.accept("KEY")) return { type: "file-io", subjects, into };
  cursor.skip("IS", "NOT");
  relationalOperator(cursor);
  return { type: "file-io", subjects, into, key: identifier(cursor) };
}

/** WRITE, REWRITE and RELEASE. */
export function writeStatement(cursor: Cursor): StatementBody {
  const subjects = [identifier(cursor)];
  const from = cursor.accept("FROM") ? operand(cursor) : undefined;
  if (cursor.acceptAny("BEFORE", "AFTER")) {
    cursor.skip("ADVANCING", "POSITIONING");
    // The operand may be a mnemonic name, and carries no data either way.
    if (!cursor.accept("PAGE") && atOperand(cursor)) operand(cursor);
    cursor.skip("LINE", "LINES");
  }
  return { type: "file-io", subjects, from };
}

/** SORT and MERGE. */
export function sortStatement(cursor: Cursor): StatementBody {
  const subject = identifier(cursor);
  const sort: StatementBody = { type: "sort", subject, keys: [], using: [], giving: [] };
  for (;;) {
    cursor.skip("ON", "WITH", "DUPLICATES", "IN", "ORDER", "COLLATING");
    if (cursor.acceptAny("ASCENDING", "DESCENDING")) {
      cursor.skip("KEY", "IS");
      if (atIdentifier(cursor)) sort.keys.push(...identifiers(cursor));
    } else if (cursor.accept("SEQUENCE")) {
      cursor.skip("IS");
      cursor.advance();
    } else if (cursor.accept("USING")) {
      sort.using = identifiers(cursor);
    } else if (cursor.accept("GIVING")) {
      sort.giving = identifiers(cursor);
    } else if (cursor.word(1) === "PROCEDURE") {
      const side = cursor.expect("INPUT", "OUTPUT") === "INPUT" ? "input" : "output";
      cursor.skip("PROCEDURE", "IS");
      sort[side] = procedureRange(cursor);
    } else {
      return sort;
    }
  }
}
