import type { Sample } from "../language.ts";
import { lex } from "./text/lexer.ts";
import { hasProcessLine, processOptions } from "./text/source-format.ts";
import { is, splitAt, type Token } from "./text/token.ts";

const OPENING_TOKENS = 400;
const EXTENSION = /^(pli|pl1|plinc)$/;
const TELLTALE =
  /\b(PROC|PROCEDURE|PACKAGE|DCL|DECLARE|CHAR|CHARACTER|FIXED|PIC|BIT|PTR|DO)\b|%INC/i;

const NAME = String.raw`[^\s():;,]+`;
const HEADER = new RegExp(String.raw`^(\( [^;]*?\) : )?(${NAME} : )+(PROC|PROCEDURE|PACKAGE)\b`);
const ATTRIBUTE =
  "(CHAR|CHARACTER|FIXED|BIN|BINARY|DEC|DECIMAL|FLOAT|BIT|PTR|POINTER|ENTRY|FILE|BUILTIN|BASED|LIKE)\\b|PIC(TURE)? '";
const DECLARATION = new RegExp(String.raw`^(DCL|DECLARE) (.* )?(${ATTRIBUTE})`);
/** Members of a structure whose first line the including program writes. */
const MEMBERS = new RegExp(
  String.raw`^(\d+ ${NAME} (\( [^;]*?\) )?(UNAL\w* )?, )*\d+ ${NAME} (\( [^;]*?\) )?(${ATTRIBUTE})`,
);

const STATEMENT = new RegExp(
  String.raw`^(${NAME} : )*(IF|DO|CALL|ON|EXEC|(${NAME} \. )*${NAME} =) `,
);

/** The member's first statements, other than those of the preprocessor. */
function openingOf({ text }: Sample): string[] {
  if (!TELLTALE.test(text) || !/[;,]/.test(text)) return [];
  const { tokens } = lex(text, 0, processOptions(text), OPENING_TOKENS);
  const shown = ({ kind, text: written }: Token): string =>
    kind === "string" ? "''" : kind === "sql" ? "EXEC SQL" : written;
  return splitAt(tokens, ";")
    .filter((it) => it.length > 0 && !is(it[0], "%"))
    .map((it) => it.map(shown).join(" "));
}

export function isProgram(sample: Sample): boolean {
  const [first = ""] = openingOf(sample);
  if (first === "") return hasProcessLine(sample.text) && /:\s*(PROC|PACKAGE)/i.test(sample.text);
  if (!HEADER.test(first)) return false;
  return (
    / (OPTIONS \( [^)]*\b(MAIN|FETCHABLE)|PACKAGE)\b/.test(first) || hasProcessLine(sample.text)
  );
}

export function isProcedure(sample: Sample): boolean {
  const [first = ""] = openingOf(sample);
  return HEADER.test(first) && (first.includes(" OPTIONS (") || !leansOnItsHost(sample.text));
}

/** An included procedure looks like an external one, but sets variables that it does not declare. */
function leansOnItsHost(text: string): boolean {
  const statements = splitAt(lex(text, 0, processOptions(text)).tokens, ";");
  const declared = new Set<string>();
  const assigned = new Set<string>();
  for (const statement of statements) {
    const [first, second] = statement;
    if (!first) continue;
    if (statement.some((it) => is(it, "INCLUDE")) || /^\s*INCLUDE/i.test(first.text)) return false;
    if (is(first, "DCL") || is(first, "DECLARE")) for (const it of statement) declared.add(it.text);
    else if (is(second, "=") || is(second, ".")) assigned.add(first.text);
  }
  // Older code leaves counters such as I and N to be declared implicitly.
  return [...assigned].some((name) => name.length > 2 && !declared.has(name));
}

export function isInclude(sample: Sample): boolean {
  if (EXTENSION.test(sample.extension)) return sample.text.trim() !== "";
  const opening = openingOf(sample).filter((it) => it !== "EXEC SQL");
  const [first = ""] = opening;
  if (/^DECLARE \S+ (\. \S+ )*(TABLE|CURSOR|TEMPORARY)\b/.test(first)) return false;
  if (HEADER.test(first) || DECLARATION.test(first) || MEMBERS.test(first)) return true;
  return STATEMENT.test(first) && opening.some((it) => /(^|THEN )DO$|^(DCL|SELECT$)/.test(it));
}
