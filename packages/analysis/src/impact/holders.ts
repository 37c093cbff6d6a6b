import {
  endOf,
  isUnder,
  operandOf,
  reachOf,
  type Span,
  span,
  touches,
  varyingTextOf,
  within,
} from "@ironmap/flow";
import { at, groupBy, type Item, type Operand, type Unit } from "@ironmap/model";
import { BySpan } from "./pieces.ts";

const MOST_REMEMBERED = 5000;
const NONE: readonly number[] = [];

/** Says which items hold some bytes, where groups and REDEFINES give those bytes many names. */
export class Holders {
  private readonly items: Item[];
  private readonly byArea: Map<number, number[]>;
  private readonly operands: (Operand | undefined)[];
  private readonly fields: Uint8Array;
  private readonly bests = new BySpan<number>();
  private readonly otherNames = new BySpan<readonly number[]>();
  /** Items that some statement names. */
  private readonly named = new Set<number>();
  /** Items that are redefined or redefine, and all under them. */
  private readonly alternatives = new Set<number>();

  constructor({ items, moves, ports, uses, calls }: Unit) {
    this.items = items;
    this.fields = new Uint8Array(
      items.map((it) => Number(it.name !== "" && it.class !== "group" && it.class !== "condition")),
    );
    this.operands = items.map(() => undefined);
    this.byArea = groupBy(
      [...items.keys()].filter((it) => at(items, it).class !== "condition"),
      (it) => at(items, it).area,
    );
    for (const { from, to } of moves) this.named.add(from?.item ?? to.item).add(to.item);
    for (const { operand } of [...ports, ...uses, ...calls.flatMap((it) => it.arguments)]) {
      const item = items[operand?.item ?? -1];
      if (operand && item) this.named.add(item.class === "condition" ? item.parent : operand.item);
    }
    items.forEach(({ redefines, level }, index) => {
      if (redefines >= 0) this.alternatives.add(index).add(level === 66 ? index : redefines);
    });
    items.forEach(
      ({ parent }, index) => this.alternatives.has(parent) && this.alternatives.add(index),
    );
  }

  operand(item: number): Operand {
    return (this.operands[item] ??= operandOf(this.items, item));
  }

  itemsOf(area: number): readonly number[] {
    return this.byArea.get(area) ?? NONE;
  }

  /** A named field is the best name for any of its bytes. */
  isField(item: number): boolean {
    return this.fields[item] === 1;
  }

  /** The item that best names some bytes: under the one that a statement names, or anywhere in the area. */
  best(area: number, bytes: Span, under?: number): number | undefined {
    if (under !== undefined && this.isField(under)) return under;
    const group = under ?? -1;
    if (this.bests.size > MOST_REMEMBERED) this.bests.clear();
    const best =
      this.bests.get(1, area, group, bytes) ??
      this.bests.set(1, area, group, bytes, this.findBest(area, bytes, under) ?? -1);
    return best < 0 ? undefined : best;
  }

  private findBest(area: number, bytes: Span, under?: number): number | undefined {
    if (under !== undefined && at(this.items, under).class === "condition")
      return this.best(area, bytes, at(this.items, under).parent);
    let best = under;
    let bestRank = Infinity;
    const isField = under !== undefined && at(this.items, under).class !== "group";
    for (const index of isField ? [] : this.itemsOf(area)) {
      if (
        !this.contains(index, bytes) ||
        (under !== undefined && !isUnder(this.items, index, under))
      )
        continue;
      const { length, name } = at(this.items, index);
      const isIdle =
        this.alternatives.has(index) &&
        !this.named.has(index) &&
        !(under !== undefined && this.sharesLayout(index, under));
      const fit = length === bytes.length ? 0 : isIdle ? 2 : 1;
      const rank = (fit * 2 ** 31 + length) * 2 + Number(isIdle);
      // Between equals, a field is a better name than the group around it.
      if (name && (rank < bestRank || (rank === bestRank && isUnder(this.items, index, best ?? 0))))
        [best, bestRank] = [index, rank];
    }
    best ??= this.byArea.get(area)?.[0];
    while (
      best !== undefined &&
      at(this.items, best).name === "" &&
      at(this.items, best).parent >= 0
    )
      best = at(this.items, best).parent;
    return best;
  }

  private contains(index: number, bytes: Span): boolean {
    const { offset, length } = at(this.items, index);
    if (bytes.offset < offset || bytes.length > length) return false;
    const operand = this.operand(index);
    return (
      endOf(bytes) <= reachOf(operand) &&
      within(span(bytes.offset, bytes.length), operand).some((it) => it.length === bytes.length)
    );
  }

  /**
   * The other items that hold some of these bytes. A layout that the program never uses, and that
   * only happens to lie over them, is left out: it describes another kind of record.
   */
  others(bytes: Span, holder: number): readonly number[] {
    if (this.otherNames.size > MOST_REMEMBERED) this.otherNames.clear();
    return (
      this.otherNames.get(1, 0, holder, bytes) ??
      this.otherNames.set(1, 0, holder, bytes, this.findOthers(bytes, holder))
    );
  }

  private findOthers(bytes: Span, holder: number): readonly number[] {
    const { area } = at(this.items, holder);
    const end = endOf(bytes);
    const covered = new Set<number>();
    const isCovered = (index: number): boolean => {
      const { length } = at(this.items, index);
      return length > 0 && within(bytes, this.operand(index)).some((it) => it.length === length);
    };
    const others = this.itemsOf(area).filter((index) => {
      const item = at(this.items, index);
      if (item.offset >= end || !touches(bytes, this.operand(index))) return false;
      const isExact = item.length === bytes.length && isCovered(index);
      if (isExact || index === holder || (covered.has(item.parent) && isCovered(index)))
        covered.add(index);
      if (index === holder || item.name === "") return false;
      if (item.class === "group") return isExact || varyingTextOf(this.items, index) === holder;
      const isPartOfValue =
        covered.has(index) &&
        (isExact || at(this.items, holder).length <= bytes.length || item.parent !== holder);
      return (
        isPartOfValue ||
        this.named.has(index) ||
        !this.alternatives.has(index) ||
        this.sharesLayout(index, holder)
      );
    });
    // The copy has no room to spare.
    return others.length === 0 ? NONE : others.slice();
  }

  /** Whether no REDEFINES lies between an item and the group that was moved. */
  sharesLayout(index: number, group: number): boolean {
    let current = index;
    while (current > group && at(this.items, current).redefines < 0)
      current = at(this.items, current).parent;
    return current === group;
  }
}
