import { descendantsOf, fieldsOf, isUnder, RENAMES_LEVEL } from "@ironmap/flow";
import { at, distinct, type Item, type Operand, type Unit } from "@ironmap/model";
import type { ProgramFlow } from "../program-flow.ts";
import type { Changes } from "./changes.ts";

const nameOf = ({ name }: Item): string => name || "FILLER";

/** One program's data as it will be once some of its items are wider. */
export class GrownLayout {
  readonly program: ProgramFlow;
  private readonly items: Item[];
  private readonly widened = new Map<number, number>();
  private readonly growths = new Map<number, number>();

  constructor(program: ProgramFlow) {
    this.program = program;
    this.items = program.unit.items;
  }

  widen(item: number, extraBytes: number): void {
    if (extraBytes <= (this.widened.get(item) ?? -1)) return;
    this.widened.set(item, extraBytes);
    this.growths.clear();
  }

  isWidened(item: number): boolean {
    return this.widened.has(item);
  }

  /** The bytes that one occurrence of an item gains. */
  growthOf(index: number): number {
    if (!this.growths.has(index)) {
      const { offset, length } = at(this.items, index);
      const isInvolved = [...this.widened.keys()].some(
        (it) => it !== index && isUnder(this.items, it, index),
      );
      const end = isInvolved ? this.placeFields(index, offset, new Map()) : offset + length;
      this.growths.set(index, Math.max(end - offset - length, this.widened.get(index) ?? 0));
    }
    return this.growths.get(index) ?? 0;
  }

  /** Notes how far each field of a group moves, and returns the group's new end. */
  private placeFields(group: number, start: number, shifts: Map<number, number>): number {
    const base = start - at(this.items, group).offset;
    let [oldEnd, end] = [at(this.items, group).offset, start];
    for (const index of fieldsOf(this.items, group)) {
      const { offset, length, occurs, redefines } = at(this.items, index);
      const shift = redefines >= 0 ? (shifts.get(redefines) ?? base) : end - oldEnd;
      const rows = Math.max(1, occurs);
      shifts.set(index, shift);
      oldEnd = Math.max(oldEnd, offset + length * rows);
      end = Math.max(end, offset + shift + (length + this.growthOf(index)) * rows);
    }
    return end;
  }

  private shiftsIn(root: number): Map<number, number> {
    const shifts = new Map([[root, 0]]);
    for (const index of [root, ...descendantsOf(this.items, root)]) {
      const { class: itemClass, offset } = at(this.items, index);
      if (itemClass === "group") this.placeFields(index, offset + (shifts.get(index) ?? 0), shifts);
    }
    return shifts;
  }

  report(changes: Changes): void {
    if (this.widened.size === 0) return;
    const { items, program } = this;
    const rootOf = (index: number): number =>
      at(items, index).parent < 0 ? index : rootOf(at(items, index).parent);
    for (const root of distinct([...this.widened.keys()].map(rootOf))) {
      const record = at(items, root);
      const growth = this.growthOf(root);
      if (growth > 0 && !this.isWidened(root)) {
        changes.atItem(
          "record-grows",
          program,
          record,
          `${nameOf(record)} grows from ${record.length} to ${record.length + growth} bytes.`,
        );
      }
      for (const [index, shift] of this.shiftsIn(root)) {
        const item = at(items, index);
        if (shift > 0 && item.name && item.class !== "group")
          changes.atItem(
            "field-shifts",
            program,
            item,
            `${item.name} starts ${shift} bytes later.`,
          );
      }
    }
    this.reportRedefinitions(changes);
    this.reportSlices(changes);
  }

  /** Two descriptions of the same bytes no longer agree once one of them grows and the other does not. */
  private reportRedefinitions(changes: Changes): void {
    const { items, program } = this;
    items.forEach((item, index) => {
      if (item.redefines < 0) return;
      const original = at(items, item.redefines);
      if (item.level === RENAMES_LEVEL) {
        const covers = [...this.widened.keys()].some(
          (it) =>
            it !== index &&
            program.holders.operand(it).area === item.area &&
            at(items, it).offset >= item.offset &&
            at(items, it).offset < item.offset + item.length,
        );
        if (covers)
          changes.atItem(
            "redefines",
            program,
            item,
            `${item.name} renames bytes that grow, and so grows with them.`,
          );
        return;
      }
      const [own, other] = [this.growthOf(index), this.growthOf(item.redefines)];
      if (own === other) return;
      const [grown, stale] = own > other ? [item, original] : [original, item];
      const growth = Math.max(own, other);
      // A layout that fits in the room that the other leaves disturbs nothing.
      if (grown === item && item.length + growth <= original.length && original.class !== "group")
        return;
      changes.atItem(
        "redefines",
        program,
        stale,
        `${nameOf(stale)} lies over ${nameOf(grown)}, which grows from ${grown.length} to ${grown.length + growth} bytes.`,
      );
    });
  }

  /** A substring with constant bounds breaks if it ends in or after a field that grows. */
  private reportSlices(changes: Changes): void {
    const { items, program } = this;
    for (const [node, operand] of constantSlicesOf(program.unit)) {
      const sliced = at(items, operand.item);
      const start = operand.offset - sliced.offset + 1;
      const broken = [...this.widened.keys()].find((it) => {
        const { offset, length } = at(items, it);
        const reachesEnd =
          operand.slice === "fixed"
            ? operand.offset + operand.length >= offset + length
            : operand.offset >= offset + length;
        return reachesEnd && isUnder(items, it, operand.item) && this.growthOf(it) > 0;
      });
      if (broken === undefined) continue;
      const written = `${nameOf(sliced)} (${start}:${operand.slice === "fixed" ? operand.length : ""})`;
      changes.at(
        "reference-modification",
        program.ref,
        at(program.unit.nodes, node),
        `${written} counts on the old size of ${nameOf(at(items, broken))}.`,
      );
    }
  }
}

function constantSlicesOf({ moves, ports, uses, calls }: Unit): [node: number, Operand][] {
  const slices: [number, Operand][] = [];
  const take = (node: number, operand: Operand | undefined): void => {
    if (operand?.slice === "fixed" || operand?.slice === "open") slices.push([node, operand]);
  };
  for (const { node, from, to } of moves) {
    take(node, from);
    take(node, to);
  }
  for (const { node, operand } of [...ports, ...uses]) take(node, operand);
  for (const { node, arguments: passed } of calls) for (const it of passed) take(node, it.operand);
  return slices;
}
