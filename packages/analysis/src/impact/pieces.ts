import { ByteSet, includes, type Span, spanKey } from "@ironmap/flow";
import type { Step } from "./steps.ts";

/** Some bytes of an area that hold the value. */
export interface Held {
  area: number;
  bytes: Span;
  step: Step;
}

/** The bytes that have been followed from each of some places. Nothing is gained by following them again. */
export class Followed<Key = number> {
  /** Most places only ever see one span, which needs no set. */
  private readonly copies = new Map<Key, Span | ByteSet>();
  private derivations: Map<Key, Span | ByteSet> | undefined;

  /** A copy goes wherever something derived from it would. */
  has(key: Key, bytes: Span, derived: boolean): boolean {
    return (
      holds(this.copies.get(key), bytes) || (derived && holds(this.derivations?.get(key), bytes))
    );
  }

  /** Returns whether any of the bytes are new. */
  add(key: Key, bytes: Span, derived: boolean): boolean {
    if (derived && holds(this.copies.get(key), bytes)) return false;
    const sets = derived ? (this.derivations ??= new Map<Key, Span | ByteSet>()) : this.copies;
    const known = sets.get(key);
    if (holds(known, bytes)) return false;
    if (known instanceof ByteSet) known.add(bytes);
    else sets.set(key, known ? new ByteSet(known, bytes) : bytes);
    return true;
  }
}

function holds(known: Span | ByteSet | undefined, bytes: Span): boolean {
  return known instanceof ByteSet
    ? known.has(bytes)
    : known !== undefined && includes(known, bytes);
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
