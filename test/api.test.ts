import { get } from "node:http";
import { afterAll, beforeAll, expect, test } from "vitest";
import { newDatabase } from "./support/database.ts";
import { serve } from "./support/product.ts";

let server;
beforeAll(async () => (server = await serve({ DATABASE_URL: await newDatabase() }, "--example")));
afterAll(() => server.stop());

async function ask(path) {
  const response = await fetch(`${server.url}/api/${path}`);
  return { status: response.status, ...(await response.json()) };
}

test("the example is collected on first run, on loopback", async () => {
  expect(server.url).toMatch(/^http:\/\/127\.0\.0\.1:/);
  expect(await ask("collections")).toMatchObject({
    collections: [{ name: "EXAMPLE", lastRun: { members: 30 } }],
  });
});

test("pages of a list add up to the whole, with nothing twice", async () => {
  const whole = await ask("search?q=zip&limit=1000");
  const pages = await Promise.all(
    [0, 5, 10, 15].map((offset) => ask(`search?q=zip&limit=5&offset=${offset}`)),
  );
  expect(whole.total).toBeGreaterThan(10);
  expect(pages.flatMap((it) => it.entities)).toEqual(whole.entities);
  expect(
    await ask(
      "related?ref=application:example&relation=contains&direction=out&kind=program&offset=99",
    ),
  ).toMatchObject({ total: 10, entities: [] });
});

test("an edge's file and line lead to its source", async () => {
  const { edges } = await ask("impact?ref=customer.zip&direction=downstream");
  const { collection, file, line } = edges.find((it) => it.to === "item:SHIPEXT.SHIP-ZIP");
  const { text } = await ask(`source?${new URLSearchParams({ collection, file })}`);
  expect(text.split("\n")[line - 1]).toMatch(/MOVE ZIP +TO SHIP-ZIP/);
  expect((await ask("expanded-jcl?ref=SHIPDAY")).text).toContain("DSN=SHOP.CNTL(RUNEXT)");
});

test("a document is a download whose name is safe in a header", async () => {
  const { headers } = await fetch(
    `${server.url}/api/impact/document?format=csv&ref=${encodeURIComponent("SHIPREC.:PFX:-ZIP")}`,
  );
  expect(headers.get("content-disposition")).toBe(
    'attachment; filename="impact-SHIPREC._PFX_-ZIP.csv"',
  );
});

test.each([
  ["entity?ref=nothing-at-all", 404],
  ["entity?ref=zip", 409],
  ["search?limit=0", 400],
  ["search?length=big", 400],
  ["impact", 400],
  ["source?collection=example&file=../../package.json", 404],
  ["no-such-route", 404],
])("%s is answered with %i and a reason", async (path, status) => {
  expect(await ask(path)).toMatchObject({ status, error: expect.any(String) });
});

test("OpenAPI describes each route's parameters and result", async () => {
  const { paths } = await ask("openapi.json");
  expect(paths["/api/impact"].get.parameters.map((it) => it.name)).toContain("resize");
  expect(
    paths["/api/search"].get.responses[200].content["application/json"].schema.required,
  ).toEqual(["total", "entities"]);
  expect((await fetch(`${server.url}/api/docs`)).status).toBe(200);
});

test.each([[{ host: "rebound.example" }], [{ origin: "https://elsewhere.example" }]])(
  "a request with %j is refused",
  async (headers) => {
    const response = await new Promise((resolve) =>
      get(`${server.url}/api/collections`, { headers }, resolve),
    );
    expect(response.resume().statusCode).toBe(403);
  },
);
