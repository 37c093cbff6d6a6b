import { type AnalysisContext, type FactSink, type SourceMember, wordSet } from "../../language.ts";
import type { Inclusion } from "../../program/inclusions.ts";
import { LIMITS, tooManyWords } from "../../limits.ts";
import { type Constant, evaluate } from "../parser/constants.ts";
import { attempt, Cursor } from "../parser/cursor.ts";
import { expression, expressionIn } from "../parser/expressions.ts";
import { loop } from "../parser/simple-statements.ts";
import type { Expression, Loop } from "../parser/syntax.ts";
import { Includes } from "./includes.ts";
import { is, spell, splitAt, type Token } from "./token.ts";

const LISTING_CONTROL = wordSet("PAGE SKIP PRINT NOPRINT PUSH POP NOTE LINE OPTION CONTROL");
const SQL_INCLUDE = /^\s*INCLUDE\s+['"]?([^\s'"]+)/i;

export function preprocess(
  member: SourceMember,
  context: AnalysisContext,
  out: FactSink,
): { tokens: Token[]; inclusions: Inclusion[] } {
  const includes = new Includes(member, context, out);
  const preprocessor = new Preprocessor(includes, out);
  includes.read(member, preprocessor.scan);
  return { tokens: preprocessor.tokens, inclusions: includes.inclusions };
}

/** Carries out `%` statements. Each rule takes `runs`, which is false in an arm that is not taken. */
class Preprocessor {
  readonly tokens: Token[] = [];
  private readonly values = new Map<string, Constant | undefined>();
  private readonly active = new Set<string>();
  private readonly replacing = new Set<string>();
  private readonly procedures = new Set<string>();
  private readonly includes: Includes;
  private readonly out: FactSink;
  /** Where a %GO TO leads, until that label is met. */
  private sought?: Token;
  private scanned = 0;

  constructor(includes: Includes, out: FactSink) {
    this.includes = includes;
    this.out = out;
  }

  readonly scan = (tokens: Token[]): void => {
    const cursor = new Cursor(tokens);
    const wasSought = this.sought;
    while (this.goesOn(cursor)) this.next(cursor, true);
    if (!this.sought || wasSought) return;
    this.out.error(
      this.sought,
      "preprocessor",
      `No label ${this.sought.text} follows this %GO TO.`,
    );
    this.sought = undefined;
  };

  private goesOn(cursor: Cursor): boolean {
    if (cursor.atEnd()) return false;
    if (++this.scanned > LIMITS.expandedTokens) throw tooManyWords(cursor.peek());
    return true;
  }

  private next(cursor: Cursor, runs: boolean): void {
    const token = cursor.advance();
    if (is(token, "%")) {
      attempt(
        () => this.statement(cursor, runs),
        ({ place, message }) => {
          this.out.error(place, "preprocessor", message);
          cursor.rest();
        },
      );
    } else if (runs && !this.sought) this.text(token, cursor);
  }

  private text(token: Token, cursor: Cursor): void {
    const { kind, text } = token;
    const name = kind === "sql" ? SQL_INCLUDE.exec(text)?.[1] : undefined;
    if (name) {
      cursor.accept(";");
      this.includes.include({ name: name.toUpperCase(), how: "SQL INCLUDE" }, token, this.scan);
    } else if (kind === "word" && this.active.has(text)) this.replace(token, cursor);
    else this.tokens.push(token);
  }

  private replace(token: Token, cursor: Cursor): void {
    const { text: name } = token;
    const value = this.values.get(name);
    if (this.procedures.has(name)) this.invocation(token, cursor);
    else if (value === undefined || this.replacing.has(name)) this.tokens.push(token);
    else if (this.replacing.size < LIMITS.includeDepth) {
      this.replacing.add(name);
      const { column } = token;
      this.scan(this.includes.generated(String(value), token).map((it) => ({ ...it, column })));
      this.replacing.delete(name);
    }
  }

  /** In place of a statement it leaves a gap. Within one it stays, and reads as a function. */
  private invocation(token: Token, cursor: Cursor): void {
    const message = `The preprocessor procedure ${token.text} is not run, so its text is missing.`;
    this.out.warning(token, "unread-macro", message);
    const before = this.tokens.at(-1);
    const isStatement =
      before?.kind === "gap" || [";", ":", "THEN", "ELSE"].some((it) => is(before, it));
    if (isStatement && !cursor.at("(")) cursor.rest();
    else if (isStatement) cursor.list();
    if (isStatement) cursor.accept(";");
    this.tokens.push(isStatement ? { ...token, kind: "gap" } : token);
  }

  private statement(cursor: Cursor, runs: boolean): void {
    let label = "";
    for (; cursor.at(":", 1); cursor.advance()) {
      label = cursor.word().text;
      if (label === this.sought?.text) this.sought = undefined;
    }
    const isLive = runs && !this.sought;
    if (cursor.at("=", 1)) this.assignment(cursor, isLive);
    else if (cursor.accept("IF")) cursor.nested(() => this.ifStatement(cursor, isLive));
    else if (cursor.accept("DO")) cursor.nested(() => this.doGroup(cursor, isLive));
    else if (cursor.at("PROC") || cursor.at("PROCEDURE")) this.procedure(cursor, label);
    else if (isLive) this.simpleStatement(cursor);
    else cursor.rest();
  }

  private assignment(cursor: Cursor, runs: boolean): void {
    const [name, , ...value] = cursor.rest();
    if (runs && name) this.values.set(name.text, this.valueOf(expressionIn(value)));
  }

  private valueOf(written: Expression | undefined): Constant | undefined {
    return evaluate(written, ({ names }) => this.values.get(names.join()));
  }

  private ifStatement(cursor: Cursor, runs: boolean): void {
    const place = cursor.peek();
    const value = this.valueOf(expression(cursor));
    if (runs && value === undefined)
      this.out.warning(place, "unknown-condition", "This %IF cannot be decided; %THEN is taken.");
    const holds = Number(value ?? 1) !== 0;
    for (const word of ["%", "THEN"]) cursor.expect(word);
    cursor.accept("%");
    this.statement(cursor, runs && holds);
    if (!cursor.at("%") || !cursor.at("ELSE", 1)) return;
    cursor.position += 2;
    cursor.accept("%");
    this.statement(cursor, runs && !holds);
  }

  private doGroup(cursor: Cursor, runs: boolean): void {
    const isSkipped = cursor.accept("SKIP");
    const repeated = cursor.at(";") ? undefined : loop(cursor);
    cursor.expect(";");
    const start = cursor.position;
    const pass = (passRuns: boolean): void => {
      cursor.position = start;
      while (this.goesOn(cursor) && !atEnd(cursor)) this.next(cursor, passRuns);
    };
    if (repeated?.counter && runs) this.repeat(repeated, cursor, pass);
    else pass(runs && !isSkipped);
    if (cursor.atEnd()) cursor.fail("%END");
    cursor.rest();
  }

  private repeat(repeated: Loop, cursor: Cursor, pass: (runs: boolean) => void): void {
    const { counter, starts, limits, steps } = repeated;
    const number = ([written]: Expression[]): number | undefined =>
      written && Number(this.valueOf(written));
    const first = number(starts) ?? 1;
    const [last, step] = [number(limits) ?? first, number(steps) ?? 1];
    pass(false);
    for (let value = first; (last - value) * step >= 0 && this.goesOn(cursor); value += step) {
      this.values.set(counter?.names.join() ?? "", value);
      pass(true);
    }
  }

  private procedure(cursor: Cursor, name: string): void {
    this.procedures.add(name);
    while (!cursor.atEnd() && !atEnd(cursor)) cursor.advance();
    cursor.rest();
  }

  private simpleStatement(cursor: Cursor): void {
    if (cursor.accept(";")) return;
    const verb = cursor.word();
    // Listing statements are often written with no semicolon.
    if (LISTING_CONTROL.has(verb.text)) {
      cursor.list();
      cursor.accept(";");
      return;
    }
    const operands = cursor.rest();
    const names = operands.filter((it) => it.kind === "word").map((it) => it.text);
    if (/^(X?INCLUDE|X?INSCAN)$/.test(verb.text)) this.include(verb, operands);
    else if (/^(DCL|DECLARE)$/.test(verb.text)) this.declare(operands);
    else if (/^ACT(IVATE)?$/.test(verb.text)) for (const it of names) this.active.add(it);
    else if (/^DEACT(IVATE)?$/.test(verb.text)) for (const it of names) this.active.delete(it);
    else if (/^GO(TO)?$/.test(verb.text)) this.sought = operands.at(-1);
    else if (verb.text === "REPLACE") {
      this.values.set(names[0] ?? "", spell(operands.slice(2)));
      this.active.add(names[0] ?? "");
    } else this.out.error(verb, "preprocessor", `%${verb.text} is not understood here.`);
  }

  private declare(operands: Token[]): void {
    for (const part of splitAt(operands, ",")) {
      const isFactored = is(part[0], "(");
      const names = isFactored ? new Cursor(part).list() : part.slice(0, 1);
      const has = (attribute: string): boolean => part.some((it) => is(it, attribute));
      const initial = part.findIndex((it) => is(it, "INIT") || is(it, "INITIAL"));
      const value = initial < 0 ? undefined : this.valueOf(expressionIn(part.slice(initial + 1)));
      for (const { text } of names.filter((it) => it.kind === "word")) {
        this.active.add(text);
        if (has("ENTRY")) this.procedures.add(text);
        else if (!has("BUILTIN")) this.values.set(text, value ?? (has("FIXED") ? 0 : ""));
      }
    }
  }

  /** `MEMBER`, `DDNAME(MEMBER)` or a file's name in quotes. */
  private include(verb: Token, operands: Token[]): void {
    const how = verb.text.startsWith("X") ? "%XINCLUDE" : "%INCLUDE";
    for (const [first, second, third] of splitAt(operands, ",")) {
      const isInLibrary = is(second, "(");
      const written = (isInLibrary ? third : is(first, "(") ? second : first)?.text ?? "";
      const file = verb.text.endsWith("SCAN")
        ? String(this.values.get(written) ?? written)
        : written;
      const name = file
        .replace(/^.*[/\\]/, "")
        .replace(/\..*/, "")
        .toUpperCase();
      const library = isInLibrary ? first?.text : undefined;
      if (name) this.includes.include({ name, library, how }, verb, this.scan);
      else this.out.error(verb, "preprocessor", `${how} names no member.`);
    }
  }
}

function atEnd(cursor: Cursor): boolean {
  return cursor.at("%") && (cursor.at("END", 1) || (cursor.at(":", 2) && cursor.at("END", 3)));
}
