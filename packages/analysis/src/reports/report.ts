import {
  arrange,
  type GraphReader,
  type SortAndFilter,
  type Page,
  qualifiedNameOf,
  type Report,
  REPORT_TITLES,
  type ReportName,
} from "@ironmap/model";
import { applicationRef } from "../browse/application.ts";
import { chosenOf, refuseIfCut } from "../browse/sheets.ts";
import type { Cell, Sheet } from "../documents.ts";
import { crud } from "./crud.ts";
import { diagnostics, inventory } from "./members.ts";
import { missing } from "./missing.ts";
import type { Reporter, ReportTable } from "./table.ts";
import { unreferenced } from "./unreferenced.ts";

const REPORTERS: Record<ReportName, Reporter> = {
  crud,
  inventory,
  missing,
  unreferenced,
  diagnostics,
};

export interface ReportQuery extends Page, SortAndFilter {
  report: ReportName;
  application?: string;
}

/** A report reads the whole estate, and its reader then asks for page after page of it. */
const recent = new Map<string, ReportTable>();
const MOST_KEPT = 5;

async function tableOf(
  graph: GraphReader,
  { report, application }: ReportQuery,
): Promise<ReportTable> {
  const ref = await applicationRef(graph, application);
  const key = `${await graph.version()} ${report} ${ref}`;
  const table = recent.get(key) ?? (await REPORTERS[report](graph, ref));
  recent.delete(key);
  recent.set(key, table);
  for (const old of [...recent.keys()].slice(0, -MOST_KEPT)) recent.delete(old);
  return table;
}

export async function reportOf(graph: GraphReader, query: ReportQuery): Promise<Report> {
  const { notes, columns, rows: all } = await tableOf(graph, query);
  const cells = new Map(
    columns.map(({ id, holds }) => [
      id,
      ({ [id]: cell }: Report["rows"][number]): Cell =>
        holds === "ref" && cell ? qualifiedNameOf(String(cell)) : cell,
    ]),
  );
  const rows = arrange(all, query, cells);
  return {
    report: query.report,
    notes,
    columns,
    total: rows.length,
    rows: rows.slice(query.offset, query.offset + query.limit),
  };
}

export function reportSheets(
  { report, notes, columns, total, rows }: Report,
  chosen?: string,
): [Sheet, Sheet] {
  refuseIfCut(total, rows.length);
  const shown = chosenOf(columns, chosen);
  return [
    {
      title: REPORT_TITLES[report],
      header: shown.map((it) => it.title),
      rows: rows.map((row) => shown.map(({ id }) => row[id])),
    },
    { title: "Notes", header: ["Note"], rows: notes.map((note) => [note]) },
  ];
}
