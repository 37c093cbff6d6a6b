import { setTimeout as delay } from "node:timers/promises";
import { messageOf } from "@ironmap/model";
import type { EndedRun } from "@ironmap/store";
import { perform, WORKER_NAME } from "./perform.ts";
import { nextRuns } from "./schedule.ts";
import type { Site } from "./site.ts";
import { announceFailure } from "./webhook.ts";

const POLL_MS = 500;

type Log = Record<"info" | "warn", (fields: object, message: string) => void>;

export interface WorkOptions {
  /** Ends the work. A run under way fails, and is tried again like any other. */
  stopped: Promise<void>;
  log: Log;
  /** False for a server that keeps the schedules, and leaves the runs to workers. */
  takesRuns: boolean;
}

/** Keeps the schedules, ends the runs of dead processes, and takes runs from the queue, until it is stopped. */
export async function work(site: Site, { stopped, log, takesRuns }: WorkOptions): Promise<void> {
  const { store } = site;
  const stopping = new AbortController();
  const { signal } = stopping;
  void stopped.then(() => stopping.abort());
  const tell = async (ended: EndedRun): Promise<void> => {
    const { id: run, collection, status, error, summary } = ended.run;
    log[status === "failed" ? "warn" : "info"](
      { run, collection, status, summary },
      `Run ${run} of ${collection} ${status}${error ? `: ${error}` : "."}`,
    );
    const problem = await announceFailure(store, ended);
    if (problem) log.warn({ run, collection }, problem);
  };
  const keepSchedules = async (): Promise<void> => {
    for (const ended of await store.runs.reap()) await tell(ended);
    await store.runs.queueDue((schedule, now) => nextRuns(schedule, now, 1)[0]);
  };
  const takeRun = async (): Promise<void> => {
    const ended = await store.runs.performNext(WORKER_NAME, (run) =>
      perform(site, run, { signal }),
    );
    if (ended) await tell(ended);
  };
  const repeat = async (task: string, step: () => Promise<void>): Promise<void> => {
    for (
      let said = "";
      !signal.aborted;
      await delay(POLL_MS, undefined, { signal }).catch(() => undefined)
    ) {
      const problem = await step().then(() => "", messageOf);
      // A database that is away is reported once, not twice a second.
      if (problem && problem !== said) log.warn({ task }, problem);
      if (said && !problem) log.info({ task }, `Work on the ${task} goes on.`);
      said = problem;
    }
  };
  await Promise.all([repeat("schedules", keepSchedules), takesRuns && repeat("runs", takeRun)]);
}
