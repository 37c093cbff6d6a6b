import { ensureBrowser } from "./browser.js";
import { build } from "./bundle.js";
import { checkPackage } from "./package-check.js";
import { run } from "./workspace.js";

/** @type {Record<string, () => Promise<void> | void>} */
const STAGES = {
  format: () => run("prettier", ["--check", "--log-level", "warn", "."]),
  lint: () => run("eslint", ["--max-warnings", "0", "."]),
  types: () => run("tsc", []),
  layers: () => run("depcruise", ["apps", "packages"]),
  unused: () => run("knip", []),
  unit: () => run("vitest", ["run"]),
  browser: async () => run("playwright", ["test"], { CHROME_PATH: await ensureBrowser() }),
  package: checkPackage,
};

const wanted = process.argv.slice(2);
const unknown = wanted.find((name) => !(name in STAGES));
if (unknown) {
  console.error(
    `There is no stage "${unknown}". The stages are: ${Object.keys(STAGES).join(", ")}.`,
  );
  process.exit(2);
}
await build();
for (const [name, stage] of Object.entries(STAGES)) {
  if (wanted.length > 0 && !wanted.includes(name)) continue;
  console.log(`\n== ${name}`);
  const start = Date.now();
  await stage();
  console.log(`Passed in ${Math.round((Date.now() - start) / 1000)} s.`);
}
