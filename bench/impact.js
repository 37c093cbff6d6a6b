// Collects a folder, then times impact through the API: from every column and IMS field and from
// evenly spread others or, with --every, from every start that there is. Each is asked once.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { parseArgs } from "node:util";
import { build } from "../scripts/bundle.js";
import { latencyOf, percentile, timed, WARM_UP_MS, withServer } from "./product.js";

const SAMPLED_ITEMS = 400;
const TARGET_MS = 200;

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
await build();
const home = mkdtempSync(join(tmpdir(), "ironmap-bench-"));
try {
  const { output, seconds } = timed(home, "collect", ...folders);
  console.log(`${output.split("\n")[0]} ${seconds.toFixed(1)} s, with creating the database.`);
  const refs = [
    ...timed(home, "export").output.matchAll(/^\{"type":"entity","ref":"([^"]+)"/gm),
  ].map(([, ref = ""]) => ref);
  /** @type {(kinds: RegExp, most: number) => string[]} */
  const sample = (kinds, most) => {
    const all = refs.filter((ref) => kinds.test(ref));
    return all.filter((_, index) => options.every || index % Math.ceil(all.length / most) === 0);
  };
  const starts = {
    "columns and IMS fields": sample(/^(column|ims-field):/, refs.length),
    "screen fields": sample(/^map-field:/, SAMPLED_ITEMS / 4),
    "data items": sample(/^item:/, SAMPLED_ITEMS),
    "copybook items": sample(/^copybook-item:/, SAMPLED_ITEMS),
    "copybooks, programs, tables, data sets and other entities": sample(
      /^(?!(column|ims-field|map-field|item|copybook-item):)/,
      SAMPLED_ITEMS,
    ),
  };
  await withServer(home, async (url) => {
    if (!options.cold) await sleep(WARM_UP_MS);
    // The first request loads this process's own HTTP client.
    await latencyOf(`${url}/api/docs/`);
    for (const [label, group] of Object.entries(starts)) {
      if (group.length === 0) continue;
      /** @type {number[]} */
      const times = [];
      for (const ref of group)
        times.push(await latencyOf(`${url}/api/impact?ref=${encodeURIComponent(ref)}`));
      const slowest = group[times.indexOf(Math.max(...times))];
      const over = times.filter((it) => it > TARGET_MS).length;
      console.log(
        `${label} (${group.length}): p50 ${percentile(times, 0.5)} ms, p95 ${percentile(times, 0.95)} ms, ${over} over ${TARGET_MS} ms, slowest ${percentile(times, 1)} ms (${slowest})`,
      );
    }
  });
} finally {
  rmSync(home, { recursive: true });
}
