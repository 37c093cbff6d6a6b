import rateLimit from "@fastify/rate-limit";
import { UsageError } from "@ironmap/model";
import type { App } from "./app.ts";
import { Refusal } from "./errors.ts";
import { PROBES } from "./monitoring/probes.ts";
import type { SignInSettings } from "./people/settings.ts";

const REQUESTS_A_MINUTE = 60_000;

/** A server that only its own machine can reach has nobody to be fair to, so by default it has no limit. */
function requestsAMinute({ isPrivate }: SignInSettings): number {
  const written = process.env.IRONMAP_RATE_LIMIT;
  if (!written) return isPrivate ? 0 : REQUESTS_A_MINUTE;
  if (/^\d{1,15}$/.test(written)) return Number(written);
  throw new UsageError(
    "IRONMAP_RATE_LIMIT must be a whole number of requests a minute, or 0 for no limit.",
  );
}

/** Comes before sign-in is checked, so that a refusal costs the database nothing. */
export async function limitRate(app: App, settings: SignInSettings): Promise<void> {
  const max = requestsAMinute(settings);
  if (max === 0) return;
  const message = `This address is past the limit of ${max.toLocaleString("en")} requests a minute (IRONMAP_RATE_LIMIT).`;
  await app.register(rateLimit, {
    global: false,
    max,
    timeWindow: 60_000,
    allowList: ({ routeOptions }) => PROBES.includes(routeOptions.url ?? ""),
    errorResponseBuilder: () => new Refusal(429, message),
  });
  app.addHook("onRequest", app.rateLimit());
}
