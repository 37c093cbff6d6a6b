import { expect, test } from "vitest";
import { classify } from "../src/index.ts";
import { analyse } from "./analyse.ts";
import { lines, program } from "./sources.ts";

const macros = (...statements) =>
  statements.map((it) => (it.endsWith("+") ? `${it.slice(0, -1).padEnd(71)}X` : it)).join("\n");

test("a DBD gives its hierarchy, fields and indexes", () => {
  const result = analyse(
    macros(
      "* A COMMENT WITH SEGM NAME=NO",
      "         DBD   NAME=DB,                 A REMARK+",
      "               ACCESS=(HIDAM,VSAM)",
      "         SEGM  NAME=ROOT,BYTES=(50,20),PARENT=0",
      "         FIELD NAME=(KEY,SEQ,U),START=3,BYTES=8",
      "         LCHILD NAME=(IXSEG,IXDB),POINTER=INDX",
      "         XDFLD NAME=BYKEY,SRCH=KEY",
      "         SEGM  NAME=KID,BYTES=10,PARENT=((ROOT,SNGL),(LP,P,LDB))",
      "         SEGM  NAME=BABY,BYTES=5,PARENT=KID",
    ),
  );
  expect(result.entity("ims-dbd", "DB").type).toBe("HIDAM");
  expect(result.entity("ims-segment", "DB.BABY")).toMatchObject({
    level: 3,
    length: 5,
    properties: { path: "DB.ROOT.KID.BABY" },
  });
  expect(result.entity("ims-field", "DB.ROOT.KEY")).toMatchObject({ offset: 2, length: 8 });
  expect(result.relations).toEqual(
    expect.arrayContaining([
      "ims-segment:DB.ROOT uses ims-segment:IXDB.IXSEG",
      "ims-segment:DB.KID uses ims-segment:LDB.LP",
    ]),
  );
  expect(result.of("flow").map((it) => it.carry)).toEqual(["record-key", "index-key"]);
});

test("a malformed macro is reported at its line, and the rest counts", () => {
  const result = analyse(
    macros(
      " DBD NAME=DB",
      " SEGM BYTES=4",
      " SEGM NAME=A,PARENT=((0",
      " SEGM NAME=B,PARENT=A,BYTES=2",
    ),
  );
  expect(result.errors).toEqual([
    "2: SEGM has no NAME.",
    "3: A parenthesis or quote of SEGM is not closed.",
  ]);
  expect(result.entity("ims-segment", "DB.B").level).toBe(2);
});

test("a PSB gives its PCBs in order", () => {
  const result = analyse(
    macros(
      "ALT PCB TYPE=TP,NAME=NEXTTRAN",
      " PCB TYPE=DB,DBDNAME=DB,PROCOPT=GO",
      " SENSEG NAME=ROOT",
      " SENFLD NAME=KEY,START=1",
      " PSBGEN PSBNAME=P,LANG=COBOL,CMPAT=YES",
    ),
  );
  expect(result.of("psb")[0]).toMatchObject({
    compatible: true,
    pcbs: [
      { name: "ALT", destination: "NEXTTRAN" },
      { name: "PCB2", dbd: "DB", segments: ["ROOT"] },
    ],
  });
  expect(result.relations).toEqual(
    expect.arrayContaining([
      "ims-psb:P uses ims-dbd:DB",
      "ims-pcb:P.PCB2 uses ims-field:DB.ROOT.KEY",
    ]),
  );
});

test.each([
  macros(" APPLCTN PSB=PAY,PGMTYPE=TP", "  TRANSACT CODE=(T1,T2),MSGTYPE=(SNGLSEG,RESPONSE,4)"),
  "CREATE PGM NAME(PAY) SET(BMPTYPE(N))\nCREATE TRAN NAME(T1,T2) +\n  SET(PGM(PAY),CLASS(4))",
])("IMS transactions run their programs: %#", (text) => {
  const result = analyse(text);
  expect(result.relations).toEqual([
    "program:PAY uses ims-psb:PAY",
    "transaction:T1 runs program:PAY",
    "transaction:T2 runs program:PAY",
  ]);
  expect(result.entity("transaction", "T2").properties.class).toBe(4);
});

