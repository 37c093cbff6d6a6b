import { append, type Ref } from "@ironmap/model";
import type { LoadedEstate } from "./estate.ts";
import type { Findings } from "./steps.ts";

interface Task {
  /** What must be loaded before it can run. */
  need: Ref | undefined;
  run(): Promise<void> | void;
}

const WORK_OF_A_TASK = 10;
const WORK_BETWEEN_CLOCK_READINGS = 100;

/** The work still to do, nearest the start first, so that the first way found to anything is a shortest one. */
export class Agenda {
  private readonly byDepth = new Map<number, Task[]>();
  private readonly estate: LoadedEstate;
  private readonly findings: Findings;

  constructor(estate: LoadedEstate, findings: Findings) {
    this.estate = estate;
    this.findings = findings;
  }

  add(depth: number, need: Ref | undefined, run: Task["run"]): void {
    append(this.byDepth, depth, { need, run });
    this.findings.work += WORK_OF_A_TASK;
  }

  async drain(): Promise<void> {
    const { estate, findings } = this;
    while (this.byDepth.size > 0 && !findings.isStopped) {
      let depth = Infinity;
      for (const it of this.byDepth.keys()) depth = Math.min(depth, it);
      const tasks = this.byDepth.get(depth) ?? [];
      this.byDepth.delete(depth);
      await this.load(tasks);
      let clockAt = 0;
      for (const task of tasks) {
        if (findings.isSpent()) return;
        if (findings.work >= clockAt) {
          clockAt = findings.work + WORK_BETWEEN_CLOCK_READINGS;
          if (estate.turns.isOver) await estate.turns.wait();
        }
        const running = task.need === undefined || estate.has(task.need) ? task.run() : undefined;
        if (running) await running;
      }
    }
  }

  private async load(tasks: Task[]): Promise<void> {
    const { estate, findings } = this;
    const needs: Ref[] = [];
    for (const { need } of tasks) if (need !== undefined && !estate.has(need)) needs.push(need);
    const limit = needs.length > 0 ? await estate.load(needs, findings.limits) : undefined;
    findings.cutBy ??= limit;
  }
}
