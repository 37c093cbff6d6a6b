import { constants } from "node:os";
import type { GraphReader } from "@ironmap/model";
import type { Site } from "@ironmap/operations";
import { Store } from "@ironmap/store";
import { siteOf, storeOptions } from "./installation.ts";

const STOP_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
/** A query that waits for a lock, or for a silent network, must not hold up a stop for ever. */
const STOP_SECONDS = 20;

/**
 * Opens the store for one command, and lets it go however the command ends. A command that runs
 * until it is stopped takes the signal over through `untilStopped`.
 */
export async function withStore<T>(
  command: (store: Store, untilStopped: () => Promise<void>) => Promise<T>,
): Promise<T> {
  const opening = Store.open(storeOptions());
  let isAbandoned = false;
  const abandon = (code: number): void => {
    isAbandoned = true;
    const exit = (): never => process.exit(code);
    opening.then((store) => store.abandon()).then(exit, exit);
  };
  let onStop = abandon;
  const untilStopped = (): Promise<void> =>
    new Promise((resolve) => {
      onStop = () => {
        setTimeout(abandon, STOP_SECONDS * 1000, 1).unref();
        resolve();
      };
    });
  for (const signal of STOP_SIGNALS)
    process.on(signal, () => isAbandoned || onStop(128 + constants.signals[signal]));
  // A reader such as `head` may close the pipe once it has enough.
  process.stdout.on("error", () => isAbandoned || onStop(0));

  const store = await opening;
  try {
    return await command(store, untilStopped);
  } catch (error) {
    // What fails because we are leaving is no news.
    if (isAbandoned) await new Promise(() => undefined);
    throw error;
  } finally {
    await store.close();
  }
}

export function reading<T>(answer: (graph: GraphReader) => Promise<T>): Promise<T> {
  return withStore((store) => store.read(answer));
}

export function withSite<T>(operation: (site: Site) => Promise<T>): Promise<T> {
  return withStore((store) => operation(siteOf(store)));
}
