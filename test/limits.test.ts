import { truncateSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { sql } from "./support/database.ts";
import { program, useEstate } from "./support/estate.ts";
import { exampleFiles, scratchFolder, writeFiles } from "./support/files.ts";
import { ironmap } from "./support/product.ts";

const estate = useEstate();

const times = (count, line) => Array.from({ length: count }, (_, at) => `${line(at)}\n`).join("");
const cobol = (text) => program("P", "01 A PIC 9.") + text;
const pli = (text) => ` P: PROC OPTIONS(MAIN); DCL A FIXED;\n${text}\n END;\n`;
const assembler = (text) => `P CSECT\n${text}\n END\n`;
const aps = (text) => `WS01       A PIC X\nNTRY\n${text}\n`;
const job = (text) => `//J JOB\n//S EXEC PGM=IDCAMS\n${text}\n`;

/** Members PREFIX0, PREFIX1 and so on, each of which names the next. */
const chain = (prefix, extension, length, text, last) =>
  Object.fromEntries(
    Array.from({ length: length + 1 }, (_, at) => [
      `lib/${prefix}${at}.${extension}`,
      at < length ? text(`${prefix}${at + 1}`) : last,
    ]),
  );

const LIBRARY = {
  ...chain("CD", "cpy", 51, (next) => `COPY ${next}.`, "01 Z PIC X."),
  ...chain("PD", "pli", 51, (next) => ` %INCLUDE ${next};`, " A = 1;"),
  ...chain("AD", "mac", 51, (next) => ` COPY ${next}`, " DS CL1"),
  ...chain("SD", "aps", 51, (next) => `% INCLUDE ${next}`, "% &A = 1"),
  "lib/WORDS.cpy": "MOVE A TO A\n".repeat(5000),
  "lib/ONE.cpy": "CONTINUE\n",
  "lib/MANY.cpy": "COPY ONE.\n".repeat(400),
  "lib/STEPS.prc": `//P PROC\n${"// SET A=1\n".repeat(1000)}`,
  "lib/LOOP.prc": "//P PROC\n//S EXEC LOOP\n",
};

/** Each offender, and what its error must say. */
const OFFENDERS = {
  "size.cbl": [cobol("      * PADDING\n".repeat(6000)), "limit of 32 MB"],
  "lines.cbl": [cobol("\n".repeat(500_000)), "limit of 500000 lines"],
  "rows.csv": [`CREATOR,NAME,TYPE\n${"\n".repeat(500_000)}`, "limit of 500000 lines"],
  "line.cbl": [cobol(`${" ".repeat(1e6)}X\n01 KEPT PIC X(3).`), "limit of 32760 characters"],
  "line.sql": [`DROP TABLE T;\n${"(".repeat(1e6)}`, "limit of 32760 characters"],

  "nest1.cbl": [cobol(`PROCEDURE DIVISION.\n${"IF A = 1\n".repeat(5000)}`), "deeper than 400"],
  "nest2.cbl": [cobol(">>IF A = 1\n".repeat(500)), "deeper than 400"],
  "nest3.cbl": [times(500, (at) => `PROGRAM-ID. P${at}.`), "limit of 400 programs"],
  "nest4.pli": [pli(" DO;\n".repeat(5000)), "deeper than 400"],
  "nest5.sql": [`SELECT ${"CASE WHEN A = 1 THEN\n".repeat(5000)} FROM T`, "deeper than 400"],
  "nest6.sql": [`SELECT A FROM T WHERE ${"(\n".repeat(5000)}`, "deeper than 400"],
  "nest7.jcl": [job("// IF RC = 0 THEN\n".repeat(500)), "limit of 400 IFs"],
  "nest8.jcl": [job(`//SYSIN DD *\n${" DEFINE (A -\n".repeat(500)}`), "limit of 400 parentheses"],
  "nest9.aps": [aps(times(410, (at) => `${" ".repeat(11 + at)}IF A = 1`)), "deeper than 400"],
  "nest.json": [`[{"TBNAME":${"[".repeat(5000)}${"]".repeat(5000)}}]`, "deeper than 400"],
  "nest.xml": [`<DEFTABLE>${"<A>".repeat(500)}${"</A>".repeat(500)}</DEFTABLE>`, "deeper than 400"],
  "nest.dbd": [
    ` DBD NAME=D\n${times(60, (at) => ` SEGM NAME=S${at + 1},PARENT=${at ? `S${at}` : 0}`)}`,
    "limit of 50 levels",
  ],

  "depth1.cbl": [cobol("COPY CD0."), "more than 50 deep"],
  "depth2.pli": [pli(" %INCLUDE PD0;"), "more than 50 deep"],
  "depth3.asm": [assembler(" COPY AD0"), "more than 50 deep"],
  "depth4.aps": [aps("% INCLUDE SD0"), "deeper than 50"],
  "depth5.jcl": [job("//T EXEC LOOP"), "more than 15 deep"],

  "expand1.cbl": [cobol("COPY WORDS.\n".repeat(200)), "limit of 2000000 words"],
  "expand2.cbl": [cobol("COPY MANY.\n".repeat(400)), "limit of 100000 includes"],
  "expand3.cbl": [
    cobol(`REPLACE ==B== BY ==${"A\n".repeat(3000)}==.\n${"B\n".repeat(3000)}`),
    "limit of 2000000 words",
  ],
  "expand4.pli": [pli(" %DO I = 1 TO 999999999; A = A; %END;"), "limit of 2000000 words"],
  "expand5.asm": [
    assembler(` MACRO\n TWICE\n${" ANOP\n".repeat(50)} TWICE\n TWICE\n MEND\n TWICE`),
    "limit of 500000 statements",
  ],
  "expand6.aps": [
    aps(`% DEFINE $R\n${"    % &A = 1\n".repeat(500)}${"$R\n".repeat(500)}`),
    "limit of 200000 statements",
  ],
  "expand7.jcl": [job("//T EXEC STEPS\n".repeat(250)), "limit of 200000 statements"],
  "moves.cbl": [
    cobol(`PROCEDURE DIVISION. ADD ${"A\n".repeat(2000)} TO ${"A\n".repeat(2000)}`),
    "limit of 1000000 moves",
  ],
  "pairs.cbl": [cobol(`REPLACE ${"==B== BY ==C==\n".repeat(1001)}.`), "limit of 1000 pairs"],
  "joins.sql": [`SELECT A FROM T${"\n, T".repeat(1100)}`, "limit of 1024 joined"],

  "occurs1.cbl": [cobol("01 T. 05 U OCCURS 99999. 10 V PIC X OCCURS 99999."), "999999999 bytes"],
  "occurs2.pli": [pli(" DCL X(99999,99999) CHAR(9);"), "999999999 bytes"],
  "occurs3.asm": [assembler("A DS 99999999CL999"), "999999999 bytes"],
  "occurs4.bms": [
    "S DFHMSD TYPE=MAP\nM DFHMDI SIZE=(24,80)\nF DFHMDF POS=1,LENGTH=99999,OCCURS=99999\n",
    "999999999 bytes",
  ],
};

test("under a heap of 1 GB, each offender is refused by its limit and the rest is collected", async () => {
  const offenders = Object.entries(OFFENDERS).map(([name, [text]]) => [`bad/${name}`, text]);
  const folder = writeFiles(join(scratchFolder(), "estate"), {
    ...exampleFiles(),
    ...LIBRARY,
    ...Object.fromEntries(offenders),
    "data/orders.dat": "00000001SMITH     0100\n".repeat(4000),
    "CALLER.cbl": cobol("PROCEDURE DIVISION. CALL 'EXPAND1'."),
  });
  for (const path of ["bad/size.cbl", "data/orders.dat"]) truncateSync(join(folder, path), 3e9);

  const settings = { DATABASE_URL: estate.url, NODE_OPTIONS: "--max-old-space-size=1024" };
  const run = await ironmap(settings, "collect", folder, "--json");
  expect(run.code, run.stderr).toBe(0);
  expect(run.json().skipped).toBe(1);

  const rows = await sql(
    estate.url,
    `SELECT path, string_agg(message, ' ') AS said FROM diagnostic JOIN member ON id = member_id
     WHERE severity = 'error' GROUP BY path`,
  );
  const errors = new Map(rows.map((it) => [it.path, it.said]));
  const unnamed = Object.entries(OFFENDERS)
    .map(([name, [, limit]]) => [name, limit, errors.get(`bad/${name}`) ?? ""])
    .filter(([, limit, said]) => !said.includes(limit) || said.includes("Ironmap could"));
  expect(unnamed).toEqual([]);
  expect([...errors.keys()].filter((it) => !/^(bad|lib)\//.test(it))).toEqual([]);

  expect(await estate.show("LINE.KEPT")).toMatchObject({ length: 3 });
  expect(await estate.show("program:EXPAND1")).toMatchObject({ missing: false });
  expect(await estate.downstream("column:SHOP.CUSTOMER.ZIP")).toContain("SHIPEXT.ZIP");
});
