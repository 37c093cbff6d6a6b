import { entitySheet, listRelated, show, WHOLE_LIST } from "@ironmap/analysis";
import * as schemas from "@ironmap/model/schemas";
import type { Store } from "@ironmap/store";
import { z } from "zod";
import type { App } from "../app.ts";
import { describedAs, documentRoute } from "./describe.ts";
import { documentQuery, download, listingQuery } from "./downloads.ts";
import { pageQuery, refQuery } from "./queries.ts";

export function browseRoutes(app: App, store: Store): void {
  const route = describedAs("Browsing");

  app.get(
    "/api/collections",
    route(
      "Every collection, with its last run",
      {},
      z.object({ collections: z.array(schemas.collectionSchema) }),
    ),
    async () => ({
      collections: await store.collections.summaries(),
    }),
  );

  app.get(
    "/api/entity",
    route(
      "An entity, and how many of each kind it is related to",
      { querystring: refQuery },
      schemas.entityDetailSchema,
    ),
    ({ query }) => store.read((graph) => show(graph, query.ref)),
  );

  const relatedQuery = refQuery.extend(schemas.groupKeySchema.shape).extend(listingQuery.shape);
  app.get(
    "/api/related",
    route(
      "The entities of one of those groups",
      { querystring: relatedQuery.extend(pageQuery.shape) },
      schemas.entityPageSchema,
    ),
    ({ query }) => store.read((graph) => listRelated(graph, query.ref, query, query)),
  );
  app.get(
    "/api/related/document",
    documentRoute(
      "Browsing",
      "All of those, as a document",
      relatedQuery.extend(documentQuery.shape),
    ),
    async ({ query }, reply) => {
      const whole = { ...query, ...WHOLE_LIST };
      const found = await store.read((graph) => listRelated(graph, query.ref, query, whole));
      const name = `${query.ref.replace(/^.*?:/, "")}-${query.relation}-${query.kind}`;
      return download(reply, name, [entitySheet(found, query.columns)], query.format);
    },
  );

  const diagnosticsPage = z.object({
    total: z.int(),
    diagnostics: z.array(schemas.diagnosticSchema),
  });
  app.get(
    "/api/diagnostics",
    route(
      "What could not be understood or found",
      { querystring: pageQuery.extend({ collection: z.string().optional() }) },
      diagnosticsPage,
    ),
    ({ query }) =>
      store.read((graph) =>
        graph.diagnostics({ collection: query.collection?.toUpperCase() }, query),
      ),
  );
}
