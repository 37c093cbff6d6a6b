import { LIMITS, tooManyWords } from "../../limits.ts";
import { CODE_WIDTH, type CodeLine } from "./source-format.ts";
import { spellingOf } from "./spellings.ts";
import { makeToken, type Token, type TokenKind } from "./token.ts";

export interface LexedText {
  tokens: Token[];
  /** Lines on which a literal is not closed. */
  openLiterals: number[];
}

const SPACE = 32;
const PLUS = 43;
const HYPHEN = 45;
const GREATER = 62;
const NO_BREAK_SPACE = 160;
const NOT_SIGN = 172;

const WORD_CHARS = new Uint8Array(128);
for (const char of "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_$#@") {
  WORD_CHARS[char.charCodeAt(0)] = 1;
}

function isWordChar(code: number): boolean {
  return code < 128 ? WORD_CHARS[code] === 1 : code > NO_BREAK_SPACE && code !== NOT_SIGN;
}

const isWordCharAt = (text: string, at: number): boolean =>
  at < text.length && isWordChar(text.charCodeAt(at));
const isDigit = (code: number): boolean => code >= 48 && code <= 57;
const isLetter = (code: number): boolean => (code | 32) >= 97 && (code | 32) <= 122;
const isBlank = (code: number): boolean => !(code > SPACE) || code === NO_BREAK_SPACE;

const NUMBER = /[+-]?(\d+(\.\d+(E[+-]?\d+)?)?|\.\d+(E[+-]?\d+)?)/iy;
const TWO_CHAR_SYMBOLS = new Set(["==", "**", "<=", ">=", "<>"]);
const PAIR_STARTS = "=*<>-/";
const LITERAL_PREFIXES = new Set(["X", "N", "NX", "G", "Z", "U", "UX", "B", "H"]);
const DIRECTIVE = /^\s*(>>|\+\+INCLUDE\s)/i;
const isDirective = (text: string, first: number): boolean =>
  (first === GREATER || first === PLUS) && DIRECTIVE.test(text);

export function lex(lines: readonly CodeLine[], file: number): LexedText {
  const lexer = new Lexer(file);
  for (let index = 0; index < lines.length; index++) {
    const first = lines[index] as CodeLine;
    if (!lines[index + 1]?.continues) {
      lexer.line(first.text, first.line);
      continue;
    }
    // Only the last piece is looked at again, or a long literal would cost its length for each line.
    let joined = "";
    let piece = first.text;
    let quote = openQuote(piece, undefined);
    let lastWidth = piece.length;
    const breaks: [offset: number, line: number][] = [];
    for (let next = lines[index + 1]; next?.continues; next = lines[++index + 1]) {
      const [kept, added] = joinContinuation(piece, quote, lastWidth, next.text);
      joined += kept;
      breaks.push([joined.length, next.line]);
      piece = added;
      quote = openQuote(added, quote);
      lastWidth = next.text.length;
    }
    lexer.line(joined + piece, first.line, breaks);
  }
  return lexer;
}

