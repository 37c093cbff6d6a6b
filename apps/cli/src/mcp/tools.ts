import { findingsOf, impactOf, parseLength, search } from "@ironmap/analysis";
import { ENTITY_KINDS, type GraphReader, type Impact, UsageError } from "@ironmap/model";
import { findingFilterSchema } from "@ironmap/model/quality";
import { IMPACT_DIRECTIONS } from "@ironmap/model/schemas";
import { z } from "zod";
import { showWithRelated, sourceAround } from "../lookups.ts";
import { type Answer, Part } from "./replies.ts";

export interface Tool<Input extends z.ZodObject = z.ZodObject> {
  description: string;
  input: Input;
  answer(graph: GraphReader, input: z.output<Input>): Promise<Answer>;
}

const tool = <Input extends z.ZodObject>(definition: Tool<Input>): Tool => definition;

const text = z.string().min(1).max(200);
const ref = z
  .string()
  .min(1)
  .max(1000)
  .describe(
    "kind:QUALIFIED.NAME, such as column:PAY.CUSTOMER.ZIP. Kind and qualifiers may be left out where one entity fits",
  );
const page = {
  offset: z.int().min(0).max(1e9).default(0),
  limit: z.int().min(1).max(500).default(50),
};

const searchTool = tool({
  description:
    "Finds programs, copybooks, data items, columns, jobs, data sets and other entities by name. Gives the refs that the other tools take.",
  input: z.object({
    pattern: text.describe("Part of a name, or a whole one with * as a wildcard"),
    kind: z.enum(ENTITY_KINDS).optional(),
    length: text.optional().describe("The size in bytes: N or MIN..MAX"),
    application: text.optional(),
    ...page,
  }),
  async answer(graph, { length, ...query }) {
    const { total, entities: rows } = await search(graph, { ...query, ...parseLength(length) });
    const entities = new Part("entities", rows, total - query.offset);
    const advice = (): string => `Go on with offset ${query.offset + entities.rows.length}.`;
    return { value: { total, entities }, advice };
  },
});

const showTool = tool({
  description:
    "Describes one entity: its type, size and place, what it calls, includes and accesses, and what uses it.",
  input: z.object({
    ref,
    limit: z.int().min(1).max(500).default(20).describe("The most to list of each related kind"),
  }),
  async answer(graph, input) {
    const { groups, diagnostics, findings, ...entity } = await showWithRelated(
      graph,
      input.ref,
      input.limit,
    );
    const related = groups.map(({ label, count, entities }) => ({
      label,
      count,
      refs: new Part(
        `under "${label}"`,
        entities.map((it) => it.ref),
        count,
      ),
    }));
    const value = {
      ...entity,
      groups: related,
      diagnostics: new Part("diagnostics", diagnostics),
      findings: new Part("findings", findings),
    };
    return { value, advice: () => "Raise limit, or use search, impact or findings." };
  },
});

const sourceTool = tool({
  description: "Reads numbered lines of the member that an entity stands in, as it was collected.",
  input: z.object({
    ref,
    from: z.int().min(1).default(1).describe("The first line"),
    lines: z.int().min(1).max(2000).default(300),
    expanded: z
      .boolean()
      .default(false)
      .describe("For a job, apply its PROCs, symbols and overrides"),
  }),
  async answer(graph, { from, ...input }) {
    const { text: whole, ...member } = await sourceAround(graph, input.ref, input.expanded);
    const all = whole.replace(/\n$/, "").split("\n");
    if (from > all.length) throw new UsageError(`${member.file} has ${all.length} lines.`);
    const numbered = all
      .slice(from - 1, from - 1 + input.lines)
      .map((line, index) => `${from + index}: ${line.trimEnd()}`);
    const lines = new Part("lines", numbered, all.length - from + 1);
    const advice = (): string => `Go on with from ${from + lines.rows.length}.`;
    return { value: { ...member, totalLines: all.length, lines }, advice };
  },
});

/** Each node holds the edge that reached it, so that the list can be cut anywhere. */
function provenNodes({ nodes, edges }: Impact): object[] {
  return nodes.map(({ ref, role, depth, type, missing, path }) => {
    const edge = edges[path.at(-1) ?? -1];
    const { from, to, how, file, line, statement } = edge ?? {};
    return {
      ref,
      role,
      depth,
      type,
      missing,
      proof: edge && { from, to, how, file, line, statement },
    };
  });
}

const impactTool = tool({
  description:
    "Answers: if this changes, what else must change, and why? Follows a value to every place that holds it, or lists what depends on an entity, nearest first. `gaps` tells where the answer may be incomplete.",
  input: z.object({
    ref,
    direction: z.enum(IMPACT_DIRECTIONS).default("both"),
    depth: z.int().min(0).optional().describe("The most moves to follow"),
    exclude: z
      .array(text)
      .max(100)
      .optional()
      .describe("Refs or names not to enter; * is a wildcard"),
    resize: text.optional().describe("A new size, picture or SQL type to plan the change to"),
    only: z.enum(["nodes", "gaps", "changes", "uses"]).optional().describe("Give this list alone"),
    offset: page.offset.describe("How many nodes, or rows of that list, to pass over"),
  }),
  async answer(graph, { ref: start, only, offset, ...query }) {
    const impact = await impactOf(graph, { ...query, refs: [start] });
    const { truncated, limit, gaps, uses, plan } = impact;
    const paged = only ?? "nodes";
    const lists = { gaps, changes: plan?.changes ?? [], nodes: provenNodes(impact), uses };
    const part = new Part<object>(paged, lists[paged].slice(offset));
    const others = Object.entries(only ? {} : lists).map(
      ([name, rows]) => [name, new Part<object>(name, rows)] as const,
    );
    const value = {
      start: impact.start,
      truncated,
      limit,
      ...Object.fromEntries(others),
      [paged]: part,
    };
    const advice = (): string =>
      `Narrow it with direction, depth or exclude, or name one list in only. The ${paged} go on with offset ${offset + part.rows.length}.`;
    return { value, advice };
  },
});

const findingsTool = tool({
  description: "Lists the flaws that the rules found, in all or in one program, job or table.",
  input: findingFilterSchema.extend({ ref: ref.optional(), ...page }),
  async answer(graph, { offset, limit, ...query }) {
    const { total, findings: rows } = await findingsOf(graph, query, { offset, limit });
    const findings = new Part("findings", rows, total - offset);
    const advice = (): string => `Go on with offset ${offset + findings.rows.length}.`;
    return { value: { total, findings }, advice };
  },
});

export const TOOLS: Record<string, Tool> = {
  search: searchTool,
  show: showTool,
  source: sourceTool,
  impact: impactTool,
  findings: findingsTool,
};
