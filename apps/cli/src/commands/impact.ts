import { DOCUMENT_FORMATS, type DocumentFormat, renderDocument } from "@ironmap/analysis/documents";
import { impactOf, type ImpactQuery } from "@ironmap/analysis/impact/impact";
import { impactSheets } from "@ironmap/analysis/impact/sheets";
import { UsageError } from "@ironmap/model";
import { type Command, Option } from "commander";
import { JSON_OPTION, repeated, wholeNumber, withExamples } from "../options.ts";
import { chosenFormat, deliver } from "../output/document-file.ts";
import { impactText } from "../output/impact-text.ts";
import { print } from "../output/terminal.ts";
import { reading } from "../session.ts";

interface ImpactOptions extends Omit<ImpactQuery, "refs" | "matching"> {
  matching?: string;
  length?: string;
  json?: boolean;
  format?: DocumentFormat;
  output?: string;
}

const FORMATS = Object.keys(DOCUMENT_FORMATS) as DocumentFormat[];

async function impact(
  refs: string[],
  { matching, length, json, output, ...options }: ImpactOptions,
): Promise<void> {
  const format = chosenFormat(DOCUMENT_FORMATS, options.format, output);
  if (length !== undefined && matching === undefined)
    throw new UsageError("--length goes with --matching.");
  const query = {
    ...options,
    refs,
    matching: matching === undefined ? undefined : { pattern: matching, length },
  };
  const result = await reading((graph) => impactOf(graph, query));
  if (!format) return print(result, json, impactText);
  await deliver(await renderDocument(impactSheets(result), format), output);
}

export function addImpact(program: Command): void {
  const command = program
    .command("impact")
    .description("follow a value to every place that holds it, or list what depends on an entity")
    .argument("[ref...]", "where to start")
    .addOption(
      new Option("--direction <direction>", "which way to follow")
        .choices(["upstream", "downstream", "both"])
        .default("both"),
    )
    .option("--depth <moves>", "the most moves to follow", wholeNumber(0))
    .option("--exclude <pattern>", "a ref or name not to enter; may be repeated", repeated)
    .option("--max-nodes <count>", "the most nodes to find (default: 20000)", wholeNumber(1))
    .option("--matching <pattern>", "start from every column, item and field with such a name")
    .option("--length <size>", "with --matching, only those of this size: N or MIN..MAX")
    .option("--resize <size>", "plan a change to this size, picture or SQL type")
    .addOption(
      new Option("--format <format>", "write the result, or the plan, as a document")
        .choices(FORMATS)
        .conflicts("json"),
    )
    .addOption(new Option("--output <file>", "the file for that document").conflicts("json"))
    .option(...JSON_OPTION)
    .action(impact);
  withExamples(
    command,
    "impact column:CUSTOMER.ZIP",
    "impact CUSTREC.CUST-ZIP --direction downstream --depth 3",
    "impact column:CUSTOMER.ZIP --resize 9 --output plan.xlsx",
    "impact --matching ZIP --length 5",
  );
}
