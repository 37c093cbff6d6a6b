import { readDelimited } from "./delimited.ts";
import { readJson } from "./json.ts";
import { readDsntep2, readSpufi, SPUFI_RULER } from "./listings.ts";
import type { Extracts, IsHeader } from "./rows.ts";

const DSNTEP2_BORDER = /^.[ \t]*\+-{3,}/m;

export const isJson = (text: string): boolean => /^\s*(\{\s*"|\[\s*\{)/.test(text);

/** Reads rows as CSV, JSON, or a SPUFI or DSNTEP2 listing. */
export function readExtracts(text: string, isHeader: IsHeader): Extracts {
  const lines = text.split("\n");
  let result: Extracts;
  if (isJson(text)) result = readJson(text);
  else if (lines.slice(0, 200).some((it) => SPUFI_RULER.test(it)))
    result = { extracts: readSpufi(lines, isHeader), problems: [] };
  else if (DSNTEP2_BORDER.test(text.slice(0, 50_000)))
    result = { extracts: readDsntep2(lines), problems: [] };
  else result = readDelimited(lines, isHeader);
  return { ...result, extracts: result.extracts.filter((it) => isHeader(it.header, it.title)) };
}
