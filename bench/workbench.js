// Times the tree and the list with 100,000 children, and the source of a 100,000-line program, in a browser.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { chromium } from "@playwright/test";
import { build } from "../scripts/bundle.js";
import { percentile, timed, withServer } from "./product.js";

/** @typedef {import("@playwright/test").Page} Page */

const CHILDREN = 100_000;
const DEFINITION_FILES = 20;
/** Each takes ten lines: two items, and a paragraph that uses them. */
const PARAGRAPHS = 10_000;
const FRAMES = 240;
/** A brisk turn of the wheel: 7,200 pixels a second. */
const PIXELS_A_FRAME = 120;

/** @param {number} index */
const transactionName = (index) => (36 ** 3 * 10 + index).toString(36).toUpperCase();

/**
 * @param {number} length
 * @param {(index: number) => string} lineOf
 */
const linesOf = (length, lineOf) => Array.from({ length }, (_, index) => lineOf(index)).join("\n");

/** @param {string} folder */
function writeEstate(folder) {
  const share = CHILDREN / DEFINITION_FILES;
  for (let file = 0; file < DEFINITION_FILES; file++) {
    const definitions = linesOf(
      share,
      (it) => ` DEFINE TRANSACTION(${transactionName(file * share + it)}) GROUP(WIDE)`,
    );
    writeFileSync(join(folder, `WIDE${file}.csd`), definitions);
  }
  const program = [
    "IDENTIFICATION DIVISION. PROGRAM-ID. LONG.\nDATA DIVISION. WORKING-STORAGE SECTION.",
    linesOf(PARAGRAPHS, (it) => `01 NAME-${it} PIC X(8).\n01 SUM-${it} PIC S9(7) COMP-3.`),
    "PROCEDURE DIVISION.",
    linesOf(
      PARAGRAPHS,
      (it) => `STEP-${it}.
    MOVE 'PART' TO NAME-${it}
    IF SUM-${it} > 100
        MOVE ZERO TO SUM-${it}
    ELSE
        ADD 1 TO SUM-${it}
    END-IF
    DISPLAY NAME-${it} SUM-${it}.`,
    ),
    "    GOBACK.",
  ];
  writeFileSync(join(folder, "LONG.cbl"), program.join("\n").replace(/^/gm, " ".repeat(7)));
}

/**
 * Prints how long an action takes to bring a text into a part of the page.
 * @param {Page} page
 * @param {string} title
 * @param {() => Promise<unknown>} action
 * @param {string} part
 * @param {string} text
 */
async function timeUntil(page, title, action, part, text) {
  const shows = `document.querySelector("${part}")?.textContent.includes("${text}")`;
  const start = performance.now();
  await action();
  while (!(await page.evaluate(shows))) {
    if (performance.now() - start > 60_000) throw new Error(`${title}: ${text} never showed.`);
    await page.waitForTimeout(10);
  }
  console.log(`${title}: ${Math.round(performance.now() - start)} ms`);
}

/**
 * Scrolls on from the middle. The main thread's own time is less swayed by a busy machine than frames are.
 * @param {Page} page
 * @param {string} title
 * @param {string} scroller
 */
async function timeFrames(page, title, scroller) {
  const session = await page.context().newCDPSession(page);
  await session.send("Performance.enable", { timeDomain: "threadTicks" });
  const busy = async () => {
    const { metrics } = await session.send("Performance.getMetrics");
    return 1000 * (metrics.find((it) => it.name === "TaskDuration")?.value ?? NaN);
  };
  const before = await busy();
  /** @type {number[]} */
  const frames = await page.evaluate(`(async () => {
    const scroller = document.querySelector("${scroller}");
    const frames = [];
    scroller.scrollTop = scroller.scrollHeight / 2;
    for (let last = await new Promise(requestAnimationFrame); frames.length < ${FRAMES};) {
      scroller.scrollTop += ${PIXELS_A_FRAME};
      const now = await new Promise(requestAnimationFrame);
      frames.push(now - last);
      last = now;
    }
    return frames;
  })()`);
  const work = (((await busy()) - before) / FRAMES).toFixed(1);
  await session.detach();
  const [median, slow, slowest] = [0.5, 0.95, 1].map((it) => percentile(frames, it));
  console.log(
    `${title}: frames of ${median} ms, 95% within ${slow} ms, slowest ${slowest} ms; ${work} ms of work each`,
  );
}

/**
 * @param {Page} page
 * @param {string} url
 */
async function measure(page, url) {
  const [first, last] = [transactionName(0), transactionName(CHILDREN - 1)];
  /** @param {string} address */
  const visit = (address) => () => page.goto(`${url}/entity?ref=${address}`);
  /** @param {string} scroller */
  const toEnd = (scroller) => () =>
    page.evaluate(`document.querySelector("${scroller}").scrollTop = 1e9`);

  await page.goto(`${url}/?root=application:WIDE`);
  const twisty = page.getByRole("treeitem", { name: "Transactions (100,000)" }).locator(".twisty");
  await twisty.waitFor();
  await timeUntil(page, "Tree, open", () => twisty.dispatchEvent("click"), ".tree", first);
  await timeUntil(page, "Tree, last page", toEnd(".tree"), ".tree", last);
  await timeFrames(page, "Tree, scrolling", ".tree");

  const list = ".virtual-list";
  const group = "application:WIDE&group=contains.out.transaction";
  await timeUntil(page, "List, load", visit(group), list, first);
  await timeUntil(page, "List, last page", toEnd(list), list, last);
  await timeFrames(page, "List, scrolling", list);

  const source = ".cm-scroller";
  const name = page.locator(".token-link").last();
  await timeUntil(page, "Source, load", visit("program:LONG&view=source"), source, "NAME-0");
  await timeUntil(page, "Source, last page", toEnd(source), source, "GOBACK");
  await timeUntil(page, "Source, references", () => name.click(), ".references", "Reads");
  await timeFrames(page, "Source, scrolling", source);
}

await build();
const home = mkdtempSync(join(tmpdir(), "ironmap-bench-"));
const sources = mkdtempSync(join(tmpdir(), "ironmap-bench-"));
const browser = await chromium.launch({ executablePath: process.env.CHROME_PATH });
try {
  writeEstate(sources);
  timed(home, "collect", sources, "--name", "WIDE");
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  await withServer(home, (url) => measure(page, url));
} finally {
  await browser.close();
  for (const folder of [home, sources]) rmSync(folder, { recursive: true });
}
