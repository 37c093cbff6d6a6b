import { at, getOrCreate, type Item, type Place, type Unit } from "@ironmap/model";
import type { FactSink } from "../../language.ts";
import { synthesize } from "../../program/synthesize.ts";
import { LIMITS } from "../../limits.ts";
import { evaluate } from "../parser/constants.ts";
import { expressionIn, referenceIn } from "../parser/expressions.ts";
import type { Expression, Reference } from "../parser/syntax.ts";
import { is, splitAt, type Token } from "../text/token.ts";
import { BYTE, type Format, formatOf } from "./formats.ts";
import { type Mapped, mapStructure, mapUnion, roundUp } from "./mapping.ts";
import { type Dimension, lineageOf, type Scope, type Variable } from "./scope.ts";

/** A variable with all of its elements, before it has a place. */
interface Shape extends Mapped {
  variable: Variable;
  format?: Format;
  stride: number;
  occurs: number;
  members: Shape[];
  offsets: number[];
}

interface Site {
  area: number;
  bit: number;
  parent: number;
  redefines: number;
}

const SIZE_FUNCTIONS = /^(LENGTH|MAXLENGTH|STG|STORAGE|CSTG|CURRENTSTORAGE|SIZE|CURRENTSIZE)$/;
/** Db2 knows a varying string as a length and a text at this level. */
const VARYING_LEVEL = 49;

/** Turns variables into the unit's areas and items. */
export class Layout {
  /** The variables that are BASED on a pointer, with the reference to it. */
  readonly based: { variable: Variable; pointer: Reference }[] = [];
  private readonly unit: Unit;
  private readonly out: FactSink;
  private readonly started = new Set<Variable>();
  private readonly basedAreas = new Map<Variable | string, number>();
  private readonly externalAreas = new Map<string, number>();
  private depth = 0;

  constructor(unit: Unit, out: FactSink) {
    this.unit = unit;
    this.out = out;
  }

  /** Lays out the structure that a variable is in. Nothing for one that depends on itself. */
  itemOf(variable: Variable): Item | undefined {
    const root = variable.item < 0 ? at(lineageOf(variable), 0) : undefined;
    if (root && !this.started.has(root) && this.depth < LIMITS.includeDepth) {
      this.started.add(root);
      this.depth++;
      const shape = this.shape(root, undefined);
      this.place(shape, this.siteOf(root));
      this.depth--;
    }
    return this.unit.items[variable.item];
  }

  /** A number that is known when compiling. A bound may also come from a variable's INITIAL. */
  integer(
    written: Expression | undefined,
    scope: Scope,
    isBound = false,
    depth = 0,
  ): number | undefined {
    const value = evaluate(written, ({ names, list }) => {
      const variable = scope.variable(names);
      if (!variable) return this.sizeOf(names.join(), list?.[0], scope);
      const { attributes } = variable;
      const given = attributes.get("VALUE") ?? (isBound ? attributes.get("INITIAL") : undefined);
      if (!given || depth > 3) return undefined;
      return this.integer(expressionIn(given), variable.scope, isBound, depth + 1);
    });
    return Number.isSafeInteger(value) ? Number(value) : undefined;
  }

  /** Adds storage that the source does not declare. */
  synthesize(name: string, place: Place, format: Partial<Item>): number {
    return synthesize(
      this.unit,
      name,
      place,
      { class: "edited", ...format },
      { storage: "automatic" },
    );
  }

  private sizeOf(name: string, argument: Expression | undefined, scope: Scope): number | undefined {
    const variable = argument?.type === "reference" ? scope.variable(argument.names) : undefined;
    const item = variable && SIZE_FUNCTIONS.test(name) ? this.itemOf(variable) : undefined;
    if (!item || item.undeclared || variable?.prefix) return undefined;
    return item.length * (name.endsWith("LENGTH") ? 1 : Math.max(1, item.occurs));
  }

