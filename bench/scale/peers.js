// What Ironmap is compared with: a compiler that only checks syntax, and merely reading the files.
import { spawnSync } from "node:child_process";
import { hash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";

/** @param {string} folder */
const filesUnder = (folder) =>
  readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((it) => it.isFile())
    .map((it) => join(it.parentPath, it.name));

/** @param {string} path */
const linesIn = (path) => readFileSync(path, "latin1").split("\n").length - 1;

/** @param {() => void} action */
function secondsOf(action) {
  const start = performance.now();
  action();
  return (performance.now() - start) / 1000;
}

/** @param {string} folder */
export function secondsToHash(folder) {
  return secondsOf(() => {
    for (const path of filesUnder(folder)) hash("sha1", readFileSync(path));
  });
}

/**
 * The lines each second of one `cobc -fsyntax-only` over the programs that it accepts. A first,
 * untimed pass over each program finds those, unless `isAccepted` tells them by their text.
 * @param {string} folder
 * @param {(text: string) => boolean} [isAccepted]
 * @returns {{ rate: number, programs: number, lines: number } | undefined} Nothing if cobc is not installed.
 */
export function cobcOn(folder, isAccepted) {
  if (spawnSync("cobc", ["--version"]).error) return undefined;
  const files = filesUnder(folder);
  const libraries = new Set(files.filter((it) => /\.cpy$/i.test(it)).map(dirname));
  const options = ["-fsyntax-only", "-w", ...[...libraries].flatMap((it) => ["-I", it])];
  /** @param {string[]} paths */
  const passes = (paths) =>
    spawnSync("cobc", [...options, ...paths.map((it) => relative(folder, it))], {
      cwd: folder,
      stdio: "ignore",
    }).status === 0;
  const programs = files
    .filter((it) => /\.cbl$/i.test(it))
    .filter((it) => (isAccepted ? isAccepted(readFileSync(it, "latin1")) : passes([it])));
  const seconds = secondsOf(() => {
    if (!passes(programs)) throw new Error(`cobc refused a program in ${folder}.`);
  });
  const lines = programs.reduce((sum, it) => sum + linesIn(it), 0);
  return { rate: lines / seconds, programs: programs.length, lines };
}
