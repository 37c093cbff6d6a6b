const KEY_CELLS = 4;
const SLOT_CELLS = KEY_CELLS + 2;
const FIRST_SLOTS = 32;
const MOST_SPARE_SLOTS = 2 ** 18;

/** One outgrown or released array of each size. Fresh memory is slow, and much of it brings on a full collection. */
const spares = new Map<number, Int32Array>();

function emptyCells(slots: number): Int32Array {
  const spare = spares.get(slots);
  spares.delete(slots);
  return spare?.fill(0) ?? new Int32Array(slots * SLOT_CELLS);
}

export const ABSENT = -1;

/**
 * A hash table from four 32-bit numbers, of which the first is not 0, to two. It is one array, so a
 * lookup touches memory once and the garbage collector has nothing to trace.
 */
export class NumberTable {
  size = 0;
  /** A key's two values are at the index that `find` or `claim` gives, until the next `claim`. */
  cells = emptyCells(FIRST_SLOTS);
  private slots = FIRST_SLOTS;

  find(a: number, b: number, c: number, d: number): number {
    const start = this.slotOf(a, b, c, d);
    return this.cells[start] === 0 ? ABSENT : start + KEY_CELLS;
  }

  /** Adds the key, with values of 0, if it is new. */
  claim(a: number, b: number, c: number, d: number): number {
    if (this.size * 2 >= this.slots) this.grow();
    const { cells } = this;
    const start = this.slotOf(a, b, c, d);
    if (cells[start] === 0) {
      cells[start] = a;
      cells[start + 1] = b;
      cells[start + 2] = c;
      cells[start + 3] = d;
      this.size++;
    }
    return start + KEY_CELLS;
  }

  /** Also hands its memory on to later tables. */
  clear(): void {
    this.startOver(FIRST_SLOTS, () => undefined);
  }

  /** Where the key is, or else the free slot for it. */
  private slotOf(a: number, b: number, c: number, d: number): number {
    const { cells } = this;
    const mask = this.slots - 1;
    for (let slot = mix(mix(mix(mix(0, a), b), c), d) & mask; ; slot = (slot + 1) & mask) {
      const start = slot * SLOT_CELLS;
      const first = cells[start];
      if (first === 0) return start;
      if (first === a && cells[start + 1] === b && cells[start + 2] === c && cells[start + 3] === d)
        return start;
    }
  }

  private grow(): void {
    this.startOver(this.slots * 2, (old) => {
      const cell = (index: number): number => old[index] as number;
      for (let start = 0; start < old.length; start += SLOT_CELLS) {
        if (old[start] === 0) continue;
        const values = this.claim(cell(start), cell(start + 1), cell(start + 2), cell(start + 3));
        this.cells[values] = cell(start + KEY_CELLS);
        this.cells[values + 1] = cell(start + KEY_CELLS + 1);
      }
    });
  }

  private startOver(slots: number, carryOver: (old: Int32Array) => void): void {
    const { cells: old, slots: oldSlots } = this;
    this.cells = emptyCells(slots);
    this.slots = slots;
    this.size = 0;
    carryOver(old);
    if (oldSlots <= MOST_SPARE_SLOTS) spares.set(oldSlots, old);
  }
}

/** Sorts the numbers 0, 1, 2 and so on into buckets, each of which has a table's key. */
export class Buckets {
  private readonly table = new NumberTable();
  private readonly earlier: number[] = [];
  private opened = 0;

  /** Returns the newest number in a bucket, or -1. */
  open(a: number, b: number, c: number, d: number): number {
    this.opened = this.table.claim(a, b, c, d);
    return (this.table.cells[this.opened] as number) - 1;
  }

  /** The number that was put into the same bucket before this one, or -1. */
  before(number: number): number {
    return this.earlier[number] as number;
  }

  /** Puts the next number into the bucket that was opened last, and returns it. */
  add(): number {
    const { cells } = this.table;
    cells[this.opened] = this.earlier.push((cells[this.opened] as number) - 1);
    return this.earlier.length - 1;
  }

  clear(): void {
    this.table.clear();
    this.earlier.length = 0;
  }
}

function mix(hash: number, value: number): number {
  const product = Math.imul(hash ^ value, 0x9e3779b1);
  return product ^ (product >>> 15);
}
