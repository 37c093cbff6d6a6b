import { describe, expect, test } from "vitest";
import { lines, useEstate, withFiles } from "./support/estate.ts";
import { fields, programs } from "./support/programs.ts";

const estate = useEstate();
const refsOf = async (ref, direction) =>
  (await estate.impact(ref, direction)).nodes.map((it) => it.ref).sort();

describe("calls", () => {
  const ECHO = `${fields("W")} LINKAGE SECTION. ${fields("IN1", "OUT1")} PROCEDURE DIVISION USING IN1 OUT1. MOVE IN1 TO W MOVE W TO OUT1 GOBACK.`;

  test("a shared routine joins neither its callers nor one caller's calls", async () => {
    await estate.of(
      programs({
        ECHO,
        P: `${fields("A", "B", "C", "D")} PROCEDURE DIVISION. CALL 'ECHO' USING A B. CALL 'ECHO' USING C D.`,
        Q: `${fields("X", "Y")} PROCEDURE DIVISION. CALL 'ECHO' USING X Y.`,
      }),
    );
    expect(await estate.downstream("P.A")).toEqual(["ECHO.IN1", "ECHO.OUT1", "ECHO.W", "P.B"]);
    expect(await estate.upstream("P.D")).toEqual(["ECHO.IN1", "ECHO.OUT1", "ECHO.W", "P.C"]);
    expect(await estate.downstream("ECHO.W")).toEqual(["ECHO.OUT1", "P.B", "P.D", "Q.Y"]);
  });

  test("each caller's path goes through its own call", async () => {
    await estate.of(
      programs({
        ECHO,
        P: `${fields("A", "B", "C", "D")} PROCEDURE DIVISION.\nCALL 'ECHO' USING A B.\nMOVE B TO C.\nCALL 'ECHO' USING C D.`,
      }),
    );
    const { nodes, edges } = await estate.impact("P.A", "downstream");
    const way = nodes
      .find((it) => it.name === "D")
      .path.map((index) => edges[index].to.split(".")[1]);
    expect(way).toEqual(["IN1", "W", "OUT1", "B", "C", "IN1", "W", "OUT1", "D"]);
  });

  test("BY CONTENT brings nothing back, and RETURNING does", async () => {
    await estate.of(
      programs({
        F: `LINKAGE SECTION. ${fields("IN1", "OUT1", "RES")} PROCEDURE DIVISION USING IN1 OUT1 RETURNING RES. MOVE IN1 TO OUT1 RES.`,
        P: `${fields("A", "B", "C")} PROCEDURE DIVISION. CALL 'F' USING BY CONTENT A B RETURNING C.`,
      }),
    );
    expect(await estate.downstream("P.A")).toEqual(["F.IN1", "F.OUT1", "F.RES", "P.C"]);
  });

  test("a routine that keeps a value gives it to the same caller's next call, by any entry", async () => {
    await estate.of(
      programs({
        KEEP: `${fields("SAVED")} LINKAGE SECTION. ${fields("L")} PROCEDURE DIVISION USING L. MOVE L TO SAVED GOBACK. ENTRY 'FETCH1' USING L. MOVE SAVED TO L GOBACK.`,
        P: `${fields("A", "B")} PROCEDURE DIVISION. CALL 'KEEP' USING A. CALL 'FETCH1' USING B.`,
        Q: `${fields("X")} PROCEDURE DIVISION. CALL 'FETCH1' USING X.`,
      }),
    );
    expect(await estate.downstream("P.A")).toEqual(["KEEP.L", "KEEP.SAVED", "P.B"]);
  });

  test("a call that is not known, or a callee that is missing, is a gap only if the value gets there", async () => {
    await estate.of(
      programs({
        P: `${fields("A", "B", "PGM")} PROCEDURE DIVISION.\nCALL 'GONE' USING A.\nACCEPT PGM CALL PGM USING A.\nCALL 'OTHER' USING B.`,
      }),
    );
    expect(
      (await estate.impact("P.A", "downstream")).gaps.map((it) => [it.ref, it.line]).sort(),
    ).toEqual([
      ["program:GONE", 3],
      ["program:P", 4],
    ]);
  });

  test("a stored procedure is a gap only if it is missing", async () => {
    await estate.of({
      "KNOWN.sql": "CREATE PROCEDURE KNOWN (IN X CHAR(4)) LANGUAGE SQL BEGIN END",
      ...programs({
        P: `${fields("A")} PROCEDURE DIVISION. EXEC SQL CALL KNOWN (:A) END-EXEC. EXEC SQL CALL GONE (:A) END-EXEC.`,
      }),
    });
    expect((await estate.impact("P.A", "downstream")).gaps.map((it) => it.reason)).toEqual([
      expect.stringContaining("passed to GONE, whose definition was not collected"),
    ]);
  });

  test("a stored procedure with no definition is taken to be the program of its name", async () => {
    await estate.of(
      programs({
        ECHO,
        P: `${fields("A", "B")} PROCEDURE DIVISION. EXEC SQL CALL APP.ECHO (:A, :B) END-EXEC.`,
      }),
    );
    expect(await estate.downstream("P.A")).toEqual(["ECHO.IN1", "ECHO.OUT1", "ECHO.W", "P.B"]);
    expect((await estate.impact("P.A")).gaps).toMatchObject([{ ref: "stored-procedure:APP.ECHO" }]);
  });

  test("RETURN-CODE comes back from the last call alone", async () => {
    const returning = (name) =>
      `01 ${name} PIC 9. PROCEDURE DIVISION. MOVE ${name} TO RETURN-CODE.`;
    await estate.of(
      programs({
        Q: returning("X"),
        R: returning("Y"),
        P: "01 B PIC 9. 01 C PIC 9. PROCEDURE DIVISION. CALL 'Q' MOVE RETURN-CODE TO B CALL 'R' MOVE RETURN-CODE TO C.",
      }),
    );
    expect(await estate.downstream("Q.X")).toEqual(["P.B", "P.RETURN-CODE", "Q.RETURN-CODE"]);
    expect(await estate.upstream("P.C")).toEqual(["P.RETURN-CODE", "R.RETURN-CODE", "R.Y"]);
  });

  test("a name from a missing copybook still carries the value, and the copybook is a gap", async () => {
    await estate.of(
      programs({
        P: `COPY GONE. ${fields("A", "B")} PROCEDURE DIVISION. MOVE A TO LOST MOVE LOST TO B.`,
      }),
    );
    expect(await estate.downstream("P.A")).toEqual(["P.B", "P.LOST"]);
    expect((await estate.impact("P.A")).gaps).toMatchObject([{ ref: "copybook:GONE" }]);
  });
});

