import { expect } from "@playwright/test";
import { graphOf, test } from "./workbench.ts";

test("from the application tree to a column, to its impact graph, to a program", async ({
  page,
}) => {
  await page.goto("/");
  const tree = page.getByRole("tree");
  await tree
    .getByRole("treeitem", { name: /^Tables/ })
    .locator(".twisty")
    .click();
  await tree
    .getByRole("treeitem", { name: "SHOP.CUSTOMER", exact: true })
    .locator(".twisty")
    .click();
  await tree.getByRole("link", { name: "Columns (6)" }).click();

  const list = page.getByRole("table", { name: "Columns" });
  await expect(list.getByRole("columnheader")).toHaveText([
    "Name",
    "Type",
    "Length",
    "Level",
    "Library",
    "Owner",
    "Modified",
  ]);
  await list.getByRole("link", { name: "ZIP" }).click();
  await page.getByRole("tab", { name: "Impact" }).click();

  const graph = graphOf(page, "Impact graph");
  await expect.poll(graph.nodes).toContain("item:SHIPLBL.PARCEL-POSTCODE");
  await graph.clickEdge("column:SHOP.CUSTOMER.ZIP", "item:SHIPEXT.ZIP");
  const proof = page.getByRole("region", { name: "Proof" });
  await expect(proof.locator("[aria-current=location]")).toContainText("EXEC SQL FETCH NEW_ORDERS");

  await graph.clickNode("program:SHIPLBL");
  await expect.poll(graph.nodes).not.toContain("item:SHIPLBL.PARCEL-POSTCODE");
  await proof.getByRole("link", { name: "SHIPLBL", exact: true }).first().click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("SHIPLBL");
  await page.goBack();
  await expect(page.getByRole("img", { name: "Impact graph" })).toBeVisible();
});

test("the same result as a table, with a change plan beside it, at an address that can be shared", async ({
  page,
}) => {
  await page.goto("/entity?ref=customer.zip&view=impact");
  await page.getByText("Table", { exact: true }).click();
  await page.getByLabel("New size").fill("CHAR(9)");
  await page.keyboard.press("Enter");
  await expect(page).toHaveURL(/resize=/);
  await page.reload();

  await expect(page.getByRole("complementary", { name: "Change plan" })).toContainText(
    "Declarations to widen (12)",
  );
  await page.getByLabel("Filter").fill("parcel");
  await page.keyboard.press("Enter");
  await page
    .getByRole("row", { name: /SHIPLBL.PARCEL-POSTCODE/ })
    .getByRole("button")
    .click();
  await expect(page.getByRole("table", { name: "Steps" })).toContainText(
    "OUTREC BUILD=(114,5,24,90)",
  );
  const download = page.waitForEvent("download");
  await page.getByRole("link", { name: "XLSX" }).click();
  expect((await download).suggestedFilename()).toBe("plan-SHOP.CUSTOMER.ZIP.xlsx");
});

test("search by part of a name, kind and size", async ({ page }) => {
  await page.goto("/");
  await page.getByRole("heading", { name: "Applications" }).waitFor();
  await page.keyboard.press("/");
  await page.keyboard.type("post");
  await page.keyboard.press("Enter");
  await page.getByLabel("Kind").selectOption("item");
  await page.getByLabel("Size").fill("4..5");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("table", { name: "Search results" }).getByRole("link")).toHaveText([
    "LBL-POSTCODE",
    "PARCEL-POSTCODE",
  ]);
});

test("a tree from any entity, a segment list, and structure charts", async ({ page }) => {
  await page.goto("/entity?ref=ims-dbd:partsdb");
  await expect(page.getByRole("row", { name: /STOCK/ })).toContainText("PARTSDB.PARTROOT.STOCK");
  await page.getByRole("button", { name: "Start the tree here" }).click();
  await expect(page.getByRole("treeitem", { name: "Segments (3)" })).toBeVisible();

  await page.goto("/entity?ref=schema:shop&view=chart");
  const chart = graphOf(page, /^Chart/);
  await expect.poll(chart.nodes).toContain("column:SHOP.ORDERS.STATUS");
  await page.goto("/entity?ref=program:shopmenu&view=chart");
  await expect.poll(chart.nodes).toContain("program:CUSTDB");
  await chart.clickNode("program:CUSTDB");
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("CUSTDB");
});

test("an ambiguous address offers what it could mean", async ({ page }) => {
  await page.goto("/entity?ref=column:cust_no");
  await page.getByRole("alert").getByRole("link", { name: "SHOP.ORDERS.CUST_NO" }).click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("CUST_NO");
});
