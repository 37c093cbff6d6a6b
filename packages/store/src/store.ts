import type { GraphReader, Repository, RunWriter } from "@ironmap/model";
import { Applications } from "./applications/applications.ts";
import { Backups } from "./backups.ts";
import { Collections } from "./collections.ts";
import { Connections, NOTICE_DEAD_PEER } from "./connection.ts";
import { type Lease, leaseEmbedded } from "./embedded/lease.ts";
import { Health } from "./health.ts";
import { migrate } from "./migrate.ts";
import { Verdicts } from "./quality/verdicts.ts";
import { PostgresReader } from "./read/reader.ts";
import { Records } from "./records.ts";
import { RunQueue } from "./runs/queue.ts";
import { PostgresWriter } from "./write/writer.ts";

const RUN_LOCK = 7_204_102;

export interface StoreOptions {
  /** The folder of the embedded database, which is used unless there is a `databaseUrl`. */
  home: string;
  databaseUrl?: string;
  migrationsFolder: string;
}

export class Store implements Repository {
  readonly url: string;
  readonly records: Records;
  readonly collections: Collections;
  readonly applications: Applications;
  readonly runs: RunQueue;
  readonly backups: Backups;
  readonly verdicts: Verdicts;
  readonly health: Health;
  private readonly connections: Connections;
  private readonly release?: () => Promise<void>;
  private closing?: Promise<void>;

  private constructor(url: string, migrationsFolder: string, lease?: Lease) {
    this.url = url;
    this.connections = new Connections(url, lease?.revive);
    this.records = new Records(this.connections);
    this.collections = new Collections(this.records, this.connections);
    this.applications = new Applications(this.records);
    this.verdicts = new Verdicts(this.records);
    this.runs = new RunQueue(this.connections);
    this.backups = new Backups(this.connections);
    this.health = new Health(this.connections, migrationsFolder);
    this.release = lease?.release;
  }

  static async open({ home, databaseUrl, migrationsFolder }: StoreOptions): Promise<Store> {
    const lease = databaseUrl ? undefined : await leaseEmbedded(home);
    const store = new Store(lease?.url ?? databaseUrl ?? "", migrationsFolder, lease);
    try {
      await store.connections.use((client) => migrate(client, migrationsFolder));
    } catch (error) {
      await store.close();
      throw error;
    }
    return store;
  }

  /** All of one answer sees the same run, even if another ends meanwhile. */
  read<T>(answer: (graph: GraphReader) => Promise<T>): Promise<T> {
    return this.connections.transaction(
      "BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY",
      (client) => answer(new PostgresReader(client)),
    );
  }

  write<T>(run: (writer: RunWriter) => Promise<T>): Promise<T> {
    return this.connections.transaction(`${NOTICE_DEAD_PEER}; BEGIN`, async (client) => {
      await client.query("SELECT pg_advisory_xact_lock($1)", [RUN_LOCK]);
      const writer = new PostgresWriter(client);
      const result = await run(writer);
      await writer.finish();
      return result;
    });
  }

  close(): Promise<void> {
    return (this.closing ??= this.connections.pool.end().finally(this.release));
  }

  /** For a process that is about to exit: lets the embedded database go without waiting for queries. */
  async abandon(): Promise<void> {
    await this.release?.();
  }
}