describe("CICS and MQ", () => {
  const SENDS = `${fields("A")} 01 CA. 05 CA1 PIC X(4). 05 CA2 PIC X(4).`;
  const TAKES = "01 GOT. 05 G1 PIC X(4). 05 G2 PIC X(4).";
  const FROM_COMMAREA = "MOVE DFHCOMMAREA (1:EIBCALEN) TO GOT EXEC CICS RETURN END-EXEC";
  const CSD = "DEFINE TRANSACTION(NEXT) GROUP(G) PROGRAM(Q)";
  const cics = (command) => `EXEC CICS ${command} END-EXEC`;

  test.each([
    ["LINK PROGRAM('Q') COMMAREA(CA)", FROM_COMMAREA, "program:P calls program:Q"],
    ["XCTL PROGRAM('Q') COMMAREA(CA)", FROM_COMMAREA, "program:P calls program:Q"],
    ["RETURN TRANSID('NEXT') COMMAREA(CA)", FROM_COMMAREA, "program:P uses transaction:NEXT"],
    [
      "START TRANSID('NEXT') FROM(CA)",
      cics("RETRIEVE INTO(GOT)"),
      "program:P uses transaction:NEXT",
    ],
    [
      "PUT CONTAINER('BOX') CHANNEL('C') FROM(CA)",
      cics("GET CONTAINER('BOX') INTO(GOT)"),
      "program:P uses container:BOX C",
    ],
    [
      "WRITEQ TS QUEUE('TSQ') FROM(CA)",
      cics("READQ TS QNAME('TSQ') INTO(GOT)"),
      "program:Q accesses queue:TSQ R",
    ],
    [
      "WRITE FILE('F') FROM(CA) RIDFLD(CA1)",
      cics("READ DATASET('F') INTO(GOT) RIDFLD(G1)"),
      "program:P accesses cics-file:F C",
    ],
  ])("%s", async (sending, taking, relation) => {
    await estate.of({
      ...programs({
        P: `${SENDS} PROCEDURE DIVISION. MOVE A TO CA2 ${cics(sending)}.`,
        Q: `${TAKES} LINKAGE SECTION. 01 DFHCOMMAREA PIC X. PROCEDURE DIVISION. ${taking}.`,
      }),
      CSD,
    });
    const holders = await estate.downstream("P.A");
    expect(holders.filter((it) => /^Q\.G/.test(it))).toEqual(["Q.G2"]);
    expect(await estate.relations("calls", "uses", "accesses")).toContain(relation);
    expect(await refsOf("P.A", "downstream")).toContain("transaction:NEXT");
    // No data set is known for the file, so the jobs that read it cannot be found.
    expect((await estate.impact("P.A", "downstream")).gaps.map((it) => it.ref)).toEqual(
      sending.includes("FILE") ? ["cics-file:F"] : [],
    );
  });

  test("a DD of the region gives a CICS file its data set", async () => {
    await estate.of({
      ...programs({ P: `${SENDS} PROCEDURE DIVISION. ${cics("WRITE FILE('F') FROM(A)")}.` }),
      "REGION.jcl":
        "//REGION JOB\n//C EXEC PGM=DFHSIP\n//F DD DSN=P.F,DISP=SHR\n//DFHCSD DD DSN=P.CSD,DISP=SHR",
    });
    expect(await refsOf("P.A", "downstream")).toContain("dataset:P.F");
    expect((await estate.impact("P.A")).gaps).toEqual([]);
    expect((await estate.relations("uses")).filter((it) => it.startsWith("cics-file:"))).toEqual([
      "cics-file:F uses dataset:P.F",
    ]);
  });

  test("an MQ handle leads to the queue that was opened with it", async () => {
    const open = (queue, handle) =>
      `MOVE '${queue}' TO MQOD-OBJECTNAME CALL 'MQOPEN' USING H OD H ${handle} H H`;
    const MQ =
      "01 OD. COPY CMQODV. 01 H PIC S9(9) COMP. 01 H1 PIC S9(9) COMP. 01 H2 PIC S9(9) COMP.";
    await estate.of(
      programs({
        P: `${SENDS} ${MQ} PROCEDURE DIVISION. ${open("PAY.IN", "H1")} ${open("PAY.LOG", "H2")} MOVE A TO CA2 CALL 'MQPUT' USING H H1 H H H CA H H.`,
        Q: `${TAKES} ${MQ} PROCEDURE DIVISION. ${open("PAY.IN", "H1")} CALL 'MQGET' USING H H1 H H H GOT H H H.`,
      }),
    );
    expect(await estate.downstream("P.A")).toEqual(["P.CA2", "PAY.IN", "Q.G2"]);
    expect(await estate.relations("accesses")).toEqual([
      "program:P accesses queue:PAY.IN C",
      "program:Q accesses queue:PAY.IN R",
    ]);
  });
});

