import {
  at,
  type Field,
  type GraphReader,
  groupBy,
  type Item,
  type RecordLayouts,
} from "@ironmap/model";
import { resolveRef } from "../resolve.ts";
import { type Files, loadFiles, loadUnits, type NamedUnit, printable } from "../units.ts";

/** Some items of a unit, with their indexes counted within that list. */
export function fieldsFor(owner: NamedUnit, items: Item[], files: Files): Field[] {
  const positions = new Map<Item | undefined, number>(items.map((item, index) => [item, index]));
  const positionOf = (index: number): number => positions.get(owner.unit.items[index]) ?? -1;
  return items.map((item) => ({
    ref: item.name ? owner.refOf(item) : undefined,
    name: item.name || "FILLER",
    level: item.level,
    parent: positionOf(item.parent),
    redefines: positionOf(item.redefines),
    type: item.type,
    class: item.class,
    offset: item.offset,
    length: item.length,
    occurs: item.occurs,
    value: item.values?.map(printable).join(", "),
    file: files.get(item.file)?.path ?? "",
    line: item.line,
  }));
}

/** A record is one piece of storage, with every 01 that describes it. */
export async function layoutOf(graph: GraphReader, typed: string): Promise<RecordLayouts> {
  const { entity, owner: declarer, item } = await resolveRef(graph, typed);
  const [owner] = declarer ? [declarer] : await loadUnits(graph, [entity.ref]);
  if (!owner) return { records: [] };
  const files = await loadFiles(graph, owner.fileIds());
  const wanted = owner.unit.items.filter(
    (it) => !it.undeclared && (it.name || it.level > 0) && (!item || it.area === item.area),
  );
  const records = [...groupBy(wanted, (it) => it.area).values()].map((items) => {
    const first = at(items, 0);
    const unnamed = owner.unit.kind === "copybook" ? owner.unit.name : "FILLER";
    return {
      name: first.name || unnamed,
      length: items.reduce((end, it) => Math.max(end, it.offset + it.length * (it.occurs || 1)), 0),
      fields: fieldsFor(owner, items, files),
    };
  });
  return { records };
}
