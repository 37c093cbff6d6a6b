import { UNBOUNDED } from "@ironmap/flow";
import { at, type Operand, type Signature, type Sized, type Unit } from "@ironmap/model";

/** The sizes of what a whole program passes and expects, where its declarations fix them. */
export class Sizes {
  private readonly unit: Unit;
  /** The longest record over each area. */
  private readonly records = new Map<number, Sized>();
  /** Where each area's tables end. */
  private readonly tableEnds = new Set<string>();
  /** Areas that are addressed by a computed length or position. */
  private readonly buffers = new Set<number>();

  constructor(unit: Unit) {
    this.unit = unit;
    for (const { name, area, parent, offset, length, occurs, undeclared } of unit.items) {
      if (occurs > 0) this.tableEnds.add(`${area} ${offset + length * occurs}`);
      if (parent < 0 && !undeclared && length > (this.records.get(area)?.length ?? 0))
        this.records.set(area, { name, length });
    }
    for (const { from, to } of unit.moves) {
      if (from) this.note(from);
      this.note(to);
    }
    for (const { operand } of unit.ports) this.note(operand);
    for (const { operand } of unit.uses) this.note(operand);
  }

  private note({ area, slice }: Operand): void {
    if (slice === "open" || slice === "floating") this.buffers.add(area);
  }

  ofOperand(operand: Operand | undefined): Sized {
    if (!operand) return { name: "", length: 0 };
    const { name, parent, undeclared } = at(this.unit.items, operand.item);
    const { area, offset, slice } = operand;
    const isWhole = parent < 0;
    // Storage that belongs to a caller may be longer than it is declared here.
    const isBorrowed = isWhole && at(this.unit.areas, area).storage === "linkage";
    if (undeclared || slice || isBorrowed || operand.length === UNBOUNDED)
      return { name, length: 0 };
    const length = isWhole ? (this.records.get(area)?.length ?? 0) : operand.length;
    return { name, length: this.endsInTable(area, offset + length) ? 0 : length };
  }

  signatures(): Signature[] {
    return this.unit.entries.map(({ name, parameters, commarea, translated }) => ({
      entry: name,
      parameters: translated ? undefined : parameters.map((area) => this.ofParameter(area)),
      commarea:
        commarea !== undefined && this.hasFields(commarea) ? this.ofParameter(commarea) : undefined,
    }));
  }

  /** A COMMAREA that is one field is a buffer, of which EIBCALEN tells how much came. */
  private hasFields(area: number): boolean {
    return this.unit.items.some((it) => it.area === area && it.offset > 0);
  }

  private ofParameter(area: number): Sized {
    const { name, length } = this.records.get(area) ?? { name: "", length: 0 };
    return { name, length: this.buffers.has(area) || this.endsInTable(area, length) ? 0 : length };
  }

  /** A table at the end is declared at its largest, and both sides go by a count. */
  private endsInTable(area: number, end: number): boolean {
    return this.tableEnds.has(`${area} ${end}`);
  }
}
