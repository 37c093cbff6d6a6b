import staticFiles from "@fastify/static";
import type { App } from "./app.ts";

export async function addWorkbench(app: App, webFolder: string): Promise<void> {
  await app.register(staticFiles, { root: webFolder });
  // Every other address is a view of the workbench, which routes in the browser.
  app.setNotFoundHandler((request, reply) =>
    request.method !== "GET" || /^\/(api|assets)\//.test(request.url)
      ? reply.code(404).send({ error: "There is no such route." })
      : reply.sendFile("index.html"),
  );
}
