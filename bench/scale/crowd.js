/** @import { Workspace } from "./workspace.js" */
import { once } from "node:events";
import { setTimeout as delay } from "node:timers/promises";
import { Random } from "../estate/random.js";
import { latencyOf, percentile, started, WARM_UP_MS, withServer } from "../product.js";
import { Questions } from "./questions.js";
import { judge } from "./verdict.js";

const USERS = 50;
const DURATION_MS = 60_000;
/** Each user waits up to this long after an answer, so about a second on average. */
const LONGEST_PAUSE_MS = 2000;
/** Of twenty requests, how many are of each kind. */
const MIX = /** @type {const} */ ([
  ["search", 5],
  ["entity", 6],
  ["tree", 6],
  ["list", 2],
  ["impact", 1],
]);

/** @param {Workspace} workspace */
export async function measureCrowd(workspace) {
  const { home, source } = workspace.largest();
  const kinds = MIX.flatMap(([kind, share]) => Array.from({ length: share }, () => kind));
  await withServer(home, async (url) => {
    await delay(WARM_UP_MS);
    const random = new Random(2);
    const questions = await Questions.about(url, random);
    // Another setting has every member analysed again. The run is stopped at the end, and so changes nothing.
    const collector = started(home, "collect", source, "--default-schema", "BENCH");
    const ended = once(collector, "exit");
    const deadline = Date.now() + DURATION_MS;
    /** @type {number[]} */
    const times = [];
    /** @type {unknown[]} */
    const errors = [];
    const user = async () => {
      for (;;) {
        await delay(random.next() * LONGEST_PAUSE_MS);
        if (Date.now() > deadline) return;
        await latencyOf(questions[random.pick(kinds)]()).then(
          (time) => times.push(time),
          (/** @type {unknown} */ error) => errors.push(error),
        );
      }
    };
    await Promise.all(Array.from({ length: USERS }, user));
    if (collector.exitCode !== null) console.log("The collection ended before the users did.");
    collector.kill();
    await ended;
    if (errors.length > 0) console.log(String(errors[0]));
    judge(`Errors in ${times.length + errors.length} requests by ${USERS} users`, errors.length, {
      most: 0,
      unit: "",
    });
    judge(`Their p95 (median ${percentile(times, 0.5)} ms)`, percentile(times, 0.95), {
      most: 1000,
      unit: " ms",
    });
  });
}
