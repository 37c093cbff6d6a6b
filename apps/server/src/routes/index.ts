import type { Site } from "@ironmap/operations";
import type { App } from "../app.ts";
import { applicationRoutes } from "./applications.ts";
import { backupRoutes } from "./backup.ts";
import { browseRoutes } from "./browse.ts";
import { chartRoutes } from "./charts.ts";
import { collectionRoutes } from "./collections.ts";
import { exportRoutes } from "./export.ts";
import { findingRoutes } from "./findings.ts";
import { impactRoutes } from "./impact.ts";
import { metricRoutes } from "./metrics.ts";
import { FILE_TYPES } from "./queries.ts";
import { reportRoutes } from "./reports.ts";
import { searchRoutes } from "./search.ts";
import { sourceRoutes } from "./source.ts";

export function addRoutes(app: App, { store, installation }: Site): void {
  app.addContentTypeParser(FILE_TYPES, { parseAs: "buffer" }, (_request, body, done) =>
    done(null, body),
  );
  for (const add of [
    searchRoutes,
    browseRoutes,
    reportRoutes,
    sourceRoutes,
    chartRoutes,
    impactRoutes,
    findingRoutes,
    metricRoutes,
    applicationRoutes,
    exportRoutes,
    backupRoutes,
  ])
    add(app, store);
  collectionRoutes(app, { store, installation });
}
