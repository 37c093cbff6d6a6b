import type { EntityDetail, Finding } from "@ironmap/model";

export type Problem = Pick<Finding, "severity" | "file" | "line" | "message">;

export function problemsOf({ findings, diagnostics }: EntityDetail): Problem[] {
  return [...findings, ...diagnostics];
}
