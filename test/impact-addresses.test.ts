import { describe, expect, test } from "vitest";
import { program, useEstate } from "./support/estate.ts";
import { fields, programs } from "./support/programs.ts";

const estate = useEstate();
const record = (name) => `01 ${name}. 05 ${name}1 PIC X(4). 05 ${name}2 PIC X(4).`;
const cics = (command) => `EXEC CICS ${command} END-EXEC`;
const inQ = async (start) => (await estate.downstream(start)).filter((it) => it.startsWith("Q."));

describe("shared storage", () => {
  test("EXTERNAL", async () => {
    const area = (a, b) => `01 SHARED EXTERNAL. 05 ${a} PIC X(4). 05 ${b} PIC X(4).`;
    await estate.of(
      programs({
        P: `${area("P1", "P2")} ${fields("A")} PROCEDURE DIVISION. MOVE A TO P2.`,
        Q: `${area("Q1", "Q2")} ${fields("X", "Y")} PROCEDURE DIVISION. MOVE Q1 TO X MOVE Q2 TO Y.`,
      }),
    );
    expect(await estate.downstream("P.A")).toEqual(["P.P2", "Q.Q2", "Q.Y"]);
  });

  test("GLOBAL", async () => {
    const inner = program("INNER", `${fields("B")} PROCEDURE DIVISION. MOVE G TO B.`);
    await estate.of({
      "P.cbl": `${program("P", `01 G PIC X(4) GLOBAL. ${fields("A")} PROCEDURE DIVISION. MOVE A TO G CALL 'INNER'.`)}${inner}END PROGRAM INNER. END PROGRAM P.`,
    });
    expect(await estate.downstream("item:P.A")).toEqual(["P.G", "P.INNER.B", "P.INNER.G"]);
  });

  test("SET ADDRESS OF, with the pointer passed to another program", async () => {
    await estate.of(
      programs({
        P: `01 PTR POINTER. ${fields("A", "B")} 01 W. 05 W1 PIC X(4). 05 W2 PIC X(4). PROCEDURE DIVISION. SET PTR TO ADDRESS OF W MOVE A TO W1 CALL 'Q' USING PTR MOVE W2 TO B.`,
        Q: "LINKAGE SECTION. 01 LP POINTER. 01 L. 05 L1 PIC X(4). 05 L2 PIC X(4). PROCEDURE DIVISION USING LP. SET ADDRESS OF L TO LP MOVE L1 TO L2.",
      }),
    );
    expect(await estate.downstream("P.A")).toEqual(["P.B", "P.W1", "P.W2", "Q.L1", "Q.L2"]);
  });
});

describe("storage that the system hands out", () => {
  const DATA = `${fields("A", "B", "C")} 01 PTR POINTER. LINKAGE SECTION. ${record("W")} ${record("X")}`;
  const READS = "MOVE X1 TO C MOVE X2 TO B";

  test.each([
    ["ADDRESS CWA(ADDRESS OF W)", cics("ADDRESS CWA(ADDRESS OF X)"), true],
    ["ADDRESS TWA(ADDRESS OF W)", `${cics("ADDRESS TWA(PTR)")} SET ADDRESS OF X TO PTR`, true],
    ["ADDRESS TCTUA(ADDRESS OF W)", cics("ADDRESS TWA(ADDRESS OF X)"), false],
  ])("after %s and %s, sharing is %s", async (asking, taking, isShared) => {
    await estate.of(
      programs({
        P: `${DATA} PROCEDURE DIVISION. ${cics(asking)} MOVE A TO W2.`,
        Q: `${DATA} PROCEDURE DIVISION. ${taking} ${READS}.`,
      }),
    );
    expect(await inQ("P.A")).toEqual(isShared ? ["Q.B", "Q.X2"] : []);
    expect((await estate.upstream("Q.B")).includes("P.A")).toBe(isShared);
  });

  test("the TWA is the same in PL/I", async () => {
    await estate.of({
      ...programs({
        P: `${DATA} PROCEDURE DIVISION. ${cics("ADDRESS TWA(ADDRESS OF W)")} MOVE A TO W2.`,
      }),
      "Q.pli":
        " Q: PROC OPTIONS(MAIN);\n DCL PTR POINTER, B CHAR(4);\n DCL 1 X BASED(PTR), 2 X1 CHAR(4), 2 X2 CHAR(4);\n EXEC CICS ADDRESS TWA(PTR);\n B = X2;\n END Q;",
    });
    expect(await inQ("P.A")).toEqual(["Q.B", "Q.X2"]);
  });

  test.each([
    cics("GETMAIN SET(PTR) FLENGTH(8)"),
    "CALL 'CEEGTST' USING C C PTR C",
    "ALLOCATE 8 CHARACTERS RETURNING PTR",
  ])(
    "items that are laid over one %s are the same bytes, and over two are not",
    async (getting) => {
      const after = async (again) => {
        const code = `${getting} SET ADDRESS OF W TO PTR ${again} SET ADDRESS OF X TO PTR MOVE A TO W2 ${READS}`;
        await estate.of(programs({ P: `${DATA} PROCEDURE DIVISION. ${code}.` }));
        return estate.downstream("P.A");
      };
      expect(await after("")).toEqual(["P.B", "P.W2", "P.X2"]);
      expect(await after(getting)).toEqual(["P.W2"]);
    },
  );

  test.each([
    ["WRITEQ TS QUEUE('K') FROM(PTR)", "READQ TS QUEUE('K') INTO(PTR)"],
    ["PUT CONTAINER('K') FROM(PTR)", "GET CONTAINER('K') INTO(PTR)"],
  ])("a pointer is followed through %s", async (putting, getting) => {
    await estate.of(
      programs({
        P: `${DATA} PROCEDURE DIVISION. ALLOCATE W RETURNING PTR MOVE A TO W2 ${cics(putting)}.`,
        Q: `${DATA} PROCEDURE DIVISION. ${cics(getting)} SET ADDRESS OF X TO PTR ${READS}.`,
      }),
    );
    expect(await inQ("P.A")).toEqual(["Q.B", "Q.X2"]);
  });

  test.each([
    ["", cics("ADDRESS COMMAREA(ADDRESS OF X)")],
    ["01 DFHCOMMAREA PIC X.", `${cics("ADDRESS COMMAREA(PTR)")} SET ADDRESS OF X TO PTR`],
    ["01 DFHCOMMAREA PIC X.", "SET ADDRESS OF X TO ADDRESS OF DFHCOMMAREA"],
  ])("a COMMAREA is reached both ways by its address: %s %s", async (declared, addressing) => {
    await estate.of(
      programs({
        P: `${fields("A", "BACK")} ${record("R")} PROCEDURE DIVISION. MOVE A TO R2 ${cics("LINK PROGRAM('Q') COMMAREA(R)")} MOVE R1 TO BACK.`,
        Q: `${DATA} ${declared} PROCEDURE DIVISION. ${addressing} MOVE X2 TO B MOVE A TO X1.`,
      }),
    );
    expect((await inQ("P.A")).filter((it) => it !== "Q.DFHCOMMAREA")).toEqual(["Q.B", "Q.X2"]);
    expect(await estate.downstream("Q.A")).toContain("P.BACK");
  });
});

