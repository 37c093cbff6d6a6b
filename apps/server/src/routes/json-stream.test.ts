import fc from "fast-check";
import { expect, test } from "vitest";
import { jsonPieces } from "./json-stream.ts";

test("the pieces join to what JSON.stringify gives, and none splits a character", () => {
  const longList = fc
    .tuple(fc.integer({ min: 0, max: 700 }), fc.string({ unit: "grapheme" }))
    .map(([length, text]) => Array.from({ length }, (_, row) => ({ row, text: text.repeat(9) })));
  const objects = fc.dictionary(
    fc.string(),
    fc.oneof(fc.jsonValue(), longList, fc.constant(undefined)),
  );
  let cut = 0;
  const property = fc.property(objects, (object) => {
    const pieces = [...jsonPieces(object)].map((it) => Buffer.from(it));
    cut += pieces.length - 1;
    expect(Buffer.concat(pieces).toString()).toBe(JSON.stringify(object));
  });
  fc.assert(property, { seed: 20261221, numRuns: 100 });
  expect(cut).toBeGreaterThan(0);
});
