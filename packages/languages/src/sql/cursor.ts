import { SyntaxProblem } from "../language.ts";
import { LIMITS, TOO_DEEP } from "../limits.ts";
import type { SqlToken } from "./lexer.ts";

const MOST_LOOKS = 100_000;

/** A parser's position in the tokens of one statement. */
export class SqlCursor {
  position = 0;
  private readonly tokens: readonly SqlToken[];
  private readonly endToken: SqlToken;
  private depth = 0;
  private lookingAt = 0;
  private looks = 0;

  constructor(tokens: readonly SqlToken[], place: { file: number; line: number }) {
    this.tokens = tokens;
    const { file, line } = tokens.at(-1) ?? place;
    this.endToken = { kind: "end", text: "", file, line };
  }

  peek(ahead = 0): SqlToken {
    // A rule that keeps looking at one place will never move on.
    if (this.position !== this.lookingAt) [this.lookingAt, this.looks] = [this.position, 0];
    if (++this.looks > MOST_LOOKS) {
      this.looks = 0;
      this.fail("something else");
    }
    return this.tokens[this.position + ahead] ?? this.endToken;
  }

  is(kind: SqlToken["kind"], ahead = 0): boolean {
    return this.peek(ahead).kind === kind;
  }

  /** The text of a keyword or symbol; nothing for any other token. */
  key(ahead = 0): string {
    const { kind, text } = this.peek(ahead);
    return kind === "word" || kind === "symbol" || kind === "terminator" ? text : "";
  }

  advance(): SqlToken {
    const token = this.peek();
    if (token.kind !== "end") this.position++;
    return token;
  }

  at(...keys: string[]): boolean {
    return keys.every((key, ahead) => this.key(ahead) === key);
  }

  atName(ahead = 0): boolean {
    return this.is("word", ahead) || this.is("quoted", ahead);
  }

  /** At the end of the statement, or of a statement within a body. */
  atEnd(): boolean {
    return this.is("end") || this.at(";");
  }

  accept(...keys: string[]): boolean {
    const found = this.at(...keys);
    if (found) this.position += keys.length;
    return found;
  }

  acceptAny(...keys: string[]): string | undefined {
    return keys.includes(this.key()) ? this.advance().text : undefined;
  }

  skip(...keys: string[]): void {
    while (this.acceptAny(...keys));
  }

  expect(key: string): void {
    if (!this.accept(key)) this.fail(/\w/.test(key) ? key : `"${key}"`);
  }

  fail(expected: string): never {
    const found = this.is("end")
      ? "the end of the statement"
      : `"${this.peek().text.slice(0, 40)}"`;
    throw new SyntaxProblem(this.peek(), `Expected ${expected} in SQL, but found ${found}.`);
  }

  name(): string {
    return this.atName() ? this.advance().text : this.fail("a name");
  }

  nameParts(): string[] {
    const parts = [this.name()];
    while (this.at(".") && this.atName(1)) {
      this.advance();
      parts.push(this.name());
    }
    return parts;
  }

  /** `SCHEMA.NAME` or `NAME`; a location before the schema is dropped. */
  objectName(): string {
    return this.nameParts().slice(-2).join(".");
  }

  list<T>(rule: () => T): T[] {
    const found = [rule()];
    while (this.accept(",")) found.push(rule());
    return found;
  }

  parenthesized<T>(rule: () => T): T {
    this.expect("(");
    const found = this.nested(rule);
    this.expect(")");
    return found;
  }

  /** Runs a rule that may contain itself. */
  nested<T>(rule: () => T): T {
    if (this.depth >= LIMITS.nesting) throw new SyntaxProblem(this.peek(), TOO_DEEP);
    this.depth++;
    try {
      return rule();
    } finally {
      this.depth--;
    }
  }

  nameList(): string[] {
    return this.parenthesized(() => this.list(() => this.name()));
  }

  /** Passes over one token, or over parentheses with all that they hold. */
  skipItem(): void {
    let depth = 0;
    do {
      if (this.at("(")) depth++;
      if (this.at(")")) depth--;
      this.advance();
    } while (depth > 0 && !this.is("end"));
  }

  /** Passes over items up to one of these keys, a closing parenthesis or the statement's end. */
  skipTo(...keys: string[]): void {
    while (!this.atEnd() && !this.at(")") && !keys.includes(this.key())) this.skipItem();
  }

  textFrom(start: number): string {
    const spell = ({ kind, text }: SqlToken): string =>
      kind === "host" ? `:${text}` : kind === "string" ? `'${text}'` : text;
    const words = this.tokens.slice(start, Math.min(this.position, start + 12)).map(spell);
    return words.join(" ").replace(/ ?([.(]) | ([),])/g, "$1$2");
  }
}
