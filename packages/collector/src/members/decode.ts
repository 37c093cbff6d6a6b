import { isAscii, isUtf8 } from "node:buffer";
import { createRequire } from "node:module";
import { UsageError } from "@ironmap/model";

export interface Decoded {
  /** With `\n` between lines. */
  text: string;
  encoding: string;
}

// eslint-disable-next-line no-control-regex
const NOT_TEXT = /[\0-\x08\x0e-\x19\x1b-\x1f\x7f-\x84\x86-\x9f\ufffd]/g;
const CARD = 80;
const SAMPLE = 8192;
const DEFAULT_EBCDIC = 37;
const DEFAULT_ASCII = 1252;
const EBCDIC = { space: 0x40, newLine: 0x15, lineFeed: 0x25 };

type CodePages = Record<number, { dec: (string | undefined)[] } | undefined>;

/** The tables take a tenth of a second to load, and most estates need none. */
function tableOf(codePage: number): (string | undefined)[] {
  const table = (createRequire(import.meta.url)("codepage") as CodePages)[codePage];
  if (!table)
    throw new UsageError(`The code page ${codePage} is not known; check the codePage setting.`);
  return table.dec;
}

export function checkCodePage(codePage: number | undefined): void {
  if (codePage !== undefined) tableOf(codePage);
}

/** Returns nothing for a file that is not text. */
export function decode(bytes: Buffer, codePage?: number): Decoded | undefined {
  const { text, encoding } = decodeCharacters(bytes, codePage);
  const controls = text.slice(0, SAMPLE).match(NOT_TEXT)?.length ?? 0;
  return controls > Math.min(text.length, SAMPLE) / 50
    ? undefined
    : { text: splitLines(text), encoding };
}

function decodeCharacters(bytes: Buffer, codePage: number | undefined): Decoded {
  const utf16 = utf16OrderOf(bytes);
  if (utf16) return { text: new TextDecoder(utf16).decode(bytes), encoding: utf16.toUpperCase() };
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf)
    return { text: bytes.toString("utf8", 3), encoding: "UTF-8" };
  if (isAscii(bytes)) return { text: bytes.toString("latin1"), encoding: "UTF-8" };
  if (isUtf8(bytes)) return { text: bytes.toString("utf8"), encoding: "UTF-8" };

  const isEbcdic = looksLikeEbcdic(bytes);
  const fits = codePage !== undefined && (tableOf(codePage)[EBCDIC.space] === " ") === isEbcdic;
  const page = fits ? codePage : isEbcdic ? DEFAULT_EBCDIC : DEFAULT_ASCII;
  const table = tableOf(page);
  const units = Uint16Array.from(
    { length: 256 },
    (_, byte) => table[byte]?.charCodeAt(0) ?? 0xfffd,
  );
  if (isEbcdic) units[EBCDIC.newLine] = units[EBCDIC.lineFeed] = 0x0a;
  const characters = Uint16Array.from(bytes, (byte) => units[byte] ?? 0);
  return {
    text: Buffer.from(characters.buffer).toString("utf16le"),
    encoding: `${isEbcdic ? "IBM" : "CP"}-${String(page).padStart(3, "0")}`,
  };
}

function utf16OrderOf(bytes: Buffer): "utf-16le" | "utf-16be" | undefined {
  const isText = (byte: number | undefined): boolean =>
    byte !== undefined && byte >= 9 && byte < 0x7f;
  const alternates = (zero: number): boolean =>
    [0, 2, 4, 6].every((at) => bytes[at + zero] === 0 && isText(bytes[at + 1 - zero]));
  if ((bytes[0] === 0xff && bytes[1] === 0xfe) || alternates(1)) return "utf-16le";
  return (bytes[0] === 0xfe && bytes[1] === 0xff) || alternates(0) ? "utf-16be" : undefined;
}

/** In EBCDIC the blank is `@`, and letters and digits have the top bit set. */
function looksLikeEbcdic(bytes: Buffer): boolean {
  let score = 0;
  for (const byte of bytes.subarray(0, SAMPLE)) {
    if (byte === EBCDIC.space || byte > 0x80) score++;
    else if (
      byte === 0x20 ||
      (byte >= 0x30 && byte <= 0x39) ||
      (byte >= 0x41 && byte <= 0x49) ||
      (byte >= 0x62 && byte <= 0x69)
    )
      score -= 2;
  }
  return score > 0;
}

function splitLines(whole: string): string {
  // eslint-disable-next-line no-control-regex
  const text = whole.slice(-3).includes("\x1a") ? whole.replace(/\x1a[\r\n]*$/, "") : whole;
  const hasLineEnds = /[\r\n\x85]/.test(text.slice(0, 10 * CARD));
  if (!hasLineEnds && text.length > CARD && text.length % CARD === 0 && !/^\s*[[{<]/.test(text)) {
    return Array.from({ length: text.length / CARD }, (_, card) =>
      text.slice(card * CARD, (card + 1) * CARD).replace(/[\r\n]/g, " "),
    ).join("\n");
  }
  return ["\r", "\x85", "\f"].some((it) => text.includes(it))
    ? text.replace(/\r*\n|[\r\x85]/g, "\n").replaceAll("\f", " ")
    : text;
}

export function countLines(text: string): number {
  let count = text === "" || text.endsWith("\n") ? 0 : 1;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) count++;
  return count;
}
