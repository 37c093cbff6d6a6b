import { compareWith, snapshotOf } from "@ironmap/analysis";
import type { Comparison } from "@ironmap/model";
import { nameSchema } from "@ironmap/model/administration";
import type { Command } from "commander";
import { currentActor } from "../actor.ts";
import { checked } from "../checked.ts";
import { addLeaf, type JsonOption, storedName, withExamples } from "../options.ts";
import { findingsText } from "../output/finding-text.ts";
import { counted, print, section, table } from "../output/terminal.ts";
import { reading, withStore } from "../session.ts";

function comparisonText({
  baseline,
  programs,
  newFindings,
  resolvedFindings,
}: Comparison): string[] {
  return [
    `Since ${baseline.name} (${baseline.at}): ${counted(newFindings.length, "new finding")}, ${resolvedFindings} resolved.`,
    ...section(
      "Complexity",
      table(
        ["Program", "Before", "Now"],
        programs.map((it) => [it.program, it.before?.mccabe, it.now?.mccabe]),
      ),
    ),
    ...section("New findings", newFindings.length > 0 ? findingsText(newFindings) : []),
  ];
}

export function addBaselines(program: Command): void {
  const parent = withExamples(
    program.command("baseline").description("name a state of the code, and compare with it"),
    "baseline set RELEASE-12",
  );

  addLeaf(parent, "set <name>", "name the present state", "baseline set RELEASE-12").action(
    async (typed: string, { json }: JsonOption) => {
      const name = checked(nameSchema, typed);
      await withStore(async (store) =>
        store.verdicts.saveBaseline(name, await store.read(snapshotOf), currentActor()),
      );
      await print({ name }, json, () => [`The present state is now ${name}.`]);
    },
  );
  addLeaf(parent, "list", "list the baselines, the latest first", "baseline list").action(
    async ({ json }: JsonOption) => {
      const baselines = await reading((graph) => graph.quality.baselines());
      await print({ baselines }, json, () =>
        baselines.length === 0
          ? ["There are no baselines."]
          : table(
              ["Name", "Time", "By"],
              baselines.map((it) => [it.name, it.at, it.by]),
            ),
      );
    },
  );
  addLeaf(
    parent,
    "compare [name]",
    "show what has changed since one; by default the latest",
    "baseline compare RELEASE-12",
  ).action(async (name: string | undefined, { json }: JsonOption) =>
    print(await reading((graph) => compareWith(graph, name)), json, comparisonText),
  );
  addLeaf(parent, "remove <name>", "remove a baseline", "baseline remove RELEASE-11").action(
    async (typed: string, { json }: JsonOption) => {
      const removed = storedName(typed);
      await withStore((store) => store.verdicts.removeBaseline(removed, currentActor()));
      await print({ removed }, json, () => [`Removed ${removed}.`]);
    },
  );
}
