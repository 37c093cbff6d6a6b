import { hash, randomUUID } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Failure, messageOf } from "@ironmap/model";
import type { ClientBase } from "pg";

const MIGRATION_LOCK = 7_204_101;

/** The table and its columns are Prisma's, so that its own CLI agrees with us. */
const CREATE_LEDGER = `
  CREATE TABLE IF NOT EXISTS _prisma_migrations (
    id varchar(36) PRIMARY KEY,
    checksum varchar(64) NOT NULL,
    finished_at timestamptz,
    migration_name varchar(255) NOT NULL,
    logs text,
    rolled_back_at timestamptz,
    started_at timestamptz NOT NULL DEFAULT now(),
    applied_steps_count integer NOT NULL DEFAULT 0
  )`;

async function appliedMigrations(client: ClientBase): Promise<string[]> {
  const { rows } = await client.query<{ found: boolean }>(
    "SELECT to_regclass('_prisma_migrations') IS NOT NULL AS found",
  );
  if (!rows[0]?.found) return [];
  const applied = await client.query<{ name: string }>(
    "SELECT migration_name AS name FROM _prisma_migrations WHERE finished_at IS NOT NULL",
  );
  return applied.rows.map((row) => row.name);
}

/** The migrations in a folder that the database has not had yet. One that has had others is refused. */
export async function pendingMigrations(client: ClientBase, folder: string): Promise<string[]> {
  const known = readdirSync(folder, { withFileTypes: true })
    .filter((it) => it.isDirectory())
    .map((it) => it.name)
    .sort();
  const applied = await appliedMigrations(client);
  const unknown = applied.find((name) => !known.includes(name));
  if (unknown)
    throw new Failure(
      `This database was written by a newer Ironmap, or by another program (it has the migration ${unknown}). Upgrade Ironmap, or use another database.`,
    );
  return known.filter((name) => !applied.includes(name));
}

export async function migrate(client: ClientBase, folder: string): Promise<void> {
  const pending = (): Promise<string[]> => pendingMigrations(client, folder);
  if ((await pending()).length === 0) return;

  await client.query("SELECT pg_advisory_lock($1)", [MIGRATION_LOCK]);
  try {
    for (const name of await pending())
      await apply(client, name, readFileSync(join(folder, name, "migration.sql"), "utf8"));
  } finally {
    await client.query("SELECT pg_advisory_unlock($1)", [MIGRATION_LOCK]);
  }
}

async function apply(client: ClientBase, name: string, sql: string): Promise<void> {
  await client.query("BEGIN");
  try {
    await client.query(CREATE_LEDGER);
    await client.query(sql);
    await client.query(
      "INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count) VALUES ($1, $2, $3, now(), 1)",
      [randomUUID(), hash("sha256", sql), name],
    );
    await client.query("COMMIT");
  } catch (error) {
    await client.query("ROLLBACK");
    throw new Failure(`The migration ${name} failed, and was undone: ${messageOf(error)}`);
  }
}
