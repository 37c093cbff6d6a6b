import type { Store } from "@ironmap/store";
import { collectDefaultMetrics, Gauge, Histogram, Registry } from "prom-client";
import type { App } from "../app.ts";

const SECONDS = [0.01, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 10, 60];

/** No label holds a name from the estate or from a request, so their number is bounded and guests may read them. */
export function prometheusRoutes(app: App, { health }: Store): void {
  const registry = new Registry();
  const registers = [registry];
  collectDefaultMetrics({ register: registry, eventLoopMonitoringPrecision: 100 });

  const requests = new Histogram({
    name: "ironmap_request_seconds",
    help: "The time to answer a request, by its route's pattern",
    labelNames: ["method", "route", "status"],
    buckets: SECONDS,
    registers,
  });
  app.addHook("onResponse", (request, reply, done) => {
    const route = request.routeOptions.url;
    const known =
      route === undefined ? { method: "any", route: "none" } : { method: request.method, route };
    requests.observe({ ...known, status: reply.statusCode }, reply.elapsedTime / 1000);
    done();
  });

  const gauge = (name: string, help: string, ...labelNames: string[]): Gauge =>
    new Gauge({ name: `ironmap_${name}`, help, labelNames, registers });
  const runs = gauge("runs", "Runs that have not ended, on all workers", "status");
  const oldest = gauge("oldest_queued_run_seconds", "How long the oldest queued run has waited");
  const failing = gauge("failing_collections", "Collections whose last run failed");
  const connections = gauge(
    "database_connections",
    "This process's connections, and the queries that wait for one",
    "state",
  );

  const schema = { summary: "Figures for Prometheus", tags: ["Monitoring"] };
  app.get("/metrics", { schema }, async (_request, reply) => {
    for (const [state, count] of Object.entries(health.pool())) connections.set({ state }, count);
    const workload = await health.workload();
    for (const status of ["queued", "running"] as const) runs.set({ status }, workload[status]);
    oldest.set(workload.oldestQueuedSeconds);
    failing.set(workload.failingCollections);
    reply.type(registry.contentType);
    return registry.metrics();
  });
}
