import { describe, expect, test } from "vitest";
import { analyse } from "./analyse.ts";
import { lines } from "./sources.ts";

const job = (text, others = {}, settings = {}) =>
  analyse(
    `//J JOB\n${lines(text)}`,
    Object.fromEntries(Object.entries(others).map(([name, it]) => [name, lines(it)])),
    settings,
  );
const datasets = (result) =>
  Object.fromEntries(
    result
      .of("step")
      .flatMap((step) =>
        step.dds.map((dd) => [
          dd.ref.slice("dd:MAIN.".length),
          dd.datasets.map((it) => it.ref.slice("dataset:".length)).join(),
        ]),
      ),
  );
const programs = (result) => result.of("step").flatMap((it) => it.programs);

describe("symbols", () => {
  test("in PGM, in names and in quoted PARMs", () => {
    const result = job(`
      // SET P=PAY010,HLQ=PROD,TEXT='A,B'
      //S EXEC PGM=&P,PARM='&TEXT &&X'
      //IN DD DSN=&HLQ..FILE.D%%ODATE,DISP=SHR`);
    expect([programs(result), datasets(result)]).toEqual([
      ["PAY010"],
      { "S.IN": "PROD.FILE.D%%ODATE" },
    ]);
    expect(result.entity("step", "MAIN.S").properties.parm).toBe("'A,B &&X'");
  });

  test("a call's value wins over the PROC's, and that over SET's and the setting's", () => {
    const proc = "//P PROC A=PROC,B=PROC\n//S EXEC PGM=X\n//D DD DSN=&A..&B..&C..&D";
    const result = job(
      "// SET A=SET,B=SET,C=SET\n//C EXEC P,A=CALL",
      { P: proc },
      { jclSymbols: { c: "SETTING", d: "SETTING" } },
    );
    expect(datasets(result)).toEqual({ "C.S.D": "CALL.PROC.SET.SETTING" });
  });

  test("one with no value is reported at its line, and the rest counts", () => {
    const result = job("//S EXEC PGM=X\n//A DD DSN=&HLQ..A\n//B DD DSN=&SYSUID..B");
    expect(result.warnings).toEqual([
      "3: The symbol &HLQ has no value; give it one with the jclSymbols setting.",
    ]);
    expect(datasets(result)).toEqual({ "S.A": "&HLQ.A", "S.B": "&SYSUID.B" });
  });
});

describe("PROCs", () => {
  const TWO = {
    TWO: "//TWO PROC\n//A EXEC PGM=PA,PARM=OWN\n//IN DD DSN=X.ONE\n// DD DSN=X.TWO\n//B EXEC PGM=PB,PARM=OWN\n//OUT DD DUMMY",
  };

  test("DDs are overridden, concatenations by position, and added", () => {
    const result = job(
      "//C EXEC TWO\n//A.IN DD\n// DD DSN=Y.TWO\n// DD DSN=Y.THREE\n//B.OUT DD DSN=Y.OUT\n//EXTRA DD DSN=Y.EXTRA",
      TWO,
    );
    expect(datasets(result)).toEqual({
      "C.A.IN": "X.ONE,Y.TWO,Y.THREE",
      "C.B.OUT": "Y.OUT",
      "C.B.EXTRA": "Y.EXTRA",
    });
  });

  test("PARM goes to the step that it names, or else to the first alone", () => {
    const parms = (text) =>
      ["A", "B"].map((step) => job(text, TWO).entity("step", `MAIN.C.${step}`).properties.parm);
    expect(parms("//C EXEC TWO,PARM.B=NEW")).toEqual(["OWN", "NEW"]);
    expect(parms("//C EXEC TWO,PARM=NEW")).toEqual(["NEW", undefined]);
  });

  test("nested and in-stream ones expand, and each step keeps the line that it was written on", () => {
    const result = job(
      "//OUTER PROC\n//N EXEC TWO\n//A.IN DD DSN=Z.IN\n// PEND\n//C EXEC OUTER",
      TWO,
    );
    expect(datasets(result)["C.N.A.IN"]).toBe("Z.IN,X.TWO");
    const step = result.entity("step", "MAIN.C.N.B");
    expect([result.fileOf(step), step.line]).toEqual(["TWO", 5]);
    expect(result.expansions[0].text).toContain("//IN       DD DSN=Z.IN");
  });

  test("one that calls itself is refused at the stated depth", () => {
    const result = job("//C EXEC LOOP\n//AFTER EXEC PGM=LAST", {
      LOOP: "//LOOP PROC\n//A EXEC LOOP\n//B EXEC LOOP",
    });
    expect(result.errors[0]).toContain("nested more than 15 deep");
    expect(programs(result)).toEqual(["LAST"]);
  });

  test("the DDs for a missing one still count", () => {
    expect(datasets(job("//C EXEC GONE\n//S.IN DD DSN=A.B"))).toEqual({ "C.IN": "A.B" });
  });
});

