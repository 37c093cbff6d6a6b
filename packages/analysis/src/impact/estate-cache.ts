import type { FileInfo, Ref, StoredEntity } from "@ironmap/model";
import type { StoredPlace } from "./estate.ts";
import { PROGRAM_CAPACITY } from "./memory.ts";
import type { ProgramFlow } from "./program-flow.ts";
import type { SourceLines } from "./source-lines.ts";

/** Keeps what was used last, up to a total weight. */
export class Shelf<Key, Value> {
  weight = 0;
  private readonly entries = new Map<Key, { value: Value; weight: number }>();
  private readonly capacity: number;
  private readonly weigh: (value: Value) => number;

  constructor(capacity: number, weigh: (value: Value) => number) {
    this.capacity = capacity;
    this.weigh = weigh;
  }

  get(key: Key): Value | undefined {
    const value = this.entries.get(key)?.value;
    if (value !== undefined) this.put(key, value);
    return value;
  }

  /** Also weighs again a value that has grown. */
  put(key: Key, value: Value): void {
    const weight = this.weigh(value);
    this.drop(key);
    this.entries.set(key, { value, weight });
    this.weight += weight;
    if (this.weight <= this.capacity) return;
    for (const oldest of this.entries.keys()) {
      this.drop(oldest);
      if (this.weight <= this.capacity * LEFT_AFTER_CLEARING) break;
    }
  }

  private drop(key: Key): void {
    this.weight -= this.entries.get(key)?.weight ?? 0;
    this.entries.delete(key);
  }
}

/** Finding a Map's oldest key is slow after many deletions, so room is made for several values at once. */
const LEFT_AFTER_CLEARING = 0.95;

/** What questions have loaded of one version of the graph. */
export class EstateCache {
  readonly version: number;
  readonly programs = new Shelf<Ref, ProgramFlow>(PROGRAM_CAPACITY, (it) => it.weight);
  readonly places = new Shelf<Ref, StoredPlace>(
    100_000,
    (it) => 1 + it.flows.length + it.fields.length,
  );
  readonly entities = new Shelf<Ref, StoredEntity>(30_000, () => 1);
  readonly files = new Shelf<number, FileInfo>(30_000, () => 1);
  readonly texts = new Shelf<number, SourceLines>(64_000_000, (it) => it.length);

  private constructor(version: number) {
    this.version = version;
  }

  private static current = new EstateCache(-1);

  static of(version: number): EstateCache {
    if (version !== this.current.version) this.current = new EstateCache(version);
    return this.current;
  }
}
