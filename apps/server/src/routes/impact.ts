import { ImpactQuestions, type ImpactQuery, impactSheets, keepImpactWarm } from "@ironmap/analysis";
import { IMPACT_DIRECTIONS, impactSchema } from "@ironmap/model/schemas";
import type { Store } from "@ironmap/store";
import type { FastifyReply } from "fastify";
import { z } from "zod";
import type { App } from "../app.ts";
import { ERRORS, Refusal } from "../errors.ts";
import { download } from "./downloads.ts";
import { sendJson } from "./json-stream.ts";
import { several } from "./queries.ts";

const impactQuery = z.object({
  ref: several.describe("Where to start"),
  matching: z
    .string()
    .min(1)
    .optional()
    .describe("Also start from every column, item and field with such a name"),
  length: z.string().optional().describe("With matching: N or MIN..MAX"),
  direction: z.enum(IMPACT_DIRECTIONS).default("both"),
  depth: z.coerce.number().int().min(0).optional(),
  exclude: several.describe("Refs or names not to enter; * is a wildcard"),
  maxNodes: z.coerce.number().int().min(1).max(100_000).optional(),
  resize: z
    .string()
    .min(1)
    .max(100)
    .optional()
    .describe("A new size, picture or SQL type to plan for"),
});

function queryOf({ ref, matching, length, ...rest }: z.infer<typeof impactQuery>): ImpactQuery {
  return {
    ...rest,
    refs: ref,
    matching: matching === undefined ? undefined : { pattern: matching, length },
  };
}

const CLIENT_CLOSED_REQUEST = 499;

function whenAbandoned(reply: FastifyReply): AbortSignal {
  const abandoned = new AbortController();
  reply.raw.once("close", () => {
    if (!reply.raw.writableEnded)
      abandoned.abort(new Refusal(CLIENT_CLOSED_REQUEST, "The caller has gone."));
  });
  return abandoned.signal;
}

function keepWarmWhileListening(app: App, questions: ImpactQuestions): void {
  const closing = new AbortController();
  let warming: Promise<void> | undefined;
  app.addHook("onListen", (done) => {
    warming = keepImpactWarm(questions, closing.signal, (error) =>
      app.log.warn(error, "Impact analysis was not warmed up"),
    );
    done();
  });
  app.addHook("onClose", async () => {
    closing.abort();
    await warming;
  });
}

export function impactRoutes(app: App, store: Store): void {
  const questions = new ImpactQuestions((answer) => store.read(answer));
  keepWarmWhileListening(app, questions);
  const summary = "Every place that holds a value, or all that depends on an entity";
  app.get(
    "/api/impact",
    {
      schema: {
        summary,
        tags: ["Impact"],
        querystring: impactQuery,
        response: { 200: impactSchema, ...ERRORS },
      },
    },
    async ({ query }, reply) =>
      sendJson(reply, await questions.ask(queryOf(query), whenAbandoned(reply))),
  );

  const documentQuery = impactQuery.extend({ format: z.enum(["csv", "xlsx", "markdown"]) });
  const schema = {
    summary: "The same result, or its change plan, as a document",
    tags: ["Impact"],
    querystring: documentQuery,
  };
  app.get("/api/impact/document", { schema }, async ({ query }, reply) => {
    const impact = await questions.ask(queryOf(query), whenAbandoned(reply));
    const name = `${impact.plan ? "plan" : "impact"}-${impact.start.replace(/^.*?:/, "")}`;
    return download(reply, name, impactSheets(impact), query.format);
  });
}
