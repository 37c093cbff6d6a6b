import { spawn } from "node:child_process";
import { once } from "node:events";

/**
 * Runs `serve` of a built or installed command on its embedded database, for as long as an action takes.
 * @template T
 * @param {string} command
 * @param {string} home
 * @param {(url: string) => Promise<T>} action
 */
export async function whileServing(command, home, action) {
  const server = spawn(process.execPath, [command, "serve", "--port", "0"], {
    cwd: home,
    env: { ...process.env, DATABASE_URL: "", IRONMAP_HOME: home, IRONMAP_LOG_LEVEL: "warn" },
    stdio: ["ignore", "pipe", "inherit"],
  });
  const ended = once(server, "exit");
  try {
    const url = /http\S+/.exec(
      String(await Promise.race([once(server.stdout, "data"), ended])),
    )?.[0];
    if (!url) throw new Error("The server did not start.");
    return await action(url);
  } finally {
    server.kill();
    await ended;
  }
}
