import { DatabaseUnavailable, messageOf, UsageError } from "@ironmap/model";
import pg from "pg";

const CONNECT_TIMEOUT_MS = 10_000;
/** Lost connections, and Postgres's classes for failed connections and for shutting down. */
const LOST = /^(ECONNRESET|EPIPE|ETIMEDOUT|ECONNREFUSED|08...|57P0[123])$/;

/** Without this, a machine that loses power would hold its locks for two hours. */
export const NOTICE_DEAD_PEER =
  "SET tcp_keepalives_idle = 30; SET tcp_keepalives_interval = 10; SET tcp_keepalives_count = 3";

/** A pool of connections that reports a database out of reach as such, and never shows its password. */
export class Connections {
  readonly pool: pg.Pool;
  private readonly address: string;
  private readonly revive?: () => Promise<void>;

  constructor(url: string, revive?: () => Promise<void>) {
    this.revive = revive;
    if (!/^postgres(ql)?:\/\//.test(url))
      throw new UsageError(
        "DATABASE_URL must look like postgres://user:password@host:5432/database.",
      );
    this.address = url.replace(/^[^/]*\/\/(.*@)?/, "").replace(/\?.*/, "");
    this.pool = new pg.Pool({
      connectionString: url,
      connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
      max: 12,
      // Finds out that a database has vanished without a word, while a query waits for it.
      keepAlive: true,
      keepAliveInitialDelayMillis: CONNECT_TIMEOUT_MS,
    });
    // A broken connection is dropped by the pool, and fails the query that was using it.
    this.pool.on("error", () => undefined);
    this.pool.on("connect", (client) => client.on("error", () => undefined));
  }

  async use<T>(action: (client: pg.PoolClient) => Promise<T>): Promise<T> {
    const client = await this.connect();
    try {
      const result = await action(client);
      client.release();
      return result;
    } catch (error) {
      const isLost =
        LOST.test(String((error as { code?: unknown }).code)) ||
        /Connection terminated|not queryable/.test(messageOf(error));
      client.release(
        isLost ||
          (await client.query("ROLLBACK").then(
            () => false,
            () => true,
          )),
      );
      throw isLost ? this.unavailable(error) : error;
    }
  }

  transaction<T>(begin: string, action: (client: pg.PoolClient) => Promise<T>): Promise<T> {
    return this.use(async (client) => {
      await client.query(begin);
      const result = await action(client);
      await client.query("COMMIT");
      return result;
    });
  }

  private async connect(): Promise<pg.PoolClient> {
    try {
      return await this.pool.connect().catch(async (error: unknown) => {
        if (!this.revive || this.pool.ending) throw error;
        await this.revive();
        return this.pool.connect();
      });
    } catch (error) {
      throw error instanceof DatabaseUnavailable ? error : this.unavailable(error);
    }
  }

  private unavailable(error: unknown): DatabaseUnavailable {
    const cause = error instanceof AggregateError ? (error.errors[0] as unknown) : error;
    return new DatabaseUnavailable(
      `The database at ${this.address} cannot be reached: ${messageOf(cause)}`,
    );
  }
}
