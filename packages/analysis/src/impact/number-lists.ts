/** Pairs of a key and a value, as they are gathered. */
export class Pairs {
  readonly keys: number[] = [];
  readonly values: number[] = [];

  add(key: number, value: number): void {
    this.keys.push(key);
    this.values.push(value);
  }
}

/** A list of numbers for each key from 0 up, all in two arrays. Each list keeps the order of its pairs. */
export class NumberLists {
  /** A key's list runs in `values` from its start up to that of the next key. */
  readonly starts: Int32Array;
  readonly values: Int32Array;

  constructor(count: number, { keys, values }: Pairs) {
    const starts = new Int32Array(count + 1);
    for (const key of keys) (starts[key] as number)++;
    for (let key = 1; key <= count; key++) (starts[key] as number) += starts[key - 1] as number;
    this.values = new Int32Array(keys.length);
    for (let index = keys.length - 1; index >= 0; index--)
      this.values[--(starts[keys[index] as number] as number)] = values[index] as number;
    this.starts = starts;
  }

  countOf(key: number): number {
    return (this.starts[key + 1] as number) - (this.starts[key] as number);
  }

  of(key: number): number[] {
    const list: number[] = [];
    for (let index = this.starts[key] as number; index < (this.starts[key + 1] as number); index++)
      list.push(this.values[index] as number);
    return list;
  }
}
