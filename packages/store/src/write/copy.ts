import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import type { ClientBase } from "pg";
import { from as copyFrom } from "pg-copy-streams";

/** Numbers are written as `integer`, text as `text` or `json`, dates as `timestamptz`. */
type Cell = string | number | boolean | Uint8Array | Date | null | undefined;

/** The columns of a table, each with how to get it from a row. */
export type Columns<Row> = Record<string, (row: Row) => Cell>;

const HEADER = Buffer.from("PGCOPY\n\xff\r\n\0\0\0\0\0\0\0\0\0", "latin1");
const TRAILER = Buffer.from([0xff, 0xff]);
const CHUNK_BYTES = 256 * 1024;
const POSTGRES_EPOCH_MS = Date.UTC(2000, 0, 1);
const LARGEST_INTEGER = 2 ** 31 - 1;

/** Postgres cannot keep a NUL in text. */
export function storable(text: string): string {
  return text.includes("\0") ? text.replaceAll("\0", "\ufffd") : text;
}

/** Below this length, a loop is quicker than a call into Node. */
const SHORT_TEXT = 48;

function writeText(buffer: Buffer, text: string, start: number): number {
  let index = 0;
  if (text.length < SHORT_TEXT) {
    for (
      let code;
      index < text.length && (code = text.charCodeAt(index)) > 0 && code < 128;
      index++
    )
      buffer[start + index] = code;
  }
  return index === text.length ? index : buffer.write(storable(text), start);
}

class Encoder {
  private buffer = Buffer.allocUnsafe(CHUNK_BYTES * 2);
  size = 0;

  row<Row>(row: Row, cells: ((row: Row) => Cell)[]): void {
    this.reserve(2);
    this.size = this.buffer.writeInt16BE(cells.length, this.size);
    for (const cell of cells) this.cell(cell(row));
  }

  private cell(value: Cell): void {
    this.reserve(
      12 +
        (typeof value === "string"
          ? value.length * 3
          : value instanceof Uint8Array
            ? value.length
            : 0),
    );
    const { buffer } = this;
    const start = this.size + 4;
    let length = -1;
    if (typeof value === "string") {
      length = writeText(buffer, value, start);
    } else if (typeof value === "number") {
      length = buffer.writeInt32BE(Math.max(-1, Math.min(value, LARGEST_INTEGER)), start) - start;
    } else if (typeof value === "boolean") {
      length = buffer.writeUInt8(Number(value), start) - start;
    } else if (value instanceof Date) {
      length =
        buffer.writeBigInt64BE(BigInt(value.getTime() - POSTGRES_EPOCH_MS) * 1000n, start) - start;
    } else if (value) {
      buffer.set(value, start);
      length = value.length;
    }
    buffer.writeInt32BE(length, this.size);
    this.size = start + Math.max(0, length);
  }

  private reserve(bytes: number): void {
    if (this.size + bytes <= this.buffer.length) return;
    const larger = Buffer.allocUnsafe(this.size + bytes + CHUNK_BYTES);
    this.buffer.copy(larger, 0, 0, this.size);
    this.buffer = larger;
  }

  take(): Buffer {
    const full = this.buffer.subarray(0, this.size);
    this.buffer = Buffer.allocUnsafe(CHUNK_BYTES * 2);
    this.size = 0;
    return full;
  }
}

/** Loads rows in COPY's binary format, which needs no escaping and keeps packed data at its size. */
export async function copyRows<Row>(
  client: ClientBase,
  table: string,
  columns: Columns<Row>,
  rows: readonly Row[],
): Promise<void> {
  if (rows.length === 0) return;
  const cells = Object.values(columns);
  function* chunks(): Generator<Buffer> {
    const encoder = new Encoder();
    yield HEADER;
    for (const row of rows) {
      encoder.row(row, cells);
      if (encoder.size >= CHUNK_BYTES) yield encoder.take();
    }
    yield Buffer.concat([encoder.take(), TRAILER]);
  }
  const sink = client.query(
    copyFrom(`COPY ${table} (${Object.keys(columns).join(", ")}) FROM STDIN (FORMAT binary)`),
  );
  await pipeline(Readable.from(chunks(), { highWaterMark: 2 }), sink);
}
