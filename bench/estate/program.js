/** @import { Application, Copybook, File, Routine, Table } from "./application.js" */
/** @import { Random } from "./random.js" */
/** @import { Field } from "./records.js" */
import { callOf, cics, cicsReadOf, dliOn, linkTo, readOf, sqlOn, writeOf } from "./deeds.js";
import { Procedure } from "./procedure.js";
import { AREA_A, commentOf, recordOf } from "./records.js";
import { STANDARD_COPYBOOKS, STANDARD_DEEDS } from "./standards.js";
import { codeOf } from "./vocabulary.js";

/**
 * @typedef {object} Plan What one program is and touches.
 * @property {string} name
 * @property {"batch" | "ims" | "online" | "routine" | "linked"} kind
 * @property {number} size
 * @property {Copybook[]} workAreas
 * @property {Routine[]} called
 * @property {Table[]} tables
 * @property {File[]} inputs
 * @property {File[]} outputs
 * @property {Copybook} parameter What its caller or its last task hands it.
 * @property {Field[]} shown The fields of its screen.
 */

const OWN_ITEMS_PER_LINE = 0.085;

/** @type {(...texts: string[]) => string[]} */
const inAreaA = (...texts) => texts.map((it) => AREA_A + it);

/** @type {(copybook: Copybook) => string} */
const copy = ({ member }) => `    COPY ${member}.`;

/** @param {Plan} plan */
export const ddsOf = ({ inputs, outputs }) => [
  ...inputs.map((file, at) => ({ file, dd: `IN${at}`, isInput: true })),
  ...outputs.map((file, at) => ({ file, dd: `OUT${at}`, isInput: false })),
];

/** @param {Plan} plan */
export const mapOf = ({ name }) => `${name.slice(0, 3)}M${name.slice(-3)}`;

/**
 * @param {Random} random
 * @param {Application} application
 * @param {Plan} plan
 */
export function programOf(random, application, plan) {
  const { name, kind, tables, called, parameter } = plan;
  const isCics = kind === "online" || kind === "linked";
  const dds = isCics ? [] : ddsOf(plan);
  const segments = kind === "ims" ? application.segments : [];
  const copied = new Set([
    ...plan.workAreas,
    ...called.map((it) => it.parameter),
    ...plan.inputs,
    ...plan.outputs,
    ...segments,
    parameter,
  ]);
  const own = ownRecordsOf(random, application, plan.size);
  const fields = [...copied, ...tables, ...own].flatMap((it) => it.fields);
  if (kind === "routine") copied.delete(parameter);

  const head = [
    ...inAreaA("IDENTIFICATION DIVISION.", `PROGRAM-ID. ${name}.`),
    ...Array.from({ length: random.between(8, 40) }, () => commentOf(random)),
    ...inAreaA(
      "ENVIRONMENT DIVISION.",
      ...(dds.length > 0 ? ["INPUT-OUTPUT SECTION.", "FILE-CONTROL."] : []),
      ...dds.map(({ dd }) => `    SELECT ${dd}-FILE ASSIGN TO ${dd}.`),
      "DATA DIVISION.",
      ...(dds.length > 0 ? ["FILE SECTION."] : []),
      ...dds.flatMap(({ dd, file }) => [
        `FD  ${dd}-FILE.`,
        `01  ${dd}-BYTES PIC X(${file.bytes}).`,
      ]),
      "WORKING-STORAGE SECTION.",
    ),
    ...own.flatMap((it) => [...it.lines, ""]),
    ...inAreaA(
      ...STANDARD_COPYBOOKS.map((member) => `    COPY ${member}.`),
      ...[...copied].map(copy),
      ...(kind === "online" ? [`    COPY ${mapOf(plan)}.`, "    COPY DFHAID."] : []),
      ...(tables.length > 0 ? ["SQLCA", ...tables.map((it) => it.member)] : []).map(
        (member) => `    EXEC SQL INCLUDE ${member} END-EXEC.`,
      ),
      ...segments.map(({ segment }) => `01  ${segment}-SSA PIC X(9) VALUE '${segment}'.`),
      ...linkageOf(plan),
    ),
  ];
  const deeds = [
    ...STANDARD_DEEDS.map((deed) => () => deed(random, fields)),
    ...called.map((it) => (it.name.charAt(3) === "K" ? linkTo(it) : callOf(it))),
    ...tables.map((it) => sqlOn(random, it)),
    ...segments.map((it) => dliOn(random, it)),
    ...(isCics ? plan.inputs.map(cicsReadOf) : []),
    ...dds.map(({ file, dd, isInput }) => (isInput ? readOf : writeOf)(file, dd)),
  ];
  const procedure = new Procedure(random, fields, deeds);
  return [...head, ...procedure.write(plan.size - head.length, frameOf(plan))];
}

/**
 * @param {Random} random
 * @param {Application} application
 * @param {number} size
 */
function ownRecordsOf(random, { subjects }, size) {
  const count = Math.max(1, Math.round((size * OWN_ITEMS_PER_LINE) / 28));
  return Array.from({ length: count }, (_, at) =>
    recordOf(
      random,
      at === 0 ? "WS" : `W${codeOf(at * 7 + random.between(0, 6), 3).slice(1)}`,
      random.sample(subjects, random.between(16, 40)),
    ),
  );
}

/** @param {Plan} plan */
function linkageOf({ kind, parameter }) {
  if (kind === "batch") return ["PROCEDURE DIVISION."];
  const parts = {
    ims: ["01  DB-PCB PIC X(60).", "PROCEDURE DIVISION USING DB-PCB."],
    routine: [copy(parameter), `PROCEDURE DIVISION USING ${parameter.name}.`],
    online: [`01  DFHCOMMAREA PIC X(${parameter.bytes}).`, "PROCEDURE DIVISION."],
  };
  return ["LINKAGE SECTION.", ...parts[kind === "linked" ? "online" : kind]];
}

/**
 * What the first paragraph starts and ends with.
 * @param {Plan} plan
 */
function frameOf(plan) {
  const { name, kind, parameter, shown } = plan;
  const taken = `MOVE DFHCOMMAREA TO ${parameter.name}`;
  if (kind === "linked")
    return {
      opening: [taken],
      ending: [`MOVE ${parameter.name} TO DFHCOMMAREA`, ...cics("RETURN")],
    };
  if (kind === "online") {
    const map = [`MAP('${mapOf(plan)}')`, `MAPSET('${mapOf(plan)}')`];
    const transaction = `TRANSID('${transactionOf(name)}')`;
    return {
      opening: [
        taken,
        ...cics("RECEIVE", ...map, `INTO(${mapOf(plan)}I)`),
        ...shown.slice(0, 3).map((it, at) => `MOVE FLD${at}I TO ${it.name}`),
      ],
      ending: [
        ...shown.map((it, at) => `MOVE ${it.name} TO FLD${at}O`),
        ...cics("SEND", ...map, `FROM(${mapOf(plan)}O)`),
        ...cics("RETURN", transaction, `COMMAREA(${parameter.name})`),
      ],
    };
  }
  const dds = ddsOf(plan);
  return {
    opening: dds.map(({ dd, isInput }) => `OPEN ${isInput ? "INPUT" : "OUTPUT"} ${dd}-FILE`),
    ending: [...dds.map(({ dd }) => `CLOSE ${dd}-FILE`), "GOBACK"],
  };
}

/** @param {string} program */
export const transactionOf = (program) =>
  program.slice(0, 3) + Number(program.slice(-3)).toString(36).toUpperCase();
