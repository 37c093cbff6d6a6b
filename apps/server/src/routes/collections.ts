import {
  collectionDefinitionSchema,
  definedCollectionSchema,
  nameSchema,
  runSchema,
  scheduleSchema,
} from "@ironmap/model/administration";
import { originSchema } from "@ironmap/model/sources";
import {
  addUpload,
  defineCollection,
  listCollections,
  removeCollection,
  type Site,
  testSource,
  upcoming,
  ZIP_LIMITS,
} from "@ironmap/operations";
import { z } from "zod";
import type { App } from "../app.ts";
import { describedAs } from "./describe.ts";
import { fileOf, idParameter, nameParameter, pageQuery } from "./queries.ts";

export function collectionRoutes(app: App, site: Site): void {
  const { runs } = site.store;
  const route = describedAs("Collections");
  const named = { params: nameParameter };
  const numbered = { params: idParameter };

  app.get(
    "/api/admin/collections",
    route(
      "Every collection's definition, with its next and latest runs",
      {},
      z.object({ collections: z.array(definedCollectionSchema) }),
    ),
    async () => ({
      collections: await listCollections(site),
    }),
  );
  app.put(
    "/api/admin/collections/:name",
    route(
      "Defines a collection, or replaces its definition",
      { ...named, body: collectionDefinitionSchema },
      nameParameter,
    ),
    async ({ params, body, actor }) => {
      await defineCollection(site, params.name, body, { actor, remote: true });
      return params;
    },
  );
  app.delete(
    "/api/admin/collections/:name",
    route("Removes a collection and all that it collected", named, nameParameter),
    async ({ params, actor }) => {
      await removeCollection(site, params.name, actor);
      return params;
    },
  );
  app.post(
    "/api/admin/source-test",
    route(
      "Tests the connection to a source",
      { body: z.object({ source: originSchema, name: nameSchema.optional() }) },
      z.object({ message: z.string() }),
    ),
    async ({ body, actor }) => ({
      message: await testSource(site, body.source, { actor, remote: true }, body.name),
    }),
  );
  app.get(
    "/api/admin/next-runs",
    route(
      "The next times of a schedule",
      { querystring: scheduleSchema },
      z.object({ nextRuns: z.array(z.string()) }),
    ),
    ({ query }) => ({
      nextRuns: upcoming(query),
    }),
  );
  app.post(
    "/api/admin/uploads",
    {
      ...route(
        "Stores a zip, sent as application/zip, for use as a source",
        {},
        z.object({ upload: z.string(), files: z.int() }),
      ),
      bodyLimit: ZIP_LIMITS.uploadBytes,
    },
    (request) => addUpload(site, fileOf(request), request.actor),
  );

  app.post(
    "/api/admin/collections/:name/runs",
    route("Queues a run", named, runSchema),
    ({ params, actor }) => runs.request(params.name, actor),
  );
  app.get(
    "/api/admin/runs",
    route(
      "Runs, the latest first",
      { querystring: pageQuery.extend({ collection: nameSchema.optional() }) },
      z.object({ total: z.int(), runs: z.array(runSchema) }),
    ),
    ({ query }) => runs.list(query.collection, query),
  );
  app.get(
    "/api/admin/runs/:id",
    route("A run, with its progress or what it changed", numbered, runSchema),
    ({ params }) => runs.find(params.id),
  );
  app.post(
    "/api/admin/runs/:id/cancel",
    route("Cancels a run", numbered, runSchema),
    ({ params, actor }) => runs.cancel(params.id, actor),
  );
}
