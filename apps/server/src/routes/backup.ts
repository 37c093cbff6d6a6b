import { restoredSchema } from "@ironmap/model/administration";
import type { Store } from "@ironmap/store";
import type { App } from "../app.ts";
import { MEGABYTE } from "../errors.ts";
import { asAttachment } from "./attachment.ts";
import { describedAs } from "./describe.ts";
import { fileOf } from "./queries.ts";

const MOST_BACKUP_BYTES = 1024 * MEGABYTE;

export function backupRoutes(app: App, { backups }: Store): void {
  const schema = { summary: "All that cannot be collected again, as one file", tags: ["Backup"] };
  app.get("/api/admin/backup", { schema }, async (_request, reply) => {
    const backup = await backups.make();
    asAttachment(reply, "ironmap", { extension: "backup", mediaType: "application/octet-stream" });
    return backup;
  });
  app.post(
    "/api/admin/restore",
    {
      ...describedAs("Backup")(
        "Adds what a backup has and the repository lacks",
        {},
        restoredSchema,
      ),
      bodyLimit: MOST_BACKUP_BYTES,
    },
    (request) => backups.restore(fileOf(request), request.actor),
  );
}
