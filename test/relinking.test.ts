import fc from "fast-check";
import { expect, test } from "vitest";
import { collect } from "../packages/collector/src/index.ts";
import { sql } from "./support/database.ts";
import { program, useEstate } from "./support/estate.ts";
import { exampleFiles, scratchFolder, writeFiles } from "./support/files.ts";

const [edited, fresh] = [useEstate(), useEstate()];
const EXAMPLE = exampleFiles();

const TABLES = ["entity", "relation", "flow", "finding", "diagnostic", "declaration"];
const ROWS = [
  ...TABLES.map((table) => `SELECT '${table} ' || to_json(t) AS row FROM ${table} t`),
  "SELECT to_json(t)::text FROM search_name t WHERE items + copybook_items + paragraphs <> 0",
].join(" UNION ALL ");

const rowsOf = async (estate) => (await sql(estate.url, ROWS)).map((it) => it.row).sort();

/** Collects the files again, checks the result against a first collection, and says how much was linked. */
async function relinked(files, options = {}) {
  let scope = "nothing";
  const repository = {
    write: (run) =>
      edited.store.write((writer) => {
        const change = writer.changeGraph.bind(writer);
        writer.changeGraph = (it) => ((scope = it.isPartial ? "part" : "whole"), change(it));
        return run(writer);
      }),
  };
  const paths = [writeFiles(`${scratchFolder()}/ESTATE`, files)];
  await collect(repository, { paths, name: "ESTATE", version: "test", ...options });
  await fresh.of(files, options);
  expect(await rowsOf(edited)).toEqual(await rowsOf(fresh));
  return scope;
}

function withEdit(path, from, to, files = EXAMPLE) {
  expect(files[path]).toMatch(from);
  return { ...files, [path]: files[path].replace(from, to) };
}

const statement = (text) => `$&\n           ${text}`;

test.each([
  ["lines that move", "cobol/SHIPEXT.cbl", /^/, "      * A NOTE\n", "part"],
  ["a job's lines that move", "jcl/SHIPDAY.jcl", /\n/, "\n//* A NOTE\n", "part"],
  ["a longer copybook", "copylib/SHIPREC.cpy", /PIC X\(5\)/, "PIC X(9)", "part"],
  ["a new call", "cobol/SHIPLBL.cbl", /0000-MAIN\./, statement("CALL 'RETNORD'"), "part"],
  ["a call that is gone", "cobol/RETNUPD.cbl", /CALL 'RETNORD'.*/, "CONTINUE", "part"],
  ["a lost checkpoint", "cobol/RETNUPD.cbl", /VALUE 'CHKP'/, "VALUE 'XRST'", "part"],
  [
    "a new table",
    "cobol/SHIPLBL.cbl",
    /0000-MAIN\./,
    statement("EXEC SQL DELETE FROM SHOP.ORDERS END-EXEC"),
    "part",
  ],
  ["a missing callee", "cobol/SHIPLBL.cbl", /0000-MAIN\./, statement("CALL 'ERRLOG'"), "whole"],
  ["another PROGRAM-ID", "cobol/ZIPZONE.cbl", /ID\. ZIPZONE/, "ID. ERRLOG", "whole"],
  ["a wider column", "ddl/SHOP.sql", /CHAR\(5\)/, "CHAR(9)", "whole"],
])("after %s, a run gives what a first run does", async (_, path, from, to, scope) => {
  await edited.of(EXAMPLE);
  expect(await relinked(withEdit(path, from, to))).toBe(scope);
});

test("other settings link the whole estate", async () => {
  await edited.of(EXAMPLE);
  expect(await relinked(EXAMPLE, { settings: { defaultSchema: "SHOP" } })).toBe("whole");
});

test("a new call finds a program by its ENTRY, and the job above binds that program's file", async () => {
  const files = {
    "TOP.cbl": program("TOP", "01 X PIC X. PROCEDURE DIVISION. CONTINUE. GOBACK."),
    "A.jcl": "//A JOB 1\n//S EXEC PGM=TOP\n//OUT DD DSN=P.OUT,DISP=OLD\n",
    "WRITER.cbl": [
      "IDENTIFICATION DIVISION. PROGRAM-ID. WRITER.",
      "ENVIRONMENT DIVISION. INPUT-OUTPUT SECTION. FILE-CONTROL. SELECT F ASSIGN TO OUT.",
      "DATA DIVISION. FILE SECTION. FD F. 01 R PIC X.",
      "PROCEDURE DIVISION. ENTRY 'PUTROW'. OPEN OUTPUT F. WRITE R. GOBACK.",
    ].join("\n"),
  };
  await edited.of(files);
  expect(await relinked(withEdit("TOP.cbl", /CONTINUE/, "CALL 'PUTROW'", files))).toBe("part");
  expect(await edited.relations("accesses")).toContain("program:WRITER accesses dataset:P.OUT C");
});

test("statements moved between the programs at random always give what a first run does", async () => {
  const programs = Object.keys(EXAMPLE).filter((path) => path.endsWith(".cbl"));
  const COMMAND = /^ {11,}(EXEC (?!SQL INCLUDE)[^]*?END-EXEC|CALL '\w+'.*(\n {20,}[\w -]+$)*)/gm;
  const commands = programs.flatMap((path) => EXAMPLE[path].match(COMMAND) ?? []);
  const edit = fc.tuple(fc.constantFrom(...programs), fc.nat(), fc.constantFrom("", ...commands));
  const scopes = [];
  let files = EXAMPLE;
  await edited.of(files);
  for (const [path, place, other] of fc.sample(edit, { seed: 9, numRuns: 14 })) {
    const own = files[path].match(COMMAND) ?? [];
    if (own.length === 0) continue;
    files = withEdit(path, own[place % own.length], other || "           CONTINUE", files);
    scopes.push(await relinked(files));
  }
  expect(scopes).toContain("part");
  expect(scopes).toContain("whole");
});
