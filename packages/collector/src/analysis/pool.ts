import { availableParallelism } from "node:os";
import { setFlagsFromString } from "node:v8";
import type { Piscina } from "piscina";
import { analyzeMembers, scanFiles } from "./tasks.ts";

const TASKS = { scanFiles, analyzeMembers };
type Tasks = typeof TASKS;

const MOST_THREADS = 8;
/** For less work than this, starting threads costs more than it saves. */
const LEAST_BYTES_FOR_THREADS = 500_000;
/** With room for a whole member's short-lived objects, few are copied. A short run would only pay for the pages. */
const YOUNG_MB = { least: 48, inAll: 384 };
const LEAST_BYTES_FOR_ROOM = 32_000_000;
const BATCH_BYTES = 400_000;
const BATCH_MEMBERS = 100;

/** V8's flags, each with its value for a run and its default. */
const ENGINE_FLAGS: [name: string, tuned: number, usual: number][] = [
  // Left alone, each heap grows to four times what it holds before it is collected.
  ["heap-growing-percent", 40, 0],
];
// Node 20 optimises so early that compiling takes a third of a short run. Later ones have no such flag.
if (process.versions.v8.startsWith("11."))
  ENGINE_FLAGS.push(["interrupt-budget", 1_000_000, 67_584]);

/** Runs the collector's tasks on worker threads, or on this one where the work is small. */
export class TaskPool {
  readonly threads = Math.min(availableParallelism(), MOST_THREADS);
  private readonly workerFile: string | undefined;
  private workers?: Promise<Piscina>;
  private isTuned = false;

  constructor(workerFile: string | undefined) {
    this.workerFile = workerFile;
  }

  /** Says how much work is to come. */
  expect(bytes: number): void {
    const { workerFile: filename, threads } = this;
    if (this.workers || filename === undefined || bytes < LEAST_BYTES_FOR_THREADS) return;
    for (const [name, tuned] of ENGINE_FLAGS) setFlagsFromString(`--${name}=${tuned}`);
    this.isTuned = true;
    const young = bytes < LEAST_BYTES_FOR_ROOM ? 0 : YOUNG_MB.inAll / threads;
    const maxYoungGenerationSizeMb = Math.max(YOUNG_MB.least, young);
    const resourceLimits = { maxYoungGenerationSizeMb, stackSizeMb: 16 };
    this.workers = import("piscina").then(
      ({ Piscina }) =>
        new Piscina({ filename, minThreads: threads, maxThreads: threads, resourceLimits }),
    );
  }

  async run<Name extends keyof Tasks>(
    name: Name,
    task: Parameters<Tasks[Name]>[0],
  ): Promise<ReturnType<Tasks[Name]>> {
    const workers = await this.workers;
    const result: unknown = workers
      ? await workers.run(task, { name })
      : TASKS[name](task as never);
    return result as ReturnType<Tasks[Name]>;
  }

  /** Works through some things in batches, with enough under way to keep every thread busy. */
  async inBatches<T>(
    things: T[],
    sizeOf: (thing: T) => number,
    work: (batch: T[]) => Promise<void>,
  ): Promise<void> {
    let next = 0;
    const lane = async (): Promise<void> => {
      try {
        while (next < things.length) {
          const start = next;
          for (
            let bytes = 0;
            next < things.length && bytes < BATCH_BYTES && next - start < BATCH_MEMBERS;
          ) {
            bytes += sizeOf(things[next++] as T);
          }
          await work(things.slice(start, next));
        }
      } finally {
        // After a failure no lane takes more.
        next = things.length;
      }
    };
    const lanes = await Promise.allSettled(Array.from({ length: this.threads * 3 }, lane));
    for (const outcome of lanes) if (outcome.status === "rejected") throw outcome.reason;
  }

  /** Ends the run. The flags hold for the whole process, and would slow a server's answers. */
  async finish(): Promise<void> {
    for (const [name, , usual] of this.isTuned ? ENGINE_FLAGS : [])
      setFlagsFromString(`--${name}=${usual}`);
    await this.close();
  }

  async close(): Promise<void> {
    const { workers } = this;
    this.workers = undefined;
    await (await workers)?.destroy();
  }
}
