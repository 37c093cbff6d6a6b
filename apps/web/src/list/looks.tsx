import { qualifiedNameOf } from "@ironmap/model/vocabulary";
import type { Address } from "../address.ts";
import { timeText } from "../shell/formats.ts";
import { RefLink } from "../shell/kinds.tsx";
import { type ListColumn, MARK_WIDTH } from "./columns.ts";

/** All of a column but its id and title. */
export type Look<Row> = Omit<ListColumn<Row>, "id" | "title">;

export function refLook<Row>(
  refOf: (row: Row) => string | undefined,
  address?: Address,
): Look<Row> {
  return {
    extraWidth: MARK_WIDTH,
    value: (row) => {
      const ref = refOf(row);
      return ref && qualifiedNameOf(ref);
    },
    cell: (row) => {
      const ref = refOf(row);
      return ref && <RefLink to={ref} address={address} />;
    },
  };
}

/** A time is sorted and exported in its ISO form. */
export function timeLook<Row>(value: (row: Row) => string | undefined): Look<Row> {
  const text = (row: Row): string | undefined => timeText(value(row));
  return { value, text, cell: text };
}
