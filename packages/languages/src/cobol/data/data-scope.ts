import { containersOf, operandOf, parentOf, repeatsOf, UNBOUNDED } from "@ironmap/flow";
import {
  append,
  at,
  getOrCreate,
  type Item,
  type Operand,
  type Place,
  type Repeat,
  type Unit,
} from "@ironmap/model";
import type { FactSink } from "../../language.ts";
import { synthesize } from "../../program/synthesize.ts";
import { SPECIAL_REGISTERS } from "../parser/reserved-words.ts";
import type { Expression, Identifier } from "../parser/syntax.ts";
import { isSystemName } from "../system-copybooks.ts";
import type { Layout } from "./layout.ts";

export interface ScopeInput {
  unit: Unit;
  layout: Layout;
  /** Names that are declared but are no data items: files, indexes, mnemonics. */
  otherNames: ReadonlySet<string>;
  /** How many of the items are the GLOBAL ones of outer programs. */
  inheritedCount: number;
  /** An unknown name may be declared in a copybook that is missing. */
  lacksInclude: boolean;
  out: FactSink;
}

/** The registers through which XML PARSE hands over a document's content. */
export const XML_CONTENT = ["XML-TEXT", "XML-NTEXT"];

const RETURN_CODE_FORMAT = { class: "number", type: "S9(4) COMP", length: 2, digits: 4 } as const;

const MANY_NAMESAKES = 50;

/** Resolves the names of a procedure division to bytes. */
export class DataScope {
  readonly layout: Layout;
  /** The item for the special register, once a statement has named it. */
  returnCode?: number;
  private readonly input: ScopeInput;
  private readonly items: Item[];
  private readonly byName = new Map<string, number[]>();
  private readonly byNameAndGroup = new Map<string, Map<string, number[]>>();
  private readonly whole = new Map<number, Operand>();

  constructor(input: ScopeInput) {
    this.input = input;
    this.layout = input.layout;
    this.items = input.unit.items;
    this.items.forEach((item, index) => append(this.byName, item.name, index));
  }

  declares(name: string): boolean {
    return this.byName.has(name);
  }

  /** Where the REPOSITORY paragraph allows it, a function is written without the word FUNCTION. */
  isFunction({ names, subscripts }: Identifier): boolean {
    const name = names[0] ?? "";
    const { otherNames } = this.input;
    return (
      subscripts.length > 0 &&
      otherNames.has("FUNCTION") &&
      !this.byName.has(name) &&
      (otherNames.has("ALL") || otherNames.has(name))
    );
  }

  fits(names: string[]): boolean {
    return this.byName.get(names[0] ?? "")?.some((it) => this.isQualified(it, names)) ?? false;
  }

  /** The item that a qualified name means; nothing for an index, a register or the like. */
  resolve(names: string[], place: Place): number | undefined {
    const namesakes = this.byName.get(names[0] ?? "");
    if (!namesakes) return this.undeclared(names, place);
    if (names.length === 1 && namesakes.length === 1) return namesakes[0];
    let found =
      names.length === 1
        ? namesakes
        : this.candidates(namesakes, names).filter((it) => this.isQualified(it, names));
    if (found.length > 1) {
      const local = found.filter((it) => it >= this.input.inheritedCount);
      found = local.length > 0 ? local : found.slice(-1);
    }
    if (found.length > 1) {
      const message = `${names.join(" OF ")} fits ${found.length} items; the first is taken.`;
      this.input.out.warning(place, "ambiguous-name", message);
    }
    return found[0] ?? this.undeclared(names, place);
  }

  /** Of very many namesakes, only those that lie under the first qualifier are worth a look. */
  private candidates(namesakes: number[], [name = "", qualifier = ""]: string[]): number[] {
    if (namesakes.length < MANY_NAMESAKES) return namesakes;
    const byGroup = getOrCreate(this.byNameAndGroup, name, () => {
      const found = new Map<string, number[]>();
      for (const index of namesakes)
        for (const group of new Set(containersOf(this.items, at(this.items, index))))
          append(found, group, index);
      return found;
    });
    return byGroup.get(qualifier) ?? namesakes;
  }

  private isQualified(index: number, names: string[]): boolean {
    if (at(this.items, index).undeclared) return true;
    let next = 1;
    for (
      let outer = parentOf(this.items, at(this.items, index));
      outer;
      outer = parentOf(this.items, outer)
    ) {
      if (outer.name === names[next]) next++;
    }
    const { fileName } = at(this.layout.entries, index);
    return next === names.length || (next === names.length - 1 && names[next] === fileName);
  }

