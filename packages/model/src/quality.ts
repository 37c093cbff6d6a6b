import { z } from "zod";
import type { SortAndFilter } from "./listing.ts";
import { SEVERITIES } from "./kinds.ts";

/** The shapes of metrics, of findings with their verdicts, and of their history. */

const place = { file: z.string(), line: z.int() };

const measuresSchema = z.object({
  mccabe: z.int(),
  mccabeCompuware: z.int(),
  gotos: z.int(),
  violations: z.int().describe("GO TOs that leave a performed range"),
  nesting: z.int(),
  statements: z.int(),
  lines: z.int().describe("Those with code on them"),
  halstead: z.object({
    vocabulary: z.int(),
    length: z.int(),
    volume: z.number(),
    difficulty: z.number(),
    effort: z.number(),
  }),
});
export type Measures = z.infer<typeof measuresSchema>;

const procedureMetricsSchema = measuresSchema.extend({
  name: z.string(),
  thru: z.string().optional(),
  entry: z.boolean().describe("The program starts here; it is no performed range"),
  returns: z.enum(["yes", "no", "maybe"]),
  ...place,
});
export type ProcedureMetrics = z.infer<typeof procedureMetricsSchema>;

const chartedParagraphSchema = z.object({
  name: z.string(),
  mccabe: z.int(),
  dead: z.boolean(),
  leadsTo: z.array(
    z.object({
      paragraph: z.int().describe("Its index"),
      by: z.enum(["perform", "go-to", "fall-through", "handler"]),
    }),
  ),
  ...place,
});
export type ChartedParagraph = z.infer<typeof chartedParagraphSchema>;

const totalsSchema = measuresSchema.extend({
  worstMccabe: z.int().describe("That of its most complex procedure"),
});

export const metricsSchema = z.object({
  program: z.string(),
  totals: totalsSchema,
  procedures: z.array(procedureMetricsSchema),
  paragraphs: z.array(chartedParagraphSchema).describe("In call order"),
});
export type Metrics = z.infer<typeof metricsSchema>;

type ById<T> = Omit<T, "file"> & { file: number };

/** As it is stored, with members by their ids. */
export interface StoredMetrics {
  totals: Metrics["totals"];
  procedures: ById<ProcedureMetrics>[];
  paragraphs: ById<ChartedParagraph>[];
}

export const findingSchema = z.object({
  key: z.string().describe("Stays the same when lines move"),
  rule: z.string(),
  severity: z.enum(SEVERITIES),
  subject: z.string(),
  paragraph: z.string().optional(),
  ...place,
  collection: z.string(),
  message: z.string(),
  accepted: z.object({ reason: z.string(), by: z.string() }).optional(),
});
export type Finding = z.infer<typeof findingSchema>;

export const findingFilterSchema = z.object({
  rule: z.string().optional(),
  severity: z.enum(SEVERITIES).optional(),
  application: z.string().optional(),
  status: z.enum(["open", "accepted", "all"]).default("open"),
});
export type FindingFilter = z.infer<typeof findingFilterSchema> &
  SortAndFilter & { subjects?: string[]; keyStart?: string };

export const ruleSchema = z.object({
  id: z.string(),
  severity: z.enum(SEVERITIES),
  reason: z.string(),
  remedy: z.string(),
  off: z.boolean().optional(),
  options: z.record(z.string(), z.unknown()).optional(),
});
export type DescribedRule = z.infer<typeof ruleSchema>;

export const measurementSchema = z.object({
  at: z.string(),
  mccabe: z.int(),
  mccabeCompuware: z.int(),
  statements: z.int(),
  gotos: z.int(),
  findings: z.int().describe("Errors and warnings, accepted or not"),
});
export type Measurement = z.infer<typeof measurementSchema>;

export const programMeasuresSchema = totalsSchema.extend({ program: z.string() });
export type ProgramMeasures = z.infer<typeof programMeasuresSchema>;

export const baselineSchema = z.object({ name: z.string(), at: z.string(), by: z.string() });
export type Baseline = z.infer<typeof baselineSchema>;

const complexitySchema = totalsSchema.pick({ mccabe: true, worstMccabe: true });

/** What a baseline keeps: each program's complexity, and the keys of the findings. */
export interface BaselineContent {
  programs: Record<string, z.infer<typeof complexitySchema>>;
  findings: string[];
}

export const comparisonSchema = z.object({
  baseline: baselineSchema,
  programs: z
    .array(
      z.object({
        program: z.string(),
        before: complexitySchema.optional(),
        now: complexitySchema.optional(),
      }),
    )
    .describe("Those whose complexity has changed, the largest rise first"),
  newFindings: z.array(findingSchema),
  resolvedFindings: z.int(),
});
export type Comparison = z.infer<typeof comparisonSchema>;

export const findingPageSchema = z.object({
  total: z.int(),
  findings: z.array(findingSchema),
  byRule: z.record(z.string(), z.int()).describe("The counts, whatever rule was asked for"),
});
export type FindingPage = z.infer<typeof findingPageSchema>;

/** What is known of quality, in the same view as the graph. */
export interface QualityReader {
  /** With no page, all of them. Errors come first. */
  findings(filter: FindingFilter, page?: { offset: number; limit: number }): Promise<FindingPage>;
  /** Packed `StoredMetrics`. */
  metrics(program: string): Promise<Uint8Array | undefined>;
  /** The most complex first. */
  programMeasures(application?: string): Promise<ProgramMeasures[]>;
  measurements(subject: string): Promise<Measurement[]>;
  /** The latest first. */
  baselines(): Promise<Baseline[]>;
  baselineContent(name: string): Promise<BaselineContent | undefined>;
}
