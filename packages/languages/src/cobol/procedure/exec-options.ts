import type { Operand } from "@ironmap/model";
import { SyntaxProblem } from "../../language.ts";
import type { ExecOption } from "../../program/exec-command.ts";
import type { Value } from "../../program/program-builder.ts";
import { Cursor } from "../parser/cursor.ts";
import { operand } from "../parser/expressions.ts";
import type { Expression } from "../parser/syntax.ts";
import { isSymbol, spellAll, type Token } from "../text/token.ts";
import type { Values } from "./values.ts";

const CONNECTORS = new Set(["AND", "OR", "&", "|"]);
const OPERATOR = /^([=<>]+|EQ|NE|GT|GE|LT|LE|NOT|¬|\^)$/;

/** Splits an EXEC CICS or EXEC DLI block into its keywords and their arguments. */
export function execOptions(body: readonly Token[], values: Values): ExecOption[] {
  const options: ExecOption[] = [];
  for (let index = 0; index < body.length;) {
    const name = body[index++] as Token;
    const start = index;
    for (
      let depth = 0;
      index < body.length && (depth > 0 || (index === start && isSymbol(body[index], "(")));
      index++
    ) {
      if (isSymbol(body[index], "(")) depth++;
      if (isSymbol(body[index], ")")) depth--;
    }
    if (name.kind === "word")
      options.push(option(name.text, body.slice(start + 1, Math.max(start, index - 1)), values));
  }
  return options;
}

function option(name: string, written: Token[], values: Values): ExecOption {
  const doubled = isSymbol(written[0], "(");
  const tokens = (doubled ? written.slice(1, -1) : written).filter((it) => !isSymbol(it, ","));
  const parse = (part: Token[]): Expression | undefined => {
    try {
      return operand(new Cursor(part, values.builder.out));
    } catch (problem) {
      if (problem instanceof SyntaxProblem) return undefined;
      throw problem;
    }
  };
  const valueOf = (part: Token[]): Value => {
    const expression = parse(part);
    return expression ? values.value(expression) : { label: spellAll(part) };
  };
  return {
    name,
    words: tokens.map((token) => token.text),
    doubled,
    value: () => valueOf(tokens),
    constant: () => values.scope.constant(parse(tokens)),
    addressed: (): Operand | undefined => {
      const expression = parse(tokens);
      return expression?.type === "address-of" ? values.operand(expression.of) : undefined;
    },
    comparisons: () => {
      const parts: Token[][] = [[]];
      for (const token of tokens) {
        if (CONNECTORS.has(token.text)) parts.push([]);
        else if (!OPERATOR.test(token.text)) parts.at(-1)?.push(token);
      }
      return parts.map(([field, ...rest]) => ({ field: field?.text ?? "", value: valueOf(rest) }));
    },
  };
}
