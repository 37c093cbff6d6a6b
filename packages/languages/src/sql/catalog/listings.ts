import { getOrCreate } from "@ironmap/model";
import { columnName, type Extract, type ExtractRow, type IsHeader, rowOf } from "./rows.ts";

export const SPUFI_RULER = /^.?(-{9}\+){2}/;

/** SPUFI puts each header between two rulers, and repeats it on every page. */
export function readSpufi(lines: string[], isHeader: IsHeader): Extract[] {
  const results: { title: string; header: string; rows: { text: string; line: number }[] }[] = [];
  let current: (typeof results)[number] | undefined;
  let title = "";
  lines.forEach((text, index) => {
    if (SPUFI_RULER.test(text) || text.trim() === "" || text.trimEnd() === current?.header) return;
    const isFramed = SPUFI_RULER.test(lines[index + 1] ?? "");
    if (/^.?DSN[ET]\d{3}[IEA]/.test(text)) [current, title] = [undefined, ""];
    else if (current) current.rows.push({ text, line: index + 1 });
    else if (
      isFramed &&
      /^[\w ]+$/.test(text) &&
      isHeader(text.trim().split(/\s+/).map(columnName), title)
    ) {
      results.push((current = { title, header: text.trimEnd(), rows: [] }));
    } else title += ` ${text}`;
  });
  return results.map(({ title: heading, header, rows }) => {
    // Numbers stand to the right and may start before their header, so cut where all rows are blank.
    const starts = [...header.matchAll(/\S+/g)].map(({ index }) => {
      let start = index;
      while (start > 0 && rows.some((row) => (row.text[start - 1] ?? " ") !== " ")) start--;
      return start;
    });
    const names = header.trim().split(/\s+/).map(columnName);
    const cells = (text: string): string[] =>
      starts.map((start, index) =>
        text.slice(start, starts[index + 1]).replace(/^\s*-{3,}\s*$/, ""),
      );
    return {
      title: heading,
      header: names,
      rows: rows.map((row) => rowOf(names, cells(row.text), row.line)),
    };
  });
}

/** DSNTEP2 numbers each row, and prints the columns that do not fit on later pages. */
export function readDsntep2(lines: string[]): Extract[] {
  const extracts: Extract[] = [];
  let rows = new Map<string, ExtractRow>();
  let extract: Extract | undefined;
  let columns: { name: string; start: number; end?: number }[] = [];
  lines.forEach((text, index) => {
    if (text.includes("***INPUT STATEMENT") || !extract) {
      extracts.push((extract = { title: "", header: [], rows: [] }));
      rows = new Map();
    }
    const number = /^.\s*(\d+)_/.exec(text)?.[1];
    const { header, rows: list } = extract;
    if (number) {
      const row = getOrCreate(rows, number, () => {
        list.push({ line: index + 1, values: new Map() });
        return list.at(-1) as ExtractRow;
      });
      for (const { name, start, end } of columns) {
        const cell = text.slice(start, end).trim().replace(/^\?$/, "");
        row.values.set(name, (row.values.get(name) ?? "") + cell);
      }
    } else if (/^.\s*\|/.test(text)) {
      const previous = columns.at(-1)?.name ?? "";
      const bars = [...text.matchAll(/\|/g)].map((it) => it.index);
      columns = bars
        .map((bar, position) => ({
          name: columnName(text.slice(bar + 1, bars[position + 1])),
          start: bar + 1,
          end: bars[position + 1],
        }))
        .map((column, position) =>
          position === 0 && !column.name ? { ...column, name: previous } : column,
        )
        .filter((column) => column.name);
      header.push(...columns.map((it) => it.name).filter((it) => !header.includes(it)));
    } else if (header.length === 0) {
      extract.title += ` ${text}`;
    }
  });
  return extracts;
}
