import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { leaseEmbedded } from "../../packages/store/src/embedded/lease.ts";

const SWEEPER = fileURLToPath(new URL("database-sweeper.js", import.meta.url));

/** A Postgres in a folder of its own. It is stopped and removed even if this process is killed. */
export async function newDatabaseServer() {
  const home = mkdtempSync(join(tmpdir(), "ironmap-tests-"));
  const sweeper = spawn(process.execPath, [SWEEPER, home], {
    detached: true,
    stdio: ["pipe", "ignore", "ignore"],
  });
  let lease = await leaseEmbedded(home);
  return {
    url: lease.url,
    stop: () => lease.release(),
    start: async () => (lease = await leaseEmbedded(home)),
    async remove() {
      sweeper.stdin.end();
      await once(sweeper, "exit");
    },
  };
}

/** One real Postgres for the whole test run. Each test file makes its own databases in it. */
export default async function startDatabaseServer(project) {
  const server = await newDatabaseServer();
  project.provide("databaseServer", server.url);
  return server.remove;
}
