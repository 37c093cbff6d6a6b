import { boundsOf, type Box, GAP, PAGE, type Point, type Size, zoomToFit } from "./geometry.ts";

const PART_GAP = 30;
/** The lengths of line that are tried, as shares of the side of a page that would hold all parts. */
const LINE_LENGTHS = [1.25, 1, 1.5, 1.1, 0.85, 2];

/** Boxes that are placed among themselves, from a corner at 0, 0. */
interface Part extends Size {
  centres: Map<string, Point>;
}

export function measured(boxes: Box[], centres: Map<string, Point>): Part {
  const sizes = new Map(boxes.map((it) => [it.id, it]));
  const { left, top, width, height } = boundsOf(
    [...centres].map(([id, centre]) => ({ width: 0, height: 0, ...sizes.get(id), ...centre })),
  );
  const moved = [...centres].map(([id, { x, y }]) => [id, { x: x - left, y: y - top }] as const);
  return { centres: new Map(moved), width, height };
}

/** In columns or in rows, whichever lets a page show them the largest. */
export function packed(parts: Part[]): Map<string, Point> {
  const area = parts.reduce((sum, it) => sum + (it.width + PART_GAP) * (it.height + GAP), 0);
  const pages = Math.sqrt(area / (PAGE.width * PAGE.height));
  const tries = (["height", "width"] as const).flatMap((along) => {
    const longest = parts.reduce((most, it) => Math.max(most, it[along]), 0);
    return LINE_LENGTHS.map((it) =>
      inLines(parts, along, Math.max(longest, it * pages * PAGE[along])),
    );
  });
  const scoreOf = (size: Size): number => Math.min(1, zoomToFit(size));
  const { corners } = tries.reduce((best, it) => (scoreOf(it) > scoreOf(best) ? it : best));
  const centres = new Map<string, Point>();
  for (const [part, corner] of corners)
    for (const [id, { x, y }] of part.centres)
      centres.set(id, { x: corner.x + x, y: corner.y + y });
  return centres;
}

function inLines(
  parts: Part[],
  along: keyof Size,
  end: number,
): Size & { corners: Map<Part, Point> } {
  const isRow = along === "width";
  const corners = new Map<Part, Point>();
  let [offset, line, thickness, width, height] = [0, 0, 0, 0, 0];
  for (const part of parts) {
    if (offset > 0 && offset + part[along] > end)
      [offset, line, thickness] = [0, line + thickness + PART_GAP, 0];
    const corner = isRow ? { x: offset, y: line } : { x: line, y: offset };
    corners.set(part, corner);
    width = Math.max(width, corner.x + part.width);
    height = Math.max(height, corner.y + part.height);
    offset += part[along] + (part.centres.size > 1 ? PART_GAP : GAP);
    thickness = Math.max(thickness, isRow ? part.height : part.width);
  }
  return { corners, width, height };
}
