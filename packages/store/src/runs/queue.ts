import { NoSuchRecord, type Page, type Run, type Schedule, UsageError } from "@ironmap/model";
import type { ClientBase } from "pg";
import { auditIn } from "../audit-entry.ts";
import { type Connections, NOTICE_DEAD_PEER } from "../connection.ts";
import { HeldRun } from "./held-run.ts";
import { Jobs } from "./jobs.ts";
import { LOCKS, queryRuns, RUN_COLUMNS } from "./rows.ts";
import { end, type EndedRun, enqueue } from "./transitions.ts";

const ABANDONED = new Error("The process that ran it stopped. Nothing was changed.");

/** Returns why the run failed, or nothing if it succeeded. */
type Performer = (run: HeldRun) => Promise<Error | undefined>;

/** Runs, from the queue to their record. Any number of processes may share it. */
export class RunQueue {
  private readonly connections: Connections;
  private opening?: Promise<Jobs>;

  constructor(connections: Connections) {
    this.connections = connections;
  }

  private jobs(): Promise<Jobs> {
    return (this.opening ??= Jobs.open(this.connections).catch((error: unknown) => {
      this.opening = undefined;
      throw error;
    }));
  }

  private transaction<T>(action: (client: ClientBase) => Promise<T>): Promise<T> {
    return this.connections.transaction("BEGIN", action);
  }

  async find(id: number): Promise<Run> {
    const [run] = await this.connections.use((client) =>
      queryRuns(client, `SELECT ${RUN_COLUMNS}, changes FROM run WHERE id = $1`, [id]),
    );
    if (!run) throw new NoSuchRecord(`There is no run ${id}.`);
    return run;
  }

  list(
    collection: string | undefined,
    { offset, limit }: Page,
  ): Promise<{ total: number; runs: Run[] }> {
    const matching = "FROM run WHERE $1::text IS NULL OR collection = $1";
    return this.connections.use(async (client) => ({
      total: Number(
        (await client.query<{ count: string }>(`SELECT count(*) ${matching}`, [collection])).rows[0]
          ?.count,
      ),
      runs: await queryRuns(
        client,
        `SELECT ${RUN_COLUMNS} ${matching} ORDER BY id DESC LIMIT $2 OFFSET $3`,
        [collection, limit, offset],
      ),
    }));
  }

  /** The one under way for each collection, or else its last. */
  latest(): Promise<Run[]> {
    return this.connections.use((client) =>
      queryRuns(
        client,
        `SELECT DISTINCT ON (collection) ${RUN_COLUMNS} FROM run ORDER BY collection, status = 'running' DESC, id DESC`,
      ),
    );
  }

  /** Queues a run for a worker, unless one already waits. */
  async request(collection: string, actor: string): Promise<Run> {
    const jobs = await this.jobs();
    const id = await this.transaction(async (client) => {
      // Someone who asks now should not wait for the delay of a retry.
      const { rows } = await client.query<{ job: string }>(
        "DELETE FROM run WHERE collection = $1 AND status = 'queued' AND trigger = 'retry' AND worker IS NULL RETURNING job",
        [collection],
      );
      for (const { job } of rows) await jobs.remove(client, job);
      const run = await enqueue(client, jobs, collection, "request", actor);
      await auditIn(client, actor)("run.start", collection, undefined, { run });
      return run;
    });
    return this.find(id);
  }

  /** Queues one run for each schedule whose time has come, however many of its times have passed. */
  async queueDue(nextAfter: (schedule: Schedule, now: Date) => Date | undefined): Promise<void> {
    const jobs = await this.jobs();
    await this.transaction(async (client) => {
      const { rows } = await client.query<{ name: string; schedule: Schedule; now: Date }>(
        "SELECT name, schedule, now() FROM collection WHERE due_at <= now() FOR NO KEY UPDATE SKIP LOCKED",
      );
      for (const { name, schedule, now } of rows) {
        await client.query("UPDATE collection SET due_at = $2 WHERE name = $1", [
          name,
          nextAfter(schedule, now),
        ]);
        await enqueue(client, jobs, name, "schedule", "schedule");
      }
    });
  }

