/** What the browser needs too. Nothing here may depend on Node. */
export * from "./arrange.ts";
export * from "./grouping.ts";
export * from "./kinds.ts";
export * from "./labels.ts";
export * from "./quality-columns.ts";
export * from "./refs.ts";
export * from "./presets.ts";
export * from "./chart-kinds.ts";
export * from "./drawings.ts";
export * from "./looks.ts";
