import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test, vi } from "vitest";
import { newDatabase } from "./support/database.ts";
import { scratchFolder } from "./support/files.ts";
import { ironmap } from "./support/product.ts";

vi.stubGlobal("IRONMAP_VERSION", "0.0.0");
const { programFor } = await import("../apps/cli/src/program.ts");

const everyCommand = (command) => [command, ...command.commands.flatMap(everyCommand)];
const pathOf = (command) => (command.parent ? `${pathOf(command.parent)} ` : "") + command.name();

function examplesOf(command) {
  let help = "";
  command.configureOutput({ writeOut: (text) => (help += text) }).outputHelp();
  return help.split("\nExamples:\n")[1]?.trim().split(/\n +/) ?? [];
}

/** The command that a line would run, if its options and arguments are taken. */
async function commandRunBy(line) {
  const words = line.replace(/ [<>] .*/, "").match(/"[^"]*"|'[^']*'|\S+/g);
  const args = words.slice(1).map((it) => it.replace(/^["']|["']$/g, ""));
  const program = await programFor(args[0]);
  let ran;
  for (const command of everyCommand(program).filter((it) => it.commands.length === 0))
    command.action(() => void (ran = pathOf(command)));
  await program.parseAsync(args, { from: "user" });
  return ran;
}

test("every command's help has a description, and examples that the command takes", async () => {
  const commands = everyCommand(await programFor(undefined));
  expect(commands.map(pathOf)).toEqual(
    expect.arrayContaining(["ironmap mcp", "ironmap token revoke"]),
  );
  for (const command of commands) {
    const examples = examplesOf(command);
    expect([pathOf(command), command.description() !== "", examples.length > 0]).toEqual([
      pathOf(command),
      true,
      true,
    ]);
    for (const example of examples)
      expect(await commandRunBy(example)).toMatch(new RegExp(`^${pathOf(command)}`));
  }
});

test("every command is found without loading the others, and is in the manual", async () => {
  const manual = readFileSync(new URL("../docs/commands.md", import.meta.url), "utf8");
  const { commands: all } = await programFor(undefined);
  for (const command of all) {
    const loaded = (await programFor(command.name())).commands.map((it) => it.name());
    expect(loaded).toContain(command.name());
    expect(loaded.length).toBeLessThan(4);
    expect(manual).toContain(`\`${command.name()}\``);
  }
});

/** V8 lists the scripts that ran, and the bundler names each file that it put in one. */
async function sourcesLoadedBy(settings, ...args) {
  const folder = scratchFolder();
  await ironmap({ ...settings, NODE_V8_COVERAGE: folder }, ...args);
  const { result } = JSON.parse(readFileSync(join(folder, readdirSync(folder)[0]), "utf8"));
  const scripts = result.map((it) => it.url);
  const named = scripts
    .filter((url) => url.startsWith("file:"))
    .flatMap(
      (url) =>
        readFileSync(fileURLToPath(url), "utf8").match(
          /^\/\/ (node_modules|packages|apps)\/.*/gm,
        ) ?? [],
    );
  return [...scripts, ...named];
}

test.each(["search", "show", "impact"])(
  "%s loads nothing heavy that it does not need",
  async (command) => {
    const sources = await sourcesLoadedBy({ DATABASE_URL: await newDatabase() }, command, "x");
    expect(sources).toContain(`// apps/cli/src/commands/${command}.ts`);
    const heavy =
      /deps\/undici|node_modules\/(zod|@prisma|fastify|pino|pg-boss|piscina|@modelcontextprotocol|@zowe)\/|packages\/(languages|collector|analysis\/src\/(exports|charts|reports))\//;
    expect(sources.filter((it) => heavy.test(it))).toEqual([]);
  },
);