  async cancel(id: number, actor: string): Promise<Run> {
    const jobs = await this.jobs();
    const { collection, status } = await this.find(id);
    await this.transaction(async (client) => {
      const { rows } = await client.query<{ worker: string | null }>(
        "UPDATE run SET cancel_requested = true WHERE id = $1 AND finished_at IS NULL RETURNING worker",
        [id],
      );
      if (rows.length === 0) throw new UsageError(`Run ${id} has already ended.`);
      if (rows[0]?.worker === null) await end(client, jobs, id, undefined);
      await auditIn(client, actor)(
        "run.cancel",
        collection,
        { run: id, status },
        { run: id, status: "cancelled" },
      );
    });
    return this.find(id);
  }

  /** Ends the runs whose process is gone. */
  async reap(): Promise<EndedRun[]> {
    const dead = "FROM run WHERE status IN ('queued', 'running') AND worker IS NOT NULL";
    const { rows: open } = await this.connections.use((client) =>
      client.query<{ id: number; job: string | null }>(`SELECT id, job ${dead}`),
    );
    const ended: EndedRun[] = [];
    for (const { id, job } of open) {
      const jobs = job === null ? undefined : await this.jobs();
      await this.transaction(async (client) => {
        const { rowCount } = await client.query(
          `SELECT ${dead} AND id = $2 AND pg_try_advisory_xact_lock($1, $2) FOR UPDATE`,
          [LOCKS.run, id],
        );
        if (rowCount) ended.push(await end(client, jobs, id, ABANDONED));
      });
    }
    return ended;
  }

  /** Takes the next run from the queue, if there is one, and records how it ends. */
  async performNext(worker: string, perform: Performer): Promise<EndedRun | undefined> {
    const jobs = await this.jobs();
    return this.holding(jobs, perform, async (client) => {
      for (let job; (job = await jobs.fetch(client)); await jobs.remove(client, job)) {
        const [run] = await queryRuns(
          client,
          `UPDATE run SET worker = $2 WHERE job = $1 AND status = 'queued' RETURNING ${RUN_COLUMNS}`,
          [job, worker],
        );
        if (run) return run;
      }
      return undefined;
    });
  }

  /** Records a run that does not go through the queue. */
  async performNow(
    collection: string,
    actor: string,
    worker: string,
    perform: Performer,
  ): Promise<EndedRun | undefined> {
    return this.holding(undefined, perform, async (client) => {
      const sql = `INSERT INTO run (collection, status, trigger, started_by, worker) VALUES ($1, 'queued', 'command', $2, $3) RETURNING ${RUN_COLUMNS}`;
      return (await queryRuns(client, sql, [collection, actor, worker]))[0];
    });
  }

  private holding(
    jobs: Jobs | undefined,
    perform: Performer,
    take: (client: ClientBase) => Promise<Run | undefined>,
  ): Promise<EndedRun | undefined> {
    return this.connections.use(async (client) => {
      try {
        await client.query(`${NOTICE_DEAD_PEER}; BEGIN`);
        const run = await take(client);
        if (run) await client.query("SELECT pg_advisory_lock($1, $2)", [LOCKS.run, run.id]);
        await client.query("COMMIT");
        if (!run) return undefined;
        const error = await perform(new HeldRun(client, run.id, run.collection));
        await client.query("BEGIN");
        const ended = await end(client, jobs, run.id, error);
        await client.query("COMMIT");
        return ended;
      } catch (error) {
        await client.query("ROLLBACK").catch(() => undefined);
        throw error;
      } finally {
        await client.query("SELECT pg_advisory_unlock_all()").catch(() => undefined);
      }
    });
  }
}
