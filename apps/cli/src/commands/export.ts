import { EXPORT_FORMATS, type ExportQuery, exportText } from "@ironmap/analysis/exports";
import { type Command, Option } from "commander";
import { writeNamedFile } from "../named-files.ts";
import { withExamples } from "../options.ts";
import { write } from "../output/terminal.ts";
import { reading } from "../session.ts";

function exportGraph({ output, ...query }: ExportQuery & { output?: string }): Promise<void> {
  return reading(async (graph) => {
    const parts = exportText(graph, query);
    if (output !== undefined) return writeNamedFile(output, parts);
    for await (const part of parts) await write(part);
  });
}

export function addExport(program: Command): void {
  const command = program
    .command("export")
    .description("print the whole graph, for another tool")
    .addOption(
      new Option("--format <format>", "how to write it")
        .choices(Object.keys(EXPORT_FORMATS))
        .default("jsonl"),
    )
    .option(
      "--namespace <name>",
      "for openlineage, that of the jobs and datasets (default: ironmap)",
    )
    .option("--output <file>", "write to this file")
    .action(exportGraph);
  withExamples(
    command,
    "export --format jsonl > estate.jsonl",
    "export --format graphml --output estate.graphml",
    "export --format neo4j-nodes --output nodes.csv",
    "export --format neo4j-relationships --output relationships.csv",
    "export --format openlineage --namespace mainframe --output events.jsonl",
  );
}