/** A continued literal runs to column 72; anything else goes on right after its last character. */
function joinContinuation(
  text: string,
  quote: string | undefined,
  lastWidth: number,
  next: string,
): [string, string] {
  const rest = next.trimStart();
  if (quote) {
    const padded = text + " ".repeat(Math.max(0, CODE_WIDTH - lastWidth));
    return [padded, rest.startsWith(quote) ? rest.slice(1) : rest];
  }
  const kept = text.trimEnd();
  if (!/^['"]/.test(rest)) return [kept, rest];
  // A doubled quote that is split at column 72.
  const isSplitQuote = lastWidth === CODE_WIDTH && text.at(-1) === rest[0] && rest[1] === rest[0];
  return isSplitQuote ? [kept, rest.slice(1)] : [`${kept} `, rest];
}

function openQuote(text: string, openBefore: string | undefined): string | undefined {
  let quote = openBefore;
  for (const char of text) {
    if (char === quote) quote = undefined;
    else if (!quote && (char === "'" || char === '"')) quote = char;
  }
  return quote;
}

class Lexer implements LexedText {
  readonly tokens: Token[] = [];
  readonly openLiterals: number[] = [];
  private readonly place: { file: number; line: number; column: number };
  private glued = false;
  private inSql = false;
  private inSqlComment = false;

  constructor(file: number) {
    this.place = { file, line: 0, column: 0 };
  }

  /** `breaks` are where the lines that continue it begin. */
  line(text: string, line: number, breaks?: [offset: number, line: number][]): void {
    this.place.line = line;
    this.glued = false;
    const first = this.tokens.length;
    if (first > LIMITS.expandedTokens) throw tooManyWords(this.place);
    let position = 0;
    while (position < text.length) {
      const code = text.charCodeAt(position);
      if (this.inSqlComment) {
        const close = text.indexOf("*/", position);
        // A comment that is never closed must not take the rest of the program.
        const end = close < 0 ? text.slice(position).search(/END-EXEC[\s.]*$/i) : -1;
        this.inSqlComment = close < 0 && end < 0;
        position = close >= 0 ? close + 2 : end >= 0 ? position + end : text.length;
      } else if (isBlank(code)) {
        this.glued = false;
        position++;
      } else {
        while (breaks?.[0] && breaks[0][0] <= position)
          this.place.line = breaks.shift()?.[1] ?? line;
        this.place.column = position;
        if (isLetter(code)) position = this.word(text, position);
        else if (this.tokens.length > first || !isDirective(text, code))
          position = this.token(text, position);
        else return this.push("directive", text.replace(/\*>.*/, "").trim());
      }
    }
  }

  /** Reads one token, and returns where it ends. */
  private token(text: string, start: number): number {
    const code = text.charCodeAt(start);
    const char = text.charAt(start);
    const following = start + 1 < text.length ? text.charCodeAt(start + 1) : SPACE;
    if (char === "'" || char === '"') return this.literal(text, start, "");
    if (char === "." && isBlank(following)) {
      this.push("period", ".");
      return start + 1;
    }
    const pair = PAIR_STARTS.includes(char) ? text.slice(start, start + 2) : "";
    if (pair === "*>" || (this.inSql && pair === "--")) return text.length;
    if (this.inSql && pair === "/*") {
      this.inSqlComment = true;
      return start + 2;
    }

    const isSignOrPoint = char === "+" || char === "-" || char === ".";
    if (isDigit(code) || (isSignOrPoint && (!this.glued || /^[(,]$/.test(this.lastText() ?? "")))) {
      NUMBER.lastIndex = start;
      if (NUMBER.test(text) && !isWordCharAt(text, NUMBER.lastIndex)) {
        this.push("number", text.slice(start, NUMBER.lastIndex));
        return NUMBER.lastIndex;
      }
    }
    // After a tag, as in :PREFIX:-NAME, a word may start with its hyphen.
    if (isWordChar(code) && (code !== HYPHEN || (this.glued && isWordChar(following)))) {
      return this.word(text, start);
    }

    if (char === "." && text.startsWith("==", start + 1)) {
      this.push("period", ".");
    } else if (TWO_CHAR_SYMBOLS.has(pair)) {
      this.push("symbol", pair);
      return start + 2;
    } else if ((char === "," || char === ";") && isBlank(following) && !this.inSql) {
      this.glued = false;
    } else {
      this.push("symbol", char);
    }
    return start + 1;
  }

  private word(text: string, start: number): number {
    let end = start;
    let hash = 0;
    for (let code; end < text.length && isWordChar((code = text.charCodeAt(end))); end++)
      hash = (Math.imul(hash, 31) + code) | 0;
    if (this.inSql) {
      const comment = text.indexOf("--", start + 1);
      if (comment > 0 && comment < end && this.lastText() !== ":") end = comment;
    }
    const word = spellingOf(text.slice(start, end), hash);
    const after = end < text.length ? text.charAt(end) : " ";
    if ((after === "'" || after === '"') && LITERAL_PREFIXES.has(word)) {
      return this.literal(text, end, word);
    }
    if (word === "END-EXEC") this.inSql = false;
    else if (word === "SQL" || word === "SQLIMS") this.inSql ||= this.lastText() === "EXEC";
    this.push("word", word);
    return end;
  }

  private literal(text: string, start: number, prefix: string): number {
    const quote = text.charAt(start);
    let end = text.indexOf(quote, start + 1);
    while (end >= 0 && text.charAt(end + 1) === quote) end = text.indexOf(quote, end + 2);
    if (end < 0) this.openLiterals.push(this.place.line);
    const written = text.slice(start + 1, end < 0 ? undefined : end);
    const value = written.includes(quote) ? written.replaceAll(quote + quote, quote) : written;
    if (this.inSql && quote === '"') this.push("word", `"${value}"`);
    else this.push("string", prefix.endsWith("X") ? fromHex(value) : value);
    return end < 0 ? text.length : end + 1;
  }

  private lastText(): string | undefined {
    return this.tokens[this.tokens.length - 1]?.text;
  }

  private push(kind: TokenKind, text: string): void {
    this.tokens.push(makeToken(kind, text, this.place, this.glued));
    this.glued = true;
  }
}

/** Keeps a hex literal's length. Its bytes are not text, so they map to private-use characters. */
function fromHex(digits: string): string {
  const bytes = digits.match(/../g) ?? [];
  return bytes.map((byte) => String.fromCharCode(0xe000 + (parseInt(byte, 16) || 0))).join("");
}
