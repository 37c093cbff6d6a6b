// What an application tells Db2, IMS and CICS.
/** @import { Application, Table } from "./application.js" */
/** @import { Plan } from "./program.js" */
import { columnOf } from "./deeds.js";
import { mapOf, transactionOf } from "./program.js";
import { AREA_A } from "./records.js";

/** @param {Table} table */
const columnsOf = ({ fields }) =>
  fields.map(
    (it, at) =>
      `${AREA_A}    ${at ? "," : "("} ${columnOf(it).padEnd(24)} ${it.subject.sql} NOT NULL`,
  );

/** @param {Table} table */
export const dclgenOf = (table) => [
  `${AREA_A}    EXEC SQL DECLARE ${table.table} TABLE`,
  ...columnsOf(table),
  `${AREA_A}    ) END-EXEC.`,
  ...table.lines,
];

/** @param {Application} application */
export const ddlOf = ({ code, tables }) => [
  `CREATE DATABASE ${code}DB;`,
  ...tables.flatMap((it) => [
    `CREATE TABLESPACE ${it.member} IN ${code}DB;`,
    `CREATE TABLE ${it.table}`,
    ...columnsOf(it),
    `  ) IN ${code}DB.${it.member};`,
    `CREATE UNIQUE INDEX ${code}.X${it.member} ON ${it.table}`,
    `  (${it.fields.slice(0, 1).map(columnOf).join()});`,
  ]),
];

/** @type {(label: string, operation: string, operands?: string) => string} */
const macro = (label, operation, operands = "") =>
  `${label.padEnd(9)}${operation.padEnd(7)} ${operands}`;

/** @type {(application: Application, at: number) => string} */
const parentOf = ({ segments }, at) => (at === 0 ? "0" : (segments[0]?.segment ?? ""));

/** @param {Application} application */
export const dbdOf = (application) => [
  macro("", "DBD", `NAME=${application.code}DBD,ACCESS=(HIDAM,VSAM)`),
  macro("", "DATASET", `DD1=${application.code}DD`),
  ...application.segments.flatMap(({ segment, bytes, fields }, at) => [
    macro("", "SEGM", `NAME=${segment},PARENT=${parentOf(application, at)},BYTES=${bytes}`),
    ...fields.slice(0, 5).map(({ offset, subject }, place) => {
      const name = place === 0 ? `(KEY${at},SEQ,U)` : `FIELD${at}${place}`;
      return macro("", "FIELD", `NAME=${name},START=${offset + 1},BYTES=${subject.bytes}`);
    }),
  ]),
  ...["DBDGEN", "FINISH", "END"].map((it) => macro("", it)),
];

/** @type {(application: Application, plan: Plan) => string[]} */
export const psbOf = (application, { name }) => [
  macro("DBPCB", "PCB", `TYPE=DB,DBDNAME=${application.code}DBD,PROCOPT=A,KEYLEN=80`),
  ...application.segments.map(({ segment }, at) =>
    macro("", "SENSEG", `NAME=${segment},PARENT=${parentOf(application, at)}`),
  ),
  macro("", "PSBGEN", `LANG=COBOL,PSBNAME=${name}`),
  macro("", "END"),
];

/** @param {Plan} plan */
export const mapsetOf = (plan) => [
  macro(mapOf(plan), "DFHMSD", "TYPE=&SYSPARM,MODE=INOUT,LANG=COBOL,TIOAPFX=YES"),
  macro(mapOf(plan), "DFHMDI", "SIZE=(24,80)"),
  ...plan.shown.flatMap(({ subject }, at) => [
    macro("", "DFHMDF", `POS=(${at + 3},2),LENGTH=12,INITIAL='${subject.name}'`),
    macro(`FLD${at}`, "DFHMDF", `POS=(${at + 3},16),LENGTH=${subject.bytes},ATTRB=UNPROT`),
  ]),
  macro("", "DFHMSD", "TYPE=FINAL"),
  macro("", "END"),
];

/** @type {(application: Application, plans: Plan[]) => string[]} */
export const csdOf = ({ code, files }, plans) => [
  ...plans
    .filter((it) => it.kind === "online")
    .flatMap((it) => [
      ` DEFINE TRANSACTION(${transactionOf(it.name)}) GROUP(${code}) PROGRAM(${it.name})`,
      ` DEFINE MAPSET(${mapOf(it)}) GROUP(${code})`,
    ]),
  ...files.flatMap((it) => [
    ` DEFINE FILE(${it.member}) GROUP(${code})`,
    `        DSNAME(${it.dataset}) READ(YES)`,
  ]),
];
