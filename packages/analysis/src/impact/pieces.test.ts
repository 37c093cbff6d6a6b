import { span } from "@ironmap/flow";
import fc from "fast-check";
import { expect, test } from "vitest";
import { NumberLists, Pairs } from "./number-lists.ts";
import { Buckets } from "./number-table.ts";
import { BySpan, Followed } from "./pieces.ts";

const SEED = { seed: 20261221, numRuns: 200 };
const upTo = (max, min = 0) => fc.integer({ min, max });
const many = (value) => fc.array(value, { maxLength: 400, size: "max" });
/** Some lie too far out for a table's 32 bits. */
const spans = fc
  .tuple(fc.constantFrom(0, 0, 2 ** 15, 2 ** 32), upTo(20), upTo(6, 1), upTo(9), upTo(3, 1))
  .map(([base, offset, ...rest]) => span(base + offset, ...rest));
const bytesOf = ({ offset, length, stride, count }) =>
  Array.from(
    { length: length * count },
    (_, index) => offset + Math.floor(index / length) * stride + (index % length),
  );

test("bytes are new at a place until they, or copies of them, have been followed from it", () => {
  const visits = many(fc.tuple(upTo(3, 1), upTo(2), upTo(3, -3), spans, fc.boolean()));
  const property = fc.property(visits, (list) => {
    const followed = new Followed();
    const sets = new Map();
    for (const [owner, area, key, bytes, derived] of list) {
      const [copies, own] = [false, derived].map((kind) => {
        const name = [owner, area, key, kind].join();
        return sets.set(name, sets.get(name) ?? new Set()).get(name);
      });
      const isKnown = [copies, own].some((set) => bytesOf(bytes).every((it) => set.has(it)));
      expect(followed.has(owner, area, key, bytes, derived)).toBe(isKnown);
      expect(followed.add(owner, area, key, bytes, derived)).toBe(!isKnown);
      if (!isKnown) for (const byte of bytesOf(bytes)) own.add(byte);
    }
    // The next run takes over this one's memory.
    followed.clear();
  });
  fc.assert(property, SEED);
});

test("a map by span keeps every span apart", () => {
  const property = fc.property(many(fc.tuple(upTo(2, 1), upTo(1), upTo(0, -1), spans)), (keys) => {
    const [map, model] = [new BySpan(), new Map()];
    keys.forEach((key, value) => {
      expect(map.get(...key)).toBe(model.get(JSON.stringify(key)));
      model.set(JSON.stringify(key), map.set(...key, value));
    });
    map.clear();
    expect(keys.filter((key) => map.get(...key) !== undefined)).toEqual([]);
  });
  fc.assert(property, SEED);
});

test("buckets and lists give back each key's numbers in order", () => {
  const property = fc.property(many(upTo(60)), (keys) => {
    const [buckets, pairs] = [new Buckets(), new Pairs()];
    for (const key of keys) {
      buckets.open(1, key, 0, 0);
      pairs.add(key, buckets.add());
    }
    const lists = new NumberLists(61, pairs);
    for (let key = 0; key <= 60; key++) {
      const expected = [...keys.keys()].filter((it) => keys[it] === key);
      const found = [];
      for (let it = buckets.open(1, key, 0, 0); it >= 0; it = buckets.before(it)) found.unshift(it);
      expect([found, lists.of(key), lists.countOf(key)]).toEqual([
        expected,
        expected,
        found.length,
      ]);
    }
  });
  fc.assert(property, SEED);
});
