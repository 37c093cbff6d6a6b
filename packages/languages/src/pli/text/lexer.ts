import type { Place } from "@ironmap/model";
import { LIMITS } from "../../limits.ts";
import { codeOf, type TextOptions } from "./source-format.ts";
import { is, type Token } from "./token.ts";

export interface Lexed {
  tokens: Token[];
  problems: (Place & { message: string })[];
}

const NUMBER = /(?:\d[\d_]*\.?\d*|\.\d+)(?:[EDQS][+-]?\d+)?B?I?/iy;
const SUFFIX = /(?:B[1-4X]?|X[NU]?|[GWU]X|[AEGM])(?![\p{L}\p{N}_])/iuy;
const SQL_PART = /'[^'\n]*'|"[^"\n]*"|--.*|\/\*[^]*?\*\/|;/g;
const LETTER = /[\p{L}\p{M}]/u;
const PAIRS = new Set("-> => <= >= <> ¬= ¬< ¬> || ** += -= *= /= |= &=".split(" "));

/** Stops after `most` tokens. Unless told, that is one more than a member may have. */
export function lex(
  text: string,
  file: number,
  options: TextOptions,
  most = LIMITS.expandedTokens + 1,
): Lexed {
  return new Lexer(text, file, options).run(most);
}

class Lexer {
  private readonly lexed: Lexed = { tokens: [], problems: [] };
  private readonly code: string;
  private readonly width: number;
  private readonly file: number;
  private readonly options: TextOptions;
  private position = 0;
  private line = 1;
  private lineStart = 0;
  private hasCommentEnd = true;

  constructor(text: string, file: number, options: TextOptions) {
    ({ code: this.code, width: this.width } = codeOf(text, options));
    this.file = file;
    this.options = options;
  }

  run(most: number): Lexed {
    const { code } = this;
    while (this.position < code.length && this.lexed.tokens.length < most) {
      const unit = code.charCodeAt(this.position);
      if (unit === 10) this.moveTo(this.position + 1);
      else if (unit <= 32 || unit === 160) this.position++;
      else this.token(code.charAt(this.position), code.charAt(this.position + 1));
    }
    return this.lexed;
  }

  private token(first: string, second: string): void {
    if (first === "/" && second === "*") this.comment();
    else if (first === "/" && second === "/") this.position = this.lineEnd();
    else if (first === "'" || first === '"') this.string(first);
    else if (isDigit(first) || (first === "." && isDigit(second))) this.number();
    else if (this.isLetter(first)) this.word();
    else this.symbol(this.usualSign(first), this.usualSign(second));
  }

  private comment(): void {
    const end = this.hasCommentEnd ? this.code.indexOf("*/", this.position + 2) : -1;
    this.hasCommentEnd = end >= 0;
    if (end < 0) this.complain("This comment is never closed.");
    this.moveTo(end < 0 ? this.lineEnd() : end + 2);
  }

  private string(quote: string): void {
    const { code, position } = this;
    let end = code.indexOf(quote, position + 1);
    while (end >= 0 && code[end + 1] === quote) end = code.indexOf(quote, end + 2);
    const lineEnd = this.lineEnd();
    const firstLine = code.slice(position + 1, lineEnd).trimEnd();
    // A string may go on over lines, but one that runs over a statement's end has lost its quote.
    const reachesMargin = position + 1 + firstLine.length - this.lineStart === this.width;
    if (end < 0 || (end > lineEnd && firstLine.endsWith(";") && !reachesMargin)) {
      this.complain("This string is never closed.");
      this.push("string", firstLine.replace(/;$/, ""), lineEnd);
      this.push("symbol", ";", lineEnd);
      return;
    }
    const text = this.joined(code.slice(position + 1, end)).replaceAll(quote + quote, quote);
    SUFFIX.lastIndex = end + 1;
    const suffix = SUFFIX.exec(code)?.[0].toUpperCase() ?? "";
    this.push(/[BX]/.test(suffix) ? "bits" : "string", text, this.position);
    this.moveTo(end + 1 + suffix.length);
  }

  /** A continued string holds the blanks up to the right margin. */
  private joined(written: string): string {
    if (!written.includes("\n")) return written;
    const lines = written.split("\n");
    const before = this.position + 1 - this.lineStart;
    const padded = lines
      .slice(0, -1)
      .map((it, index) => it.padEnd(Math.min(this.width, 200) - (index === 0 ? before : 0)));
    return padded.join("") + (lines.at(-1) ?? "");
  }

  private number(): void {
    NUMBER.lastIndex = this.position;
    const text = NUMBER.exec(this.code)?.[0] ?? "0";
    this.push("number", text.toUpperCase(), this.position + text.length);
  }

  private word(): void {
    const { code } = this;
    let end = this.position + 1;
    while (isDigit(code.charAt(end)) || this.isLetter(code.charAt(end))) end++;
    const text = code.slice(this.position, end).toUpperCase();
    if (text === "SQL" && is(this.lexed.tokens.at(-1), "EXEC")) this.sql(end);
    else this.push("word", text, end);
  }

  /** SQL has comments and quotes of its own, so it is kept as text for the SQL lexer. */
  private sql(start: number): void {
    SQL_PART.lastIndex = start;
    let part = SQL_PART.exec(this.code);
    while (part && part[0] !== ";") part = SQL_PART.exec(this.code);
    const end = part?.index ?? this.code.length;
    this.lexed.tokens.pop();
    this.push("sql", this.code.slice(start, end), start);
    this.moveTo(end);
  }

  private symbol(first: string, second: string): void {
    const text = PAIRS.has(first + second) ? first + second : first;
    this.push("symbol", text, this.position + text.length);
  }

  private usualSign(character: string): string {
    if (character === "") return character;
    if (this.options.notSigns.includes(character)) return "¬";
    return this.options.orSigns.includes(character) ? "|" : character;
  }

  private isLetter(character: string): boolean {
    if ((character >= "A" && character <= "Z") || (character >= "a" && character <= "z"))
      return true;
    if (character <= " ") return false;
    if (this.options.letters.includes(character)) return true;
    return character > "~" && LETTER.test(character) && this.usualSign(character) === character;
  }

  private push(kind: Token["kind"], text: string, end: number): void {
    const column = this.position - this.lineStart;
    this.lexed.tokens.push({ kind, text, file: this.file, line: this.line, column });
    this.position = end;
  }

  private lineEnd(): number {
    const end = this.code.indexOf("\n", this.position);
    return end < 0 ? this.code.length : end;
  }

  private moveTo(end: number): void {
    for (; this.position < end; this.position++) {
      if (this.code.charCodeAt(this.position) !== 10) continue;
      this.line++;
      this.lineStart = this.position + 1;
    }
  }

  private complain(message: string): void {
    this.lexed.problems.push({ file: this.file, line: this.line, message });
  }
}

function isDigit(character: string): boolean {
  return character >= "0" && character <= "9";
}