  private shape(variable: Variable, inherited: boolean | undefined): Shape {
    const { attributes, declaration, scope } = variable;
    const aligned = attributes.has("ALIGNED") || (attributes.has("UNALIGNED") ? false : inherited);
    const extent = (tokens: Token[] | undefined): number | undefined =>
      this.integer(expressionIn(tokens), scope, true);
    const members = variable.members.map((it) => this.shape(it, aligned));
    const isGroup = members.length > 0 || declaration.isPartial;
    const format = isGroup ? undefined : formatOf(declaration.name, attributes, aligned, extent);
    const map = attributes.has("UNION") ? mapUnion : mapStructure;
    const { bits, alignment, hang, offsets } = format
      ? { ...format, hang: 0, offsets: [] }
      : map(members);
    const bounds = attributes.get("DIMENSION");
    variable.dimensions = bounds ? splitAt(bounds, ",").map((it) => dimension(it, extent)) : [];
    const count = variable.dimensions.reduce((product, it) => product * (it.count ?? 1), 1);
    const stride = bounds ? roundUp(bits, alignment) : bits;
    const shape = { variable, format, alignment, hang, members, offsets };
    if (stride * count <= LIMITS.itemBytes * BYTE)
      return { ...shape, bits: stride * count, stride, occurs: bounds ? count : 0 };
    this.out.error(
      declaration,
      "layout",
      `${declaration.name} is over ${LIMITS.itemBytes} bytes long.`,
    );
    variable.dimensions = [];
    return { ...shape, bits: BYTE, stride: BYTE, occurs: 0, offsets: offsets.map(() => 0) };
  }

  private siteOf(root: Variable): Site {
    const { attributes, scope } = root;
    const locator = referenceIn(attributes.get("BASED"));
    const [addressed] = /^ADDR(DATA)?$/.test(locator?.names.join() ?? "")
      ? (locator?.list ?? [])
      : [];
    const base =
      addressed?.type === "reference" ? addressed : referenceIn(attributes.get("DEFINED"));
    const overlaid = base && this.overlay(root, base);
    if (overlaid) return overlaid;
    const fresh = (): number => this.newArea(root);
    const pointer = base ? undefined : locator;
    if (pointer) this.based.push({ variable: root, pointer });
    // All that is based on one pointer describes the same bytes.
    const key =
      (pointer ?? base) &&
      (scope.variable(pointer?.names ?? []) ?? `${!base} ${(pointer ?? base)?.names.join()}`);
    const area = key
      ? getOrCreate(this.basedAreas, key, fresh)
      : attributes.has("EXTERNAL")
        ? getOrCreate(this.externalAreas, root.declaration.name, fresh)
        : fresh();
    return { area, bit: 0, parent: -1, redefines: -1 };
  }

  /** DEFINED, and BASED(ADDR(...)). */
  private overlay(root: Variable, { names, list = [] }: Reference): Site | undefined {
    const { scope, attributes } = root;
    const base = scope.variable(names);
    const item = base && this.itemOf(base);
    if (!base || !item) return undefined;
    const position = (this.integer(expressionIn(attributes.get("POSITION")), scope) ?? 1) - 1;
    const { offset } = this.element(base, list, scope);
    const bit = offset * BYTE + Math.max(0, position) * (attributes.has("BIT") ? 1 : BYTE);
    return { area: item.area, bit, parent: -1, redefines: base.item };
  }

  /** Where subscripts lead, with the rows that those of unknown value may choose. */
  element(
    variable: Variable,
    subscripts: readonly Expression[],
    scope: Scope,
  ): { offset: number; repeats: [number, number][]; isUncertain: boolean } {
    const found = {
      offset: at(this.unit.items, variable.item).offset,
      repeats: [] as [number, number][],
      isUncertain: false,
    };
    let next = 0;
    for (const { dimensions, item } of lineageOf(variable)) {
      const { length, occurs } = at(this.unit.items, item);
      let stride = length * occurs;
      for (const { lower, count } of dimensions) {
        const row = (this.integer(subscripts[next++], scope) ?? NaN) - lower;
        stride /= count ?? 1;
        if (count === undefined || occurs === 0) found.isUncertain = true;
        else if (row >= 0 && row < count) found.offset += row * stride;
        else if (stride > 0 && count > 1) found.repeats.push([stride, count]);
      }
    }
    return found;
  }

