import { expect } from "@playwright/test";
import { expectAccessible } from "./accessibility.ts";
import { graphOf, saved, test } from "./workbench.ts";

test("the uncoordinated commit shows with its remedy, and can be accepted", async ({ page }) => {
  await page.goto("/");
  await page.getByRole("link", { name: "Quality" }).click();
  await page.getByLabel("Rule").selectOption("db2-uncoordinated-commit");
  const row = page.getByRole("row", { name: /RETNDAY\.BOOK/ });
  await row.locator("summary").click();
  await expect(row.locator("details p")).not.toBeEmpty();
  await expectAccessible(page);

  await row.getByRole("button", { name: "Accept" }).click();
  await page.getByLabel("Reason").fill("<b>Rerun by hand</b>");
  await page.getByRole("button", { name: "Accept it" }).click();
  await expect(row).toHaveCount(0);
  await page.getByLabel("Status").selectOption("accepted");
  await expect(row).toContainText("Accepted by local: <b>Rerun by hand</b>");
  await row.getByRole("button", { name: "Reopen" }).click();
  await expect(row).toHaveCount(0);
  await page.goBack();
  await row.getByRole("link", { name: "RETNDAY.BOOK" }).click();
  await expect(page.getByRole("main")).toContainText("RETNORD calls DSNALI");
});

test("from the most complex programs to a paragraph's source", async ({ page }) => {
  await page.goto("/quality?part=complexity");
  await page
    .getByRole("table", { name: "Programs" })
    .getByRole("link", { name: "SHIPEXT" })
    .click();
  await expect(page.getByRole("table", { name: "Procedures" })).toContainText("entry");
  await expectAccessible(page);
  await page.getByText("Paragraph chart").click();
  const graph = graphOf(page, "Paragraph chart");
  await expect.poll(graph.nodes).toContain("1");
  await graph.clickNode("1");
  await expect(page).toHaveURL(/view=source.*line=\d+/);
});

test("the lists of quality are sorted, filtered and given columns, and exported so", async ({
  page,
}) => {
  await page.goto("/quality?part=complexity");
  const programs = page.getByRole("table", { name: "Programs" });
  await page.getByLabel("Filter").fill("ship");
  await page.keyboard.press("Enter");
  await expect(programs.getByRole("link")).toHaveCount(2);
  for (const order of ["ascending", "descending"]) {
    await programs.getByRole("button", { name: "Program" }).click();
    await expect(programs.getByRole("columnheader").first()).toHaveAttribute("aria-sort", order);
  }
  await expect(programs.getByRole("link")).toHaveText(["SHIPLBL", "SHIPEXT"]);
  expect(await saved(page.getByRole("link", { name: "CSV" }))).toMatch(
    /Program,McCabe.*\nSHIPLBL,.*\nSHIPEXT,.*\n$/,
  );

  await page.goto("/quality?filter=retnday.book&columns=severity,rule");
  await expect(page.getByRole("columnheader")).toHaveText(["Severity", "Rule"]);
  expect(await saved(page.getByRole("link", { name: "CSV" }))).toMatch(
    /Severity,Rule\n\w+,db2-uncoordinated-commit\n/,
  );

  await page.goto("/entity?ref=program:SHIPEXT&view=quality&columns=name,statements");
  await page.getByRole("button", { name: "Statements" }).click();
  await expect(page).toHaveURL(/sort=-statements/);
  const [header, ...rows] = (await saved(page.getByRole("button", { name: "CSV" })))
    .trim()
    .split("\n");
  const counts = rows.map((it) => Number(it.split(",")[1]));
  expect([header, new Set(counts).size > 1]).toEqual(["Procedure,Statements", true]);
  expect(counts).toEqual(counts.toSorted((a, b) => b - a));
  expect(await saved(page.getByRole("button", { name: "XLSX" }))).toMatch(/^PK/);
});

test("a baseline is named and compared with, and the trend is drawn", async ({ page }) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await page.goto("/quality?part=baselines");
  await page.getByRole("button", { name: "Name a baseline" }).click();
  await page.getByRole("textbox", { name: "Name" }).fill("release 1");
  await page.getByRole("button", { name: "Save" }).click();
  await expect(page.getByText("Findings: 0 new, 0 resolved")).toBeVisible();
  await page.goto("/quality?part=trend");
  await expect(page.getByRole("img", { name: /^McCabe, from \d+/ })).toBeVisible();
  await expectAccessible(page);
});
