import type { Command } from "commander";
import { type Shown, showWithRelated } from "../lookups.ts";
import { addLeaf, type JsonOption, wholeNumber } from "../options.ts";
import { entityTable } from "../output/entity-table.ts";
import { diagnosticLines, findingLines } from "../output/finding-text.ts";
import { more, placeText, print, section } from "../output/terminal.ts";
import { reading } from "../session.ts";

/** `show` names this many of each group for people, and this many in JSON. */
const LISTED = { text: 10, json: 1000 };

function showText({
  ref,
  missing,
  type,
  length,
  offset,
  level,
  collection,
  library,
  modified,
  properties,
  groups,
  diagnostics,
  findings,
  ...place
}: Shown): string[] {
  const facts = Object.entries({
    type,
    length,
    offset,
    level,
    collection,
    library,
    source: placeText(place),
    modified,
    ...properties,
  });
  return [
    ref + (missing ? "  (missing: referred to, but not collected)" : ""),
    ...facts
      .filter(([, value]) => (value ?? "") !== "")
      .map(([name, value]) => `  ${name.padEnd(12)} ${String(value)}`),
    ...groups.flatMap(({ label, count, entities }) =>
      section(`${label} (${count})`, [
        ...entityTable(entities).slice(1),
        ...more(count, entities.length),
      ]),
    ),
    ...section("Diagnostics", diagnosticLines(diagnostics)),
    ...section("Findings", findingLines(findings)),
  ];
}

export function addShow(program: Command): void {
  addLeaf(
    program,
    "show <ref>",
    "show an entity and what it is related to",
    "show program:PAY010",
    "show customer.zip",
  )
    .option("--limit <count>", "the most to list of each related kind", wholeNumber(1))
    .action(async (ref: string, { json, limit }: JsonOption & { limit?: number }) => {
      const most = limit ?? (json ? LISTED.json : LISTED.text);
      await print(await reading((graph) => showWithRelated(graph, ref, most)), json, showText);
    });
}
