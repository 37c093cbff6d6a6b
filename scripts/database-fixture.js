// Writes test/fixtures/database-VERSION.json.gz: a database as this release leaves it, for later ones to open.
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { hostname, tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { gzipSync } from "node:zlib";
import { build } from "./bundle.js";
import { whileServing } from "./server.js";
import { manifest, ROOT } from "./workspace.js";

await build();
const { zipSync } = await import("fflate");
const { dumpDatabase } = await import("./database-dump.js");

const PASSWORD = "the fixture's password";

/** @param {string} folder */
function filesIn(folder) {
  const paths = readdirSync(folder, { recursive: true, encoding: "utf8" }).sort();
  const files = paths.filter((path) => statSync(join(folder, path)).isFile());
  return Object.fromEntries(files.map((path) => [path, readFileSync(join(folder, path))]));
}

/**
 * Does once each thing that leaves a row. Returns the secret of a guest's token.
 * @param {string} url
 */
async function useEverything(url) {
  let cookie = "";
  /** @type {(method: string, route: string, body?: object, status?: number) => Promise<Record<string, unknown>>} */
  const call = async (method, route, body, status = 200) => {
    const isZip = body instanceof Uint8Array;
    const response = await fetch(`${url}/api/${route}`, {
      method,
      headers: {
        cookie,
        ...(body && { "content-type": isZip ? "application/zip" : "application/json" }),
      },
      body: isZip ? Buffer.from(body) : JSON.stringify(body),
    });
    if (response.status !== status) throw new Error(`${method} ${route}: ${await response.text()}`);
    cookie = response.headers.getSetCookie()[0]?.split(";")[0] ?? cookie;
    /** @type {unknown} */
    const answer = await response.json();
    return /** @type {Record<string, unknown>} */ (answer);
  };
  await call("POST", "admin/accounts", {
    name: "admin",
    role: "administrator",
    password: PASSWORD,
  });
  await call("POST", "session", { name: "admin", password: PASSWORD });
  await call("POST", "admin/accounts", { name: "reader", role: "guest", password: PASSWORD });
  await call("POST", "session", { name: "reader", password: "wrong" }, 401);
  const { secret } = await call("POST", "admin/accounts/reader/tokens", { label: "reports" });

  const lacking = Buffer.from("       COPY NOWHERE.\n       01 LACKING PIC X.\n");
  const zip = zipSync({
    ...filesIn(join(ROOT, "examples/mailorder")),
    "copylib/LACKING.cpy": lacking,
  });
  const { upload } = await call("POST", "admin/uploads", zip);
  // 29 February, so that the schedule seldom starts a run under a test.
  await call("PUT", "admin/collections/SHOP", {
    source: { type: "zip", upload },
    schedule: { cron: "0 2 29 2 *" },
  });
  let run = await call("POST", "admin/collections/SHOP/runs");
  for (; !run.finishedAt; await delay(200)) run = await call("GET", `admin/runs/${String(run.id)}`);
  if (run.status !== "succeeded") throw new Error(`The run failed: ${String(run.error)}`);

  await call("PUT", "admin/applications/SHIPPING", {
    rules: [{ prefix: "SHIP" }],
    owner: "Dispatch",
  });
  await call("PUT", "admin/baselines/RELEASE");
  const [finding] = /** @type {{ key: string }[]} */ ((await call("GET", "findings")).findings);
  await call("PUT", `admin/acceptances/${finding?.key}`, { reason: "Kept for the year-end run" });
  return secret;
}

const home = realpathSync(mkdtempSync(join(tmpdir(), "ironmap-fixture-")));
try {
  const fixture = await whileServing(join(ROOT, "dist/ironmap.js"), home, async (url) => {
    const token = await useEverything(url);
    const read = (/** @type {string} */ name) => readFileSync(join(home, name), "utf8");
    const dump = await dumpDatabase(
      `postgres://ironmap:${read("password")}@127.0.0.1:${read("port")}/postgres`,
    );
    const migrations = Object.entries(filesIn(join(ROOT, "prisma/migrations"))).map(
      ([path, sql]) => [path, String(sql)],
    );
    return { password: PASSWORD, token, migrations, ...dump };
  });
  // It is to say nothing of the machine that wrote it.
  const text = JSON.stringify(fixture)
    .replaceAll(home, "/var/lib/ironmap")
    .replaceAll(`,${hostname()}:`, ",host:");
  const path = `test/fixtures/database-${manifest.version}.json.gz`;
  mkdirSync(join(ROOT, "test/fixtures"), { recursive: true });
  writeFileSync(join(ROOT, path), gzipSync(text, { level: 9 }));
  const empty = fixture.tables.filter((it) => it.rows.length === 0).map((it) => it.name);
  console.log(
    `Wrote ${fixture.tables.length} tables to ${path}. With no rows: ${empty.join(", ") || "none"}.`,
  );
} finally {
  rmSync(home, { recursive: true });
}
