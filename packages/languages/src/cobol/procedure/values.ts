import type { Carry, Item, Operand } from "@ironmap/model";
import type { ProgramBuilder, Value } from "../../program/program-builder.ts";
import type { DataScope } from "../data/data-scope.ts";
import { storedText } from "../data/layout.ts";
import type { Expression, Identifier } from "../parser/syntax.ts";

/** These tell an item's size, not anything of its value. */
const SIZE_FUNCTIONS = new Set(["LENGTH", "BYTE-LENGTH"]);

/** Turns expressions into operands, moves and uses at the builder's current node. */
export class Values {
  readonly builder: ProgramBuilder;
  readonly scope: DataScope;

  constructor(builder: ProgramBuilder, scope: DataScope) {
    this.builder = builder;
    this.scope = scope;
  }

  operand(identifier: Identifier): Operand | undefined {
    const { subscripts, slice, names } = identifier;
    if (slice || subscripts.length > 0) {
      for (const position of [...subscripts, slice?.start, slice?.length]) {
        for (const source of this.sources(position))
          this.builder.use("subscript", source, names[0] ?? "");
      }
    }
    return this.scope.operand(identifier);
  }

  operands(identifiers: Identifier[]): Operand[] {
    return identifiers.map((it) => this.operand(it)).filter((it) => it !== undefined);
  }

  value(expression: Expression): Value {
    const label = describe(expression);
    if (expression.type === "literal") return { text: expression.text, label };
    return expression.type === "identifier"
      ? { operand: this.operand(expression), label }
      : { label };
  }

  /** All the storage whose content an expression reads. */
  sources(expression: Expression | undefined): Operand[] {
    switch (expression?.type) {
      case "identifier":
        if (this.scope.isFunction(expression))
          return expression.subscripts.flatMap((it) => this.sources(it));
        return this.operands([expression]);
      case "function":
        if (SIZE_FUNCTIONS.has(expression.name) && expression.arguments[0]?.type === "identifier")
          return [];
        return expression.arguments.flatMap((it) => this.sources(it));
      case "operation":
        return expression.operands.flatMap((it) => this.sources(it));
      default:
        return [];
    }
  }

  /** What MOVE does. */
  assign(source: Expression, target: Operand, mayFail = false): void {
    const { builder } = this;
    if (source.type === "literal") {
      builder.constant(storedText(source, builder.item(target)), target, mayFail);
    } else if (source.type === "identifier" && !this.scope.isFunction(source)) {
      this.copy(this.operand(source), target, mayFail);
    } else {
      builder.derive(this.sources(source), target, mayFail);
    }
  }

  copy(from: Operand | undefined, to: Operand, mayFail = false): void {
    const { builder } = this;
    const carry = from ? carryOf(builder.item(from), from, builder.item(to), to) : "derived";
    // JUSTIFIED lays the bytes down from the right.
    const isShifted =
      !to.slice && this.scope.layout.entries[to.item]?.justified && from?.length !== to.length;
    builder.move(isShifted && carry === "bytes" ? "value" : carry, from, to, mayFail);
  }

  /** Records what a condition compares. `subject` stands in where the condition implies one. */
  test(condition: Expression, subject?: Expression): void {
    if (condition.type === "operation" && condition.operator === "AND/OR") {
      let implied = subject;
      for (const part of condition.operands) {
        const isRelation = part.type === "operation" && part.operator === "relation";
        if (isRelation && part.operands.length === 2) implied = part.operands[0];
        this.test(part, implied);
      }
      return;
    }
    const isRelation = condition.type === "operation" && condition.operator === "relation";
    const written = isRelation ? condition.operands : [condition];
    const isImplied = written.length === 1 && subject && !this.isCondition(condition);
    const left = isImplied ? subject : written[0];
    const right = written[isImplied ? 0 : 1];
    this.compare(left, right ?? condition);
    this.compare(right, left ?? condition);
  }

  private compare(side: Expression | undefined, other: Expression): void {
    for (const source of this.sources(side))
      this.builder.use("comparison", source, describe(other));
  }

  private isCondition(expression: Expression): boolean {
    if (expression.type === "operation") return expression.operator === "class";
    const operand = expression.type === "identifier" ? this.scope.operand(expression) : undefined;
    return operand !== undefined && this.builder.item(operand).class === "condition";
  }
}

const isWide = (item: Item): boolean => /^[NGU]|NATIONAL/.test(item.type);
const isZoned = (item: Item): boolean => /^[9()\d]+$/.test(item.type);

/** A group move, or a move between texts, lays the bytes down from the left as they are. */
function carryOf(source: Item, from: Operand, target: Item, to: Operand): Carry {
  if (source.undeclared || target.undeclared) return "value";
  if (source.class === "group" || target.class === "group") return "bytes";
  if (source.type !== target.type && isWide(source) !== isWide(target)) return "value";
  const sendsText = from.slice !== undefined || source.class !== "number" || isZoned(source);
  if (to.slice !== undefined || target.class === "text") return sendsText ? "bytes" : "value";
  if (from.length !== to.length) return "value";
  return source.type === target.type || (sendsText && isZoned(target)) ? "bytes" : "value";
}

function describe(expression: Expression): string {
  switch (expression.type) {
    case "identifier":
      return expression.names.join(" OF ");
    case "literal":
      if (expression.form === "number") return expression.text;
      if (expression.form === "string") return `'${expression.text}'`;
      return FIGURATIVE_NAMES[expression.text] ?? `ALL '${expression.text}'`;
    case "function":
      return `FUNCTION ${expression.name}`;
    case "length-of":
      return `LENGTH OF ${describe(expression.of)}`;
    case "address-of":
      return `ADDRESS OF ${describe(expression.of)}`;
    case "operation":
      if (expression.operator === "class") return "a class or sign test";
      return (
        expression.operands.map(describe).join(` ${expression.operator} `) || expression.operator
      );
  }
}

const FIGURATIVE_NAMES: Record<string, string | undefined> = {
  "0": "ZERO",
  " ": "SPACES",
  "\0": "LOW-VALUES",
  "\uffff": "HIGH-VALUES",
};
