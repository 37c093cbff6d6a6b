import { descendantsOf, type Extent, operandOf, type Span, touches } from "@ironmap/flow";
import {
  at,
  distinct,
  type FlowRow,
  type GraphReader,
  kindOf,
  type Operand,
  type Ref,
  type StoredEntity,
  type Unit,
} from "@ironmap/model";
import { WHOLE_PLACE } from "../../impact/activation.ts";
import { LoadedEstate } from "../../impact/estate.ts";
import { extentOf } from "../../impact/places.ts";

/** One "column" in OpenLineage's sense: a column, or a field of a record or a screen. */
export interface Field {
  dataset: Ref;
  name: string;
  type?: string;
  extent: Extent;
}

/** Each value of these is a stored place of its own, where the others keep a record of bytes. */
const HAS_COLUMNS = /^(table|view|stored-procedure):/;
const IS_COLUMN = /^(column|parameter):/;
const HAS_RECORD = /^(dataset|cics-file|queue|container|ims-segment):/;
const IS_SCREEN = /^(map|mfs-message):/;

export const isDataset = (ref: Ref): boolean =>
  [HAS_COLUMNS, HAS_RECORD, IS_SCREEN].some((it) => it.test(ref));
export const isStoredPlace = (ref: Ref): boolean =>
  isDataset(ref) || IS_COLUMN.test(ref) || kindOf(ref) === "dd";

/** A file that thousands of programs read is described well enough by some of them. */
const MOST_ASKED = 20;
const LIMITS = { programs: MOST_ASKED, size: Infinity };
const MOST_REMEMBERED = 5000;

type Layout = Omit<Field, "dataset">[];

/** Gives each stored place one list of fields, so that its writers and readers call the same bytes the same. */
export class Datasets {
  private readonly graph: GraphReader;
  private readonly known = new Map<Ref, Field[]>();

  constructor(graph: GraphReader) {
    this.graph = graph;
  }

  async schemaOf(dataset: Ref): Promise<Layout> {
    if (!HAS_COLUMNS.test(dataset)) return this.fieldsOf(dataset);
    const contained = await this.graph.relations([dataset], "out", ["contains"]);
    const columns = await this.graph.entities(
      contained.map((it) => it.to).filter((it) => IS_COLUMN.test(it)),
    );
    const positionOf = (it: StoredEntity): number => Number(it.properties.position ?? 0);
    return columns.sort((a, b) => positionOf(a) - positionOf(b)).map(columnOf);
  }

  /** The fields of a place. Where none are known, the one field `*` stands for all of it. */
  async fieldsOf(place: Ref): Promise<Field[]> {
    let fields = this.known.get(place);
    if (fields) return fields;
    fields = IS_COLUMN.test(place)
      ? (await this.graph.entities([place])).map(columnOf)
      : (await this.layoutOf(place)).map((it) => ({ ...it, dataset: place }));
    if (fields.length === 0) fields = [{ dataset: place, name: "*", extent: WHOLE_PLACE }];
    if (this.known.size > MOST_REMEMBERED) this.known.clear();
    this.known.set(place, fields);
    return fields;
  }

  async fieldsAt(place: Ref, bytes: Span): Promise<Field[]> {
    return (await this.fieldsOf(place)).filter((it) => touches(bytes, it.extent));
  }

  /** The most detailed of the layouts that are declared for a place, or that programs lay over its records. */
  private async layoutOf(place: Ref): Promise<Layout> {
    const estate = await LoadedEstate.open(this.graph);
    await estate.load([place], LIMITS);
    const declared = (estate.places.get(place)?.fields ?? []).flatMap((it) => {
      const extent = extentOf(it);
      return extent ? [{ name: it.name, type: it.type, extent }] : [];
    });
    const layouts: Layout[] = [declared.sort((a, b) => a.extent.offset - b.extent.offset)];
    const ports = HAS_RECORD.test(place) ? await portsOfRecords(estate, place) : [];
    const programOf = ({ from, to }: FlowRow): Ref => (kindOf(from) === "program" ? from : to);
    await estate.load(distinct(ports.map(programOf)).slice(0, MOST_ASKED), LIMITS);
    for (const flow of ports) {
      const unit = estate.programs.get(programOf(flow))?.unit;
      if (unit) layouts.push(...layoutsOver(unit, at(unit.ports, flow.index ?? 0).operand));
    }
    return layouts.reduce((best, it) => (it.length > best.length ? it : best));
  }
}

function columnOf({ ref, parent = ref, name, type }: StoredEntity): Field {
  return { dataset: parent, name, type, extent: WHOLE_PLACE };
}

/** Where programs read or write a place's records, there or in a plain copy of it. */
async function portsOfRecords(estate: LoadedEstate, place: Ref): Promise<FlowRow[]> {
  const copies = new Set([place]);
  const ports: FlowRow[] = [];
  for (const ref of copies) {
    await estate.load([ref], LIMITS);
    for (const flow of estate.places.get(ref)?.flows ?? []) {
      const other = flow.from === ref ? flow.to : flow.from;
      if (flow.window) continue;
      if (flow.role === "port") ports.push(flow);
      else if (flow.role === "bytes" && HAS_RECORD.test(other) && copies.size < MOST_ASKED)
        copies.add(other);
    }
  }
  return ports;
}

/** A record is often a bare buffer, and its fields are in the group that it is moved to or from. */
function layoutsOver({ items, moves }: Unit, record: Operand): Layout[] {
  const isRecord = (it: Operand): boolean =>
    it.area === record.area && it.offset === record.offset && it.length >= record.length;
  const groups = moves.flatMap(({ carry, from, to }) =>
    carry !== "bytes" || !from ? [] : isRecord(from) ? [to] : isRecord(to) ? [from] : [],
  );
  return distinct([...groups, record].filter((it) => !it.slice).map((it) => it.item)).map((group) =>
    descendantsOf(items, group).flatMap((index) => {
      const { path, type, class: itemClass } = at(items, index);
      if (path === "" || itemClass === "group" || itemClass === "condition") return [];
      const operand = operandOf(items, index);
      return [
        {
          name: path,
          type,
          extent: { ...operand, offset: operand.offset - at(items, group).offset },
        },
      ];
    }),
  );
}
