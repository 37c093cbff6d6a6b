import { getHeapStatistics } from "node:v8";

/** An item, a statement or a move of a loaded program takes about this much, and as much again in indexes. */
const BYTES_OF_AN_ELEMENT = 300;
const SHARE_OF_HEAP = 1 / 7;
const MOST_ELEMENTS = 2_000_000;

/** How many of them one question may load, and the cache may keep. */
export const PROGRAM_CAPACITY = Math.min(
  MOST_ELEMENTS,
  Math.round((getHeapStatistics().heap_size_limit * SHARE_OF_HEAP) / BYTES_OF_AN_ELEMENT),
);
