import { Command } from "commander";
import { installation } from "./installation.ts";
import { withExamples } from "./options.ts";

type Loader = () => Promise<(program: Command) => void>;

/** The commands that each file adds, in the order of the help. */
const COMMANDS: [names: string[], load: Loader][] = [
  [["serve"], async () => (await import("./commands/serve.ts")).addServe],
  [["collect"], async () => (await import("./commands/collect.ts")).addCollect],
  [["search"], async () => (await import("./commands/search.ts")).addSearch],
  [["show"], async () => (await import("./commands/show.ts")).addShow],
  [["source"], async () => (await import("./commands/source.ts")).addSource],
  [["diagnostics"], async () => (await import("./commands/diagnostics.ts")).addDiagnostics],
  [["impact"], async () => (await import("./commands/impact.ts")).addImpact],
  [["report"], async () => (await import("./commands/report.ts")).addReport],
  [["export"], async () => (await import("./commands/export.ts")).addExport],
  [["mcp"], async () => (await import("./commands/mcp.ts")).addMcp],
  [["metrics", "trend"], async () => (await import("./commands/metrics.ts")).addMetrics],
  [
    ["findings", "accept", "rules"],
    async () => (await import("./commands/findings.ts")).addFindings,
  ],
  [["baseline"], async () => (await import("./commands/baselines.ts")).addBaselines],
  [["gate"], async () => (await import("./commands/gate.ts")).addGate],
  [["collection"], async () => (await import("./commands/collections.ts")).addCollections],
  [["run"], async () => (await import("./commands/runs.ts")).addRuns],
  [["worker"], async () => (await import("./commands/worker.ts")).addWorker],
  [["application"], async () => (await import("./commands/applications.ts")).addApplications],
  [["backup", "restore"], async () => (await import("./commands/backup.ts")).addBackup],
  [["user"], async () => (await import("./commands/users.ts")).addUsers],
  [["token"], async () => (await import("./commands/tokens.ts")).addTokens],
  [["audit"], async () => (await import("./commands/audit.ts")).addAudit],
];

const SETTINGS = `
Settings:
  IRONMAP_HOME  the folder of the embedded database (default: ~/.ironmap)
  DATABASE_URL  a Postgres to use instead`;

/**
 * Loads only the command that was typed, for a quick start; help and suggestions need them all.
 * For the same reason, the everyday queries import single files of `analysis`, and not its index.
 */
export async function programFor(typed: string | undefined): Promise<Command> {
  const program = new Command("ironmap")
    .description("A metadata repository and impact analyser for mainframe applications")
    .version(installation.version)
    .exitOverride()
    .addHelpText("after", SETTINGS);
  withExamples(program, "collect ./payroll", "impact column:CUSTOMER.ZIP", "serve");
  if (typed === "--version") return program;
  const own = COMMANDS.find(([names]) => names.includes(typed ?? ""));
  for (const [, load] of own ? [own] : COMMANDS) (await load())(program);
  return program;
}
