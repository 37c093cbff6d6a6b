import { hash } from "node:crypto";
import type { FindingRow, KeyedFinding } from "@ironmap/model";

/**
 * Gives one member's findings the keys by which they stay accepted. A key has no line in it, so
 * findings that read alike are told apart by their order.
 */
export function withKeys(findings: FindingRow[], collection: string): KeyedFinding[] {
  const counts = new Map<string, number>();
  return findings
    .toSorted((a, b) => a.line - b.line)
    .map(({ rule, severity, subject, paragraph, message, file, line }) => {
      const text = `${collection}|${rule}|${subject}|${paragraph === undefined ? "" : `${paragraph}|`}${message}`;
      const count = (counts.get(text) ?? 0) + 1;
      counts.set(text, count);
      const key = hash("md5", `${text}|${count}`);
      return { key, rule, severity, subject, paragraph, message, file, line };
    });
}