test("an MFS message lays its fields out after LL and ZZ", () => {
  const result = analyse(
    macros(
      "FM FMT",
      " DEV TYPE=3270-A2",
      "ZIP DFLD POS=(1,2),LTH=5",
      "OUT MSG TYPE=OUTPUT,SOR=(FM,IGNORE)",
      " SEG",
      " MFLD (HEAD,'TITLE')",
      " MFLD ZIP,LTH=7,ATTR=YES",
      " DO 2",
      " MFLD ROW,LTH=3",
      " ENDDO",
    ),
  );
  expect(
    result
      .of("entity")
      .filter((it) => it.kind === "map-field")
      .map((it) => `${it.name} ${it.offset}+${it.length}`),
  ).toEqual(["OUT.ZIP 6+5", "OUT.ROW01 11+3", "OUT.ROW02 14+3"]);
  expect(result.relations).toEqual(["mfs-message:OUT uses mfs-format:FM"]);
});

test("a mapset's fields lie where its derived symbolic map has them", () => {
  const SET = macros(
    "SET DFHMSD TYPE=MAP,TIOAPFX=YES,DSATTS=(HILIGHT,COLOR)",
    "M DFHMDI SIZE=(24,80)",
    " DFHMDF POS=(1,1),LENGTH=3,INITIAL='A, B'",
    "AMT DFHMDF POS=(2,5),LENGTH=6,PICOUT='ZZ9.99'",
    "ROW DFHMDF POS=(3,1),LENGTH=4,OCCURS=2",
    "END1 DFHMDF POS=(9,1),LENGTH=1",
  );
  const fields = analyse(SET)
    .of("entity")
    .filter((it) => it.kind === "map-field");
  expect(fields.map((it) => `${it.name} ${it.offset}+${it.length}`)).toEqual([
    "SET.M.AMT 17+6",
    "SET.M.ROW 28+4",
    "SET.M.END1 46+1",
  ]);
  const user = analyse(program("P", "COPY SET."), { SET });
  expect(user.layout).toMatchObject({
    AMTI: "17+6",
    AMTC: "15+1",
    AMTH: "16+1",
    AMTO: "17+6",
    ROWI: "28+4",
    END1O: "46+1",
    MO: "0+47",
  });
  expect(user.item("AMTO")).toMatchObject({ type: "ZZ9.99", line: 4 });
});

test("CSD definitions tie transactions, files, queues and plans", () => {
  const { relations } = analyse(
    lines(`
    * DEFINE TRANSACTION(NO) GROUP(G) PROGRAM(NO)
    Define Trans(T1) Group(G)
           Description(DEFINE THE THING) Prog(Pay)
    DEFINE FILE(F) GROUP(G) DSN(P.KSDS)
    DEFINE TDQUEUE(Q) GROUP(G) TYPE(INTRA) TRANSID(T1)
    DEFINE DB2ENTRY(E) GROUP(G) PLAN(PL)
    DEFINE DB2TRAN(X) GROUP(G) ENTRY(E) TRANSID(T1)`),
  );
  expect(relations).toEqual([
    "transaction:T1 runs program:PAY",
    "cics-file:F uses dataset:P.KSDS",
    "queue:Q uses transaction:T1",
    "db2-entry:E uses plan:PL",
    "transaction:T1 uses db2-entry:E",
  ]);
});

test("a CA 7 listing orders jobs by their JCL members", () => {
  const job = (name, member, section, other) =>
    `1LJOB,JOB=${name},LIST=ALL\n   JOB    ----JCL----   SYSTEM\n ${name} 255 ${member} SHOP  000 ALL\n   ------------ ${section} ------------\n      JOB=${other} SCHID=000\n`;
  const { relations } = analyse(
    job("A", "AJCL", "TRIGGERED JOBS", "B") +
      job("B", "BJCL", "REQUIREMENTS AND NETWORK CONNECTIONS", "C") +
      job("C", "C", "REQUIREMENTS AND NETWORK CONNECTIONS", "/A"),
  );
  expect(relations).toEqual(["job:AJCL precedes job:BJCL", "job:C precedes job:BJCL"]);
});

test.each([
  ["a README that quotes JCL", "Run it so:\n\n//J JOB\n//S EXEC PGM=X\n"],
  ["a data file", "00000001SMITH     0100\n00000002JONES     0200\n"],
  ["a CSV of something else", "NAME,CITY\nA,B\n"],
  ["a listing", "0   PATH-----P.KSDS.PATH.\n1     FIELD=A   VALUE=B\n"],
])("%s is no source", (_, text) => {
  expect(classify({ text, name: "X", extension: "txt" })).toBeUndefined();
});

test("a log that quotes a program is no source, and a job under a banner is one by its extension", () => {
  const quoting = `Mended this:\n${program("P", "01 A PIC X.")}`;
  expect(classify({ text: quoting, name: "CHANGE", extension: "log" })).toBeUndefined();
  const bannered = "PAYROLL, NIGHTLY\n//S EXEC PGM=X\n";
  expect(classify({ text: bannered, name: "J", extension: "jcl" })).toBe("jcl");
});
