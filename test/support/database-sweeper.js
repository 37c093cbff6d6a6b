// Stops the Postgres in a home and removes it, once standard input ends: that is, however the parent does.
import { existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { setTimeout as delay } from "node:timers/promises";

const home = process.argv[2];
const pidFile = join(home, "postgres/postmaster.pid");

await text(process.stdin);
try {
  // Nothing of it is kept, so it need not write a checkpoint.
  if (existsSync(pidFile)) process.kill(parseInt(readFileSync(pidFile, "utf8"), 10), "SIGQUIT");
  for (let waited = 0; existsSync(pidFile) && waited < 30_000; waited += 20) await delay(20);
} finally {
  rmSync(home, { recursive: true, force: true, maxRetries: 3 });
}
