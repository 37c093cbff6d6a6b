import { basename, resolve } from "node:path";
import {
  type CollectionDefinition,
  type CollectionSettings,
  DEFAULT_RETRIES,
  type Origin,
  UsageError,
} from "@ironmap/model";
import { collectionDefinitionSchema, nameSchema } from "@ironmap/model/administration";
import { collectionSettingsSchema } from "@ironmap/model/schemas";
import {
  addUpload,
  defineCollection,
  listCollections,
  type Site,
  testSource,
} from "@ironmap/operations";
import { type Command, Option } from "commander";
import { currentActor, localAsker } from "../actor.ts";
import { checked } from "../checked.ts";
import { readNamedFile } from "../named-files.ts";
import { JSON_OPTION, repeated, wholeNumber, withExamples } from "../options.ts";
import { collectionsText } from "../output/collection-text.ts";
import { print } from "../output/terminal.ts";
import { withSite } from "../session.ts";
import { withSettingOptions } from "./setting-options.ts";

interface SourceOptions {
  folder?: string[];
  git?: string;
  zip?: string;
  zosmf?: string;
  branch?: string;
  datasets?: string[];
  username?: string;
  password?: string;
  hostEncoding?: string;
  recall?: boolean;
}

interface SetOptions extends SourceOptions, CollectionSettings {
  schedule?: string;
  timeZone?: string;
  retries?: number;
  webhook?: string;
  resetSettings?: boolean;
  test?: boolean;
  json?: boolean;
}

const SOURCE_KINDS = ["folder", "git", "zip", "zosmf"];
const stated = (values: object): object =>
  Object.fromEntries(Object.entries(values).filter(([, it]) => it !== undefined));

async function sourceOf(
  options: SourceOptions,
  stored: Origin | undefined,
  site: Site,
): Promise<object> {
  const {
    folder,
    git,
    zip,
    zosmf,
    branch,
    datasets: patterns,
    username,
    password,
    hostEncoding: encoding,
    recall,
  } = options;
  const details = stated({
    url: git ?? zosmf,
    branch,
    patterns,
    username,
    password,
    encoding,
    recall,
  });
  if (folder) return { type: "folder", paths: folder.map((it) => resolve(it)), ...details };
  if (zip) {
    const { upload } = await addUpload(site, await readNamedFile(zip), currentActor());
    return { type: "zip", upload, fileName: basename(zip), ...details };
  }
  const type = git ? "git" : zosmf ? "zosmf" : stored?.type;
  if (!type) throw new UsageError("Give a source: --folder, --git, --zip or --zosmf.");
  return { ...(stored?.type === type && stored), type, ...details };
}

async function definitionOf(
  name: string,
  options: SetOptions,
  site: Site,
): Promise<CollectionDefinition> {
  const stored = (await site.store.collections.find(name))?.definition;
  const settings = Object.entries(options).filter(([key]) => key in collectionSettingsSchema.shape);
  const schedule = {
    ...stored?.schedule,
    ...stated({ cron: options.schedule, timeZone: options.timeZone }),
  };
  const webhook = options.webhook ?? stored?.webhook;
  return checked(collectionDefinitionSchema, {
    source: await sourceOf(options, stored?.source, site),
    settings: { ...(!options.resetSettings && stored?.settings), ...Object.fromEntries(settings) },
    schedule:
      options.schedule === "none" || Object.keys(schedule).length === 0 ? undefined : schedule,
    retries: options.retries ?? stored?.retries,
    webhook: webhook === "none" ? undefined : webhook,
  });
}

export function addSet(parent: Command): void {
  const source = (flags: string, description: string): Option => {
    const option = new Option(flags, description);
    return option.conflicts(SOURCE_KINDS.filter((it) => it !== option.name()));
  };
  const command = parent
    .command("set")
    .description("define a collection, or change the parts of one that are given")
    .argument("<name>")
    .addOption(source("--folder <path>", "a folder; may be repeated").argParser(repeated))
    .addOption(source("--git <address>", "a git repository"))
    .addOption(source("--zip <file>", "a zip, which is stored in the repository"))
    .addOption(source("--zosmf <address>", "a z/OSMF server"))
    .option("--branch <name>", "the git branch")
    .option("--datasets <pattern>", "partitioned data sets on z/OSMF; may be repeated", repeated)
    .option("--username <name>", "for git or z/OSMF")
    .option("--password <reference>", "where the password is: env:VARIABLE or file:PATH")
    .option("--host-encoding <name>", "the code page on z/OSMF, such as IBM-1047")
    .option("--recall", "recall migrated data sets")
    .option("--no-recall", "leave migrated data sets where they are")
    .option("--schedule <cron>", "five cron fields; hourly, nightly, weeknights or weekly; or none")
    .option("--time-zone <zone>", "the schedule's time zone (default: UTC)")
    .option(
      "--retries <count>",
      `how often a failed run is tried again (default: ${DEFAULT_RETRIES})`,
      wholeNumber(0, 10),
    )
    .option("--webhook <address>", "an address to tell of failed runs, or none");
  withSettingOptions(command)
    .option("--reset-settings", "drop the settings that were given before")
    .option("--test", "test the connection first, and save only if it works")
    .option(...JSON_OPTION)
    .action(async (typed: string, options: SetOptions) => {
      const name = checked(nameSchema, typed);
      const saved = await withSite(async (site) => {
        const definition = await definitionOf(name, options, site);
        if (options.test)
          process.stderr.write(
            `${await testSource(site, definition.source, localAsker(), name)}\n`,
          );
        await defineCollection(site, name, definition, localAsker());
        return (await listCollections(site)).filter((it) => it.name === name);
      });
      await print(saved[0], options.json, () => collectionsText(saved));
    });
  withExamples(
    command,
    "collection set PAYROLL --folder /srv/payroll --schedule nightly --time-zone Europe/Oslo",
    "collection set PAYROLL --zosmf https://host --datasets 'PAY.*.COBOL' --username READER --password env:PAY_PASSWORD --test",
  );
}
