import { operandOf, parentOf, reachOf, RENAMES_LEVEL } from "@ironmap/flow";
import { append, type Area, at, type Item, type Unit } from "@ironmap/model";
import type { FactSink } from "../../language.ts";
import { LIMITS } from "../../limits.ts";
import type { DataEntry, Literal, ProgramSyntax } from "../parser/syntax.ts";
import { elementaryFormat } from "./picture.ts";

/** A figurative constant is spelled out this far, which is longer than any name. */
const LONGEST_FILL = 64;

/** What the procedure division needs to know beyond the items themselves. */
export interface Layout {
  /** The entry of each item. */
  entries: DataEntry[];
  /** The 01 items of each file. */
  records: Map<string, number[]>;
  /** Items whose length depends on an OCCURS DEPENDING ON. */
  variable: Set<number>;
}

export interface LayoutInput {
  /** With the GLOBAL entries of outer programs first. */
  data: DataEntry[];
  program: ProgramSyntax;
  sharedKey(entry: DataEntry): string | undefined;
}

/** Gives every entry its area, offset and length. */
export function layOut(input: LayoutInput, unit: Unit, out: FactSink): Layout {
  return new LayoutBuilder(input, unit, out).build();
}

type Inherited = Pick<DataEntry, "usage" | "sign" | "synchronized">;
const NOTHING_INHERITED: Inherited = { usage: undefined, sign: undefined, synchronized: undefined };

class LayoutBuilder implements Layout {
  readonly entries: DataEntry[] = [];
  readonly records = new Map<string, number[]>();
  readonly variable = new Set<number>();
  private readonly children = new Map<number, number[]>();
  private readonly input: LayoutInput;
  private readonly unit: Unit;
  private readonly out: FactSink;

  constructor(input: LayoutInput, unit: Unit, out: FactSink) {
    this.input = input;
    this.unit = unit;
    this.out = out;
  }

  build(): Layout {
    this.nest();
    for (const root of this.children.get(-1) ?? []) {
      const item = at(this.unit.items, root);
      item.area = this.areaOf(root);
      this.place(root, 0, NOTHING_INHERITED);
    }
    this.unit.items.forEach((item, index) => this.finish(item, index));
    return this;
  }

  private nest(): void {
    const stack: number[] = [];
    for (const entry of this.input.data) {
      const isRoot = entry.level === 1 || entry.level === 77;
      if (entry.level === 78) continue;
      const outer = stack.length > 0 ? this.entries[stack[0] as number] : undefined;
      if (isRoot || outer?.section !== entry.section || outer.fileName !== entry.fileName)
        stack.length = 0;
      // A copybook may hold only the fields of a record.
      if (!isRoot && stack.length === 0) {
        const { file, line, section, fileName } = entry;
        const record = { file, line, section, fileName, column: -1, level: 1, name: "" };
        stack.push(this.add({ ...record, renamed: false, indexes: [] }, -1));
      }
      if (entry.level === RENAMES_LEVEL) stack.length = 1;
      else if (entry.level !== 88) {
        while (stack.length > 1 && at(this.entries, stack.at(-1) ?? 0).level >= entry.level)
          stack.pop();
      }
      const index = this.add(entry, stack.at(-1) ?? -1);
      if (entry.level !== 88) stack.push(index);
    }
  }

  private add(entry: DataEntry, parent: number): number {
    const { name, file, line, column, level } = entry;
    const index = this.entries.push(entry) - 1;
    this.unit.items.push({
      name,
      path: name,
      file,
      line,
      column,
      level,
      parent,
      redefines: -1,
      area: 0,
      offset: 0,
      length: 0,
      occurs: entry.occurs?.times ?? 0,
      class: level === 88 ? "condition" : "group",
      type: level === 88 ? "condition" : "group",
      digits: 0,
      values: undefined,
      renamed: entry.renamed,
      undeclared: undefined,
    });
    if (level !== RENAMES_LEVEL && level !== 88) append(this.children, parent, index);
    return index;
  }

  private areaOf(root: number): number {
    const entry = at(this.entries, root);
    const item = at(this.unit.items, root);
    const { fileName } = entry;
    if (fileName !== undefined) {
      const sharing = this.input.program.sameRecordAreas.find((it) => it.includes(fileName));
      const first = (sharing ?? [fileName]).flatMap((name) => this.records.get(name) ?? [])[0];
      item.redefines = first ?? -1;
      append(this.records, fileName, root);
    } else {
      item.redefines = this.redefined(root);
    }
    if (item.redefines >= 0) return at(this.unit.items, item.redefines).area;
    const storage: Area["storage"] =
      entry.section === "linkage"
        ? "linkage"
        : entry.section === "local-storage" || this.input.program.isInitial
          ? "automatic"
          : "static";
    return this.unit.areas.push({ storage, sharedAs: this.input.sharedKey(entry) }) - 1;
  }

  /** The compiler takes the entry before it when the name does not match. */
  private redefined(index: number): number {
    const entry = at(this.entries, index);
    if (entry.redefines === undefined) return -1;
    const siblings = this.children.get(at(this.unit.items, index).parent) ?? [];
    const before = siblings.lastIndexOf(index) - 1;
    let named: number | undefined;
    for (let position = before; position >= 0 && named === undefined; position--) {
      const { name, redefines } = at(this.entries, at(siblings, position));
      if (name === entry.redefines || redefines === entry.redefines) named = siblings[position];
    }
    const found = named ?? siblings[before];
    if (named === undefined && found !== undefined && entry.redefines !== "") {
      const message = `${entry.redefines} does not come right before the entry that redefines it.`;
      this.out.warning(entry, "misplaced-redefines", message);
    }
    if (found === undefined) return -1;
    const original = at(this.unit.items, found).redefines;
    return original >= 0 ? original : found;
  }

