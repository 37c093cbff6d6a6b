import { at } from "./grouping.ts";

/**
 * A compact stream of whole numbers and texts. Its bytes are the count of number bytes (four bytes),
 * the numbers as zigzag varints, and then all the texts end to end in UTF-8.
 */
const HEADER = 4;
const SERIES = 8;
/** Below this size a number fits the engine's 32-bit operators. */
const SMALL = 2 ** 29;

export class NumberWriter {
  private bytes = Buffer.allocUnsafe(1 << 14);
  private size = HEADER;
  private readonly texts: string[] = [];
  private readonly known = new Map<string, number>();
  private readonly last = new Array<number>(SERIES).fill(0);

  number(value: number): void {
    if (this.size + 10 > this.bytes.length)
      this.bytes = Buffer.concat([this.bytes], this.bytes.length * 4);
    if (value !== (value | 0) || value >= SMALL || value <= -SMALL) return this.large(value);
    let rest = (value << 1) ^ (value >> 31);
    for (; rest > 127; rest >>= 7) this.bytes[this.size++] = rest | 128;
    this.bytes[this.size++] = rest;
  }

  private large(value: number): void {
    // A size that a parser could not work out may be anything.
    const whole = Math.max(-(2 ** 51), Math.min(Math.trunc(value) || 0, 2 ** 51));
    let rest = whole < 0 ? -whole * 2 - 1 : whole * 2;
    for (; rest > 127; rest = Math.floor(rest / 128)) this.bytes[this.size++] = (rest % 128) + 128;
    this.bytes[this.size++] = rest;
  }

  /** A number as its difference from the last one of its series. */
  step(series: number, value: number): void {
    this.number(value - (this.last[series] as number));
    this.last[series] = value;
  }

  /** A text that may well come again. */
  text(value: string): void {
    const index = this.known.get(value);
    if (index !== undefined) return this.number(-1 - index);
    this.known.set(value, this.known.size);
    this.freshText(value);
  }

  freshText(value: string): void {
    this.number(value.length);
    this.texts.push(value);
  }

  list<T>(values: readonly T[], write: (out: this, value: T, index: number) => void): void {
    this.number(values.length);
    for (let index = 0; index < values.length; index++) write(this, values[index] as T, index);
  }

  finish(): Buffer {
    this.bytes.writeUInt32LE(this.size);
    return Buffer.concat([this.bytes.subarray(0, this.size), Buffer.from(this.texts.join(""))]);
  }
}

export class NumberReader {
  private readonly bytes: Uint8Array;
  private position = HEADER;
  private readonly texts: string;
  private textPosition = 0;
  private readonly known: string[] = [];
  private readonly last = new Array<number>(SERIES).fill(0);

  constructor(bytes: Uint8Array) {
    const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    this.bytes = buffer;
    this.texts = buffer.toString("utf8", buffer.readUInt32LE());
  }

  number(): number {
    let value = 0;
    for (let shift = 0; shift < 28; shift += 7) {
      const byte = this.bytes[this.position++] as number;
      value |= (byte & 127) << shift;
      if (byte < 128) return (value >> 1) ^ -(value & 1);
    }
    return this.large(value);
  }

  private large(low: number): number {
    let value = low;
    for (let scale = 2 ** 28, byte = 128; byte >= 128; scale *= 128) {
      byte = this.bytes[this.position++] ?? 0;
      value += (byte & 127) * scale;
    }
    const signed = value % 2 === 0 ? value / 2 : -(value + 1) / 2;
    // The same value, but as an integer, or each object that holds it would change its shape.
    return signed === (signed | 0) ? signed | 0 : signed;
  }

  step(series: number): number {
    return (this.last[series] = (this.last[series] as number) + this.number());
  }

  choice<T>(choices: readonly T[]): T {
    return at(choices, this.number());
  }

  text(): string {
    const length = this.number();
    if (length < 0) return at(this.known, -1 - length);
    const text = this.take(length);
    this.known.push(text);
    return text;
  }

  freshText(): string {
    return this.take(this.number());
  }

  private take(length: number): string {
    return this.texts.slice(this.textPosition, (this.textPosition += length));
  }

  list<T>(read: (input: this, index: number) => T): T[] {
    const values: T[] = [];
    for (let index = 0, count = this.number(); index < count; index++)
      values.push(read(this, index));
    return values;
  }
}
