import { resolve } from "node:path";
import { defaultCollectionName } from "@ironmap/collector";
import {
  type CollectionDefinition,
  type CollectionSettings,
  type CollectSummary,
  DEFAULT_RETRIES,
  Failure,
  UsageError,
} from "@ironmap/model";
import type { EndedRun, StoredCollection } from "@ironmap/store";
import { defineCollection } from "./collections.ts";
import { perform, WORKER_NAME } from "./perform.ts";
import type { Site } from "./site.ts";
import type { Watching } from "./task.ts";
import { announceFailure } from "./webhook.ts";

/** Runs a collection in this process. `given` stands in for its stored definition. */
export async function runNow(
  site: Site,
  name: string,
  actor: string,
  watching: Watching,
  given?: StoredCollection,
): Promise<CollectSummary> {
  const { store } = site;
  if (!given) await store.collections.get(name);
  const announce = async (ended: EndedRun): Promise<void> => {
    const problem = await announceFailure(store, ended);
    if (problem) watching.onWarning?.(problem);
  };
  for (const abandoned of await store.runs.reap()) await announce(abandoned);
  let failure: Error | undefined;
  const ended = await store.runs.performNow(
    name,
    actor,
    WORKER_NAME,
    async (run) => (failure = await perform(site, run, watching, given)),
  );
  if (ended?.run.summary) return ended.run.summary;
  if (ended) await announce(ended);
  throw failure ?? new Failure(`The run of ${name} did not finish.`);
}

/** Collects folders under a name. Only a run that succeeds leaves the collection defined that way. */
export async function collectFolders(
  site: Site,
  request: { paths: string[]; name?: string; settings?: CollectionSettings; actor: string },
  watching: Watching,
): Promise<CollectSummary> {
  const { actor } = request;
  const byFolder = defaultCollectionName(request.paths);
  const name = (request.name ?? byFolder).trim().toUpperCase();
  if (name === "") throw new UsageError("The name of a collection cannot be empty.");
  const stored = await site.store.collections.find(name);
  const definition: CollectionDefinition = {
    retries: DEFAULT_RETRIES,
    ...stored?.definition,
    source: { type: "folder", paths: request.paths.map((path) => resolve(path)) },
    settings: { ...stored?.definition.settings, ...request.settings },
  };
  const collection = { name, definition, confined: false };
  const define = (): Promise<void> =>
    defineCollection(site, name, definition, { actor, remote: false });
  if (!stored) await define();
  try {
    const summary = await runNow(site, name, actor, watching, collection);
    if (stored) await define();
    return summary;
  } catch (error) {
    if (!stored) await site.store.collections.forgetUncollected(name, actor).catch(() => undefined);
    throw error;
  }
}
