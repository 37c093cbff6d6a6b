#!/usr/bin/env node
import { UsageError } from "@ironmap/model";
import { CommanderError } from "commander";
import { failureText } from "./output/failure-text.ts";
import { plain } from "./output/terminal.ts";
import { programFor } from "./program.ts";

const EXIT = { failed: 1, usage: 2 };

function report(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : EXIT.usage;
  process.stderr.write(`${plain(failureText(error))}\n`);
  return error instanceof UsageError ? EXIT.usage : EXIT.failed;
}

try {
  await (await programFor(process.argv[2])).parseAsync();
} catch (error) {
  process.exitCode = report(error);
}
