import { readdirSync, realpathSync, type Stats, statSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { type CollectionSettings, compareText, Failure, messageOf } from "@ironmap/model";
import picomatch from "picomatch";

export interface SourceFile {
  /** From the source's top folder, with `/` between names. */
  path: string;
  location: string;
  size: number;
  modified: Date;
  stamp: string;
}

/** A file that changed this recently could change again without its times showing it. */
const SETTLING_MS = 2000;

/** The folder that holds all the given paths, which members' paths start from. */
export function topFolderOf(paths: string[]): string {
  const folders = paths.map((path) =>
    inspect(path).isDirectory() ? resolve(path) : dirname(resolve(path)),
  );
  let top = folders[0] ?? resolve(".");
  while (folders.some((folder) => relative(top, folder).split(sep)[0] === "..")) top = dirname(top);
  return top;
}

function inspect(path: string): Stats {
  try {
    return statSync(path);
  } catch (error) {
    throw unreadable(path, error);
  }
}

function unreadable(path: string, error: unknown): Failure {
  const { code } = error as NodeJS.ErrnoException;
  if (code === "ENOENT" || code === "ENOTDIR") return new Failure(`${path} does not exist.`);
  return new Failure(
    `${path} cannot be read: ${code === "EACCES" ? "permission denied" : messageOf(error)}.`,
  );
}

/** Whether a path, once its links are resolved, is one of the roots or inside one. It need not exist. */
export function liesUnder(path: string, roots: string[]): boolean {
  const real = realPathOf(resolve(path));
  return roots.some((root) => {
    const way = relative(realPathOf(resolve(root)), real);
    return way.split(sep)[0] !== ".." && !isAbsolute(way);
  });
}

function realPathOf(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return dirname(path) === path ? path : join(realPathOf(dirname(path)), basename(path));
  }
}

/**
 * Lists the files under some paths. A folder that cannot be read fails it, or its members would
 * seem deleted. So does a link that leaves the roots, if any are given.
 */
export function listFiles(
  paths: string[],
  { include, exclude }: CollectionSettings,
  roots?: string[],
): SourceFile[] {
  const top = topFolderOf(paths);
  const options = { dot: true, nocase: true };
  const matcher = (patterns: string[]): ((path: string) => boolean) =>
    picomatch(
      patterns.flatMap((it) => [it, `${it}/**`]).flatMap((it) => [it, `**/${it}`]),
      options,
    );
  const isIncluded = include?.length ? matcher(include) : (): boolean => true;
  const isExcluded = exclude?.length ? matcher(exclude) : (): boolean => false;
  const files = new Map<string, SourceFile>();
  const seenFolders = new Set<string>();
  const settledBefore = Date.now() - SETTLING_MS;

  const visit = (location: string, path: string, stats: Stats): void => {
    if (path !== "" && isExcluded(path)) return;
    if (roots && !liesUnder(location, roots))
      throw new Failure(
        `${location} leads outside the folders that IRONMAP_ROOTS allows. Remove the link, or exclude it.`,
      );
    if (stats.isFile() && isIncluded(path)) {
      const stamp =
        stats.ctimeMs < settledBefore ? `${stats.size}:${stats.mtimeMs}:${stats.ctimeMs}` : "";
      files.set(path, { path, location, size: stats.size, modified: stats.mtime, stamp });
    }
    if (!stats.isDirectory() || seenFolders.has(realpathSync(location))) return;
    seenFolders.add(realpathSync(location));
    for (const name of namesIn(location)) {
      const child = join(location, name);
      const found = name.startsWith(".") || name === "node_modules" ? undefined : followLink(child);
      if (found) visit(child, path === "" ? name : `${path}/${name}`, found);
    }
  };
  for (const path of paths)
    visit(resolve(path), relative(top, resolve(path)).split(sep).join("/"), inspect(path));
  return [...files.values()].sort((a, b) => compareText(a.path, b.path));
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch (error) {
    throw unreadable(folder, error);
  }
}

/** A link that leads nowhere, or in a circle, is no file. */
function followLink(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch (error) {
    if (/^(ENOENT|ELOOP)$/.test((error as NodeJS.ErrnoException).code ?? "")) return undefined;
    throw unreadable(path, error);
  }
}

export function defaultCollectionName(paths: string[]): string {
  return basename(topFolderOf(paths)) || "ESTATE";
}
