import { type Command, InvalidArgumentError } from "commander";

export function wholeNumber(least: number, most = 2 ** 31 - 1): (written: string) => number {
  return (written) => {
    if (/^\d+$/.test(written) && Number(written) >= least && Number(written) <= most)
      return Number(written);
    throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}.`);
  };
}

/** For an option that may be given several times. */
export function repeated(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

export function withExamples(command: Command, ...examples: string[]): Command {
  return command.addHelpText(
    "after",
    `\nExamples:\n${examples.map((it) => `  ironmap ${it}`).join("\n")}`,
  );
}

/** The options of a command that takes nothing but --json. */
export interface JsonOption {
  json?: boolean;
}

/** Collections, applications and baselines are kept under their names in upper case. */
export const storedName = (typed: string): string => typed.trim().toUpperCase();

export const JSON_OPTION = ["--json", "print one JSON value"] as const;

/** Adds a command that takes --json. */
export function addLeaf(
  parent: Command,
  usage: string,
  description: string,
  ...examples: string[]
): Command {
  return withExamples(
    parent
      .command(usage)
      .description(description)
      .option(...JSON_OPTION),
    ...examples,
  );
}

export const HOST_OPTION = ["--host <host>", "the address to listen on", "127.0.0.1"] as const;
export const portNumber = wholeNumber(0, 65535);
