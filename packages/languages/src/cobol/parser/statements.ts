import type { Cursor } from "./cursor.ts";
import * as data from "./data-statements.ts";
import {
  arithmetic,
  atHeaderInAreaA,
  atIdentifier,
  atOperand,
  atVerb,
  condition,
  identifier,
  operand,
  operands,
} from "./expressions.ts";
import * as io from "./file-statements.ts";
import { VERBS } from "./reserved-words.ts";
import type {
  Alternative,
  CallArgument,
  Expression,
  Handler,
  Identifier,
  Loop,
  ProcedureName,
  Statement,
  StatementBody,
} from "./syntax.ts";

interface Grammar {
  rule: (cursor: Cursor) => StatementBody;
  /** The conditional phrases that the statement can have. */
  phrases?: string[];
}

const SIZE = ["SIZE"];
const EXCEPTION = ["EXCEPTION", "OVERFLOW"];
const INVALID = ["INVALID"];
const nothing = (): StatementBody => ({ type: "nothing" });

const GRAMMARS: Record<string, Grammar> = {
  ACCEPT: { rule: data.acceptStatement },
  ADD: { rule: data.arithmeticStatement, phrases: SIZE },
  ALLOCATE: { rule: data.allocateStatement },
  ALTER: { rule: alterStatement },
  CALL: { rule: callStatement, phrases: EXCEPTION },
  CANCEL: { rule: ignoredOperands },
  CLOSE: { rule: io.closeStatement },
  COMPUTE: { rule: data.computeStatement, phrases: SIZE },
  CONTINUE: { rule: nothing },
  DELETE: { rule: io.readStatement, phrases: INVALID },
  DISPLAY: { rule: data.displayStatement },
  DIVIDE: { rule: data.arithmeticStatement, phrases: SIZE },
  ENTRY: { rule: entryStatement },
  EVALUATE: { rule: evaluateStatement },
  EXAMINE: { rule: data.inspectStatement },
  EXIT: { rule: exitStatement },
  FREE: { rule: ignoredOperands },
  GO: { rule: goToStatement },
  GOBACK: { rule: () => ({ type: "leave", what: "program" }) },
  IF: { rule: ifStatement },
  INITIALIZE: { rule: data.initializeStatement },
  INSPECT: { rule: data.inspectStatement },
  INVOKE: { rule: invokeStatement, phrases: EXCEPTION },
  JSON: {
    rule: (it) => data.documentStatement(it, it.expect("GENERATE", "PARSE")),
    phrases: EXCEPTION,
  },
  MERGE: { rule: io.sortStatement },
  MOVE: { rule: data.moveStatement },
  MULTIPLY: { rule: data.arithmeticStatement, phrases: SIZE },
  NEXT: { rule: nextSentence },
  OPEN: { rule: io.openStatement },
  PERFORM: { rule: performStatement },
  READ: { rule: io.readStatement, phrases: ["END", "INVALID"] },
  RELEASE: { rule: io.writeStatement },
  RETURN: { rule: io.readStatement, phrases: ["END"] },
  REWRITE: { rule: io.writeStatement, phrases: INVALID },
  SEARCH: { rule: searchStatement },
  SET: { rule: data.setStatement },
  SORT: { rule: io.sortStatement },
  START: { rule: io.readStatement, phrases: INVALID },
  STOP: { rule: stopStatement },
  STRING: { rule: data.stringStatement, phrases: EXCEPTION },
  SUBTRACT: { rule: data.arithmeticStatement, phrases: SIZE },
  TRANSFORM: { rule: data.inspectStatement },
  UNSTRING: { rule: data.unstringStatement, phrases: EXCEPTION },
  USE: { rule: useStatement },
  WRITE: { rule: io.writeStatement, phrases: ["INVALID", "END-OF-PAGE", "EOP"] },
  XML: { rule: xmlStatement, phrases: EXCEPTION },
};

/** Tracing, Report Writer and the communication module move none of the program's data. */
const PASSED_OVER: Grammar = { rule: passedOver };

