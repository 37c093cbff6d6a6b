import type { FileInfo, Ref, StoredEntity, StoredRelation } from "@ironmap/model";
import { LRUCache } from "lru-cache";
import type { NamedUnit } from "../units.ts";
import type { StoredPlace } from "./estate.ts";
import { PROGRAM_CAPACITY } from "./memory.ts";
import type { ProgramFlow } from "./program-flow.ts";
import type { SourceLines } from "./source-lines.ts";

export type Shelf<Key extends string | number, Value extends object> = LRUCache<Key, Value>;

/** Keeps what was used last, up to a total weight. */
function shelf<Key extends string | number, Value extends object>(
  capacity: number,
  weigh: (value: Value) => number = () => 0,
): Shelf<Key, Value> {
  return new LRUCache({
    maxSize: Math.ceil(capacity),
    sizeCalculation: (it) => 1 + Math.ceil(weigh(it)),
  });
}

/** What questions have loaded of one version of the graph. */
export class EstateCache {
  readonly version: number;
  readonly programs = shelf<Ref, ProgramFlow>(PROGRAM_CAPACITY, (it) => it.weight);
  readonly copybooks = shelf<Ref, NamedUnit>(PROGRAM_CAPACITY / 20, (it) => it.unit.items.length);
  readonly places = shelf<Ref, StoredPlace>(100_000, (it) => it.flows.length + it.fields.length);
  readonly entities = shelf<Ref, StoredEntity>(30_000);
  /** By direction, kinds and the ref at the near end. */
  readonly relations = shelf<string, StoredRelation[]>(60_000, (it) => it.length);
  readonly files = shelf<number, FileInfo>(30_000);
  readonly texts = shelf<number, SourceLines>(64_000_000, (it) => it.length);

  private constructor(version: number) {
    this.version = version;
  }

  private static current = new EstateCache(-1);

  static of(version: number): EstateCache {
    if (version !== this.current.version) this.current = new EstateCache(version);
    return this.current;
  }
}
