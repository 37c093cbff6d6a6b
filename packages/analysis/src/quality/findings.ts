import {
  type DescribedRule,
  distinctBy,
  type Finding,
  type FindingFilter,
  type FindingPage,
  type GraphReader,
  NoSuchRecord,
  type Page,
  type Ref,
  UnresolvedRef,
  UsageError,
} from "@ironmap/model";
import { RULES } from "@ironmap/rules";
import { resolveRef } from "../resolve.ts";
import { asProgram } from "./metrics.ts";

export type FindingQuery = Omit<FindingFilter, "subjects" | "keyStart"> & { ref?: string };

export function describeRules(): DescribedRule[] {
  return RULES.map(({ id, severity, reason, remedy, off, options }) => ({
    id,
    severity,
    reason,
    remedy,
    off,
    options,
  }));
}

/** The findings of a table are also its columns', and those of a job its steps'. */
export async function subjectsWithin(graph: GraphReader, ref: Ref): Promise<Ref[]> {
  const found = [ref];
  for (let outer = found; outer.length > 0; found.push(...outer)) {
    const holders = outer.filter((it) => /^(table|view|job|step):/.test(it));
    outer = (await graph.relations(holders, "out", ["contains"]))
      .map((it) => it.to)
      .filter((it) => /^(column|step):/.test(it));
  }
  return found;
}

export async function findingsOf(
  graph: GraphReader,
  { ref, ...filter }: FindingQuery,
  page?: Page,
): Promise<FindingPage> {
  if (filter.rule !== undefined && !RULES.some((it) => it.id === filter.rule))
    throw new UsageError(`There is no rule ${filter.rule}; "ironmap rules" lists them.`);
  if (filter.application !== undefined)
    await resolveRef(graph, `application:${filter.application}`);
  if (ref === undefined) return graph.quality.findings(filter, page);
  const { entity } = await resolveRef(graph, asProgram(ref)).catch((error: unknown) => {
    if (error instanceof UnresolvedRef && error.reason === "unknown") return resolveRef(graph, ref);
    throw error;
  });
  return graph.quality.findings(
    { ...filter, subjects: await subjectsWithin(graph, entity.ref) },
    page,
  );
}

/** The start of a key is enough, where one finding fits it. Naming its subject makes the search quick. */
export async function findingWithKey(
  graph: GraphReader,
  key: string,
  subject?: Ref,
): Promise<Finding> {
  const { findings } = await graph.quality.findings(
    {
      status: "all",
      keyStart: key.toLowerCase(),
      subjects: subject ? [subject] : undefined,
    },
    { offset: 0, limit: 100 },
  );
  const [found, other] = distinctBy(findings, (it) => it.key);
  if (!found) throw new NoSuchRecord(`No finding has the key ${key}.`);
  if (other)
    throw new UsageError(`Several findings have a key that starts with "${key}"; give more of it.`);
  return found;
}
