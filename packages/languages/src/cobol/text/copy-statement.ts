import { readReplacements, type Replacement } from "./replacing.ts";
import { isSymbol, isWord, type Token } from "./token.ts";

export interface CopyStatement {
  name: string;
  library?: string;
  how: string;
  replacements: Replacement[];
  end: number;
}

/** COPY, SQL INCLUDE or ++INCLUDE, if one starts here. */
export function readCopyStatement(
  tokens: readonly Token[],
  start: number,
): CopyStatement | undefined {
  const first = tokens[start] as Token;
  if (first.kind === "directive") {
    const name = first.text.split(/\s+/)[1] ?? "";
    return { name: memberName(name), how: "++INCLUDE", replacements: [], end: start + 1 };
  }
  if (first.text === "COPY" && !first.glued) return readCopy(tokens, start + 1);
  if (first.text !== "EXEC" || !tokens[start + 1]?.text.startsWith("SQL")) return undefined;
  if (!isWord(tokens[start + 2], "INCLUDE")) return undefined;
  const name = readName(tokens, start + 3);
  if (!name || !isWord(tokens[name.end], "END-EXEC")) return undefined;
  const end = name.end + (tokens[name.end + 1]?.kind === "period" ? 2 : 1);
  return { name: memberName(name.text), how: "SQL INCLUDE", replacements: [], end };
}

function readCopy(tokens: readonly Token[], start: number): CopyStatement | undefined {
  const name = readName(tokens, start);
  // CICS has options of this name: ISSUE COPY TERMID(T), SET PROGRAM(P) COPY(C).
  if (!name || isSymbol(tokens[start + 1], "(")) return undefined;
  let end = name.end;
  const hasLibrary = isWord(tokens[end], "OF") || isWord(tokens[end], "IN");
  const library = hasLibrary ? readName(tokens, end + 1) : undefined;
  end = library?.end ?? end;
  if (isWord(tokens[end], "SUPPRESS")) end += isWord(tokens[end + 1], "PRINTING") ? 2 : 1;
  let replacements: Replacement[] = [];
  if (isWord(tokens[end], "REPLACING")) ({ replacements, end } = readReplacements(tokens, end + 1));
  if (tokens[end]?.kind === "period") end++;
  const libraryName = library?.text.toUpperCase();
  return { name: memberName(name.text), library: libraryName, how: "COPY", replacements, end };
}

function readName(
  tokens: readonly Token[],
  start: number,
): { text: string; end: number } | undefined {
  const first = tokens[start];
  if (!first || !["word", "string", "number"].includes(first.kind)) return undefined;
  let text = first.text;
  let end = start + 1;
  while (tokens[end]?.glued && tokens[end]?.kind !== "period" && !isSymbol(tokens[end], "==")) {
    text += tokens[end++]?.text ?? "";
  }
  return { text, end };
}

/** `"lib/custrec.cpy"` names the member CUSTREC. */
function memberName(written: string): string {
  const file = written.replaceAll('"', "").trim().split(/[/\\]/).at(-1) ?? "";
  return file.replace(/\..*/, "").toUpperCase();
}
