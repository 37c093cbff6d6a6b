import type { EntityDetail, Finding } from "@ironmap/model";
import { SEVERITIES } from "@ironmap/model/vocabulary";

export type Problem = Pick<Finding, "severity" | "file" | "line" | "message">;

/** Errors first. */
export function problemsOf({ findings, diagnostics }: EntityDetail): Problem[] {
  const rankOf = (it: Problem): number => SEVERITIES.indexOf(it.severity);
  return [...findings, ...diagnostics].sort((a, b) => rankOf(a) - rankOf(b));
}
