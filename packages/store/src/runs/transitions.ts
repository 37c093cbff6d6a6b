import { at, LastingFailure, NoSuchRecord, type Run, UsageError } from "@ironmap/model";
import type { ClientBase } from "pg";
import { storable } from "../write/copy.ts";
import type { Jobs } from "./jobs.ts";
import { queryRuns, RUN_COLUMNS } from "./rows.ts";

export interface EndedRun {
  run: Run;
  willRetry: boolean;
}

/** Returns the run that waits for the collection, which is a new one unless there was one. */
export async function enqueue(
  client: ClientBase,
  jobs: Jobs,
  collection: string,
  trigger: Run["trigger"],
  actor: string,
): Promise<number> {
  const {
    rows: [defined],
  } = await client.query<{ retries: number }>(
    "SELECT retries FROM collection WHERE name = $1 FOR NO KEY UPDATE",
    [collection],
  );
  if (!defined) throw new NoSuchRecord(`There is no collection named ${collection}.`);
  const {
    rows: [waiting],
  } = await client.query<{ id: number }>(
    "SELECT id FROM run WHERE collection = $1 AND status = 'queued' AND job IS NOT NULL AND NOT cancel_requested",
    [collection],
  );
  if (waiting) return waiting.id;
  const { rows } = await client.query<{ id: number }>(
    "INSERT INTO run (collection, status, trigger, started_by, job) VALUES ($1, 'queued', $2, $3, $4) RETURNING id",
    [collection, trigger, actor, await jobs.send(client, defined.retries)],
  );
  return at(rows, 0).id;
}

/** A run that succeeded has said so itself, in the transaction that changed the graph. */
export async function end(
  client: ClientBase,
  jobs: Jobs | undefined,
  id: number,
  error: Error | undefined,
): Promise<EndedRun> {
  await client.query(
    `UPDATE run SET status = CASE WHEN cancel_requested THEN 'cancelled' ELSE 'failed' END,
       error = CASE WHEN NOT cancel_requested THEN $2 END, finished_at = clock_timestamp(), progress = NULL
     WHERE id = $1 AND finished_at IS NULL`,
    [id, error && storable(error.message)],
  );
  const [found] = (await queryRuns(client, `SELECT ${RUN_COLUMNS}, job FROM run WHERE id = $1`, [
    id,
  ])) as (Run & { job?: string })[];
  if (!found) throw new UsageError("The collection was removed while it was being collected.");
  const { job, ...run } = found;
  if (!jobs || !job) return { run, willRetry: false };
  const mayRetry = run.status === "failed" && !(error instanceof LastingFailure);
  if (!mayRetry) await jobs.remove(client, job);
  const willRetry = mayRetry && (await jobs.fail(client, job));
  if (willRetry)
    await client.query(
      `INSERT INTO run (collection, status, trigger, started_by, attempt, job)
       SELECT collection, 'queued', 'retry', started_by, attempt + 1, job FROM run WHERE id = $1`,
      [id],
    );
  return { run, willRetry };
}
