import { startServer } from "@ironmap/server";
import { work } from "@ironmap/operations";
import type { Store } from "@ironmap/store";
import type { Command } from "commander";
import type { Logger } from "pino";
import { installation, siteOf } from "../installation.ts";
import { openLog } from "../log.ts";
import { HOST_OPTION, portNumber, withExamples } from "../options.ts";
import { summaryText } from "../output/run-text.ts";
import { write } from "../output/terminal.ts";
import { withStore } from "../session.ts";
import { collectWithProgress } from "./collect.ts";

interface ServeOptions {
  host: string;
  port: number;
  example?: boolean;
  worker: boolean;
}

async function collectFirst(
  store: Store,
  paths: string[],
  example: boolean,
  log: Logger,
): Promise<void> {
  if (paths.length === 0 && (!example || (await store.collections.list()).length > 0)) return;
  const summary = await (paths.length > 0
    ? collectWithProgress(store, paths)
    : collectWithProgress(store, [installation.exampleFolder], "EXAMPLE"));
  log.info({ summary }, summaryText(summary).join("\n"));
}

function serve(
  paths: string[],
  { host, port, example = false, worker }: ServeOptions,
): Promise<void> {
  const log = openLog();
  return withStore(async (store, untilStopped) => {
    const site = siteOf(store, { threaded: true });
    // A port that is taken should be known before a long collection, not after it.
    const server = await startServer({ ...site, ...installation, host, port, log });
    try {
      await collectFirst(store, paths, example, log);
      const stopped = untilStopped();
      await write(`The workbench is at ${server.url}\n`);
      await work(site, { stopped, log, takesRuns: worker });
    } finally {
      await server.close();
    }
    log.info("Stopped.");
  });
}

export function addServe(program: Command): void {
  const command = program
    .command("serve")
    .description("serve the workbench and the HTTP API")
    .argument("[path...]", "source to collect first")
    .option(...HOST_OPTION)
    .option("--port <port>", "the port to listen on; 0 for any free one", portNumber, 3270)
    .option("--example", "collect the example estate if the repository is empty")
    .option("--no-worker", "leave the runs of collections to other servers and workers")
    .action(serve);
  withExamples(command, "serve", "serve ./payroll --port 8080");
}
