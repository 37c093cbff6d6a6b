// Collects a folder, then times impact through the API: from every column and IMS field and from
// evenly spread others or, with --every, from every start that there is. Each is asked once.
// Change plans and questions with many starts come last.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { parseArgs } from "node:util";
import { build } from "../scripts/bundle.js";
import { latencyOf, percentile, timed, WARM_UP_MS, withServer } from "./product.js";

const SAMPLED_ITEMS = 400;
const TARGET_MS = 200;
/** The most that one question takes. */
const MOST_STARTS = 500;
const BROAD_QUESTIONS = 100;
const HOLDS_VALUE = /^(column|ims-field|map-field|item|copybook-item):/;

const { values: options, positionals: folders } = parseArgs({
  options: { every: { type: "boolean" }, cold: { type: "boolean" } },
  allowPositionals: true,
});
if (folders.length === 0) {
  console.error(`Usage: node bench/impact.js [--every] [--cold] FOLDER...
  --every  ask from every start, not from a sample
  --cold   begin at once, while the server is still warming up`);
  process.exit(2);
}

/**
 * @template T
 * @param {T[]} all
 * @param {number} most
 */
const spread = (all, most) => all.filter((_, index) => index % Math.ceil(all.length / most) === 0);

/**
 * The queries that match the most things, of those that one question can take.
 * @param {{ ref: string, length: number }[]} values
 * @param {boolean} bySize
 */
function broadest(values, bySize) {
  const named = values.map((it) => ({ ...it, name: it.ref.slice(it.ref.lastIndexOf(".") + 1) }));
  const words = new Set(named.flatMap(({ name }) => name.match(/[A-Z]{3,}/g) ?? []));
  /** @type {Map<string, number>} */
  const counts = new Map();
  for (const word of words) {
    for (const { length } of named.filter((it) => it.name.includes(word))) {
      if (bySize && !length) continue;
      const query = `matching=*${word}*${bySize ? `&length=${length}` : ""}`;
      counts.set(query, (counts.get(query) ?? 0) + 1);
    }
  }
  return [...counts]
    .filter(([, count]) => count <= MOST_STARTS)
    .sort(([, a], [, b]) => b - a)
    .slice(0, BROAD_QUESTIONS)
    .map(([query]) => query);
}

/**
 * The query strings of each row.
 * @param {string} exported
 */
function questionsOf(exported) {
  const entities = [...exported.matchAll(/^\{"type":"entity","ref":"([^"]+)".*/gm)].map(
    ([line, ref = ""]) => ({ ref, length: Number(/"length":(\d+)/.exec(line)?.[1]) }),
  );
  /** @type {(kinds: RegExp, most: number) => string[]} */
  const from = (kinds, most) =>
    spread(
      entities.filter(({ ref }) => kinds.test(ref)),
      options.every ? entities.length : most,
    ).map(({ ref }) => `ref=${encodeURIComponent(ref)}`);
  const values = entities.filter(({ ref }) => HOLDS_VALUE.test(ref));
  const sized = values.filter(({ length }) => length > 0);
  return {
    "columns and IMS fields": from(/^(column|ims-field):/, entities.length),
    "screen fields": from(/^map-field:/, SAMPLED_ITEMS / 4),
    "data items": from(/^item:/, SAMPLED_ITEMS),
    "copybook items": from(/^copybook-item:/, SAMPLED_ITEMS),
    "copybooks, programs, tables, data sets and other entities": from(
      new RegExp(`^(?!${HOLDS_VALUE.source})`),
      SAMPLED_ITEMS,
    ),
    // A byte holds fewer than three digits, so this is always larger.
    "change plans": spread(sized, SAMPLED_ITEMS * (options.every ? 5 : 1)).map(
      ({ ref, length }) => `ref=${encodeURIComponent(ref)}&resize=${3 * length}`,
    ),
    "all of a name and size": broadest(values, true),
    "all of a name": broadest(values, false),
  };
}

await build();
const home = mkdtempSync(join(tmpdir(), "ironmap-bench-"));
try {
  const { output, seconds } = timed(home, "collect", ...folders);
  console.log(`${output.split("\n")[0]} ${seconds.toFixed(1)} s, with creating the database.`);
  const questions = questionsOf(timed(home, "export").output);
  await withServer(home, async (url) => {
    if (!options.cold) await sleep(WARM_UP_MS);
    // The first request loads this process's own HTTP client.
    await latencyOf(`${url}/api/docs/`);
    for (const [label, group] of Object.entries(questions)) {
      if (group.length === 0) continue;
      /** @type {number[]} */
      const times = [];
      for (const query of group) times.push(await latencyOf(`${url}/api/impact?${query}`));
      const slowest = decodeURIComponent(group[times.indexOf(Math.max(...times))] ?? "");
      const over = times.filter((it) => it > TARGET_MS).length;
      console.log(
        `${label} (${group.length}): p50 ${percentile(times, 0.5)} ms, p95 ${percentile(times, 0.95)} ms, ${over} over ${TARGET_MS} ms, slowest ${percentile(times, 1)} ms (${slowest})`,
      );
    }
  });
} finally {
  rmSync(home, { recursive: true });
}
