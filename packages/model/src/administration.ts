import { z } from "zod";
import { DEFAULT_RETRIES } from "./presets.ts";
import { collectionSettingsSchema, collectSummarySchema } from "./schemas.ts";
import { originSchema } from "./sources.ts";

/** The shapes of what an administrator defines, and of the runs that follow. */

export const nameSchema = z
  .string()
  .trim()
  .min(1)
  .max(100)
  .regex(/^[^\p{Cc}]+$/u, "A name cannot hold control characters")
  .toUpperCase();

const text = z
  .string()
  .trim()
  .min(1)
  .max(2000)
  .regex(/^[^\0]*$/);

export const scheduleSchema = z.strictObject({
  cron: text.describe("Five fields, or six with seconds; or hourly, nightly, weeknights or weekly"),
  timeZone: text.default("UTC").describe("Such as Europe/Oslo"),
});
export type Schedule = z.infer<typeof scheduleSchema>;

export const collectionDefinitionSchema = z.strictObject({
  source: originSchema,
  settings: collectionSettingsSchema.default({}),
  schedule: scheduleSchema.optional(),
  retries: z
    .int()
    .min(0)
    .max(10)
    .default(DEFAULT_RETRIES)
    .describe("How often a failed run is tried again"),
  webhook: text.optional().describe("An address that is told of each failed run"),
});
export type CollectionDefinition = z.infer<typeof collectionDefinitionSchema>;

export const progressSchema = z.object({
  phase: z.enum(["fetching", "reading", "analysing", "linking", "saving"]),
  done: z.number(),
  total: z.number(),
});
export type Progress = z.infer<typeof progressSchema>;

const paths = z.object({ count: z.int(), paths: z.array(z.string()).describe("The first 1,000") });

export const runChangesSchema = z.object({
  added: paths,
  changed: paths,
  removed: paths,
  dependants: paths.describe("Analysed again, though their own text is the same"),
  errors: z.int().describe("Diagnostics of the collection after the run"),
  warnings: z.int(),
});
export type RunChanges = z.infer<typeof runChangesSchema>;

export const runSchema = z.object({
  id: z.int(),
  collection: z.string(),
  status: z.enum(["queued", "running", "succeeded", "failed", "cancelled"]),
  trigger: z.enum(["command", "request", "schedule", "retry"]),
  startedBy: z.string(),
  attempt: z.int(),
  worker: z.string().optional(),
  queuedAt: z.string(),
  startedAt: z.string().optional(),
  finishedAt: z.string().optional(),
  cancelRequested: z.boolean(),
  progress: progressSchema.optional(),
  error: z.string().optional(),
  summary: collectSummarySchema.optional(),
  changes: runChangesSchema.optional(),
});
export type Run = z.infer<typeof runSchema>;

export const definedCollectionSchema = collectionDefinitionSchema.extend({
  name: z.string(),
  nextRuns: z.array(z.string()),
  latestRun: runSchema.optional(),
});
export type DefinedCollection = z.infer<typeof definedCollectionSchema>;

export const applicationDefinitionSchema = z.strictObject({
  rules: z
    .array(
      z
        .strictObject({ collection: nameSchema, library: nameSchema, prefix: nameSchema })
        .partial()
        .refine((it) => it.collection ?? it.library ?? it.prefix, {
          error: "A rule needs a collection, a library or a prefix",
        }),
    )
    .max(500)
    .default([])
    .describe("An entity belongs here if it fits all parts of one rule"),
  parent: nameSchema.optional(),
  description: text.optional(),
  owner: text.optional(),
  support: z.enum(["supported", "end-user supported", "not authorized"]).optional(),
  sourceLocation: text.optional(),
  documentation: text.optional(),
  lastReviewed: z.iso.date().optional(),
});
export type ApplicationDefinition = z.infer<typeof applicationDefinitionSchema>;

export const applicationSchema = applicationDefinitionSchema.extend({
  name: z.string(),
  ref: z.string(),
  defined: z.boolean().describe("Someone has described it; otherwise it stands for a collection"),
  reviewOverdue: z.boolean(),
  counts: z.record(z.string(), z.int()).describe("Its entities, by kind"),
  missing: z.int(),
  lines: z.int(),
  lastCollected: z.string().optional(),
  dependsOn: z.array(z.object({ name: z.string(), how: z.string() })),
});
export type Application = z.infer<typeof applicationSchema>;

export const restoredSchema = z.object({
  restored: z.record(z.string(), z.int()).describe("Rows, by table"),
  kept: z.array(z.string()).describe("What was there under the same name, and was left alone"),
});
export type Restored = z.infer<typeof restoredSchema>;
