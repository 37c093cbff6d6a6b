import type { App } from "../app.ts";

/** Gives the route's pattern alone: an address may hold a sign-in code, and headers and bodies hold secrets. */
export function logRequests(app: App): void {
  app.addHook("onResponse", ({ log, method, routeOptions, ip, actor }, reply, done) => {
    const { statusCode: status, elapsedTime } = reply;
    const route = routeOptions.url ?? "none";
    const fields = {
      method,
      route,
      status,
      ms: Math.round(elapsedTime),
      ip,
      actor: actor || undefined,
    };
    log[status >= 500 ? "warn" : "debug"](fields, `${method} ${route} ${status}`);
    done();
  });
}