describe("data sets", () => {
  const WRITER = `${withFiles({ OUT: "01 REC. 05 ONE PIC X(4). 05 TWO PIC X(4)." })} PROCEDURE DIVISION. OPEN OUTPUT OUT-FILE WRITE REC.`;
  const READER = `${withFiles({ IN1: "01 REC. 05 R1 PIC X(4). 05 R2 PIC X(4). 05 R3 PIC X(4)." })} PROCEDURE DIVISION. OPEN INPUT IN1-FILE READ IN1-FILE.`;
  const between = (middle, format = "") =>
    estate.of({
      ...programs({ W: WRITER, R: READER }),
      "J.jcl": `//J JOB\n//W EXEC PGM=W\n//OUT DD DSN=P.A(+1),DISP=OLD${format}\n${middle}\n//R EXEC PGM=R\n//IN1 DD DSN=P.B,DISP=OLD`,
    });
  const sorting = (cards, more = "") =>
    `//S EXEC PGM=SORT\n//SORTIN DD DSN=P.A(0),DISP=SHR\n//SORTOUT DD DSN=P.B,DISP=OLD\n${more}//SYSIN DD *\n${cards}`;
  const inReader = async () =>
    (await estate.downstream("W.TWO")).filter((it) => it.startsWith("R.")).join();

  test.each([
    ["REPRO", "//S EXEC PGM=IDCAMS\n//SYSIN DD *\n REPRO IDS(P.A) ODS(P.B)", "R.R2"],
    [
      "a path",
      "//S EXEC PGM=IDCAMS\n//SYSIN DD *\n DEFINE AIX(NAME(P.X) RELATE(P.A))\n DEFINE PATH(NAME(P.B) PATHENTRY(P.X))",
      "R.R2",
    ],
    [
      "IEBGENER",
      "//S EXEC PGM=IEBGENER\n//SYSUT1 DD DSN=P.A,DISP=SHR\n//SYSUT2 DD DSN=P.B",
      "R.R2",
    ],
    [
      "IEBGENER with fields",
      "//S EXEC PGM=IEBGENER\n//SYSUT1 DD DSN=P.A,DISP=SHR\n//SYSUT2 DD DSN=P.B\n//SYSIN DD *\n RECORD FIELD=(4,5,,9)",
      "R.R3",
    ],
    ["SORT", sorting(" SORT FIELDS=(1,4,CH,A)"), "R.R2"],
    ["OUTREC", sorting(" OUTREC FIELDS=(5,4,\n   1,4)"), "R.R1"],
    [
      "INREC, then OUTFIL",
      sorting(" INREC BUILD=(4X,1,8)\n OUTFIL FNAMES=SORTOUT,BUILD=(C'AB',2X,9,4)"),
      "R.R2",
    ],
    ["a column", sorting(" OUTREC BUILD=(1,4,9:5,4)"), "R.R3"],
    ["OVERLAY", sorting(" OUTREC OVERLAY=(5:1,4)"), ""],
    ["IFTHEN", sorting(" OUTREC IFTHEN=(WHEN=(1,1,CH,EQ,C'A'),BUILD=(5,4))"), "R.R1,R.R2"],
    [
      "SYMNAMES",
      sorting(" OUTREC BUILD=(8X,SECOND)", "//SYMNAMES DD *\nFIRST,1,4,CH\nSECOND,*,4,CH\n"),
      "R.R3",
    ],
    [
      "JOINKEYS",
      sorting(
        " JOINKEYS F1=OTHER,FIELDS=(1,4,A)\n JOINKEYS F2=SORTIN,FIELDS=(1,4,A)\n REFORMAT FIELDS=(F1:1,8,F2:5,4)",
        "//OTHER DD DSN=P.O,DISP=SHR\n",
      ),
      "R.R3",
    ],
    [
      "ICETOOL",
      "//S EXEC PGM=ICETOOL\n//I DD DSN=P.A,DISP=SHR\n//O DD DSN=P.B\n//TOOLIN DD *\n COPY FROM(I) TO(O) USING(CTL1)\n//CTL1CNTL DD *\n OUTREC BUILD=(5,4)",
      "R.R1",
    ],
  ])("records go through %s", async (_, step, expected) => {
    await between(step);
    expect(await estate.diagnostics()).toEqual([]);
    expect(await inReader()).toBe(expected);
  });

  test("SORT counts the descriptor of a variable-length record, and a program does not", async () => {
    await between(sorting(" SORT FIELDS=(9,4,CH,A)\n OUTREC BUILD=(1,4,9,4)"), ",RECFM=VB");
    expect(await inReader()).toBe("R.R1");
    expect((await estate.impact("W.TWO")).uses).toMatchObject([
      { kind: "sort-key", in: "step:J.S" },
    ]);
  });

  test("ACCEPT reads SYSIN, unless it names something else", async () => {
    await estate.of({
      ...programs({
        W: WRITER,
        R: "01 CARD. 05 C1 PIC X(4). 05 C2 PIC X(4). 01 TODAY PIC X(8). PROCEDURE DIVISION. ACCEPT CARD ACCEPT TODAY FROM DATE YYYYMMDD.",
      }),
      "J.jcl":
        "//J JOB\n//W EXEC PGM=W\n//OUT DD DSN=P.A\n//R EXEC PGM=R\n//SYSIN DD DSN=P.A,DISP=SHR",
    });
    expect(await estate.downstream("W.TWO")).toEqual(["P.A", "R.C2"]);
  });

  test("FTP is listed where it sends the records away", async () => {
    await between("//S EXEC PGM=FTP\n//INPUT DD *\n host\n put 'P.A(0)' a.txt\n GET b.txt 'P.B'");
    expect((await estate.impact("W.TWO")).uses).toMatchObject([
      { kind: "output", in: "step:J.S", detail: "FTP PUT", line: 7 },
    ]);
    expect((await estate.relations("accesses")).filter((it) => it.startsWith("step:J.S"))).toEqual([
      "step:J.S accesses dataset:P.A R",
      "step:J.S accesses dataset:P.B C",
    ]);
  });

  test.each([
    ["PGM=MYSTERY", "MYSTERY was not collected"],
    ["PGM=IKJEFT01\n//SYSTSIN DD *\n RUN PROGRAM(MYSTERY)", "MYSTERY was not collected"],
    ["PGM=IEBCOPY", "the effect of IEBCOPY is not known"],
    ["NOPROC", "its PROC or program is not known"],
    [
      "PGM=IDCAMS\n//SYSIN DD DSN=P.CNTL(CARDS),DISP=SHR",
      "its control statements in CARDS were not collected",
    ],
  ])("a step of %s is a gap for the data sets that it has", async (what, why) => {
    await between(`//S EXEC ${what}\n//I DD DSN=P.A,DISP=SHR\n//O DD DSN=P.B,DISP=(NEW,CATLG)`);
    const reasonsOf = async (start, direction) =>
      (await estate.impact(start, direction)).gaps.map((it) => `${it.ref} ${it.reason}`);
    expect(await reasonsOf("W.TWO", "downstream")).toEqual([
      `step:J.S The step may read P.A by DD I, but ${why}.`,
    ]);
    expect(await reasonsOf("R.R1", "upstream")).toEqual([
      `step:J.S The step may write P.B by DD O, but ${why}.`,
    ]);
  });

  test("access comes from what a program, or one that it calls, does with the file", async () => {
    await estate.of({
      ...programs({ W: WRITER, MAIN: "PROCEDURE DIVISION. CALL 'W'." }),
      "J.jcl": "//J JOB\n//S EXEC PGM=MAIN\n//OUT DD DSN=P.A,DISP=SHR\n//IDLE DD DSN=P.I,DISP=SHR",
    });
    expect(await estate.relations("accesses")).toEqual([
      "program:W accesses dataset:P.A C",
      "step:J.S accesses dataset:P.A C",
    ]);
  });

  test("one program in two steps does not join their data sets, and temporary ones stay in their job", async () => {
    const copier = `${withFiles({ I: "01 IREC PIC X(8).", O: "01 OREC PIC X(8)." })} PROCEDURE DIVISION. READ I-FILE WRITE OREC FROM IREC.`;
    const job = (name) =>
      `//${name} JOB\n//W EXEC PGM=${name === "J" ? "W" : "X"}\n//OUT DD DSN=&&T\n//C EXEC PGM=C\n//I DD DSN=&&T,DISP=OLD\n//O DD DSN=P.${name}`;
    await estate.of({
      ...programs({ W: WRITER, C: copier }),
      "J.jcl": job("J"),
      "K.jcl": job("K"),
    });
    expect(await estate.downstream("W.TWO")).toEqual(["C.IREC", "C.OREC", "J.&&T", "P.J"]);
  });

  test.each([
    [
      "DSNTIAUL",
      "//S EXEC PGM=IKJEFT01\n//SYSTSIN DD *\n RUN PROGRAM(DSNTIAUL) PARMS('SQL')\n//SYSREC00 DD DSN=P.B\n//SYSIN DD *\n SELECT K, N, V FROM S.T;",
      "R.R3",
    ],
    [
      "UNLOAD",
      "//S EXEC PGM=DSNUTILB\n//SYSREC DD DSN=P.B\n//SYSIN DD *\n UNLOAD FROM TABLE S.T HEADER NONE (K, V)",
      "R.R2",
    ],
  ])("a column comes in by LOAD and goes out by %s", async (_, unload, expected) => {
    const load =
      "//L EXEC PGM=DSNUTILB\n//SYSREC DD DSN=P.A,DISP=SHR\n//SYSIN DD *\n LOAD DATA REPLACE INTO TABLE S.T\n (V POSITION(5:8) CHAR, K POSITION(1) CHAR(4))";
    const ddl =
      "//D EXEC PGM=DSNTEP2\n//SYSIN DD *\n CREATE TABLE S.T (K CHAR(4) NOT NULL, N DECIMAL(5), V CHAR(4) NOT NULL);";
    await between([ddl, load, unload].join("\n"));
    expect(await estate.downstream("W.TWO")).toEqual(["P.A", "P.B", expected, "S.T.V"]);
  });
});

