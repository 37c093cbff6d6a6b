import type { Cursor } from "./cursor.ts";
import {
  arithmetic,
  atIdentifier,
  atOperand,
  atVerb,
  identifier,
  identifiers,
  operand,
  operands,
} from "./expressions.ts";
import type { Expression, Identifier, StatementBody } from "./syntax.ts";

const TRUE: Expression = { type: "operation", operator: "TRUE", operands: [] };
const UNKNOWN: Expression = { type: "operation", operator: "UNKNOWN", operands: [] };

function corresponding(cursor: Cursor): boolean {
  return cursor.acceptAny("CORRESPONDING", "CORR") !== undefined;
}

export function moveStatement(cursor: Cursor): StatementBody {
  const isCorresponding = corresponding(cursor);
  const source = operand(cursor);
  cursor.expect("TO");
  return { type: "move", source, targets: identifiers(cursor), corresponding: isCorresponding };
}

function roundedOperands(cursor: Cursor): Expression[] {
  const found: Expression[] = [];
  do {
    found.push(operand(cursor));
    if (cursor.accept("ROUNDED") && cursor.accept("MODE")) {
      cursor.skip("IS");
      cursor.advance();
    }
  } while (atOperand(cursor));
  return found;
}

function receivers(cursor: Cursor, values: Expression[]): Identifier[] {
  return values.map((value) => (value.type === "identifier" ? value : cursor.fail("GIVING")));
}

/** ADD, SUBTRACT, MULTIPLY and DIVIDE differ only in the word between their operands. */
export function arithmeticStatement(cursor: Cursor): StatementBody {
  const isCorresponding = corresponding(cursor);
  const sources = operands(cursor);
  if (!cursor.at("GIVING")) cursor.expect("TO", "FROM", "BY", "INTO");
  const second = cursor.at("GIVING") ? [] : roundedOperands(cursor);
  if (!cursor.accept("GIVING")) {
    const targets = receivers(cursor, second);
    return { type: "compute", sources, targets, accumulates: true, corresponding: isCorresponding };
  }
  const targets = receivers(cursor, roundedOperands(cursor));
  if (cursor.accept("REMAINDER")) targets.push(identifier(cursor));
  return { type: "compute", sources: [...sources, ...second], targets, accumulates: false };
}

export function computeStatement(cursor: Cursor): StatementBody {
  const targets = receivers(cursor, roundedOperands(cursor));
  if (!cursor.acceptSymbol("=") && !cursor.accept("EQUAL")) cursor.fail('"="');
  return { type: "compute", sources: [arithmetic(cursor)], targets, accumulates: false };
}

function pointerPhrase(cursor: Cursor): Identifier | undefined {
  const found = cursor.accept("WITH", "POINTER") || cursor.accept("POINTER");
  return found ? identifier(cursor) : undefined;
}

export function stringStatement(cursor: Cursor): StatementBody {
  const parts: { source: Expression; delimiter?: Expression }[] = [];
  do {
    const sources = operands(cursor);
    let delimiter: Expression | undefined;
    if (cursor.accept("DELIMITED")) {
      cursor.skip("BY");
      if (!cursor.accept("SIZE")) delimiter = operand(cursor);
    }
    parts.push(...sources.map((source) => ({ source, delimiter })));
  } while (!cursor.accept("INTO"));
  return { type: "string", parts, target: identifier(cursor), pointer: pointerPhrase(cursor) };
}

export function unstringStatement(cursor: Cursor): StatementBody {
  const source = operand(cursor);
  const delimiters: Expression[] = [];
  while (cursor.acceptAny("DELIMITED", "OR")) {
    cursor.skip("BY", "ALL");
    delimiters.push(operand(cursor));
  }
  cursor.expect("INTO");
  const targets: Identifier[] = [];
  const counters: Identifier[] = [];
  do {
    targets.push(identifier(cursor));
    for (
      let word;
      (word = cursor.acceptAny("DELIMITER", "COUNT", "TALLYING", "POINTER", "WITH"));
    ) {
      cursor.skip("IN", "POINTER");
      // The delimiter that was found is a part of the source.
      (word === "DELIMITER" ? targets : counters).push(identifier(cursor));
    }
  } while (atIdentifier(cursor));
  return { type: "unstring", source, delimiters, targets, counters };
}

/** Also reads EXAMINE and TRANSFORM, which INSPECT replaced. */
export function inspectStatement(cursor: Cursor): StatementBody {
  const subject = operand(cursor);
  const counters: Identifier[] = [];
  const patterns: Expression[] = [];
  const replacements: Expression[] = [];
  cursor.expect("TALLYING", "REPLACING", "CONVERTING", "CHARACTERS", "FROM");
  for (;;) {
    cursor.skip(
      ...["TALLYING", "REPLACING", "CHARACTERS", "ALL", "LEADING", "TRAILING", "FIRST"],
      ...["BEFORE", "AFTER", "INITIAL", "UNTIL", "FROM"],
    );
    if (cursor.acceptAny("BY", "TO")) {
      replacements.push(operand(cursor));
    } else if (atOperand(cursor)) {
      const value = operand(cursor);
      if (cursor.accept("FOR") && value.type === "identifier") counters.push(value);
      else patterns.push(value);
    } else {
      return { type: "inspect", subject, counters, patterns, replacements };
    }
  }
}

