import { descendantsOf, fieldsOf, repeatsOf } from "@ironmap/flow";
import { at, groupBy, type Operand } from "@ironmap/model";
import { partOf } from "../../program/program-builder.ts";
import type { Expression, Statement } from "../parser/syntax.ts";
import type { Values } from "./values.ts";

type StatementOf<T> = Extract<Statement, { type: T }>;

export function lowerMove(values: Values, statement: StatementOf<"move">): void {
  const { source, targets, corresponding } = statement;
  for (const target of values.operands(targets)) {
    if (!corresponding) values.assign(source, target);
    else for (const [from, to] of correspondingPairs(values, source, target)) values.copy(from, to);
  }
}

/** Fields of the same name under the same groups, less FILLER, REDEFINES and tables. */
function correspondingPairs(
  values: Values,
  source: Expression,
  target: Operand,
): [Operand, Operand][] {
  const { items } = values.builder.unit;
  const fields = (group: Operand): Operand[] =>
    fieldsOf(items, group.item).flatMap((index) => {
      const { name, redefines, occurs, offset, length } = at(items, index);
      if (name === "" || redefines >= 0 || occurs > 0) return [];
      const start = group.offset + offset - at(items, group.item).offset;
      return [{ item: index, area: group.area, offset: start, length, repeats: group.repeats }];
    });
  const match = (from: Operand, to: Operand): [Operand, Operand][] => {
    const receivers = groupBy(fields(to), (it) => at(items, it.item).name);
    return fields(from).flatMap((field): [Operand, Operand][] => {
      const sender = at(items, field.item);
      const receiver = receivers.get(sender.name)?.[0];
      if (!receiver) return [];
      const areGroups = sender.class === "group" && at(items, receiver.item).class === "group";
      return areGroups ? match(field, receiver) : [[field, receiver]];
    });
  };
  return values.sources(source).flatMap((from) => match(from, target));
}

export function lowerCompute(values: Values, statement: StatementOf<"compute">): void {
  const { builder } = values;
  const [first] = statement.sources;
  // After a size error the target keeps its old value.
  const mayKeep = statement.accumulates || statement.handlers.length > 0;
  const sources = statement.corresponding
    ? []
    : statement.sources.flatMap((it) => values.sources(it));
  for (const target of values.operands(statement.targets)) {
    if (statement.corresponding && first) {
      for (const [from, to] of correspondingPairs(values, first, target))
        builder.derive([from], to, true);
    } else if (
      statement.verb === "COMPUTE" &&
      first?.type === "identifier" &&
      !values.scope.isFunction(first)
    ) {
      builder.move("value", sources[0], target, mayKeep);
    } else {
      builder.derive(sources, target, mayKeep);
    }
  }
  for (const counter of values.operands(statement.counters ?? [])) builder.derive([], counter);
}

/** Each part keeps its position for as long as the lengths of those before it are known. */
export function lowerString(values: Values, statement: StatementOf<"string">): void {
  const { builder } = values;
  const target = values.operand(statement.target);
  if (!target) return;
  let offset = 0;
  let isPlaced =
    !statement.pointer && target.slice !== "floating" && !builder.item(target).undeclared;
  for (const { source, delimiter } of statement.parts) {
    const { operand, text } = values.value(source);
    const isMeasured =
      operand?.slice !== "floating" && !(operand && builder.item(operand).undeclared);
    const length = Math.min(text?.length ?? operand?.length ?? 0, target.length - offset);
    if (delimiter) values.test(delimiter, source);
    if (!isPlaced || !isMeasured || (!operand && text === undefined)) {
      isPlaced = false;
      const rest = partOf(target, offset, target.length - offset);
      builder.derive(operand ? [operand] : values.sources(source), { ...rest, slice: "floating" });
    } else if (length > 0) {
      const part = partOf(target, offset, length);
      isPlaced =
        text !== undefined
          ? !delimiter || !text.includes(delimiterText(delimiter))
          : !delimiter && operand?.slice !== "open";
      if (text === undefined) builder.move("bytes", operand, part, !isPlaced);
      else builder.constant(text, part, !isPlaced);
      if (isPlaced) offset += length;
    }
  }
  for (const pointer of values.operands(statement.pointer ? [statement.pointer] : [])) {
    builder.derive([], pointer, true);
  }
}

