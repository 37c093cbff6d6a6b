export * from "./byte-set.ts";
export * from "./constants.ts";
export * from "./control-flow.ts";
export * from "./items.ts";
export * from "./spans.ts";
export type * from "./outline.ts";