const CATEGORIES = [
  ...["ALPHABETIC", "ALPHANUMERIC", "ALPHANUMERIC-EDITED", "NUMERIC", "NUMERIC-EDITED"],
  ...["NATIONAL", "NATIONAL-EDITED", "DBCS", "EGCS", "UTF-8"],
];

export function initializeStatement(cursor: Cursor): StatementBody {
  const targets = identifiers(cursor);
  const sources: Expression[] = [];
  const start = cursor.position;
  for (;;) {
    cursor.skip("WITH", "FILLER", "ALL", "TO", "VALUE", "THEN", "REPLACING", "DEFAULT", "DATA");
    if (cursor.accept("BY")) sources.push(operand(cursor));
    else if (!cursor.acceptAny(...CATEGORIES)) break;
  }
  return { type: "initialize", targets, sources, selective: cursor.position > start };
}

export function setStatement(cursor: Cursor): StatementBody {
  const targets = operands(cursor);
  if (cursor.acceptAny("UP", "DOWN")) {
    cursor.skip("BY");
    const sources = [arithmetic(cursor)];
    return { type: "compute", sources, targets: receivers(cursor, targets), accumulates: true };
  }
  cursor.expect("TO");
  if (cursor.accept("TRUE")) return { type: "set", targets, source: TRUE };
  if (cursor.accept("FALSE")) return { type: "set", targets, source: UNKNOWN };
  if (cursor.acceptAny("ON", "OFF"))
    return atOperand(cursor) ? setStatement(cursor) : { type: "nothing" };
  cursor.skip("ENTRY");
  return { type: "set", targets, source: operand(cursor) };
}

export function acceptStatement(cursor: Cursor): StatementBody {
  const target = identifier(cursor);
  let device = "SYSIN";
  if (cursor.accept("FROM")) {
    device = cursor.advance().text;
    cursor.skip("YYYYMMDD", "YYYYDDD");
  }
  const readsInput =
    /^(SYSIN|SYSIPT)$/.test(device) && !cursor.at("MESSAGE") && !cursor.at("COUNT");
  cursor.skip("MESSAGE", "COUNT");
  return { type: "compute", sources: [], targets: [target], accumulates: false, readsInput };
}

export function displayStatement(cursor: Cursor): StatementBody {
  const values = atOperand(cursor) ? operands(cursor) : [];
  if (cursor.accept("UPON")) cursor.advance();
  cursor.skip("WITH", "NO", "ADVANCING");
  return { type: "display", values };
}

export function allocateStatement(cursor: Cursor): StatementBody {
  const subject = arithmetic(cursor);
  const isItem = subject.type === "identifier" && !cursor.at("CHARACTERS");
  cursor.skip("CHARACTERS", "INITIALIZED");
  if (cursor.accept("LOC")) cursor.advance();
  const targets = cursor.accept("RETURNING") ? [identifier(cursor)] : [];
  if (isItem) return { type: "set", targets, source: { type: "address-of", of: subject } };
  return { type: "compute", sources: [], targets, accumulates: false };
}

/** JSON PARSE, JSON GENERATE and XML GENERATE, after those two words. */
export function documentStatement(cursor: Cursor, direction: string): StatementBody {
  const first = identifier(cursor);
  cursor.expect("FROM", "INTO");
  const second = identifier(cursor);
  const counters: Identifier[] = [];
  while (!atPhraseEnd(cursor)) {
    if (cursor.accept("COUNT")) {
      cursor.skip("IN", "BYTES", "CHARACTERS");
      counters.push(identifier(cursor));
    } else if (cursor.accept("WHEN")) {
      cursor.skip("ZERO", "ZEROS", "ZEROES", "SPACE", "SPACES");
    } else {
      cursor.advance();
    }
  }
  const [target, source] = direction === "GENERATE" ? [first, second] : [second, first];
  return { type: "compute", sources: [source], targets: [target], accumulates: true, counters };
}

const CLOSERS =
  /^(END-(IF|PERFORM|EVALUATE|XML|JSON|INVOKE|RECEIVE|READ|CALL)|ELSE|NOT|EXCEPTION)$/;

/** Where the phrases that we pass over give way to something that we must read. */
export function atPhraseEnd(cursor: Cursor): boolean {
  if (cursor.is("period") || cursor.atBoundary() || cursor.at("ON", "EXCEPTION")) return true;
  if (cursor.at("WHEN")) return !/^(ZERO|SPACE|LOW-|HIGH-)/.test(cursor.word(1));
  return (
    CLOSERS.test(cursor.word()) ||
    (atVerb(cursor) && !cursor.at("SUPPRESS") && !/^(BOOLEAN|BOOL|NULL)$/.test(cursor.word(1)))
  );
}