/** Any text contains the empty one, which stands for a delimiter that is not known. */
function delimiterText(delimiter: Expression): string {
  return delimiter.type === "literal" ? delimiter.text : "";
}

export function lowerUnstring(values: Values, statement: StatementOf<"unstring">): void {
  const { builder } = values;
  const sources = values.sources(statement.source);
  const [source] = sources;
  const isPlaced =
    statement.source.type === "identifier" &&
    statement.delimiters.length + statement.counters.length === 0;
  let offset = 0;
  for (const target of values.operands(statement.targets)) {
    if (!isPlaced || !source || source.slice === "floating" || builder.item(source).undeclared) {
      builder.derive(sources, target, true);
    } else if (offset < source.length) {
      values.copy(partOf(source, offset, Math.min(target.length, source.length - offset)), target);
    }
    offset += target.length;
  }
  for (const delimiter of statement.delimiters) values.test(delimiter, statement.source);
  for (const counter of values.operands(statement.counters)) builder.derive([], counter, true);
}

export function lowerInspect(values: Values, statement: StatementOf<"inspect">): void {
  const { builder } = values;
  const subjects = values.sources(statement.subject);
  for (const counter of values.operands(statement.counters))
    builder.derive(subjects, counter, true);
  for (const pattern of statement.patterns) values.test(pattern, statement.subject);
  const replacements = statement.replacements.flatMap((it) => values.sources(it));
  if (replacements.length === 0) return;
  for (const subject of subjects) builder.derive(replacements, subject, true);
}

/** INITIALIZE leaves FILLER as it is, so only a group without any is wholly overwritten. */
export function lowerInitialize(values: Values, statement: StatementOf<"initialize">): void {
  const { builder } = values;
  const { items } = builder.unit;
  for (const target of values.operands(statement.targets)) {
    const sources = statement.sources.flatMap((it) => values.sources(it));
    if (sources.length > 0) builder.derive(sources, target, true);
    if (statement.selective || target.repeats) continue;
    const group = builder.item(target);
    let start = 0;
    const clearUpTo = (end: number): void => {
      if (end > start) builder.constant("", partOf(target, start, end - start));
    };
    for (const index of target.slice === "fixed" ? [] : descendantsOf(items, target.item)) {
      const field = at(items, index);
      const isKept = field.class === "pointer" || (field.name === "" && field.class !== "group");
      if (!isKept || isRedefinition(values, index, target.item)) continue;
      const rows = repeatsOf(items, index).slice(repeatsOf(items, target.item).length);
      const offset = field.offset - group.offset;
      clearUpTo(offset);
      const reach = rows.reduce((sum, [stride, count]) => sum + stride * (count - 1), field.length);
      start = Math.max(start, offset + reach);
    }
    clearUpTo(target.length);
  }
}

function isRedefinition(values: Values, index: number, group: number): boolean {
  const { items } = values.builder.unit;
  for (let it = index; it > group; it = at(items, it).parent)
    if (at(items, it).redefines >= 0) return true;
  return false;
}

export function lowerSet(values: Values, { targets, source }: StatementOf<"set">): void {
  const { builder } = values;
  for (const target of targets) {
    const to =
      target.type === "address-of"
        ? addressOf(values, target, "based-on")
        : values.value(target).operand;
    if (!to) continue;
    const item = builder.item(to);
    if (item.class === "condition") {
      const variable = { ...to, item: item.parent };
      const isTrue = source.type === "operation" && source.operator === "TRUE";
      builder.constant(isTrue ? (item.values?.[0] ?? "") : "", variable);
    } else if (source.type === "address-of") {
      builder.move("bytes", addressOf(values, source, "address-of"), to);
    } else {
      values.assign(source, to);
    }
  }
}

export function addressOf(
  values: Values,
  expression: Expression,
  ...roles: ("address-of" | "based-on")[]
): Operand | undefined {
  const { builder } = values;
  const storage = expression.type === "address-of" ? values.operand(expression.of) : undefined;
  if (!storage) return undefined;
  // What is laid over a parameter may reach past the end that this program declares.
  return builder.addressOf(
    roles.includes("based-on") ? storage : builder.passed(storage),
    ...roles,
  );
}
