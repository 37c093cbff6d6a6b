/** @import { Workspace } from "./workspace.js" */
import { setTimeout as delay } from "node:timers/promises";
import { Random } from "../estate/random.js";
import { latencyOf, percentile, timed, WARM_UP_MS, withServer } from "../product.js";
import { addressOf, Questions } from "./questions.js";
import { figure, judge } from "./verdict.js";

const ASKED = 200;
const MOST_NODES = 5000;

/** @type {(label: string, times: number[], most: number) => void} */
function judgeTimes(label, times, most) {
  const spread = `median ${percentile(times, 0.5)} ms, slowest ${percentile(times, 1)} ms`;
  judge(`${label} (${times.length}; ${spread}), p95`, percentile(times, 0.95), {
    most,
    unit: " ms",
  });
}

/** @param {string} address */
async function impactAt(address) {
  const start = performance.now();
  const response = await fetch(address);
  const body = await response.text();
  const time = performance.now() - start;
  if (!response.ok) throw new Error(`${address}: ${body}`);
  /** @type {unknown} */
  const reply = JSON.parse(body);
  const { nodes, truncated } = /** @type {{ nodes: unknown[], truncated: boolean }} */ (reply);
  return { time, nodes: nodes.length, truncated };
}

/** @type {(url: string, questions: Questions) => Promise<void>} */
async function measureImpacts(url, questions) {
  const impacts = [];
  for (let turn = 0; turn < ASKED; turn++) impacts.push(await impactAt(questions.impact()));
  const within = impacts.filter((it) => it.nodes <= MOST_NODES);
  const sizes = within.map((it) => it.nodes);
  judgeTimes(
    `Impact of up to ${figure(MOST_NODES)} nodes`,
    within.map((it) => it.time),
    500,
  );
  console.log(
    `       their nodes: median ${percentile(sizes, 0.5)}, p95 ${percentile(sizes, 0.95)}; ${within.filter((it) => it.truncated).length} were cut by a limit, and ${impacts.length - within.length} more were larger`,
  );
  for (const ref of ["copybook:STDWORK", "copybook-item:STDDATE.STD-DATE-IN"]) {
    const state = { isAnswered: false };
    const wide = impactAt(addressOf(url, "impact", { ref })).finally(
      () => (state.isAnswered = true),
    );
    const meanwhile = [];
    while (!state.isAnswered)
      meanwhile.push(await latencyOf(addressOf(url, "entity", { ref: "job:A00BIND" })));
    const { time, nodes, truncated } = await wide;
    console.log(
      `       ${ref}: ${figure(nodes)} nodes${truncated ? ", cut," : ""} in ${figure(time)} ms; another user waited ${percentile(meanwhile, 1)} ms at most`,
    );
  }
}

/** @param {Workspace} workspace */
export async function measureAnswers(workspace) {
  const { home } = workspace.largest();
  await withServer(home, async (url) => {
    await delay(WARM_UP_MS);
    const random = new Random(1);
    const questions = await Questions.about(url, random);
    for (const kind of /** @type {const} */ (["search", "tree", "list", "entity"])) {
      const times = [];
      for (let turn = 0; turn < ASKED; turn++) times.push(await latencyOf(questions[kind]()));
      judgeTimes(kind, times, 100);
    }
    for (const command of ["search", "show", "impact"]) {
      const times = random
        .sample(command === "impact" ? questions.values : questions.entities, 20)
        .map(
          ({ ref, name }) => 1000 * timed(home, command, command === "search" ? name : ref).seconds,
        );
      judge(
        `ironmap ${command} (20; slowest ${percentile(times, 1)} ms), median`,
        percentile(times, 0.5),
        { most: 400, unit: " ms" },
      );
    }
    await measureImpacts(url, questions);
  });
}
