import type { ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { setTimeout as delay } from "node:timers/promises";
import { Failure, messageOf } from "@ironmap/model";
import type { App } from "./app.ts";

export interface Address {
  host: string;
  port: number;
}

export interface Listening {
  url: string;
  /** Answers the requests under way, and refuses new ones with 503 meanwhile. */
  close(): Promise<void>;
}

const GRACE_MS = 5000;
const POLL_MS = 20;

/** Counts requests and not connections, since a browser keeps some open that it never uses. */
function finishRequestsOnClose(app: App): void {
  let underWay = 0;
  app.server.on("request", (_request, response: ServerResponse) => {
    underWay++;
    response.once("close", () => underWay--);
  });
  app.addHook("preClose", async () => {
    const deadline = Date.now() + GRACE_MS;
    while (underWay > 0 && Date.now() < deadline) await delay(POLL_MS);
    if (underWay > 0) app.log.warn({ requests: underWay }, "Requests under way were cut off.");
  });
}

export async function listen(app: App, { host, port }: Address): Promise<Listening> {
  finishRequestsOnClose(app);
  try {
    await app.listen({ host, port, listenTextResolver: (url) => `Listening at ${url}` });
  } catch (error) {
    await app.close();
    const isTaken = (error as NodeJS.ErrnoException).code === "EADDRINUSE";
    throw new Failure(
      isTaken
        ? `Port ${port} is in use; choose another with --port.`
        : `Cannot listen on ${host}:${port}: ${messageOf(error)}`,
    );
  }
  const url = `http://${host.includes(":") ? `[${host}]` : host}:${(app.server.address() as AddressInfo).port}`;
  return { url, close: () => app.close() };
}
