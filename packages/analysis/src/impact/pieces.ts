import { ByteSet, type Span, spanKey } from "@ironmap/flow";
import type { Step } from "./steps.ts";

/** Some bytes of an area that hold the value. */
export interface Held {
  area: number;
  bytes: Span;
  step: Step;
}

/** The bytes that have been followed from each of some places. Nothing is gained by following them again. */
export class Followed<Key = number> {
  private readonly copies = new Map<Key, ByteSet>();
  private derivations: Map<Key, ByteSet> | undefined;

  /** A copy goes wherever something derived from it would. */
  has(key: Key, bytes: Span, derived: boolean): boolean {
    if (this.copies.get(key)?.has(bytes)) return true;
    return derived && (this.derivations?.get(key)?.has(bytes) ?? false);
  }

  /** Returns whether any of the bytes are new. */
  add(key: Key, bytes: Span, derived: boolean): boolean {
    if (this.has(key, bytes, derived)) return false;
    const sets = derived ? (this.derivations ??= new Map<Key, ByteSet>()) : this.copies;
    let set = sets.get(key);
    if (!set) sets.set(key, (set = new ByteSet()));
    set.add(bytes);
    return true;
  }
}

const SMALL = 2 ** 15;

/** A map whose key is something and a span. Most spans are keyed by a number, which is quicker than a text. */
export class BySpan<Key, Value> {
  size = 0;
  private readonly maps = new Map<Key, Map<number | string, Value>>();

  get(key: Key, bytes: Span): Value | undefined {
    return this.maps.get(key)?.get(idOf(bytes));
  }

  set(key: Key, bytes: Span, value: Value): Value {
    let map = this.maps.get(key);
    if (!map) this.maps.set(key, (map = new Map<number | string, Value>()));
    map.set(idOf(bytes), value);
    this.size++;
    return value;
  }
}

function idOf(bytes: Span): number | string {
  const { offset, length, count } = bytes;
  return count === 1 && offset < SMALL && length < SMALL ? offset * SMALL + length : spanKey(bytes);
}
