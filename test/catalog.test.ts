import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { useEstate } from "./support/estate.ts";

const estate = useEstate();

const HEADER = ["TBCREATOR", "TBNAME", "NAME", "COLNO", "COLTYPE", "LENGTH", "SCALE", "NULLS"];
const ROWS = [
  ["PAY", "EMP", "NOTE", 2, "VARCHAR", 1200, 0, "Y"],
  ["PAY", "EMP", "WAGE", 1, "DECIMAL", 9, 2, "N"],
  ["PAY", "EMP", "SEEN_AT", 3, "TIMESTMP", 10, 6, "N"],
];
const table = (rows, separator) => rows.map((row) => row.join(separator)).join("\n");
const objects = ROWS.map((row) =>
  Object.fromEntries(HEADER.map((name, index) => [name.toLowerCase(), row[index]])),
);
const RULER = "---------+".repeat(12);
const aligned = (row) =>
  row
    .map((cell, index) => ([3, 5, 6].includes(index) ? String(cell).padStart(6) : cell.padEnd(10)))
    .join("  ");
const box = (from, to) => {
  const cells = (row) =>
    row
      .slice(from, to)
      .map((cell) => ` ${String(cell).padEnd(10)}`)
      .join("|");
  const border = `      +${"-".repeat(50)}+`;
  return [
    border,
    `      |${cells(HEADER)}|`,
    border,
    ...ROWS.map((row, index) => `    ${index + 1}_|${cells(row)}|`),
    border,
  ];
};

test.each(
  Object.entries({
    commas: table([HEADER, ...ROWS], ","),
    "semicolons, lower case and a title": `Columns of PAY;;\n\n${table([HEADER.map((it) => it.toLowerCase()), ...ROWS], ";")}\n;;;;;;;\n`,
    "tabs in another order": table(
      [HEADER, ...ROWS].map((row) => row.toReversed()),
      "\t",
    ),
    "padded, quoted values with a separator for thousands": table(
      [HEADER, ...ROWS].map((row) => row.map((it) => `"${it.toLocaleString("en").padEnd(12)}"`)),
      ",",
    ),
    "UTF-16 with CRLF": Buffer.from(
      `\ufeff${table([HEADER, ...ROWS], "\t").replaceAll("\n", "\r\n")}`,
      "utf16le",
    ),
    "Excel's hint at the separator, with decimal commas": `sep=;\n${table([HEADER, ...ROWS.map((row) => row.with(5, `${row[5]},00`))], ";")}`,
    "values padded with NUL": table(
      [HEADER, ...ROWS.map((row) => row.with(1, "EMP\0"))],
      ",",
    ).padEnd(200),
    "a JSON array": JSON.stringify(objects, null, 2),
    "JSON under a key": JSON.stringify({ rows: objects }),
    "JSON lines": objects.map((it) => JSON.stringify(it)).join("\n"),
    "a SPUFI listing": [
      RULER,
      "SELECT * FROM SYSIBM.SYSCOLUMNS;",
      RULER,
      aligned(HEADER),
      RULER,
      aligned(ROWS[0]),
      RULER,
      aligned(HEADER),
      RULER,
      ...ROWS.slice(1).map(aligned),
      "DSNE610I NUMBER OF ROWS DISPLAYED IS 3",
    ].join("\n"),
    "a DSNTEP2 listing over two pages": [
      "1PAGE    1",
      " ***INPUT STATEMENT:",
      " SELECT * FROM SYSIBM.SYSCOLUMNS;",
      ...box(0, 4),
      "1PAGE    1.1",
      ...box(4, 8),
      "0SUCCESSFUL RETRIEVAL OF 3 ROW(S)",
    ].join("\n"),
  }),
)("SYSCOLUMNS is read from %s", async (_, content) => {
  await estate.of({ "extract.txt": content });
  const { entities } = await estate.ask(
    "listRelated",
    "table:PAY.EMP",
    { relation: "contains", direction: "out", kind: "column" },
    { offset: 0, limit: 9 },
  );
  expect(entities.map((it) => [it.name, it.type, it.length, it.properties.nullable])).toEqual([
    ["WAGE", "DECIMAL(9,2)", 9, false],
    ["NOTE", "VARCHAR(1200)", 1200, true],
    ["SEEN_AT", "TIMESTAMP", 10, false],
  ]);
  expect(await estate.diagnostics()).toEqual([]);
});

