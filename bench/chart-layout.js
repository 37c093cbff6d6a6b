// Times wholly unfolded call graphs of 500 programs in a browser, from the API's reply to the first drawn frame.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { chromium } from "@playwright/test";
import { build } from "../scripts/bundle.js";
import { percentile, timed, withServer } from "./product.js";

const PROGRAMS = 500;
const RUNS = 5;
const TARGET_MS = 2000;

/**
 * The programs that each one calls, by number.
 * @type {Record<string, (caller: number) => number[]>}
 */
const SHAPES = {
  TREE: (caller) => [1, 2, 3].map((it) => 3 * caller + it),
  CHAIN: (caller) => [caller + 1],
  PARTS: (caller) => [1, 3, 7].filter((it) => (caller % 25) + it < 25).map((it) => caller + it),
  MESH: (caller) => [7, 31, 101].map((it) => (caller * it + 1) % PROGRAMS),
};

/** Runs in the page. Cytoscape keeps its instance on its container. */
const DRAWN = `(() => {
  const cy = document.querySelector(".canvas")?._cyreg?.cy;
  if (cy?.nodes('[id ^= "program:"]').length !== ${PROGRAMS}) return 0;
  const reply = performance.getEntriesByType("resource").find((it) => it.name.includes("/api/chart"));
  return new Promise((done) => {
    cy.one("render", () => done(performance.now() - reply.responseEnd));
    cy.forceRender();
  });
})()`;

await build();
const home = mkdtempSync(join(tmpdir(), "ironmap-bench-"));
const sources = mkdtempSync(join(tmpdir(), "ironmap-bench-"));
const browser = await chromium.launch({ executablePath: process.env.CHROME_PATH });
try {
  for (const [shape, calleesOf] of Object.entries(SHAPES)) {
    mkdirSync(join(sources, shape));
    for (let caller = 0; caller < PROGRAMS; caller++) {
      const calls = calleesOf(caller)
        .filter((it) => it < PROGRAMS)
        .map((it) => `CALL '${shape}${it}'.`);
      const head = `IDENTIFICATION DIVISION. PROGRAM-ID. ${shape}${caller}.\nPROCEDURE DIVISION.`;
      writeFileSync(
        join(sources, shape, `${shape}${caller}.cbl`),
        [head, ...calls, "GOBACK.\n"].join("\n"),
      );
    }
    timed(home, "collect", join(sources, shape), "--name", shape);
  }
  await withServer(home, async (url) => {
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
    const session = await page.context().newCDPSession(page);
    for (const shape of Object.keys(SHAPES)) {
      const times = [];
      const work = [];
      for (let run = 0; run < RUNS; run++) {
        await session.send("Performance.enable", { timeDomain: "threadTicks" });
        await page.goto(`${url}/entity?ref=application:${shape}&view=chart&chart=calls&fold=open`);
        const drawnAfter = async () => Number(await page.evaluate(DRAWN));
        let time = await drawnAfter();
        while (time === 0) time = await page.waitForTimeout(20).then(drawnAfter);
        times.push(time);
        // Processor time, which a busy machine sways less than the clock.
        const { metrics } = await session.send("Performance.getMetrics");
        work.push(1000 * (metrics.find((it) => it.name === "TaskDuration")?.value ?? NaN));
        await session.send("Performance.disable");
      }
      const slowest = percentile(times, 1);
      console.log(
        `${shape}: median ${percentile(times, 0.5)} ms, slowest ${slowest} ms; ${percentile(work, 0.5)} ms of work for the whole page`,
      );
      if (slowest > TARGET_MS) process.exitCode = 1;
    }
  });
} finally {
  await browser.close();
  for (const folder of [home, sources]) rmSync(folder, { recursive: true });
}
