import { describe, expect, test } from "vitest";
import { program, useEstate, withFiles } from "./support/estate.ts";

const estate = useEstate();
const FIELDS = ["A", "B", "C", "D", "TMP"].map((name) => `01 ${name} PIC X(4).`).join(" ");

/** The items of one program that a value reaches. */
async function reached(start, data, code, direction = "downstream") {
  await estate.of({ "P.cbl": program("P", `${data}\nPROCEDURE DIVISION.\n${code}`) });
  expect(await estate.diagnostics()).toEqual([]);
  return (await estate.holders(`item:P.${start}`, direction)).map((it) => it.replace("P.", ""));
}

describe("bytes", () => {
  const SRC = "01 SRC. 05 NUM PIC X(4). 05 ZIP PIC X(5). 05 REST PIC X(2).";
  const DST = "01 DST. 05 NO1 PIC X(4). 05 POST PIC X(5). 05 TAIL PIC X(2).";

  test.each([
    ["a group move keeps each field's position", DST, "MOVE SRC TO DST.", ["POST"]],
    [
      "also through a buffer",
      `${DST} 01 BUF PIC X(200).`,
      "MOVE SRC TO BUF. MOVE BUF TO DST.",
      ["BUF", "POST"],
    ],
    [
      "a value that straddles two fields reaches both, by way of their group",
      "01 DST. 05 X PIC X(6). 05 Y PIC X(3). 05 Z PIC XX.",
      "MOVE SRC TO DST.",
      ["DST", "X", "Y"],
    ],
    ["what a shorter target cuts off goes nowhere", "01 SHORT PIC X(4).", "MOVE SRC TO SHORT.", []],
    [
      "reference modification shifts it",
      DST,
      "MOVE SRC (5:4) TO DST (1:4). MOVE SRC (1:LENGTH OF NUM) TO TAIL.",
      ["NO1"],
    ],
    ["an unknown position may be any", `${DST} 01 I PIC 9.`, "MOVE SRC (I:2) TO TAIL.", ["TAIL"]],
    [
      "CORRESPONDING goes by name",
      "01 DST. 05 REST PIC XX. 05 G. 10 ZIP PIC X(5). 05 ZIP2 PIC X.",
      "MOVE CORR SRC TO DST.",
      [],
    ],
    [
      "STRING keeps positions while sizes are known",
      DST,
      "STRING 'ABCD' ZIP OF SRC DELIMITED SIZE NUM DELIMITED SIZE INTO DST.",
      ["POST"],
    ],
    [
      "and after that may be anywhere further on",
      DST,
      "STRING 'ABCD' DELIMITED SIZE NUM DELIMITED ' ' ZIP DELIMITED SIZE INTO DST.",
      ["DST", "POST", "TAIL"],
    ],
    [
      "UNSTRING with no delimiter deals bytes out in turn",
      DST,
      "UNSTRING SRC INTO NO1 POST TAIL.",
      ["POST"],
    ],
    [
      "UNSTRING's delimiter is a part of the source, and its count is not",
      "01 HEAD PIC X. 01 MARK PIC X. 01 N PIC 9.",
      "UNSTRING SRC DELIMITED ',' OR ';' INTO HEAD DELIMITER IN MARK COUNT IN N.",
      ["HEAD", "MARK"],
    ],
    [
      "JUSTIFIED keeps the end of a group",
      "01 ENDING PIC X(4) JUSTIFIED.",
      "MOVE SRC TO ENDING.",
      ["ENDING"],
    ],
    [
      "REDEFINES and RENAMES are more names",
      `${DST} 66 ALIAS RENAMES POST. 01 R REDEFINES DST. 05 FILLER PIC X(4). 05 AREA3 PIC XXX. 01 OUT PIC XXX.`,
      "MOVE SRC TO DST. MOVE AREA3 TO OUT.",
      ["ALIAS", "AREA3", "OUT", "POST"],
    ],
  ])("%s", async (_, data, code, expected) => {
    expect(await reached("SRC.ZIP", `${SRC} ${data}`, code)).toEqual(expected);
  });

  test("CORRESPONDING moves fields of the same name", async () => {
    expect(
      await reached(
        "SRC.ZIP",
        `${SRC} 01 DST. 05 ZIP PIC X(5). 05 NUM PIC X(4).`,
        "MOVE CORR SRC TO DST.",
      ),
    ).toEqual(["DST.ZIP"]);
  });

  test("a field of a table does not mix with the others in its row, or with another row that is named", async () => {
    const table = `${FIELDS} 01 I PIC 9. 01 T. 05 ROW1 OCCURS 9. 10 X PIC X(4). 10 Y PIC X(4).`;
    expect(await reached("A", table, "MOVE A TO X (I). MOVE Y (I) TO B. MOVE X (3) TO C.")).toEqual(
      ["C", "X"],
    );
    expect(
      await reached("A", table, "MOVE A TO X (2). MOVE X (3) TO B. MOVE ROW1 (I) TO C."),
    ).toEqual(["C", "X"]);
  });

  test("another record type that only lies over the value is not reported", async () => {
    const types =
      "01 DST. 05 ONE. 10 FILLER PIC X(4). 10 POST PIC X(5). 05 TWO REDEFINES ONE. 10 P PIC X(6). 10 Q PIC X(3).";
    expect(await reached("ZIP", `${SRC} ${types}`, "MOVE ZIP TO POST.")).toEqual(["POST"]);
  });
});