const BY_VERB = new Map(
  [...VERBS, "NEXT"].map((verb) => {
    const { rule, phrases } = GRAMMARS[verb] ?? PASSED_OVER;
    return [verb, { rule, phrases, terminator: `END-${verb}` }];
  }),
);
const NO_HANDLERS: readonly Handler[] = [];

export function atStatement(cursor: Cursor): boolean {
  return atVerb(cursor) || cursor.at("NEXT", "SENTENCE");
}

/** Statements up to the first word that starts none. */
export function statements(cursor: Cursor): Statement[] {
  const found: Statement[] = [];
  const one = (): Statement => statement(cursor);
  const guarded = (): Statement => cursor.nested(one);
  const resumes = (): boolean => canResume(cursor);
  while (atStatement(cursor)) {
    const parsed = cursor.recovering(guarded, resumes);
    if (parsed) found.push(parsed);
    // Stray words must not end the enclosing IF, or every END-IF after them would be wrong too.
    if (atOperand(cursor) || cursor.is("symbol")) skipStrayWords(cursor);
  }
  return found;
}

export function skipStrayWords(cursor: Cursor): void {
  cursor.recovering(
    () => cursor.fail("a statement"),
    () => canResume(cursor),
  );
}

function canResume(cursor: Cursor): boolean {
  if (cursor.is("period") || cursor.atBoundary() || atStatement(cursor)) return true;
  return (
    /^(ELSE|WHEN|END-(IF|EVALUATE|PERFORM|SEARCH))$/.test(cursor.word()) || atHeaderInAreaA(cursor)
  );
}

function statement(cursor: Cursor): Statement {
  const first = cursor.advance();
  const { text: verb, file, line } = first;
  if (first.kind === "exec") return { type: "exec", block: first, verb, file, line, handlers: [] };
  const { rule, phrases, terminator } = BY_VERB.get(verb) ?? cursor.fail("a statement");
  const parsed = rule(cursor) as Statement;
  // One at a time, since copying them in from an object costs as much as all the parsing.
  parsed.verb = verb;
  parsed.file = file;
  parsed.line = line;
  parsed.handlers = phrases ? conditionalPhrases(cursor, phrases) : NO_HANDLERS;
  // An out-of-line PERFORM leaves END-PERFORM to the inline one around it.
  if (verb !== "PERFORM") cursor.accept(terminator);
  return parsed;
}

function conditionalPhrases(cursor: Cursor, phrases: string[]): Handler[] {
  const handlers: Handler[] = [];
  for (;;) {
    const start = cursor.position;
    const negated = cursor.accept("NOT");
    cursor.skip("ON", "AT");
    const isTaken = handlers.some((handler) => handler.negated === negated);
    const isEndMarker = cursor.atEndMarker() || cursor.at("END", "DECLARATIVES");
    if (isTaken || isEndMarker || !cursor.acceptAny(...phrases)) {
      cursor.moveTo(start);
      return handlers;
    }
    cursor.skip("ERROR", "KEY");
    handlers.push({ negated, statements: statements(cursor) });
  }
}

/** A test that cannot be read still has its branches. */
function recoveredCondition(cursor: Cursor, rule: () => Expression): Expression {
  const parsed = cursor.recovering(rule, () => canResume(cursor));
  if (atOperand(cursor) || cursor.is("symbol")) skipStrayWords(cursor);
  return parsed ?? { type: "operation", operator: "UNKNOWN", operands: [] };
}

function ifStatement(cursor: Cursor): StatementBody {
  const test = recoveredCondition(cursor, () => condition(cursor));
  cursor.skip("THEN");
  const then = statements(cursor);
  const hasElse = cursor.accept("ELSE");
  const otherwise = hasElse ? statements(cursor) : [];
  return { type: "if", condition: test, then, otherwise, hasElse, isClosed: cursor.at("END-IF") };
}

function selectionList(cursor: Cursor): Expression[] {
  const found: Expression[] = [];
  do found.push(recoveredCondition(cursor, () => selection(cursor)));
  while (cursor.accept("ALSO"));
  return found;
}

