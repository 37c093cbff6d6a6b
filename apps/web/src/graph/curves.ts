import type { Point } from "./geometry.ts";

/** What goes back keeps off the middle, or its head would seem to belong to what goes forward. */
function endsOf(isForward: boolean): { start: string; end: string } {
  return isForward ? { start: "50% 0%", end: "-50% 0%" } : { start: "-50% 25%", end: "50% -20%" };
}

/** An edge leaves and enters by the sides: in an S between layers, and in a bow within one. */
export function curve(
  from: Point,
  to: Point,
): { start: string; end: string; bends: number[]; weights: number[] } {
  const [right, left] = ["50% 0%", "-50% 0%"];
  const rise = to.y - from.y;
  if (Math.abs(to.x - from.x) < 60) {
    const side = rise > 0 ? right : left;
    const bow = -Math.min(46, 14 + Math.abs(rise) / 6);
    return { start: side, end: side, bends: [bow, bow], weights: [0.05, 0.95] };
  }
  const isForward = to.x > from.x;
  const bend = Math.max(-14, Math.min(14, rise / 6)) * (isForward ? 1 : -1);
  return {
    ...endsOf(isForward),
    bends: [-bend, bend],
    weights: [0.2, 0.8],
  };
}

/** The same, for an edge that must pass some points on its way. */
export function curveThrough(start: Point, bends: Point[], end: Point): ReturnType<typeof curve> {
  const [across, down] = [end.x - start.x, end.y - start.y];
  const length = Math.hypot(across, down);
  const offsets = bends.map(({ x, y }) => ({ x: x - start.x, y: y - start.y }));
  return {
    ...endsOf(across > 0),
    bends: offsets.map(({ x, y }) => (y * across - x * down) / length),
    weights: offsets.map(({ x, y }) => (x * across + y * down) / length ** 2),
  };
}
