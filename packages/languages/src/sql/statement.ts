import type { ColumnName, Place } from "@ironmap/model";

/** As `SqlTerm`, but with host variables still named, since only the host program can place them. */
export type Term = ({ column: ColumnName } | { host: string } | { parameter: string }) & {
  derived?: boolean;
};

export type Slot = { terms: Term[]; name?: string } | { allOf: string };

/** The select list of each query that a UNION joins. */
export type Rows = Slot[][];

interface Predicate {
  column: ColumnName;
  clause: string;
  against?: string;
  host?: string;
}

/** What one data statement does. */
export interface DataStatement extends Place {
  verb: string;
  tables: { name: string; access: string }[];
  reads: ColumnName[];
  predicates: Predicate[];
  assignments: { from: Slot[]; to: Slot[] }[];
  /** The rows of a query whose target is named elsewhere. */
  rows: Rows;
  /** Host variables that steer the statement without being paired with a column. */
  testedHosts: string[];
  call?: { routine: string; host?: string; arguments: Term[][] };
  /** Why its rows cannot be followed further. */
  gap?: string;
}

export const RESULT_SET =
  "The value goes back in a result set, which is not followed to the callers.";

export function emptyStatement(verb: string, { file, line }: Place): DataStatement {
  const lists = {
    tables: [],
    reads: [],
    predicates: [],
    assignments: [],
    rows: [],
    testedHosts: [],
  };
  return { verb, file, line, ...lists };
}

export function derived(terms: Term[]): Term[] {
  return terms.map((term) => ({ ...term, derived: true }));
}

export function columnOf(table: string, name: string): Slot {
  return { terms: [{ column: { name, scopes: [[table]] } }], name };
}

export function termsOf(slot: Slot | undefined): Term[] {
  return slot && "terms" in slot ? slot.terms : [];
}
