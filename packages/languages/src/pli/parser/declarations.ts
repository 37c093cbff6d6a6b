import { SyntaxProblem } from "../../language.ts";
import { splitAt, type Token } from "../text/token.ts";
import { attempt, type Cursor } from "./cursor.ts";
import type { Block, Declaration, Options } from "./syntax.ts";

const FULL_NAMES: Record<string, string | undefined> = {
  BIN: "BINARY",
  CELL: "UNION",
  CHAR: "CHARACTER",
  COND: "CONDITION",
  CPLX: "COMPLEX",
  CTL: "CONTROLLED",
  DEC: "DECIMAL",
  DEF: "DEFINED",
  DIM: "DIMENSION",
  EXT: "EXTERNAL",
  INIT: "INITIAL",
  PIC: "PICTURE",
  POS: "POSITION",
  PREC: "PRECISION",
  PTR: "POINTER",
  UNAL: "UNALIGNED",
  VAR: "VARYING",
  VARZ: "VARYINGZ",
  WCHAR: "WIDECHAR",
};
/** These may be followed by a name without parentheses. */
const TAKES_REFERENCE = new Set(["DEFINED", "LIKE", "TYPE", "HANDLE", "ORDINAL"]);
const DEEPEST_LEVEL = 255;

type Report = (problem: SyntaxProblem) => void;

/** What follows DECLARE. After a fault it goes on at the next comma, so the other names are kept. */
export function declare(cursor: Cursor, into: Declaration[], report: Report): void {
  const open: Declaration[] = [];
  const add = (declared: Declaration): void => {
    while ((open.at(-1)?.level ?? 0) >= declared.level) open.pop();
    (open.at(-1)?.members ?? into).push(declared);
    open.push(declared);
  };
  do {
    while (cursor.peek().kind === "gap") {
      for (const structure of open) structure.isPartial ||= !isScalar(structure);
      cursor.advance();
      // The missing text most likely held the semicolon too.
      if (cursor.peek().kind !== "number" && !cursor.accept(",")) return;
    }
    // An include of members may end with a comma, for its host to go on.
    if (cursor.atEnd()) return;
    if (open.length > 0 && atNextDeclaration(cursor)) {
      const message = "The declaration before this one ends with a comma, not a semicolon.";
      return report(new SyntaxProblem(cursor.peek(), message));
    }
    listEntry(cursor, report).forEach(add);
  } while (cursor.accept(",") || cursor.peek().kind === "gap");
  cursor.accept(";");
}

function atNextDeclaration(cursor: Cursor): boolean {
  return (cursor.at("DCL") || cursor.at("DECLARE")) && cursor.peek(1).kind === "number";
}

function isScalar({ attributes }: Declaration): boolean {
  return ["CHARACTER", "FIXED", "PICTURE", "BIT", "POINTER"].some((it) => attributes.has(it));
}

function listEntry(cursor: Cursor, report: Report): Declaration[] {
  const start = cursor.position;
  let declared: Declaration[] = [];
  attempt(
    () => {
      declared = declaration(cursor, 1);
      const isOver = cursor.at(",") || cursor.at(";") || cursor.atEnd();
      if (!isOver && cursor.peek().kind !== "gap") cursor.fail('"," or ";"');
    },
    (problem) => {
      report(problem);
      if (cursor.at("DCL") || cursor.at("DECLARE")) return;
      cursor.position = start;
      while (!cursor.atEnd() && !cursor.at(",") && !cursor.at(";"))
        cursor.position += Math.max(1, cursor.pastList(0));
    },
  );
  return declared;
}

function declaration(cursor: Cursor, factoredLevel: number): Declaration[] {
  const level = cursor.peek().kind === "number" ? levelNumber(cursor.advance()) : factoredLevel;
  const declared = cursor.at("(") ? factored(cursor, level) : [named(cursor, level)];
  const shared = attributes(cursor);
  for (const it of declared)
    it.attributes = it.attributes.size === 0 ? shared : new Map([...shared, ...it.attributes]);
  return declared;
}

function levelNumber(token: Token): number {
  const level = Number(token.text);
  if (Number.isInteger(level) && level >= 1 && level <= DEEPEST_LEVEL) return level;
  throw new SyntaxProblem(token, `${token.text} is not a level number.`);
}

function factored(cursor: Cursor, level: number): Declaration[] {
  cursor.expect("(");
  const lists = cursor.nested(() => cursor.separated(() => declaration(cursor, level)));
  cursor.expect(")");
  return lists.flat();
}

function named(cursor: Cursor, level: number): Declaration {
  const { file, line, column } = cursor.peek();
  const name = cursor.accept("*") ? "" : cursor.word().text;
  return { name, level, attributes: new Map(), members: [], file, line, column };
}

function attributes(cursor: Cursor): Options {
  const found: Options = new Map();
  if (cursor.at("(")) found.set("DIMENSION", cursor.list());
  while (cursor.peek().kind === "word" && !cursor.at("DCL") && !cursor.at("DECLARE")) {
    const { text } = cursor.advance();
    const name = FULL_NAMES[text] ?? text;
    found.set(name, attributeArgument(cursor, name));
  }
  return found;
}

function attributeArgument(cursor: Cursor, name: string): Token[] {
  if (name === "PICTURE" && cursor.peek().kind === "string") return [cursor.advance()];
  if (!TAKES_REFERENCE.has(name) || cursor.peek().kind !== "word") return cursor.list();
  const start = cursor.position;
  do {
    cursor.word();
    cursor.list();
  } while (cursor.accept("."));
  return cursor.tokens.slice(start, cursor.position);
}

/** The attributes in RETURNS(...). */
export function attributesIn(cursor: Cursor): Options {
  return attempt(
    () => attributes(cursor),
    (): Options => new Map(),
  );
}

/** What follows DEFINE. The names of an ordinal are constants. */
export function define(cursor: Cursor, { types, declarations }: Block, report: Report): void {
  const isOrdinal = cursor.word().text === "ORDINAL";
  declare(cursor, types, report);
  const ordinal = isOrdinal ? types.at(-1) : undefined;
  if (!ordinal) return;
  const values = splitAt(ordinal.attributes.get("DIMENSION") ?? [], ",");
  ordinal.attributes.delete("DIMENSION");
  ordinal.attributes.set("FIXED", []).set("BINARY", []);
  for (const { text: name, line, column } of values.flatMap((it) => it[0] ?? []))
    declarations.push({ ...ordinal, name, line, column });
}
