import { at, type Item, type Operand, type Repeat } from "@ironmap/model";

/** Looking up -1 in an array would make the engine slow at every later lookup in that place. */
export function parentOf(items: readonly Item[], { parent }: Item): Item | undefined {
  return parent < 0 ? undefined : items[parent];
}

/** The tables that an item lies in, outermost first. */
export function repeatsOf(items: readonly Item[], index: number): Repeat[] {
  const repeats: Repeat[] = [];
  for (let item = items[index]; item; item = parentOf(items, item)) {
    if (item.occurs > 0) repeats.unshift([item.length, item.occurs]);
  }
  return repeats;
}

/** An item with all of its occurrences. */
export function operandOf(items: readonly Item[], index: number): Operand {
  const { area, offset, length } = at(items, index);
  const repeats = repeatsOf(items, index).filter(([stride, count]) => stride > 0 && count > 1);
  const rows = repeats.length > 0 ? repeats : undefined;
  return { item: index, area, offset, length, repeats: rows, slice: undefined };
}

/** Whether an item is `ancestor` or lies under it. */
export function isUnder(items: readonly Item[], index: number, ancestor: number): boolean {
  let current = index;
  while (current > ancestor) current = at(items, current).parent;
  return current === ancestor;
}

/** The items under a group, at any depth, in the order declared. */
export function descendantsOf(items: readonly Item[], group: number): number[] {
  const found: number[] = [];
  for (let index = group + 1; (items[index]?.parent ?? -1) >= group; index++) found.push(index);
  return found;
}

/** The level-88 names of an item, which come straight after it. */
export function conditionsOf(items: readonly Item[], index: number): Item[] {
  let end = index + 1;
  while (items[end]?.class === "condition" && items[end]?.parent === index) end++;
  return items.slice(index + 1, end);
}

/** The items right under a group that have storage of their own. */
export function fieldsOf(items: readonly Item[], group: number): number[] {
  return descendantsOf(items, group).filter((index) => {
    const { parent, class: itemClass, level } = at(items, index);
    return parent === group && itemClass !== "condition" && level !== RENAMES_LEVEL;
  });
}

export const RENAMES_LEVEL = 66;

/** The text of a Db2 VARCHAR host variable, which is a length and a text at level 49. */
export function varyingTextOf(items: readonly Item[], group: number): number | undefined {
  if (items[group + 1]?.level !== 49) return undefined;
  const [length, text, ...others] = fieldsOf(items, group);
  if (length === undefined || others.length > 0) return undefined;
  return at(items, length).class === "number" ? text : undefined;
}

/** The names of the groups around an item, outermost first. */
export function containersOf(items: readonly Item[], item: Item): string[] {
  const names: string[] = [];
  for (let outer = parentOf(items, item); outer; outer = parentOf(items, outer))
    names.unshift(outer.name);
  return names;
}