describe("order", () => {
  test.each([
    [
      "a work field carries only what was last put in it",
      "MOVE A TO TMP MOVE TMP TO B MOVE C TO TMP MOVE TMP TO D.",
      ["B", "TMP"],
    ],
    [
      "a branch that may not run overwrites nothing",
      "MOVE A TO TMP IF C = 'X' MOVE C TO TMP END-IF MOVE TMP TO D.",
      ["D", "TMP"],
    ],
    [
      "both arms together do",
      "MOVE A TO TMP IF C = 'X' MOVE C TO TMP ELSE INITIALIZE TMP END-IF MOVE TMP TO D.",
      ["TMP"],
    ],
    [
      "a loop brings it round",
      "PERFORM UNTIL C = 'X' MOVE TMP TO D MOVE A TO TMP END-PERFORM.",
      ["D", "TMP"],
    ],
    ["so does GO TO", "TOP1. MOVE TMP TO D MOVE A TO TMP IF C = 'X' GO TO TOP1.", ["D", "TMP"]],
    ["a later statement does not feed an earlier one", "MOVE TMP TO D MOVE A TO TMP.", ["TMP"]],
    [
      "a paragraph returns to the PERFORM that ran it",
      "MOVE A TO TMP PERFORM X MOVE C TO B MOVE 'Z' TO TMP PERFORM X MOVE C TO D GOBACK.\nX. MOVE TMP TO C.",
      ["B", "C", "TMP"],
    ],
    [
      "a performed paragraph overwrites too",
      "MOVE A TO TMP PERFORM X THRU Y MOVE TMP TO D GOBACK.\nX. CONTINUE.\nY. MOVE C TO TMP.",
      ["TMP"],
    ],
    [
      "a GO TO out of a range returns from the one around it",
      "PERFORM X THRU X-END MOVE TMP TO D GOBACK.\nX. PERFORM Y MOVE C TO TMP.\nX-END. EXIT.\nZ. GOBACK.\nY. MOVE A TO TMP GO TO X-END.",
      ["D", "TMP"],
    ],
    ["dead code still names the value", "GOBACK.\nDEAD. MOVE A TO B MOVE B TO C.", ["B", "C"]],
  ])("%s", async (_, code, expected) => {
    expect(await reached("A", FIELDS, code)).toEqual(expected);
  });

  test("however long the way, a value gets to its end and no further", async () => {
    const filler = "IF N = 1 CONTINUE END-IF\n".repeat(9000);
    const code = `MOVE A TO TMP\n${filler}MOVE TMP TO B MOVE C TO TMP MOVE TMP TO D.`;
    expect(await reached("A", `${FIELDS} 01 N PIC 9.`, code)).toEqual(["B", "TMP"]);
    expect(await estate.upstream("P.B")).toEqual(["P.A", "P.TMP"]);
  });

  test("a field that a wider piece has not yet taken somewhere still gets there", async () => {
    const data = `${FIELDS} 01 R. 05 R1 PIC XX. 05 R2 PIC XX. 01 S. 05 S1 PIC XX. 05 S2 PIC XX.`;
    const code =
      "MOVE A TO R B MOVE SPACES TO R2 IF C = 'X' MOVE B TO R2 END-IF MOVE R TO S MOVE S2 TO D.";
    expect(await reached("A", data, code)).toContain("D");
    expect(await estate.downstream("P.A", { exclude: ["B"] })).not.toContain("P.D");
  });

  test("upstream too", async () => {
    expect(
      await reached(
        "D",
        FIELDS,
        "MOVE A TO TMP MOVE TMP TO B MOVE C TO TMP MOVE TMP TO D.",
        "upstream",
      ),
    ).toEqual(["C", "TMP"]);
  });
});

test.each([
  ["COMPUTE M = N", "holds"],
  ["COMPUTE M = N * 2", "derived"],
  ["ADD N TO M", "derived"],
  ["MOVE FUNCTION ABS (N) TO M", "derived"],
  ["INSPECT N TALLYING M FOR ALL '1'", "derived"],
  ["UNSTRING N DELIMITED ',' INTO M", "derived"],
  ["MOVE FUNCTION LENGTH (N) TO M", undefined],
])("after %s, M's role is %s", async (code, role) => {
  await reached("N", "01 N PIC 9(4). 01 M PIC S9(9) COMP.", `${code}.`);
  expect((await estate.impact("P.N")).nodes.find((it) => it.name === "M")?.role).toBe(role);
});

