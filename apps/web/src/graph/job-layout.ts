import type { ChartEdge } from "@ironmap/model";
import { groupBy } from "@ironmap/model/vocabulary";
import type { Box, Point } from "./geometry.ts";

const COLUMN_GAP = 120;
const STEP_GAP = 30;
const DATA_GAP = 12;

/**
 * Steps go down the middle, in the order given. Data stands beside the first step that reads or
 * writes it: to the left if it comes from outside the job, and otherwise to the right.
 */
export function arrangeJob(boxes: Box[], edges: ChartEdge[]): Map<string, Point> {
  const isStep = ({ id }: Box): boolean => /^(job|step):/.test(id);
  const steps = boxes.filter(isStep);
  const order = new Map(steps.map((it, index) => [it.id, index]));
  const uses = edges.flatMap(({ from, to, label }) => {
    const isInput = !order.has(from);
    const step = order.get(isInput ? to : from) ?? 0;
    // Clearing away last time's output is no reason to stand there.
    return {
      data: isInput ? from : to,
      step,
      isInput,
      rank: step + (label === "D" ? steps.length : 0),
    };
  });
  const usesOf = groupBy(
    uses.sort((a, b) => a.rank - b.rank),
    (it) => it.data,
  );
  const beside = groupBy(
    boxes.filter((it) => !isStep(it)),
    ({ id }) => {
      const { step = 0, isInput = false } = usesOf.get(id)?.[0] ?? {};
      return `${step} ${isInput ? -1 : 1}`;
    },
  );

  const margin = Math.max(...steps.map((it) => it.width)) / 2 + COLUMN_GAP;
  const heightOf = (stack: Box[]): number =>
    stack.reduce((sum, it) => sum + it.height + DATA_GAP, 0);
  const centres = new Map<string, Point>();
  let top = 0;
  for (const [index, step] of steps.entries()) {
    const sides = [-1, 1].map((side) => ({ side, stack: beside.get(`${index} ${side}`) ?? [] }));
    const band = Math.max(step.height + STEP_GAP, ...sides.map((it) => heightOf(it.stack)));
    centres.set(step.id, { x: 0, y: top + band / 2 });
    for (const { side, stack } of sides) {
      let y = top + (band - heightOf(stack) + DATA_GAP) / 2;
      for (const { id, width, height } of stack) {
        centres.set(id, { x: side * (margin + width / 2), y: y + height / 2 });
        y += height + DATA_GAP;
      }
    }
    top += band;
  }
  return centres;
}
