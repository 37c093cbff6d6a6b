import { expect, onTestFinished, test } from "vitest";
import { sql } from "./support/database.ts";
import { newDatabaseServer } from "./support/database-server.ts";
import { bearing, PASSWORD, signedIn, Visitor } from "./support/people.ts";
import { eventually, holdTable, newTeam } from "./support/team.ts";

const entriesOf = (log) =>
  log
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));

async function get(process, path) {
  const { status, body } = await new Visitor(process).call("GET", path);
  return { code: status, ...(typeof body === "object" ? body : { text: body }) };
}

const define = (server, team) =>
  server.call("PUT", "admin/collections/SHOP", {
    source: { type: "folder", paths: [team.folder] },
  });

test("while Postgres is down, a server and a worker stay alive and say so, and both recover when it returns", async () => {
  const postgres = await newDatabaseServer();
  onTestFinished(postgres.remove);
  const team = await newTeam({ DATABASE_URL: postgres.url });
  const server = await team.server("--no-worker");
  const worker = await team.worker("--port", "0");
  await define(server, team);
  const hold = await holdTable(postgres.url, "entity");
  await server.call("POST", "admin/collections/SHOP/runs");
  await hold.reached();
  expect((await get(worker, "/metrics")).text).toContain('ironmap_runs{status="running"} 1\n');

  await postgres.stop();
  for (const route of ["search?q=zip", "admin/accounts", "admin/runs", "export"])
    expect(await server.call("GET", route)).toEqual({
      code: 503,
      error: expect.stringMatching(/^The database at .* cannot be reached/),
    });
  for (const process of [server, worker]) {
    expect(await get(process, "/healthz")).toEqual({ code: 200, status: "alive" });
    expect(await get(process, "/readyz")).toEqual({
      code: 503,
      error: "The database cannot be reached.",
    });
  }
  await eventually(() => expect(worker.log()).toContain("cannot be reached"));

  await postgres.start();
  await eventually(async () =>
    expect((await team.runs()).map((it) => it.status)).toEqual(["failed", "succeeded"]),
  );
  expect(await server.call("GET", "entity?ref=program:CUSTDB")).toMatchObject({ code: 200 });
  for (const process of [server, worker]) {
    expect(await get(process, "/readyz")).toEqual({ code: 200, status: "ready" });
    expect(process.log()).not.toContain(new URL(postgres.url).password);
  }
  await eventually(() =>
    expect(entriesOf(worker.log())).toContainEqual(
      expect.objectContaining({ level: "info", run: 2, collection: "SHOP", status: "succeeded" }),
    ),
  );

  await sql(
    postgres.url,
    "INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at) VALUES ('x', 'x', '9999_later', now())",
  );
  const newer = expect.stringContaining("written by a newer Ironmap");
  expect(await get(server, "/readyz")).toEqual({ code: 503, error: newer });
  expect(await team.command("search", "zip")).toMatchObject({ code: 1, stderr: newer });
});

test("on a signal, a server answers the requests under way, and a worker gives its run back", async () => {
  const team = await newTeam();
  const [server, worker] = [await team.server("--no-worker"), await team.worker()];
  await define(server, team);
  const writing = await holdTable(team.settings.DATABASE_URL, "entity");
  await server.call("POST", "admin/collections/SHOP/runs");
  await writing.reached();
  worker.kill("SIGINT");
  expect(await worker.ended).toEqual([0, null]);
  await writing.release();
  expect(await team.runs()).toMatchObject([
    { status: "failed", error: "The run was stopped. Nothing was changed." },
    { status: "queued", trigger: "retry" },
  ]);

  const reading = await holdTable(team.settings.DATABASE_URL, "baseline", "ACCESS EXCLUSIVE");
  const underWay = server.call("GET", "baselines");
  await reading.reached();
  const stopping = server.stop("SIGTERM");
  await eventually(async () => expect((await get(server, "/readyz")).code).toBe(503));
  await reading.release();
  expect([await underWay, await stopping]).toEqual([{ code: 200, baselines: [] }, 0]);
});

test("logs and metrics tell of requests by their route, and hold no secret and no name that was asked for", async () => {
  const team = await newTeam({ IRONMAP_LOG_LEVEL: "debug" });
  const server = await team.server();
  await server.call("POST", "admin/accounts", {
    name: "admin",
    role: "administrator",
    password: PASSWORD,
  });
  const person = await signedIn(server, "admin");
  const { secret } = (await person.call("POST", "/api/me/tokens", { label: "prometheus" })).body;
  const scraper = bearing(server, secret);
  for (const path of ["/api/entity?ref=PRIVATE-1", "/api/entity?ref=PRIVATE-2", "/api/PRIVATE-3"])
    await scraper.call("GET", path);

  expect((await get(server, "/metrics")).code).toBe(401);
  const { body: metrics } = await scraper.call("GET", "/metrics");
  expect(metrics).toContain(
    'ironmap_request_seconds_count{method="GET",route="/api/entity",status="404"} 2\n',
  );
  expect(metrics).toMatch(/^process_resident_memory_bytes \d+$/m);
  await server.stop();
  await eventually(() => expect(server.log()).toContain("Stopped."));
  expect(entriesOf(server.log())).toContainEqual(
    expect.objectContaining({
      level: "debug",
      method: "GET",
      route: "/api/entity",
      status: 404,
      actor: "admin",
    }),
  );
  for (const hidden of [PASSWORD, secret, ...person.cookies.values(), "PRIVATE"])
    expect(server.log() + metrics).not.toContain(hidden);
});

test("a body or a rate past its limit is refused with that limit, and probes are still answered", async () => {
  const team = await newTeam({ IRONMAP_RATE_LIMIT: "3" });
  const visitor = new Visitor(await team.server());
  // The body is announced and never sent, so the refusal cannot have waited for it.
  const announced = { "content-type": "application/zip", "content-length": 10_000_000_000 };
  expect(await visitor.call("POST", "/api/admin/uploads", undefined, announced)).toMatchObject({
    status: 413,
    body: { error: "The body is past this route's limit of 200 MB." },
  });
  for (const path of ["/api/collections", "/"]) expect(await visitor.status("GET", path)).toBe(200);
  expect(await visitor.call("GET", "/api/collections")).toMatchObject({
    status: 429,
    headers: { "retry-after": expect.stringMatching(/^\d+$/) },
    body: { error: "This address is past the limit of 3 requests a minute (IRONMAP_RATE_LIMIT)." },
  });
  expect(await visitor.status("GET", "/readyz")).toBe(200);
});

test("a direct run that fails tells of a webhook that did not take the news", async () => {
  const team = await newTeam();
  const server = await team.server("--no-worker");
  const definition = {
    source: { type: "folder", paths: [team.folder] },
    settings: { include: ["nothing"] },
    webhook: `${server.url}/api/no-hook`,
  };
  await server.call("PUT", "admin/collections/SHOP", definition);
  expect(await team.command("collection", "run", "shop")).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/The webhook of SHOP answered 404\.\n.*no source/),
  });
});
