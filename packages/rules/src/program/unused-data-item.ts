import { parentOf } from "@ironmap/flow";
import { groupBy, type Item } from "@ironmap/model";
import type { Program } from "../control/program.ts";
import type { Rule } from "../rule.ts";

function outermostTable(items: Item[], item: Item): Item {
  let table = item;
  for (let above = parentOf(items, item); above; above = parentOf(items, above))
    if (above.occurs > 0) table = above;
  return table;
}

/** The bytes of a field in a table recur, so from outside the table it stands for all of it. */
function sharesBytes(items: Item[], one: Item, other: Item): boolean {
  const oneTable = outermostTable(items, one);
  const otherTable = outermostTable(items, other);
  return oneTable === otherTable ? meet(one, other) : meet(oneTable, otherTable);
}

const endOf = (item: Item): number => item.offset + item.length * (item.occurs || 1);
const meet = (one: Item, other: Item): boolean =>
  other.offset < endOf(one) && one.offset < endOf(other);

export const unusedDataItem: Rule<Program> = {
  id: "unused-data-item",
  severity: "info",
  reason: "No statement names it, or anything that shares its bytes.",
  remedy: "Delete it.",
  *check({ unit: { items }, outline: { unmentioned, isWhole }, ref }) {
    if (!isWhole || unmentioned.size === 0) return;
    const mentioned = groupBy(
      items.filter((it, index) => it.name !== "" && !unmentioned.has(index)),
      (it) => it.area,
    );
    const covered = new Set<number>();
    for (let index = 0, item; (item = items[index]); index++) {
      if (covered.has(item.parent)) covered.add(index);
      if (covered.has(index) || !unmentioned.has(index) || item.class === "condition") continue;
      if (mentioned.get(item.area)?.some((other) => sharesBytes(items, item, other))) continue;
      covered.add(index);
      yield {
        subject: ref,
        file: item.file,
        line: item.line,
        message: `${item.path} is never used.`,
      };
    }
  },
};
