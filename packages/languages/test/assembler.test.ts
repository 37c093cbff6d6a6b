import { describe, expect, test } from "vitest";
import { classify } from "../src/index.ts";
import { analyse } from "./analyse.ts";
import { assembler, FIELD_MACRO, FILE_COPIER, ZIP_ROUTINE } from "./assembler-sources.ts";

const module = (text, others) =>
  analyse(`MAIN     CSECT\n${assembler(`\n  *${text}`).slice(2)}         END\n`, others);
const languageOf = (text) => classify({ text, name: "X", extension: "" });

function movesOf({ units: [unit] }) {
  const bytes = ({ item, offset, length }) => `${unit.items[item].name}@${offset}+${length}`;
  return unit.moves
    .filter((it) => it.from)
    .map((it) => `${bytes(it.from)} ${it.carry} ${bytes(it.to)}`);
}

describe("recognition", () => {
  test("a module, a DSECT and a macro are told apart with no extension", () => {
    expect(languageOf(ZIP_ROUTINE)).toBe("assembler");
    expect(languageOf("REC      DSECT\nKEY      DS    CL8\n")).toBe("assembler-copy");
    expect(languageOf(FIELD_MACRO)).toBe("assembler-copy");
  });

  test("a DBD and a mapset stay what they are", () => {
    expect(languageOf("         DBD   NAME=PARTS,ACCESS=HDAM\n         END\n")).toBe("ims-dbd");
    expect(
      languageOf("SET1     DFHMSD TYPE=MAP\nMAP1     DFHMDI SIZE=(24,80)\n         END\n"),
    ).toBe("bms");
  });
});

describe("layout", () => {
  test("fields are aligned by type unless they give a length", () => {
    const { layout, errors } = analyse(
      assembler(`
      REC      DSECT
      FLAG     DS    X
      HALF     DS    H
      ODD      DS    C
      LOOSE    DS    FL4
      WORD     DS    F
      AMOUNT   DC    P'-1234.56'
      BIG      DS    AD
      TEXT     DC    C'IT''S'
      VARY     DS    H,CL6`),
    );
    expect(errors).toEqual([]);
    expect(layout).toEqual({
      REC: "0+44",
      FLAG: "0+1",
      HALF: "2+2",
      ODD: "4+1",
      LOOSE: "5+4",
      WORD: "12+4",
      AMOUNT: "16+4",
      BIG: "24+8",
      TEXT: "32+4",
      VARY: "36+8",
    });
  });

  test("zero duplication groups, ORG overlays, and EQU may come later", () => {
    const { layout, item } = analyse(
      assembler(`
      REC      DSECT
      DATE     DS    0CL8
      YEAR     DS    CL4
      REST     DS    cl(l'year)
               ORG   DATE+2
      YY       DS    CL2
               ORG   ,
      ROWS     DS    (COUNT)CL3
      CENTURY  EQU   YEAR,2
      COUNT    EQU   2*(ROWS-REC)/4`),
    );
    expect(layout).toMatchObject({
      REC: "0+20",
      DATE: "0+8",
      REST: "4+4",
      YY: "2+2",
      ROWS: "8+3",
      CENTURY: "0+2",
    });
    expect([item("DATE").class, item("YEAR").level, item("ROWS").occurs]).toEqual(["group", 3, 4]);
  });
});

describe("macros and COPY", () => {
  test("a library macro is expanded, and its fields keep its file and line", () => {
    const result = module(`\n  MAP      FIELDS F,2,LEN=3`, { FIELDS: FIELD_MACRO });
    expect(result.layout).toMatchObject({ MAP: "0+6", F1: "0+3", F2: "3+3" });
    expect([result.fileOf(result.item("F2")), result.item("F2").line]).toEqual(["FIELDS", 7]);
    expect(result.relations).toEqual(["program:MAIN includes copybook:FIELDS"]);
  });

  test("IBM's macros and the member's own are no includes, and a shop's missing one is", () => {
    const { relations, errors } = module(`
           MACRO
           OWN
           MEND
  ALIKE    OPSYN OWN
           OWN
           ALIKE
           WTO   'HELLO'
           SHOPMAC A
           COPY  SHOPREC`);
    expect(relations.sort()).toEqual([
      "program:MAIN includes copybook:SHOPMAC",
      "program:MAIN includes copybook:SHOPREC",
    ]);
    expect(errors).toEqual([]);
  });

  test("endless loops, recursion and copies end with a diagnostic", () => {
    const self = "         MACRO\n         SELF\n         SELF\n         MEND\n";
    const result = module(`\n  .A       AGO   .A\n           SELF\n           COPY  RING`, {
      SELF: self,
      RING: "         COPY  RING\n",
    });
    expect(result.warnings).toEqual(["2: This loop is left after 4096 passes."]);
    expect(result.errors).toEqual([
      "1: RING is not copied: it copies itself.",
      "3: Macros are nested more than 50 deep.",
    ]);
  });
});

