import { wordSet } from "../../language.ts";
import { isSymbol } from "../text/token.ts";
import type { Cursor } from "./cursor.ts";
import { FIGURATIVE_CONSTANTS, RESERVED } from "./reserved-words.ts";
import type { Expression, Identifier, Literal } from "./syntax.ts";

const AREA_B = 4;
const LONGEST_CHAIN = 100;
const CLASS_WORDS = wordSet(`
  NUMERIC ALPHABETIC ALPHABETIC-LOWER ALPHABETIC-UPPER DBCS KANJI POSITIVE NEGATIVE OMITTED
  ZERO ZEROS ZEROES
`);
const RELATION_SYMBOLS = wordSet("= < > <= >= <>");
const RELATION_WORDS = wordSet("EQUAL EQUALS GREATER LESS");
const TRANSLATOR_FUNCTIONS = wordSet("DFHRESP DFHVALUE");

export function atVerb(cursor: Cursor): boolean {
  const { reserved, kind, text } = cursor.token;
  if (!(reserved & RESERVED.verb)) return kind === "exec";
  return !(
    reserved & RESERVED.optionalVerb &&
    (cursor.dataNames.has(text) || cursor.is("period", 1))
  );
}

/** At a word that the programmer chose. */
export function atUserWord(cursor: Cursor): boolean {
  const { reserved, kind, text } = cursor.token;
  if (kind !== "word" || reserved & (RESERVED.keyword | RESERVED.figurative)) return false;
  return text !== "" && !atVerb(cursor);
}

/** At a paragraph or section header that no period comes before, as the compiler forgives. */
export function atHeaderInAreaA(cursor: Cursor): boolean {
  const { column, text, line } = cursor.token;
  if (column >= AREA_B || cursor.peek(-1).line === line || cursor.dataNames.has(text)) return false;
  return (cursor.is("period", 1) || cursor.word(1) === "SECTION") && atUserWord(cursor);
}

export function atIdentifier(cursor: Cursor): boolean {
  return atUserWord(cursor) && !atHeaderInAreaA(cursor) && !cursor.atBoundary();
}

export function atLiteral(cursor: Cursor): boolean {
  const { kind, reserved } = cursor.at("ALL") ? cursor.peek(1) : cursor.token;
  return kind === "string" || kind === "number" || (reserved & RESERVED.figurative) !== 0;
}

export function atOperand(cursor: Cursor): boolean {
  return atLiteral(cursor) || atIdentifier(cursor);
}

export function literal(cursor: Cursor): Literal {
  if (!atLiteral(cursor)) cursor.fail("a literal");
  const repeats = cursor.accept("ALL");
  const { kind, text } = cursor.advance();
  if (kind === "word") {
    return { type: "literal", form: "figurative", text: FIGURATIVE_CONSTANTS.get(text) ?? "" };
  }
  let whole = text;
  while (cursor.atSymbol("&") && cursor.is("string", 1)) {
    cursor.advance();
    whole += cursor.advance().text;
  }
  const form = kind === "string" ? "string" : "number";
  return { type: "literal", form: repeats ? "figurative" : form, text: whole };
}

export function qualifiedName(cursor: Cursor): Identifier {
  if (!atUserWord(cursor)) cursor.fail("a data name");
  const { text, file, line } = cursor.advance();
  const names = [text];
  while ((cursor.at("OF") || cursor.at("IN")) && cursor.is("word", 1)) {
    cursor.advance();
    names.push(cursor.advance().text);
  }
  return { type: "identifier", names, subscripts: [], slice: undefined, file, line };
}

export function identifier(cursor: Cursor): Identifier {
  const name = qualifiedName(cursor);
  while (!name.slice && cursor.atSymbol("(") && !opensCondition(cursor)) {
    cursor.advance();
    while (!cursor.acceptSymbol(")")) {
      const value = cursor.accept("ALL") ? operation("ALL", []) : arithmetic(cursor, true);
      if (!cursor.acceptSymbol(":")) name.subscripts.push(value);
      else name.slice = { start: value, length: sliceLength(cursor) };
    }
  }
  return name;
}

function sliceLength(cursor: Cursor): Expression | undefined {
  return cursor.atSymbol(")") ? undefined : arithmetic(cursor, true);
}

/** Subscripts hold no relation, so parentheses that do are a condition after a condition name. */
function opensCondition(cursor: Cursor): boolean {
  const second = cursor.peek(2);
  return second.kind === "symbol" && RELATION_SYMBOLS.has(second.text);
}

export function identifiers(cursor: Cursor): Identifier[] {
  const found = [identifier(cursor)];
  while (atIdentifier(cursor)) found.push(identifier(cursor));
  return found;
}

