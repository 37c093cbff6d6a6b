import { setTimeout as delay } from "node:timers/promises";
import { DatabaseUnavailable, Failure, messageOf } from "@ironmap/model";
import type { Store } from "@ironmap/store";
import { z } from "zod";
import type { App } from "../app.ts";
import { describedAs } from "../routes/describe.ts";

const [HEALTH, READINESS] = ["/healthz", "/readyz"] as const;
export const PROBES: string[] = [HEALTH, READINESS];

const PATIENCE_MS = 3000;

export function probeRoutes(app: App, { health }: Store): void {
  const route = (summary: string) => ({
    ...describedAs("Monitoring")(summary, {}, z.object({ status: z.string() })),
    config: { access: "anyone" as const },
  });
  app.get(HEALTH, route("Whether the process answers"), () => ({ status: "alive" }));

  // Probes are neither signed in nor limited, so those that come together share one check.
  let checking: Promise<string | undefined> | undefined;
  const check = (): Promise<string | undefined> =>
    health
      .check()
      .then(
        () => undefined,
        (error: unknown) => {
          app.log.warn(`Not ready: ${messageOf(error)}`);
          // The database's address is not for everyone.
          const isPublic = error instanceof Failure && !(error instanceof DatabaseUnavailable);
          return isPublic ? error.message : "The database cannot be reached.";
        },
      )
      .finally(() => (checking = undefined));
  app.get(
    READINESS,
    route("Whether its database answers, and has this release's schema"),
    async (_request, reply) => {
      const late = delay(PATIENCE_MS, "The database is slow to answer.", { ref: false });
      const error = await Promise.race([(checking ??= check()), late]);
      return error ? reply.code(503).send({ error }) : { status: "ready" };
    },
  );
}
