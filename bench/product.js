import { spawn, spawnSync } from "node:child_process";
import { join } from "node:path";
import { whileServing } from "../scripts/server.js";
import { ROOT } from "../scripts/workspace.js";

const COMMAND = join(ROOT, "dist/ironmap.js");
/** Longer than a server's warm-up may take. */
export const WARM_UP_MS = 10_000;
const PEAK_MEMORY = new URL("peak-memory.js", import.meta.url).href;

/** @param {string} home */
const environment = (home) => ({ ...process.env, DATABASE_URL: "", IRONMAP_HOME: home });

/**
 * Runs the built command, and returns what it printed, how many seconds it took and a collection's peak memory.
 * @param {string} home
 * @param {string[]} args
 */
export function timed(home, ...args) {
  const watching = args[0] === "collect" ? ["--import", PEAK_MEMORY] : [];
  const start = performance.now();
  const { status, output } = spawnSync(process.execPath, [...watching, COMMAND, ...args], {
    env: environment(home),
    encoding: "utf8",
    maxBuffer: Infinity,
    stdio: ["ignore", "pipe", "pipe", "pipe"],
  });
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0) throw new Error(`ironmap ${args.join(" ")} failed: ${output[2]}`);
  return { output: output[1] ?? "", seconds, peakBytes: Number(output[3]) * 1024 };
}

/**
 * Starts the built command, and leaves it running.
 * @param {string} home
 * @param {string[]} args
 */
export function started(home, ...args) {
  return spawn(process.execPath, [COMMAND, ...args], { env: environment(home), stdio: "ignore" });
}

/**
 * @template T
 * @param {string} home
 * @param {(url: string) => Promise<T>} action
 */
export const withServer = (home, action) => whileServing(COMMAND, home, action);

/**
 * The milliseconds until a whole reply has come.
 * @param {string} url
 */
export async function latencyOf(url) {
  const start = performance.now();
  const response = await fetch(url);
  const body = await response.text();
  if (!response.ok) throw new Error(`${url}: ${body}`);
  return performance.now() - start;
}

/**
 * @param {number[]} values
 * @param {number} share
 */
export function percentile(values, share) {
  return Math.round(values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1] ?? 0);
}
