import { SyntaxProblem } from "../../language.ts";
import { LIMITS, TOO_DEEP } from "../../limits.ts";
import { is, spell, type Token } from "../text/token.ts";

/** A position in a list of tokens. */
export class Cursor {
  position = 0;
  readonly tokens: readonly Token[];
  private depth = 0;

  constructor(tokens: readonly Token[]) {
    this.tokens = tokens;
  }

  peek(ahead = 0): Token {
    const token = this.tokens[this.position + ahead];
    return token ?? { file: 0, line: 1, column: 0, ...this.tokens.at(-1), kind: "end", text: "" };
  }

  atEnd(ahead = 0): boolean {
    return this.position + ahead >= this.tokens.length;
  }

  at(text: string, ahead = 0): boolean {
    return is(this.tokens[this.position + ahead], text);
  }

  advance(): Token {
    const token = this.peek();
    if (!this.atEnd()) this.position++;
    return token;
  }

  accept(text: string): boolean {
    if (!this.at(text)) return false;
    this.position++;
    return true;
  }

  expect(text: string): void {
    if (!this.accept(text)) this.fail(`"${text}"`);
  }

  word(): Token {
    return this.peek().kind === "word" ? this.advance() : this.fail("a name");
  }

  /** How far ahead the token after a parenthesised list is. The list ends with its statement. */
  pastList(ahead: number): number {
    let depth = 0;
    let next = ahead;
    do {
      if (this.at("(", next)) depth++;
      else if (depth === 0 || this.at(";", next) || this.atEnd(next)) break;
      else if (this.at(")", next)) depth--;
      next++;
    } while (depth > 0);
    return next;
  }

  /** The tokens between the parentheses that come next; none if none come. */
  list(): Token[] {
    if (!this.at("(")) return [];
    const start = this.position + 1;
    this.position += this.pastList(0);
    if (!this.at(")", -1)) this.fail('")"');
    return this.tokens.slice(start, this.position - 1);
  }

  /** The tokens before the next semicolon, which is passed too. */
  rest(): Token[] {
    const start = this.position;
    while (!this.atEnd() && !this.at(";")) this.position++;
    const tokens = this.tokens.slice(start, this.position);
    this.accept(";");
    return tokens;
  }

  separated<T>(rule: () => T): T[] {
    const found = [rule()];
    while (this.accept(",")) found.push(rule());
    return found;
  }

  nested<T>(rule: () => T): T {
    if (this.depth >= LIMITS.nesting) throw new SyntaxProblem(this.peek(), TOO_DEEP);
    this.depth++;
    try {
      return rule();
    } finally {
      this.depth--;
    }
  }

  fail(expected: string): never {
    const token = this.peek();
    const found = token.kind === "end" ? "the end of the text" : `"${spell([token]).slice(0, 40)}"`;
    throw new SyntaxProblem(token, `Expected ${expected} but found ${found}.`);
  }
}

/** Runs a rule, and turns text that it cannot take into another result. */
export function attempt<T>(rule: () => T, otherwise: (problem: SyntaxProblem) => T): T {
  try {
    return rule();
  } catch (problem) {
    if (problem instanceof SyntaxProblem) return otherwise(problem);
    throw problem;
  }
}
