import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { Store } from "../packages/store/src/index.ts";
import { dumpDatabase, restoreDatabase } from "../scripts/database-dump.js";
import { MIGRATIONS, newDatabase } from "./support/database.ts";
import { writeFiles } from "./support/files.ts";
import { bearing, signedIn } from "./support/people.ts";
import { serve } from "./support/product.ts";
import { eventually } from "./support/team.ts";

const FIXTURES = join(MIGRATIONS, "../../test/fixtures");

// `npm run fixture` writes this release's. Once a release is out, its file is never written again.
describe.each(readdirSync(FIXTURES).filter((it) => it.startsWith("database-")))("%s", (name) => {
  const fixture = JSON.parse(gunzipSync(readFileSync(join(FIXTURES, name))).toString());
  const home = mkdtempSync(join(tmpdir(), "ironmap-release-"));
  let restored;
  let server;
  let guest;
  const ask = async (route, visitor = guest) => (await visitor.call("GET", `/api/${route}`)).body;

  beforeAll(async () => {
    const databaseUrl = await newDatabase();
    const migrationsFolder = writeFiles(
      join(home, "migrations"),
      Object.fromEntries(fixture.migrations),
    );
    await (await Store.open({ home, databaseUrl, migrationsFolder })).close();
    await restoreDatabase(databaseUrl, fixture);
    restored = await dumpDatabase(databaseUrl);
    server = await serve({ DATABASE_URL: databaseUrl, IRONMAP_HOME: home });
    guest = bearing(server, fixture.token);
  });
  afterAll(async () => {
    await server?.stop();
    rmSync(home, { recursive: true });
  });

  test("is restored whole, and none of its migrations has been edited since", () => {
    expect(restored).toEqual({ tables: fixture.tables, sequences: fixture.sequences });
    for (const [path, text] of fixture.migrations)
      expect(
        readFileSync(join(MIGRATIONS, path), "utf8"),
        "Before its release, `npm run fixture` writes it anew",
      ).toBe(text);
  });

  test("answers search, show, source and impact", async () => {
    expect(await ask("search?q=zip&kind=column&length=5")).toMatchObject({
      entities: [{ ref: "column:SHOP.CUSTOMER.ZIP" }],
    });
    expect((await ask("search/text?text=TO+SHIP-ZIP")).matches).toContainEqual(
      expect.objectContaining({ file: "cobol/SHIPEXT.cbl" }),
    );
    expect(await ask("entity?ref=item:CUSTDB.CA-ZIP")).toMatchObject({ offset: 100, length: 5 });
    const { nodes, edges } = await ask("impact?ref=column:CUSTOMER.ZIP&direction=downstream");
    expect(nodes.map((it) => it.ref)).toEqual(
      expect.arrayContaining([
        "item:SHIPLBL.PARCEL-POSTCODE",
        "map-field:CUSTSET.CUSTMAP.ZIP",
        "job:SHIPDAY",
      ]),
    );
    const { collection, file, line } = edges.find((it) => it.to === "item:SHIPEXT.SHIP-ZIP");
    const { text } = await ask(`source?${new URLSearchParams({ collection, file })}`);
    expect(text.split("\n")[line - 1]).toMatch(/MOVE ZIP +TO SHIP-ZIP/);
    expect((await ask("expanded-jcl?ref=SHIPDAY")).text).toContain("DSN=SHOP.CNTL(RUNEXT)");
    expect((await ask("diagnostics")).diagnostics).toContainEqual(
      expect.objectContaining({ message: expect.stringContaining("NOWHERE") }),
    );
  });

  test("keeps its findings, verdicts, baselines and history", async () => {
    expect((await ask("findings")).total).toBeGreaterThan(0);
    expect((await ask("findings?status=accepted")).findings).toMatchObject([
      { accepted: { reason: "Kept for the year-end run" } },
    ]);
    expect(await ask("comparison")).toMatchObject({
      baseline: { name: "RELEASE" },
      newFindings: [],
      programs: [],
    });
    expect((await ask("metrics?ref=SHIPEXT")).totals.statements).toBeGreaterThan(0);
    expect((await ask("trend?ref=SHIPEXT")).measurements).toHaveLength(1);
    expect((await ask("applications")).applications).toContainEqual(
      expect.objectContaining({ name: "SHIPPING", owner: "Dispatch" }),
    );
  });

  test("lets its people in, and collects again from its stored zip", async () => {
    expect(await guest.caller()).toMatchObject({ name: "reader", role: "guest" });
    const administrator = await signedIn(server, "admin", fixture.password);
    expect((await ask("admin/audit", administrator)).entries.map((it) => it.action)).toContain(
      "baseline.set",
    );
    await administrator.call("POST", "/api/admin/collections/SHOP/runs");
    const run = { status: "succeeded", summary: { members: 31, removed: 0 } };
    await eventually(async () =>
      expect((await ask("admin/runs", administrator)).runs.slice(0, 2)).toMatchObject([run, run]),
    );
    expect((await ask("findings?status=accepted")).total).toBe(1);
  });
});
