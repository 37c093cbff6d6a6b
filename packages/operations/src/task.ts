import { rm } from "node:fs/promises";
import { Worker } from "node:worker_threads";
import { collect, dropCollection } from "@ironmap/collector";
import { fetchOrigin } from "@ironmap/collector/sources";
import { Failure, LastingFailure, type Progress, RunStopped } from "@ironmap/model";
import type { StoredCollection } from "@ironmap/store";
import { cacheFolderOf, confinement, type Installation, type Site } from "./site.ts";

/** Work that changes the graph: a run of a collection, or its removal. */
export type Task = { collection: StoredCollection } & ({ run: number } | { removedBy: string });

export interface Watching {
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
  /** Hears of what went wrong beside the run itself, such as a webhook that is out of reach. */
  onWarning?: (warning: string) => void;
}

export interface ThreadData {
  task: Task;
  installation: Installation;
  databaseUrl: string;
}

export type ThreadMessage =
  { progress: Progress } | { done: true; error?: string; isLasting?: boolean };

/** How long a thread gets to stop what it has started, before it is ended. */
const GRACE_MS = 2000;

export async function executeHere(
  { store, installation }: Site,
  task: Task,
  watching: Watching,
): Promise<void> {
  const { name, definition, confined } = task.collection;
  const options = {
    version: installation.version,
    workerFile: installation.workerFile,
    ...watching,
  };
  const cache = cacheFolderOf(installation, name);
  if ("removedBy" in task) {
    await dropCollection(store, name, task.removedBy, options);
    return rm(cache.outer, { recursive: true, force: true });
  }
  const paths = await fetchOrigin(definition.source, {
    cacheFolder: cache.folder,
    confinement: confinement(confined),
    upload: (id) => store.collections.upload(id),
    signal: watching.signal,
    onProgress: (done, total) => watching.onProgress?.({ phase: "fetching", done, total }),
  });
  const roots = definition.source.type === "folder" ? confinement(confined)?.roots : undefined;
  await collect(store, {
    ...options,
    paths,
    name,
    settings: definition.settings,
    roots,
    run: task.run,
  });
}

/** On a thread of its own, a task leaves a server free to answer, and gives its memory back when it ends. */
export function execute(site: Site, task: Task, watching: Watching = {}): Promise<void> {
  const { store, installation } = site;
  if (!installation.runThreadFile) return executeHere(site, task, watching);
  const workerData: ThreadData = { task, installation, databaseUrl: store.url };
  const thread = new Worker(installation.runThreadFile, { workerData });
  const stop = (): void => {
    thread.postMessage("stop");
    setTimeout(() => void thread.terminate(), GRACE_MS).unref();
  };
  watching.signal?.addEventListener("abort", stop);
  let failure: Error | undefined = new RunStopped();
  thread.on("error", (error) => (failure = error));
  thread.on("message", (message: ThreadMessage) => {
    if ("progress" in message) return watching.onProgress?.(message.progress);
    failure =
      message.error === undefined
        ? undefined
        : new (message.isLasting ? LastingFailure : Failure)(message.error);
    void thread.terminate();
  });
  return new Promise((resolve, reject) =>
    thread.on("exit", () => (failure ? reject(failure) : resolve())),
  );
}
