import { at, Failure } from "@ironmap/model";
import type { Connections } from "./connection.ts";
import { pendingMigrations } from "./migrate.ts";

export interface Workload {
  queued: number;
  running: number;
  oldestQueuedSeconds: number;
  /** Collections whose last run that ended, other than by a cancel, failed. */
  failingCollections: number;
}

const WORKLOAD = `
  SELECT count(*) FILTER (WHERE status = 'queued')::int AS queued, count(*) FILTER (WHERE status = 'running')::int AS running,
    COALESCE(extract(epoch FROM now() - min(queued_at) FILTER (WHERE status = 'queued')), 0)::float8 AS "oldestQueuedSeconds",
    (SELECT count(*)::int FROM (
      SELECT DISTINCT ON (collection) status FROM run WHERE status IN ('succeeded', 'failed') ORDER BY collection, id DESC
    ) last WHERE status = 'failed') AS "failingCollections"
  FROM run WHERE status IN ('queued', 'running')`;

/** What monitoring asks of the database. */
export class Health {
  private readonly connections: Connections;
  private readonly migrationsFolder: string;

  constructor(connections: Connections, migrationsFolder: string) {
    this.connections = connections;
    this.migrationsFolder = migrationsFolder;
  }

  /** Fails unless the database answers and still has this release's schema, which an upgrade elsewhere changes. */
  async check(): Promise<void> {
    const pending = await this.connections.use((client) =>
      pendingMigrations(client, this.migrationsFolder),
    );
    if (pending.length > 0)
      throw new Failure(
        `The database lacks the migration ${pending[0]}. Restart Ironmap to apply it.`,
      );
  }

  workload(): Promise<Workload> {
    return this.connections.use(async (client) =>
      at((await client.query<Workload>(WORKLOAD)).rows, 0),
    );
  }

  /** This process's connections, and the queries that wait for one. */
  pool(): Record<"busy" | "idle" | "waiting", number> {
    const { totalCount, idleCount, waitingCount } = this.connections.pool;
    return { busy: totalCount - idleCount, idle: idleCount, waiting: waitingCount };
  }
}
