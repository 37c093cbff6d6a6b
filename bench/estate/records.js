/** @import { Random } from "./random.js" */
/** @import { Subject } from "./vocabulary.js" */
import { nounOf, phraseOf } from "./vocabulary.js";

/**
 * @typedef {{ name: string, subject: Subject, offset: number, conditions: string[] }} Field
 * @typedef {{ name: string, prefix: string, fields: Field[], bytes: number, lines: string[] }} RecordLayout
 */

export const AREA_A = " ".repeat(7);

/** @type {(random: Random) => string} */
export const commentOf = (random) => `      * ${phraseOf(random, random.between(25, 62))}`;

/** @type {(depth: number, level: string, name: string, clause: string) => string} */
const entry = (depth, level, name, clause) =>
  `${`${AREA_A}${"    ".repeat(depth)}${level}  ${name}`.padEnd(44)} ${clause}.`;

/**
 * An 01 with groups of fields, condition names, fillers and now and then a REDEFINES or a table.
 * @param {Random} random
 * @param {string} prefix
 * @param {Subject[]} subjects
 * @returns {RecordLayout}
 */
export function recordOf(random, prefix, subjects) {
  const name = `${prefix}-RECORD`;
  const lines = [`${AREA_A}01  ${name}.`];
  /** @type {Field[]} */
  const fields = [];
  let bytes = 0;
  for (const [index, subject] of subjects.entries()) {
    if (index === 0 || random.chance(0.12)) {
      if (random.chance(0.4)) lines.push(commentOf(random));
      lines.push(`${AREA_A}    05  ${prefix}-${nounOf(random)}-PART${index}.`);
    }
    /** @type {Field} */
    const field = { name: `${prefix}-${subject.name}`, subject, offset: bytes, conditions: [] };
    fields.push(field);
    bytes += subject.bytes;
    lines.push(entry(2, "10", field.name, `PIC ${subject.picture}`));
    if (subject.bytes === 1) {
      field.conditions = [`${field.name}-ON`, `${field.name}-OFF`];
      for (const [place, condition] of field.conditions.entries())
        lines.push(entry(3, "88", condition, `VALUE '${"YN".charAt(place)}'`));
    } else if (subject.name.endsWith("-DATE") && random.chance(0.5)) {
      lines.push(
        `${AREA_A}        10  FILLER REDEFINES ${field.name}.`,
        entry(3, "15", `${field.name}-YY`, "PIC 9(4)"),
        entry(3, "15", `${field.name}-MD`, "PIC X(6)"),
      );
    } else if (random.chance(0.06)) {
      const isTable = random.chance(0.2);
      const [slot, clause] = isTable
        ? [`${field.name}-T`, "PIC X OCCURS 6"]
        : ["FILLER", "PIC X(6)"];
      lines.push(entry(2, "10", slot, clause));
      bytes += 6;
    }
  }
  return { name, prefix, fields, bytes, lines };
}
