import { setImmediate } from "node:timers/promises";

const LONGEST_TURN_MS = 10;

/** Shares the thread: a long question stops this often to let other requests in. */
export class Turns {
  onPause: (() => void) | undefined;
  private endsAt = performance.now() + LONGEST_TURN_MS;

  get isOver(): boolean {
    return performance.now() > this.endsAt;
  }

  async wait(): Promise<void> {
    await setImmediate();
    this.onPause?.();
    this.endsAt = performance.now() + LONGEST_TURN_MS;
  }

  /** For a long list of small things, between which reading the clock would cost too much. */
  async each<V>(values: Iterable<V>, action: (value: V) => void): Promise<void> {
    let count = 0;
    for (const value of values) {
      action(value);
      if (++count % 64 === 0 && this.isOver) await this.wait();
    }
  }
}
