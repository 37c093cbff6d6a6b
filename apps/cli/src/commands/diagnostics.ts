import { resolveRef } from "@ironmap/analysis";
import type { Command } from "commander";
import { addLeaf, wholeNumber } from "../options.ts";
import { diagnosticLines } from "../output/finding-text.ts";
import { more, print } from "../output/terminal.ts";
import { reading } from "../session.ts";

export function addDiagnostics(program: Command): void {
  addLeaf(
    program,
    "diagnostics [collection]",
    "list what could not be understood or found, errors first",
    "diagnostics PAYROLL",
  )
    .option("--limit <count>", "the most to list", wholeNumber(1), 200)
    .action(
      async (name: string | undefined, { limit, json }: { limit: number; json?: boolean }) => {
        const page = await reading(async (graph) => {
          const collection = name && (await resolveRef(graph, `collection:${name}`)).entity.name;
          return graph.diagnostics({ collection }, { offset: 0, limit });
        });
        await print(page, json, ({ total, diagnostics }) =>
          total === 0
            ? ["No diagnostics."]
            : [...diagnosticLines(diagnostics), ...more(total, diagnostics.length)],
        );
      },
    );
}
