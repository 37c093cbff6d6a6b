import { gzipSync } from "node:zlib";
import { expect } from "@playwright/test";
import { expectAccessible } from "./accessibility.ts";
import { saved, test } from "./workbench.ts";

const downloaded = (page, name) => saved(page.getByRole("link", { name, exact: true }));

test("the search in the header suggests as you type, and opens with arrows and Enter", async ({
  page,
}) => {
  await page.goto("/");
  await page.getByRole("tree").waitFor();
  await page.keyboard.press("Control+k");
  await page.keyboard.type("shiplbl");
  await expect(page.getByRole("option").first()).toContainText("SHIPLBL");
  await page.keyboard.press("ArrowDown");
  await expectAccessible(page);
  await page.keyboard.press("Enter");
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("SHIPLBL");
});

test("a line of source leads to its place, and markup stays text", async ({ page }) => {
  await page.goto("/search?in=source&q=fetch+new_orders");
  await page.getByRole("link", { name: /FETCH NEW_ORDERS/ }).click();
  await expect(page).toHaveURL(/ref=program:SHIPEXT&view=source&line=\d+$/);
  await page.goBack();
  await page.getByLabel("Text", { exact: true }).fill("<b>x</b>");
  await page.keyboard.press("Enter");
  await expect(page.getByText("No line holds this text")).toBeVisible();
  await page.getByLabel("Search", { exact: true }).focus();
  await page.keyboard.type("<b>x</b>");
  await expect(page.getByRole("option", { name: /source for/ })).toContainText("<b>x</b>");
});

test("a list is sorted, filtered and given columns in its address, and exported so", async ({
  page,
}) => {
  await page.goto("/search?kind=column");
  const list = page.getByRole("table", { name: "Search results" });
  await page.getByLabel("Filter").fill("shop.customer.");
  await page.keyboard.press("Enter");
  await expect(list.getByRole("link")).toHaveCount(6);
  await list.getByRole("button", { name: "Name" }).click();
  await list.getByRole("button", { name: "Name" }).click();
  await page.getByRole("button", { name: "Choose columns" }).click();
  await page.getByRole("checkbox", { name: "Type" }).click();
  await page.reload();
  await expect(list.getByRole("link").first()).toHaveText("ZIP");
  await expect(list.getByRole("columnheader", { name: "Type" })).toHaveCount(0);
  const [header, ...rows] = (await downloaded(page, "CSV")).trim().split("\n");
  expect([header.includes("Type"), rows.length, rows[0].split(",")[0]]).toEqual([false, 6, "ZIP"]);
  expect(await downloaded(page, "XLSX")).toMatch(/^PK/);
});

test("the tree works from the keyboard, and loads only what is seen of 100,000 children", async ({
  page,
}) => {
  const group = {
    relation: "contains",
    direction: "out",
    kind: "program",
    label: "Programs",
    count: 100_000,
  };
  const offsets = [];
  await page.route("**/api/entity?ref=application*", async (route) =>
    route.fulfill({ json: { ...(await (await route.fetch()).json()), groups: [group] } }),
  );
  await page.route("**/api/related?*", (route) => {
    const offset = Number(new URL(route.request().url()).searchParams.get("offset"));
    offsets.push(offset);
    const entities = Array.from({ length: 200 }, (_, index) => ({
      ref: `program:P${offset + index}`,
      properties: {},
    }));
    return route.fulfill({ json: { total: group.count, entities } });
  });
  await page.goto("/");
  const tree = page.getByRole("tree");
  await tree.getByRole("treeitem", { name: "Programs (100,000)" }).waitFor();
  await tree.focus();
  for (const key of ["ArrowDown", "ArrowRight"]) await page.keyboard.press(key);
  await tree.getByRole("treeitem", { name: "P0", exact: true }).waitFor();
  await page.keyboard.press("End");
  await expect(tree.getByRole("treeitem", { name: "P99999" })).toBeInViewport();
  expect(await tree.getByRole("treeitem").count()).toBeLessThan(70);
  expect(offsets).toEqual([0, 99_800]);
  await page.keyboard.press("Enter");
  await expect(page).toHaveURL(/ref=program:P99999/);
  for (const key of ["ArrowLeft", "ArrowLeft"]) await page.keyboard.press(key);
  await expect(tree.getByRole("treeitem")).toHaveCount(2);
});

test("reports have addresses and exports", async ({ page }) => {
  await page.goto("/");
  await page.getByRole("link", { name: "Reports" }).click();
  await expect(page.getByRole("row", { name: /SHOP.CUSTOMER/ }).first()).toContainText("R");
  expect(await downloaded(page, "CSV")).toContain("program:SHIPEXT,table:SHOP.CUSTOMER,Table,R");
  await page.getByRole("tab", { name: "Inventory" }).click();
  await expect(page.getByRole("table", { name: "Inventory" })).toContainText("cobol");
  await page.goBack();
  await expect(page.getByRole("table", { name: "CRUD matrix" })).toBeVisible();
  await page.goto("/reports?report=missing&application=nowhere");
  await expect(page.getByRole("alert")).toContainText("Nothing is named");
});

for (const [address, text] of [
  ["/", "Last collected"],
  ["/search?q=zip", "SHIP-ZIP"],
  ["/search?in=source&q=zip", "members"],
  ["/reports?report=crud", "SHOP.CUSTOMER"],
  ["/reports?report=inventory", "SHIPEXT"],
  ["/reports?report=missing", "Named by"],
  ["/reports?report=unreferenced", "Everything here is used"],
  ["/reports?report=diagnostics", "Every member here was understood"],
  ["/entity?ref=customer.zip&view=impact&as=uses", "Holder"],
]) {
  test(`${address} is accessible, light or dark`, async ({ page }) => {
    await page.goto(address);
    await expect(page.getByRole("main")).toContainText(text);
    await expectAccessible(page);
    await page.getByRole("button", { name: "Dark mode" }).click();
    await expect(page.locator("html")).toHaveAttribute("data-mantine-color-scheme", "dark");
    await expectAccessible(page);
  });
}

test("rows that the browser holds are exported as text, and a bad sheet is refused", async ({
  request,
}) => {
  const sheet = {
    format: "csv",
    title: "Runs",
    header: ["A", "B", "C"],
    rows: [["=1+1", null, 2]],
  };
  const reply = await request.post("/api/document", { data: sheet });
  expect(await reply.text()).toContain("A,B,C\n'=1+1,,2\n");
  const refused = await request.post("/api/document", { data: { ...sheet, title: "a/b" } });
  expect([refused.status(), (await refused.json()).error]).toEqual([
    400,
    expect.stringContaining("title"),
  ]);
});

test("the tree can be hidden, and stays so", async ({ page }) => {
  await page.goto("/");
  await page.getByRole("button", { name: "Hide the tree" }).click();
  await page.reload();
  await page.getByRole("table", { name: "Applications" }).waitFor();
  await expect(page.getByRole("tree")).toBeHidden();
  await page.getByRole("button", { name: "Show the tree" }).click();
  await expect(page.getByRole("treeitem", { name: /^Programs/ })).toBeVisible();
});

test("the first page needs under 400 kB of compressed script", async ({ page }) => {
  const scripts = [];
  page.on("response", (it) => it.request().resourceType() === "script" && scripts.push(it.body()));
  await page.goto("/", { waitUntil: "networkidle" });
  const size = (await Promise.all(scripts)).reduce((sum, it) => sum + gzipSync(it).length, 0);
  expect(size).toBeGreaterThan(0);
  expect(size).toBeLessThan(400_000);
});