describe("code", () => {
  test("each way of calling names its target", () => {
    const result = module(`
           EXTRN OUTSIDE
           CALL  ONE,(A),VL
           LINK  EP=TWO,PARAM=(A)
           LOAD  EPLOC=NAME
           LR    15,0
           ATTACH EP=FOUR
           LA    1,LIST
           L     15,=V(FIVE)
           BALR  14,15
           XCTL  EP=SIX
  A        DS    CL4
  NAME     DC    CL8'THREE'
  LIST     DC    A(A)
  OTHERS   DC    V(SEVEN,MAIN)`);
    expect(result.of("call").map((it) => `${it.how} ${it.targets}`)).toEqual([
      "CALL ONE",
      "LINK TWO",
      "LOAD THREE",
      "ATTACH FOUR",
      "CALL FIVE",
      "XCTL SIX",
      "V-constant SEVEN",
      "V-constant OUTSIDE",
    ]);
    expect(result.units[0].calls[4].arguments.map((it) => it.operand.length)).toEqual([4]);
  });

  test("control sections and ENTRY names are entries", () => {
    const result = module(
      `\n           ENTRY SIDE\n           BR    14\n  SIDE     DS    0H\n           BR    14`,
    );
    const [{ entries, nodes }] = result.units;
    expect(entries.map((it) => `${it.name}:${nodes[it.node].line}`)).toEqual([":3", "SIDE:5"]);
  });

  test("storage-to-storage instructions move the bytes that they name", () => {
    const result = module(`
           MVC   B+1(2),A
           PACK  P,A
           AP    Q,P
           XC    A,A
           EX    2,MOVE
           BR    14
  MOVE     MVC   B(0),A
  A        DS    CL4
  B        DS    CL4
  P        DS    PL3
  Q        DS    PL5`);
    expect(movesOf(result)).toEqual([
      "A@0+2 bytes B@5+2",
      "A@0+4 value P@8+3",
      "P@8+3 derived Q@11+5",
      "A@0+4 bytes B@4+4",
    ]);
  });

  test("DCBs and ACBs give DD names and access", () => {
    const files = (result) =>
      result.of("file").map((it) => `${it.dd} ${it.access} ${it.recordLength}`);
    expect(files(analyse(FILE_COPIER))).toEqual(["CUSTIN R 15", "ZIPOUT C 8"]);
    const vsam = module(`
           GET   RPL=REQ
           PUT   RPL=REQ
  KSDS     ACB   DDNAME=MASTER,MACRF=(KEY,OUT)
  REQ      RPL   ACB=KSDS,AREA=REC,OPTCD=(KEY,UPD)
  REC      DS    CL40`);
    expect(files(vsam)).toEqual(["MASTER RU 40"]);
  });

  test("CICS, SQL and DL/I are read as in any host language", () => {
    const result = module(`
           EXEC  CICS READ FILE('CUST') INTO(REC)\\
                 RIDFLD(KEY)
           EXEC  SQL SELECT ZIP INTO :KEY\\
                 FROM CUSTOMER
           CALL  ASMTDLI,(GU,(2),REC,SSA),VL
           EXEC  CICS LINK PROGRAM('NEXT') COMMAREA(REC)
  KEY      DS    CL5
  REC      DS    CL40
  GU       DC    CL4'GU'
  SSA      DC    CL9'PARTROOT'`);
    expect(result.errors).toEqual([]);
    expect(result.of("resource")).toMatchObject([
      { resource: "cics-file:CUST", access: "R", line: 2 },
    ]);
    expect(result.of("sql")).toMatchObject([
      { tables: [{ name: "CUSTOMER", access: "R" }], line: 4 },
    ]);
    expect(result.of("dli")).toMatchObject([{ how: "GU", segments: ["PARTROOT"] }]);
    expect(result.calls).toContain("NEXT");
  });

  test("the outline counts conditional branches, and is not whole once a label's address is kept", () => {
    const [outline] = analyse(ZIP_ROUTINE).outlines;
    expect([outline.statements.filter((it) => it.decisions).length, outline.isWhole]).toEqual([
      1,
      true,
    ]);
    expect(
      module(`\n           LA    2,THERE\n           BR    2\n  THERE    BR    14`).outlines[0]
        .isWhole,
    ).toBe(false);
  });
});

describe("bad input", () => {
  test("a broken statement is reported on its line, and the rest is kept", () => {
    const { errors, layout } = module(
      `\n           MVC   A,NOWHERE\n  BAD      DS    QQ7\n  A        DS    CL4`,
    );
    expect(errors).toEqual([
      "3: The operand of DS cannot be read: QQ7",
      "2: NOWHERE is not defined.",
    ]);
    expect(layout.A).toBe("0+4");
  });
});
