import type { CollectionSettings, CollectSummary } from "@ironmap/model";
import { collectFolders } from "@ironmap/operations";
import type { Store } from "@ironmap/store";
import type { Command } from "commander";
import { currentActor } from "../actor.ts";
import { siteOf } from "../installation.ts";
import { JSON_OPTION, withExamples } from "../options.ts";
import { withProgressBar } from "../output/progress-bar.ts";
import { summaryText } from "../output/run-text.ts";
import { print } from "../output/terminal.ts";
import { withStore } from "../session.ts";
import { withSettingOptions } from "./setting-options.ts";

export function collectWithProgress(
  store: Store,
  paths: string[],
  name?: string,
  settings?: CollectionSettings,
): Promise<CollectSummary> {
  const request = { paths, name, settings, actor: currentActor() };
  return withProgressBar((watching) => collectFolders(siteOf(store), request, watching));
}

export function addCollect(program: Command): void {
  const command = program
    .command("collect")
    .description("read source into the repository; the same name again reads only what changed")
    .argument("<path...>", "folders or files")
    .option("--name <name>", "the collection's name (default: the folder's)");
  withSettingOptions(command)
    .option(...JSON_OPTION)
    .action(
      async (
        paths: string[],
        { name, json, ...settings }: CollectionSettings & { name?: string; json?: boolean },
      ) => {
        await print(
          await withStore((store) => collectWithProgress(store, paths, name, settings)),
          json,
          summaryText,
        );
      },
    );
  withExamples(
    command,
    "collect ./payroll",
    "collect cobol copylib jcl --name PAYROLL --code-page 1047",
  );
}
