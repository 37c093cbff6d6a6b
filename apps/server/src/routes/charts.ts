import { chartOf, drawingOf } from "@ironmap/analysis";
import { CHART_KINDS, CHART_LIMITS, DRAWING_FORMATS, fileStemOf } from "@ironmap/model";
import { chartSchema } from "@ironmap/model/charts";
import type { Store } from "@ironmap/store";
import { z } from "zod";
import type { App } from "../app.ts";
import { asAttachment } from "./attachment.ts";
import { describedAs } from "./describe.ts";
import { refQuery } from "./queries.ts";

const chartQuery = refQuery.extend({
  chart: z.enum(CHART_KINDS).optional().describe("By default, the first that suits the entity"),
  limit: z.coerce.number().int().min(1).max(CHART_LIMITS.most).default(CHART_LIMITS.usual),
});

export function chartRoutes(app: App, store: Store): void {
  const route = describedAs("Charts");
  app.get(
    "/api/chart",
    route("The structure around an entity", { querystring: chartQuery }, chartSchema),
    ({ query }) => store.read((graph) => chartOf(graph, query.ref, query)),
  );

  const schema = {
    summary: "The same chart as DOT or Mermaid text",
    tags: ["Charts"],
    querystring: chartQuery.extend({ format: z.enum(["dot", "mermaid"]) }),
  };
  app.get("/api/chart/document", { schema }, async ({ query }, reply) => {
    const drawing = drawingOf(await store.read((graph) => chartOf(graph, query.ref, query)));
    const format = DRAWING_FORMATS[query.format];
    asAttachment(reply, fileStemOf(drawing.title), format);
    return format.write(drawing);
  });
}
