import {
  entitySheet,
  matchSheet,
  parseLength,
  search,
  searchText,
  WHOLE_LIST,
} from "@ironmap/analysis";
import { ENTITY_KINDS } from "@ironmap/model";
import { textMatchesSchema } from "@ironmap/model/reports";
import { entityPageSchema } from "@ironmap/model/schemas";
import type { Store } from "@ironmap/store";
import { z } from "zod";
import type { App } from "../app.ts";
import { describedAs, documentRoute } from "./describe.ts";
import { applicationQuery, documentQuery, download, listingQuery } from "./downloads.ts";
import { pageQuery } from "./queries.ts";

export function searchRoutes(app: App, store: Store): void {
  const route = describedAs("Browsing");

  const searchQuery = applicationQuery.extend({
    ...listingQuery.shape,
    q: z
      .string()
      .max(200)
      .default("")
      .describe("Part of a name, or a whole one with * and % as wildcards"),
    kind: z.enum(ENTITY_KINDS).optional(),
    length: z.string().optional().describe("N or MIN..MAX"),
    type: z.string().max(200).optional().describe("Part of a picture or type"),
  });
  app.get(
    "/api/search",
    route(
      "Entities by name, kind, application, size and type",
      { querystring: searchQuery.extend(pageQuery.shape) },
      entityPageSchema,
    ),
    ({ query: { q, length, ...rest } }) =>
      store.read((graph) => search(graph, { pattern: q, ...parseLength(length), ...rest })),
  );
  app.get(
    "/api/search/document",
    documentRoute(
      "Browsing",
      "Every match, as a document",
      searchQuery.extend(documentQuery.shape),
    ),
    async ({ query: { q, length, format, columns, ...rest } }, reply) => {
      const query = { pattern: q, ...parseLength(length), ...rest, ...WHOLE_LIST };
      const found = await store.read((graph) => search(graph, query));
      return download(reply, "search", [entitySheet(found, columns)], format);
    },
  );

  const textQuery = applicationQuery.extend({
    text: z.string().max(200).describe("As it is written, in any case"),
  });
  const textPage = textQuery.extend({
    from: z
      .string()
      .regex(/^\d+:\d+$/)
      .optional()
      .describe("The `next` of an earlier answer"),
    limit: pageQuery.shape.limit,
  });
  app.get(
    "/api/search/text",
    route("The lines of source that hold a text", { querystring: textPage }, textMatchesSchema),
    ({ query }) => store.read((graph) => searchText(graph, query)),
  );
  app.get(
    "/api/search/text/document",
    documentRoute("Browsing", "Every match, as a document", textQuery.extend(documentQuery.shape)),
    async ({ query }, reply) => {
      const whole = { ...query, limit: WHOLE_LIST.limit, mostCharacters: Infinity };
      const found = await store.read((graph) => searchText(graph, whole));
      return download(reply, "source-search", [matchSheet(found)], query.format);
    },
  );
}
