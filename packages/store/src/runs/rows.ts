import type { Run } from "@ironmap/model";
import type { ClientBase } from "pg";
import { isoTime, withoutNulls } from "../read/rows.ts";

const TIMES = ["queued", "started", "finished"].map(
  (name) => `${isoTime(`${name}_at`)} AS "${name}At"`,
);

/** All of a run but its lists of members. */
export const RUN_COLUMNS = `
  id, collection, status, trigger, started_by AS "startedBy", attempt, worker, ${TIMES.join(", ")},
  cancel_requested AS "cancelRequested", progress, error, summary`;

/** The classes of advisory locks: one that a run holds while it lives, one for each collection. */
export const LOCKS = { run: 72_041, collection: 72_042 };

export async function queryRuns(
  client: ClientBase,
  sql: string,
  values: unknown[] = [],
): Promise<Run[]> {
  return (await client.query<Run>(sql, values)).rows.map(withoutNulls);
}
