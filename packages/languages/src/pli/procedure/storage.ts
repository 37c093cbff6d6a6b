import { operandOf } from "@ironmap/flow";
import { at, getOrCreate, type Item, type Operand } from "@ironmap/model";
import type { ProgramBuilder } from "../../program/program-builder.ts";
import type { Layout } from "../data/layout.ts";
import { type Meaning, newVariable, type Scope, type Variable } from "../data/scope.ts";
import type { Expression, Reference } from "../parser/syntax.ts";
import { isSystemName } from "../text/system-includes.ts";
import { BUILTINS } from "./builtins.ts";

/** A missing include can leave thousands undeclared, which would drown every other message. */
const MOST_UNKNOWN_REPORTED = 50;

/** Some bytes, with their variable where they are all of it. */
export interface Located {
  operand: Operand;
  variable?: Variable;
}

/** Finds what names mean in the block that is being lowered, and the bytes that they stand for. */
export class Storage {
  scope: Scope;
  readonly layout: Layout;
  /** The structures that lack members, or that are not declared at all, around each implicit item. */
  readonly qualifiers = new Map<Item, string[]>();
  private readonly builder: ProgramBuilder;
  private readonly lacksInclude: boolean;
  private readonly implicit = new Map<string, Variable>();
  private readonly reported = new Set<string | undefined>();
  private readonly bound = new Set<string>();

  constructor(builder: ProgramBuilder, layout: Layout, scope: Scope, lacksInclude: boolean) {
    this.builder = builder;
    this.layout = layout;
    this.scope = scope;
    this.lacksInclude = lacksInclude;
  }

  /** Nothing for a built-in function, or a name that the system declares. */
  meaningOf(reference: Reference): Meaning | undefined {
    const { names, list } = reference;
    const found = this.scope.lookUp(names);
    const [first] = found;
    const isAmbiguous =
      found.length > 1 && first?.kind === "variable" && first.parent !== undefined;
    // The compiler refuses an ambiguous name, so a missing include must declare one that fits better.
    if (isAmbiguous && this.lacksInclude) return this.implicitVariable(reference);
    if (isAmbiguous) {
      const message = `${names.join(".")} fits ${found.length} items; the first is taken.`;
      this.builder.out.warning(reference, "ambiguous-name", message);
    }
    if (first) return first.kind === "builtin" ? undefined : first;
    const name = names.join(".");
    // Arrays and external functions must be declared, so any other name with a list is built in.
    const isBuiltin = BUILTINS.has(name) || (list && names.length === 1 && !this.lacksInclude);
    if (isBuiltin || isSystemName(name)) return undefined;
    return this.implicitVariable(reference);
  }

  private implicitVariable(reference: Reference): Variable {
    return getOrCreate(this.implicit, reference.names.join("."), () =>
      this.declareImplicitly(reference),
    );
  }

  /** PL/I allows this. The name still gets an item, so that a value can be followed through it. */
  private declareImplicitly({ names, file, line }: Reference): Variable {
    const name = names.at(-1) ?? "";
    const hint = this.lacksInclude ? "; it may be in a missing include" : "";
    if (!this.reported.has(names[0]) && this.reported.size < MOST_UNKNOWN_REPORTED) {
      this.reported.add(names[0]);
      this.builder.out.warning(
        { file, line },
        "unknown-name",
        `${names.join(".")} is not declared${hint}.`,
      );
    }
    const declaration = {
      name,
      level: 1,
      attributes: new Map(),
      members: [],
      file,
      line,
      column: -1,
    };
    const variable = newVariable(declaration, this.scope);
    variable.item = this.layout.synthesize(name, declaration, { undeclared: true });
    this.qualifiers.set(at(this.builder.unit.items, variable.item), names.slice(0, -1));
    return variable;
  }

  /** A variable, or the elements of it that subscripts choose. */
  element(variable: Variable, subscripts: readonly Expression[] = []): Operand {
    const { item } = variable;
    const { area, offset: start, length, type, undeclared } = at(this.builder.unit.items, item);
    if (undeclared)
      return {
        item,
        area,
        offset: start,
        length,
        slice: subscripts.length > 0 ? "open" : undefined,
      };
    const { offset, repeats, isUncertain } = this.layout.element(variable, subscripts, this.scope);
    // The caller's string decides the length of a CHAR(*) parameter.
    const isLent = at(this.builder.unit.areas, area).storage === "linkage" && type.includes("(*)");
    const slice = isUncertain || isLent || variable.isPacked ? "open" : undefined;
    return { item, area, offset, length, repeats: repeats.length > 0 ? repeats : undefined, slice };
  }

  /** The characters of a VARYING string, without its length; any other variable as it is. */
  content({ operand, variable }: Located): Operand {
    const prefix = variable?.prefix ?? 0;
    if (prefix === 0) return operand;
    const [offset, length] = [operand.offset + prefix, operand.length - prefix];
    return { ...operand, offset, length, slice: operand.slice ?? "implied" };
  }

  /** An array as one run of bytes, which is how a callee or a file gets it. */
  contiguous(operand: Operand): Operand {
    let { length } = operand;
    const repeats = [...(operand.repeats ?? [])];
    for (let last = repeats.at(-1); last?.[0] === length; last = repeats.at(-1)) {
      length *= last[1];
      repeats.pop();
    }
    return { ...operand, length, repeats: repeats.length > 0 ? repeats : undefined };
  }

  temporary(format: Partial<Item>): Operand {
    const { builder } = this;
    return operandOf(builder.unit.items, this.layout.synthesize("", builder.place, format));
  }

  addressOf(storage: Operand): Operand {
    return this.builder.addressOf(storage, "address-of");
  }

  /** A variable follows its pointer wherever that is set, so the tie is at a node outside the flow. */
  base(variable: Variable, on: Operand, place: Reference): void {
    const { builder } = this;
    const key = `${variable.item} ${on.item}`;
    if (this.bound.has(key)) return;
    this.bound.add(key);
    const { node } = builder;
    builder.node = builder.reserve("BASED", place);
    const storage = this.contiguous(this.element(variable));
    builder.move("bytes", on, builder.addressOf(storage, "based-on"));
    builder.node = node;
  }

  /** The longest variable that is declared as based on a pointer. The others share its area. */
  basedOn(pointer: Operand | undefined): Operand | undefined {
    const { items } = this.builder.unit;
    const [longest] = this.layout.based
      .filter(({ variable, pointer: { names } }) => {
        const found = variable.scope.variable(names) ?? this.implicit.get(names.join("."));
        return found !== undefined && found.item === pointer?.item;
      })
      .map((it) => it.variable)
      .sort((a, b) => at(items, b.item).length - at(items, a.item).length);
    return longest && this.contiguous(this.element(longest));
  }
}
