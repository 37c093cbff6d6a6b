import { type FieldChange, changedFields } from "@ironmap/model/people";
import { readAudit } from "@ironmap/store/people";
import type { Command } from "commander";
import { JSON_OPTION, wholeNumber, withExamples } from "../options.ts";
import { counted, print } from "../output/terminal.ts";
import { withStore } from "../session.ts";

interface AuditOptions {
  offset: number;
  limit: number;
  json?: boolean;
}

/** A value stays on its line, so that it cannot pass for another entry. */
function changeText({ field, before = "(none)", after = "(none)" }: FieldChange): string {
  return `  ${field}: ${before} -> ${after}`.replaceAll("\n", "\\n");
}

async function showAudit({ json, ...page }: AuditOptions): Promise<void> {
  const log = await withStore(({ records }) => readAudit(records, page));
  await print(log, json, ({ total, entries }) => [
    ...entries.flatMap((entry) => [
      [entry.at, entry.actor, entry.action, entry.subject].join("  "),
      ...changedFields(entry).map(changeText),
    ]),
    `${entries.length} of ${counted(total, "entry", "entries")}.`,
  ]);
}

export function addAudit(program: Command): void {
  const command = program
    .command("audit")
    .description("show administrative changes, the newest first")
    .option("--limit <number>", "how many entries to show", wholeNumber(1), 50)
    .option("--offset <number>", "how many entries to pass over", wholeNumber(0), 0)
    .option(...JSON_OPTION)
    .action(showAudit);
  withExamples(command, "audit", "audit --limit 1000 --json");
}
