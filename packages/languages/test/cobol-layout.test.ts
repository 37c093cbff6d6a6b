import { expect, test } from "vitest";
import { analyse } from "./analyse.ts";
import { program } from "./sources.ts";

function layout(entries) {
  const result = analyse(program("P", entries));
  expect(result.errors).toEqual([]);
  return result.layout;
}

test.each([
  ["PIC S9(4) COMP", 2],
  ["PIC 9(5) BINARY", 4],
  ["PIC S9(7)V9(3) COMPUTATIONAL-5", 8],
  ["PIC S9(7)V99 COMP-3", 5],
  ["PIC 9(4) PACKED-DECIMAL", 3],
  ["COMP-1", 4],
  ["USAGE IS COMP-2", 8],
  ["POINTER", 4],
  ["PROCEDURE-POINTER", 8],
  ["INDEX", 4],
  ["PIC N(5)", 10],
  ["PIC 9(3) USAGE NATIONAL", 6],
  ["PIC G(4) DISPLAY-1", 8],
  ["PIC U(3)", 12],
  ["PIC SVPP99", 2],
  ["PIC 99PPP COMP-3", 2],
  ["PIC S9(3) SIGN IS LEADING SEPARATE CHARACTER", 4],
  ["PIC S9(3) SIGN TRAILING", 3],
  ["PIC $$,$$9.99CR", 11],
  ["PIC -ZZ9.9(2)", 7],
  ["PICTURE IS 99/99/9999", 10],
  ["PIC +9.99E+99", 9],
  ["PIC 999. ", 3],
  ["USAGE SQL TYPE IS CLOB(2K)", 2052],
  ["SQL TYPE IS ROWID", 42],
  ["SQL TYPE IS BLOB-LOCATOR", 4],
])("%s takes %i bytes", (clauses, length) => {
  expect(layout(`01 A ${clauses}.`).A).toBe(`0+${length}`);
});

test("a group's USAGE and SIGN hold for its fields", () => {
  expect(layout("01 G COMP-3. 05 A PIC S9(5). 05 B PIC 9(2).")).toEqual({
    G: "0+5",
    A: "0+3",
    B: "3+2",
  });
  expect(layout("01 G SIGN LEADING SEPARATE. 05 A PIC S9. 05 B PIC 9.")).toEqual({
    G: "0+3",
    A: "0+2",
    B: "2+1",
  });
});

test("SYNCHRONIZED puts slack before a field, before its group, and at the end of each row", () => {
  expect(layout("01 R. 05 A PIC X(5). 05 G. 10 B PIC XX. 10 C PIC S9(6) COMP SYNC.")).toMatchObject(
    { G: "5+7", C: "8+4" },
  );
  expect(layout("01 R. 05 A PIC X(7). 05 G. 10 C PIC S9(6) COMP SYNC.")).toMatchObject({
    G: "8+4",
  });
  const table =
    "01 R. 05 A PIC X. 05 T OCCURS 10. 10 B PIC X. 10 C PIC S9(6) COMP SYNC. 10 D PIC S9(3) COMP SYNC. 10 E PIC X(5).";
  expect(layout(table)).toMatchObject({ T: "1+16", C: "4+4", D: "8+2", R: "0+161" });
});

test("tables nest, and a field after OCCURS DEPENDING ON lies after the largest size", () => {
  const entries = `01 R. 05 N PIC 9. 05 T OCCURS 1 TO 3 DEPENDING ON N INDEXED BY I.
    10 U OCCURS 2 ASCENDING KEY IS V. 15 V PIC X(4). 05 Z PIC X.`;
  expect(layout(entries)).toEqual({ R: "0+26", N: "0+1", T: "1+8", U: "1+4", V: "1+4", Z: "25+1" });
});

test("a longer REDEFINES pushes the next field on", () => {
  expect(
    layout("01 R. 05 A PIC XX. 05 B REDEFINES A PIC X(5). 05 C REDEFINES A PIC X. 05 D PIC X."),
  ).toMatchObject({ B: "0+5", C: "0+1", D: "5+1" });
});

test("nameless entries, and levels 66, 77 and 88", () => {
  const entries =
    "01 R. 05 PIC XX. 05 A PIC X. 88 ON-A VALUE 'Y' 'A' THRU 'C'. 05 B PIC X(3). 66 AB RENAMES A THRU B. 77 S PIC 9.";
  expect(layout(entries)).toEqual({
    R: "0+6",
    A: "2+1",
    "ON-A": "2+1",
    B: "3+3",
    AB: "2+4",
    S: "0+1",
  });
});

test("groups come into a name only where it repeats", () => {
  expect(Object.keys(layout("01 A. 05 X PIC X. 05 Y PIC X. 01 B. 05 G. 10 X PIC X."))).toEqual([
    "A",
    "A.X",
    "Y",
    "B",
    "G",
    "B.G.X",
  ]);
});

test("a qualifier picks one of very many namesakes", () => {
  const groups = Array.from(
    { length: 60 },
    (_, at) => `01 G${at}. 05 H. 10 X PIC X(8) VALUE 'P${at}'.`,
  );
  const result = analyse(program("P", `${groups.join("\n")} PROCEDURE DIVISION. CALL X OF G41.`));
  expect([result.diagnostics, result.calls]).toEqual([[], ["P41"]]);
});

test("an item past the compiler's limit is an error that names the limit", () => {
  const result = analyse(
    program("P", "01 R. 05 T OCCURS 99999. 10 U OCCURS 99999 PIC X(99). 01 S PIC X."),
  );
  expect(result.errors[0]).toContain("past 999999999 bytes");
  expect(result.layout.S).toBe("0+1");
});
