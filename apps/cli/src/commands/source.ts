import type { Command } from "commander";
import { sourceAround } from "../lookups.ts";
import { addLeaf, type JsonOption } from "../options.ts";
import { print } from "../output/terminal.ts";
import { reading } from "../session.ts";

export function addSource(program: Command): void {
  addLeaf(
    program,
    "source <ref>",
    "print the member that an entity stands in, as it was collected",
    "source copybook:CUSTREC",
    "source job:PAYDAILY --expanded",
  )
    .option("--expanded", "for a job, apply its PROCs, symbols and overrides")
    .action(async (ref: string, { expanded, json }: JsonOption & { expanded?: boolean }) => {
      const source = await reading((graph) => sourceAround(graph, ref, expanded));
      await print(source, json, ({ text }) => [text.replaceAll("\t", " ").trimEnd()]);
    });
}
