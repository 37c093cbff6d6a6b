import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { writeEstate } from "../estate/estate.js";
import { timed } from "../product.js";

/** @typedef {{ home: string, source: string, lines: number, seconds: number, peakBytes: number }} Collected */

/** A file that changed in the last two seconds is read again by each run, whatever its times say. */
const SETTLING_MS = 2100;

/** The estates and databases of one benchmark. Each is made when it is first wanted. */
export class Workspace {
  /**
   * @param {string} folder
   * @param {number} lines Of the largest estate.
   * @param {string | undefined} nist
   */
  constructor(folder, lines, nist) {
    this.folder = folder;
    this.lines = lines;
    this.nist = nist;
  }

  /** @param {number} lines */
  estate(lines) {
    const source = join(this.folder, `source-${lines}`, "estate");
    if (existsSync(source)) return source;
    writeEstate(source, lines);
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, SETTLING_MS);
    return source;
  }

  /**
   * Times a first collection into a database that is already made.
   * @param {string} name
   * @param {string} source
   * @returns {Collected}
   */
  collect(name, source) {
    const home = join(this.folder, `home-${name}`);
    rmSync(home, { recursive: true, force: true });
    timed(home, "collection", "list");
    const { output, seconds, peakBytes } = timed(home, "collect", source, "--json");
    const lines = Number(/"lines": *(\d+)/.exec(output)?.[1]);
    const collected = { home, source, lines, seconds, peakBytes };
    writeFileSync(join(home, "collected.json"), JSON.stringify(collected));
    return collected;
  }

  /** @returns {Collected} */
  largest() {
    const record = join(this.folder, `home-${this.lines}`, "collected.json");
    if (!existsSync(record)) return this.collect(String(this.lines), this.estate(this.lines));
    /** @type {unknown} */
    const collected = JSON.parse(readFileSync(record, "utf8"));
    return /** @type {Collected} */ (collected);
  }
}
