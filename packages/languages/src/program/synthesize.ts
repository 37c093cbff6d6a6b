import type { Area, Item, Place, Unit } from "@ironmap/model";

/** Adds an item that the source does not declare, in an area of its own, and returns its index. */
export function synthesize(
  unit: Unit,
  name: string,
  { file, line }: Place,
  format: Partial<Item>,
  storage?: Partial<Area>,
): number {
  const area = unit.areas.push({ storage: "static", sharedAs: undefined, ...storage }) - 1;
  const place = { file, line, column: -1, level: 0, parent: -1, redefines: -1, area, offset: 0 };
  const plain = { length: 1, occurs: 0, class: "text", type: "", digits: 0 } as const;
  return unit.items.push({ name, path: name, ...place, ...plain, ...format }) - 1;
}
