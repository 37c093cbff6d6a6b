// The scripts in this folder run on a fresh clone, before anything is installed, so they are plain JavaScript.
import { spawnSync } from "node:child_process";
import { hash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));
const PNPM = "pnpm@10.34.10";

/** @type {unknown} */
const parsed = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
export const manifest = /** @type {{ version: string, dependencies: object }} */ (parsed);

/**
 * Runs a command from the project's root, with its tools on the path. Ends this process if it fails.
 * @param {string} command
 * @param {string[]} args
 * @param {NodeJS.ProcessEnv} [env]
 */
export function run(command, args, env = {}) {
  const PATH = [join(ROOT, "node_modules", ".bin"), process.env.PATH].join(delimiter);
  const shell = process.platform === "win32";
  const { status, error } = spawnSync(command, args, {
    cwd: ROOT,
    stdio: "inherit",
    shell,
    env: { ...process.env, PATH, ...env },
  });
  if (status === 0) return;
  console.error(`${[command, ...args].join(" ")} failed${error ? `: ${error.message}` : "."}`);
  process.exit(status ?? 1);
}

/**
 * A digest of the files under some paths, less what is installed, generated or a test.
 * @param {string[]} paths
 * @returns {string}
 */
export function digestOf(paths) {
  const digests = paths.map((path) => {
    if (!statSync(join(ROOT, path)).isDirectory())
      return path + hash("sha1", readFileSync(join(ROOT, path)));
    const names = readdirSync(join(ROOT, path)).filter(
      (name) => !/^(node_modules|generated|test)$|\.test\.ts$/.test(name),
    );
    return digestOf(names.sort().map((name) => `${path}/${name}`));
  });
  return hash("sha1", digests.join(), "base64url");
}

/**
 * Does something, unless it was last done with the same inputs.
 * @param {string} stamp
 * @param {string[]} inputs
 * @param {() => Promise<void> | void} action
 */
export async function unlessFresh(stamp, inputs, action) {
  const [path, digest] = [join(ROOT, stamp), digestOf(inputs)];
  if (existsSync(path) && readFileSync(path, "utf8") === digest) return;
  await action();
  writeFileSync(path, digest);
}

export async function install() {
  await unlessFresh("node_modules/.ironmap-installed", ["pnpm-lock.yaml"], () => {
    run("npx", [
      "-y",
      PNPM,
      "install",
      "--frozen-lockfile",
      "--prod=false",
      "--reporter=append-only",
    ]);
  });
  await unlessFresh(
    "packages/store/src/generated/.stamp",
    ["prisma/schema.prisma", "pnpm-lock.yaml"],
    () => {
      // Generating needs no engine, but Prisma would download one unless it is told of a file.
      run("prisma", ["generate", "--no-hints"], {
        PRISMA_SCHEMA_ENGINE_BINARY: process.execPath,
        CHECKPOINT_DISABLE: "1",
      });
    },
  );
}