test("an INCLUDE group may start with IF, and ¬ is a condition like any other", () => {
  const result = job("//A EXEC PGM=A\n// INCLUDE MEMBER=GROUP", {
    GROUP: "// IF (A.RC ¬= 0 |\n//  ABEND) THEN\n//B EXEC PGM=B\n// ELSE\n//C EXEC PGM=C\n// ENDIF",
  });
  expect(result.errors).toEqual([]);
  expect(result.entity("step", "MAIN.C").properties.condition).toBe("NOT ((A.RC ¬= 0 | ABEND))");
});

test("generations, members, referbacks, DDNAME and temporary data sets", () => {
  const result = job(`
    //A EXEC PGM=A
    //GDG DD DSN=P.GDG(+1),
    //* A COMMENT BETWEEN CONTINUATIONS
    //  DISP=(NEW,CATLG)   AND ONE AFTER THE OPERANDS
    //ABS DD DSN=P.GDG.G0012V00
    //LIB DD DSN=P.LIB(MEM)
    //TMP DD DSN=&&WORK
    //FWD DD DDNAME=LIB
    //A EXEC PGM=B
    //BACK DD DSN=*.A.TMP`);
  expect(datasets(result)).toMatchObject({
    "A.GDG": "P.GDG",
    "A.ABS": "P.GDG",
    "A.LIB": "P.LIB",
    "A.TMP": "MAIN.&&WORK",
    "A.FWD": "P.LIB",
    "2.A.BACK": "MAIN.&&WORK",
  });
});

test("DD DATA holds JCL as data, and a member may hold several jobs", () => {
  const result = job(
    "//A EXEC PGM=A\n//IN DD DATA,DLM=$$\n//NO EXEC PGM=NO\n/*\n$$\n//\n//OTHER JOB\n//B EXEC PGM=B",
  );
  expect(result.of("step").map((it) => [it.step, ...it.programs])).toEqual([
    ["step:MAIN.A", "A"],
    ["step:MAIN.OTHER.B", "B"],
  ]);
});

test("a broken statement is reported at its line, and the next one counts", () => {
  const result = job("//A EXEC PGM=A,\n//B EXCE PGM=X\n//C EXEC PGM=C");
  expect(result.errors).toEqual([
    "2: The statement ends with a comma, but does not go on.",
    "3: EXCE is not a JCL statement.",
  ]);
  expect(programs(result)).toEqual(["A", "C"]);
});

test("lines for a template engine or a scheduler are passed over, even within a statement", () => {
  const result = analyse(
    lines(`
    {{ JOB_CARD }}
    //S EXEC PGM=A
    //IN DD DISP=SHR,
    {% if site %}
    %%SET %%A = 1
    //  DSN=P.IN
    {% endif %}`),
  );
  expect([result.errors, datasets(result)]).toEqual([[], { "S.IN": "P.IN" }]);
});

test("an operator command is passed over", () => {
  const result = job("// SETPROG APF,ADD,DSNAME=P.LOAD,SMS\n//A EXEC PGM=A");
  expect([result.errors, programs(result)]).toEqual([[], ["A"]]);
});

test("steps after a null statement do not run, and that is told", () => {
  const result = job("//A EXEC PGM=A\n//\n//B EXEC PGM=B");
  expect(programs(result)).toEqual(["A"]);
  expect(result.diagnostics).toMatchObject([{ severity: "info", code: "null-statement", line: 3 }]);
});

test("an in-stream PROC with no PEND does not take the next one's", () => {
  const result = job("//A PROC\n//B PROC\n//S EXEC PGM=IN\n// PEND\n//C EXEC B");
  expect([result.errors, programs(result)]).toEqual([
    ["2: This in-stream PROC has no PEND."],
    ["IN"],
  ]);
});

test("the PROCs of the CICS web services assistant are known by name", () => {
  expect(job("//S EXEC DFHLS2WS").entity("proc", "DFHLS2WS").properties.system).toBe(true);
});

