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
const END_OF_FILE = 0x1a;
const EBCDIC = { space: 0x40, newLine: 0x15, lineFeed: 0x25 };

type CodePages = Record<number, { dec: (string | undefined)[] } | undefined> & {
  utils: { decode(codePage: number, bytes: Buffer): string };
};

/** The tables take a tenth of a second to load, and most estates need none. */
const codePages = (): CodePages => createRequire(import.meta.url)("codepage") as CodePages;

function tableOf(codePage: number): (string | undefined)[] {
  const table = codePages()[codePage];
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
  if (!isEbcdic && !fits && isMostlyUtf8(bytes))
    return { text: bytes.toString("utf8"), encoding: "UTF-8" };
  const page = fits ? codePage : isEbcdic ? likelyEbcdicPage(bytes) : DEFAULT_ASCII;
  const table = tableOf(page);
  const encoding = `${isEbcdic ? "IBM" : "CP"}-${String(page).padStart(3, "0")}`;
  const hasDoubleBytes = table.length > 256;
  if (hasDoubleBytes) return { text: codePages().utils.decode(page, bytes), encoding };
  const units = Uint16Array.from(
    { length: 256 },
    (_, byte) => table[byte]?.charCodeAt(0) ?? 0xfffd,
  );
  if (isEbcdic) units[EBCDIC.newLine] = units[EBCDIC.lineFeed] = 0x0a;
  // The mark that DOS puts at the end of a file is the same byte whatever the text is in.
  const characters = new Uint16Array(
    bytes.at(-1) === END_OF_FILE ? bytes.length - 1 : bytes.length,
  );
  for (let at = 0; at < characters.length; at++) characters[at] = units[bytes[at] ?? 0] ?? 0;
  return {
    text: Buffer.from(characters.buffer).toString("utf16le"),
    encoding,
  };
}

/** A stray byte must not spoil every other letter. Text in another page makes next to no valid pairs. */
function isMostlyUtf8(bytes: Buffer): boolean {
  const foreign = bytes.toString("utf8", 0, 100 * SAMPLE).match(/[\x80-\uffff]/g) ?? [];
  return foreign.filter((it) => it === "\ufffd").length * 4 < foreign.length;
}

/** The pages differ in their brackets, so JSON tells which one it is in. */
function likelyEbcdicPage(bytes: Buffer): number {
  return [1047, 500].find((page) => tableOf(page)[bytes[0] ?? 0] === "[") ?? DEFAULT_EBCDIC;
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
  if (isBareRecords(text)) {
    return Array.from({ length: Math.floor(text.length / CARD) }, (_, card) =>
      text.slice(card * CARD, (card + 1) * CARD).replace(/[\r\n]/g, " "),
    ).join("\n");
  }
  return ["\r", "\x85", "\f"].some((it) => text.includes(it))
    ? text.replace(/\r*\n|[\r\x85]/g, "\n").replaceAll("\f", " ")
    : text;
}

function isBareRecords(text: string): boolean {
  const length = text.length - (text.length % CARD);
  if (length <= CARD || /^\s*[[{<]/.test(text)) return false;
  if (/[\r\n\x85]/.test(text.slice(0, Math.min(length, 10 * CARD)))) return false;
  // An editor may have added one line end. Padding then tells records from one long line.
  const rest = text.slice(length);
  return rest === "" || (/^\r?\n$/.test(rest) && text.slice(0, CARD).includes("  "));
}
