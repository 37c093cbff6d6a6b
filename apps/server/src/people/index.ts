import cookie from "@fastify/cookie";
import type { Store } from "@ironmap/store";
import { hasPasswordAccounts, SESSION_SECONDS } from "@ironmap/store/people";
import type { App } from "../app.ts";
import { accessRoutes, guardRoutes } from "./access.ts";
import { accountRoutes } from "./account-routes.ts";
import { GuardedCookie } from "./cookies.ts";
import { oidcRoutes } from "./oidc-routes.ts";
import { sessionRoutes } from "./session-routes.ts";
import type { SignInSettings } from "./settings.ts";
import { tokenRoutes } from "./token-routes.ts";

/**
 * Comes before every route, since it guards those that follow. Returns what adds the routes for
 * signing in and for managing people, which a worker does without.
 */
export async function guardWithSignIn(
  app: App,
  store: Store,
  settings: SignInSettings,
): Promise<() => void> {
  const sessionCookie = new GuardedCookie("ironmap_session", SESSION_SECONDS, settings);
  const context = { records: store.records, settings, sessionCookie };
  await app.register(cookie);
  const routes = guardRoutes(app, context);
  return () => {
    accessRoutes(app, routes);
    sessionRoutes(app, context);
    accountRoutes(app, context);
    tokenRoutes(app, context);
    if (settings.oidc) oidcRoutes(app, context, settings.oidc);
  };
}

export async function letsNobodyIn(store: Store, settings: SignInSettings): Promise<boolean> {
  // Asked in any case, so that Prisma is loaded before the first request and not during it.
  const hasPasswords = await hasPasswordAccounts(store.records);
  return !settings.isPrivate && !settings.oidc && !hasPasswords;
}
