import type { Command } from "commander";
import { currentActor } from "../actor.ts";
import { addLeaf, type JsonOption, storedName, wholeNumber, withExamples } from "../options.ts";
import { runsText, runText } from "../output/run-text.ts";
import { print } from "../output/terminal.ts";
import { withStore } from "../session.ts";

export function addRuns(program: Command): void {
  const parent = withExamples(
    program.command("run").description("see and cancel the runs of collections"),
    "run list",
  );

  addLeaf(parent, "list", "list runs, the latest first", "run list PAYROLL")
    .argument("[collection]")
    .option("--limit <count>", "the most to list", wholeNumber(1), 20)
    .action(
      async (
        collection: string | undefined,
        { limit, json }: { limit: number; json?: boolean },
      ) => {
        const page = await withStore(async (store) => {
          const known =
            collection === undefined
              ? undefined
              : await store.collections.get(storedName(collection));
          return store.runs.list(known?.name, { offset: 0, limit });
        });
        await print(page, json, ({ runs }) => runsText(runs));
      },
    );
  addLeaf(parent, "show", "show what a run added, changed and removed", "run show 12")
    .argument("<id>", "the run's number", wholeNumber(1))
    .action(async (id: number, { json }: JsonOption) =>
      print(await withStore((store) => store.runs.find(id)), json, runText),
    );
  addLeaf(parent, "cancel", "cancel a run; it changes nothing", "run cancel 12")
    .argument("<id>", "the run's number", wholeNumber(1))
    .action(async (id: number, { json }: JsonOption) =>
      print(await withStore((store) => store.runs.cancel(id, currentActor())), json, () => [
        `Run ${id} is cancelled.`,
      ]),
    );
}
