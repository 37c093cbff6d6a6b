import { describe, expect, test } from "vitest";
import { analyse } from "./analyse.ts";
import { program, withFiles } from "./sources.ts";

const DATA = `${withFiles({ F: "01 REC PIC X(9)." })}
01 A PIC X(9). 88 IS-SET VALUE 'Y'. 01 B PIC X(9). 01 N PIC 9(4). 01 M PIC 9(4). 01 PTR POINTER.
01 G. 05 T PIC X OCCURS 5 INDEXED BY I. LINKAGE SECTION. 01 L PIC X.`;

const procedure = (text, data = DATA) =>
  analyse(program("P", `${data}\nPROCEDURE DIVISION.\n${text}`));

test.each([
  "ACCEPT A FROM DATE YYYYMMDD",
  "ADD 1 N TO M ROUNDED ON SIZE ERROR CONTINUE NOT ON SIZE ERROR CONTINUE END-ADD",
  "ALLOCATE 100 CHARACTERS INITIALIZED RETURNING PTR FREE PTR",
  "CALL 'X' USING BY CONTENT A LENGTH OF B BY VALUE 1 BY REFERENCE OMITTED ADDRESS OF L RETURNING N ON EXCEPTION CONTINUE END-CALL",
  "CANCEL 'X' A",
  "COMPUTE N M ROUNDED = -(N + .5) ** 2 / FUNCTION MAX(N, M 3)",
  "DISPLAY 'A' A (N + 1:) T (I +1) UPON CONSOLE WITH NO ADVANCING",
  "DIVIDE N INTO M GIVING N REMAINDER M",
  "EVALUATE N ALSO TRUE WHEN 1 THRU 3 ALSO IS-SET WHEN ANY ALSO A > B CONTINUE WHEN OTHER CONTINUE END-EVALUATE",
  "IF A IS NOT NUMERIC AND (N GREATER THAN OR EQUAL TO 1 OR < M) OR NOT IS-SET THEN NEXT SENTENCE ELSE CONTINUE",
  "IF A = 'X' OR 'Y' OR SPACES OR N IS ZERO CONTINUE END-IF",
  "INITIALIZE G WITH FILLER REPLACING ALPHANUMERIC DATA BY 'X'",
  "INSPECT A TALLYING N FOR ALL 'A' BEFORE INITIAL B REPLACING FIRST 'A' BY 'B'",
  "INSPECT A CONVERTING 'ab' TO 'AB'",
  "JSON GENERATE A FROM G COUNT IN N NAME OF T IS 'x' ON EXCEPTION CONTINUE END-JSON",
  "MULTIPLY 2 BY N",
  "OPEN I-O F-FILE READ F-FILE NEXT RECORD INTO A AT END CONTINUE NOT AT END REWRITE REC FROM B END-READ CLOSE F-FILE WITH LOCK",
  "PERFORM WITH TEST AFTER VARYING N FROM 1 BY 1 UNTIL N > 3 AFTER M FROM 1 BY 1 UNTIL M > 2 EXIT PERFORM CYCLE END-PERFORM",
  "PERFORM N TIMES CONTINUE END-PERFORM",
  "SEARCH ALL T AT END CONTINUE WHEN T (I) = 'X' SET N TO I END-SEARCH",
  "SET I UP BY 1 SET IS-SET TO TRUE SET ADDRESS OF L TO PTR",
  "START F-FILE KEY IS NOT LESS THAN REC INVALID KEY DELETE F-FILE RECORD END-START",
  "STRING A DELIMITED BY SPACE 'X' DELIMITED SIZE INTO B WITH POINTER N ON OVERFLOW CONTINUE END-STRING",
  "SUBTRACT 1 FROM 5 GIVING N",
  "UNSTRING A DELIMITED BY ALL ' ' OR ',' INTO B COUNT IN N REC TALLYING IN M",
  "WRITE REC AFTER ADVANCING 2 LINES AT END-OF-PAGE STOP RUN",
  "XML PARSE A PROCESSING PROCEDURE IS LAST-ONE ON EXCEPTION CONTINUE END-XML",
  "GO TO LAST-ONE LAST-ONE DEPENDING ON N",
  "EXEC CICS ASKTIME END-EXEC EXEC CICS SYNCPOINT END-EXEC",
])("reads %s", (statement) => {
  const result = procedure(`${statement}.\nLAST-ONE. CALL 'REACHED'.`);
  expect(result.errors).toEqual([]);
  expect(result.calls).toContain("REACHED");
});

test("after a broken statement, the IF around it and the statements after it are kept", () => {
  const result = procedure("IF N = 1\nMOVE TO B\nCALL 'INSIDE'\nEND-IF\nCALL 'AFTER'.");
  expect(result.errors).toEqual(['7: Expected a data name, but found "TO".']);
  expect(result.calls).toEqual(["INSIDE", "AFTER"]);
});

test("nesting past the limit is an error, not a crash", () => {
  expect(procedure(`COMPUTE N = ${"(".repeat(5000)}1${")".repeat(5000)}.`).errors[0]).toContain(
    "deeper than 400",
  );
});

