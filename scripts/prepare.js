// npm runs this before it packs, and when it installs from a git URL.
import { basename } from "node:path";
import { build } from "./bundle.js";

// The build installs with pnpm, which runs this script in its turn.
if (!basename(process.env.npm_execpath ?? "").startsWith("pnpm")) {
  // These tell where and whether npm installs Ironmap. The build's own install must not follow them.
  for (const name of ["global", "prefix", "location", "dry_run"])
    delete process.env[`npm_config_${name}`];
  await build();
}
