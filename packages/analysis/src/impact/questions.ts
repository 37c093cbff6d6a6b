import type { GraphReader, Impact } from "@ironmap/model";
import { type Effort, impactOf, type ImpactQuery } from "./impact.ts";
import { PROGRAM_CAPACITY } from "./memory.ts";

export type Read = <T>(answer: (graph: GraphReader) => Promise<T>) => Promise<T>;

/** From either of these on, a question counts as large. */
const LARGE: Effort = { size: PROGRAM_CAPACITY / 8, work: 1_500_000 };

class MustWait extends Error {}

/**
 * Answers the impact questions of many users. Small ones run side by side. Large ones run one at a
 * time, and wait holding neither memory nor a connection, so that they cannot crowd others out.
 */
export class ImpactQuestions {
  private readonly read: Read;
  private readonly large: Effort;
  private readonly waiting: (() => void)[] = [];
  private isBusy = false;

  constructor(read: Read, large = LARGE) {
    this.large = large;
    this.read = read;
  }

  /** `signal` says that no one wants the answer any more. */
  async ask(query: ImpactQuery, signal?: AbortSignal): Promise<Impact> {
    const turn = { isOurs: false };
    const onPause = ({ size, work }: Effort): void => {
      signal?.throwIfAborted();
      if (size < this.large.size && work < this.large.work) return;
      if (this.isBusy && !turn.isOurs) throw new MustWait();
      this.isBusy = turn.isOurs = true;
    };
    const answer = (): Promise<Impact> => this.read((graph) => impactOf(graph, query, onPause));
    try {
      return await answer();
    } catch (error) {
      if (!(error instanceof MustWait)) throw error;
      if (this.isBusy) await new Promise<void>((resolve) => this.waiting.push(resolve));
      this.isBusy = turn.isOurs = true;
      signal?.throwIfAborted();
      return await answer();
    } finally {
      if (turn.isOurs) this.handOver();
    }
  }

  private handOver(): void {
    const next = this.waiting.shift();
    if (next) next();
    else this.isBusy = false;
  }
}
