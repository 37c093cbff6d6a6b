import { fieldsOf, type Span, varyingTextOf } from "@ironmap/flow";
import {
  at,
  distinct,
  getOrCreate,
  groupBy,
  type Impact,
  kindOf,
  type Ref,
  type StoredEntity,
  UsageError,
} from "@ironmap/model";
import type { Subject } from "../../resolve.ts";
import { copybookRefOf, programsIncluding } from "../../units.ts";
import { comparedIn } from "../compared.ts";
import type { LoadedEstate } from "../estate.ts";
import type { ProgramFlow } from "../program-flow.ts";
import type { Findings, Step } from "../steps.ts";
import type { Tracer } from "../tracer.ts";
import { Changes } from "./changes.ts";
import { GrownLayout } from "./layouts.ts";
import { type GrownRecord, planRecords } from "./records.ts";
import { type Capacity, capacityOfField, capacityOfItem, parseSize } from "./sizes.ts";

/** Lists what must be done to make the start hold more characters or digits. */
export async function planChange(
  resize: string,
  starts: Subject[],
  estate: LoadedEstate,
  findings: Findings,
  tracers: Tracer[],
): Promise<Impact["plan"]> {
  const size = parseSize(resize);
  const sizes = starts.flatMap((it) => capacityOfStart(it)?.size ?? []);
  const oldSize = sizes.length > 0 ? Math.min(...sizes) : undefined;
  if (oldSize !== undefined && size < oldSize)
    throw new UsageError(`The size is ${oldSize} now; a plan can only make it larger.`);

  const planner = new Planner(size, oldSize, estate);
  const copies = findings.steps
    .filter((it) => !it.derived && it.link?.carries !== "dependency")
    .sort((a, b) => a.depth - b.depth);
  for (const step of copies) planner.consider(step);
  planner.widenCompared(findings);
  for (const step of copies) planner.checkMove(step);
  for (const step of copies) planner.checkBuffer(step);
  for (const layout of planner.layouts.values()) layout.report(planner.changes);
  for (const { owner, item } of starts.filter((it) => it.entity.kind === "copybook-item")) {
    // A copybook that no program includes is still changed.
    if (owner && item && planner.layouts.size === 0)
      planner.changes.at(
        "widen",
        owner.refOf(item),
        item,
        planner.tooSmall(item.name, item.type, capacityOfItem(item)),
      );
  }

  const reached = tracers
    .flatMap((it) => it.places.reached)
    .filter(({ step }) => planner.isWhole(step));
  const records = reached.filter(({ place }) => !/^(column|parameter|table|map):/.test(place.ref));
  await planRecords(
    records.map(({ place, bytes, step }): GrownRecord => ({
      place,
      bytes,
      growth: planner.growthAt(step),
    })),
    estate,
    planner.changes,
  );
  await planRebuild(planner, estate);
  return { size, changes: await planner.changes.list(estate) };
}

function capacityOfStart({ entity, owner, item }: Subject): Capacity | undefined {
  if (!owner || !item) return capacityOfField(entity);
  const { items } = owner.unit;
  return item.undeclared
    ? undefined
    : capacityOfItem(items[varyingTextOf(items, items.indexOf(item)) ?? -1] ?? item);
}

class Planner {
  readonly changes = new Changes();
  readonly layouts = new Map<ProgramFlow, GrownLayout>();
  readonly alteredTables = new Set<Ref>();
  private readonly size: number;
  private readonly oldSize: number | undefined;
  private readonly estate: LoadedEstate;
  private readonly wholes = new Map<Step, boolean>();
  private readonly growths = new Map<Step, number>();

  constructor(size: number, oldSize: number | undefined, estate: LoadedEstate) {
    this.size = size;
    this.oldSize = oldSize;
    this.estate = estate;
  }

  tooSmall(name: string, type: string, capacity: Capacity): string {
    return `${name} is ${type}, and holds ${capacity.size} of the ${this.size} needed.`;
  }

  /** A part of the value that was cut out on purpose, such as a prefix, need not grow with it. */
  isWhole(step: Step): boolean {
    return getOrCreate(this.wholes, step, () => {
      const { parent, link, bytes, program } = step;
      if (!parent) return true;
      if (step.derived || !this.isWhole(parent)) return false;
      const item = program?.unit.items[step.item ?? -1];
      const room = item ? capacityOfItem(item) : this.fieldCapacity(step.ref);
      const isNumber = item !== undefined && item.class !== "text" && item.class !== "group";
      const length = Math.min(bytes?.length ?? Infinity, item?.length ?? Infinity);
      if (item?.undeclared || this.oldSize === undefined) return true;
      // Packed and binary numbers take fewer bytes than digits, also while they lie in a buffer.
      if (link?.carries === "same-bytes" || !isNumber)
        return (
          length >= Math.min(this.oldSize, parent.bytes?.length ?? Infinity) &&
          (room?.size ?? Infinity) >= Math.min(this.oldSize, length)
        );
      return (room?.size ?? Infinity) >= this.oldSize;
    });
  }

