import {
  describeRules,
  FINDING_FORMATS,
  type FindingFormat,
  type FindingQuery,
  findingsOf,
  findingWithKey,
  renderFindings,
} from "@ironmap/analysis";
import { SEVERITIES, UsageError } from "@ironmap/model";
import { type Command, Option } from "commander";
import { currentActor } from "../actor.ts";
import { addLeaf } from "../options.ts";
import { chosenFormat, deliver } from "../output/document-file.ts";
import { findingsText } from "../output/finding-text.ts";
import { print, table } from "../output/terminal.ts";
import { reading, withStore } from "../session.ts";

interface Options extends Omit<FindingQuery, "ref"> {
  format?: FindingFormat;
  output?: string;
  json?: boolean;
}

export function addFindings(program: Command): void {
  addLeaf(
    program,
    "findings [ref]",
    "list the flaws found, in all or in one program, job or table",
    "findings PAY010",
    "findings --severity error --output findings.sarif",
  )
    .option("--rule <id>", "only those of this rule")
    .addOption(
      new Option("--severity <severity>", "only those of this severity").choices(SEVERITIES),
    )
    .option("--application <name>", "only those of this application")
    .addOption(
      new Option("--status <status>", "which to list")
        .choices(["open", "accepted", "all"])
        .default("open"),
    )
    .addOption(
      new Option("--format <format>", "write them as a document")
        .choices(Object.keys(FINDING_FORMATS))
        .conflicts("json"),
    )
    .addOption(new Option("--output <file>", "the file for that document").conflicts("json"))
    .action(
      async (ref: string | undefined, { json, output, format: named, ...filter }: Options) => {
        const format = chosenFormat(FINDING_FORMATS, named, output);
        const { findings } = await reading((graph) => findingsOf(graph, { ...filter, ref }));
        if (format) await deliver(await renderFindings(findings, format), output);
        else await print({ findings }, json, () => findingsText(findings));
      },
    );

  addLeaf(
    program,
    "accept <key>",
    "accept a finding; it stays accepted when lines move",
    'accept 3f9a01c2d4 --reason "Kept for the year-end run"',
  )
    .option("--reason <text>", "why it may stay")
    .addOption(new Option("--undo", "open it again").conflicts("reason"))
    .action(
      async (
        key: string,
        { reason, undo, json }: { reason?: string; undo?: boolean; json?: boolean },
      ) => {
        if (!undo && !reason?.trim()) throw new UsageError("Give a --reason, or --undo.");
        const finding = await withStore(async (store) => {
          const found = await store.read((graph) => findingWithKey(graph, key));
          await (reason
            ? store.verdicts.accept(found, reason.trim(), currentActor())
            : store.verdicts.reopen(found, currentActor()));
          return store.read((graph) => findingWithKey(graph, found.key, found.subject));
        });
        await print(finding, json, () => findingsText([finding]));
      },
    );

  addLeaf(program, "rules", "list the rules, with their defaults", "rules").action(
    ({ json }: Options) =>
      print({ rules: describeRules() }, json, ({ rules }) =>
        table(
          ["Rule", "Severity", "Default", "Reason"],
          rules.map((it) => [it.id, it.severity, it.off ? "off" : "on", it.reason]),
        ),
      ),
  );
}
