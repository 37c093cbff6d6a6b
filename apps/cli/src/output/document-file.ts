import {
  DOCUMENT_FORMATS,
  type DocumentFormat,
  renderDocument,
  type Sheet,
} from "@ironmap/analysis/documents";
import { UsageError } from "@ironmap/model";
import { writeNamedFile } from "../named-files.ts";
import { write } from "./terminal.ts";

/** The format that was named, or else the one that the file's name ends in. With neither, there is no document. */
export function chosenFormat<Format extends string>(
  formats: Record<Format, { extension: string }>,
  named: Format | undefined,
  file: string | undefined,
): Format | undefined {
  const names = Object.keys(formats) as Format[];
  const format =
    named ?? names.find((it) => file?.toLowerCase().endsWith(`.${formats[it].extension}`));
  if (file !== undefined && !format) {
    const endings = names.map((it) => `.${formats[it].extension}`);
    const choice = new Intl.ListFormat("en-GB", { type: "disjunction" }).format(endings);
    throw new UsageError(`End ${file} in ${choice}.`);
  }
  if (format === "xlsx" && file === undefined && process.stdout.isTTY)
    throw new UsageError("XLSX needs a file; give --output.");
  return format;
}

/** With no file, it goes to standard output. */
export function deliver(document: Buffer, file: string | undefined): Promise<void> {
  return file === undefined ? write(document) : writeNamedFile(file, document);
}

/** Writes sheets in the format that the file's name ends in. */
export async function writeDocument(
  file: string,
  makeSheets: () => Promise<[Sheet, ...Sheet[]]>,
): Promise<void> {
  const format = chosenFormat<DocumentFormat>(DOCUMENT_FORMATS, undefined, file);
  if (format) await deliver(await renderDocument(await makeSheets(), format), file);
}
