import { hash } from "node:crypto";
import { closeSync, openSync, readFileSync, readSync } from "node:fs";
import { LIMITS } from "@ironmap/languages";
import { messageOf } from "@ironmap/model";
import { decode, type Decoded } from "./decode.ts";

export interface FileContent {
  hash: string;
  /** Absent for a file that is not text. Of a file that is refused, only the start. */
  decoded?: Decoded;
  /** Why it cannot be analysed. */
  refusal?: string;
}

/** Enough to tell source from data, in whole 80-byte records. */
const START_BYTES = 80_000;

const digestOf = (content: Buffer | string): string => hash("sha1", content, "base64url");

export function readContent(
  { location, size = 0 }: { location: string; size?: number },
  codePage: number | undefined,
): FileContent {
  const isTooLarge = size > LIMITS.memberBytes;
  let bytes: Buffer;
  try {
    bytes = isTooLarge ? startOf(location) : readFileSync(location);
  } catch (error) {
    const refusal = `The file cannot be read: ${(error as NodeJS.ErrnoException).code ?? messageOf(error)}.`;
    return { hash: digestOf(refusal), decoded: undefined, refusal };
  }
  const decoded = decode(bytes, codePage);
  if (!decoded) return { hash: digestOf(bytes) };
  if (!isTooLarge) return { hash: digestOf(`${decoded.encoding}${digestOf(bytes)}`), decoded };
  const refusal = `The file is larger than the limit of ${LIMITS.memberBytes / 1024 / 1024} MB.`;
  return { hash: digestOf(refusal), decoded, refusal };
}

function startOf(location: string): Buffer {
  const file = openSync(location, "r");
  try {
    const bytes = Buffer.alloc(START_BYTES);
    return bytes.subarray(0, readSync(file, bytes));
  } finally {
    closeSync(file);
  }
}
