import { compareText } from "./grouping.ts";
import { type SortAndFilter, sortKeyOf } from "./listing.ts";

type Cell = string | number | undefined;

/** What a list shows of each row. The server sorts and exports by it, and the browser draws it. */
export interface ValueColumn<Row> {
  id: string;
  title: string;
  value: (row: Row) => Cell;
  isNumber?: boolean;
}

/** Sorts and filters rows that are held in memory, as the store does its own: empty cells come last. */
export function arrange<Row>(
  rows: Row[],
  { sort, filter }: SortAndFilter,
  columns: Map<string, (row: Row) => Cell>,
  textOf = (row: Row): string => [...columns.values()].map((read) => read(row)).join(" "),
): Row[] {
  const wanted = filter?.toUpperCase();
  const kept = wanted ? rows.filter((row) => textOf(row).toUpperCase().includes(wanted)) : rows;
  if (!sort) return kept;
  const { key: cellOf, isDescending } = sortKeyOf(sort, columns);
  return kept.toSorted((first, second) => {
    const [a, b] = [cellOf(first), cellOf(second)];
    if (a === undefined || b === undefined)
      return Number(a === undefined) - Number(b === undefined);
    const order =
      typeof a === "number" && typeof b === "number" ? a - b : compareText(String(a), String(b));
    return isDescending ? -order : order;
  });
}

/** The same, with a filter that looks in every column. */
export function arrangeBy<Row>(
  rows: Row[],
  listing: SortAndFilter,
  columns: ValueColumn<Row>[],
): Row[] {
  return arrange(rows, listing, new Map(columns.map((it) => [it.id, it.value])));
}
