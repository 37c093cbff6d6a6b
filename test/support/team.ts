import { once } from "node:events";
import { createServer } from "node:http";
import { join } from "node:path";
import pg from "pg";
import { onTestFinished, vi } from "vitest";
import { newDatabase, sql } from "./database.ts";
import { exampleFiles, scratchFolder, writeFiles } from "./files.ts";
import { ironmap, serve, start } from "./product.ts";

export const eventually = (check) => vi.waitFor(check, { timeout: 60_000, interval: 100 });

/** The built product on a database of its own, with a copy of the example estate under its roots. */
export async function newTeam(extra = {}) {
  const root = scratchFolder();
  const folder = writeFiles(join(root, "shop"), exampleFiles());
  const settings = {
    DATABASE_URL: await newDatabase(),
    IRONMAP_HOME: scratchFolder(),
    IRONMAP_ROOTS: root,
    IRONMAP_RETRY_SECONDS: "1",
    ...extra,
  };
  const command = (...args) => ironmap(settings, ...args);
  return {
    root,
    folder,
    settings,
    command,
    async json(...args) {
      const result = await command(...args, "--json");
      if (result.code !== 0) throw new Error(result.stderr);
      return result.json();
    },
    runs: () => sql(settings.DATABASE_URL, "SELECT * FROM run ORDER BY id"),
    async server(...args) {
      const server = await serve(settings, ...args);
      onTestFinished(() => server.stop());
      const call = async (method, route, body) => {
        const isFile = body instanceof Uint8Array;
        const response = await fetch(`${server.url}/api/${route}`, {
          method,
          headers: body && { "content-type": isFile ? "application/zip" : "application/json" },
          body: isFile ? body : JSON.stringify(body),
        });
        return { code: response.status, ...(await response.json()) };
      };
      return { ...server, call };
    },
    async worker(...args) {
      const child = start(settings, "worker", ...args);
      let log = "";
      child.stderr.on("data", (chunk) => (log += chunk));
      const ended = once(child, "exit");
      onTestFinished(() => child.kill() && ended);
      const [line] = await once(child.stdout, "data");
      return Object.assign(child, {
        ended,
        log: () => log,
        url: /http:[\d/.:]+\d/.exec(line)?.[0],
      });
    },
  };
}

/** Makes a run wait at the point where it writes to a table. `ACCESS EXCLUSIVE` holds readers too. */
export async function holdTable(url, table, mode = "EXCLUSIVE") {
  const client = new pg.Client(url);
  client.on("error", () => undefined);
  await client.connect();
  await client.query(`BEGIN; LOCK TABLE ${table} IN ${mode} MODE`);
  const waiting = `SELECT FROM pg_locks WHERE NOT granted AND relation = '${table}'::regclass
    AND database = (SELECT oid FROM pg_database WHERE datname = current_database())`;
  return {
    reached: () =>
      eventually(async () => {
        if ((await client.query(waiting)).rowCount === 0)
          throw new Error(`No run waits for ${table}`);
      }),
    release: () => client.end(),
  };
}

/** A local server that keeps what is posted to it. */
export async function newListener() {
  const received = [];
  const server = createServer(async (request, response) => {
    received.push(JSON.parse(Buffer.concat(await request.toArray()).toString()));
    response.end();
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => void server.close());
  return { url: `http://127.0.0.1:${server.address().port}/hook`, received };
}
