import { endOf, type Span, touches, UNBOUNDED } from "@ironmap/flow";
import { distinctBy, type FlowRow, type Place, type StoredEntity } from "@ironmap/model";
import type { LoadedEstate, StoredPlace } from "../estate.ts";
import { extentsOf } from "../places.ts";
import type { Changes } from "./changes.ts";

/** A stored record that holds the value, and the bytes that it gains there. */
export interface GrownRecord {
  place: StoredPlace;
  bytes: Span;
  growth: number;
}

const LENGTH_WORDS: Partial<Record<StoredEntity["kind"], string>> = {
  dataset: "RECORDSIZE",
  "cics-file": "RECORDSIZE",
  queue: "RECORDSIZE",
  "ims-segment": "BYTES",
};

const placeOfEntity = ({ fileId, line }: StoredEntity): Partial<Place> => ({ file: fileId, line });

/** Lists the lengths and positions, in JCL, utilities and definitions, that describe those records. */
export async function planRecords(
  grown: GrownRecord[],
  estate: LoadedEstate,
  changes: Changes,
): Promise<void> {
  const all = distinctBy(
    grown.filter((it) => it.growth > 0),
    (it) => `${it.place.ref} ${it.bytes.offset}`,
  );
  const records = distinctBy(all, (it) => it.place.ref);
  const allocations = (
    await estate.relations(
      records.map((it) => it.place.ref),
      "in",
      ["uses"],
    )
  ).filter((it) => it.from.startsWith("dd:"));
  await estate.loadEntities(allocations.map((it) => it.from));

  for (const { place } of records) {
    const { entity, ref, fields, flows } = place;
    const held = all.filter((it) => it.place === place);
    const growth = held.reduce((sum, it) => sum + it.growth * it.bytes.count, 0);
    const word = entity && LENGTH_WORDS[entity.kind];
    // The records of an alternate index hold keys alone.
    const isKey = (flow: FlowRow): boolean =>
      flow.role === "record-key" && held.some((it) => touches(it.bytes, extentsOf(flow)[0]));
    if (word && entity.length && (entity.type !== "alternate index" || flows.some(isKey)))
      changes.at(
        "record-length",
        ref,
        placeOfEntity(entity),
        `${word} goes from ${entity.length} to ${entity.length + growth}.`,
      );
    for (const dd of allocations
      .filter((it) => it.to === ref)
      .flatMap((it) => estate.entities.get(it.from) ?? [])) {
      const { lrecl } = dd.properties;
      if (typeof lrecl === "number")
        changes.at(
          "record-length",
          dd.ref,
          placeOfEntity(dd),
          `LRECL goes from ${lrecl} to ${lrecl + growth}.`,
        );
    }

    const shiftAt = (offset: number): number =>
      held.filter((it) => endOf(it.bytes) <= offset).reduce((sum, it) => sum + it.growth, 0);
    for (const field of entity?.kind === "ims-segment" ? fields : []) {
      const start = field.offset ?? 0;
      if (shiftAt(start) > 0)
        changes.at(
          "position",
          field.ref,
          placeOfEntity(field),
          `START goes from ${start + 1} to ${start + 1 + shiftAt(start)}.`,
        );
    }
    for (const flow of flows) planPosition(flow, ref, shiftAt, changes);
  }
}

/** Sort keys, reformatting, LOAD positions and VSAM keys count bytes from the start of the record. */
function planPosition(
  flow: FlowRow,
  record: string,
  shiftAt: (offset: number) => number,
  changes: Changes,
): void {
  const { window, role, how, from, to, via } = flow;
  if (
    !window ||
    from !== record ||
    role === "port" ||
    role === "ssa" ||
    to.startsWith("ims-field:")
  )
    return;
  const { fromOffset: offset, length } = window;
  const isOpen = offset + length > UNBOUNDED / 2;
  const shift = shiftAt(offset);
  const stretch = isOpen ? 0 : shiftAt(offset + length) - shift;
  if (shift + stretch === 0) return;
  const describe = (start: number, bytes: number): string =>
    isOpen ? `position ${start}` : `position ${start}, length ${bytes}`;
  const detail = `${how}: the bytes at ${describe(offset + 1, length)} are then at ${describe(offset + 1 + shift, length + stretch)}.`;
  changes.at("position", via ?? to, flow, detail);
}
