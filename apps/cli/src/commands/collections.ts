import { listCollections, removeCollection, runNow, testSource } from "@ironmap/operations";
import type { Command } from "commander";
import { currentActor, localAsker } from "../actor.ts";
import { addLeaf, type JsonOption, storedName, withExamples } from "../options.ts";
import { collectionsText } from "../output/collection-text.ts";
import { withProgressBar } from "../output/progress-bar.ts";
import { runText, summaryText } from "../output/run-text.ts";
import { print } from "../output/terminal.ts";
import { withSite, withStore } from "../session.ts";
import { addSet } from "./collection-set.ts";

export function addCollections(program: Command): void {
  const parent = program.command("collection").description("define collections, and run them");
  withExamples(parent, "collection list", "collection run PAYROLL");
  addSet(parent);

  addLeaf(
    parent,
    "list",
    "list the collections, with their next and latest runs",
    "collection list",
  ).action(async ({ json }: JsonOption) => {
    const collections = await withSite((site) => listCollections(site));
    await print({ collections }, json, () => collectionsText(collections));
  });
  addLeaf(
    parent,
    "test <name>",
    "test the connection to a collection's source",
    "collection test PAYROLL",
  ).action(async (name: string, { json }: JsonOption) => {
    const message = await withSite(async (site) => {
      const { definition } = await site.store.collections.get(storedName(name));
      return testSource(site, definition.source, localAsker(), storedName(name));
    });
    await print({ message }, json, () => [message]);
  });
  addLeaf(
    parent,
    "run <name>",
    "collect from a collection's source now",
    "collection run PAYROLL --queue",
  )
    .option("--queue", "leave it to a server or a worker")
    .action(async (name: string, { json, queue }: { json?: boolean; queue?: boolean }) => {
      if (queue)
        return print(
          await withStore((store) => store.runs.request(storedName(name), currentActor())),
          json,
          runText,
        );
      const summary = await withSite((site) =>
        withProgressBar((watching) => runNow(site, storedName(name), currentActor(), watching)),
      );
      await print(summary, json, summaryText);
    });
  addLeaf(
    parent,
    "remove <name>",
    "remove a collection, its runs and all that it collected",
    "collection remove EXAMPLE",
  ).action(async (name: string, { json }: JsonOption) => {
    await withSite((site) => removeCollection(site, storedName(name), currentActor()));
    await print({ removed: storedName(name) }, json, ({ removed }) => [`Removed ${removed}.`]);
  });
}
