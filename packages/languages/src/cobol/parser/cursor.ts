import { type FactSink, SyntaxProblem } from "../../language.ts";
import { LIMITS, TOO_DEEP } from "../../limits.ts";
import { isSymbol, isWord, makeToken, spell, type Token } from "../text/token.ts";

/** A parser's position in the tokens. */
export class Cursor {
  position = 0;
  token: Token;
  /** The program's data names, which tell an item from a paragraph header or an optional verb. */
  dataNames: ReadonlySet<string> = new Set();
  readonly out: FactSink;
  readonly tokens: readonly Token[];
  private readonly endToken: Token;
  private depth = 0;

  constructor(tokens: readonly Token[], out: FactSink) {
    this.tokens = tokens;
    this.out = out;
    this.endToken = makeToken("end", "", tokens.at(-1) ?? { file: 0, line: 1, column: 0 });
    this.token = this.peek(0);
  }

  /** The current token's text if it is a word, and otherwise nothing. */
  word(ahead = 0): string {
    const token = ahead === 0 ? this.token : this.peek(ahead);
    return token.kind === "word" ? token.text : "";
  }

  peek(ahead: number): Token {
    return this.tokens[this.position + ahead] ?? this.endToken;
  }

  is(kind: Token["kind"], ahead = 0): boolean {
    return (ahead === 0 ? this.token : this.peek(ahead)).kind === kind;
  }

  advance(): Token {
    const { token } = this;
    this.moveTo(this.position + 1);
    return token;
  }

  moveTo(position: number): void {
    this.position = Math.min(position, this.tokens.length);
    this.token = this.peek(0);
  }

  at(first: string, second?: string): boolean {
    return isWord(this.token, first) && (second === undefined || isWord(this.peek(1), second));
  }

  atSymbol(text: string): boolean {
    return isSymbol(this.token, text);
  }

  /** Takes these words if all of them come next, in this order. */
  accept(first: string, second?: string): boolean {
    const found = this.at(first, second);
    if (found) this.moveTo(this.position + (second === undefined ? 1 : 2));
    return found;
  }

  /** Takes whichever of these words comes next. */
  acceptAny(...words: string[]): string | undefined {
    return this.is("word") && words.includes(this.token.text) ? this.advance().text : undefined;
  }

  /** Passes over optional words. */
  skip(...words: string[]): void {
    while (this.is("word") && words.includes(this.token.text)) this.advance();
  }

  acceptSymbol(text: string): boolean {
    const found = this.atSymbol(text);
    if (found) this.advance();
    return found;
  }

  acceptPeriod(): boolean {
    const found = this.is("period");
    if (found) this.advance();
    return found;
  }

  expect(...alternatives: string[]): string {
    return this.acceptAny(...alternatives) ?? this.fail(alternatives.join(" or "));
  }

  expectSymbol(text: string): void {
    if (!this.acceptSymbol(text)) this.fail(`"${text}"`);
  }

  fail(expected: string): never {
    const found = this.is("end") ? "the end of the member" : `"${spell(this.token).slice(0, 40)}"`;
    throw new SyntaxProblem(this.token, `Expected ${expected}, but found ${found}.`);
  }

  skipSentence(): void {
    while (!this.is("end") && !this.acceptPeriod()) this.advance();
  }

  /** Runs a rule that may contain itself. */
  nested<T>(rule: () => T): T {
    if (this.depth >= LIMITS.nesting) throw new SyntaxProblem(this.token, TOO_DEEP);
    this.depth++;
    try {
      return rule();
    } finally {
      this.depth--;
    }
  }

  /** Runs a rule. If it fails, reports why and passes over tokens until parsing can go on. */
  recovering<T>(rule: () => T, canResume: () => boolean): T | undefined {
    const start = this.position;
    try {
      return rule();
    } catch (problem) {
      if (!(problem instanceof SyntaxProblem)) throw problem;
      this.out.error(problem.place, "syntax", problem.message);
      if (this.position === start) this.advance();
      while (!this.is("end") && !canResume()) this.advance();
      return undefined;
    }
  }

  /** A function, a class and a method are read as programs. */
  atUnitName(): boolean {
    const word = this.word();
    if (word === "PROGRAM-ID") return true;
    if (word !== "FUNCTION-ID" && word !== "CLASS-ID" && word !== "METHOD-ID") return false;
    // Programs older than these words use them as data names.
    return this.position === 0 || this.peek(-2).text === "DIVISION";
  }

  atEndMarker(): boolean {
    return this.at("END") && /^(PROGRAM|FUNCTION|CLASS|METHOD|FACTORY|OBJECT)$/.test(this.word(1));
  }

  /** At the start of a division, of another program, or of the end of this one. */
  atBoundary(): boolean {
    if (this.is("end") || this.word(1) === "DIVISION") return true;
    return this.atUnitName() || this.atEndMarker();
  }
}
