import { once } from "node:events";

/** Names and source come from users' files, and must not be able to steer a terminal. */
export function plain(text: string): string {
  return text.replace(/[^\P{Cc}\n]/gu, "\ufffd");
}

export async function write(text: string | Uint8Array): Promise<void> {
  if (!process.stdout.write(text)) await once(process.stdout, "drain");
}

/** Prints a result as JSON, or as lines for people. */
export function print<T>(
  result: T,
  json: boolean | undefined,
  lines: (result: T) => string[],
): Promise<void> {
  return write(`${json ? JSON.stringify(result) : plain(lines(result).join("\n"))}\n`);
}

export type Cell = string | number | undefined;

/** Columns that are empty in every row are left out. Numbers stand to the right. */
export function table(header: string[], rows: Cell[][]): string[] {
  const shown = [...header.keys()].filter((column) =>
    rows.some((row) => (row[column] ?? "") !== ""),
  );
  const all = rows.length > 0 ? [header, ...rows] : [];
  const widths = header.map((_, column) =>
    all.reduce((widest, row) => Math.max(widest, String(row[column] ?? "").length), 0),
  );
  const pad = (cell: Cell, column: number): string =>
    typeof cell === "number"
      ? String(cell).padStart(widths[column] ?? 0)
      : (cell ?? "").padEnd(widths[column] ?? 0);
  return all.map((row) =>
    shown
      .map((column) => pad(row[column], column))
      .join("  ")
      .trimEnd(),
  );
}

export function section(title: string, lines: string[]): string[] {
  return lines.length === 0 ? [] : ["", title, ...lines.map((line) => `  ${line}`)];
}

export function placeText({ file, line }: { file?: string; line?: number }): string {
  return file === undefined ? "" : `${file}:${line}`;
}

export function counted(count: number, one: string, many = `${one}s`): string {
  // The first use of Intl takes longer than a query does.
  const digits = String(count).replace(/\B(?=(\d{3})+$)/g, ",");
  return `${digits} ${count === 1 ? one : many}`;
}

export const more = (total: number, shown: number): string[] =>
  total > shown ? [`... and ${total - shown} more`] : [];