function selection(cursor: Cursor): Expression {
  const keyword = cursor.acceptAny("TRUE", "FALSE", "ANY");
  if (keyword) return { type: "operation", operator: keyword, operands: [] };
  const low = condition(cursor);
  if (!cursor.acceptAny("THRU", "THROUGH")) return low;
  return { type: "operation", operator: "THRU", operands: [low, arithmetic(cursor)] };
}

function whenPhrases(cursor: Cursor): Alternative[] {
  const alternatives: Alternative[] = [];
  while (cursor.at("WHEN")) {
    const { file, line } = cursor.token;
    let tests: Expression[][] = [];
    while (cursor.at("WHEN") && cursor.word(1) !== "OTHER") {
      cursor.advance();
      tests.push(selectionList(cursor));
    }
    const isOther = cursor.accept("WHEN", "OTHER");
    if (isOther && tests.length > 0) alternatives.push({ tests, statements: [], file, line });
    if (isOther) tests = [];
    alternatives.push({ tests, statements: statements(cursor), file, line });
    if (isOther) break;
  }
  return alternatives;
}

function evaluateStatement(cursor: Cursor): StatementBody {
  return { type: "evaluate", subjects: selectionList(cursor), alternatives: whenPhrases(cursor) };
}

function searchStatement(cursor: Cursor): StatementBody {
  cursor.skip("ALL");
  const table = identifier(cursor);
  if (cursor.accept("VARYING")) identifier(cursor);
  const atEnd = conditionalPhrases(cursor, ["END"])[0]?.statements ?? [];
  return { type: "search", table, atEnd, alternatives: whenPhrases(cursor) };
}

function performStatement(cursor: Cursor): StatementBody {
  const isInline = !io.atProcedureName(cursor) || atTimesPhrase(cursor);
  const range = isInline ? undefined : io.procedureRange(cursor);
  const loop = loopPhrase(cursor);
  if (range) return { type: "perform", range, statements: [], loop };
  const body = statements(cursor);
  cursor.accept("END-PERFORM");
  return { type: "perform", statements: body, loop };
}

function atTimesPhrase(cursor: Cursor): boolean {
  const word = cursor.word();
  return cursor.word(1) === "TIMES" || word === "FUNCTION" || cursor.dataNames.has(word);
}

function loopPhrase(cursor: Cursor): Loop | undefined {
  cursor.skip("WITH");
  const testsAfter = cursor.accept("TEST") && cursor.expect("BEFORE", "AFTER") === "AFTER";
  const loop: Loop = { counters: [], tests: [], testsAfter };
  if (atOperand(cursor)) {
    loop.tests.push(operand(cursor));
    cursor.expect("TIMES");
  }
  for (;;) {
    if (cursor.acceptAny("VARYING", "AFTER")) {
      const counter = identifier(cursor);
      cursor.expect("FROM");
      const from = arithmetic(cursor);
      loop.counters.push({
        counter,
        from,
        by: cursor.accept("BY") ? arithmetic(cursor) : undefined,
      });
    } else if (cursor.accept("UNTIL")) {
      if (cursor.accept("EXIT")) return loop;
      loop.tests.push(recoveredCondition(cursor, () => condition(cursor)));
    } else {
      return loop.tests.length > 0 ? loop : undefined;
    }
  }
}

function goToStatement(cursor: Cursor): StatementBody {
  cursor.skip("TO");
  const targets: ProcedureName[] = [];
  while (io.atProcedureName(cursor) && (targets.length === 0 || !atHeaderInAreaA(cursor))) {
    targets.push(io.procedureName(cursor));
  }
  if (!cursor.accept("DEPENDING")) return { type: "go-to", targets };
  cursor.skip("ON");
  return { type: "go-to", targets, dependingOn: identifier(cursor) };
}

