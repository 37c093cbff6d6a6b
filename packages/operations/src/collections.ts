import { isDeepStrictEqual } from "node:util";
import { checkSettings } from "@ironmap/collector";
import { checkOrigin, checkZip, testOrigin } from "@ironmap/collector/sources";
import {
  type CollectionDefinition,
  type DefinedCollection,
  type Origin,
  UsageError,
} from "@ironmap/model";
import type { StoredCollection } from "@ironmap/store";
import { nextRuns } from "./schedule.ts";
import { confinement, type Site } from "./site.ts";
import { execute } from "./task.ts";
import { checkWebhook } from "./webhook.ts";

const NEXT_RUNS_SHOWN = 5;

/** Who asks for a change. One who is `remote` has no account on this machine, so what they name is confined. */
export interface Asker {
  actor: string;
  remote: boolean;
}

export async function listCollections({ store }: Site): Promise<DefinedCollection[]> {
  const latest = new Map((await store.runs.latest()).map((run) => [run.collection, run]));
  return (await store.collections.list()).map(({ name, definition }) => ({
    name,
    ...definition,
    nextRuns: definition.schedule ? upcoming(definition.schedule) : [],
    latestRun: latest.get(name),
  }));
}

export function upcoming(schedule: NonNullable<CollectionDefinition["schedule"]>): string[] {
  return nextRuns(schedule, new Date(), NEXT_RUNS_SHOWN).map((it) => it.toISOString());
}

/** A source that was named on the command line stays free while a remote edit leaves it as it is. */
function isConfined(
  source: Origin,
  { remote }: Asker,
  stored: StoredCollection | undefined,
): boolean {
  const isSame = isDeepStrictEqual(JSON.parse(JSON.stringify(source)), stored?.definition.source);
  return stored && isSame ? stored.confined : remote;
}

export async function defineCollection(
  { store }: Site,
  name: string,
  definition: CollectionDefinition,
  asker: Asker,
): Promise<void> {
  const { source, settings, schedule, webhook } = definition;
  const confined = isConfined(source, asker, await store.collections.find(name));
  checkOrigin(source, confinement(confined));
  checkSettings(settings);
  if (webhook) checkWebhook(webhook);
  const [dueAt] = schedule ? nextRuns(schedule, new Date(), NEXT_RUNS_SHOWN) : [];
  await store.collections.save({ name, definition, confined }, dueAt, asker.actor);
}

export async function testSource(
  { store }: Site,
  source: Origin,
  asker: Asker,
  name?: string,
): Promise<string> {
  const stored = name === undefined ? undefined : await store.collections.find(name);
  return testOrigin(source, {
    confinement: confinement(isConfined(source, asker, stored)),
    upload: (id) => store.collections.upload(id),
  });
}

export async function addUpload(
  { store }: Site,
  zip: Uint8Array<ArrayBuffer>,
  actor: string,
): Promise<{ upload: string; files: number }> {
  const { files } = await checkZip(zip);
  return { upload: await store.collections.addUpload(zip, actor), files };
}

export async function removeCollection(site: Site, name: string, actor: string): Promise<void> {
  const collection = await site.store.collections.get(name);
  await site.store.runs.reap();
  const run = (await site.store.runs.latest()).find((it) => it.collection === name);
  if (run?.status === "running")
    throw new UsageError(`Run ${run.id} of ${name} is under way; cancel it first.`);
  await execute(site, { collection, removedBy: actor });
}
