import { hostname } from "node:os";
import { setTimeout as delay } from "node:timers/promises";
import { type Progress, RunStopped } from "@ironmap/model";
import type { HeldRun, StoredCollection } from "@ironmap/store";
import type { Site } from "./site.ts";
import { execute, type Watching } from "./task.ts";

const REPORT_MS = 400;

export const WORKER_NAME = `${hostname()}:${process.pid}`;

/**
 * Waits for a run's turn and carries it out, while it publishes its progress and watches for a
 * cancel. Returns why it failed, if it did.
 */
export async function perform(
  site: Site,
  run: HeldRun,
  { signal: outer, onProgress }: Watching,
  given?: StoredCollection,
): Promise<Error | undefined> {
  const stopping = new AbortController();
  const stop = (): void => stopping.abort(new RunStopped());
  const { signal } = stopping;
  if (outer?.aborted) stop();
  outer?.addEventListener("abort", stop);
  let progress: Progress | undefined;
  let reporting = Promise.resolve();
  const report = async (): Promise<void> => {
    if (!(await run.report(progress))) stop();
  };
  let timer: NodeJS.Timeout | undefined;
  try {
    while (!(await run.tryStart())) {
      await delay(REPORT_MS);
      await report();
      signal.throwIfAborted();
    }
    timer = setInterval(() => {
      reporting = reporting.then(report).catch(stop);
    }, REPORT_MS);
    const collection = given ?? (await site.store.collections.get(run.collection));
    signal.throwIfAborted();
    const note = (latest: Progress): void => {
      progress = latest;
      onProgress?.(latest);
    };
    await execute(site, { collection, run: run.id }, { signal, onProgress: note });
    return undefined;
  } catch (error) {
    return error as Error;
  } finally {
    clearInterval(timer);
    outer?.removeEventListener("abort", stop);
    await reporting;
  }
}
