// The copybooks and routines that nearly every program of a shop uses.
/** @import { Random } from "./random.js" */
/** @import { Field } from "./records.js" */
import { AREA_A, recordOf } from "./records.js";
import { subjectsOf } from "./vocabulary.js";

export const STANDARD_COPYBOOKS = ["STDWORK", "STDDATE"];

/** @type {((random: Random, fields: Field[]) => string[])[]} */
export const STANDARD_DEEDS = [
  () => ["CALL 'STDLOG' USING STD-MESSAGE STD-RETURN-CODE"],
  (random, fields) => {
    const dates = fields.filter((it) => it.subject.name.endsWith("-DATE"));
    const date = dates.length > 0 ? random.pick(dates).name : "STD-TODAY";
    return [
      `MOVE ${date} TO STD-DATE-IN`,
      "CALL 'STDDAYS' USING STD-DATE-AREA",
      `MOVE STD-DATE-OUT TO ${date}`,
    ];
  },
];

/** @type {(text: string) => string[]} */
const source = (text) => text.split(/\n */).map((it) => AREA_A + it.replace(/^>/, "    "));

/**
 * @param {Random} random
 * @returns {Record<string, string[]>} The lines of each file.
 */
export function standardMembers(random) {
  const functions = ["GU", "GN", "GHU", "REPL", "ISRT"];
  return {
    "copylib/STDWORK.cpy": [
      ...source(`01  STD-MESSAGE PIC X(80).
        01  STD-RETURN-CODE PIC S9(9) COMP.
        01  STD-TODAY PIC X(10).`),
      ...functions.flatMap((it) => source(`01  DLI-${it} PIC X(4) VALUE '${it}'.`)),
      ...recordOf(random, "STD", random.sample(subjectsOf(random), 50)).lines,
    ],
    "copylib/STDDATE.cpy": source(`01  STD-DATE-AREA.
      >05  STD-DATE-IN PIC X(10).
      >05  STD-DATE-OUT PIC X(10).
      >05  STD-DATE-VALID PIC X.`),
    "cobol/STDLOG.cbl": source(`IDENTIFICATION DIVISION.
      PROGRAM-ID. STDLOG.
      DATA DIVISION.
      LINKAGE SECTION.
      01  LOG-MESSAGE PIC X(80).
      01  LOG-CODE PIC S9(9) COMP.
      PROCEDURE DIVISION USING LOG-MESSAGE LOG-CODE.
      >DISPLAY LOG-CODE LOG-MESSAGE
      >GOBACK.`),
    "cobol/STDDAYS.cbl": source(`IDENTIFICATION DIVISION.
      PROGRAM-ID. STDDAYS.
      DATA DIVISION.
      LINKAGE SECTION.
      >COPY STDDATE.
      PROCEDURE DIVISION USING STD-DATE-AREA.
      >MOVE 'N' TO STD-DATE-VALID
      >IF STD-DATE-IN (1:4) IS NUMERIC
      >   MOVE 'Y' TO STD-DATE-VALID
      >END-IF
      >MOVE STD-DATE-IN TO STD-DATE-OUT
      >GOBACK.`),
  };
}
