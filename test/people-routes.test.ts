import { afterAll, beforeAll, expect, test } from "vitest";
import { accessOf } from "../apps/server/src/people/access.ts";
import { newDatabase } from "./support/database.ts";
import { addUser, bearing, signedIn, Visitor } from "./support/people.ts";
import { serve } from "./support/product.ts";

const EVERYONE = ["nobody", "guest", "guest's token", "administrator", "administrator's token"];
const PEOPLE = ["guest", "administrator"];

/** A route that departs from the convention has to be named here as well. */
const EXCEPTIONS = {
  "GET /*": EVERYONE,
  "GET /healthz": EVERYONE,
  "GET /readyz": EVERYONE,
  "GET /api/session": EVERYONE,
  "POST /api/session": EVERYONE,
  "DELETE /api/session": EVERYONE,
  "GET /api/oidc/start": EVERYONE,
  "GET /api/oidc/callback": EVERYONE,
  "POST /api/document": EVERYONE.slice(1),
  "PUT /api/me/password": PEOPLE,
  "GET /api/me/tokens": PEOPLE,
  "POST /api/me/tokens": PEOPLE,
  "DELETE /api/me/tokens/:id": PEOPLE,
};

function whoMayCall(method, url) {
  const verb = method === "HEAD" ? "GET" : method;
  if (url.startsWith("/api/admin/")) return ["administrator", "administrator's token"];
  return EXCEPTIONS[`${verb} ${url}`] ?? (verb === "GET" ? EVERYONE.slice(1) : []);
}

let server;
let callers;
let routes;
beforeAll(async () => {
  const settings = { DATABASE_URL: await newDatabase() };
  await addUser(settings, "admin", "administrator");
  await addUser(settings, "reader", "guest");
  // Turns the OIDC routes on. The "provider" is a server of our own that knows no such thing.
  const standIn = await serve(settings);
  const oidc = { IRONMAP_OIDC_ISSUER: standIn.url, IRONMAP_OIDC_CLIENT_ID: "ironmap" };
  const guarded = await serve({ ...settings, ...oidc }, "--host", "0.0.0.0");
  server = { url: guarded.url, stop: () => Promise.all([guarded.stop(), standIn.stop()]) };
  const administrator = await signedIn(server, "admin");
  const tokenOf = async (role) => {
    const { body } = await administrator.call("POST", "/api/me/tokens", { label: "walk", role });
    return bearing(server, body.secret);
  };
  callers = {
    nobody: new Visitor(server),
    guest: await signedIn(server, "reader"),
    "guest's token": await tokenOf("guest"),
    administrator,
    "administrator's token": await tokenOf("administrator"),
  };
  ({ routes } = (await administrator.call("GET", "/api/admin/routes")).body);
});
afterAll(() => server.stop());

test("every route admits those whom it should, and nobody else", async () => {
  const found = {};
  const expected = {};
  for (const { method, url } of routes) {
    const path = url.replace(/:\w+/g, "0").replace("*", "index.html");
    // A body that cannot be parsed changes nothing, and shows that the refusal comes before parsing.
    const body = ["GET", "HEAD"].includes(method) ? undefined : "{";
    const admitted = [];
    for (const [name, visitor] of Object.entries(callers)) {
      const status = await visitor.status(method, path, body);
      if (status !== (name === "nobody" ? 401 : 403)) admitted.push(name);
    }
    found[`${method} ${url}`] = admitted.join(", ");
    expected[`${method} ${url}`] = whoMayCall(method, url).join(", ");
  }
  const lines = Object.entries(found).filter(([route]) => !route.startsWith("HEAD"));
  console.info(lines.map(([route, who]) => `${route.padEnd(48)} ${who}`).join("\n"));
  expect(found).toEqual(expected);
});

test("the walk covers the OpenAPI document, and the routes that are hidden from it", async () => {
  const { paths } = (await callers.guest.call("GET", "/api/openapi.json")).body;
  const documented = Object.entries(paths).flatMap(([path, methods]) =>
    Object.keys(methods).map((it) => `${it.toUpperCase()} ${path.replace(/\{(\w+)\}/g, ":$1")}`),
  );
  expect(documented).toContain("GET /api/impact");
  expect(routes.map(({ method, url }) => `${method} ${url}`)).toEqual(
    expect.arrayContaining([
      ...documented,
      ...Object.keys(EXCEPTIONS),
      "GET /api/openapi.json",
      "GET /api/docs/json",
    ]),
  );
});

test.each(["/api/%61dmin/accounts", "/%61pi/admin/accounts", "/api/admin/accounts?/api/session"])(
  "%s is guarded as the route that it matches",
  async (path) => {
    expect(await callers.administrator.status("GET", path)).toBe(200);
    expect(await callers.guest.status("GET", path)).toBe(403);
    expect(await callers.nobody.status("GET", path)).toBe(401);
  },
);

test("a route that writes must say who may call it, and none under /api/admin/ can open itself", () => {
  expect(() => accessOf("POST", "/api/notes")).toThrow(
    "POST /api/notes must lie under /api/admin/",
  );
  expect(accessOf("POST", "/api/admin/notes", "anyone")).toBe("administrator");
  expect(accessOf("GET", "/metrics")).toBe("guest");
});
