import type { ReactNode } from "react";
import "./list.css";

export interface Column<Row> {
  title: string;
  cell(row: Row): ReactNode;
  /** Numbers stand to the right, and prose wraps. */
  className?: "number" | "prose";
  /** It is left out where no row has a value for it. */
  isOptional?: boolean;
}

/** For a few rows whose order is their meaning. */
export function PlainTable<Row>({
  label,
  columns,
  rows,
}: {
  label: string;
  columns: Column<NoInfer<Row>>[];
  rows: Row[];
}): ReactNode {
  const shown = columns.filter(
    (it) => !it.isOptional || rows.some((row) => (it.cell(row) ?? "") !== ""),
  );
  return (
    <table className="list" aria-label={label}>
      <thead>
        <tr>
          {shown.map(({ title, className }) => (
            <th key={title} scope="col" className={className}>
              {title}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((row, index) => (
          <tr key={index}>
            {shown.map((column) => (
              <td key={column.title} className={column.className}>
                {column.cell(row)}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
