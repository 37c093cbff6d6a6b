import { endOf, includes, type Span } from "./spans.ts";

/** A span of more runs than this is kept whole, so that a long table costs no more than a short one. */
const MOST_LISTED_RUNS = 16;

/** Bytes of one area. It may deny holding a table's column that it got in parts, but never claims too much. */
export class ByteSet {
  /** The start and end of each run, in order. Runs that meet are joined. */
  private readonly bounds: number[] = [];
  private columns: Span[] | undefined;

  has(bytes: Span): boolean {
    const { offset, length, stride, count } = bytes;
    if (this.hasRun(offset, endOf(bytes))) return true;
    if (this.columns) for (const column of this.columns) if (includes(column, bytes)) return true;
    if (count === 1 || count > MOST_LISTED_RUNS) return false;
    for (let start = offset; start < offset + stride * count; start += stride)
      if (!this.hasRun(start, start + length)) return false;
    return true;
  }

  add(bytes: Span): void {
    const { offset, length, stride, count } = bytes;
    if (count > MOST_LISTED_RUNS) (this.columns ??= []).push(bytes);
    else
      for (let run = 0; run < count; run++)
        this.addRun(offset + run * stride, offset + run * stride + length);
  }

  private hasRun(start: number, end: number): boolean {
    const next = countUpTo(this.bounds, start);
    return next % 2 === 1 && end <= (this.bounds[next] ?? 0);
  }

  private addRun(start: number, end: number): void {
    const { bounds } = this;
    const first = countUpTo(bounds, start - 1);
    const last = countUpTo(bounds, end);
    // `splice` would make a list of what it takes out.
    const kept = bounds.length - last;
    const next = first + (first % 2 === 0 ? 1 : 0) + (last % 2 === 0 ? 1 : 0);
    if (next > last) {
      for (let count = next - last; count > 0; count--) bounds.push(0);
      for (let index = kept - 1; index >= 0; index--)
        bounds[next + index] = bounds[last + index] as number;
    } else if (next < last) {
      for (let index = 0; index < kept; index++)
        bounds[next + index] = bounds[last + index] as number;
      for (let count = last - next; count > 0; count--) bounds.pop();
    }
    if (first % 2 === 0) bounds[first] = start;
    if (last % 2 === 0) bounds[next - 1] = end;
  }
}

/** How many of some ascending numbers are at most `limit`. */
export function countUpTo(ascending: readonly number[], limit: number): number {
  let low = 0;
  for (let high = ascending.length; low < high;) {
    const middle = (low + high) >>> 1;
    if ((ascending[middle] ?? 0) <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}
