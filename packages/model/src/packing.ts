import { brotliCompressSync, brotliDecompressSync, constants } from "node:zlib";
import { Packr } from "msgpackr";
import type { Fact } from "./facts.ts";
import { NumberReader, NumberWriter } from "./number-stream.ts";
import { type LongLists, readLists, writeLists } from "./unit-codec.ts";
import type { Unit } from "./unit.ts";

/** The first byte of everything packed, so that a later release can tell the formats apart. */
const PLAIN = 1;
/** A unit whose long lists are a stream of numbers. */
const STREAMED_UNIT = 2;

const packr = new Packr({ useRecords: true });
const BROTLI = { params: { [constants.BROTLI_PARAM_QUALITY]: 0 } };

function compress(bytes: Uint8Array, format = PLAIN): Uint8Array {
  const compressed = brotliCompressSync(bytes, BROTLI);
  // Not from Node's shared pool, all of which would be copied on the way to another thread.
  const packed = Buffer.allocUnsafeSlow(compressed.length + 1);
  packed[0] = format;
  packed.set(compressed, 1);
  return packed;
}

function expand(packed: Uint8Array, format = PLAIN): Buffer {
  if (packed[0] !== format) throw new Error(`Stored data has the unknown format ${packed[0]}`);
  return brotliDecompressSync(packed.subarray(1));
}

export function packUnit(unit: Unit): Uint8Array {
  const { items, paragraphs, nodes, moves, uses, ...rest } = unit;
  const lists = new NumberWriter();
  writeLists(lists, { items, paragraphs, nodes, moves, uses });
  return compress(packr.pack([rest, lists.finish()]), STREAMED_UNIT);
}

export function unpackUnit(packed: Uint8Array): Unit {
  if (packed[0] === PLAIN) return packr.unpack(expand(packed)) as Unit;
  const parts = packr.unpack(expand(packed, STREAMED_UNIT)) as [
    Omit<Unit, keyof LongLists>,
    Buffer,
  ];
  return { ...parts[0], ...readLists(new NumberReader(parts[1])) };
}

export const packFacts = (facts: Fact[]): Uint8Array => compress(packr.pack(facts));
export const unpackFacts = (packed: Uint8Array): Fact[] => packr.unpack(expand(packed)) as Fact[];

export const packText = (text: string): Uint8Array => compress(Buffer.from(text));
export const unpackText = (packed: Uint8Array): string => expand(packed).toString();
