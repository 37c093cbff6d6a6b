import { orderOf } from "@ironmap/model/listing";
import { useMergedRef, useResizeObserver } from "@mantine/hooks";
import { getCoreRowModel, useReactTable } from "@tanstack/react-table";
import { useVirtualizer } from "@tanstack/react-virtual";
import { type KeyboardEvent, memo, type ReactNode, useMemo, useState } from "react";
import type { ListSource } from "../api.ts";
import { type ListColumn, shownAs } from "./columns.ts";
import "./list.css";
import { type Failure, usePages } from "./pages.ts";
import { widthsOf } from "./widths.ts";

const ROW_HEIGHT = 27;
/** Browsers cannot scroll through much more than 17 million pixels. */
export const MOST_ROWS = 500_000;
const NO_ROWS: never[] = [];

export interface Rows<Row> {
  total: number;
  /** Widths are taken from these, so that they hold still while the list scrolls. */
  sample: Row[];
  /** Where the rows are loaded from, unless all are at hand. */
  source?: ListSource;
  /** With a source, `page` is the one that holds the row, once it has come. */
  at: (index: number, page: unknown) => Row | undefined;
}

interface Props<Row> {
  label: string;
  rows: Rows<Row>;
  columns: ListColumn<Row>[];
  sort?: string;
  onSort: (sort: string | undefined) => void;
}

interface RowProps<Row> {
  index: number;
  row?: Row;
  columns: ListColumn<Row>[];
  measure?: (element: HTMLElement | null) => void;
  failure?: Failure;
}

function moveBetweenRows(event: KeyboardEvent): void {
  const row = (event.target as Element).closest("tbody tr");
  const next = { ArrowDown: row?.nextElementSibling, ArrowUp: row?.previousElementSibling }[
    event.key
  ];
  const link = next?.querySelector("a");
  if (!link) return;
  event.preventDefault();
  link.focus({ preventScroll: true });
  link.scrollIntoView({ block: "nearest" });
}

/** Draws only the rows in view. */
export function VirtualTable<Row>({ label, rows, columns, sort, onSort }: Props<Row>): ReactNode {
  const [measured, { width }] = useResizeObserver<HTMLDivElement>();
  const [scroller, setScroller] = useState<HTMLDivElement | null>(null);
  const ref = useMergedRef(setScroller, measured);
  const widths = useMemo(
    () => widthsOf(columns, rows.sample, width),
    [columns, rows.sample, width],
  );
  return (
    <div ref={ref} className="virtual-list" tabIndex={0} onKeyDown={moveBetweenRows}>
      <table
        className="list"
        aria-label={label}
        aria-rowcount={rows.total + 1}
        style={{ minWidth: widths.reduce((sum, it) => sum + it, 0) }}
      >
        <Head {...{ columns, widths, sort, onSort }} />
        {scroller && <Body {...{ rows, columns, scroller }} />}
      </table>
    </div>
  );
}

function Head<Row>({
  columns,
  widths,
  sort,
  onSort,
}: Pick<Props<Row>, "columns" | "sort" | "onSort"> & { widths: number[] }): ReactNode {
  const order = sort ? orderOf(sort) : undefined;
  const sorting = order ? [{ id: order.column, desc: order.isDescending }] : [];
  const table = useReactTable<Row>({
    data: NO_ROWS,
    columns: columns.map((it) => ({
      id: it.id,
      accessorFn: it.value,
      sortDescFirst: it.isNumber ?? false,
    })),
    state: { sorting },
    manualSorting: true,
    enableMultiSort: false,
    onSortingChange: (update) => {
      const [next] = typeof update === "function" ? update(sorting) : update;
      onSort(next && `${next.desc ? "-" : ""}${next.id}`);
    },
    getCoreRowModel: getCoreRowModel(),
  });
  return (
    <thead>
      <tr aria-rowindex={1}>
        {columns.map(({ id, title, isNumber, isControl, wraps }, index) => {
          const column = table.getColumn(id);
          const sorted = column?.getIsSorted();
          return (
            <th
              key={id}
              scope="col"
              className={isNumber ? "number" : undefined}
              // Prose takes all the room that is left.
              style={{ width: wraps ? undefined : widths[index] }}
              aria-sort={sorted ? (sorted === "asc" ? "ascending" : "descending") : undefined}
            >
              {isControl ? (
                title
              ) : (
                <button type="button" onClick={() => column?.toggleSorting()}>
                  {title}
                </button>
              )}
            </th>
          );
        })}
      </tr>
    </thead>
  );
}

function Body<Row>({
  rows,
  columns,
  scroller,
}: Pick<Props<Row>, "rows" | "columns"> & { scroller: HTMLElement }): ReactNode {
  const virtualizer = useVirtualizer({
    count: Math.min(rows.total, MOST_ROWS),
    getScrollElement: () => scroller,
    estimateSize: () => ROW_HEIGHT,
    overscan: 12,
  });
  const items = virtualizer.getVirtualItems();
  const { source } = rows;
  const pageAt = usePages(
    source ? items.map(({ index }) => ({ source, index, total: rows.total })) : [],
  );
  const measure = columns.some((it) => it.wraps) ? virtualizer.measureElement : undefined;
  return (
    <tbody>
      <tr aria-hidden style={{ height: items[0]?.start ?? 0 }} />
      {items.map(({ index }) => {
        const { page, failure } = source ? pageAt(source, index) : {};
        return (
          <KeptRow
            key={index}
            row={rows.at(index, page)}
            {...{ index, columns, measure, failure }}
          />
        );
      })}
      <tr aria-hidden style={{ height: virtualizer.getTotalSize() - (items.at(-1)?.end ?? 0) }} />
    </tbody>
  );
}

function TableRow<Row>({ index, row, columns, measure, failure }: RowProps<Row>): ReactNode {
  return (
    <tr ref={measure} data-index={index} aria-rowindex={index + 2} style={{ height: ROW_HEIGHT }}>
      {row ? (
        columns.map(({ id, value, cell, isNumber, wraps }) => {
          const plain = value(row);
          return (
            <td
              key={id}
              className={isNumber ? "number" : wraps ? "prose" : undefined}
              title={wraps ? undefined : plain?.toString()}
            >
              {cell ? cell(row) : shownAs(plain)}
            </td>
          );
        })
      ) : (
        <td colSpan={columns.length} className="quiet">
          {failure ? (
            <button type="button" onClick={failure.retry}>
              {failure.message} Try again.
            </button>
          ) : (
            "Loading"
          )}
        </td>
      )}
    </tr>
  );
}

/** A step of the scroll bar then draws only the rows that it brings in. */
const KeptRow = memo(TableRow) as typeof TableRow;
