import type { Report } from "@ironmap/model";
import { REPORT_TITLES, type ReportName } from "@ironmap/model/listing";
import type { ReactNode } from "react";
import { useArrangement } from "../list/arrangement.ts";
import type { ListColumn } from "../list/columns.ts";
import { PagedList } from "../list/PagedList.tsx";
import { refLook } from "../list/looks.tsx";

type Row = Report["rows"][number];

const EMPTY: Record<ReportName, string> = {
  crud: "No program here uses a table, segment, file or queue. Try all applications.",
  inventory: "There are no members here. Try all applications, or collect some source.",
  missing: "Nothing is missing: all that is referred to was collected.",
  unreferenced: "Everything here is used by something.",
  diagnostics: "Every member here was understood in full.",
};

function columnsOf({ report, columns }: Report): ListColumn<Row>[] {
  const address = report === "diagnostics" ? { view: "problems" } : undefined;
  return columns.map(({ id, title, holds }) =>
    holds === "ref"
      ? { id, title, ...refLook<Row>((row) => row[id]?.toString(), address) }
      : {
          id,
          title,
          value: (row) => row[id],
          isNumber: holds === "number",
          wraps: id === "message",
        },
  );
}

export function ReportList({
  report,
  application,
}: {
  report: ReportName;
  application?: string;
}): ReactNode {
  return (
    <PagedList
      label={REPORT_TITLES[report]}
      source={{ route: "report", parameters: { report, application } }}
      arrangement={useArrangement(report)}
      rowsOf={(page: Report) => page.rows}
      columnsOf={columnsOf}
      noteOf={({ notes }) => (
        <div className="notes quiet">
          {notes.map((note) => (
            <p key={note}>{note}</p>
          ))}
        </div>
      )}
      empty={EMPTY[report]}
    />
  );
}
