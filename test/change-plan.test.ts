import { expect, test } from "vitest";
import { program, useEstate } from "./support/estate.ts";

const estate = useEstate();

async function plan(start, resize, text, more = {}) {
  await estate.of({ "P.cbl": program("P", text), ...more });
  const { changes } = (await estate.impact(start, "both", { resize })).plan;
  return (action) => changes.filter((it) => it.action === action).map((it) => it.detail);
}

test("a number grows by what its usage needs", async () => {
  const of = await plan(
    "P.A",
    "S9(11)",
    `
    01 A PIC 9(7). 01 R. 05 PACKED PIC S9(7) COMP-3. 05 BIN PIC S9(9) COMP. 05 BIG PIC S9(15) COMP-3. 05 SHOWN PIC Z,ZZZ,ZZ9-.
    PROCEDURE DIVISION. MOVE A TO PACKED BIN BIG SHOWN.`,
  );
  expect(
    of("widen")
      .map((it) => it.split(" ")[0])
      .sort(),
  ).toEqual(["A", "BIN", "PACKED", "SHOWN"]);
  expect(of("record-grows")).toEqual(["R grows from 26 to 36 bytes."]);
  expect(of("field-shifts").sort()).toEqual([
    "BIG starts 6 bytes later.",
    "BIN starts 2 bytes later.",
    "SHOWN starts 6 bytes later.",
  ]);
});

test("a table grows by each of its rows", async () => {
  const of = await plan(
    "P.A",
    "6",
    "01 A PIC X(4). 01 I PIC 9. 01 T. 05 E PIC X(4) OCCURS 10. 05 Z PIC X. PROCEDURE DIVISION. MOVE A TO E (I).",
  );
  expect([of("record-grows"), of("field-shifts")]).toEqual([
    ["T grows from 41 to 61 bytes."],
    ["Z starts 20 bytes later."],
  ]);
});

test("REDEFINES and fixed reference modifications that count on the old size are listed, and a prefix is left alone", async () => {
  const of = await plan(
    "P.A",
    "9",
    `
    01 A PIC X(5). 01 AREA3 PIC X(3). 01 OUT PIC X.
    01 R. 05 HEAD PIC XX. 05 ZIP PIC X(5). 05 PARTS REDEFINES ZIP. 10 P1 PIC XXX. 10 P2 PIC XX. 05 FLAG PIC X.
    PROCEDURE DIVISION. MOVE A TO ZIP. MOVE ZIP (1:3) TO AREA3. MOVE R (1:1) TO OUT. MOVE R (8:1) TO OUT.`,
  );
  expect(
    of("widen")
      .map((it) => it.split(" ")[0])
      .sort(),
  ).toEqual(["A", "ZIP"]);
  expect(of("redefines")).toEqual(["PARTS lies over ZIP, which grows from 5 to 9 bytes."]);
  expect(of("reference-modification")).toEqual(["R (8:1) counts on the old size of ZIP."]);
  expect(of("truncating-move")).toEqual(["MOVE of A to ZIP would keep only 5 of 9."]);
});

test("a host variable that is only compared with the column is widened too", async () => {
  const of = await plan(
    "T.C",
    "CHAR(9)",
    "01 K PIC X(5). PROCEDURE DIVISION. EXEC SQL DELETE FROM T WHERE C = :K END-EXEC.",
    { "T.sql": "CREATE TABLE T (C CHAR(5));" },
  );
  expect(of("widen")).toEqual([
    "K is PIC X(5), and holds 5 of the 9 needed.",
    expect.stringContaining("ALTER TABLE T ALTER COLUMN C SET DATA TYPE CHAR(9)"),
  ]);
});

test("a program that only includes a changed copybook is recompiled", async () => {
  const of = await plan("P.F", "9", "COPY REC.", {
    "REC.cpy": "01 R. 05 F PIC X(5).",
    "Q.cbl": program("Q", "COPY REC."),
  });
  expect(of("recompile")).toEqual(["It includes REC.", "It includes REC."]);
});

test("VSAM sizes and keys, and later DBD fields, move with the value", async () => {
  const code =
    "01 R. 05 F PIC X(5). 05 K PIC X(3). PROCEDURE DIVISION. EXEC CICS WRITE FILE('V') FROM(R) END-EXEC EXEC DLI ISRT SEGMENT(S) FROM(R) END-EXEC.";
  const of = await plan("P.F", "9", code, {
    CSD: "DEFINE FILE(V) GROUP(G) DSNAME(P.V)",
    "J.jcl":
      "//J JOB\n//S EXEC PGM=IDCAMS\n//SYSIN DD *\n DEFINE CLUSTER(NAME(P.V) KEYS(3 5) RECORDSIZE(8 8))",
    "D.dbd": " DBD NAME=D\n SEGM NAME=S,BYTES=8\n FIELD NAME=K,START=6,BYTES=3",
  });
  expect(of("record-length")).toEqual([
    "BYTES goes from 8 to 12.",
    "RECORDSIZE goes from 8 to 12.",
  ]);
  expect(of("position")).toEqual([
    "START goes from 6 to 10.",
    "DEFINE CLUSTER: the bytes at position 6, length 3 are then at position 10, length 3.",
  ]);
});

