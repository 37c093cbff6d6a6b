import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";

export const COMMAND = fileURLToPath(new URL("../../dist/ironmap.js", import.meta.url));

const ORPHAN_GUARD = new URL("orphan-guard.js", import.meta.url).href;

const environment = (settings) => ({ ...process.env, DATABASE_URL: "", ...settings });

/** Runs the built command to its end. */
export function ironmap(settings, ...args) {
  return new Promise((resolve) => {
    execFile(
      process.execPath,
      [COMMAND, ...args],
      { env: environment(settings), maxBuffer: 1e9 },
      (error, stdout, stderr) => {
        resolve({ code: error?.code ?? 0, stdout, stderr, json: () => JSON.parse(stdout) });
      },
    );
  });
}

export function start(settings, ...args) {
  return spawn(process.execPath, ["--import", ORPHAN_GUARD, COMMAND, ...args], {
    env: environment(settings),
  });
}

/** Starts the server on a free port, and waits until it prints its address. */
export async function serve(settings, ...args) {
  const child = start(settings, "serve", "--port", "0", ...args);
  let log = "";
  child.stderr.on("data", (chunk) => (log += chunk));
  const ended = once(child, "exit");
  const [line] = await Promise.race([
    once(child.stdout, "data"),
    ended.then(() => Promise.reject(new Error(log))),
  ]);
  const stop = async (signal = "SIGTERM") => {
    child.kill(signal);
    return (await ended)[0];
  };
  return { url: /http\S+/.exec(line)[0], stop, log: () => log };
}
