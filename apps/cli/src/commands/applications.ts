import type { Application } from "@ironmap/model";
import { applicationDefinitionSchema as schema, nameSchema } from "@ironmap/model/administration";
import { type Command, InvalidArgumentError } from "commander";
import { currentActor } from "../actor.ts";
import { checked } from "../checked.ts";
import { addLeaf, type JsonOption, storedName, withExamples } from "../options.ts";
import { print, table } from "../output/terminal.ts";
import { withStore } from "../session.ts";

type Rule = Record<string, string>;

function rule(written: string, earlier: Rule[] = []): Rule[] {
  const parts = written
    .split(",")
    .map((part) => /^\s*(collection|library|prefix)=(.+)$/i.exec(part));
  if (parts.includes(null))
    throw new InvalidArgumentError(
      "Give collection=, library= or prefix=, with commas between them.",
    );
  return [
    ...earlier,
    Object.fromEntries(parts.map((it) => [it?.[1]?.toLowerCase() ?? "", it?.[2] ?? ""])),
  ];
}

function applicationsText(applications: Application[]): string[] {
  if (applications.length === 0) return ["There are no applications."];
  return table(
    ["Name", "Part of", "Programs", "Lines", "Owner", "Support", "Reviewed", "Depends on"],
    applications.map((it) => [
      it.name,
      it.parent,
      it.counts.program ?? 0,
      it.lines,
      it.owner,
      it.support,
      it.reviewOverdue ? `${it.lastReviewed} (overdue)` : it.lastReviewed,
      it.dependsOn.map(({ name }) => name).join(", "),
    ]),
  );
}

export function addApplications(program: Command): void {
  const parent = withExamples(
    program.command("application").description("group entities into applications"),
    "application list",
  );

  addLeaf(
    parent,
    "list",
    "list the applications, and which depends on which",
    "application list",
  ).action(async ({ json }: JsonOption) => {
    const applications = await withStore((store) => store.applications.list());
    await print({ applications }, json, () => applicationsText(applications));
  });
  addLeaf(
    parent,
    "set <name>",
    'define an application, or change the parts that are given; "" clears one',
    "application set BILLING --rule prefix=BIL --rule collection=CORE,library=BILLJCL",
  )
    .option(
      "--rule <rule>",
      "what belongs to it, in place of the rules before; may be repeated",
      rule,
    )
    .option("--parent <name>", "the application that it is part of")
    .option("--description <text>")
    .option("--owner <text>")
    .option("--support <status>", "supported, end-user supported or not authorized")
    .option("--source-location <text>")
    .option("--documentation <text>")
    .option("--last-reviewed <date>", "as 2026-01-31")
    .action(
      async (typed: string, { json, rule: rules, ...given }: { json?: boolean; rule?: Rule[] }) => {
        const name = checked(nameSchema, typed);
        const saved = await withStore(async ({ applications }) => {
          const own = async (): Promise<Application[]> =>
            (await applications.list()).filter((it) => it.name === name);
          const fields = Object.entries({ ...(await own())[0], ...given, ...(rules && { rules }) });
          const definition = Object.fromEntries(
            fields.filter(([key, value]) => key in schema.shape && value !== ""),
          );
          await applications.save(name, checked(schema, definition), currentActor());
          return own();
        });
        await print(saved[0], json, () => applicationsText(saved));
      },
    );
  addLeaf(
    parent,
    "remove <name>",
    "remove a definition; its entities go back to their collections",
    "application remove BILLING",
  ).action(async (typed: string, { json }: JsonOption) => {
    const removed = storedName(typed);
    await withStore((store) => store.applications.remove(removed, currentActor()));
    await print({ removed }, json, () => [`Removed ${removed}.`]);
  });
}
