import { reportOf, reportSheets, WHOLE_LIST } from "@ironmap/analysis";
import { type SortAndFilter, type Report, REPORT_NAMES, type ReportName } from "@ironmap/model";
import { Argument, type Command, Option } from "commander";
import { JSON_OPTION, wholeNumber, withExamples } from "../options.ts";
import { writeDocument } from "../output/document-file.ts";
import { more, print, table } from "../output/terminal.ts";
import { reading } from "../session.ts";

interface ReportOptions extends SortAndFilter {
  application?: string;
  limit?: number;
  output?: string;
  json?: boolean;
}

function reportText({ notes, columns, total, rows }: Report): string[] {
  const lines = table(
    columns.map((it) => it.title),
    rows.map((row) => columns.map(({ id }) => row[id])),
  );
  return [
    ...(total === 0 ? ["Nothing to report."] : lines),
    ...more(total, rows.length),
    "",
    ...notes,
  ];
}

export function addReport(program: Command): void {
  const command = program
    .command("report")
    .description("report on the whole estate, or on one application")
    .addArgument(new Argument("<name>").choices(REPORT_NAMES))
    .option("--application <name>", "only this application, and those nested in it")
    .option("--filter <text>", "only the rows that hold this text")
    .option("--sort <column>", "sort by this column; - before it for descending")
    .option("--limit <count>", "the most to list", wholeNumber(1))
    .addOption(
      new Option("--output <file>", "write all of it as .csv, .xlsx or .md").conflicts([
        "json",
        "limit",
      ]),
    )
    .option(...JSON_OPTION)
    .action(async (report: ReportName, { output, json, ...options }: ReportOptions) => {
      const read = (): Promise<Report> =>
        reading((graph) => reportOf(graph, { report, ...WHOLE_LIST, ...options }));
      if (output === undefined) await print(await read(), json, reportText);
      else await writeDocument(output, async () => reportSheets(await read()));
    });
  withExamples(command, "report missing --application BILLING", "report crud --output crud.xlsx");
}
