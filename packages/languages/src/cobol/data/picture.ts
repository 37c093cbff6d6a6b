import type { ItemClass } from "@ironmap/model";
import type { DataEntry } from "../parser/syntax.ts";

export interface ElementaryFormat {
  length: number;
  class: ItemClass;
  digits: number;
  /** The boundary that SYNCHRONIZED puts it on. */
  alignment: number;
  type: string;
}

const FIXED_USAGES: Record<string, [length: number, itemClass: ItemClass] | undefined> = {
  "COMP-1": [4, "number"],
  "COMP-2": [8, "number"],
  INDEX: [4, "number"],
  POINTER: [4, "pointer"],
  "POINTER-32": [4, "pointer"],
  "FUNCTION-POINTER": [4, "pointer"],
  "PROCEDURE-POINTER": [8, "pointer"],
  "OBJECT REFERENCE": [4, "pointer"],
};

const SYMBOL = /(CR|DB|[^(])(?:\(([^)]*)\))?/g;
/** By picture, and then by usage. */
const formats = new Map<string, Map<string, ElementaryFormat>>();

/** The size and class of an elementary item, as Enterprise COBOL lays it out. */
export function elementaryFormat(
  picture = "",
  usage = "DISPLAY",
  sign?: DataEntry["sign"],
): ElementaryFormat {
  if (sign === "separate") return measure(picture, usage, true);
  let byUsage = formats.get(picture);
  if (!byUsage) formats.set(picture, (byUsage = new Map<string, ElementaryFormat>()));
  let format = byUsage.get(usage);
  if (!format) byUsage.set(usage, (format = measure(picture, usage, false)));
  return format;
}

function measure(picture: string, usage: string, separateSign: boolean): ElementaryFormat {
  const fixed = FIXED_USAGES[usage];
  if (fixed) {
    const alignment = usage === "COMP-2" ? 8 : 4;
    return { length: fixed[0], class: fixed[1], digits: 0, alignment, type: usage };
  }
  let positions = 0;
  let digits = 0;
  let symbols = "";
  for (const [, symbol = "", written] of picture.matchAll(SYMBOL)) {
    // A count that is still a tag stands for one.
    const count = written !== undefined && /^\d+$/.test(written) ? Number(written) : 1;
    symbols += symbol;
    if (symbol === "9") digits += count;
    if (!"SVP".includes(symbol)) positions += count * symbol.length;
  }
  const isNumber = /^[SVP9]+$/.test(symbols);
  const hasSeparateSign =
    separateSign && usage.match(/^(DISPLAY|NATIONAL)$/) && symbols.includes("S");
  const type = [picture, usage === "DISPLAY" ? "" : usage, hasSeparateSign ? "SIGN SEPARATE" : ""];
  const format = {
    class: isNumber ? "number" : /^[XANGU9]+$/.test(symbols) ? "text" : "edited",
    digits: isNumber ? digits : 0,
    alignment: 1,
    type: type.filter(Boolean).join(" "),
  } as const;

  if (/^(BINARY|COMP|COMP-4|COMP-5)$/.test(usage)) {
    const length = !isNumber ? positions : digits <= 4 ? 2 : digits <= 9 ? 4 : 8;
    return { ...format, length, alignment: Math.min(Math.max(length, 1), 4) };
  }
  if (usage === "COMP-3" || usage === "PACKED-DECIMAL") {
    return { ...format, length: Math.floor(digits / 2) + 1 };
  }
  if (usage === "COMP-6") return { ...format, length: Math.ceil(digits / 2) };
  if (usage === "COMP-X" && isNumber) {
    return { ...format, length: Math.ceil((digits * Math.log2(10)) / 8) };
  }
  const isDoubleByte = usage === "NATIONAL" || usage === "DISPLAY-1" || /[NG]/.test(symbols);
  const width = symbols.includes("U") ? 4 : isDoubleByte ? 2 : 1;
  return { ...format, length: (positions + (hasSeparateSign ? 1 : 0)) * width };
}
