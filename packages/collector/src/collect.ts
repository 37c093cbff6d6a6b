import { basename, relative, resolve, sep } from "node:path";
import {
  type CollectionSettings,
  type CollectSummary,
  Failure,
  type Repository,
  type RunWriter,
  UsageError,
} from "@ironmap/model";
import { TaskPool } from "./analysis/pool.ts";
import { defaultCollectionName, listFiles, topFolderOf } from "./members/folders.ts";
import { readSettings, SETTINGS_FILE } from "./members/settings.ts";
import { Refresh, type RefreshOptions } from "./refresh.ts";

export interface CollectOptions extends RefreshOptions {
  paths: string[];
  name?: string;
  settings?: CollectionSettings;
  /** Folders that no link may lead out of. */
  roots?: string[];
  /** The record of this run, which is finished in the same transaction. */
  run?: number;
}

/** Brings one collection in step with its source, in one transaction. */
export async function collect(
  repository: Repository,
  options: CollectOptions,
): Promise<CollectSummary> {
  const paths = options.paths.map((path) => resolve(path));
  const top = topFolderOf(options.paths);
  const name = (options.name ?? defaultCollectionName(paths)).trim().toUpperCase();
  if (name === "") throw new UsageError("The name of a collection cannot be empty.");
  const settings = readSettings(top, options.settings);
  const files = listFiles(paths, settings, options.roots).filter((it) => it.path !== SETTINGS_FILE);
  if (files.length === 0) throw nothingIn(options.paths.join(", "));

  return writing(repository, options, async (writer, pool) => {
    const stored = await writer.members();
    const earlier = stored.filter((it) => it.collection === name && it.language !== null);
    // A share that is not mounted looks like an empty folder.
    for (const path of paths) {
      const prefix = `${relative(top, path).split(sep).join("/")}/`;
      const isUnder = (it: { path: string }): boolean => it.path.startsWith(prefix);
      if (earlier.some(isUnder) && !files.some(isUnder)) throw nothingIn(path);
    }
    const all = new Map([...(await writer.settings()), [name, settings]]);
    const refresh = new Refresh(name, writer, pool, all, options);
    const { summary, changes } = await refresh.execute(files, basename(top), stored);
    if (earlier.length > 0 && summary.members === 0) throw nothingIn(options.paths.join(", "));
    await writer.applySettings(name, paths, settings);
    if (options.run !== undefined) await writer.finishRun(options.run, summary, changes);
    return summary;
  });
}

/** Takes a collection and its facts out, and analyses again what others included from it. */
export function dropCollection(
  repository: Repository,
  name: string,
  actor: string,
  options: RefreshOptions,
): Promise<void> {
  return writing(repository, options, async (writer, pool) => {
    const settings = await writer.settings();
    if (settings.delete(name))
      await new Refresh(name, writer, pool, settings, options).execute(
        [],
        "",
        await writer.members(),
      );
    await writer.removeCollection(name, actor);
  });
}

async function writing<T>(
  repository: Repository,
  { workerFile }: RefreshOptions,
  action: (writer: RunWriter, pool: TaskPool) => Promise<T>,
): Promise<T> {
  const pool = new TaskPool(workerFile);
  try {
    return await repository.write((writer) => action(writer, pool));
  } finally {
    await pool.finish();
  }
}

function nothingIn(where: string): Failure {
  return new Failure(`There is no source to collect in ${where}. Nothing was changed.`);
}
