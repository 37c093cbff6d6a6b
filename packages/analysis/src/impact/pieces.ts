import { ByteSet, endOf, type Span, span, spanKey, UNBOUNDED } from "@ironmap/flow";
import { getOrCreate } from "@ironmap/model";
import { ABSENT, NumberTable } from "./number-table.ts";
import type { Step } from "./steps.ts";

/** Some bytes of an area that hold the value. */
export interface Held {
  area: number;
  bytes: Span;
  step: Step;
}

/** In place of a run's end, this says that the cell before it is an index into the byte sets. */
const IN_A_SET = -1;

/**
 * The bytes that have been followed from each of some places. Nothing is gained by following them
 * again. A place is named by an owner, such as a frame, with an area and a key of the owner's choice.
 */
export class Followed {
  /** Most places only ever see one run of bytes, whose start and end stand in the table. */
  private readonly table = new NumberTable();
  private readonly sets: ByteSet[] = [];
  private owners = 0;

  newOwner(): number {
    return ++this.owners;
  }

  /** A copy goes wherever something derived from it would. */
  has(owner: number, area: number, key: number, bytes: Span, derived: boolean): boolean {
    const { table } = this;
    return (
      this.holds(table.find(owner, area, key, 0), bytes) ||
      (derived && this.holds(table.find(owner, area, key, 1), bytes))
    );
  }

  /** Returns whether any of the bytes are new. */
  add(owner: number, area: number, key: number, bytes: Span, derived: boolean): boolean {
    const { table, sets } = this;
    if (derived && this.has(owner, area, key, bytes, false)) return false;
    const index = table.claim(owner, area, key, derived ? 1 : 0);
    if (this.holds(index, bytes)) return false;
    const { cells } = table;
    const start = cells[index] as number;
    const end = cells[index + 1] as number;
    const { offset } = bytes;
    const reach = endOf(bytes);
    if (end === IN_A_SET) sets[start]?.add(bytes);
    else if (
      bytes.count === 1 &&
      reach <= UNBOUNDED &&
      (end === 0 || (offset <= end && start <= reach))
    ) {
      cells[index] = end === 0 ? offset : Math.min(start, offset);
      cells[index + 1] = Math.max(end, reach);
    } else {
      const set = new ByteSet();
      if (end > 0) set.add(span(start, end - start));
      set.add(bytes);
      cells[index] = sets.push(set) - 1;
      cells[index + 1] = IN_A_SET;
    }
    return true;
  }

  clear(): void {
    this.table.clear();
    this.sets.length = 0;
  }

  private holds(index: number, bytes: Span): boolean {
    if (index === ABSENT) return false;
    const { cells } = this.table;
    const start = cells[index] as number;
    const end = cells[index + 1] as number;
    if (end === IN_A_SET) return (this.sets[start] as ByteSet).has(bytes);
    return end > 0 && start <= bytes.offset && endOf(bytes) <= end;
  }
}

const SMALL = 2 ** 15;

/** A map whose key is a span and three numbers, of which the first is not 0. */
export class BySpan<Value> {
  private readonly table = new NumberTable();
  private readonly values: Value[] = [];
  /** Numbers for the spans that do not fit in one, and for those that do not even fit a table's key. */
  private readonly oddSpans = new NumberTable();
  private readonly hugeSpans = new Map<string, number>();

  get size(): number {
    return this.values.length;
  }

  get(a: number, b: number, c: number, bytes: Span): Value | undefined {
    const index = this.table.find(a, b, c, this.idOf(bytes));
    return index === ABSENT ? undefined : this.values[this.table.cells[index] as number];
  }

  set(a: number, b: number, c: number, bytes: Span, value: Value): Value {
    const index = this.table.claim(a, b, c, this.idOf(bytes));
    this.table.cells[index] = this.values.push(value) - 1;
    return value;
  }

  clear(): void {
    this.table.clear();
    this.values.length = 0;
    this.oddSpans.clear();
    this.hugeSpans.clear();
  }

  private idOf(bytes: Span): number {
    const { offset, length, stride, count } = bytes;
    if (count === 1 && offset < SMALL && length < SMALL) return offset * SMALL + length;
    if (Math.max(offset, length, stride, count) > UNBOUNDED) return this.hugeId(bytes);
    const { oddSpans } = this;
    const index = oddSpans.claim(count, offset, length, stride);
    return (oddSpans.cells[index] ||= -2 * oddSpans.size);
  }

  private hugeId(bytes: Span): number {
    return getOrCreate(this.hugeSpans, spanKey(bytes), () => -1 - 2 * this.hugeSpans.size);
  }
}
