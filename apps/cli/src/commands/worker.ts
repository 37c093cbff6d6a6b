import { work } from "@ironmap/operations";
import { startMonitor } from "@ironmap/server";
import type { Command } from "commander";
import { siteOf } from "../installation.ts";
import { openLog } from "../log.ts";
import { HOST_OPTION, portNumber, withExamples } from "../options.ts";
import { write } from "../output/terminal.ts";
import { withStore } from "../session.ts";

function takeRuns({ host, port }: { host: string; port?: number }): Promise<void> {
  const log = openLog();
  return withStore(async (store, untilStopped) => {
    const monitor = port === undefined ? undefined : await startMonitor({ store, host, port, log });
    try {
      const stopped = untilStopped();
      await write(`Waiting for runs.${monitor ? ` Health is at ${monitor.url}/healthz` : ""}\n`);
      await work(siteOf(store, { threaded: true }), { stopped, log, takesRuns: true });
    } finally {
      await monitor?.close();
    }
    log.info("Stopped.");
  });
}

export function addWorker(program: Command): void {
  const command = program
    .command("worker")
    .description("take collection runs from the queue in DATABASE_URL, until stopped")
    .option("--port <port>", "serve /healthz, /readyz and /metrics on this port", portNumber)
    .option(...HOST_OPTION)
    .action(takeRuns);
  withExamples(command, "worker", "worker --port 3271");
}