/** An identifier, a literal, a function or a special register. */
export function operand(cursor: Cursor): Expression {
  if (atLiteral(cursor)) return literal(cursor);
  if (cursor.accept("FUNCTION")) return functionIdentifier(cursor);
  if (cursor.accept("ADDRESS", "OF")) return { type: "address-of", of: identifier(cursor) };
  if (cursor.at("LENGTH") && !cursor.dataNames.has("LENGTH")) {
    cursor.advance();
    cursor.skip("OF");
    if (!cursor.is("string")) return { type: "length-of", of: identifier(cursor) };
    return { type: "literal", form: "number", text: String(cursor.advance().text.length) };
  }
  if (TRANSLATOR_FUNCTIONS.has(cursor.word()) && isSymbol(cursor.peek(1), "(")) {
    const name = cursor.advance().text;
    while (!cursor.is("end") && !cursor.is("period") && !cursor.acceptSymbol(")")) cursor.advance();
    return { type: "function", name, arguments: [] };
  }
  return identifier(cursor);
}

export function operands(cursor: Cursor): Expression[] {
  const found = [operand(cursor)];
  while (atOperand(cursor)) found.push(operand(cursor));
  return found;
}

function functionIdentifier(cursor: Cursor): Expression {
  if (!cursor.is("word")) cursor.fail("the name of a function");
  const name = cursor.advance().text;
  const values: Expression[] = [];
  while (cursor.acceptSymbol("(")) {
    while (!cursor.acceptSymbol(")")) {
      if (cursor.acceptAny("LEADING", "TRAILING") ?? cursor.acceptSymbol(":")) continue;
      values.push(arithmetic(cursor));
    }
  }
  return { type: "function", name, arguments: values };
}

function operation(operator: string, values: Expression[]): Expression {
  return { type: "operation", operator, operands: values };
}

/** The operands of a very long sum or product stay side by side, since a tree that deep could not be walked. */
function chained(left: Expression, operator: string, right: Expression, count: number): Expression {
  if (count <= LONGEST_CHAIN || left.type !== "operation")
    return operation(operator, [left, right]);
  left.operands.push(right);
  return left;
}

/** Within subscripts, `I +1` is a sum and not two subscripts. */
export function arithmetic(cursor: Cursor, inSubscript = false): Expression {
  let left = term(cursor);
  for (let count = 1; ; count++) {
    if (cursor.atSymbol("+") || cursor.atSymbol("-")) {
      left = chained(left, cursor.advance().text, term(cursor), count);
    } else if (atSignedNumber(cursor) && (inSubscript ? left.type !== "literal" : true)) {
      left = chained(left, "+", term(cursor), count);
    } else {
      return left;
    }
  }
}

function atSignedNumber(cursor: Cursor): boolean {
  return cursor.is("number") && /^[+-]/.test(cursor.token.text);
}

function term(cursor: Cursor): Expression {
  let left = factor(cursor);
  for (
    let count = 1;
    cursor.atSymbol("*") || cursor.atSymbol("/") || cursor.atSymbol("**");
    count++
  ) {
    left = chained(left, cursor.advance().text, factor(cursor), count);
  }
  return left;
}

function factor(cursor: Cursor): Expression {
  return cursor.nested(() => {
    if (cursor.atSymbol("+") || cursor.atSymbol("-")) {
      return operation(cursor.advance().text, [factor(cursor)]);
    }
    if (!cursor.acceptSymbol("(")) return operand(cursor);
    // Only what comes later tells an arithmetic parenthesis from a logical one.
    const inner = condition(cursor);
    cursor.expectSymbol(")");
    return inner;
  });
}

/** AND and OR stay flat, in the order written: no analysis needs their precedence. */
export function condition(cursor: Cursor): Expression {
  const parts = [simpleCondition(cursor)];
  while (cursor.acceptAny("AND", "OR")) parts.push(simpleCondition(cursor));
  return parts.length > 1 ? operation("AND/OR", parts) : (parts[0] as Expression);
}

/** Its subject, or both its subject and its operator, may be implied by the one before it. */
function simpleCondition(cursor: Cursor): Expression {
  cursor.skip("IS", "NOT");
  const subject = atTest(cursor) && !atLiteral(cursor) ? [] : [arithmetic(cursor)];
  const start = cursor.position;
  cursor.skip("IS", "NOT");
  const hasLinkWord = cursor.position > start;
  if (relationalOperator(cursor)) return operation("relation", [...subject, arithmetic(cursor)]);
  if (CLASS_WORDS.has(cursor.word()) || atClassName(cursor, hasLinkWord)) {
    cursor.advance();
    return operation("class", subject);
  }
  cursor.moveTo(start);
  return subject[0] ?? cursor.fail("a condition");
}

function atTest(cursor: Cursor): boolean {
  if (cursor.is("symbol")) return RELATION_SYMBOLS.has(cursor.token.text);
  const word = cursor.word();
  return (RELATION_WORDS.has(word) || CLASS_WORDS.has(word)) && !cursor.dataNames.has(word);
}

function atClassName(cursor: Cursor, hasLinkWord: boolean): boolean {
  return atIdentifier(cursor) && (hasLinkWord || !cursor.dataNames.has(cursor.word()));
}

export function relationalOperator(cursor: Cursor): boolean {
  if (
    cursor.is("symbol")
      ? !RELATION_SYMBOLS.has(cursor.token.text)
      : !RELATION_WORDS.has(cursor.word())
  ) {
    return false;
  }
  cursor.advance();
  cursor.skip("THAN", "TO");
  if (cursor.accept("OR", "EQUAL") || cursor.acceptSymbol("=")) cursor.skip("TO");
  return true;
}
