import { parse } from "csv-parse/sync";
import { columnName, type Extract, type Extracts, type IsHeader, rowOf } from "./rows.ts";

/** Only in such a column can a quoted value go on over lines. */
const FREE_TEXT = /TEXT|STATEMENT|REMARKS|LABEL|DEFAULT|CONDITION|KEY$/;
const TITLE_LINES = 20;

export function readDelimited(lines: string[], isHeader: IsHeader): Extracts {
  const result: Extracts = { extracts: [], problems: [] };
  for (const [index, line] of lines.slice(0, TITLE_LINES).entries()) {
    const title = lines.slice(0, index).join(" ");
    const delimiter = [",", ";", "\t", "|"].find(
      (it) => line.includes(it) && isHeader(line.split(it).map(columnName), title),
    );
    if (!delimiter) continue;
    const header = line.split(delimiter).map(columnName);
    const extract: Extract = { title, header, rows: [] };
    const problem = (at: number, message: string): void =>
      void result.problems.push({ line: index + 1 + at, message });
    const rows = lines.slice(index + 1);
    const field = `( *"[^"]*(""[^"]*)*" *|(?! *")[^${delimiter}]*)`;
    const wellQuoted = new RegExp(`^${field}([${delimiter}]${field})*$`);
    if (!header.some((it) => FREE_TEXT.test(it))) {
      rows.forEach((row, at) => {
        if (!row.includes('"') || wellQuoted.test(row)) return;
        problem(at + 1, "A quote in this row is not closed where its value ends.");
        rows[at] = "";
      });
    }
    parse(rows.join("\n"), {
      delimiter,
      trim: true,
      relax_quotes: true,
      relax_column_count: true,
      skip_records_with_error: true,
      skip_records_with_empty_values: true,
      on_skip: (error) => {
        problem(Number(error?.lines ?? 1), `This row cannot be read: ${error?.message}.`);
        return undefined;
      },
      on_record: (values: string[], { lines: at }) => {
        const isRepeatedHeader = values.every(
          (value, position) => columnName(value) === header[position],
        );
        const isRule = values.every((value) => /^-*$/.test(value));
        if (values.slice(header.length).some(Boolean)) {
          problem(at, `This row has ${values.length} values, but the header has ${header.length}.`);
        } else if (!isRepeatedHeader && !isRule) {
          extract.rows.push(rowOf(header, values, index + 1 + at));
        }
        return null;
      },
    });
    result.extracts.push(extract);
    break;
  }
  return result;
}
