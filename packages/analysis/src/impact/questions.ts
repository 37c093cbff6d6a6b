import { setTimeout as sleep } from "node:timers/promises";
import { type GraphReader, type Impact, UsageError } from "@ironmap/model";
import { type Effort, impactOf, type ImpactQuery } from "./impact.ts";
import { PROGRAM_CAPACITY } from "./memory.ts";

type Read = <T>(answer: (graph: GraphReader) => Promise<T>) => Promise<T>;

/** From either of these on, a question counts as large. */
const LARGE: Effort = { size: PROGRAM_CAPACITY / 8, work: 1_500_000 };

const QUIET_MS = 50;

class MustWait extends Error {}

/**
 * Answers the impact questions of many users. Small ones run side by side. Large ones run one at a
 * time, and wait holding neither memory nor a connection, so that they cannot crowd others out.
 */
export class ImpactQuestions {
  readonly read: Read;
  private readonly large: Effort;
  private readonly waiting: (() => void)[] = [];
  private isBusy = false;
  private asking = 0;

  constructor(read: Read, large = LARGE) {
    this.large = large;
    this.read = read;
  }

  /** `signal` says that no one wants the answer any more. */
  async ask(query: ImpactQuery, signal?: AbortSignal): Promise<Impact> {
    const turn = { isOurs: false };
    const onPause = (effort: Effort): void => {
      signal?.throwIfAborted();
      if (!this.isLarge(effort)) return;
      if (this.isBusy && !turn.isOurs) throw new MustWait();
      this.isBusy = turn.isOurs = true;
    };
    const answer = (): Promise<Impact> => this.read((graph) => impactOf(graph, query, onPause));
    this.asking++;
    try {
      return await answer();
    } catch (error) {
      if (!(error instanceof MustWait)) throw error;
      if (this.isBusy) await new Promise<void>((resolve) => this.waiting.push(resolve));
      this.isBusy = turn.isOurs = true;
      signal?.throwIfAborted();
      return await answer();
    } finally {
      this.asking--;
      if (turn.isOurs) this.handOver();
    }
  }

  /** Asks only for what the question leaves in the cache. It gives up if a user asks, or if it grows large. */
  async rehearse(query: ImpactQuery, signal: AbortSignal): Promise<void> {
    while (this.asking > 0) await sleep(QUIET_MS, undefined, { signal });
    const onPause = (effort: Effort): void => {
      if (signal.aborted || this.asking > 0 || this.isLarge(effort)) throw new MustWait();
    };
    try {
      await this.read((graph) => impactOf(graph, query, onPause));
    } catch (error) {
      // A run may have taken its start away.
      if (!(error instanceof MustWait || error instanceof UsageError)) throw error;
    }
  }

  private isLarge({ size, work }: Effort): boolean {
    return size >= this.large.size || work >= this.large.work;
  }

  private handOver(): void {
    const next = this.waiting.shift();
    if (next) next();
    else this.isBusy = false;
  }
}
