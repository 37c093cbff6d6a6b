import { append, at, EXIT_NODE, getOrCreate, type Unit } from "@ironmap/model";

/** The code that runs from one entry or one performed range, not counting the ranges that it performs. */
export interface Run {
  start: number;
  end: number;
  body: Set<number>;
  /** Control can come back from it to a PERFORM. */
  returns: boolean;
  /** The runs that it performs, each with the first node that does. */
  performs: Map<Run, number>;
}

/** What can run, given that code after a PERFORM runs only if the range returns. */
export class Reach {
  readonly runs: Run[] = [];
  private readonly unit: Unit;
  private readonly successors: (node: number) => number[];
  private readonly byRange = new Map<number, Run>();
  private readonly waiting = new Map<Run, [Run, number][]>();
  /** The nodes still to visit, and the run of each. */
  private readonly pending: number[] = [];
  private readonly pendingRuns: Run[] = [];

  constructor(
    unit: Unit,
    successors: (node: number) => number[],
    roots: [start: number, end: number][],
  ) {
    this.unit = unit;
    this.successors = successors;
    for (const [start, end] of roots) this.run(start, end);
    do this.explore();
    while (this.returnByStraying());
  }

  run(start: number, end: number): Run {
    return getOrCreate(this.byRange, start * this.unit.nodes.length + end, () => {
      const run = { start, end, body: new Set([start]), returns: false, performs: new Map() };
      this.runs.push(run);
      this.visit(run, start);
      return run;
    });
  }

  /** A run, and all that it performs at any depth. */
  below(run: Run): Set<Run> {
    const found = new Set([run]);
    for (const outer of found) for (const inner of outer.performs.keys()) found.add(inner);
    return found;
  }

  private visit(run: Run, node: number): void {
    this.pending.push(node);
    this.pendingRuns.push(run);
  }

  private explore(): void {
    for (let run; (run = this.pendingRuns.pop());) {
      const node = this.pending.pop() as number;
      const range = at(this.unit.nodes, node).performs;
      const inner = range && this.run(range[0], range[1]);
      if (inner && !run.performs.has(inner)) run.performs.set(inner, node);
      if (node === run.end) this.markReturning(run);
      else if (inner && !inner.returns) append(this.waiting, inner, [run, node]);
      else this.goOn(run, node);
    }
  }

  private goOn(run: Run, node: number): void {
    for (const next of this.successors(node)) {
      if (run.body.has(next)) continue;
      run.body.add(next);
      this.visit(run, next);
    }
  }

  private markReturning(run: Run): void {
    run.returns = true;
    for (const [performer, node] of this.waiting.get(run) ?? []) this.goOn(performer, node);
    this.waiting.delete(run);
  }

  /** A range also returns when an inner one goes to its end. */
  private returnByStraying(): boolean {
    const strayed = this.runs.filter(
      (run) =>
        !run.returns &&
        run.end !== EXIT_NODE &&
        [...this.below(run)].some((it) => it.end !== run.end && it.body.has(run.end)),
    );
    for (const run of strayed) this.markReturning(run);
    return strayed.length > 0;
  }
}
