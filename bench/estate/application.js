/** @import { Random } from "./random.js" */
/** @import { RecordLayout } from "./records.js" */
/** @import { Subject } from "./vocabulary.js" */
import { recordOf } from "./records.js";
import { codeOf, nounOf, subjectsOf } from "./vocabulary.js";

/**
 * @typedef {RecordLayout & { member: string }} Copybook
 * @typedef {Copybook & { table: string }} Table
 * @typedef {Copybook & { dataset: string }} File
 * @typedef {Copybook & { segment: string }} Segment
 * @typedef {{ name: string, parameter: Copybook }} Routine
 *
 * @typedef {object} Application
 * @property {string} code
 * @property {Subject[]} subjects
 * @property {Copybook[]} workAreas
 * @property {Copybook[]} parameters
 * @property {File[]} files
 * @property {Table[]} tables
 * @property {Segment[]} segments
 * @property {Routine[]} routines Grows as its subroutines are written.
 */

/**
 * The data of one application.
 * @param {Random} random
 * @param {number} number
 * @returns {Application}
 */
export function applicationOf(random, number) {
  const code = codeOf(number, 3);
  const subjects = subjectsOf(random);
  /** @type {(letter: string, count: number, least: number, most: number) => Copybook[]} */
  const copybooks = (letter, count, least, most) =>
    Array.from({ length: count }, (_, index) => ({
      member: `${code}${letter}${String(index).padStart(3, "0")}`,
      ...recordOf(
        random,
        `${code}${letter}${index}`,
        random.sample(subjects, random.between(least, most)),
      ),
    }));
  return {
    code,
    subjects,
    workAreas: copybooks("W", 10, 40, 95),
    parameters: copybooks("L", 6, 15, 45),
    files: copybooks("F", 16, 25, 75).map((it, index) => ({
      ...it,
      dataset: `PROD.${code}.${nounOf(random)}.F${index}`,
    })),
    tables: copybooks("T", 10, 8, 30).map((it, index) => ({
      ...it,
      table: `${code}.${nounOf(random)}_${code}${index}`,
    })),
    segments: copybooks("S", 3, 12, 35).map((it) => ({ ...it, segment: it.member })),
    routines: [],
  };
}
