/** `wide` is fixed format with no right margin, as editors off the mainframe allow. */
export type SourceFormat = "fixed" | "wide" | "free";

/** The program text of one line, without margins. */
export interface CodeLine {
  text: string;
  line: number;
  continues: boolean;
}

export interface CodeLines {
  lines: CodeLine[];
  /** The format in which the text starts. */
  format: SourceFormat;
  /** The first line that was left out for an unknown mark in column 7. */
  optionalLine?: number;
}

const INDICATOR = 6;
export const AREA_A = 7;
const RIGHT_MARGIN = 72;
export const CODE_WIDTH = RIGHT_MARGIN - AREA_A;
const SAMPLED_LINES = 400;

const FIXED_SIGN = /^(\d{6}|.{6}[*/](?!>)| {6}-)/;
const FREE_SIGN =
  /^ {0,5}(\*>|\d\d? {1,4}[A-Z:('"]\S*( |$)|(IDENTIFICATION|ID|PROGRAM-ID|ENVIRONMENT|DATA|PROCEDURE|WORKING-STORAGE|LINKAGE|MOVE|PERFORM|IF|CALL|EXEC|COPY|DISPLAY)[ .])/i;
const LEVEL_IN_COLUMN_7 = /^ {5,6}\d\d +[A-Z:]/i;

function detectFormat(lines: readonly string[]): SourceFormat {
  let fixed = 0;
  let free = 0;
  let overruns = 0;
  let tagged = 0;
  for (const raw of lines.slice(0, SAMPLED_LINES)) {
    const line = raw.trimEnd();
    if (FIXED_SIGN.test(line)) fixed++;
    else if (FREE_SIGN.test(line) || LEVEL_IN_COLUMN_7.test(line)) free++;
    else if (lines.length < 3 && /^\S/.test(line) && line[INDICATOR] !== " ") free++;
  }
  if (free > fixed || (free > 0 && free * 4 > fixed && !lines.some((it) => /^\d{6}/.test(it)))) {
    return "free";
  }
  for (const raw of lines) {
    if (raw.length <= RIGHT_MARGIN || raw[INDICATOR] !== " ") continue;
    const tail = raw.slice(RIGHT_MARGIN).trimEnd();
    if (tail === "") continue;
    const before = raw.slice(0, RIGHT_MARGIN).trimEnd();
    const runsOn = before.length > RIGHT_MARGIN - 2 && !before.endsWith(".");
    if (before.includes("*>")) continue;
    if ((runsOn && tail.length > 8) || (tail.endsWith(".") && !before.endsWith("."))) overruns++;
    else tagged++;
  }
  return overruns > tagged ? "wide" : "fixed";
}

/** Editors disagree on tab stops. A line that comes to 80 columns at stops of 8 was a card. */
function expandTabs(line: string): string {
  let expanded = "";
  for (const char of line) expanded += char === "\t" ? " ".repeat(8 - (expanded.length % 8)) : char;
  if (expanded.length === 80) return expanded;
  const tab = line.indexOf("\t");
  if (tab > INDICATOR) return line.replaceAll("\t", " ");
  const rest = line.slice(tab + 1).replaceAll("\t", " ");
  return line.slice(0, tab).padEnd(rest.startsWith("*") ? INDICATOR : AREA_A) + rest;
}

const OPTIONS_LINE = /^(\d{6})?\s*(CBL|PROCESS)(\s|$)/i;
const LISTING_LINE = /^\s*(EJECT|SKIP[123]|TITLE\s+(['"]).*\2|\$SET\s.*)\s*\.?\s*$/i;
const SOURCE_DIRECTIVE = />>\s*SOURCE\s+(?:FORMAT\s+)?(?:IS\s+)?(FREE|FIXED)/i;
const COMMENT_ENTRY = /^\s*(AUTHOR|INSTALLATION|DATE-WRITTEN|DATE-COMPILED|SECURITY|REMARKS)\s*\./i;
const AFTER_COMMENT_ENTRY =
  /^\s*((ENVIRONMENT|DATA|PROCEDURE|ID|IDENTIFICATION)(\s+DIVISION\s*(\.|USING|RETURNING|$)|\s*$)|(WORKING-STORAGE|LINKAGE|CONFIGURATION|INPUT-OUTPUT)\s+SECTION\s*\.|PROGRAM-ID\s*\.|END\s+PROGRAM\s+\S+\s*\.|COPY\s+\S+\.\s*$)/i;
const DIVISION_HEADER =
  /^\s*(ENVIRONMENT|DATA|PROCEDURE|ID|IDENTIFICATION)\s+DIVISION|^\s*(PROGRAM-ID)/i;
/** One test that spares most lines those for a blank line, a listing control and a header. */
const MAY_BE_SPECIAL = /^\s*($|EJECT|SKIP|TITLE|\$SET|ENVI|DATA|PROCEDURE|ID|PROGRAM-ID)/i;

/** Leaves out margins, comments, comment entries and listing controls. */
export function readCodeLines(
  text: string,
  options: { format?: SourceFormat; debugging: boolean },
): CodeLines {
  const physical = text.split("\n");
  if (text.includes("\t")) {
    physical.forEach((line, index) => {
      if (line.includes("\t")) physical[index] = expandTabs(line);
    });
  }
  let format = options.format ?? detectFormat(physical);
  const result: CodeLines = { lines: [], format };
  let inIdentification = false;
  let inCommentEntry = false;

  physical.forEach((raw, index) => {
    const line = index + 1;
    if (result.lines.length === 0 && OPTIONS_LINE.test(raw)) return;
    if (raw.startsWith("-INC ")) {
      result.lines.push({
        text: `++INCLUDE ${raw.slice(5, RIGHT_MARGIN)}`,
        line,
        continues: false,
      });
      return;
    }
    const indicator = format === "free" ? freeIndicator(raw) : (raw[INDICATOR] ?? " ");
    if (indicator === "*" || indicator === "/") return;
    const switched = raw.includes(">>") ? SOURCE_DIRECTIVE.exec(raw)?.[1] : undefined;
    if (switched) {
      format = switched.toUpperCase() === "FREE" ? "free" : "fixed";
      return;
    }

    let code = raw;
    if (format !== "free") {
      const start = indicator === ">" || indicator === "+" ? INDICATOR : AREA_A;
      code = raw.slice(start, format === "fixed" ? RIGHT_MARGIN : undefined);
      const isDebugging = indicator === "D" || indicator === "d";
      if (indicator === "$" || (isDebugging && !options.debugging)) return;
      if (start === AREA_A && indicator !== " " && indicator !== "-" && !isDebugging) {
        result.optionalLine ??= line;
        return;
      }
    }
    if (!inIdentification && result.lines.length > 0 && !MAY_BE_SPECIAL.test(code)) {
      result.lines.push({ text: code, line, continues: indicator === "-" });
      return;
    }
    if (code.trim() === "" || LISTING_LINE.test(code)) return;

    if (inCommentEntry && !AFTER_COMMENT_ENTRY.test(code)) return;
    const header = DIVISION_HEADER.exec(code);
    if (header) inIdentification = /^(ID|PROG)/i.test(header[1] ?? header[2] ?? "");
    inCommentEntry = (inIdentification || result.lines.length === 0) && COMMENT_ENTRY.test(code);
    if (!inCommentEntry) result.lines.push({ text: code, line, continues: indicator === "-" });
  });
  return result;
}

/** Shops that write free format still put comment lines where they always stood. */
function freeIndicator(line: string): string {
  return line.startsWith("*") || line.startsWith("      *") ? "*" : " ";
}

/** The text of the AUTHOR paragraph, which the parser never sees. */
export function authorOf(text: string): string | undefined {
  const head = text.slice(0, 20_000);
  const match =
    /AUTHOR\./i.test(head) && /^(.{6} |.{0,6}\t)?[ \t]*AUTHOR\.[ \t]*(\S.*)$/im.exec(head);
  if (!match) return undefined;
  const overhang = Math.max(0, match[0].length - RIGHT_MARGIN);
  const author = (match[2] ?? "").slice(0, overhang > 0 ? -overhang : undefined);
  return author.trim().replace(/\.$/, "") || undefined;
}
