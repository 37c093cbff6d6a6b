import type { Language } from "../../language.ts";
import { LimitExceeded, LIMITS } from "../../limits.ts";
import { countLines } from "../../line-limits.ts";
import { CATALOG_TABLES, CatalogRow, type CatalogTable } from "./catalog-tables.ts";
import { isJson, readExtracts } from "./extracts.ts";

const SAMPLE_LENGTH = 100_000;
/** Short extracts that have no column of their own, by the columns that they do have. */
const SHORT_HEADERS: [table: string, columns: string[]][] = [
  ["SYSTABLES", ["CREATOR", "TYPE"]],
  ["SYSINDEXES", ["CREATOR", "TBCREATOR"]],
  ["SYSTABLESPACE", ["CREATOR", "DBNAME"]],
];

/** The header decides. The title or the file's name counts only where the header cannot. */
function catalogTableOf(header: string[], title: string): CatalogTable | undefined {
  const has = (column: string): boolean => header.includes(column);
  const possible = CATALOG_TABLES.filter((table) => table.keys.every(has));
  const words = title.toUpperCase().split(/[^A-Z]+/);
  const short = SHORT_HEADERS.find(([, columns]) => columns.every(has))?.[0];
  return (
    possible.find((table) => table.marks.some(has)) ??
    possible.find((table) => words.includes(table.name)) ??
    possible.find((table) => table.name === short)
  );
}

const tableNamed = (name: string): CatalogTable | undefined =>
  CATALOG_TABLES.find((it) => it.name === name);

function extractsOf(text: string, name: string): ReturnType<typeof readExtracts> {
  return readExtracts(
    text,
    (header, title) => catalogTableOf(header, `${name} ${title}`) !== undefined,
  );
}

export const catalog: Language = {
  id: "db2-catalog",
  isExport: true,
  recognises: ({ text, name, extension }) => {
    if (/^[ct]sv$/.test(extension) && text.trim() !== "" && tableNamed(name)) return true;
    const start = text.slice(0, SAMPLE_LENGTH);
    if (!/NAME\b/i.test(start)) return false;
    if (isJson(start) && /"(TBNAME|TSNAME|IXNAME|DCOLLID|PLANNAME)"\s*:/i.test(start)) return true;
    return extractsOf(isJson(start) ? text : start, name).extracts.length > 0;
  },
  analyze: (member, _context, out) => {
    const file = member.id;
    if (!isJson(member.text) && countLines(member.text) > LIMITS.memberLines)
      throw new LimitExceeded({ file, line: LIMITS.memberLines + 1 }, LIMITS.memberLines, "lines");
    const { extracts, problems } = extractsOf(member.text, member.name);
    for (const { line, message } of problems) out.error({ file, line }, "catalog-row", message);
    const keys = tableNamed(member.name)?.keys;
    if (keys && extracts.length + problems.length === 0)
      out.error({ file, line: 1 }, "catalog-row", `No header has the columns ${keys.join(", ")}.`);
    for (const { header, title, rows } of extracts) {
      const table = catalogTableOf(header, `${member.name} ${title}`);
      const whole = rows
        .map((row) => new CatalogRow(row, file))
        .filter((row) => {
          const lacking = table?.keys.find((key) => row.text(key) === "");
          if (lacking)
            out.warning(row, "catalog-row", `This row has no ${lacking}, and is left out.`);
          return !lacking;
        });
      table?.read(whole, out);
    }
  },
};