describe("an argument is an address", () => {
  test("so two parameters may lie over the same bytes", async () => {
    await estate.of(
      programs({
        P: `${fields("A", "B", "C")} ${record("R")} PROCEDURE DIVISION. CALL 'Q' USING A R R2 B. CALL 'Q' USING A R R1 C.`,
        Q: `LINKAGE SECTION. ${fields("IN1", "PART", "OUT1")} ${record("L")} PROCEDURE DIVISION USING IN1 L PART OUT1. MOVE IN1 TO L2 MOVE PART TO OUT1.`,
      }),
    );
    expect((await estate.downstream("P.A")).filter((it) => it.startsWith("P."))).toEqual([
      "P.B",
      "P.R2",
    ]);
    expect(await estate.upstream("P.B")).toContain("P.A");
    expect(await estate.upstream("P.C")).not.toContain("P.A");
  });

  test.each([
    ["R1", record("L"), ["Q.L2"]],
    ["BY CONTENT R1", record("L"), []],
    ["R1", "01 L PIC X(100).", []],
    ["R1", "01 L. 05 L1 PIC X. 05 L2 PIC X OCCURS 99.", []],
  ])("so the field after %s is seen through %s as %j", async (argument, parameter, seen) => {
    await estate.of(
      programs({
        P: `${fields("A")} ${record("R")} PROCEDURE DIVISION. MOVE A TO R2 CALL 'Q' USING ${argument} CALL 'GONE' USING R1.`,
        Q: `LINKAGE SECTION. ${parameter} PROCEDURE DIVISION USING L.`,
      }),
    );
    expect(await estate.downstream("P.A")).toEqual(["P.R2", ...seen]);
    expect((await estate.impact("P.A")).gaps).toEqual([]);
  });

  test.each([
    ["LENGTH(8)", ["Q.L2"]],
    ["LENGTH(LENGTH OF R)", ["Q.L2"]],
    ["LENGTH(SIZE1)", ["Q.L2"]],
    ["LENGTH(4)", []],
  ])("so a CICS command with %s takes the next field to %j", async (length, seen) => {
    await estate.of(
      programs({
        P: `${fields("A")} ${record("R")} 01 SIZE1 PIC S9(4) COMP VALUE +8. PROCEDURE DIVISION. MOVE A TO R2 ${cics(`WRITEQ TS QUEUE('K') FROM(R1) ${length}`)}.`,
        Q: `${record("L")} PROCEDURE DIVISION. ${cics("READQ TS QUEUE('K') INTO(L)")}.`,
      }),
    );
    expect((await estate.downstream("P.A")).filter((it) => it !== "K")).toEqual(["P.R2", ...seen]);
  });
});
