import { basename } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { examinedUnits } from "../packages/collector/src/analysis/examination.ts";
import { analyze, classify } from "../packages/languages/src/index.ts";
import { analyse } from "../packages/languages/test/analyse.ts";
import { SAMPLES } from "../packages/languages/test/samples.ts";
import { unpackUnit } from "../packages/model/src/index.ts";
import { program, useEstate } from "./support/estate.ts";
import { exampleFiles } from "./support/files.ts";
import { damage, mutated } from "./support/mutations.ts";

const RUNS = Number(process.env.FUZZ_RUNS ?? 60);
const SEED = Number(process.env.FUZZ_SEED ?? 20261220);
const FILES = { ...exampleFiles(), ...SAMPLES };

const estate = useEstate();

const members = Object.entries(FILES).map(([path, text], index) => {
  const [name, extension = ""] = basename(path).split(".");
  const language = classify({ text, name, extension }) ?? "control-cards";
  return { id: index + 1, path, name, qualifiedName: name, text, language };
});

const lineCount = (text) => text.split("\n").length;
const LINE_COUNTS = members.map((it) => [it.id, lineCount(it.text)]);
const extent = ({ items, nodes }) => [items.map((it) => [it.offset, it.length]), nodes.length];

test("the samples are whole, and each is told from its content", () => {
  const samples = members.filter((it) => it.path in SAMPLES);
  expect(samples.filter((it) => it.language === "control-cards")).toEqual([]);
  const include = ({ name }) => members.find((it) => it.name === name);
  const errors = samples.flatMap((member) =>
    analyze(member, { settings: {}, include }).diagnostics.filter((it) => it.severity === "error"),
  );
  expect(errors).toEqual([]);
});

describe("no mutation makes a parser, a rule or packing throw, or puts a fact outside its member", () => {
  test.each(members.map((it) => [it.path, it]))("%s", (_, original) => {
    const property = fc.property(damage(), (edits) => {
      const member = { ...original, text: edits.reduce(mutated, original.text) };
      const include = ({ name }) => members.find((it) => it.name === name && it.id !== member.id);
      const result = analyze(member, { settings: {}, include });
      const examined = examinedUnits({ id: member.id, collection: "C" }, result, {});
      const { diagnostics, findings } = examined;
      expect(
        diagnostics.filter((it) => it.code === "internal-error"),
        member.text,
      ).toEqual([]);

      const lineCounts = new Map([...LINE_COUNTS, [member.id, lineCount(member.text)]]);
      const inUnits = result.units.flatMap((it) => [...it.items, ...it.nodes]);
      const astray = [...result.facts, ...diagnostics, ...findings, ...inUnits].filter(
        ({ file, line }) => !(line >= 1 && line <= lineCounts.get(file)),
      );
      expect(astray, member.text).toEqual([]);
      const unpacked = examined.units.map((it) => unpackUnit(it.summary));
      expect(unpacked.map(extent), member.text).toEqual(result.units.map(extent));
    });
    fc.assert(property, { seed: SEED, numRuns: RUNS });
  });
});

/** The text before a statement, the statement, and text after it that says something of AFTER. */
const SURROUNDED = {
  "a COBOL statement": [
    program("P", "01 A PIC X(9). PROCEDURE DIVISION."),
    "IF A (1:2) = 'AB' MOVE FUNCTION TRIM(A) TO A END-IF",
    ".\nLAST-ONE. CALL 'AFTER'.",
  ],
  "a COBOL entry": [
    program("P", "01 R."),
    "05 A PIC X(9) OCCURS 3 VALUE 'AB'",
    ".\n01 B PIC X. PROCEDURE DIVISION. CALL 'AFTER'.",
  ],
  "embedded SQL": [
    program("P", "01 A PIC X(9). PROCEDURE DIVISION. EXEC SQL"),
    "SELECT MAX(C) INTO :A FROM T WHERE D IN ('X', 'Y')",
    "END-EXEC.\nCALL 'AFTER'.",
  ],
  "a PL/I statement": [
    " P: PROC OPTIONS(MAIN); DCL A CHAR(9);",
    " IF A = 'X' THEN A = SUBSTR(A, 1, 2) || 'Y'",
    " ; A = A;\n CALL AFTER;\n END;",
  ],
  "an assembler statement": ["P CSECT", "L MVC 0(5,3),=C'AB CD'", " CALL AFTER\n END"],
  "an APS statement": [
    "WS01       A PIC X\nNTRY",
    "           A = A + (2 * 3) /* 'SUM'",
    "PARA       LAST-ONE\n           CALL 'AFTER'",
  ],
  "a JCL statement": [
    "//J JOB\n//S EXEC PGM=A",
    "//IN DD DSN=A.B(+1),DISP=(NEW,CATLG),LABEL='X'",
    "//T EXEC PGM=AFTER",
  ],
  DDL: [
    "CREATE TABLE FIRST (C DATE);",
    "CREATE TABLE T (A CHAR(3) DEFAULT 'X', B DECIMAL(5,2))",
    ";\nCREATE TABLE AFTER (C CHAR(1) DEFAULT 'Y');",
  ],
  "a DBD": [" DBD NAME=D", " SEGM NAME=A,BYTES=(9,3),PARENT=0", " SEGM NAME=AFTER,BYTES=1"],
  "a mapset": [
    "S DFHMSD TYPE=MAP\nM DFHMDI SIZE=(24,80)",
    "A DFHMDF POS=(1,1),LENGTH=3,INITIAL='A B'",
    "N DFHMDI SIZE=(24,80)\nAFTER DFHMDF POS=(2,1),LENGTH=1",
  ],
  "a CSD": [
    "DEFINE PROGRAM(P) GROUP(G)",
    "DEFINE FILE(F) GROUP(G) DESCRIPTION('A B')",
    "DEFINE TRANSACTION(T) GROUP(G) PROGRAM(AFTER)",
  ],
  "a catalog row": [
    "TBCREATOR,TBNAME,NAME,COLNO,COLTYPE,LENGTH",
    'S,T,"A",1,CHAR,4',
    'S,AFTER,"B",1,CHAR,4',
  ],
};

test.each(Object.entries(SURROUNDED))("what follows damage to %s is still read", (_, parts) => {
  const [before, statement, after] = parts;
  const property = fc.property(damage({ keepsStructure: true }), (edits) => {
    const text = [before, edits.reduce(mutated, statement), after].join("\n");
    // In JCL, this is the end of the job.
    fc.pre(!/^\/\/\s*$/m.test(text));
    const firstAfter = lineCount(text) - lineCount(after) + 1;
    const late = analyse(text).facts.filter((it) => it.line >= firstAfter);
    expect(JSON.stringify(late), text).toContain("AFTER");
  });
  fc.assert(property, { seed: SEED, numRuns: RUNS * 3 });
});

test("an estate of damaged members is linked, judged and stored", async () => {
  const paths = Object.keys(FILES);
  const edits = fc.array(fc.option(damage(), { freq: 2 }), {
    minLength: paths.length,
    maxLength: paths.length,
  });
  const property = fc.asyncProperty(edits, async (each) => {
    const damaged = paths.map((path, at) => [path, (each[at] ?? []).reduce(mutated, FILES[path])]);
    await estate.of(Object.fromEntries(damaged));
    expect(estate.summary.members).toBeGreaterThan(paths.length / 2);
    expect((await estate.diagnostics()).filter((it) => it.includes("Ironmap could"))).toEqual([]);
  });
  await fc.assert(property, { seed: SEED, numRuns: Math.ceil(RUNS / 15), endOnFailure: true });
}, 3_600_000);
