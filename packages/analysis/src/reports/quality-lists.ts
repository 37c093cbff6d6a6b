import {
  arrangeBy,
  COMPLEXITY_COLUMNS,
  type GraphReader,
  type Page,
  type ProgramMeasures,
  type SortAndFilter,
  type ValueColumn,
} from "@ironmap/model";
import { chosenOf } from "../browse/sheets.ts";
import type { Sheet } from "../documents.ts";

function pageOf<Row>(rows: Row[], page?: Page): Row[] {
  return page ? rows.slice(page.offset, page.offset + page.limit) : rows;
}

export async function listComplexity(
  graph: GraphReader,
  query: SortAndFilter & { application?: string },
  page?: Page,
): Promise<{ total: number; programs: ProgramMeasures[] }> {
  const all = await graph.quality.programMeasures(query.application);
  const rows = arrangeBy(all, query, COMPLEXITY_COLUMNS);
  return { total: rows.length, programs: pageOf(rows, page) };
}

export function sheetOf<Row>(
  title: string,
  rows: Row[],
  columns: ValueColumn<Row>[],
  chosen?: string,
): Sheet {
  const shown = chosenOf(columns, chosen);
  return {
    title,
    header: shown.map((it) => it.title),
    rows: rows.map((row) => shown.map((it) => it.value(row))),
  };
}
