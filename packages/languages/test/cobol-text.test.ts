import { describe, expect, test } from "vitest";
import { analyse } from "./analyse.ts";
import { lines, program } from "./sources.ts";

/** Cards with sequence numbers and change tags. The first character of each line is column 7. */
const cards = (...code) =>
  code
    .map((line, index) => `${String(index + 1).padStart(6, "0")}${line.padEnd(66)}CHG00042`)
    .join("\n");
const HEADER = [" IDENTIFICATION DIVISION.", " PROGRAM-ID. MAIN."];
const STORAGE = [...HEADER, " DATA DIVISION.", " WORKING-STORAGE SECTION."];

describe("reference format", () => {
  test("margins and comments are left out, whatever they hold", () => {
    const result = analyse(
      cards(...STORAGE, "* DON'T COPY THIS.", "/ NEW PAGE", " 01 a pic x(3). *> it's COPY X."),
    );
    expect([result.errors, result.layout, result.relations]).toEqual([[], { A: "0+3" }, []]);
  });

  test("a continued literal runs to column 72, and a continued word joins up", () => {
    const start = " 01 A PIC X(60) VALUE 'LEFT";
    const result = analyse(cards(...STORAGE, start, "-    'RIGHT'.", " 01 SPL", "-    IT PIC X."));
    expect(result.item("A").values).toEqual([`${"LEFT".padEnd(66 - start.length + 4)}RIGHT`]);
    expect(result.layout.SPLIT).toBe("0+1");
  });

  test("free text after AUTHOR and REMARKS is no code", () => {
    const result = analyse(
      cards(
        ...HEADER,
        " AUTHOR. O'BRIEN.",
        " REMARKS. WE COPY THE FILE.",
        " IT'S LARGE.",
        " DATA DIVISION.",
        " 01 A PIC X.",
      ),
    );
    expect([result.errors, result.relations]).toEqual([[], []]);
    expect(result.entity("program", "MAIN").properties.owner).toBe("O'BRIEN");
  });

  test("compiler options and listing controls are passed over", () => {
    const text = ` CBL APOST\n${cards("    PROCESS XREF", ...STORAGE, "     EJECT", " 01 A PIC X.", "     SKIP1", "     TITLE 'X'.")}`;
    expect(analyse(text).errors).toEqual([]);
  });

  test("debugging lines count only in debugging mode", () => {
    const body = [" DATA DIVISION.", "D01 TRACE PIC X."];
    const mode = [" ENVIRONMENT DIVISION.", " SOURCE-COMPUTER. Z WITH DEBUGGING MODE."];
    expect(analyse(cards(...HEADER, ...body)).layout).toEqual({});
    expect(analyse(cards(...HEADER, ...mode, ...body)).layout).toEqual({ TRACE: "0+1" });
  });

  test("a tab in the margin, and accented letters before column 72", () => {
    const text = `${cards(...STORAGE, ` 01 PRÉNOM PIC X(9) VALUE 'ÉÈÀ'${" ".repeat(33)}.`)}\n\t01 B PIC X(2).\n`;
    expect(analyse(text).layout).toEqual({ PRÉNOM: "0+9", B: "0+2" });
  });

  test("a file whose code runs past column 72 is read whole", () => {
    const long = `       01 A PIC X(90) VALUE '${"Z".repeat(80)}'.`;
    expect(
      analyse([...STORAGE.map((it) => `      ${it}`), long].join("\n")).item("A").values,
    ).toEqual(["Z".repeat(80)]);
  });

  test("DECIMAL-POINT IS COMMA", () => {
    const result = analyse(
      program(
        "P",
        `
      ENVIRONMENT DIVISION. SPECIAL-NAMES. DECIMAL-POINT IS COMMA.
      DATA DIVISION. 01 A PIC ZZ.ZZ9,99. 01 B PIC 9V9 VALUE 1,5.
      PROCEDURE DIVISION. COMPUTE A = B * 0,25.`,
      ),
    );
    expect([result.errors, result.layout.A, result.item("B").values]).toEqual([[], "0+9", ["1.5"]]);
  });

  test(">>DEFINE, >>IF and >>EVALUATE choose the text", () => {
    const result = analyse(
      program(
        "P",
        `
      >>DEFINE LEVEL AS 2
      >>IF LEVEL > 1 AND OTHER IS NOT DEFINED
      01 TAKEN PIC X.
      >>ELSE
      01 LEFT-OUT PIC X.
      >>END-IF
      >>EVALUATE LEVEL
      >>WHEN 1
      01 ONE PIC X.
      >>WHEN 2 THRU 3
      01 TWO PIC X.
      >>WHEN OTHER
      01 MANY PIC X.
      >>END-EVALUATE`,
      ),
    );
    expect(Object.keys(result.layout)).toEqual(["TAKEN", "TWO"]);
  });
});

