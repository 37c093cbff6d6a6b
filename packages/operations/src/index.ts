export { ZIP_LIMITS } from "@ironmap/collector/sources";
export * from "./collections.ts";
export { collectFolders, runNow } from "./direct-runs.ts";
export type { Installation, Site } from "./site.ts";
export type { Watching } from "./task.ts";
export { work } from "./worker.ts";
