import { expect } from "@playwright/test";
import { expectAccessible } from "./accessibility.ts";
import { graphOf, saved, test } from "./workbench.ts";

const chartAt = (ref, rest = "") => `/entity?ref=${ref}&view=chart${rest}`;

async function exported(page, format) {
  await page.getByRole("button", { name: "Export" }).click();
  return saved(page.getByRole("menuitem", { name: format }), "latin1");
}

test("each chart of an application has an address", async ({ page }) => {
  await page.goto("/");
  const { applications } = await (await page.request.get("/api/applications")).json();
  await page.goto(chartAt(`application:${applications[0].name}`));
  const chart = graphOf(page, /^Chart/);
  await expect.poll(chart.nodes).toContain("program:*");
  for (const [title, ref] of [
    ["Call graph", "program:ZIPZONE"],
    ["Transaction to data", "table:SHOP.CUSTOMER"],
    ["Job order", "dataset:SHOP.SHIPMENT"],
    ["Db2 schema", "column:SHOP.ORDERS.STATUS"],
    ["IMS hierarchy", "ims-segment:PARTSDB.STOCK"],
  ]) {
    await page.getByRole("radiogroup", { name: "Kind of chart" }).getByText(title).click();
    await expect.poll(graphOf(page, `Chart: ${title}`).nodes).toContain(ref);
  }
  await page.goBack();
  await page.reload();
  await expect(page.getByRole("list", { name: "Legend" })).toContainText("Tables (2)");
});

test("a PSB has its own chart, and any entity that of its relations", async ({ page }) => {
  const { entities } = await (await page.request.get("/api/search?kind=ims-psb")).json();
  await page.goto(chartAt(entities[0].ref));
  await expect.poll(graphOf(page, /^Chart/).nodes).toContain("ims-dbd:PARTSDB");
  await page.getByText("Related entities").click();
  await expect.poll(graphOf(page, "Chart: Related entities").nodes).toContain(entities[0].ref);
});

test("a folded table stays folded on reload, and the keyboard finds and opens its column", async ({
  page,
}) => {
  await page.goto(chartAt("schema:SHOP"));
  const chart = graphOf(page, /^Chart/);
  await chart.clickNode("toggle rows table:SHOP.ORDERS");
  await expect(page).toHaveURL(/fold=/);
  await page.reload();
  await expect.poll(chart.nodes).toContain("column:SHOP.CUSTOMER.ZIP");
  expect(await chart.nodes()).not.toContain("column:SHOP.ORDERS.STATUS");

  await page.getByLabel("Find in the graph").fill("stat");
  await page.keyboard.press("Enter");
  await expect.poll(chart.nodes).toContain("column:SHOP.ORDERS.STATUS");
  for (const key of ["ArrowDown", "ArrowUp", "Enter"]) await page.keyboard.press(key);
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("QUANTITY");
});

test("what a limit cuts is said and can be reached", async ({ page }) => {
  await page.goto(chartAt("job:SHIPDAY", "&limit=2"));
  await expect(page.getByRole("alert")).toContainText("This chart stops at 2 entities");
  await page.getByRole("button", { name: "Raise the limit" }).click();
  await expect.poll(graphOf(page, /^Chart/).nodes).toContain("step:SHIPDAY.LABELS");
});

test("an empty chart and one that does not suit say what to do", async ({ page }) => {
  await page.goto(chartAt("program:ZIPZONE", "&chart=transactions"));
  await expect(page.getByText("Choose another, or collect")).toBeVisible();
  await page.goto(chartAt("job:SHIPDAY", "&chart=schema"));
  await page.getByRole("button", { name: "Show the usual chart" }).click();
  await expect(page.getByRole("img", { name: "Chart: Job flow" })).toBeVisible();
});

test("a hostile name stays text in every export", async ({ page }) => {
  const name = '</text><script>alert("&")</script>';
  await page.route("/api/chart?*", async (route) => {
    const json = await (await route.fetch()).json();
    json.nodes[1].name = name;
    await route.fulfill({ json });
  });
  await page.goto(chartAt("job:SHIPDAY"));
  const texts = await page.evaluate(
    (svg) => {
      const drawing = new DOMParser().parseFromString(svg, "image/svg+xml");
      return [...drawing.querySelectorAll("text")].map((it) => it.textContent);
    },
    await exported(page, "SVG"),
  );
  expect(texts).toEqual(expect.arrayContaining([name, "SHIPDAY.&&PARCELS"]));
  expect(await exported(page, "DOT")).toContain('alert(\\"&amp;\\")');
  expect(await exported(page, "Mermaid")).toContain("#60;script#62;alert(#34;#38;#34;)");
  expect((await exported(page, "PNG")).slice(1, 4)).toBe("PNG");
});

test("the API gives DOT and Mermaid", async ({ request }) => {
  const address = "/api/chart/document?ref=ims-dbd:PARTSDB&format=";
  const dot = await request.get(`${address}dot`);
  expect(dot.headers()["content-disposition"]).toContain("IMS-hierarchy-of-PARTSDB.dot");
  expect(await dot.text()).toContain("n0 -> n1;");
  expect(await (await request.get(`${address}mermaid`)).text()).toContain('n0[("PARTSDB")]');
  expect((await request.get(`${address}gif`)).status()).toBe(400);
});

test("the impact graph has a legend, find and exports", async ({ page }) => {
  await page.goto("/entity?ref=customer.zip&view=impact&cards=folded");
  await expect(page.getByRole("list", { name: "Legend" })).toContainText("Copied to");
  await page.getByLabel("Find in the graph").fill("parcel-post");
  await page.keyboard.press("Enter");
  await expect.poll(graphOf(page, "Impact graph").nodes).toContain("item:SHIPLBL.PARCEL-POSTCODE");
  expect(await exported(page, "DOT")).toContain('label="PARCEL-POSTCODE"');

  const graph = graphOf(page, "Impact graph");
  expect(await graph.zoom()).toBeGreaterThanOrEqual(0.75);
  await graph.clickNode("toggle beyond program:SHIPEXT");
  await expect.poll(graph.nodes).not.toContain("program:SHIPLBL");
});

for (const colorScheme of ["light", "dark"])
  test(`graphs have no serious accessibility violation in ${colorScheme}`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    for (const address of [
      chartAt("job:SHIPDAY", "&limit=3"),
      "/entity?ref=customer.zip&view=impact",
    ]) {
      await page.goto(address);
      await page.getByRole("button", { name: "Export" }).waitFor();
      await expectAccessible(page, "[role=tabpanel]");
    }
  });
