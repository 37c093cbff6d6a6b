import { Readable } from "node:stream";
import { finished } from "node:stream/promises";
import { EXPORT_FORMATS, type ExportFormat, exportText } from "@ironmap/analysis/exports";
import { messageOf } from "@ironmap/model";
import type { Store } from "@ironmap/store";
import { z } from "zod";
import type { App } from "../app.ts";
import { Refusal } from "../errors.ts";
import { asAttachment } from "./attachment.ts";

/** An export holds a connection and a snapshot for as long as its reader takes. */
const MOST_AT_ONCE = 3;
const MOST_SILENCE_MS = 300_000;

const schema = {
  summary: "The whole graph, streamed, for another tool",
  tags: ["Export"],
  querystring: z.object({
    format: z.enum(Object.keys(EXPORT_FORMATS) as ExportFormat[]).default("jsonl"),
    namespace: z
      .string()
      .min(1)
      .max(200)
      .optional()
      .describe("For openlineage, that of the jobs and datasets"),
  }),
};

export function exportRoutes(app: App, store: Store): void {
  let underWay = 0;
  app.get("/api/export", { schema, exposeHeadRoute: false }, async ({ query }, reply) => {
    if (underWay >= MOST_AT_ONCE) {
      reply.header("retry-after", 60);
      throw new Refusal(429, `The limit of ${MOST_AT_ONCE} exports at a time is reached.`);
    }
    underWay++;
    try {
      await store.read(async (graph) => {
        const body = Readable.from(exportText(graph, query), { objectMode: false });
        reply.raw.setTimeout(MOST_SILENCE_MS);
        asAttachment(reply, `ironmap-${query.format}`, EXPORT_FORMATS[query.format]).send(body);
        // Fastify breaks the connection of a stream that fails, so the reader can tell.
        await finished(body).catch((error: unknown) =>
          reply.log.warn(`An export ended early: ${messageOf(error)}`),
        );
      });
    } finally {
      underWay--;
    }
    return reply;
  });
}
