import { countLines } from "@ironmap/languages";
import type { Diagnostic } from "@ironmap/model";

/** `$`, `#` and `@` vary too, but z/OS takes their bytes for letters of a name in every page. */
const VARIANT_IN_EBCDIC = /[^\w\s"%&'()*+,./:;<=>?$#@-]/;
const VARIANT_IN_ASCII = /[\x80-\uffff]/;

/** Points at the first character that depends on a code page that was only assumed. */
export function codePageDoubt(
  { id: file, text }: { id: number; text: string },
  encoding: string,
  codePage: number | undefined,
): Diagnostic | undefined {
  const [, family, page] = /^(IBM|CP)-(\d+)$/.exec(encoding) ?? [];
  if (!page || Number(page) === codePage) return undefined;
  const isEbcdic = family === "IBM";
  const found = (isEbcdic ? VARIANT_IN_EBCDIC : VARIANT_IN_ASCII).exec(text);
  if (!found) return undefined;
  const [assumed, others] = isEbcdic
    ? [`EBCDIC ${page}`, "037, 500, 1047, 1140 and the national pages"]
    : [`Windows-${page}`, "1252, 1250, 850 and others"];
  return {
    // EBCDIC pages disagree on operators; the others only on letters.
    severity: isEbcdic ? "warning" : "info",
    code: "assumed-code-page",
    message: `${assumed} is assumed, which gives "${found[0]}" here. The byte differs between ${others}; say which is meant with the codePage setting.`,
    file,
    line: countLines(text.slice(0, found.index + 1)),
  };
}
