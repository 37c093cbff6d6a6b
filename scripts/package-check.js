import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { whileServing } from "./server.js";
import { ROOT, run } from "./workspace.js";

/** Packs Ironmap, installs that file outside the checkout, and uses what was installed. */
export async function checkPackage() {
  const folder = mkdtempSync(join(tmpdir(), "ironmap-package-"));
  // `run` ends the process when a command fails.
  process.once("exit", () => rmSync(folder, { recursive: true, force: true }));
  run("npm", ["pack", "--loglevel=error", "--pack-destination", folder]);
  const [packed = "", ...others] = readdirSync(folder);
  assert.deepEqual(others, []);
  const quietly = ["--prefer-offline", "--no-audit", "--no-fund", "--loglevel=error"];
  run("npm", ["install", "--global", "--prefix", folder, ...quietly, join(folder, packed)]);

  const [command, home] = [join(folder, "bin/ironmap"), join(folder, "home")];
  mkdirSync(home);
  const collected = execFileSync(
    command,
    ["collect", join(ROOT, "examples/mailorder"), "--name", "SHOP"],
    {
      cwd: home,
      env: { ...process.env, DATABASE_URL: "", IRONMAP_HOME: home },
      encoding: "utf8",
    },
  );
  assert.match(collected, /^([1-9]\d*) members, .*: \1 analysed/);
  await whileServing(realpathSync(command), home, checkServer);
}

/** @param {string} url */
async function checkServer(url) {
  /** @type {(path: string, method?: string) => Promise<string>} */
  const ask = async (path, method) => {
    const response = await fetch(url + path, { method });
    assert.equal(response.status, 200, path);
    return response.text();
  };
  const assets = (await ask("/")).match(/\/assets\/[^"]+/g) ?? [];
  assert.ok(
    assets.some((it) => it.endsWith(".js")),
    "The workbench's page names no script.",
  );
  for (const path of [...assets, "/readyz", "/api/docs/static/swagger-ui-bundle.js"])
    await ask(path);
  assert.match(await ask("/api/impact?ref=column:CUSTOMER.ZIP"), /"program:SHIPEXT"/);

  // A queued run needs the job queue and a thread, which a direct one does without.
  await ask("/api/admin/collections/SHOP/runs", "POST");
  const latest = () => ask("/api/admin/runs?limit=1");
  for (let tries = 0; tries < 300 && !(await latest()).includes("finishedAt"); tries++)
    await delay(200);
  assert.match(await latest(), /"status":"succeeded","trigger":"request"/);
}
