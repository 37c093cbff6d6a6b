import {
  compareWith,
  listComplexity,
  metricsOf,
  sheetOf,
  snapshotOf,
  trendOf,
} from "@ironmap/analysis";
import { COMPLEXITY_COLUMNS } from "@ironmap/model";
import { nameSchema } from "@ironmap/model/administration";
import {
  baselineSchema,
  comparisonSchema,
  measurementSchema,
  metricsSchema,
  programMeasuresSchema,
} from "@ironmap/model/quality";
import type { Store } from "@ironmap/store";
import { z } from "zod";
import type { App } from "../app.ts";
import { describedAs } from "./describe.ts";
import { documentQuery, download, listingQuery } from "./downloads.ts";
import { nameParameter, pageQuery, refQuery } from "./queries.ts";

const complexityQuery = listingQuery.extend({ application: nameSchema.optional() });

export function metricRoutes(app: App, store: Store): void {
  const route = describedAs("Quality");
  const named = { params: nameParameter };

  app.get(
    "/api/metrics",
    route(
      "The complexity of a program and of its procedures",
      { querystring: refQuery },
      metricsSchema,
    ),
    ({ query }) => store.read((graph) => metricsOf(graph, query.ref)),
  );
  app.get(
    "/api/complexity",
    route(
      "Programs, the most complex first",
      { querystring: complexityQuery.extend(pageQuery.shape) },
      z.object({ total: z.int(), programs: z.array(programMeasuresSchema) }),
    ),
    ({ query }) => store.read((graph) => listComplexity(graph, query, query)),
  );
  const querystring = complexityQuery.extend(documentQuery.shape);
  app.get(
    "/api/complexity/document",
    { schema: { summary: "All of them, as a document", tags: ["Quality"], querystring } },
    async ({ query }, reply) => {
      const { programs } = await store.read((graph) => listComplexity(graph, query));
      const sheet = sheetOf("Complexity", programs, COMPLEXITY_COLUMNS, query.columns);
      return download(reply, "complexity", [sheet], query.format);
    },
  );
  app.get(
    "/api/trend",
    route(
      "The figures of a program or a collection over time",
      { querystring: refQuery },
      z.object({ subject: z.string(), measurements: z.array(measurementSchema) }),
    ),
    ({ query }) => store.read((graph) => trendOf(graph, query.ref)),
  );

  app.get(
    "/api/baselines",
    route("The baselines, the latest first", {}, z.object({ baselines: z.array(baselineSchema) })),
    async () => ({
      baselines: await store.read((graph) => graph.quality.baselines()),
    }),
  );
  app.get(
    "/api/comparison",
    route(
      "What has changed since a baseline; by default the latest",
      { querystring: z.object({ baseline: nameSchema.optional() }) },
      comparisonSchema,
    ),
    ({ query }) => store.read((graph) => compareWith(graph, query.baseline)),
  );
  app.put(
    "/api/admin/baselines/:name",
    route("Names the present state as a baseline", named, nameParameter),
    async ({ params, actor }) => {
      await store.verdicts.saveBaseline(params.name, await store.read(snapshotOf), actor);
      return params;
    },
  );
  app.delete(
    "/api/admin/baselines/:name",
    route("Removes a baseline", named, nameParameter),
    async ({ params, actor }) => {
      await store.verdicts.removeBaseline(params.name, actor);
      return params;
    },
  );
}
