import { Text } from "@mantine/core";
import type { ReactNode } from "react";
import { CommittedInput } from "../shell/AddressInput.tsx";
import { counted, countText } from "../shell/formats.ts";
import { Empty } from "../shell/Loaded.tsx";
import type { Arrangement } from "./arrangement.ts";
import { ColumnChooser } from "./ColumnChooser.tsx";
import { type ListColumn, shownColumns } from "./columns.ts";
import { MOST_ROWS, type Rows, VirtualTable } from "./VirtualTable.tsx";

interface Props<Row> {
  label: string;
  arrangement: Arrangement;
  /** Absent until they have come. */
  rows?: Rows<Row>;
  columns: ListColumn<Row>[];
  /** Stand beside the filter. */
  controls?: ReactNode;
  exports: ReactNode;
  empty: string;
  /** Stands above the rows, or in their place. */
  children?: ReactNode;
}

/** What every list has: a filter, a count, a choice of columns, exports, and headers that sort. */
export function ArrangedList<Row>({
  label,
  arrangement,
  rows,
  columns,
  controls,
  exports,
  empty,
  children,
}: Props<Row>): ReactNode {
  const { sort, filter, change } = arrangement;
  const shown = shownColumns(columns, rows?.sample ?? [], arrangement);
  return (
    <>
      <div className="toolbar">
        <CommittedInput
          label="Filter"
          placeholder="Filter this list"
          width={controls ? 150 : 220}
          value={filter}
          onCommit={(typed) => change({ filter: typed })}
        />
        {controls}
        <Text size="sm" className="quiet" role="status" mr="auto">
          {rows && counted(rows.total, "row")}
          {rows &&
            rows.total > MOST_ROWS &&
            `; filter to reach those after ${countText(MOST_ROWS)}`}
        </Text>
        {rows && rows.total > 0 && (
          <>
            <ColumnChooser
              columns={columns}
              shown={shown.map((it) => it.id)}
              onChange={(it) => change({ columns: it })}
            />
            {exports}
          </>
        )}
      </div>
      {children}
      {rows?.total === 0 && (
        <Empty>{filter ? `No row holds "${filter}". Change or clear the filter.` : empty}</Empty>
      )}
      {rows && rows.total > 0 && (
        <VirtualTable
          key={JSON.stringify({ label, filter, ...rows.source?.parameters, sort: undefined })}
          {...{ label, rows, sort }}
          columns={shown}
          onSort={(it) => change({ sort: it })}
        />
      )}
    </>
  );
}
