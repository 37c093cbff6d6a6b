import { chmodSync, cpSync, rmSync } from "node:fs";
import { join } from "node:path";
import { digestOf, install, manifest, ROOT, run, unlessFresh } from "./workspace.js";

const DIST = join(ROOT, "dist");
const INPUTS = [
  "apps",
  "packages",
  "prisma",
  "examples",
  "scripts",
  "package.json",
  "pnpm-lock.yaml",
];
const ANALYSING_PACKAGES = ["model", "flow", "languages", "rules", "collector"].map(
  (name) => `packages/${name}/src`,
);

const PREAMBLE = [
  'import { createRequire as requireFrom } from "node:module"; const require = requireFrom(import.meta.url);',
  // Node 20 has no navigator. Without one, pg loads all of fetch to find out where it runs.
  'globalThis.navigator ??= { userAgent: "Node.js/20" };',
];

/** Installs and builds whatever is not up to date. */
export async function build() {
  await install();
  await unlessFresh("dist/.stamp", INPUTS, async () => {
    rmSync(DIST, { recursive: true, force: true });
    await bundleCommand();
    run("node", [
      "apps/web/node_modules/vite/bin/vite.js",
      "build",
      "apps/web",
      "--logLevel",
      "warn",
    ]);
    cpSync(join(ROOT, "prisma/migrations"), join(DIST, "migrations"), { recursive: true });
    cpSync(join(ROOT, "examples/mailorder"), join(DIST, "example"), { recursive: true });
  });
}

async function bundleCommand() {
  const esbuild = await import("esbuild");
  const { version, dependencies } = manifest;
  await esbuild.build({
    absWorkingDir: ROOT,
    entryPoints: {
      ironmap: "apps/cli/src/main.ts",
      worker: "packages/collector/src/worker.ts",
      "run-thread": "packages/operations/src/run-thread.ts",
    },
    outdir: DIST,
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    target: "node20",
    // The root's dependencies hold files or threads of their own. All else is bundled.
    external: [...Object.keys(dependencies), "pg-native", "msgpackr-extract"],
    banner: { js: PREAMBLE.join("\n") },
    define: {
      IRONMAP_VERSION: JSON.stringify(version),
      ANALYSIS_DIGEST: JSON.stringify(digestOf(ANALYSING_PACKAGES).slice(0, 12)),
    },
    logLevel: "warning",
  });
  chmodSync(join(DIST, "ironmap.js"), 0o755);
}
