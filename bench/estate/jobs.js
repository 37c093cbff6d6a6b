/** @import { Application, File } from "./application.js" */
/** @import { Plan } from "./program.js" */
import { ddsOf } from "./program.js";

/** @type {(name: string) => string} */
const jobCard = (name) => `//${name.padEnd(8)} JOB (PROD),'${name}',CLASS=A,MSGCLASS=X`;

/** @type {(name: string, file: File) => string[]} */
const newDataset = (name, { dataset, bytes }) => [
  `//${name.padEnd(8)} DD DSN=${dataset},`,
  "//            DISP=(NEW,CATLG,DELETE),SPACE=(CYL,(10,10),RLSE),",
  `//            DCB=(RECFM=FB,LRECL=${bytes})`,
];

/** @type {(step: string, code: string, plan: Plan) => string[]} */
function start(step, code, { name, kind, tables }) {
  if (kind === "ims") return [`//${step}   EXEC PGM=DFSRRC00,PARM=(DLI,${name},${name})`];
  if (tables.length === 0) return [`//${step}   EXEC PGM=${name}`];
  return [
    `//${step}   EXEC DB2BATCH`,
    "//SYSTSIN  DD *",
    "  DSN SYSTEM(DB2P)",
    `  RUN PROGRAM(${name}) PLAN(${code}PLAN)`,
    "/*",
  ];
}

/** @type {(step: string, file: File) => string[]} */
const sortOf = (step, file) => [
  `//${step}   EXEC PGM=SORT`,
  `//SORTIN   DD DSN=${file.dataset},DISP=SHR`,
  ...newDataset("SORTOUT", { ...file, dataset: `${file.dataset}.SORTED` }),
  "//SYSOUT   DD SYSOUT=*",
  "//SYSIN    DD *",
  `  SORT FIELDS=(1,${file.fields[0]?.subject.bytes},CH,A)`,
  "/*",
];

export const DB2_BATCH_PROC = [
  "//DB2BATCH PROC",
  "//RUN      EXEC PGM=IKJEFT01",
  "//SYSTSPRT DD SYSOUT=*",
];

/** @type {(name: string, application: Application, plans: Plan[]) => string[]} */
export const jobOf = (name, { code }, plans) => [
  jobCard(name),
  "//JOBLIB   DD DSN=PROD.LOADLIB,DISP=SHR",
  ...plans.flatMap((plan, at) => [
    `//* RUN ${plan.name}`,
    ...start(`STEP${at}0`, code, plan),
    "//SYSOUT   DD SYSOUT=*",
    ...ddsOf(plan).flatMap(({ dd, file, isInput }) =>
      isInput ? [`//${dd.padEnd(8)} DD DSN=${file.dataset},DISP=SHR`] : newDataset(dd, file),
    ),
    ...plan.outputs.slice(0, 1).flatMap((file) => sortOf(`STEP${at}5`, file)),
  ]),
];

/** @type {(application: Application, plans: Plan[]) => string[]} */
export const bindJobOf = ({ code }, plans) => [
  jobCard(`${code}BIND`),
  "//BIND     EXEC PGM=IKJEFT01",
  "//SYSTSIN  DD *",
  "  DSN SYSTEM(DB2P)",
  ...plans
    .filter((it) => it.tables.length > 0)
    .map((it) => `  BIND PACKAGE(${code}COLL) MEMBER(${it.name}) QUALIFIER(${code})`),
  `  BIND PLAN(${code}PLAN) PKLIST(${code}COLL.*)`,
  "/*",
];

/** @type {(code: string, jobs: string[]) => string[]} */
export const scheduleOf = (code, jobs) => [
  "<DEFTABLE>",
  `  <FOLDER FOLDER_NAME="${code}">`,
  ...jobs.flatMap((job, at) => [
    `    <JOB JOBNAME="${job}" MEMNAME="${job}">`,
    ...(at > 0 ? [`      <INCOND NAME="${jobs[at - 1]}-OK" ODATE="ODAT"/>`] : []),
    `      <OUTCOND NAME="${job}-OK" ODATE="ODAT" SIGN="+"/>`,
    "    </JOB>",
  ]),
  "  </FOLDER>",
  "</DEFTABLE>",
];