test("a sum of any length is no nesting", () => {
  const result = procedure(`COMPUTE N = ${"M +\n".repeat(20_000)} 1. CALL 'AFTER'.`);
  expect([result.errors, result.calls]).toEqual([[], ["AFTER"]]);
});

test("an old program may have a paragraph named NULL", () => {
  const result = procedure("PERFORM NULL VARYING N FROM 1 BY 1 UNTIL N = 3.\nNULL. EXIT.");
  expect(result.errors).toEqual([]);
  expect(result.units[0].nodes.filter((it) => it.performs)).toHaveLength(1);
});

test("a CICS keyword with no argument names no resource", () => {
  const result = procedure("EXEC CICS STARTBROWSE CONTAINER BROWSETOKEN(N) END-EXEC.");
  expect(result.diagnostics).toEqual([]);
});

test("a paragraph name that two sections have means the one in its own", () => {
  const [unit] = procedure(
    "ONE SECTION. PERFORM X. X. EXIT.\nTWO SECTION. PERFORM X. PERFORM X IN ONE. X. EXIT.",
  ).units;
  const performed = unit.nodes
    .filter((it) => it.performs)
    .map((it) => unit.paragraphs.find((p) => p.start === it.performs[0]).path);
  expect(performed).toEqual(["ONE.X", "TWO.X", "ONE.X"]);
});

test("a member's later programs and entries have names of their own", () => {
  const result = analyse(
    `${program("OUTER", "PROCEDURE DIVISION. ENTRY 'SIDE-DOOR'. GOBACK.")}${program("INNER", "PROCEDURE DIVISION. GOBACK.")}END PROGRAM INNER. END PROGRAM OUTER.\n${program("SECOND", "01 A PIC X.")}`,
  );
  expect(
    result
      .of("program")
      .map(({ program: name, programId, entryNames, nested }) => [
        name,
        programId,
        entryNames,
        nested,
      ]),
  ).toEqual([
    ["MAIN", "OUTER", ["SIDE-DOOR"], false],
    ["MAIN.INNER", "INNER", [], true],
    ["MAIN.SECOND", "SECOND", [], false],
  ]);
});

describe("the target of a call by variable", () => {
  const NAMES = "01 PGM PIC X(8) VALUE 'FIRST'. 01 TMP PIC X(8). 01 N PIC 9.";
  const targets = (text, data = NAMES) =>
    procedure(text, data)
      .of("call")
      .map((it) => it.targets.join());

  test("is the VALUE, or what a chain of moves brings", () => {
    expect(targets("CALL PGM. MOVE 'NEXT' TO TMP. MOVE TMP TO PGM. CALL PGM. STOP RUN.")).toEqual([
      "FIRST",
      "NEXT",
    ]);
  });

  test("follows branches and PERFORMs, but not moves that are overwritten", () => {
    const text =
      "MOVE 'GONE' TO PGM. PERFORM CHOOSE. CALL PGM. STOP RUN.\nCHOOSE. IF N = 1 MOVE 'A' TO PGM ELSE MOVE 'B' TO PGM.";
    expect(targets(text)).toEqual(["A,B"]);
  });

  test("comes from a table of FILLER values under a REDEFINES", () => {
    const table = `01 V. 05 FILLER PIC X(10) VALUE '01ALPHA'. 05 FILLER PIC XX VALUE '02'. 05 FILLER PIC X(8) VALUE 'BETA'.
      01 T REDEFINES V. 05 E OCCURS 2. 10 K PIC XX. 10 P PIC X(8). 01 N PIC 9.`;
    expect(targets("EXEC CICS XCTL PROGRAM(P (N)) END-EXEC. CALL P (2).", table)).toEqual([
      "ALPHA,BETA",
      "BETA",
    ]);
  });

  test("is put together from a prefix and a number, or set by a condition name", () => {
    const data =
      "01 PGM. 05 FILLER PIC XXX VALUE 'PAY'. 05 NUM PIC 999. 01 C PIC X(8). 88 TO-TAX VALUE 'TAX'.";
    expect(
      targets("MOVE 10 TO NUM. CALL PGM. SET TO-TAX TO TRUE. CALL C. STOP RUN.", data),
    ).toEqual(["PAY010", "TAX"]);
  });

  test("is not spelled out to the length of a giant item", () => {
    const data = "01 BIG PIC X(999999999) VALUE SPACES.";
    expect(targets("MOVE 'SUB' TO BIG. CALL BIG.", data)).toEqual(["SUB"]);
  });

  test("is reported where it comes from outside", () => {
    const result = procedure("ACCEPT TMP. CALL TMP.", NAMES);
    expect(result.warnings).toEqual(["4: The value of TMP, the target of CALL, is not known."]);
    expect(result.of("call")[0]).toMatchObject({ targets: [], dynamic: true, complete: false });
  });
});

test("a called name is found in a giant item's VALUE", () => {
  const data = "01 BIG PIC X(900000000) VALUE 'PAY010'. 01 NAME PIC X(8) JUSTIFIED.";
  expect(procedure("CALL BIG.", data)).toMatchObject({ errors: [], calls: ["PAY010"] });
  expect(procedure("MOVE BIG TO NAME. CALL NAME.", data)).toMatchObject({ errors: [], calls: [] });
});