test("a bad row is reported at its line, and the others count", async () => {
  await estate.of({
    "c.csv": table([HEADER, ROWS[0], [...ROWS[1], "EXTRA"], ROWS[2].with(5, "ten")], ","),
  });
  expect(await estate.diagnostics()).toEqual([
    "error c.csv:3 This row has 9 values, but the header has 8.",
    'error c.csv:4 LENGTH "ten" is not a whole number.',
  ]);
  expect(await estate.show("EMP.NOTE")).toMatchObject({ length: 1200 });
});

test("a lost quote costs only its row, and a lost column is named", async () => {
  await estate.of({
    "c.csv": table([HEADER, ROWS[1].with(2, '"WAGE'), ROWS[0].with(2, '"NOTE"')], ","),
    "SYSCOLUMNS.csv": table(
      [HEADER, ...ROWS].map((row) => row.toSpliced(1, 1)),
      ",",
    ),
  });
  expect((await estate.diagnostics()).sort()).toEqual([
    expect.stringMatching(/^error SYSCOLUMNS.csv:1 No header has the columns .*TBNAME/),
    "error c.csv:2 A quote in this row is not closed where its value ends.",
  ]);
  expect(await estate.show("EMP.NOTE")).toMatchObject({ length: 1200 });
});

/** Rows for the queries that we ship, in the order of their select lists. */
const CATALOG = {
  SYSTABLES: [
    "S,T,T,DB,TS,DBA,,,2020-02-03-04.05.06",
    "S,U,T,DB,TS,DBA,,,",
    "S,V,V,DB,TS,DBA,,,",
    "S,AL,A,,,DBA,S,T,",
  ],
  SYSCOLUMNS: ["S,T,ID,1,CHAR,4,0,0,N", "S,U,TID,1,CHAR,4,0,0,N", "S,V,VID,1,CHAR,4,0,0,N"],
  SYSDATABASE: ["DB,SG"],
  SYSTABLESPACE: ["DB,TS,DBA,0"],
  SYSINDEXES: ["S,IX,S,T,P"],
  SYSKEYS: ["S,IX,ID,1"],
  SYSRELS: ["S,U,FK,S,T,,"],
  SYSFOREIGNKEYS: ["S,U,FK,TID,1"],
  SYSVIEWS: ['S,V,"CREATE VIEW V (VID)\nAS SELECT ID FROM T"'],
  SYSTRIGGERS: ["S,TR,S,T,A,I,DBA,"],
  SYSVIEWDEP: ["S,T,T,S,V"],
  SYSROUTINES: ["S,SP,P,COBOL,SPPGM,DBA"],
  SYSPLAN: ["PL,DBA,S,C,S"],
  SYSPACKAGE: ["C,PGM,DBA,S,2021-01-02-03.04.05,D,S,N"],
  SYSPACKLIST: ["PL,1,C,*"],
  SYSPACKDEP: ["S,T,T,C,PGM"],
};

test("what the shipped queries return is recognised by its header alone, and ties together", async () => {
  const script = readFileSync(new URL("../docs/catalog-extracts.sql", import.meta.url), "utf8");
  const queries = [...script.matchAll(/^SELECT (.*)\n +FROM SYSIBM\.(\w+)/gm)];
  expect(queries.map(([, , name]) => name).sort()).toEqual(Object.keys(CATALOG).sort());
  await estate.of(
    Object.fromEntries(
      queries.map(([, columns, name], index) => [
        `q${index}.csv`,
        [columns, ...CATALOG[name]].join("\n"),
      ]),
    ),
  );

  expect(estate.summary).toMatchObject({ members: 16, membersWithErrors: 0 });
  expect(await estate.relations("uses", "runs", "contains")).toEqual(
    expect.arrayContaining([
      "db2-database:DB contains tablespace:DB.TS",
      "tablespace:DB.TS contains table:S.T",
      "table:S.T contains index:S.IX",
      "index:S.IX uses column:S.T.ID",
      "column:S.U.TID uses column:S.T.ID",
      "view:S.V uses table:S.T",
      "trigger:S.TR uses table:S.T",
      "stored-procedure:S.SP runs program:SPPGM",
      "plan:PL uses package:C.PGM",
      "package:C.PGM uses table:S.T",
      "package:C.PGM uses program:PGM",
    ]),
  );
  expect(await estate.show("table:T")).toMatchObject({ owner: "DBA", modified: "2020-02-03" });
  expect(await estate.show("package:PGM")).toMatchObject({ properties: { release: "DEALLOCATE" } });
  expect(await estate.downstream("T.ID")).toEqual(["S.AL.ID", "S.V.VID"]);
});