describe("rows", () => {
  const TABLE = { "T.sql": "CREATE TABLE T (K CHAR(4), V CHAR(4));" };
  const sqlProgram = (...statements) =>
    programs({
      P: `${fields("A", "SQLDA")} PROCEDURE DIVISION. ${statements.map((it) => `EXEC SQL ${it} END-EXEC`).join("\n")}.`,
    });

  test("go through a declared temporary table", async () => {
    await estate.of({
      ...TABLE,
      ...sqlProgram(
        "DECLARE GLOBAL TEMPORARY TABLE WORK (X CHAR(4), Y CHAR(4))",
        "INSERT INTO SESSION.WORK SELECT K, V FROM T",
        "SELECT Y INTO :A FROM SESSION.WORK",
      ),
    });
    expect(await estate.downstream("T.V")).toEqual(["P.A", "SESSION.WORK.Y"]);
  });

  test.each([
    [
      "a result set",
      sqlProgram("DECLARE C CURSOR WITH HOLD WITH RETURN FOR SELECT V FROM T", "OPEN C"),
    ],
    [
      "an SQLDA",
      sqlProgram("DECLARE C CURSOR FOR SELECT V FROM T", "FETCH C USING DESCRIPTOR :SQLDA"),
    ],
    [
      "a result set",
      {
        "P.sql":
          "--#SET TERMINATOR @\nCREATE PROCEDURE P () LANGUAGE SQL BEGIN DECLARE C CURSOR WITH RETURN FOR SELECT V FROM T; OPEN C; END@",
      },
    ],
  ])("that leave by %s are a gap", async (way, files) => {
    await estate.of({ ...TABLE, ...files });
    const { gaps, nodes } = await estate.impact("T.V");
    expect(gaps).toMatchObject([{ reason: expect.stringContaining(way) }]);
    expect(nodes.map((it) => it.ref)).toContain(gaps[0].ref);
    expect((await estate.impact("T.K")).gaps).toEqual([]);
  });
});

