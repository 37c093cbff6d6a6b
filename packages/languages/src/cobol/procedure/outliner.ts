import type { Outline, OutlinedParagraph, OutlinedStatement } from "@ironmap/flow";
import { at, type Unit } from "@ironmap/model";
import { RESERVED } from "../parser/reserved-words.ts";
import type { Expression, ParagraphSyntax, ProgramSyntax, Statement } from "../parser/syntax.ts";
import type { Token } from "../text/token.ts";

function connectivesIn(expression: Expression): number {
  if (expression.type !== "operation") return 0;
  const own = expression.operator === "AND/OR" ? expression.operands.length - 1 : 0;
  return expression.operands.reduce((sum, it) => sum + connectivesIn(it), own);
}

function addDecision(noted: OutlinedStatement, conditions: Expression[]): void {
  noted.decisions++;
  for (const condition of conditions) noted.connectives += connectivesIn(condition);
}

/** The words in `LENGTH(...)` of a READQ TS or WRITEQ TS. */
function tsLengthOf({ body = [] }: Token): string[] | undefined {
  if (!/^(READQ|WRITEQ)$/.test(body[0]?.text ?? "")) return undefined;
  const words = body.map((it) => it.text);
  const start = words.findIndex((word, index) => word === "LENGTH" && words[index + 1] === "(");
  return start < 0 || words[1] === "TD"
    ? undefined
    : words.slice(start + 2, words.indexOf(")", start));
}

/** Notes how each statement is written, while it is being lowered. */
export class Outliner {
  paragraph = 0;
  private readonly statements: OutlinedStatement[] = [];
  private readonly enclosing: Statement[] = [];
  private readonly jumps: OutlinedStatement[] = [];
  private readonly tsLengths: [OutlinedStatement, string][] = [];
  private readonly givenLengthOf = new Set<string | undefined>(["LENGTH"]);

  open(statement: Statement, node: number): void {
    const noted: OutlinedStatement = {
      node,
      paragraph: this.paragraph,
      depth: this.enclosing.length,
      decisions: statement.handlers.length > 0 ? 1 : 0,
      connectives: 0,
      goesTo: undefined,
      marks: undefined,
    };
    this.describe(statement, noted);
    this.statements.push(noted);
    this.enclosing.push(statement);
  }

  close(): void {
    this.enclosing.pop();
  }

  private describe(statement: Statement, noted: OutlinedStatement): void {
    switch (statement.type) {
      case "move":
        if (statement.source.type === "length-of")
          for (const { names } of statement.targets) this.givenLengthOf.add(names[0]);
        return;
      case "if":
        noted.connectives = statement.hasElse ? 1 : 0;
        return addDecision(noted, [statement.condition]);
      case "perform":
        for (const test of statement.loop?.tests ?? []) addDecision(noted, [test]);
        return;
      case "evaluate":
      case "search":
        if (statement.type === "search") noted.decisions = 1;
        else if (statement.alternatives.some((it) => it.tests.length === 0)) noted.connectives = 1;
        for (const { tests } of statement.alternatives)
          for (const objects of tests) addDecision(noted, objects);
        return;
      case "go-to":
        if (statement.dependingOn) noted.decisions += statement.targets.length;
        if (this.enclosing.some((it) => it.type === "if" && it.isClosed))
          noted.marks = ["in-closed-if"];
        this.jumps.push(noted);
        return;
      case "leave":
        if (statement.what === "program" || statement.what === "run") noted.marks = ["filler"];
        return;
      case "nothing":
        if (statement.verb === "CONTINUE" || statement.verb === "EXIT") noted.marks = ["filler"];
        return;
      case "exec": {
        const length = tsLengthOf(statement.block)?.[0];
        if (length) this.tsLengths.push([noted, length]);
        return;
      }
      default:
    }
  }

  finish(
    unit: Unit,
    program: ProgramSyntax,
    tokens: readonly Token[],
  ): Pick<Outline, "unit" | "statements" | "paragraphs"> {
    const startingAt = new Map<number, number>();
    unit.paragraphs.forEach((it, index) => startingAt.set(it.start, index));
    // Read from the graph, so that the targets of ALTER count.
    for (const jump of this.jumps)
      jump.goesTo = at(unit.nodes, jump.node)
        .next.map((it) => startingAt.get(it))
        .filter((it) => it !== undefined);
    for (const [statement, length] of this.tsLengths)
      if (!this.givenLengthOf.has(length)) statement.marks = ["ts-length-by-hand"];
    return {
      unit,
      statements: this.statements,
      paragraphs: program.paragraphs.map((it) => outlineParagraph(it, tokens)),
    };
  }
}

function outlineParagraph(
  { spans, isDeclarative, isSection }: ParagraphSyntax,
  tokens: readonly Token[],
): OutlinedParagraph {
  const outlined: OutlinedParagraph = {
    lines: 0,
    operators: [],
    operands: [],
    isHook: isDeclarative && isSection,
  };
  let line = -1;
  for (const span of spans) line = noteTokens(outlined, tokens, span[0], span[1], line);
  return outlined;
}

/** Returns the line of the last token. */
function noteTokens(
  outlined: OutlinedParagraph,
  tokens: readonly Token[],
  start: number,
  end: number,
  lastLine: number,
): number {
  let last = lastLine;
  for (let index = start; index < end; index++) {
    const { kind, text, line, reserved, body } = tokens[index] as Token;
    if (line !== last) outlined.lines++;
    last = line;
    if (kind === "symbol" || kind === "exec" || reserved & (RESERVED.keyword | RESERVED.verb))
      outlined.operators.push(text);
    else if (kind !== "period") outlined.operands.push(text);
    if (body) last = noteTokens(outlined, body, 0, body.length, last);
  }
  return last;
}
