import type { Place } from "@ironmap/model";
import type { SourceText } from "../language.ts";
import { LIMITS, tooManyWords } from "../limits.ts";

export interface SqlToken extends Place {
  /** A name in double quotes is `quoted`, so that it is never taken for a keyword. */
  kind: "word" | "quoted" | "host" | "string" | "number" | "symbol" | "terminator" | "end";
  text: string;
}

const LETTER = String.raw`\p{L}_$#@`;
const HOST_NAME = String.raw`[${LETTER}\d][${LETTER}\d-]*`;
/** `<OWNER>`, `&OWNER.` and `%%OWNER` stand for names that a tool fills in later. */
const PLACEHOLDER = String.raw`<[A-Z][A-Z0-9_]*>|&[A-Z]\w*(?:\.(?=[.\w]))?|%%\w+`;
/** Its groups are those that `lexSql` names. Named groups would cost an object for each token. */
const TOKEN = new RegExp(
  [
    String.raw`(\s+|--[^\n]*|/\*)`,
    String.raw`(?:[XGNB]|[GUB]X)?'([^']*(?:''[^']*)*)'?`,
    String.raw`"((?:[^"\n]|"")*)"?`,
    String.raw`: ?(${HOST_NAME}(?:\.${HOST_NAME})*)`,
    String.raw`((?:\d+\.?\d*|\.\d+)(?:E[+-]?\d+)?)(?![${LETTER}])`,
    String.raw`((?:[${LETTER}\d]|${PLACEHOLDER})+)`,
    String.raw`(<>|[<>!^¬]=|[!^¬][<>]|\|\||!!|=>|[^])`,
  ].join("|"),
  "iuy",
);

const SET_TERMINATOR = /^--#SET\s+TERMINATOR\s+(\S)/i;
/** A script for a tool that was told its terminator still shows it after the END of a body. */
const TERMINATOR_AFTER_END = /\bEND(?: +\w+)? *([#@!~%]) *$/im;

/** A string that holds the end of one statement and the start of the next has lost its quote. */
const RUNS_INTO_DDL = /;[ \t]*\n\s*CREATE\s/i;

function restOfLine(text: string, start: number): string {
  const end = text.indexOf("\n", start);
  return text.slice(start, end < 0 ? undefined : end);
}

export function lexSql({ text, file, line: firstLine }: SourceText, isScript = false): SqlToken[] {
  const tokens: SqlToken[] = [];
  const declaresTerminator = /--#SET\s+TERMINATOR/i.test(text);
  let terminator = (isScript && !declaresTerminator && TERMINATOR_AFTER_END.exec(text)?.[1]) || ";";
  let line = firstLine;
  const push = (kind: SqlToken["kind"], value: string): void => {
    if (tokens.push({ kind, text: value, file, line }) > LIMITS.expandedTokens)
      throw tooManyWords({ file, line });
  };
  const lastCommentEnd = text.lastIndexOf("*/");
  for (let position = 0; position < text.length;) {
    TOKEN.lastIndex = position;
    const match = TOKEN.exec(text);
    const [, blank, string, quoted, host, number, word] = match ?? [];
    let written = match?.[0] ?? text.charAt(position);

    if (blank === "/*") {
      // One that is never closed, such as the delimiter of a job's input, takes only its line.
      const end = lastCommentEnd >= position + 2 ? text.indexOf("*/", position + 2) + 2 : -1;
      written = end < 0 ? restOfLine(text, position) : text.slice(position, end);
    } else if (blank !== undefined) {
      if (declaresTerminator) terminator = SET_TERMINATOR.exec(written)?.[1] ?? terminator;
    } else if (written === terminator) {
      push("terminator", written);
    } else if (string !== undefined) {
      if (isScript && RUNS_INTO_DDL.test(string)) written = restOfLine(text, position);
      push("string", string.slice(0, written.length - 1).replaceAll("''", "'"));
    } else if (quoted !== undefined) {
      push("quoted", quoted.replaceAll('""', '"').trimEnd().toUpperCase());
    } else if (
      host !== undefined &&
      (!isScript || (/[\s(,=]/.test(text.charAt(position - 1)) && /^:[A-Z]/i.test(written)))
    ) {
      push("host", host.toUpperCase());
    } else if (host !== undefined) {
      push("symbol", (written = ":"));
    } else if (word !== undefined) {
      if (written.endsWith(terminator)) written = written.slice(0, -1);
      push(/^\d+$/.test(written) ? "number" : "word", written.toUpperCase().replace(/\.$/, ""));
    } else {
      push(number === undefined ? "symbol" : "number", written);
    }
    for (let at = written.indexOf("\n"); at >= 0; at = written.indexOf("\n", at + 1)) line++;
    position += written.length;
  }
  return tokens;
}