describe("IMS", () => {
  const DEFINITIONS = {
    "DB.dbd":
      " DBD NAME=DB\n SEGM NAME=ROOT,BYTES=8\n FIELD NAME=(KEY1,SEQ),START=1,BYTES=4\n FIELD NAME=ZIP,START=5,BYTES=4\n SEGM NAME=KID,PARENT=ROOT,BYTES=4",
    "OLD.dbd": " DBD NAME=OLD\n SEGM NAME=ROOT,BYTES=8",
  };
  const psb = (compatible) =>
    `FIRST PCB TYPE=DB,DBDNAME=OLD\n SENSEG NAME=ROOT\nSECOND PCB TYPE=DB,DBDNAME=DB\n SENSEG NAME=ROOT\n SENSEG NAME=KID\n PSBGEN PSBNAME=PSB,CMPAT=${compatible}`;
  const DATA = lines(`
    01 FN PIC X(4). 01 SEG. 05 S-KEY PIC X(4). 05 S-ZIP PIC X(4). 05 S-KID PIC X(4).
    01 SSA. 05 FILLER PIC X(19) VALUE 'ROOT    (KEY1    = '. 05 SSA-KEY PIC X(4). 01 KID-SSA PIC X(9) VALUE 'KID'.
    01 PATH-SSA PIC X(11) VALUE 'ROOT    *D'. 01 AIB. 05 FILLER PIC X(20). 05 AIB-NAME PIC X(8) VALUE 'SECOND'.
    LINKAGE SECTION. 01 P1 PIC X. 01 P2 PIC X. 01 P3 PIC X.`);
  const accesses = async (code, region = "BMP", compatible = "NO", more = {}) => {
    const main = `${DATA}PROCEDURE DIVISION USING P1 P2 P3. ${code}.`;
    await estate.of({
      ...DEFINITIONS,
      "PSB.psb": psb(compatible),
      ...programs({ P: main, ...more }),
      "J.jcl": `//J JOB\n//S EXEC PGM=DFSRRC00,PARM='${region},P,PSB'`,
    });
    return (await estate.relations("accesses")).map((it) => it.replace(/^.* ims-segment:/, ""));
  };
  const call = (name, pcb, ssas = "SSA") =>
    `MOVE '${name}' TO FN CALL 'CBLTDLI' USING FN ${pcb} SEG ${ssas}`;

  test.each([
    ["BMP", "NO", "OLD.ROOT R"],
    ["DLI", "NO", "DB.ROOT R"],
    ["DLI", "YES", "OLD.ROOT R"],
  ])(
    "in a %s region with CMPAT=%s, the second parameter reads %s",
    async (region, compatible, expected) => {
      expect(await accesses(call("GU", "P2"), region, compatible)).toEqual([expected]);
    },
  );

  test.each([
    [
      "REPL and DLET act on what was held",
      `${call("GHU", "P3")} ${call("REPL", "P3", "")} ${call("DLET", "P3", "")}`,
      ["DB.ROOT RUD"],
    ],
    ["the last SSA names the target", call("ISRT", "P3", "SSA KID-SSA"), ["DB.KID C", "DB.ROOT R"]],
    ["with no SSA it is any segment of the PCB", call("GN", "P3", ""), ["DB.KID R", "DB.ROOT R"]],
    ["an AIB names its PCB", "MOVE 'GU' TO FN CALL 'AIBTDLI' USING FN AIB SEG SSA", ["DB.ROOT R"]],
    [
      "EXEC DLI counts PCBs",
      "EXEC DLI ISRT USING PCB(3) SEGMENT(ROOT) WHERE(KEY1 = SSA-KEY) SEGMENT(KID) FROM(S-KID) END-EXEC",
      ["DB.KID C", "DB.ROOT R"],
    ],
  ])("%s", async (_, code, expected) => {
    expect(await accesses(code)).toEqual(expected);
  });

  test("a PCB keeps its place when it is passed on", async () => {
    expect(
      await accesses("CALL 'SUB' USING P3", "BMP", "NO", {
        SUB: `${DATA}PROCEDURE DIVISION USING P1. ${call("GU", "P1")}.`,
      }),
    ).toEqual(["DB.ROOT R"]);
  });

  test("the I/O area is the segment's bytes, and a path call's holds each segment in turn", async () => {
    await accesses(`${call("GU", "P3")} ${call("GU", "P3", "PATH-SSA KID-SSA")}`);
    expect(await estate.downstream("ims-field:ZIP")).toEqual(["P.S-ZIP"]);
    expect(await estate.upstream("P.S-KID")).toContain("DB.KID");
    expect((await estate.impact("ims-field:KEY1")).uses.map((it) => it.kind).sort()).toEqual([
      "record-key",
      "ssa",
    ]);
  });
});

test("`both` also goes on from a stored place that it reached by copies, but not by a derivation", async () => {
  const sqlProgram = (code) =>
    `${fields("A", "B")} PROCEDURE DIVISION. ${code.replace(/\[(.*?)\]/g, "EXEC SQL $1 END-EXEC")}.`;
  await estate.of(
    programs({
      P: sqlProgram("[SELECT C, D INTO :A, :B FROM T] [UPDATE U SET E = :A, F = UPPER(:B)]"),
      Q: sqlProgram("[SELECT C, D INTO :A, :B FROM T]"),
    }),
  );
  expect(await estate.holders("column:U.E", "both")).toEqual(["P.A", "Q.A", "T.C"]);
  expect(await estate.holders("column:U.F", "both")).toEqual(["P.B", "T.D"]);
});
