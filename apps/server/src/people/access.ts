import type { Caller } from "@ironmap/model/people";
import { z } from "zod";
import { ACCESS_LEVELS, type Access, type App } from "../app.ts";
import { Refusal } from "../errors.ts";
import { describedAs } from "../routes/describe.ts";
import { identify, type PeopleContext } from "./callers.ts";
import { refuseForeignPages } from "./foreign-pages.ts";

/** The workbench's own files hold nothing of the estate, and the sign-in page is among them. */
const WORKBENCH_FILES = "/*";

const routeSchema = z.object({
  method: z.string(),
  url: z.string(),
  access: z.enum(ACCESS_LEVELS),
});

type GuardedRoute = z.infer<typeof routeSchema>;

/** `url` is a route's pattern, never what the caller wrote, which has many spellings. */
export function accessOf(method: string, url: string, marked?: Access): Access {
  if (/^\/api\/admin(\/|$)/.test(url)) return "administrator";
  if (marked) return marked;
  if (method !== "GET" && method !== "HEAD")
    throw new Error(`${method} ${url} must lie under /api/admin/, or state its config.access.`);
  return url === WORKBENCH_FILES ? "anyone" : "guest";
}

function admit(caller: Caller | undefined, access: Exclude<Access, "anyone">): Caller {
  if (!caller) throw new Refusal(401, "Sign in, or send a valid API token.");
  if (access === "administrator" && caller.role !== "administrator")
    throw new Refusal(403, "Only an administrator may do this.");
  // A guest's token that could make tokens would outlive its own expiry and revocation.
  if (access === "person" && caller.through !== "password" && caller.through !== "oidc")
    throw new Refusal(403, "Only a person who has signed in may do this.");
  return caller;
}

/** Guards every route that is added after it, before any body is read. Returns the growing list of them. */
export function guardRoutes(app: App, context: PeopleContext): GuardedRoute[] {
  const routes: GuardedRoute[] = [];
  app.addHook("onRoute", ({ method: methods, url, config }) => {
    for (const method of [methods].flat())
      routes.push({ method, url, access: accessOf(method, url, config?.access) });
  });

  app.decorateRequest("actor", "");
  app.decorateRequest("caller", undefined);
  app.addHook("onRequest", async (request, reply) => {
    refuseForeignPages(request, context.settings);
    const { url, config } = request.routeOptions;
    if (url === undefined) return;
    if (url !== WORKBENCH_FILES) reply.header("cache-control", "no-store");
    const access = accessOf(request.method, url, config.access);
    if (access === "anyone") return;
    request.caller = admit(await identify(request, context), access);
    request.actor = request.caller.name;
  });
  return routes;
}

export function accessRoutes(app: App, routes: GuardedRoute[]): void {
  app.get(
    "/api/admin/routes",
    describedAs("People")(
      "Every route of this server, and who may call it",
      {},
      z.object({ routes: z.array(routeSchema) }),
    ),
    () => ({ routes }),
  );
}