  /** Places an item and those under it. Returns the widest boundary that any of them needs. */
  private place(index: number, offset: number, outer: Inherited): number {
    const entry = at(this.entries, index);
    const item = at(this.unit.items, index);
    const inherited = inherit(entry, outer);
    const fields = this.children.get(index);
    item.offset = offset;
    if (entry.occurs?.dependingOn) {
      for (let group = item.parent; group >= 0; group = at(this.unit.items, group).parent) {
        this.variable.add(group);
      }
    }
    if (!fields) {
      const format = elementaryFormat(entry.picture, inherited.usage, inherited.sign);
      if (format.type !== "") {
        item.length = format.length;
        item.class = entry.justified ? "edited" : format.class;
        item.digits = format.digits;
        item.type = format.type;
      }
      this.limit(item);
      return inherited.synchronized ? format.alignment : 1;
    }

    let end = offset;
    let widest = 1;
    for (const field of fields) {
      const child = at(this.unit.items, field);
      child.area = item.area;
      child.redefines = this.redefined(field);
      const start =
        child.redefines >= 0
          ? at(this.unit.items, child.redefines).offset
          : roundUp(end, this.leadingAlignment(field, inherited));
      widest = Math.max(widest, this.place(field, start, inherited));
      end = Math.max(end, start + child.length * Math.max(1, child.occurs));
    }
    // Slack at the end of each row keeps the next row's fields on their boundaries.
    item.length = item.occurs > 0 ? roundUp(end - offset, widest) : end - offset;
    this.limit(item);
    return widest;
  }

  /** Slack bytes go before a group whose first field needs them, not inside it. */
  private leadingAlignment(index: number, outer: Inherited): number {
    const entry = at(this.entries, index);
    const inherited = inherit(entry, outer);
    const first = this.children.get(index)?.[0];
    if (first !== undefined) return this.leadingAlignment(first, inherited);
    return inherited.synchronized ? elementaryFormat(entry.picture, inherited.usage).alignment : 1;
  }

  private limit(item: Item): void {
    if (item.length * Math.max(1, item.occurs) + item.offset <= LIMITS.itemBytes) return;
    const message = `${item.name || "FILLER"} reaches past ${LIMITS.itemBytes} bytes, so its size is not used.`;
    this.out.error(item, "item-too-large", message);
    item.occurs = Math.min(item.occurs, 1);
    if (item.length + item.offset > LIMITS.itemBytes) item.length = 0;
  }

  private finish(item: Item, index: number): void {
    const entry = at(this.entries, index);
    const parent = parentOf(this.unit.items, item);
    if (parent && item.level === 88) {
      ({ area: item.area, offset: item.offset, length: item.length } = parent);
    } else if (parent && item.level === RENAMES_LEVEL) {
      this.rename(item, entry, index);
    }
    const holder = item.level === 88 ? (parent ?? item) : item;
    item.values = entry.values?.map((value) => storedText(value, holder));
  }

  private rename(item: Item, entry: DataEntry, index: number): void {
    const { items } = this.unit;
    const found = (entry.renames ?? []).map(({ names: [name, qualifier] }) => {
      const matches = (it: number): boolean => {
        if (at(items, it).name !== name) return false;
        let outer = items[at(items, it).parent];
        while (qualifier && outer && outer.name !== qualifier) outer = items[outer.parent];
        return outer !== undefined || it === item.parent;
      };
      for (let it = item.parent; it < index; it++) if (matches(it)) return it;
      return -1;
    });
    const first = items[found[0] ?? -1];
    const last = found.at(-1) ?? -1;
    item.area = at(items, item.parent).area;
    if (!first || last < 0) {
      this.out.error(
        entry,
        "unknown-name",
        `${item.name} renames an item that is not in its record.`,
      );
      return;
    }
    item.offset = first.offset;
    item.length = Math.max(0, reachOf(operandOf(items, last)) - first.offset);
    item.redefines = found[0] ?? -1;
    const isAlias = found.length === 1 && first.class !== "group";
    Object.assign(
      item,
      isAlias ? { class: first.class, type: first.type, digits: first.digits } : { class: "text" },
    );
  }
}

function inherit(entry: DataEntry, outer: Inherited): Inherited {
  if (!entry.usage && !entry.sign && !entry.synchronized) return outer;
  return {
    usage: entry.usage ?? outer.usage,
    sign: entry.sign ?? outer.sign,
    synchronized: entry.synchronized ?? outer.synchronized,
  };
}

function roundUp(size: number, boundary: number): number {
  return Math.ceil(size / boundary) * boundary;
}

/** A literal as an item holds it, for finding the names that programs keep in variables. */
export function storedText({ form, text }: Literal, item: Item): string {
  if (form === "figurative") {
    const length = Math.min(item.length, LONGEST_FILL);
    return text.trim() === "" || text === "\0" ? "" : "".padEnd(length, text);
  }
  if (form === "string" || item.class !== "number" || item.length > LONGEST_FILL) return text;
  const digits = text.replace(/^\+?0*(?=\d)/, "");
  const isZoned = item.length === item.digits && !item.type.includes(" ");
  return isZoned && /^\d+$/.test(digits) ? digits.padStart(item.length, "0") : digits;
}
