import helmet from "@fastify/helmet";
import swagger from "@fastify/swagger";
import swaggerUi from "@fastify/swagger-ui";
import type { Site } from "@ironmap/operations";
import type { Store } from "@ironmap/store";
import Fastify, { type FastifyBaseLogger, LogController } from "fastify";
import {
  jsonSchemaTransform,
  validatorCompiler,
  type ZodTypeProvider,
} from "fastify-type-provider-zod";
import type { App } from "./app.ts";
import { sendError } from "./errors.ts";
import { type Address, listen, type Listening } from "./listening.ts";
import { prometheusRoutes } from "./monitoring/metrics.ts";
import { probeRoutes } from "./monitoring/probes.ts";
import { logRequests } from "./monitoring/request-log.ts";
import { guardWithSignIn, letsNobodyIn } from "./people/index.ts";
import { type SignInSettings, signInSettings } from "./people/settings.ts";
import { limitRate } from "./rate-limit.ts";
import { addRoutes } from "./routes/index.ts";
import { addWorkbench } from "./workbench.ts";

interface MonitorOptions extends Address {
  store: Store;
  log: FastifyBaseLogger;
}

interface ServerOptions extends MonitorOptions, Site {
  version: string;
  /** The built workbench. */
  webFolder: string;
}

const NOBODY_CAN_SIGN_IN = `Other machines can reach this server, so it requires sign-in, but there is no account yet.
Add the first one; the server need not be restarted:
  ironmap user add admin --role administrator`;

/** An app with what holds for every request, and no routes yet. */
async function newApp(log: FastifyBaseLogger, settings: SignInSettings): Promise<App> {
  const app = Fastify({
    loggerInstance: log,
    logController: new LogController({ disableRequestLogging: true }),
    forceCloseConnections: true,
    trustProxy: settings.trustedProxies ?? false,
    // An account's name may be a long e-mail address.
    routerOptions: { maxParamLength: 400 },
  }).withTypeProvider<ZodTypeProvider>();
  app.setValidatorCompiler(validatorCompiler);
  // The compiler has checked each result against its schema; checking again would double the time of a large one.
  app.setSerializerCompiler(() => JSON.stringify);
  app.setErrorHandler(sendError);
  const directives = {
    "upgrade-insecure-requests": null,
    "font-src": ["'self'"],
    "style-src": ["'self'", "'unsafe-inline'"],
  };
  await app.register(helmet, { contentSecurityPolicy: { directives }, hsts: false });
  logRequests(app);
  await limitRate(app, settings);
  return app;
}

/** Serves health, readiness and metrics alone, for a worker. */
export async function startMonitor({ store, log, ...address }: MonitorOptions): Promise<Listening> {
  const settings = signInSettings(address.host, process.env);
  const app = await newApp(log, settings);
  await guardWithSignIn(app, store, settings);
  prometheusRoutes(app, store);
  probeRoutes(app, store);
  return listen(app, address);
}

export async function startServer(options: ServerOptions): Promise<Listening> {
  const { store, log, host, version, webFolder } = options;
  const settings = signInSettings(host, process.env);
  if (await letsNobodyIn(store, settings)) log.warn(NOBODY_CAN_SIGN_IN);
  const app = await newApp(log, settings);
  await app.register(swagger, {
    openapi: {
      info: { title: "Ironmap", version },
      components: { securitySchemes: { token: { type: "http", scheme: "bearer" } } },
      security: [{ token: [] }],
    },
    transform: jsonSchemaTransform,
  });
  const addPeopleRoutes = await guardWithSignIn(app, store, settings);
  prometheusRoutes(app, store);
  probeRoutes(app, store);
  addPeopleRoutes();
  await app.register(swaggerUi, { routePrefix: "/api/docs" });
  addRoutes(app, options);
  app.get("/api/openapi.json", { schema: { hide: true } }, () => app.swagger());
  await addWorkbench(app, webFolder);
  return listen(app, options);
}
