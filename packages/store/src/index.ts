export type { StoredCollection } from "./collections.ts";
export type { HeldRun } from "./runs/held-run.ts";
export type { EndedRun } from "./runs/transitions.ts";
export { Store, type StoreOptions } from "./store.ts";
