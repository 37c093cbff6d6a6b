import type { ValueColumn } from "@ironmap/model/vocabulary";
import type { ReactNode } from "react";
import { countText } from "../shell/formats.ts";
import type { Arrangement } from "./arrangement.ts";

/** The room that a kind's mark takes before a name. */
export const MARK_WIDTH = 34;

export interface ListColumn<Row> extends ValueColumn<Row> {
  /** Without it, the value is shown as text. */
  cell?: (row: Row) => ReactNode;
  /** What the cell reads, where that is longer or shorter than the value. */
  text?: (row: Row) => string | undefined;
  /** Pixels that the cell needs beside its text. */
  extraWidth?: number;
  /** Prose goes on over more lines, and is not cut. */
  wraps?: boolean;
  /** Buttons are neither sorted by nor exported. */
  isControl?: boolean;
  /** Whether it shows before the user has chosen: always (the default), where it has values, or not. */
  shows?: "filled" | "chosen";
}

/** Gives columns that the server knows too their look in the browser. */
export function withLooks<Row>(
  columns: ValueColumn<Row>[],
  looks: Partial<Record<string, Partial<ListColumn<Row>>>>,
): ListColumn<Row>[] {
  return columns.map((it) => ({ ...it, ...looks[it.id] }));
}

export function controlColumn<Row>(
  title: string,
  width: number,
  cell: (row: Row) => ReactNode,
): ListColumn<Row> {
  return {
    id: title.toLowerCase(),
    title,
    value: () => undefined,
    cell,
    extraWidth: width,
    isControl: true,
  };
}

export function shownColumns<Row>(
  columns: ListColumn<Row>[],
  sample: Row[],
  { columns: chosen, sort }: Arrangement,
): ListColumn<Row>[] {
  return columns.filter(({ id, shows, value }, index) =>
    chosen
      ? index === 0 || chosen.split(",").includes(id)
      : !shows ||
        sort?.replace("-", "") === id ||
        (shows === "filled" && sample.some((row) => value(row) !== undefined)),
  );
}

export function shownAs(value: string | number | undefined): string {
  return (typeof value === "number" ? countText(value) : value) ?? "";
}
