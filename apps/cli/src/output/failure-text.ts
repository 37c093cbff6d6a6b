import { Failure, messageOf, UnresolvedRef } from "@ironmap/model";

export function failureText(error: unknown): string {
  const lines = [error instanceof Failure ? error.message : `Ironmap failed: ${messageOf(error)}`];
  if (error instanceof UnresolvedRef && error.candidates.length > 0) {
    lines.push(
      error.reason === "unknown" ? "The nearest are:" : "It could be:",
      ...error.candidates.map((ref) => `  ${ref}`),
    );
  }
  if (process.env.IRONMAP_DEBUG && error instanceof Error) lines.push(error.stack ?? "");
  return lines.join("\n");
}
