export interface Size {
  width: number;
  height: number;
}

export interface Box extends Size {
  id: string;
}

export interface Point {
  x: number;
  y: number;
}

/** Between neighbouring boxes. */
export const GAP = 14;

/** The room that a graph has in a window of 1440 by 900. */
export const PAGE: Size = { width: 1100, height: 600 };

/** Below this, names cannot be read. */
export const READABLE_ZOOM = 0.75;

export function zoomToFit({ width, height }: Size, room: Size = PAGE): number {
  return Math.min(room.width / width, room.height / height);
}

/** The least rectangle around some boxes, each given with its centre. */
export function boundsOf(boxes: Iterable<Point & Size>): Size & { left: number; top: number } {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y, width, height } of boxes) {
    left = Math.min(left, x - width / 2);
    right = Math.max(right, x + width / 2);
    top = Math.min(top, y - height / 2);
    bottom = Math.max(bottom, y + height / 2);
  }
  return { left, top, width: right - left, height: bottom - top };
}
