// The embedded Postgres has no pg_dump. These copy every row of every table, whatever the schema is.
import pg from "pg";

/**
 * @typedef {{ name: string, columns: string, rows: string[] }} Table Each row is in Postgres's own text form.
 * @typedef {{ tables: Table[], sequences: { name: string, value: string }[] }} Dump
 */

/** The ledger is left out, since applying the migrations writes it. */
const TABLES = `
  SELECT c.oid::regclass::text AS name, string_agg(quote_ident(a.attname), ',' ORDER BY a.attnum) AS columns
  FROM pg_class c JOIN pg_attribute a ON a.attrelid = c.oid AND a.attnum > 0 AND NOT a.attisdropped AND a.attgenerated = ''
  WHERE c.relnamespace = 'public'::regnamespace AND c.relkind = 'r' AND c.relname <> '_prisma_migrations'
  GROUP BY 1 ORDER BY 1`;
const SEQUENCES = `
  SELECT quote_ident(sequencename) AS name, last_value AS value FROM pg_sequences
  WHERE schemaname = 'public' AND last_value IS NOT NULL ORDER BY 1`;

/**
 * @template T
 * @param {string} url
 * @param {(client: pg.Client) => Promise<T>} action
 */
async function inTransaction(url, action) {
  const client = new pg.Client(url);
  await client.connect();
  try {
    await client.query("BEGIN ISOLATION LEVEL REPEATABLE READ; SET TimeZone = 'UTC'");
    const result = await action(client);
    await client.query("COMMIT");
    return result;
  } finally {
    await client.end();
  }
}

/** @type {(url: string) => Promise<Dump>} */
export const dumpDatabase = (url) =>
  inTransaction(url, async (client) => {
    /** @type {pg.QueryResult<Table>} */
    const { rows: tables } = await client.query(TABLES);
    for (const table of tables) {
      /** @type {pg.QueryResult<{ text: string }>} */
      const { rows } = await client.query(
        `SELECT whole::text AS text FROM ${table.name} whole ORDER BY 1`,
      );
      table.rows = rows.map((it) => it.text);
    }
    /** @type {pg.QueryResult<Dump["sequences"][number]>} */
    const { rows: sequences } = await client.query(SEQUENCES);
    return { tables, sequences };
  });

/**
 * Fills a database that has had the same migrations as the one that was dumped.
 * @type {(url: string, dump: Dump) => Promise<void>}
 */
export const restoreDatabase = (url, { tables, sequences }) =>
  inTransaction(url, async (client) => {
    // Turns off foreign keys and triggers, so that the order of the tables does not matter.
    await client.query("SET session_replication_role = replica");
    for (const { name, columns, rows } of tables) {
      await client.query(`DELETE FROM ${name}`);
      await client.query(
        `INSERT INTO ${name} (${columns}) OVERRIDING SYSTEM VALUE SELECT ${columns} FROM unnest($1::public.${name}[])`,
        [rows],
      );
    }
    for (const { name, value } of sequences)
      await client.query("SELECT setval($1, $2)", [name, value]);
  });
