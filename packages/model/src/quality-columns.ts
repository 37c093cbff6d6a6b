import type { ValueColumn } from "./arrange.ts";
import type { Finding, Measures, ProgramMeasures } from "./quality.ts";
import { qualifiedNameOf } from "./refs.ts";

export const FINDING_COLUMNS: ValueColumn<Finding>[] = [
  { id: "severity", title: "Severity", value: (it) => it.severity },
  { id: "rule", title: "Rule", value: (it) => it.rule },
  { id: "subject", title: "Subject", value: (it) => qualifiedNameOf(it.subject) },
  { id: "paragraph", title: "Paragraph", value: (it) => it.paragraph },
  { id: "file", title: "File", value: (it) => it.file },
  { id: "line", title: "Line", value: (it) => it.line, isNumber: true },
  { id: "message", title: "Message", value: (it) => it.message },
  { id: "accepted", title: "Accepted because", value: (it) => it.accepted?.reason },
];

const COUNTS = {
  mccabe: "McCabe",
  mccabeCompuware: "Compuware",
  gotos: "GO TOs",
  violations: "Violations",
  nesting: "Nesting",
  statements: "Statements",
  lines: "Lines",
} as const;

export const MEASURE_COLUMNS: ValueColumn<Measures>[] = [
  ...(Object.keys(COUNTS) as (keyof typeof COUNTS)[]).map((id): ValueColumn<Measures> => ({
    id,
    title: COUNTS[id],
    value: (it) => it[id],
    isNumber: true,
  })),
  { id: "volume", title: "Volume", value: (it) => Math.round(it.halstead.volume), isNumber: true },
];

export const COMPLEXITY_COLUMNS: ValueColumn<ProgramMeasures>[] = [
  { id: "program", title: "Program", value: (it) => qualifiedNameOf(it.program) },
  ...MEASURE_COLUMNS,
  { id: "worstMccabe", title: "Worst procedure", value: (it) => it.worstMccabe, isNumber: true },
];
