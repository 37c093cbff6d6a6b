import fc from "fast-check";
import { expect, test } from "vitest";
import {
  CARRIES,
  emptyUnit,
  ITEM_CLASSES,
  packUnit,
  SLICES,
  unpackUnit,
  USE_KINDS,
} from "../src/index.ts";

const number = fc.oneof(
  fc.integer({ min: -1, max: 200 }),
  fc.integer(),
  fc.integer({ min: 0, max: 2 ** 45 }),
);
const text = fc.oneof(fc.constantFrom("", "MOVE", "Å\ue0c1\0"), fc.string({ unit: "binary" }));
const maybe = (value) => fc.option(value, { nil: undefined });
const some = (value) => fc.array(value, { maxLength: 4 });
const numbers = (...names) => Object.fromEntries(names.map((name) => [name, number]));
const record = (fields) => fc.record(fields, { noNullPrototype: true });

const operand = record({
  ...numbers("item", "area", "offset", "length"),
  repeats: maybe(some(fc.tuple(number, number))),
  slice: maybe(fc.constantFrom(...SLICES)),
});
const place = numbers("file", "line");
const lists = record({
  items: some(
    record({
      ...place,
      ...numbers(
        "column",
        "level",
        "parent",
        "redefines",
        "area",
        "offset",
        "length",
        "occurs",
        "digits",
      ),
      name: text,
      path: text,
      type: text,
      class: fc.constantFrom(...ITEM_CLASSES),
      values: maybe(some(text)),
      renamed: fc.boolean(),
      undeclared: fc.boolean(),
    }),
  ),
  paragraphs: some(
    record({
      ...place,
      ...numbers("start", "end"),
      name: text,
      path: text,
      isSection: fc.boolean(),
    }),
  ),
  nodes: some(
    record({ ...place, verb: text, next: some(number), performs: maybe(fc.tuple(number, number)) }),
  ),
  moves: some(
    record({
      node: number,
      carry: fc.constantFrom(...CARRIES),
      from: maybe(operand),
      text: maybe(text),
      to: operand,
      overwrites: fc.boolean(),
    }),
  ),
  uses: some(record({ node: number, kind: fc.constantFrom(...USE_KINDS), operand, detail: text })),
});

test("any unit comes back as it was packed", () => {
  fc.assert(
    fc.property(lists, (made) => {
      const unit = { ...emptyUnit("program", "PAY010"), areas: [{ storage: "static" }], ...made };
      expect(unpackUnit(packUnit(unit))).toEqual(unit);
    }),
    { seed: 3, numRuns: 200 },
  );
});

test("a format that a later release wrote is refused", () => {
  expect(() => unpackUnit(Uint8Array.of(9, 0))).toThrow("unknown format 9");
});
