import { crudMatrix, reportOf, reportSheets, WHOLE_LIST } from "@ironmap/analysis";
import { REPORT_NAMES } from "@ironmap/model";
import { crudMatrixSchema, reportSchema } from "@ironmap/model/reports";
import type { Store } from "@ironmap/store";
import { z } from "zod";
import type { App } from "../app.ts";
import { describedAs } from "./describe.ts";
import { applicationQuery, documentQuery, download, listingQuery } from "./downloads.ts";
import { pageQuery } from "./queries.ts";

const MOST_SHEET_BYTES = 16_000_000;
const MOST_SHEET_COLUMNS = 100;

const cell = z.union([z.string(), z.number(), z.null()]).transform((it) => it ?? undefined);
const sheetBody = z.object({
  format: documentQuery.shape.format,
  title: z
    .string()
    .regex(/^\w[\w ]{0,30}$/, "A sheet's title is up to 31 letters, digits and spaces"),
  header: z.array(z.string()).min(1).max(MOST_SHEET_COLUMNS),
  rows: z.array(z.array(cell).max(MOST_SHEET_COLUMNS)).max(WHOLE_LIST.limit),
});

export function reportRoutes(app: App, store: Store): void {
  const route = describedAs("Reports");
  const reportQuery = applicationQuery.extend({
    report: z.enum(REPORT_NAMES),
    ...listingQuery.shape,
  });

  app.get(
    "/api/report",
    route(
      "One page of a report",
      { querystring: reportQuery.extend(pageQuery.shape) },
      reportSchema,
    ),
    ({ query }) => store.read((graph) => reportOf(graph, query)),
  );

  const schema = {
    summary: "A whole report, as a document",
    tags: ["Reports"],
    querystring: reportQuery.extend(documentQuery.shape),
  };
  app.get("/api/report/document", { schema }, async ({ query }, reply) => {
    const report = await store.read((graph) => reportOf(graph, { ...query, ...WHOLE_LIST }));
    const name = [query.report, query.application].filter(Boolean).join("-");
    return download(reply, name, reportSheets(report, query.columns), query.format);
  });

  app.post(
    "/api/document",
    {
      schema: {
        summary: "Any rows, as a document. Nothing is stored",
        tags: ["Reports"],
        body: sheetBody,
      },
      config: { access: "guest" },
      bodyLimit: MOST_SHEET_BYTES,
    },
    ({ body: { format, ...sheet } }, reply) => download(reply, sheet.title, [sheet], format),
  );

  const { offset } = pageQuery.shape;
  const matrixQuery = applicationQuery.extend({
    filter: listingQuery.shape.filter,
    down: offset.describe("How many resources to pass over"),
    across: offset.describe("How many programs to pass over"),
  });
  app.get(
    "/api/report/matrix",
    route("A window on the CRUD matrix", { querystring: matrixQuery }, crudMatrixSchema),
    ({ query }) => store.read((graph) => crudMatrix(graph, query)),
  );
}
