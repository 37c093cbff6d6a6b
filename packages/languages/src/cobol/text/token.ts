import type { Place } from "@ironmap/model";
import { reservationOf } from "../parser/reserved-words.ts";

export type TokenKind =
  | "word"
  | "number"
  | "string"
  | "symbol"
  | "period"
  /** A `>>` line, or a library system's include line. */
  | "directive"
  | "picture"
  /** EXEC up to END-EXEC. */
  | "exec"
  | "end";

export interface Token extends Place {
  kind: TokenKind;
  /** Words are in upper case. A string's text is its value. */
  text: string;
  /** For a word, its `RESERVED` bits. */
  reserved: number;
  /** From 0 at area A, or at the start of a free-format line. */
  column: number;
  /** No space comes before it. */
  glued: boolean;
  /** REPLACING or REPLACE had a hand in it. */
  replaced: boolean;
  /** What stands between EXEC and END-EXEC, after the word that `text` holds. */
  body: Token[] | undefined;
}

/** Every token is made here, so that all have one shape and the engine can optimise for it. */
export function makeToken(
  kind: TokenKind,
  text: string,
  from: Pick<Token, "file" | "line" | "column">,
  glued = false,
  replaced = false,
): Token {
  const { file, line, column } = from;
  const reserved = kind === "word" ? reservationOf(text) : 0;
  return { kind, text, reserved, file, line, column, glued, replaced, body: undefined };
}

export function isWord(token: Token | undefined, text: string): boolean {
  return token?.kind === "word" && token.text === text;
}

export function isSymbol(token: Token | undefined, text: string): boolean {
  return token?.kind === "symbol" && token.text === text;
}

export function spell(token: Token): string {
  return token.kind === "string" ? `'${token.text.replaceAll("'", "''")}'` : token.text;
}

export function spellAll(tokens: readonly Token[]): string {
  return tokens.map((it, index) => (index > 0 && !it.glued ? " " : "") + spell(it)).join("");
}
