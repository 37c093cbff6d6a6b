import type { Operand, Repeat } from "@ironmap/model";

/**
 * A set of bytes: `count` runs of `length` bytes, `stride` apart. One field of every row of a table
 * is a single span, however many rows there are.
 */
export interface Span {
  offset: number;
  length: number;
  stride: number;
  count: number;
}

/** The length of something whose end is not known. */
export const UNBOUNDED = 2 ** 31 - 1;

/** Two strides do not fit one span. Up to this many runs are listed; more are merged. */
const MOST_LISTED_RUNS = 256;

export function span(offset: number, length: number, stride = 0, count = 1): Span {
  if (count <= 1) return { offset, length, stride: 0, count: 1 };
  if (length >= stride) return span(offset, stride * (count - 1) + length);
  return { offset, length, stride, count };
}

export function endOf(bytes: Span): number {
  return bytes.offset + bytes.stride * (bytes.count - 1) + bytes.length;
}

export function shift({ offset, length, stride, count }: Span, distance: number): Span {
  return { offset: offset + distance, length, stride, count };
}

export function spanKey(bytes: Span): string {
  return `${bytes.offset}+${bytes.length}/${bytes.stride}*${bytes.count}`;
}

/** Whether `outer` has every byte of `inner`. Where their strides differ, it may say no wrongly. */
export function includes(outer: Span, inner: Span): boolean {
  if (inner.offset < outer.offset || endOf(inner) > endOf(outer)) return false;
  return (
    outer.count === 1 ||
    (inner.stride % outer.stride === 0 &&
      ((inner.offset - outer.offset) % outer.stride) + inner.length <= outer.length)
  );
}

/** The parts of a span from `start` up to `end`. */
export function clip(bytes: Span, start: number, end: number): Span[] {
  const { offset, length, stride, count } = bytes;
  if (end <= start || offset >= end || endOf(bytes) <= start) return [];
  if (start <= offset && endOf(bytes) <= end) return [bytes];
  if (count === 1) return [cutRun(bytes, 0, start, end)];

  let first = Math.max(0, Math.floor((start - offset - length) / stride) + 1);
  let last = Math.min(count - 1, Math.ceil((end - offset) / stride) - 1);
  if (first > last) return [];
  if (first === last) return [cutRun(bytes, first, start, end)];
  const parts: Span[] = [];
  if (offset + first * stride < start) parts.push(cutRun(bytes, first++, start, end));
  if (offset + last * stride + length > end) parts.push(cutRun(bytes, last--, start, end));
  if (first > last) return parts;
  const whole = span(offset + first * stride, length, stride, last - first + 1);
  return parts.length === 0 ? [whole] : parts.concat(whole);
}

function cutRun({ offset, length, stride }: Span, run: number, start: number, end: number): Span {
  const from = Math.max(offset + run * stride, start);
  return span(from, Math.min(offset + run * stride + length, end) - from);
}

/** The parts of a span outside `start` up to `end`. */
export function without(bytes: Span, start: number, end: number): Span[] {
  return [...clip(bytes, 0, start), ...clip(bytes, end, Infinity)];
}

/** What a span holds of any one occurrence, counted from the start of that occurrence. */
function fold(bytes: Span, start: number, size: number, [stride, count]: Repeat): Span[] {
  const first = Math.max(0, Math.floor((bytes.offset - start - size) / stride) + 1);
  const last = Math.min(count - 1, Math.ceil((endOf(bytes) - start) / stride) - 1);
  // Away from the two ends, what the occurrences hold repeats with this period.
  const period = bytes.count === 1 ? 1 : bytes.stride / greatestDivisor(bytes.stride, stride);
  const parts: Span[] = [];
  for (let row = first; row <= last; row++) {
    if (row > first + period + 1 && row < last - 1) row = last - 1;
    const base = start + row * stride;
    for (const part of clip(bytes, base, base + size)) {
      const relative = shift(part, -base);
      if (!parts.some((it) => isSameSpan(it, relative))) parts.push(relative);
    }
  }
  return parts;
}

function isSameSpan(a: Span, b: Span): boolean {
  return (
    a.offset === b.offset && a.length === b.length && a.stride === b.stride && a.count === b.count
  );
}

function greatestDivisor(a: number, b: number): number {
  return b === 0 ? a : greatestDivisor(b, a % b);
}

function repeat(bytes: Span, [stride, count]: Repeat): Span[] {
  if (bytes.count === 1) return [span(bytes.offset, bytes.length, stride, count)];
  if (bytes.stride * bytes.count === stride) {
    return [span(bytes.offset, bytes.length, bytes.stride, bytes.count * count)];
  }
  if (bytes.count > MOST_LISTED_RUNS) {
    return [span(bytes.offset, endOf(bytes) - bytes.offset, stride, count)];
  }
  return Array.from({ length: bytes.count }, (_, run) =>
    span(bytes.offset + run * bytes.stride, bytes.length, stride, count),
  );
}

export type Extent = Pick<Operand, "offset" | "length" | "repeats">;

/** The end of the last occurrence. */
export function reachOf({ offset, length, repeats }: Extent): number {
  let end = offset + length;
  if (repeats) for (const [stride, count] of repeats) end += stride * (count - 1);
  return end;
}

/** The bytes of a span that an operand may name, counted from the operand's start. */
export function within(bytes: Span, operand: Extent): Span[] {
  const { offset, length, repeats } = operand;
  if (bytes.offset >= reachOf(operand) || endOf(bytes) <= offset) return [];
  const outer = repeats?.[0];
  if (!outer) return clip(bytes, offset, offset + length).map((part) => shift(part, -offset));
  const occurrence = { offset: 0, length, repeats: repeats.slice(1) };
  return fold(bytes, offset, reachOf(occurrence), outer).flatMap((it) => within(it, occurrence));
}

/** The reverse of `within`: where bytes that are counted from an operand's start lie in its area. */
export function onto(relative: Span, operand: Extent): Span[] {
  let parts = clip(relative, 0, operand.length).map((part) => shift(part, operand.offset));
  for (const dimension of operand.repeats?.toReversed() ?? []) {
    parts = parts.flatMap((part) => repeat(part, dimension));
  }
  return parts;
}

export function spansOf(operand: Extent): Span[] {
  return onto(span(0, operand.length), operand);
}

export function touches(bytes: Span, operand: Extent): boolean {
  if (bytes.count > 1 || operand.repeats) return within(bytes, operand).length > 0;
  const { offset, length } = operand;
  return length > 0 && bytes.offset < offset + length && offset < bytes.offset + bytes.length;
}

/** Whether two operands may name a common byte. */
export function overlap(left: Operand, right: Operand): boolean {
  if (left.area !== right.area) return false;
  if (left.offset >= reachOf(right) || right.offset >= reachOf(left)) return false;
  return spansOf(left).some((bytes) => touches(bytes, right));
}