  /** An unknown name still gets an item, so that a value can be followed through it. */
  private undeclared(names: string[], place: Place): number | undefined {
    const [name = ""] = names;
    const { unit, otherNames, lacksInclude, out } = this.input;
    if (name === "RETURN-CODE") {
      this.returnCode = synthesize(unit, name, place, RETURN_CODE_FORMAT);
      append(this.byName, name, this.returnCode);
      return this.returnCode;
    }
    if (!XML_CONTENT.includes(name)) {
      if (otherNames.has(name) || SPECIAL_REGISTERS.has(name) || isSystemName(name))
        return undefined;
      const message = `${names.join(" OF ")} is not declared${lacksInclude ? "; it may be in a missing copybook" : ""}.`;
      out.report(lacksInclude ? "warning" : "error", place, "unknown-name", message);
    }
    const index = synthesize(unit, name, place, { class: "edited", undeclared: true });
    append(this.byName, name, index);
    return index;
  }

  /** An item with all of its occurrences. */
  wholeItem(index: number): Operand {
    let operand = this.whole.get(index);
    if (!operand) {
      operand = operandOf(this.items, index);
      if (this.layout.variable.has(index)) operand.slice = "open";
      this.whole.set(index, operand);
    }
    return operand;
  }

  operand(identifier: Identifier): Operand | undefined {
    const index = this.resolve(identifier.names, identifier);
    if (index === undefined) return undefined;
    if (at(this.items, index).undeclared) return this.wholeItem(index);
    const element =
      identifier.subscripts.length > 0 ? this.element(index, identifier) : this.wholeItem(index);
    return identifier.slice ? this.slice(element, identifier.slice) : element;
  }

  private element(index: number, { subscripts }: Identifier): Operand {
    const operand: Operand = { ...this.wholeItem(index) };
    const repeats: Repeat[] = [];
    repeatsOf(this.items, index).forEach(([stride, count], dimension) => {
      const row = this.constant(subscripts[dimension]);
      if (row !== undefined && row >= 1 && row <= count) operand.offset += (row - 1) * stride;
      else if (stride > 0 && count > 1) repeats.push([stride, count]);
    });
    operand.repeats = repeats.length > 0 ? repeats : undefined;
    return operand;
  }

  private slice(whole: Operand, { start, length }: NonNullable<Identifier["slice"]>): Operand {
    const item = at(this.items, whole.item);
    const width = /^[NG]|NATIONAL/.test(item.type) ? 2 : 1;
    const first = this.constant(start);
    if (first === undefined || first < 1) return { ...whole, slice: "floating" };
    const skipped = (first - 1) * width;
    const offset = whole.offset + skipped;
    const count = this.constant(length);
    if (count !== undefined && count > 0)
      return { ...whole, offset, length: count * width, slice: "fixed" };
    // A parameter is often declared as one byte and read for as long as its caller says.
    const isParameter =
      item.parent < 0 && at(this.input.unit.areas, item.area).storage === "linkage";
    const rest = length && isParameter ? UNBOUNDED - offset : Math.max(0, whole.length - skipped);
    return { ...whole, offset, length: rest, slice: length ? "open" : (whole.slice ?? "fixed") };
  }

  /** The value of an expression that the compiler can work out. */
  constant(expression: Expression | undefined): number | undefined {
    if (expression?.type === "literal") {
      return /^[+-]?\d{1,9}$/.test(expression.text) ? Number(expression.text) : undefined;
    }
    if (expression?.type === "length-of") return this.lengthOf(expression.of);
    if (expression?.type === "function" && expression.name === "LENGTH") {
      const [only] = expression.arguments;
      return only?.type === "identifier" ? this.lengthOf(only) : undefined;
    }
    if (expression?.type !== "operation" || expression.operands.length !== 2) return undefined;
    const [left, right] = expression.operands.map((it) => this.constant(it));
    if (left === undefined || right === undefined) return undefined;
    return { "+": left + right, "-": left - right, "*": left * right }[expression.operator];
  }

  private lengthOf(identifier: Identifier): number | undefined {
    const operand = this.operand(identifier);
    if (!operand || at(this.items, operand.item).undeclared) return undefined;
    return operand.slice === undefined || operand.slice === "fixed" ? operand.length : undefined;
  }
}
