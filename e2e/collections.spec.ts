import { cpSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, test } from "@playwright/test";
import { expectAccessible } from "./accessibility.ts";
import { serve } from "../test/support/product.ts";
import { saved } from "./workbench.ts";

let root;
let server;
test.beforeAll(async () => {
  root = mkdtempSync(join(tmpdir(), "ironmap-e2e-"));
  cpSync(new URL("../examples/mailorder", import.meta.url), join(root, "shop"), {
    recursive: true,
  });
  server = await serve({ IRONMAP_HOME: join(root, "home"), IRONMAP_ROOTS: join(root, "shop") });
});
test.afterAll(async () => {
  await server.stop();
  rmSync(root, { recursive: true });
});
test.describe.configure({ mode: "serial", timeout: 120_000 });

test("a scheduled collection analyses only an edited copybook and its programs", async ({
  page,
}) => {
  await page.goto(server.url);
  await page.getByRole("link", { name: "Define the first collection" }).click();
  await page.getByLabel("Name").first().fill("shop");
  await page.getByLabel("Kind of source").selectOption("folder");
  await page.getByRole("textbox", { name: "Folders" }).fill(root);
  await page.getByRole("button", { name: "Test connection" }).click();
  await expect(page.getByRole("status")).toContainText("IRONMAP_ROOTS");
  await page.getByRole("textbox", { name: "Folders" }).fill(join(root, "shop"));
  await page.getByRole("button", { name: "Test connection" }).click();
  await expect(page.getByRole("status")).toContainText("files");
  await page.getByLabel("When").selectOption({ label: "By a cron expression" });
  await page.getByLabel("Cron expression", { exact: false }).last().fill("*/4 * * * * *");
  await expect(page.getByText(/Next runs: .*·/)).toBeVisible();
  await expectAccessible(page);
  await page.getByRole("button", { name: "Save and run" }).click();
  await expect(page.getByRole("table", { name: "Collections" })).toContainText("succeeded");
  expect(await saved(page.getByRole("button", { name: "CSV" }))).toContain(
    `SHOP,${join(root, "shop")},`,
  );

  await page.getByRole("link", { name: "Runs" }).click();
  const scheduled = (analysed) =>
    page
      .getByRole("table", { name: "Runs" })
      .getByRole("row")
      .filter({ hasText: /succeeded.*schedule/ })
      .filter({ has: page.locator("td:nth-child(7)", { hasText: new RegExp(`^${analysed}$`) }) });
  await expect(scheduled(0).first()).toBeVisible({ timeout: 45_000 });
  const copybook = join(root, "shop/copylib/SHIPREC.cpy");
  writeFileSync(join(root, "edited"), readFileSync(copybook, "utf8").replace("X(5)", "X(9)"));
  renameSync(join(root, "edited"), copybook);
  await scheduled(3).getByRole("link").click({ timeout: 45_000 });
  const listOf = (name) => page.getByRole("region", { name }).getByRole("listitem");
  await expect(listOf("Changed")).toHaveText(["copylib/SHIPREC.cpy"]);
  await expect(listOf("Analysed again")).toHaveText(["cobol/SHIPEXT.cbl", "cobol/STOCKUPD.cbl"]);
  await expectAccessible(page);
});

test("an application takes what fits its rules, and shows what it depends on", async ({ page }) => {
  await page.goto(server.url);
  await page.getByRole("link", { name: "New application" }).click();
  await page.getByRole("textbox", { name: "Name", exact: true }).fill("<b>stock</b>");
  await page.getByLabel("Name prefix").fill("stock");
  await page.getByLabel("Last reviewed").fill("2020-01-31");
  await expectAccessible(page);
  await page.getByRole("button", { name: "Save" }).click();
  const row = page.getByRole("row", { name: "<B>STOCK</B> Review overdue" });
  await expect(row.getByRole("cell", { name: "SHOP", exact: true })).toBeVisible();
  await expectAccessible(page);
});
