// Measures collecting and answering on generated estates, beside a peer and a floor.
import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { cpus, tmpdir, totalmem } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { build } from "../scripts/bundle.js";
import { measureAnswers } from "./scale/answers.js";
import {
  measureEstates,
  measureLongProgram,
  measureNist,
  measureReruns,
} from "./scale/collecting.js";
import { measureCrowd } from "./scale/crowd.js";
import { Workspace } from "./scale/workspace.js";

const USAGE = `Usage: npm run bench -- [--lines N] [--nist FOLDER] [--folder FOLDER] [PART...]
  --lines   the largest estate (default 10000000); two more are a tenth and a hundredth of it
  --nist    a folder with the NIST COBOL 85 tests, to measure those too
  --folder  where to keep the estates and databases, so that later parts can be run again
  PART      nist, estates, reruns, answers, crowd or long-program (default: all)`;

/** @type {Record<string, (workspace: Workspace) => Promise<void> | void>} */
const PARTS = {
  nist: measureNist,
  estates: measureEstates,
  reruns: measureReruns,
  answers: measureAnswers,
  crowd: measureCrowd,
  "long-program": measureLongProgram,
};

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    lines: { type: "string", default: "10000000" },
    nist: { type: "string" },
    folder: { type: "string" },
    help: { type: "boolean" },
  },
});
if (values.help) {
  console.log(USAGE);
  process.exit(0);
}
if (!(Number(values.lines) >= 100_000) || positionals.some((it) => !(it in PARTS))) {
  console.error(USAGE);
  process.exit(2);
}
await build();
const folder = values.folder ?? mkdtempSync(join(tmpdir(), "ironmap-bench-"));
mkdirSync(folder, { recursive: true });
const memory = Math.round(totalmem() / 2 ** 30);
console.log(`${cpus().length} × ${cpus()[0]?.model}, ${memory} GB, Node ${process.version}`);
try {
  const workspace = new Workspace(folder, Number(values.lines), values.nist);
  for (const [name, measure] of Object.entries(PARTS)) {
    if (positionals.length > 0 && !positionals.includes(name)) continue;
    console.log(`\n== ${name}`);
    await measure(workspace);
  }
} finally {
  if (!values.folder) rmSync(folder, { recursive: true });
}
