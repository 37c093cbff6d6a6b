import { promisify } from "node:util";
import { gunzip, gzip } from "node:zlib";
import { messageOf, type Restored, UsageError } from "@ironmap/model";
import pg from "pg";
import { regroup } from "./applications/regroup.ts";
import { auditIn } from "./audit-entry.ts";
import type { Connections } from "./connection.ts";

const FORMAT = { ironmapBackup: 1 };

interface Table {
  name: string;
  /** Tells whether the repository already has a row. */
  key: string[];
  /** Columns that are numbered anew, or that tell of the graph, which is not in a backup. */
  without?: string[];
  where?: string;
  /** A row is restored only with the row of this other table that it belongs to. */
  owner?: string;
}

/** All that cannot be collected again, owners first. */
const TABLES: Table[] = [
  { name: "upload", key: ["id"] },
  { name: "collection", key: ["name"], without: ["applied_settings"] },
  {
    name: "run",
    key: ["collection", "queued_at", "attempt"],
    without: ["id", "job"],
    where: "finished_at IS NOT NULL",
    owner: "collection",
  },
  { name: "application", key: ["name"] },
  { name: "acceptance", key: ["key"] },
  { name: "baseline", key: ["name"] },
  { name: "measurement", key: ["subject", "at"] },
  { name: "account", key: ["name"] },
  {
    name: "credential",
    key: ["digest"],
    without: ["id"],
    where: "kind <> 'session'",
    owner: "account",
  },
  { name: "audit_entry", key: ["at", "actor", "action", "subject"], without: ["id"] },
];

type Row = Record<string, unknown>;

/** A backup is gzipped lines of JSON: its format, then `[table, row]` for each row. */
export class Backups {
  private readonly connections: Connections;

  constructor(connections: Connections) {
    this.connections = connections;
  }

  async make(): Promise<Buffer> {
    const lines = [Buffer.from(`${JSON.stringify(FORMAT)}\n`)];
    await this.connections.transaction(
      "BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY",
      async (client) => {
        for (const { name, key, without = [], where = "true" } of TABLES) {
          const { rows } = await client.query<{ line: string }>(
            `SELECT jsonb_build_array($1::text, to_jsonb(t) - $2::text[])::text AS line FROM ${name} t
           WHERE ${where} ORDER BY ${without.includes("id") ? "id" : key.join()}`,
            [name, without],
          );
          for (const { line } of rows) lines.push(Buffer.from(`${line}\n`));
        }
      },
    );
    return promisify(gzip)(Buffer.concat(lines));
  }

  /** Adds what the repository lacks, all or nothing. It overwrites nothing. */
  async restore(backup: Uint8Array, actor: string): Promise<Restored> {
    const rows = await rowsIn(backup);
    const result: Restored = { restored: {}, kept: [] };
    await this.connections.transaction("BEGIN", async (client) => {
      for (const [table, row] of rows) {
        if (table.owner && result.kept.includes(`${table.owner} ${String(row[table.owner])}`))
          continue;
        if (await insert(client, table, row))
          result.restored[table.name] = (result.restored[table.name] ?? 0) + 1;
        else if (table.key.join() === "name") result.kept.push(`${table.name} ${String(row.name)}`);
      }
      await auditIn(client, actor)("backup.restore", "repository", undefined, result);
      await regroup((sql) => client.query(sql));
    });
    return result;
  }
}

/** A column that an older backup lacks gets its default. */
async function insert(client: pg.ClientBase, { name, key }: Table, row: Row): Promise<boolean> {
  const columns = Object.keys(row).map(pg.escapeIdentifier).join();
  try {
    const { rowCount } = await client.query(
      `INSERT INTO ${name} (${columns}) SELECT ${columns} FROM jsonb_populate_record(NULL::${name}, $1) given
       WHERE NOT EXISTS (SELECT FROM ${name} t WHERE ${key.map((it) => `t.${it} = given.${it}`).join(" AND ")})`,
      [row],
    );
    return rowCount === 1;
  } catch (error) {
    if (!/^(22|23|42)/.test(String((error as { code?: unknown }).code))) throw error;
    throw new UsageError(
      `The backup has a row of ${name} that does not fit: ${messageOf(error)}. Nothing was restored.`,
    );
  }
}

async function rowsIn(backup: Uint8Array): Promise<[Table, Row][]> {
  const values: unknown[] = [];
  try {
    const bytes = await promisify(gunzip)(backup);
    for (let start = 0, end; (end = bytes.indexOf("\n", start)) >= 0; start = end + 1)
      values.push(JSON.parse(bytes.toString("utf8", start, end)));
  } catch (error) {
    throw new UsageError(`This is not a whole Ironmap backup: ${messageOf(error)}.`);
  }
  const [header, ...rows] = values as [Partial<typeof FORMAT> | undefined, ...unknown[]];
  const newer = new UsageError(
    "This backup was made by a newer Ironmap. Upgrade, then restore it.",
  );
  if (!header?.ironmapBackup) throw new UsageError("This is not an Ironmap backup.");
  if (header.ironmapBackup > FORMAT.ironmapBackup) throw newer;
  return rows.map((line) => {
    const [name, row] = (Array.isArray(line) ? line : []) as [string?, Row?];
    const table = TABLES.find((it) => it.name === name);
    if (!row) throw new UsageError("This is not a whole Ironmap backup: a line is no row.");
    if (!table) throw newer;
    return [table, row];
  });
}