function alterStatement(cursor: Cursor): StatementBody {
  const changes: { paragraph: ProcedureName; target: ProcedureName }[] = [];
  do {
    const paragraph = io.procedureName(cursor);
    cursor.expect("TO");
    cursor.accept("PROCEED", "TO");
    changes.push({ paragraph, target: io.procedureName(cursor) });
  } while (io.atProcedureName(cursor));
  return { type: "alter", changes };
}

function exitStatement(cursor: Cursor): StatementBody {
  if (cursor.acceptAny("PROGRAM", "METHOD")) return { type: "leave", what: "program" };
  if (cursor.accept("PARAGRAPH")) return { type: "leave", what: "paragraph" };
  if (cursor.accept("SECTION")) return { type: "leave", what: "section" };
  // A plain EXIT may stand right before a PERFORM statement.
  const isExitPerform = cursor.at("PERFORM") && cursor.token.line === cursor.peek(-1).line;
  if (!isExitPerform) return { type: "nothing" };
  cursor.advance();
  return { type: "leave", what: cursor.accept("CYCLE") ? "cycle" : "perform" };
}

function nextSentence(cursor: Cursor): StatementBody {
  cursor.expect("SENTENCE");
  return { type: "leave", what: "sentence" };
}

function stopStatement(cursor: Cursor): StatementBody {
  if (cursor.accept("RUN")) return { type: "leave", what: "run" };
  return { type: "display", values: [operand(cursor)] };
}

function usingPhrase(cursor: Cursor): CallArgument[] {
  const found: CallArgument[] = [];
  if (!cursor.accept("USING")) return found;
  let byReference = true;
  for (;;) {
    cursor.skip("BY");
    const mode = cursor.acceptAny("REFERENCE", "CONTENT", "VALUE");
    if (mode) byReference = mode === "REFERENCE";
    if (cursor.accept("OMITTED")) found.push({ byReference });
    else if (atOperand(cursor)) found.push({ value: operand(cursor), byReference });
    else return found;
  }
}

export function parameters(cursor: Cursor): Identifier[] {
  return usingPhrase(cursor).map(({ value }) =>
    value?.type === "identifier" ? value : cursor.fail("the name of a parameter"),
  );
}

function callStatement(cursor: Cursor): StatementBody {
  const target = operand(cursor);
  const passed = usingPhrase(cursor);
  const result = cursor.acceptAny("RETURNING", "GIVING") ? operand(cursor) : undefined;
  const returning = result?.type === "identifier" ? result : undefined;
  return { type: "call", target, arguments: passed, returning };
}

function invokeStatement(cursor: Cursor): StatementBody {
  cursor.advance();
  if (!cursor.accept("NEW")) operand(cursor);
  const sources = usingPhrase(cursor).flatMap(({ value }) => value ?? []);
  const targets = cursor.accept("RETURNING") ? [identifier(cursor)] : [];
  return { type: "compute", sources, targets, accumulates: false };
}

function entryStatement(cursor: Cursor): StatementBody {
  const name = cursor.advance().text.trim().toUpperCase();
  return { type: "entry", name, parameters: parameters(cursor) };
}

function xmlStatement(cursor: Cursor): StatementBody {
  if (cursor.expect("GENERATE", "PARSE") === "GENERATE") {
    return data.documentStatement(cursor, "GENERATE");
  }
  const document = identifier(cursor);
  while (!data.atPhraseEnd(cursor) && !cursor.accept("PROCEDURE")) cursor.advance();
  cursor.skip("IS");
  const procedure = io.atProcedureName(cursor) ? io.procedureRange(cursor) : undefined;
  return { type: "parse-xml", document, procedure };
}

function useStatement(cursor: Cursor): StatementBody {
  while (!cursor.is("period") && !cursor.is("end")) cursor.advance();
  return { type: "nothing" };
}

function ignoredOperands(cursor: Cursor): StatementBody {
  if (atIdentifier(cursor) || cursor.is("string")) operands(cursor);
  return { type: "nothing" };
}

function passedOver(cursor: Cursor): StatementBody {
  while (!data.atPhraseEnd(cursor)) cursor.advance();
  cursor.accept("END-RECEIVE");
  return { type: "nothing" };
}