describe("COPY", () => {
  const FIELDS = { FIELDS: "05 NUM PIC 9(4).\n05 TXT PIC X(6).\n" };

  test.each([
    "COPY FIELDS.",
    "COPY FIELDS OF SYSLIB SUPPRESS.",
    "COPY 'lib/fields.cpy' IN 'X'.",
    "COPY FIELDS\n.",
    "EXEC SQL INCLUDE FIELDS END-EXEC",
    "++INCLUDE FIELDS",
    "-INC FIELDS",
  ])("%j brings in the member, with its own lines", (statement) => {
    const result = analyse(program("P", `01 REC.\n${statement}\n01 AFTER-IT PIC X.`), FIELDS);
    expect([result.errors, result.layout.REC]).toEqual([[], "0+10"]);
    expect([result.fileOf(result.item("TXT")), result.item("TXT").line]).toEqual(["FIELDS", 2]);
    expect(result.relations).toEqual(["program:MAIN includes copybook:FIELDS"]);
  });

  test("in the middle of a statement", () => {
    const result = analyse(program("P", "01 A PIC COPY SIZE. VALUE 'X'."), { SIZE: "X(7)" });
    expect([result.errors, result.layout]).toEqual([[], { A: "0+7" }]);
  });

  test.each([
    ["==:T:== BY ==WS==", "05 :T:-A PIC X.", "WS-A", 1],
    ["==(T)== BY ==WS==", "05 X-(T)-A PIC X.", "X-WS-A", 1],
    ["'T' BY WS", "05 'T'-A PIC X.", "WS-A", 1],
    ["==:T:== BY ====", "05 :T:A PIC X.", "A", 1],
    ["LEADING ==OLD== BY ==NEW==", "05 OLD-OLD PIC X.", "NEW-OLD", 1],
    ["TRAILING ==OLD== BY ==NEW==", "05 OLD-OLD PIC X.", "OLD-NEW", 1],
    ["==A PIC\n X== BY ==B PIC X(4)==", "05 A\n PIC X.", "B", 4],
    ["==:N:== BY ==12==", "05 A PIC X(:N:).", "A", 12],
    ["A BY B B BY C", "05 A PIC X.", "B", 1],
    ["==A== BY ==B==", "05 A-A PIC X.", "A-A", 1],
  ])("REPLACING %j", (phrase, copybook, name, length) => {
    const result = analyse(program("P", `01 FILLER.\nCOPY BOOK REPLACING ${phrase}.`), {
      BOOK: copybook,
    });
    expect([result.errors, result.layout]).toEqual([[], { [name]: `0+${length}` }]);
    expect(result.fileOf(result.item(name))).toBe("BOOK");
  });

  test("REPLACING reaches into nested copybooks, and REPLACE holds until it is switched off", () => {
    const text =
      "01 R. COPY OUTER REPLACING ==:T:== BY ==IN==.\nREPLACE ==W== BY ==V==. 01 W PIC X. REPLACE OFF. 01 W PIC XX.";
    const result = analyse(program("P", text), { OUTER: "COPY INNER.", INNER: "05 :T:-A PIC X." });
    expect(result.layout).toEqual({ R: "0+1", "IN-A": "0+1", V: "0+1", W: "0+2" });
  });

  test("a copybook that names itself is refused, and the rest is kept", () => {
    const result = analyse(program("P", "01 R. COPY LOOP."), { LOOP: "05 A PIC X.\nCOPY LOOP." });
    expect([result.errors, result.layout.R]).toEqual([
      ["2: LOOP is not copied: it copies itself."],
      "0+1",
    ]);
  });

  test("a name from a missing copybook is a warning, and any other unknown name an error", () => {
    const body = "PROCEDURE DIVISION. MOVE 1 TO NOWHERE.";
    expect(analyse(program("P", `COPY GONE.\n${body}`)).errors).toEqual([]);
    expect(analyse(program("P", body)).errors).toEqual(["2: NOWHERE is not declared."]);
  });

  test("IBM's own copybooks are known by name", () => {
    const result = analyse(
      program(
        "P",
        `
      EXEC SQL INCLUDE SQLCA END-EXEC. COPY DFHAID. COPY DFHBMSCA. 01 OD. COPY CMQODV. 01 C. COPY CMQV.
      PROCEDURE DIVISION. IF EIBAID = DFHENTER OR SQLCODE = MQCC-OK OR DIBSTAT = SPACES GOBACK.`,
      ),
    );
    expect([result.diagnostics, result.layout.SQLCA, result.layout["MQOD-OBJECTNAME"]]).toEqual([
      [],
      "0+136",
      "12+48",
    ]);
  });

  test.each([
    ["EXEC SQL INCLUDE SQLDA END-EXEC", "SQLN"],
    ["COPY DFHEIBLK.", "EIBCALEN"],
    ["COPY DLIDIB.", "DIBSEGM"],
  ])("%s needs no library", (statement, name) => {
    const result = analyse(program("P", `${statement}\nPROCEDURE DIVISION. DISPLAY ${name}.`));
    expect(result.diagnostics).toEqual([]);
    expect(result.of("entity").find((it) => it.kind === "copybook").properties.system).toBe(true);
  });

  test("as an option of a CICS command is no statement", () => {
    const body = "01 T PIC X(4). PROCEDURE DIVISION. EXEC CICS ISSUE COPY TERMID(T) END-EXEC.";
    expect(analyse(program("P", body))).toMatchObject({ diagnostics: [], relations: [] });
  });

  test("a copybook read alone keeps its tags, and counts from its own start", () => {
    const result = analyse(lines("05 :P:-A PIC X(2).\n05 :P:-B PIC X(3)."));
    expect([result.language, result.errors, result.layout]).toEqual([
      "copybook",
      [],
      { ":P:-A": "0+2", ":P:-B": "2+3" },
    ]);
  });
});
