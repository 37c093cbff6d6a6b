/** @import { Collected, Workspace } from "./workspace.js" */
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { writeLoneProgram } from "../estate/estate.js";
import { timed } from "../product.js";
import { cobcOn, secondsToHash } from "./peers.js";
import { figure, judge } from "./verdict.js";

/** Short runs are made this often, and the middle one counts. */
const REPEATS = 3;

/** @type {<T extends { seconds: number }>(run: (turn: number) => T) => T} */
function middleOf(run) {
  const runs = Array.from({ length: REPEATS }, (_, turn) => run(turn));
  return runs.sort((a, b) => a.seconds - b.seconds)[REPEATS >> 1] ?? run(0);
}

/** @param {Collected} collected */
function describe({ lines, seconds, peakBytes, source }) {
  const floor = lines / secondsToHash(source);
  console.log(
    `${figure(lines)} lines in ${figure(seconds)} s: ${figure(lines / seconds)} lines/s, ${figure(peakBytes / 2 ** 20)} MB at most; reading and hashing ${figure(floor)} lines/s`,
  );
}

/** @type {(collected: Collected, peer: ReturnType<typeof cobcOn>, least: number) => void} */
function compare({ lines, seconds }, peer, least) {
  if (!peer)
    return console.log("cobc is not installed, so there is no peer. Debian has it in gnucobol3.");
  console.log(
    `cobc: ${figure(peer.rate)} lines/s over ${peer.programs} programs of ${figure(peer.lines)} lines`,
  );
  judge("Full collection", lines / seconds / peer.rate, { least, unit: " times cobc's rate" });
}

/** @param {Workspace} workspace */
export function measureNist(workspace) {
  const { nist } = workspace;
  if (!nist) return console.log("Left out; name its folder with --nist.");
  const collected = middleOf(() => workspace.collect("nist", nist));
  describe(collected);
  compare(collected, cobcOn(nist), 1);
}

/** @param {Workspace} workspace */
export function measureEstates(workspace) {
  const [, middle, largest] = [100, 10, 1].map((divisor) => {
    const lines = Math.round(workspace.lines / divisor);
    const collected = workspace.collect(String(lines), workspace.estate(lines));
    describe(collected);
    return collected;
  });
  if (!middle || !largest) return;
  compare(
    largest,
    cobcOn(largest.source, (text) => !text.includes("EXEC ")),
    2,
  );
  const growth = largest.seconds / largest.lines / (middle.seconds / middle.lines);
  judge("Time for each line, against a tenth of the size", growth, { most: 1.2, unit: " times" });
  judge("Peak memory", largest.peakBytes / 1e9, { most: 1.5, unit: " GB" });
}

/** @param {Workspace} workspace */
export function measureReruns(workspace) {
  const { home, source, seconds: full } = workspace.largest();
  /** @type {(label: string, seconds: number, most?: number) => void} */
  const report = (label, seconds, most) => {
    const [text, share] = [`${label}, ${figure(seconds)} s`, (100 * seconds) / full];
    if (most) judge(text, share, { most, unit: "% of the full run" });
    else console.log(`       ${text}: ${figure(share)}% of the full run`);
  };
  /** @type {(path: string, edit: (text: string) => string) => { seconds: number }} */
  const rerunWith = (path, edit) => {
    const text = readFileSync(join(source, path), "utf8");
    writeFileSync(join(source, path), edit(text));
    const run = timed(home, "collect", source, "--json");
    writeFileSync(join(source, path), text);
    timed(home, "collect", source);
    if (!/"analyzed": *1,/.test(run.output)) throw new Error(`The edit of ${path} was not seen.`);
    return run;
  };
  /** @type {(letter: string) => string} */
  const programOf = (letter) => {
    const names = readdirSync(join(source, "cobol"))
      .filter((it) => it.charAt(3) === letter)
      .sort();
    return `cobol/${names[names.length >> 1]}`;
  };
  /** @type {(callee: string) => (text: string) => string} */
  const adding = (callee) => (text) =>
    text.replace(
      /^ {7}P1000-.*\n/m,
      `$&           CALL '${callee}'\n           MOVE SPACES TO STD-MESSAGE\n`,
    );

  report("Nothing changed", middleOf(() => timed(home, "collect", source)).seconds, 3);
  for (const [letter, kind] of Object.entries({ B: "batch", O: "online", I: "IMS", R: "called" }))
    report(
      `One ${kind} program with a new call`,
      rerunWith(programOf(letter), adding("A00R000")).seconds,
      5,
    );
  report(
    "An edit that links the whole estate",
    rerunWith(programOf("B"), adding("NOWHERE")).seconds,
  );
}

/** @param {Workspace} workspace */
export function measureLongProgram(workspace) {
  const [tiny = 0, short = 0, long = 0] = [500, 10_000, 100_000].map((lines) => {
    const source = join(workspace.folder, `program-${lines}`);
    rmSync(source, { recursive: true, force: true });
    writeLoneProgram(source, lines);
    const { seconds } = middleOf(() => workspace.collect("program", source));
    console.log(`A program of ${figure(lines)} lines, with its copybooks: ${figure(seconds)} s`);
    return seconds;
  });
  judge("100,000 lines against 10,000", long / short, { most: 12, unit: " times" });
  judge("The same, less the time of 500 lines", (long - tiny) / (short - tiny), {
    most: 12,
    unit: " times",
  });
}
