import { parseLength, search } from "@ironmap/analysis/browse/search";
import { entitySheet, matchSheet, WHOLE_LIST } from "@ironmap/analysis/browse/sheets";
import { searchText } from "@ironmap/analysis/browse/text-search";
import {
  ENTITY_KINDS,
  type EntityKind,
  type EntityPage,
  type TextMatches,
  UsageError,
} from "@ironmap/model";
import { type Command, Option } from "commander";
import { JSON_OPTION, wholeNumber, withExamples } from "../options.ts";
import { writeDocument } from "../output/document-file.ts";
import { entityTable } from "../output/entity-table.ts";
import { more, placeText, print } from "../output/terminal.ts";
import { reading } from "../session.ts";

interface SearchOptions {
  kind?: EntityKind;
  application?: string;
  length?: string;
  type?: string;
  sort?: string;
  text?: boolean;
  from?: string;
  limit: number;
  offset: number;
  output?: string;
  json?: boolean;
}

function searchNames(pattern: string, { output, json, ...options }: SearchOptions): Promise<void> {
  if (options.from !== undefined) throw new UsageError("--from goes with --text.");
  const query = { pattern, ...options, ...parseLength(options.length), ...(output && WHOLE_LIST) };
  const read = (): Promise<EntityPage> => reading((graph) => search(graph, query));
  if (output !== undefined) return writeDocument(output, async () => [entitySheet(await read())]);
  return read().then((page) =>
    print(page, json, ({ total, entities }) =>
      total === 0
        ? ["Nothing matches."]
        : [...entityTable(entities), ...more(total - options.offset, entities.length)],
    ),
  );
}

function matchLines({ matches, candidates, searched, next }: TextMatches): string[] {
  const lines = matches.map((it) => `${placeText(it)}: ${it.text.replaceAll("\t", " ")}`);
  if (next)
    lines.push(
      `... cut after ${searched} of ${candidates} likely members; go on with --from ${next}`,
    );
  return lines.length > 0 ? lines : ["Nothing matches."];
}

async function searchSource(
  text: string,
  { output, json, application, from, limit }: SearchOptions,
): Promise<void> {
  const whole = output && { limit: WHOLE_LIST.limit, mostCharacters: Infinity };
  const read = (): Promise<TextMatches> =>
    reading((graph) => searchText(graph, { text, application, from, limit, ...whole }));
  if (output === undefined) await print(await read(), json, matchLines);
  else await writeDocument(output, async () => [matchSheet(await read())]);
}

export function addSearch(program: Command): void {
  const command = program
    .command("search")
    .description("find entities by part of their name; * and % are wildcards")
    .argument("<pattern>")
    .addOption(new Option("--kind <kind>", "only this kind").choices(ENTITY_KINDS))
    .option("--application <name>", "only in this application, and those nested in it")
    .option("--length <size>", "only this size: N or MIN..MAX")
    .option("--type <type>", "only with this in the picture or type")
    .option("--sort <column>", "sort by this column; - before it for descending")
    .addOption(
      new Option(
        "--text",
        "find the lines of source that hold the pattern, as it is written",
      ).conflicts(["kind", "length", "type", "sort", "offset"]),
    )
    .option("--from <place>", "with --text, go on where an earlier answer was cut")
    .option("--limit <count>", "the most to list", wholeNumber(1), 200)
    .option("--offset <count>", "how many to pass over", wholeNumber(0), 0)
    .addOption(
      new Option("--output <file>", "write every match as .csv, .xlsx or .md").conflicts([
        "json",
        "limit",
        "offset",
      ]),
    )
    .option(...JSON_OPTION)
    .action((pattern: string, options: SearchOptions) =>
      (options.text ? searchSource : searchNames)(pattern, options),
    );
  withExamples(
    command,
    "search ZIP --length 5..9",
    "search 'PAY*' --kind program --application BILLING",
    "search AMT --type COMP-3",
    "search --text 'EXEC CICS XCTL'",
  );
}
