import { expect } from "@playwright/test";
import { expectAccessible } from "./accessibility.ts";
import { test } from "./workbench.ts";

const sourceOf = (page) => page.getByRole("textbox", { name: "Source text" });
const word = (page, text) => sourceOf(page).getByText(text, { exact: true });
const markedLine = (page) => page.locator(".line-marked");

test("an entity's page names its application, and keeps what it uses apart from what uses it", async ({
  page,
}) => {
  await page.goto("/entity?ref=program:CUSTDB");
  await expect(page.locator(".facts a[title^='application:']")).toBeVisible();
  await expect(page.getByRole("group", { name: "It uses", exact: true })).toContainText(
    "Accesses tables",
  );
  await page.getByRole("group", { name: "What uses it" }).getByText("Called by").click();
  await expect(
    page.getByRole("main").getByRole("link", { name: "CUSTINQ", exact: true }),
  ).toBeVisible();
});

test("a name lists its reads and writes, and leads to its definition in a copybook", async ({
  page,
}) => {
  await page.goto("/entity?ref=program:SHIPEXT&view=source");
  await page.getByRole("button", { name: "Find" }).click();
  await page.keyboard.type("SHIP-ZIP");
  await page.keyboard.press("Enter");
  await page.keyboard.press("Escape");
  await page.keyboard.press("Enter");
  const references = page.getByRole("region", { name: "References" });
  await expect(references.getByRole("list", { name: "Reads" })).toContainText(
    "through SHIP-RECORD",
  );
  await references.getByRole("link", { name: "Definition at" }).click();
  await expect(markedLine(page)).toHaveText(/05 +SHIP-ZIP +PIC X\(5\)/);
  await page.reload();
  await markedLine(page).getByText("SHIP-ZIP").hover();
  await expect(page.getByRole("tooltip")).toContainText("X(5) · offset 113 · length 5");
  await page.goBack();
  await expect(markedLine(page)).not.toContainText("PIC");
});

test("a copybook opens and closes from the keyboard", async ({ page }) => {
  await page.goto("/entity?ref=program:SHIPEXT&view=source&line=16");
  await sourceOf(page).focus();
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Space");
  await expect(page.locator(".line-copied").nth(1)).toContainText("SHIP-RECORD");
  await page.keyboard.press("Space");
  await expect(page.locator(".line-copied")).toHaveCount(0);
});

test("paragraphs and programs are links, and back returns to the line", async ({ page }) => {
  await page.goto("/entity?ref=program:CUSTINQ&view=source");
  await word(page, "1000-TAKE-ADDRESS").first().click();
  await expect(markedLine(page)).toHaveText("1000-TAKE-ADDRESS.");
  await word(page, "'CUSTDB'").click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("CUSTDB");
  await page.goBack();
  await expect(markedLine(page)).toContainText("EXEC CICS LINK");
});

test("a job shows expanded, and a DSN with symbols leads to its data set", async ({ page }) => {
  await page.goto("/entity?ref=job:SHIPDAY&view=source");
  await page.getByText("Expanded", { exact: true }).click();
  await expect(sourceOf(page)).toContainText("DSN=SHOP.SHIPMENT(+1)");
  await page.goBack();
  await word(page, "&HLQ..SHIPMENT(+1)").last().click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("SHOP.SHIPMENT");
});

test("each language of the example is highlighted", async ({ page }) => {
  for (const [ref, keyword] of [
    ["mapset:CUSTSET", "DFHMDF"],
    ["ims-dbd:PARTSDB", "SEGM"],
    ["job:SHIPDAY", "EXEC"],
  ]) {
    await page.goto(`/entity?ref=${ref}&view=source`);
    await expect(word(page, keyword).first()).toHaveClass(/token-keyword/);
  }
});

test("a problem links to its line, where its message stays text", async ({ page }) => {
  const message = "<img src=x> is no markup";
  await page.route("**/api/entity?*", async (route) => {
    const entity = await (await route.fetch()).json();
    const diagnostics = [{ severity: "error", file: entity.file, line: 14, message }];
    await route.fulfill({ json: { ...entity, findings: [], diagnostics } });
  });
  await page.goto("/entity?ref=program:CUSTINQ&view=problems");
  await page.getByRole("link", { name: "CUSTINQ.cbl:14" }).click();
  await expect(markedLine(page)).toContainText("MOVE CUSTNOI");
  await expect(page.locator(".line-marked + .source-note")).toHaveText(`error: ${message}`);
});

test("a record's byte map shows REDEFINES and OCCURS", async ({ page }) => {
  await page.goto("/entity?ref=item:SHOPMENU.MENU-TABLE&view=layout");
  const map = page.getByRole("img", { name: "Byte map" });
  await expect(map.locator("[data-look=overlay]")).toHaveText("MENU-TABLE");
  await map.locator("[data-repeats]").click();
  await page.reload();
  await expect(
    page.getByRole("table", { name: "Record layout" }).locator("tr[aria-current]"),
  ).toContainText("MENU-LINE");
});

test("a map is drawn as its screen, and a field leads to its page", async ({ page }) => {
  await page.goto("/entity?ref=mapset:CUSTSET&view=screen");
  const screen = page.getByRole("group", { name: "Screen CUSTMAP" });
  await expect(screen).toContainText("CUSTOMER");
  await screen.getByRole("button", { name: "ZIP" }).press("Enter");
  const field = page.getByRole("region", { name: "Field" });
  await expect(field).toContainText("row 7, column 39");
  await field.getByRole("link", { name: "ZIP", exact: true }).click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("ZIP");
});

for (const colorScheme of ["light", "dark"]) {
  test(`no view has a serious accessibility violation in ${colorScheme}`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    for (const [address, shown] of [
      ["program:CUSTINQ", ".relation-sides"],
      [
        "program:SHIPEXT&view=source&as=expanded&line=17&name=item:SHIPEXT.SHIP-ZIP",
        ".references li",
      ],
      ["item:SHOPMENU.MENU-TABLE&view=layout", ".byte-map"],
      ["map-field:CUSTSET.CUSTMAP.ZIP&view=screen", ".terminal"],
    ]) {
      await page.goto(`/entity?ref=${address}`);
      await page.locator(shown).first().waitFor();
      await expectAccessible(page, "main");
    }
  });
}
