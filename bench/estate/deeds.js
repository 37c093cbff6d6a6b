/** @import { File, Routine, Segment, Table } from "./application.js" */
/** @import { Deed } from "./procedure.js" */
/** @import { Random } from "./random.js" */
/** @import { Field } from "./records.js" */

/** @param {Field} field */
export const columnOf = (field) => field.subject.name.replaceAll("-", "_");

/** @type {(lead: string, items: string[]) => string[]} */
const listed = (lead, items) =>
  items.map((it, at) => `  ${(at ? "" : lead).padEnd(7)}${it}${at < items.length - 1 ? "," : ""}`);

/**
 * @param {Random} random
 * @param {Table} table
 * @returns {Deed}
 */
export function sqlOn(random, { table, fields }) {
  const [key] = /** @type {[Field]} */ (fields);
  const where = `  WHERE  ${columnOf(key)} = :${key.name}`;
  const isUpdated = random.chance(0.3);
  return () => {
    const some = random.sample(fields, random.between(2, 7));
    const [columns, hosts] = [some.map(columnOf), some.map((it) => `:${it.name}`)];
    const settings = some.map((it) => `${columnOf(it)} = :${it.name}`);
    const select = [...listed("SELECT", columns), ...listed("INTO", hosts), `  FROM   ${table}`];
    const update = [`  UPDATE ${table}`, ...listed("SET", settings), where];
    const insert = [`  INSERT INTO ${table}`, ...listed("(", columns), "  ) VALUES"];
    const statement =
      !isUpdated || random.chance(0.5)
        ? [...select, where]
        : random.pick([update, [...insert, ...listed("(", hosts), "  )"]]);
    return ["EXEC SQL", ...statement, "END-EXEC", "MOVE SQLCODE TO STD-RETURN-CODE"];
  };
}

/** @type {(command: string, ...options: string[]) => string[]} */
export const cics = (command, ...options) => [
  `EXEC CICS ${command}`,
  ...options.map((it) => `     ${it}`),
  "END-EXEC",
];

/** @type {(routine: Routine) => Deed} */
export const callOf =
  ({ name, parameter }) =>
  () => [`CALL '${name}' USING ${parameter.name}`];

/** @type {(routine: Routine) => Deed} */
export const linkTo =
  ({ name, parameter }) =>
  () =>
    cics("LINK", `PROGRAM('${name}')`, `COMMAREA(${parameter.name})`);

/** @type {(file: File) => Deed} */
export const cicsReadOf = (file) => () =>
  cics("READ", `FILE('${file.member}')`, `INTO(${file.name})`, `RIDFLD(${file.fields[0]?.name})`);

/** @type {(file: File, dd: string) => Deed} */
export const readOf = (file, dd) => () => [
  `READ ${dd}-FILE INTO ${file.name}`,
  "   AT END MOVE 4 TO STD-RETURN-CODE",
  "END-READ",
];

/** @type {(file: File, dd: string) => Deed} */
export const writeOf = (file, dd) => () => [`WRITE ${dd}-BYTES FROM ${file.name}`];

/** @type {(random: Random, segment: Segment) => Deed} */
export const dliOn = (random, segment) => () => [
  `CALL 'CBLTDLI' USING DLI-${random.pick(["GU", "GN", "GHU", "REPL", "ISRT"])} DB-PCB`,
  `     ${segment.name} ${segment.segment}-SSA`,
];
