import { metricsOf, trendOf } from "@ironmap/analysis";
import type { Measures, Metrics } from "@ironmap/model";
import type { Command } from "commander";
import { addLeaf, type JsonOption } from "../options.ts";
import { print, table } from "../output/terminal.ts";
import { reading } from "../session.ts";

const HEADER = [
  "McCabe",
  "Compuware",
  "GO TOs",
  "Violations",
  "Nesting",
  "Statements",
  "Lines",
  "Halstead volume",
];

const cellsOf = (it: Measures): number[] => [
  it.mccabe,
  it.mccabeCompuware,
  it.gotos,
  it.violations,
  it.nesting,
  it.statements,
  it.lines,
  Math.round(it.halstead.volume),
];

function metricsText({ program, totals, procedures }: Metrics): string[] {
  return table(
    ["Procedure", "Thru", ...HEADER, "Returns"],
    [
      ...procedures.map((it) => [it.name, it.thru, ...cellsOf(it), it.returns]),
      [program, undefined, ...cellsOf(totals)],
    ],
  );
}

export function addMetrics(program: Command): void {
  addLeaf(
    program,
    "metrics [program]",
    "the complexity of a program's procedures, or of every program",
    "metrics PAY010",
    "metrics",
  ).action(async (ref: string | undefined, { json }: JsonOption) => {
    if (ref !== undefined)
      return print(await reading((graph) => metricsOf(graph, ref)), json, metricsText);
    const programs = await reading((graph) => graph.quality.programMeasures());
    await print({ programs }, json, () =>
      table(
        ["Program", ...HEADER],
        programs.map((it) => [it.program, ...cellsOf(it)]),
      ),
    );
  });
  addLeaf(
    program,
    "trend <ref>",
    "the figures of a program or a collection, after each run that changed them",
    "trend PAY010",
    "trend collection:PAYROLL",
  ).action(async (ref: string, { json }: JsonOption) =>
    print(await reading((graph) => trendOf(graph, ref)), json, ({ measurements }) =>
      table(
        ["Time", "McCabe", "Compuware", "GO TOs", "Statements", "Findings"],
        measurements.map((it) => [
          it.at,
          it.mccabe,
          it.mccabeCompuware,
          it.gotos,
          it.statements,
          it.findings,
        ]),
      ),
    ),
  );
}
