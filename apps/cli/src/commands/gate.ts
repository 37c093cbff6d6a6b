import { compareWith, gateFailures, type GateLimits } from "@ironmap/analysis";
import { SEVERITIES } from "@ironmap/model";
import { type Command, Option } from "commander";
import { addLeaf, type JsonOption, wholeNumber } from "../options.ts";
import { print } from "../output/terminal.ts";
import { reading } from "../session.ts";

export function addGate(program: Command): void {
  addLeaf(
    program,
    "gate",
    "exit with 1 if complexity rose past a limit, or new findings appeared, since a baseline",
    "gate",
    "gate --baseline RELEASE-12 --max-rise 0 --severity error",
  )
    .option("--baseline <name>", "what to compare with (default: the latest)")
    .option(
      "--max-rise <count>",
      "the most that a program's McCabe number may rise",
      wholeNumber(0),
      10,
    )
    .option(
      "--max-mccabe <count>",
      "the most that a program's worst procedure may rise to",
      wholeNumber(1),
      20,
    )
    .addOption(
      new Option("--severity <severity>", "the least severity of a new finding that fails")
        .choices(SEVERITIES)
        .default("warning"),
    )
    .action(
      async ({
        baseline: name,
        json,
        ...limits
      }: GateLimits & JsonOption & { baseline?: string }) => {
        const comparison = await reading((graph) => compareWith(graph, name));
        const failures = gateFailures(comparison, limits);
        const passed = failures.length === 0;
        await print({ passed, failures, ...comparison }, json, () => [
          ...failures,
          `The gate is ${passed ? "met" : "not met"} against ${comparison.baseline.name}.`,
        ]);
        if (!passed) process.exitCode = 1;
      },
    );
}
