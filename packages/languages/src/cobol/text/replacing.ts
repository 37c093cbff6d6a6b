import { LimitExceeded, LIMITS, tooManyWords } from "../../limits.ts";
import { isSymbol, isWord, makeToken, type Token } from "./token.ts";

export interface Replacement {
  mode: "whole" | "leading" | "trailing";
  pattern: Token[];
  by: Token[];
}

/** Reads the pairs of a REPLACING phrase or a REPLACE statement, up to what is no pair. */
export function readReplacements(
  tokens: readonly Token[],
  start: number,
): { replacements: Replacement[]; end: number } {
  const replacements: Replacement[] = [];
  let end = start;
  for (;;) {
    while (isSeparator(tokens[end])) end++;
    let mode: Replacement["mode"] = "whole";
    if (isWord(tokens[end], "LEADING")) mode = "leading";
    if (isWord(tokens[end], "TRAILING")) mode = "trailing";
    const pattern = readOperand(tokens, mode === "whole" ? end : end + 1);
    if (!pattern || !isWord(tokens[pattern.end], "BY")) return { replacements, end };
    const by = readOperand(tokens, pattern.end + 1);
    if (!by) return { replacements, end };
    const words = pattern.tokens.filter((token) => !isSeparator(token));
    if (words.length > 0) replacements.push({ mode, pattern: words, by: by.tokens });
    if (replacements.length > LIMITS.replacements)
      throw new LimitExceeded(words[0] as Token, LIMITS.replacements, "pairs in one REPLACING");
    end = by.end;
  }
}

function isSeparator(token: Token | undefined): boolean {
  return isSymbol(token, ",") || isSymbol(token, ";");
}

function readOperand(
  tokens: readonly Token[],
  start: number,
): { tokens: Token[]; end: number } | undefined {
  const first = tokens[start];
  if (!first || first.kind === "period") return undefined;
  let end = start + 1;
  if (isSymbol(first, "==")) {
    while (end < tokens.length && !isSymbol(tokens[end], "==")) end++;
    return end < tokens.length ? { tokens: tokens.slice(start + 1, end), end: end + 1 } : undefined;
  }
  while (tokens[end]?.glued && tokens[end]?.kind !== "period" && !isSeparator(tokens[end])) end++;
  while (isWord(tokens[end], "OF") || isWord(tokens[end], "IN")) end += 2;
  while (isSymbol(tokens[end], "(")) {
    while (end < tokens.length && !isSymbol(tokens[end], ")")) {
      if (tokens[end]?.kind === "period" || isWord(tokens[end], "COPY")) return undefined;
      end++;
    }
    end++;
  }
  return { tokens: tokens.slice(start, end), end };
}

/** Applies replacements in one pass: the first that matches wins, and its result is final. */
export function applyReplacements(tokens: readonly Token[], replacements: Replacement[]): Token[] {
  const result: Token[] = [];
  for (let index = 0; index < tokens.length;) {
    let end = -1;
    for (const replacement of replacements) {
      end = replaceAt(tokens, index, replacement, result);
      if (end >= 0) break;
    }
    if (end < 0) result.push(tokens[index] as Token);
    index = end < 0 ? index + 1 : end;
  }
  return joinFragments(result);
}

/** Appends the replacement and returns the end of the match, or -1. */
function replaceAt(
  tokens: readonly Token[],
  start: number,
  { mode, pattern, by }: Replacement,
  result: Token[],
): number {
  const first = tokens[start] as Token;
  if (mode !== "whole") {
    const part = pattern.map((token) => token.text).join("");
    const text = by.map((token) => token.text).join("");
    const isLeading = mode === "leading";
    if (first.kind !== "word") return -1;
    if (!(isLeading ? first.text.startsWith(part) : first.text.endsWith(part))) return -1;
    const word = isLeading
      ? text + first.text.slice(part.length)
      : first.text.slice(0, -part.length) + text;
    if (word) result.push(makeToken("word", word, first, first.glued, true));
    return start + 1;
  }

  let end = start;
  for (const wanted of pattern) {
    while (end > start && isSeparator(tokens[end])) end++;
    const token = tokens[end++];
    if (token?.text !== wanted.text) return -1;
    if ((token.kind === "string") !== (wanted.kind === "string")) return -1;
  }
  if (result.length + by.length > LIMITS.expandedTokens) throw tooManyWords(first);
  by.forEach((token, index) => {
    const place = index === 0 ? first : { ...first, column: first.column + 4 + index };
    result.push(
      makeToken(token.kind, token.text, place, (index === 0 ? first : token).glued, true),
    );
  });
  // An empty word keeps the spacing, so that what follows joins only what the tag was joined to.
  if (by.length === 0) result.push(makeToken("word", "", first, first.glued, true));
  return end;
}

/** Makes one word of a replaced tag and the pieces of a word around it. */
function joinFragments(tokens: readonly Token[]): Token[] {
  const isPiece = (token: Token): boolean => token.kind === "word" || token.kind === "number";
  const result: Token[] = [];
  for (const token of tokens) {
    const last = result.at(-1);
    if (
      last &&
      token.glued &&
      (token.replaced || last.replaced) &&
      isPiece(token) &&
      isPiece(last)
    ) {
      const text = last.text + token.text;
      const kind = /^\d+$/.test(text) ? "number" : "word";
      result[result.length - 1] = makeToken(kind, text, last, last.glued, true);
    } else {
      result.push(token);
    }
  }
  return result.filter((token) => token.text !== "" || token.kind === "string");
}
