import fc from "fast-check";
import { expect, test } from "vitest";
import { fieldsOf, run, sourcesOf, systems } from "./support/byte-machine.ts";
import { useEstate } from "./support/estate.ts";
import * as jumping from "./support/jump-machine.ts";

const estate = useEstate();
const SYSTEMS = Number(process.env.SOUNDNESS_RUNS ?? 20);
const EXECUTIONS = 60;
const SEED = Number(process.env.SOUNDNESS_SEED ?? 20261220);

function observe(machine, subject) {
  const arrivals = new Set();
  let state = 1;
  const choose = (count) => ((state = (state * 48271) % 2147483647) >> 8) % count;
  for (let execution = 0; execution < EXECUTIONS; execution++) machine(subject, choose, arrivals);
  return [...arrivals];
}

const arrivalsOf = (system) =>
  observe(run, system)
    .map((it) => it.split(">"))
    .filter(([start, holder]) => start !== holder);

test("each byte that really arrives is reported, in both directions", async () => {
  const tally = { real: 0, reported: 0 };
  const property = fc.asyncProperty(systems, async (system) => {
    await estate.of(sourcesOf(system));
    expect(await estate.diagnostics()).toEqual([]);
    const arrivals = arrivalsOf(system);
    for (const start of fieldsOf(system, 0).map((it) => `P0.${it.name}`)) {
      const { nodes, edges } = await estate.impact(`item:${start}`, "downstream");
      const real = arrivals
        .filter(([from]) => from === start)
        .map(([, holder]) => `item:${holder}`);
      expect(nodes.map((it) => it.ref)).toEqual(expect.arrayContaining(real));
      // The interpreter counts what MOVE writes, not parameters that merely name the caller's bytes.
      const moved = edges.filter((it) => it.how === "MOVE").map((it) => it.to);
      const parts = edges
        .filter((it) => it.carries === "same-bytes" && moved.includes(it.from))
        .map((it) => it.to);
      tally.real += real.length;
      tally.reported += new Set(
        [...real, ...moved, ...parts].filter((it) => /-F/.test(it) && it !== `item:${start}`),
      ).size;
    }
    for (const holder of [...new Set(arrivals.map(([, it]) => it))].slice(0, 6)) {
      const starts = arrivals.filter(([, it]) => it === holder).map(([start]) => start);
      expect(await estate.upstream(`item:${holder}`)).toEqual(expect.arrayContaining(starts));
    }
  });
  await fc.assert(property, {
    seed: SEED,
    numRuns: SYSTEMS,
    endOnFailure: true,
  });

  const share = Math.round((100 * (tally.reported - tally.real)) / tally.reported);
  console.log(
    `${tally.real} arrivals seen, ${tally.reported} reported: ${share}% of those reported were not seen in any run`,
  );
  expect(tally.real).toBeGreaterThan(SYSTEMS);
});

test("nor is one lost where ranges overlap, perform themselves or are left by GO TO", async () => {
  const programs = fc.sample(jumping.jumpers, { seed: SEED, numRuns: 4 * SYSTEMS });
  await estate.of(
    Object.fromEntries(programs.map((it, at) => [`J${at}.cbl`, jumping.sourceOf(`J${at}`, it)])),
  );
  expect(await estate.diagnostics()).toEqual([]);
  let seen = 0;
  for (const [at, paragraphs] of programs.entries()) {
    const real = observe(jumping.run, paragraphs).map((it) => `J${at}.${it}`);
    seen += real.length;
    expect(await estate.downstream(`item:J${at}.SOURCE1`)).toEqual(expect.arrayContaining(real));
    for (const holder of real.slice(-2))
      expect(await estate.upstream(`item:${holder}`)).toContain(`J${at}.SOURCE1`);
  }
  expect(seen).toBeGreaterThan(programs.length);
});
