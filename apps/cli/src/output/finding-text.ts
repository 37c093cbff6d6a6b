import type { Finding, PlacedDiagnostic } from "@ironmap/model";
import { placeText, table } from "./terminal.ts";

const SHORT_KEY = 10;

export function findingsText(findings: Finding[]): string[] {
  if (findings.length === 0) return ["There are no findings."];
  return table(
    ["Key", "Severity", "Rule", "Where", "Message", "Accepted because"],
    findings.map((it) => [
      it.key.slice(0, SHORT_KEY),
      it.severity,
      it.rule,
      placeText(it),
      it.message,
      it.accepted?.reason,
    ]),
  );
}

export function diagnosticLines(diagnostics: PlacedDiagnostic[]): string[] {
  return diagnostics.map(
    (it) =>
      `${placeText(it)}: ${it.severity}: ${it.message}${it.member === it.file ? "" : ` (in ${it.member})`}`,
  );
}

export function findingLines(findings: Finding[]): string[] {
  return findings.map((it) => `${placeText(it)}: ${it.severity}: ${it.message} [${it.rule}]`);
}
