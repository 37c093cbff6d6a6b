import {
  describeRules,
  FINDING_FORMATS,
  findingWithKey,
  findingsOf,
  renderFindings,
  sheetOf,
} from "@ironmap/analysis";
import { FINDING_COLUMNS } from "@ironmap/model";
import { findingFilterSchema, findingPageSchema, ruleSchema } from "@ironmap/model/quality";
import type { Store } from "@ironmap/store";
import { z } from "zod";
import type { App } from "../app.ts";
import { asAttachment } from "./attachment.ts";
import { describedAs } from "./describe.ts";
import { documentQuery, download, listingQuery } from "./downloads.ts";
import { pageQuery, refQuery } from "./queries.ts";

export function findingRoutes(app: App, store: Store): void {
  const route = describedAs("Quality");
  const filter = findingFilterSchema.extend({
    ref: refQuery.shape.ref.optional(),
    ...listingQuery.shape,
  });

  app.get(
    "/api/rules",
    route(
      "Every rule, with its reason, remedy and defaults",
      {},
      z.object({ rules: z.array(ruleSchema) }),
    ),
    () => ({ rules: describeRules() }),
  );
  app.get(
    "/api/findings",
    route("The flaws found", { querystring: filter.extend(pageQuery.shape) }, findingPageSchema),
    ({ query }) => store.read((graph) => findingsOf(graph, query, query)),
  );

  const querystring = filter.extend({
    format: z.enum(["sarif", "csv", "xlsx"]),
    columns: documentQuery.shape.columns,
  });
  app.get(
    "/api/findings/document",
    { schema: { summary: "All of them, as a document", tags: ["Quality"], querystring } },
    async ({ query }, reply) => {
      const { columns, format } = query;
      const { findings } = await store.read((graph) => findingsOf(graph, query));
      if (columns && format !== "sarif")
        return download(
          reply,
          "findings",
          [sheetOf("Findings", findings, FINDING_COLUMNS, columns)],
          format,
        );
      asAttachment(reply, "findings", FINDING_FORMATS[format]);
      return renderFindings(findings, format);
    },
  );

  const params = z.object({ key: z.string().regex(/^[0-9a-f]{32}$/) });
  const ofSubject = z.object({
    subject: z.string().optional().describe("The finding's subject, which makes it quick to find"),
  });
  const body = z.object({
    reason: z
      .string()
      .trim()
      .min(1)
      .max(2000)
      .regex(/^[^\0]*$/),
  });
  app.put(
    "/api/admin/acceptances/:key",
    route("Accepts a finding, with a reason", { params, querystring: ofSubject, body }, params),
    async (request) => {
      const finding = await store.read((graph) =>
        findingWithKey(graph, request.params.key, request.query.subject),
      );
      await store.verdicts.accept(finding, request.body.reason, request.actor);
      return request.params;
    },
  );
  app.delete(
    "/api/admin/acceptances/:key",
    route("Opens an accepted finding again", { params, querystring: ofSubject }, params),
    async (request) => {
      const finding = await store.read((graph) =>
        findingWithKey(graph, request.params.key, request.query.subject),
      );
      await store.verdicts.reopen(finding, request.actor);
      return request.params;
    },
  );
}