  private newArea({ attributes, declaration: { name }, scope }: Variable): number {
    const { block, outer } = scope;
    const isParameter = [block, ...block.entries].some((it) => it.parameters.includes(name));
    const isLent = attributes.has("BASED") || (isParameter && outer?.block.kind === "package");
    const isStatic =
      ["STATIC", "EXTERNAL", "CONTROLLED"].some((it) => attributes.has(it)) || !outer;
    const storage = isLent ? "linkage" : isStatic ? "static" : "automatic";
    const sharedAs = attributes.has("EXTERNAL") ? `EXTERNAL ${name}` : undefined;
    return this.unit.areas.push({ storage, sharedAs }) - 1;
  }

  private place(shape: Shape, { area, bit, parent, redefines }: Site): void {
    const { variable, format, stride, members, offsets } = shape;
    const { name, level, file, line, column, isPartial } = variable.declaration;
    // The elements of an array of bits have no bytes of their own, so it counts as one item.
    const isWholeBytes = bit % BYTE === 0 && stride % BYTE === 0;
    const isUnknown = isPartial && members.length === 0;
    const item: Item = {
      name,
      path: name,
      file,
      line,
      column,
      level,
      parent,
      redefines,
      area,
      offset: Math.floor(bit / BYTE),
      length: isUnknown
        ? 1
        : Math.ceil(((bit % BYTE) + (isWholeBytes ? stride : shape.bits)) / BYTE),
      occurs: isWholeBytes ? shape.occurs : 0,
      class: format?.class ?? (isUnknown ? "edited" : "group"),
      type: format?.type ?? (variable.attributes.has("UNION") ? "UNION" : ""),
      digits: format?.digits ?? 0,
      values: initialValues(variable, format),
      undeclared: isUnknown || undefined,
    };
    variable.item = this.unit.items.push(item) - 1;
    variable.isPacked = !isWholeBytes;
    variable.prefix = format?.prefix ?? 0;
    if (variable.prefix > 0) this.placeVaryingParts(item, variable);
    members.forEach((member, index) => {
      const first = index > 0 && variable.attributes.has("UNION") ? variable.item + 1 : -1;
      this.place(member, {
        area,
        bit: bit + at(offsets, index),
        parent: variable.item,
        redefines: first,
      });
    });
  }

  private placeVaryingParts(item: Item, { prefix, item: parent }: Variable): void {
    const part = {
      ...item,
      name: "",
      path: "",
      column: -1,
      level: VARYING_LEVEL,
      parent,
      redefines: -1,
      occurs: 0,
    };
    this.unit.items.push(
      {
        ...part,
        class: "number",
        type: `FIXED BIN(${prefix * BYTE - 1})`,
        length: prefix,
        values: undefined,
      },
      { ...part, offset: item.offset + prefix, length: item.length - prefix },
    );
    item.values = undefined;
  }
}

function dimension(tokens: Token[], extent: (tokens: Token[]) => number | undefined): Dimension {
  const [first = [], second] = splitAt(tokens, ":");
  const lower = second ? extent(first) : 1;
  const upper = extent(second ?? first);
  const isKnown = lower !== undefined && upper !== undefined && upper >= lower;
  return { lower: lower ?? 1, count: isKnown ? upper - lower + 1 : undefined };
}

function initialValues({ attributes }: Variable, format: Format | undefined): string[] | undefined {
  const tokens = attributes.get("INITIAL") ?? attributes.get("VALUE");
  if (!tokens || !format || is(tokens[0], "*")) return undefined;
  const values = splitAt(tokens, ",").flatMap((it) => {
    const value = expressionIn(it);
    return value?.type === "literal" ? [value.text] : [];
  });
  return values.length > 0 ? values : undefined;
}
