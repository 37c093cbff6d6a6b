import fc from "fast-check";
import { expect, test } from "vitest";
import { ByteSet } from "./byte-set.ts";
import { span } from "./spans.ts";

const between = (min, max) => fc.integer({ min, max });
const spans = (mostRuns) =>
  fc
    .tuple(between(0, 40), between(1, 9), between(1, 8), between(1, mostRuns))
    .map(([offset, length, stride, count]) => span(offset, length, stride, count));
const bytesOf = ({ offset, length, stride, count }) =>
  Array.from(
    { length: length * count },
    (_, it) => offset + stride * Math.trunc(it / length) + (it % length),
  );

function check(mostRuns, judge) {
  const property = fc.property(fc.array(spans(mostRuns)), spans(mostRuns), (added, asked) => {
    const set = new ByteSet();
    for (const it of added) set.add(it);
    const all = new Set(added.flatMap(bytesOf));
    expect(added.every((it) => set.has(it))).toBe(true);
    judge(
      set.has(asked),
      bytesOf(asked).every((it) => all.has(it)),
    );
  });
  fc.assert(property, { seed: 7, numRuns: 1000 });
}

test("a set holds just the bytes that were added", () => {
  check(4, (claimed, held) => expect(claimed).toBe(held));
});

test("with long tables it never claims a byte that it lacks", () => {
  check(40, (claimed, held) => expect(claimed && !held).toBe(false));
});