  private fieldCapacity(ref: Ref | undefined): Capacity | undefined {
    const entity = this.estate.entities.get(ref ?? "");
    return entity && /^(column|parameter)$|-field$/.test(entity.kind)
      ? capacityOfField(entity)
      : undefined;
  }

  /** The bytes that the value gains where a step holds it. A buffer gains what the field that it was filled from does. */
  growthAt(step: Step | undefined): number {
    if (!step) return this.size - (this.oldSize ?? this.size);
    return this.growths.get(step) ?? this.growthAt(step.parent);
  }

  consider(step: Step): void {
    const { program, item, bytes, ref } = step;
    if (!this.isWhole(step)) return;
    if (program && item !== undefined && bytes)
      return this.considerItem(step, program, item, bytes);
    const entity = this.estate.entities.get(ref ?? "");
    const capacity = this.fieldCapacity(ref);
    if (entity && capacity) this.widenField(step, entity, capacity);
  }

  private widenField(step: Step, entity: StoredEntity, capacity: Capacity): void {
    const { kind, ref, name, type = "", length = 0, fileId: file, line, parent } = entity;
    if (kind === "ims-field")
      this.growths.set(step, Math.max(0, capacity.bytesFor(this.size) - length));
    if (capacity.size >= this.size) return;
    const table = parent?.startsWith("table:") ? parent.slice("table:".length) : undefined;
    const wider = type
      .replace(/\(\d+/, `(${this.size}`)
      .replace(/^(SMALLINT|INTEGER)$/, this.size > 9 ? "BIGINT" : "INTEGER");
    const remedy = table
      ? ` ALTER TABLE ${table} ALTER COLUMN ${name} SET DATA TYPE ${wider}`
      : kind === "column"
        ? " Its view takes the type from its table."
        : "";
    const detail =
      kind === "column" || kind === "parameter"
        ? `${this.tooSmall(name, type, capacity)}${remedy}`
        : `${kind === "map-field" ? "LENGTH" : "BYTES"} of ${name} goes from ${length} to ${capacity.bytesFor(this.size)}.`;
    this.changes.at("widen", ref, { file, line }, detail);
    if (kind === "column" && parent) this.alteredTables.add(parent);
    if (kind === "map-field" && file !== undefined) this.changes.editedFiles.add(file);
  }

  private considerItem(step: Step, program: ProgramFlow, index: number, bytes: Span): void {
    const { items } = program.unit;
    const item = at(items, index);
    if (item.undeclared || item.class === "condition" || varyingTextOf(items, index) !== undefined)
      return;
    // In a longer text or a group the value is one field among others that no name describes.
    const isBuffer =
      item.length > bytes.length &&
      (item.class === "group" ||
        bytes.offset > item.offset ||
        step.link?.carries === "same-bytes" ||
        this.comesFromRecord(step));
    if (isBuffer) return;
    const capacity = capacityOfItem(item);
    const growth = Math.max(0, capacity.bytesFor(this.size) - item.length);
    this.growths.set(step, growth);
    if (capacity.size >= this.size || this.layoutOf(program).isWidened(index)) return;
    // A group that is the value grows through its last field, unless one field is all of it.
    const fields = fieldsOf(items, index).map((it) => at(items, it));
    const isRedescription = item.class === "group" && item.redefines >= 0;
    if (!isRedescription && !fields.some((it) => it.length === item.length && it.name))
      this.widen(program, index, capacity);
  }

  private comesFromRecord({ link, parent, upstream }: Step): boolean {
    const source = upstream ? link?.move?.to : link?.move?.from;
    return (
      !source ||
      (parent?.program?.unit.items[source.item]?.length ?? 0) > (parent?.bytes?.length ?? 0)
    );
  }

  private widen(program: ProgramFlow, index: number, capacity: Capacity): void {
    const item = at(program.unit.items, index);
    this.layoutOf(program).widen(index, Math.max(0, capacity.bytesFor(this.size) - item.length));
    this.changes.atItem(
      "widen",
      program,
      item,
      this.tooSmall(
        item.name || "FILLER",
        item.class === "group" ? `a group of ${item.length} bytes` : `PIC ${item.type}`,
        capacity,
      ),
    );
  }

  private layoutOf(program: ProgramFlow): GrownLayout {
    return getOrCreate(this.layouts, program, () => new GrownLayout(program));
  }

  /** A host variable, a RIDFLD or an SSA that stays as it is could not name the longer values. */
  widenCompared({ uses }: Findings): void {
    for (const use of uses) {
      const compared = use.kind === "sort-key" ? undefined : comparedIn(use, this.estate);
      if (!compared || !this.isWhole(use.step)) continue;
      const { program, item: index } = compared;
      const item = at(program.unit.items, index);
      const growth = this.growthAt(use.step);
      if (item.undeclared || this.layoutOf(program).isWidened(index)) continue;
      if (use.otherBytes && item.length > use.otherBytes.length && growth > 0) {
        this.layoutOf(program).widen(index, growth);
        const detail = `${item.name} (${item.length} bytes) gives a key that grows by ${growth}.`;
        this.changes.atItem("widen", program, item, detail);
        continue;
      }
      const capacity = capacityOfItem(item);
      if (capacity.size < this.size && capacity.size >= (this.oldSize ?? 0))
        this.widen(program, index, capacity);
    }
  }

  /** Finds moves that would cut the value, and buffers that no longer fit the records that are moved through them. */
  checkMove(step: Step): void {
    const { program, link } = step;
    const move = link?.move;
    if (!program || !link || !move || !this.isWhole(step)) return;
    const { items } = program.unit;
    const layout = this.layoutOf(program);
    const [from, to] = [at(items, move.from.item), at(items, move.to.item)];
    const needed = move.from.length + (move.from.slice ? 0 : layout.growthOf(move.from.item));
    if (layout.isWidened(move.to.item) && to.class !== "group" && !this.comesFromRecord(step)) {
      this.changes.at(
        "truncating-move",
        program.ref,
        link,
        `${link.how} of ${from.name} to ${to.name} would keep only ${capacityOfItem(to).size} of ${this.size}.`,
      );
    } else if (
      this.comesFromRecord(step) &&
      needed > move.from.length &&
      move.from.length <= move.to.length &&
      needed > move.to.length + layout.growthOf(move.to.item) &&
      to.name
    ) {
      this.changes.at(
        "truncating-move",
        program.ref,
        link,
        `${link.how} of ${from.name} (then ${needed} bytes) to ${to.name} (${move.to.length} bytes) would cut it.`,
      );
      if (to.class === "group" || move.to.slice) return;
      layout.widen(move.to.item, needed - move.to.length);
      this.changes.atItem(
        "widen",
        program,
        to,
        `${to.name} is PIC ${to.type}, and must hold ${from.name}, which grows to ${needed} bytes.`,
      );
    }
  }

  /** A record area with no fields, that is as long as the stored record, grows with that record. */
  checkBuffer(step: Step): void {
    const { program, item: index = 0 } = step;
    if (!program || step.link?.move || !this.isWhole(step)) return;
    const holder = at(program.unit.items, index);
    const growth = this.growthAt(step);
    const isOpaque =
      !this.growths.has(step) &&
      holder.class === "text" &&
      step.link?.carries === "copy" &&
      holder.redefines < 0;
    const layout = this.layoutOf(program);
    const others = step.bytes ? program.holders.others(step.bytes, index) : [];
    if (!isOpaque || growth === 0 || [index, ...others].some((it) => layout.isWidened(it))) return;
    this.changes.atItem(
      "record-grows",
      program,
      holder,
      `${holder.name} (${holder.length} bytes) carries a record that grows by ${growth}; lengthen it unless it has the room.`,
    );
  }
}

/** Every program that sees a changed declaration is recompiled, whether or not the value reaches it. */
async function planRebuild(
  { changes, alteredTables }: Planner,
  estate: LoadedEstate,
): Promise<void> {
  const files = await estate.loadFiles(changes.editedFiles);
  const copybooks = [...changes.editedFiles]
    .flatMap((id) => files.get(id) ?? [])
    .filter((it) => it.language !== "cobol")
    .map(copybookRefOf);
  const programs = distinct([
    ...changes.editedPrograms,
    ...(await programsIncluding(estate, copybooks)),
  ]);
  const inclusions = groupBy(
    await estate.relations(copybooks, "in", ["includes"]),
    (it) => it.from,
  );
  const entities = await estate.loadEntities(programs);
  for (const { ref, fileId: file, line } of programs.flatMap((it) => entities.get(it) ?? [])) {
    const included = (inclusions.get(ref) ?? []).map((it) => it.to.slice("copybook:".length));
    changes.at(
      "recompile",
      ref,
      { file, line },
      included.length > 0 ? `It includes ${included.join(", ")}.` : "Its own declarations change.",
    );
  }

  // Altering a column invalidates every package that uses its table.
  const users = await estate.relations([...alteredTables], "in", ["accesses", "uses"]);
  const bound = distinct([
    ...programs,
    ...users.map((it) => it.from).filter((it) => kindOf(it) === "program"),
  ]);
  const built = [...(await estate.relations(bound, "in", ["uses", "contains"])), ...users];
  const seen = new Set<Ref>();
  for (const { from, to, fileId: file, line } of built) {
    const action = /^(package|plan):/.test(from)
      ? "rebind"
      : kindOf(from) === "load-module" && programs.includes(to)
        ? "relink"
        : undefined;
    if (!action || seen.has(from)) continue;
    seen.add(from);
    changes.at(
      action,
      from,
      { file, line },
      programs.includes(to)
        ? `${to.slice("program:".length)} is recompiled.`
        : "A table that it uses is altered.",
    );
  }
}