describe("the program that really runs", () => {
  test.each([
    [
      "DSN RUN",
      "//S EXEC PGM=IKJEFT1B\n//SYSTSIN DD *\n DSN SYSTEM(DB2P)\n RUN PROG(PAY) -\n PLAN(PL)",
      ["plan:PL", "db2-subsystem:DB2P"],
    ],
    [
      "a control member",
      "//S EXEC PGM=IKJEFT01\n//SYSTSIN DD DSN=P.CNTL(CARDS),DISP=SHR",
      ["plan:PAY"],
    ],
    ["TSO CALL", "//S EXEC PGM=IKJEFT1A\n//SYSTSIN DD *\n CALL 'P.LOAD(PAY)' 'X'", []],
    ["a BMP", "//S EXEC PGM=DFSRRC00,PARM=(BMP,PAY,PAYPSB,,,N)", ["ims-psb:PAYPSB"]],
    [
      "DSNMTV01",
      "//S EXEC PGM=DFSRRC00,PARM='DLI,DSNMTV01,PAYPSB'\n//DDITV02 DD *\nDB2P,SYS1,DSNMIN10,,R,-,CONN,PL,PAY",
      ["ims-psb:PAYPSB", "plan:PL", "db2-subsystem:DB2P"],
    ],
    ["IBM's DLIBATCH PROC", "//S EXEC DLIBATCH,MBR=PAY,PSB=PAYPSB", ["ims-psb:PAYPSB"]],
  ])("through %s", (_, text, used) => {
    const { relations } = job(text, { CARDS: " DSN SYSTEM(DB2P)\n RUN PROGRAM(PAY)" });
    expect(relations).toEqual(
      expect.arrayContaining([
        "step:MAIN.S runs program:PAY",
        ...used.map((it) => `step:MAIN.S uses ${it}`),
      ]),
    );
  });
});

test("IDCAMS defines, copies and deletes", () => {
  const result = job(`
    //S EXEC PGM=IDCAMS
    //IN DD DSN=P.FLAT,DISP=SHR
    //SYSIN DD *
      DELETE (P.OLD P.OLDER) PURGE /* A COMMENT */
      IF LASTCC <= 8 THEN DELETE P.STALE
      DEFINE CLUSTER (NAME(P.KSDS) KEYS(8 2) -
             RECORDSIZE(40 80))
      DEF AIX (NAME(P.AIX) RELATE(P.KSDS))
      REPRO INFILE(IN) OUTDATASET(P.KSDS)`);
  expect(
    result.relations
      .filter((it) => /accesses|^dataset/.test(it))
      .map((it) => it.replace("step:MAIN.S accesses dataset:", "")),
  ).toEqual([
    ...[
      "P.OLD D",
      "P.OLDER D",
      "P.STALE D",
      "P.KSDS C",
      "P.AIX C",
      "dataset:P.AIX uses dataset:P.KSDS",
      "P.FLAT R",
      "P.KSDS C",
    ],
  ]);
  expect(result.of("entity").find((it) => it.type === "cluster")).toMatchObject({
    length: 80,
    line: 7,
    properties: { keyLength: 8, keyOffset: 2 },
  });
});

test("DDL, CSD, BIND, DBD and link-edit text in a job is collected as what it is", () => {
  const result = job(`
    //DDL EXEC PGM=IKJEFT01
    //SYSTSIN DD *
     DSN SYSTEM(D)
     BIND PACKAGE(COLL) MEMBER(PAY) QUAL(Q) RELEASE(DEALLOCATE)
     RUN PROGRAM(DSNTIAD)
    //SYSIN DD *
     CREATE TABLE <OWNER>.T (C CHAR(3));
    //CSD EXEC PGM=DFHCSDUP
    //SYSIN DD *
     DEFINE TRANSACTION(PAY1) GROUP(G) PROGRAM(PAY)
    //DBD EXEC DBDGEN
    //C.SYSIN DD *
             DBD NAME=DB,ACCESS=HDAM
             SEGM NAME=ROOT,BYTES=9
    //LKED EXEC PGM=IEWL
    //SYSLIN DD *
      INCLUDE OBJ(PAY,SUB)
      ALIAS PAYX
      NAME PAYMOD(R)`);
  expect(result.errors).toEqual([]);
  expect(result.of("table")[0]).toMatchObject({ name: "<OWNER>.T", line: 8 });
  expect(result.entity("package", "COLL.PAY").properties).toMatchObject({
    qualifier: "Q",
    release: "DEALLOCATE",
  });
  expect(result.entity("ims-segment", "DB.ROOT")).toMatchObject({ length: 9, line: 15 });
  expect(result.of("load-module")[0]).toMatchObject({
    name: "PAYMOD",
    entry: "PAY",
    aliases: ["PAYX"],
  });
  expect(result.relations).toContain("transaction:PAY1 runs program:PAY");
});
