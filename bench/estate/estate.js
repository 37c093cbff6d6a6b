/** @import { Application } from "./application.js" */
/** @import { Plan } from "./program.js" */
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { applicationOf } from "./application.js";
import { csdOf, dbdOf, dclgenOf, ddlOf, mapsetOf, psbOf } from "./definitions.js";
import { bindJobOf, DB2_BATCH_PROC, jobOf, scheduleOf } from "./jobs.js";
import { mapOf, programOf } from "./program.js";
import { Random } from "./random.js";
import { standardMembers } from "./standards.js";

/** The letter in a program's name, in the order of writing: a routine comes before its callers. */
const KINDS = /** @type {const} */ ([
  ["R", "routine", 5],
  ["K", "linked", 3],
  ["B", "batch", 17],
  ["I", "ims", 3],
  ["O", "online", 8],
]);

/** Writes members into a folder, and counts their lines as stored. */
class Library {
  lines = 0;

  /** @param {string} folder */
  constructor(folder) {
    this.folder = folder;
  }

  /**
   * @param {string} path
   * @param {string[]} lines
   */
  write(path, lines) {
    mkdirSync(dirname(join(this.folder, path)), { recursive: true });
    writeFileSync(join(this.folder, path), `${lines.join("\n")}\n`);
    this.lines += lines.length;
  }
}

/**
 * Writes an estate of about so many lines, and returns how many it has.
 * @param {string} folder
 * @param {number} lines
 */
export function writeEstate(folder, lines, seed = 1) {
  const random = new Random(seed);
  const library = startLibrary(folder, random);
  /** @type {Application[]} */
  const applications = [];
  while (library.lines < lines) {
    const application = applicationOf(random, applications.length);
    applications.push(application);
    writeData(library, application);
    /** @type {Plan[]} */
    const plans = [];
    for (const [letter, kind] of KINDS.flatMap((it) => Array.from({ length: it[2] }, () => it))) {
      if (library.lines >= lines) break;
      const name = `${application.code}${letter}${String(plans.length).padStart(3, "0")}`;
      const plan = planOf(random, { name, kind, size: sizeOf(random) }, applications);
      plans.push(plan);
      writeProgram(library, random, application, plan);
    }
    writeOperations(library, application, plans);
  }
  return library.lines;
}

/**
 * Writes one batch program of about so many lines, with the copybooks that it needs.
 * @param {string} folder
 * @param {number} size
 */
export function writeLoneProgram(folder, size, seed = 1) {
  const random = new Random(seed);
  const library = startLibrary(folder, random);
  const application = applicationOf(random, 0);
  writeData(library, application);
  const name = `${application.code}B000`;
  writeProgram(
    library,
    random,
    application,
    planOf(random, { name, kind: "batch", size }, [application]),
  );
  return `cobol/${name}.cbl`;
}

/** @type {(folder: string, random: Random) => Library} */
function startLibrary(folder, random) {
  const library = new Library(folder);
  for (const [path, lines] of Object.entries(standardMembers(random))) library.write(path, lines);
  library.write("proclib/DB2BATCH.prc", DB2_BATCH_PROC);
  return library;
}

/**
 * From 500 to 20,000 lines. Half have under 1,200, and one in thirty has over 7,000.
 * @param {Random} random
 */
function sizeOf(random) {
  return Math.min(20_000, Math.round(500 + 1265 * ((1 - random.next()) ** -0.55 - 1)));
}

/**
 * @param {Random} random
 * @param {Pick<Plan, "name" | "kind" | "size">} basics
 * @param {Application[]} applications The last is the program's own.
 * @returns {Plan}
 */
function planOf(random, basics, applications) {
  const { kind } = basics;
  const own = /** @type {Application} */ (applications.at(-1));
  // Applications read one another's tables and files, and call one another's routines.
  const provider = () => (random.chance(0.1) ? random.pick(applications) : own);
  const isCics = kind === "online" || kind === "linked";
  const hasJob = kind === "batch" || kind === "ims";
  const callable = provider().routines.filter((it) => isCics || it.name.charAt(3) === "R");
  const inputs = random.sample(provider().files, kind === "routine" ? 0 : random.between(1, 2));
  const others = own.files.filter((it) => !inputs.includes(it));
  const workAreas = random.sample(own.workAreas, random.between(3, 5));
  const texts = workAreas.flatMap((it) => it.fields).filter((it) => !it.subject.isNumber);
  const hasSql = random.chance(isCics ? 0.7 : kind === "ims" ? 0 : 0.35);
  return {
    ...basics,
    workAreas,
    inputs,
    outputs: random.sample(others, hasJob ? random.between(1, 2) : 0),
    called: random.sample(callable, random.between(0, 2)),
    tables: random.sample(provider().tables, hasSql ? random.between(1, 3) : 0),
    parameter: random.pick(own.parameters),
    shown: random.sample(texts, kind === "online" ? random.between(6, 18) : 0),
  };
}

/** @type {(library: Library, application: Application) => void} */
function writeData(library, application) {
  const { code, workAreas, parameters, files, segments, tables } = application;
  for (const { member, lines } of [...workAreas, ...parameters, ...files, ...segments])
    library.write(`copylib/${member}.cpy`, lines);
  for (const table of tables) library.write(`dclgen/${table.member}.cpy`, dclgenOf(table));
  library.write(`ddl/${code}.sql`, ddlOf(application));
  library.write(`ims/${code}DBD.dbd`, dbdOf(application));
}

/** @type {(library: Library, random: Random, application: Application, plan: Plan) => void} */
function writeProgram(library, random, application, plan) {
  const { name, kind, parameter } = plan;
  library.write(`cobol/${name}.cbl`, programOf(random, application, plan));
  if (kind === "routine" || kind === "linked") application.routines.push({ name, parameter });
  if (kind === "online") library.write(`bms/${mapOf(plan)}.bms`, mapsetOf(plan));
  if (kind === "ims") library.write(`ims/${name}.psb`, psbOf(application, plan));
}

/** @type {(library: Library, application: Application, plans: Plan[]) => void} */
function writeOperations(library, application, plans) {
  const { code } = application;
  const batch = plans.filter((it) => it.kind === "batch" || it.kind === "ims");
  /** @type {string[]} */
  const jobs = [];
  while (batch.length > 0) {
    const name = `${code}J${String(jobs.length).padStart(3, "0")}`;
    library.write(
      `jcl/${name}.jcl`,
      jobOf(name, application, batch.splice(0, 1 + (jobs.length % 2))),
    );
    jobs.push(name);
  }
  library.write(`jcl/${code}BIND.jcl`, bindJobOf(application, plans));
  library.write(`csd/${code}.csd`, csdOf(application, plans));
  if (jobs.length > 0) library.write(`schedule/${code}.xml`, scheduleOf(code, jobs));
}