test("a RIDFLD is widened with its file's key, also in part and through a path", async () => {
  const of = await plan(
    "item:P.ACCOUNT",
    "6",
    `01 R. 05 BANK PIC XX. 05 ACCOUNT PIC X(4). 05 OWNER PIC X(4).
    01 K. 05 K-BANK PIC XX. 05 K-ACCOUNT PIC X(4). 01 WHOLE PIC X(6). 01 GENERIC PIC XX. 01 BY-OWNER PIC X(4). 01 BY-ACCOUNT PIC X(4).
    PROCEDURE DIVISION. EXEC CICS READ FILE('BASE') INTO(R) RIDFLD(K) END-EXEC.
    EXEC CICS STARTBR FILE('BASE') RIDFLD(WHOLE) END-EXEC. EXEC CICS STARTBR FILE('BASE') RIDFLD(GENERIC) GENERIC END-EXEC.
    EXEC CICS STARTBR FILE('OWNERS') RIDFLD(BY-OWNER) END-EXEC. EXEC CICS STARTBR FILE('ACCOUNTS') RIDFLD(BY-ACCOUNT) END-EXEC.`,
    {
      CSD: "DEFINE FILE(BASE) GROUP(G) DSNAME(V.BASE)\nDEFINE FILE(OWNERS) GROUP(G) DSNAME(V.P1)\nDEFINE FILE(ACCOUNTS) GROUP(G) DSNAME(V.P2)",
      "J.jcl": [
        "//J JOB\n//S EXEC PGM=IDCAMS\n//SYSIN DD *",
        "DEFINE CLUSTER(NAME(V.BASE) KEYS(6 0) RECORDSIZE(10 10))",
        "DEFINE AIX(NAME(V.X1) RELATE(V.BASE) KEYS(4 6) RECORDSIZE(90 90))",
        "DEFINE AIX(NAME(V.X2) RELATE(V.BASE) KEYS(4 2) RECORDSIZE(80 80))",
        "DEFINE PATH(NAME(V.P1) PATHENTRY(V.X1))",
        "DEFINE PATH(NAME(V.P2) PATHENTRY(V.X2))",
      ].join("\n "),
    },
  );
  expect(
    of("widen")
      .map((it) => it.split(" ")[0])
      .sort(),
  ).toEqual(["ACCOUNT", "BY-ACCOUNT", "K-ACCOUNT", "WHOLE"]);
  expect(of("widen")).toContain("WHOLE (6 bytes) gives a key that grows by 2.");
  expect(of("record-length")).toEqual([
    "RECORDSIZE goes from 10 to 12.",
    "RECORDSIZE goes from 80 to 82.",
  ]);
});

test("the value in an SSA is widened with the field that it is tested against", async () => {
  const of = await plan(
    "ims-field:K",
    "6",
    `01 S PIC X(80). 01 W PIC X(4). 01 GU PIC X(4) VALUE 'GU'.
    01 SSA. 05 FILLER PIC X(19) VALUE 'ROOT    (K       = '. 05 SSA-K PIC X(4). 05 FILLER PIC X VALUE ')'.
    LINKAGE SECTION. 01 PCB PIC X. PROCEDURE DIVISION USING PCB.
    CALL 'CBLTDLI' USING GU PCB S SSA. EXEC DLI GU SEGMENT(ROOT) INTO(S) WHERE(K = W) END-EXEC.`,
    { "D.dbd": " DBD NAME=D\n SEGM NAME=ROOT,BYTES=8\n FIELD NAME=K,START=1,BYTES=4" },
  );
  expect(of("widen").map((it) => it.split(" ")[0])).toEqual(["BYTES", "W", "SSA-K"]);
  expect((await estate.impact("ims-field:K")).uses.map((it) => it.other).sort()).toEqual([
    "item:P.SSA-K",
    "item:P.W",
  ]);
});

test("a field of another record type in the same file is left as it is", async () => {
  const of = await plan(
    "P.ACCOUNT-ID",
    "7",
    `01 ACCOUNT. 05 ACCOUNT-ID PIC X(6). 05 OWNER PIC X(3).
    01 PAYMENT REDEFINES ACCOUNT. 05 AMOUNT PIC 9(6)V99. 01 SHOWN PIC 9(6).
    PROCEDURE DIVISION. MOVE AMOUNT TO SHOWN.`,
  );
  expect(of("widen")).toEqual(["ACCOUNT-ID is PIC X(6), and holds 6 of the 7 needed."]);
});
