import type { Operand } from "@ironmap/model";
import type { Value } from "./program-builder.ts";

/** One keyword of an EXEC CICS or EXEC DLI command, in any host language. */
export interface ExecOption {
  name: string;
  /** The words between its parentheses; empty if it has none. */
  words: string[];
  /** Its argument stands in a second pair of parentheses. */
  doubled: boolean;
  /** Read on demand, because some arguments are labels or segment names and not data. */
  value(): Value;
  /** The value of an argument that the compiler works out, such as `LENGTH OF item`. */
  constant?(): number | undefined;
  /** The item in `ADDRESS OF item`. */
  addressed(): Operand | undefined;
  /** For `WHERE (field = value AND ...)`. */
  comparisons(): { field: string; value: Value }[];
}

/** What embedded commands need to know of the program around them. */
export interface Host {
  /** The item with these qualifiers, outermost first. Reports it if there is none. */
  variable(names: string[]): Operand | undefined;
  declares(name: string): boolean;
  label(name: string): number | undefined;
}