test.each([
  ["TRAN-ID", "derived", "a field of another record type that cuts through this one's"],
  ["TOTAL", "derived", "a number of which the value is some digits"],
  ["BODY", "holds", "a buffer that ends between this layout's fields"],
  ["BRANCH", "holds", "a part of the value"],
])("what is moved from %s is %s: %s", async (field, role) => {
  await reached(
    "A",
    `01 A PIC X(6). 01 OUT PIC S9(9) COMP-3. 01 TEXT1 PIC X(20).
    01 ACCOUNT. 05 ACCOUNT-ID PIC X(6). 05 OWNER PIC X(3). 05 FILLER PIC X(7).
    01 TRAN REDEFINES ACCOUNT. 05 TRAN-ID PIC X(8).
    01 TRAILER REDEFINES ACCOUNT. 05 TOTAL PIC 9(9).
    01 ANY1 REDEFINES ACCOUNT. 05 BODY PIC X(12).
    01 PARTS REDEFINES ACCOUNT. 05 BRANCH PIC XX.`,
    `MOVE A TO ACCOUNT-ID. MOVE ${field} TO ${field === "TOTAL" ? "OUT" : "TEXT1"}.`,
  );
  const { nodes } = await estate.impact("P.A", "downstream");
  expect(nodes.filter((it) => /^(OUT|TEXT1)$/.test(it.name)).map((it) => it.role)).toEqual([role]);
});

test("SORT carries records from RELEASE to RETURN, and its keys are uses", async () => {
  const data = `${withFiles({}).replace("FILE SECTION.", "FILE SECTION. SD S. 01 SREC. 05 K PIC X(4). 05 V PIC X(4).")} ${FIELDS} 01 OUT. 05 OK PIC X(4). 05 OV PIC X(4).`;
  const code =
    "SORT S ON ASCENDING KEY K INPUT PROCEDURE X OUTPUT PROCEDURE Y. GOBACK.\nX. MOVE A TO K RELEASE SREC MOVE SPACES TO SREC.\nY. RETURN S INTO OUT AT END CONTINUE.";
  expect(await reached("A", data, code)).toEqual(["K", "OK", "S"]);
  expect((await estate.impact("P.A")).uses).toMatchObject([{ kind: "sort-key", detail: "K" }]);
});

test("comparisons and level-88 values are listed apart", async () => {
  expect(
    await reached(
      "A",
      "01 A PIC X. 01 B PIC X. 88 IS-YES VALUE 'Y'. 01 C PIC X.",
      "MOVE A TO B.\nIF B = C GOBACK.",
    ),
  ).toEqual(["B"]);
  const { uses } = await estate.impact("P.A");
  expect(uses.map((it) => [it.kind, it.ref, it.detail, it.line])).toEqual([
    ["comparison", "item:P.B", "C", 5],
    ["condition-value", "item:P.B", "IS-YES: Y", 2],
  ]);
});

describe("an answer", () => {
  const CHAIN = "MOVE A TO B.\nMOVE B TO C.\nMOVE C TO D.\nMOVE B TO D.";

  test("gives a shortest path with the statement, file and line of each step", async () => {
    await reached("A", FIELDS, CHAIN);
    const { nodes, edges } = await estate.impact("P.A", "downstream");
    const path = nodes.find((it) => it.name === "D").path.map((index) => edges[index]);
    expect(path).toMatchObject([
      {
        from: "item:P.A",
        to: "item:P.B",
        how: "MOVE",
        carries: "copy",
        file: "P.cbl",
        line: 4,
        statement: "MOVE A TO B.",
      },
      { from: "item:P.B", to: "item:P.D", line: 7 },
    ]);
  });

  test("says when a limit has cut it", async () => {
    await reached("A", FIELDS, CHAIN);
    expect(await estate.impact("P.A", "downstream", { depth: 1 })).toMatchObject({
      truncated: true,
      limit: "the depth of 1",
    });
    expect(await estate.impact("P.A", "downstream", { depth: 2 })).toMatchObject({
      truncated: false,
    });
    expect(await estate.impact("P.A", "downstream", { maxNodes: 2 })).toMatchObject({
      truncated: true,
      limit: "the limit of 2 nodes",
    });
  });

  test("does not enter what is excluded", async () => {
    await reached("A", FIELDS, "MOVE A TO TMP B MOVE TMP TO C.");
    expect(await estate.downstream("P.A", { exclude: ["t*"] })).toEqual(["P.B"]);
  });

  test("can start from everything that matches a name and size", async () => {
    await reached(
      "A",
      `${FIELDS} 01 ZIP-1 PIC X(5). 01 ZIP-2 PIC X(5). 01 ZIP-9 PIC X(9).`,
      "MOVE ZIP-1 TO A MOVE ZIP-2 TO B MOVE ZIP-9 TO C.",
    );
    expect(await estate.downstream([], { matching: { pattern: "zip", length: "5" } })).toEqual([
      "P.A",
      "P.B",
    ]);
  });
});
