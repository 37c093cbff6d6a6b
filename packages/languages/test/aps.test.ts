import { describe, expect, test } from "vitest";
import { classify } from "../src/index.ts";
import { analyse } from "./analyse.ts";
import { apsProgram, DCLGEN, ORDERS, RULES } from "./aps-sources.ts";
import { lines } from "./sources.ts";

function movesOf({ units: [unit] }) {
  const name = ({ item }) => unit.items[item].name;
  return unit.moves
    .filter((it) => it.from)
    .map((it) => `${unit.nodes[it.node].line}: ${name(it.from)} ${it.carry} ${name(it.to)}`);
}

/** The lines of the statements that can run right after the one on a line. */
function linesAfter({ units: [{ nodes }] }, line) {
  const own = nodes.filter((it) => it.line === line && !it.verb.endsWith("PARAGRAPH"));
  return [...new Set(own.flatMap((it) => it.next.map((next) => nodes[next].line)))]
    .filter((it) => it !== line)
    .sort((a, b) => a - b);
}

test("programs, stubs and rules are recognised, and PL/I and TSO procedures are not", () => {
  const languageOf = (text) => classify({ text, name: "X", extension: "" });
  expect([ORDERS, RULES, "PARA       SHARED-PART\n           WS-A = 1\n"].map(languageOf)).toEqual([
    "aps",
    "aps-include",
    "aps-include",
  ]);
  expect(languageOf("PROC 0\nWRITE HELLO\n")).toBeUndefined();
  expect(languageOf(" P:\n PROC OPTIONS(MAIN);\n DCL A CHAR(1);\n END;\n")).toBe("pli");
});

describe("a whole program", () => {
  const result = analyse(ORDERS);

  test("is understood", () => {
    expect([result.errors, result.warnings, result.calls]).toEqual([[], [], ["POSTAGE"]]);
    expect(result.units[0].paragraphs.map((it) => `${it.name}:${it.line}`)).toEqual([
      ":10",
      "CHECK-ZIP:19",
    ]);
  });

  test("declares items by level number or by indentation", () => {
    expect(result.layout).toMatchObject({
      "WS-ORDER": "0+8",
      "WS-COUNT": "5+3",
      "WS-TOTALS": "0+23",
      "WS-NOTE": "3+20",
    });
    expect(result.units[0].entries[0].parameters).toEqual([result.item("LK-ZIP").area]);
  });

  test("assigns by copying, unless it computes", () => {
    expect(movesOf(result)).toEqual([
      "10: LK-ZIP bytes WS-ZIP",
      "16: WS-SUM derived WS-SUM",
      "16: WS-COUNT derived WS-SUM",
      "25: WS-ZIP bytes WS-POST",
    ]);
  });

  test("ESCAPE leads to the end of its paragraph", () => {
    const [{ unit, statements }] = result.outlines;
    const escape = statements.find((it) => it.marks?.includes("escape"));
    expect(escape.marks).toContain("in-loop");
    expect(unit.nodes[escape.node]).toMatchObject({ line: 23, next: [unit.paragraphs[1].end] });
  });
});

test("an ELSE belongs to the IF at its own indentation", () => {
  const result = analyse(
    apsProgram(`
             IF WS-A = 'X'
                 IF WS-B = 'Y'
                     WS-ZIP = WS-A
             ELSE
                 WS-ZIP = WS-B
             WS-A = WS-ZIP`),
  );
  expect([linesAfter(result, 5), linesAfter(result, 6)]).toEqual([
    [6, 9],
    [7, 10],
  ]);
});

test("the UNTIL after REPEAT tests in the middle of the loop", () => {
  const result = analyse(
    apsProgram(`
             REPEAT
                 WS-A = WS-B
             UNTIL WS-A = 'X'
                 WS-B = WS-ZIP
             WS-ZIP = WS-A`),
  );
  expect([linesAfter(result, 6), linesAfter(result, 7), linesAfter(result, 8)]).toEqual([
    [7],
    [8, 9],
    [5],
  ]);
});

test("either arm of % IF may run, and neither counts as a decision", () => {
  const result = analyse(
    apsProgram(`
             % IF &TARGET = 'CICS'
                 WS-ZIP = WS-A
             % ELSE
                 WS-ZIP = WS-B
             % END
             DISPLAY WS-ZIP`),
  );
  expect([result.errors, linesAfter(result, 5), linesAfter(result, 6)]).toEqual([[], [6, 8], [10]]);
  expect(result.outlines[0].statements.filter((it) => it.decisions > 0)).toEqual([]);
});

test("arguments of PERFORM go to the paragraph's formal ones, and back", () => {
  const result = analyse(
    apsProgram(`
             PERFORM SWAP-IT (WS-A)
  PARA       SWAP-IT (WS-B)
             DISPLAY WS-B`),
  );
  expect(movesOf(result)).toEqual(["5: WS-A bytes WS-B", "5: WS-B bytes WS-A"]);
});

test("rules, stubs and copybooks are includes, and their text keeps its own place", () => {
  const result = analyse(
    apsProgram(`
             % INCLUDE USERMACS(ZIPRULES)
             $COPY-ZIP( WS-A, WS)
             $AUDIT( WS-B)
             $TP-ATTR( WS-B)
             PERFORM SHARED
  STUB       SHARED
  WS         COPY CUSTREC`),
    {
      ZIPRULES: RULES,
      SHARED: "PARA       SHARED\n           WS-B = CUST-ZIP\n",
      CUSTREC: "       01 CUST.\n          05 CUST-ZIP PIC X(5).\n",
    },
  );
  expect([result.errors, result.warnings]).toEqual([[], []]);
  expect([...new Set(result.relations)].map((it) => it.split(":").at(-1))).toEqual([
    "ZIPRULES",
    "AUDIT",
    "SHARED",
    "CUSTREC",
  ]);
  expect(movesOf(result)).toEqual(["2: WS-A bytes WS-ZIP", "2: CUST-ZIP bytes WS-B"]);
  expect([result.fileOf(result.item("CUST-ZIP")), result.item("CUST-ZIP").line]).toEqual([
    "CUSTREC",
    2,
  ]);
  expect(result.units[0].ports.map((it) => it.unbound)).toContain(
    "The value is given to $AUDIT, whose effect is not known.",
  );
});

describe("DB calls", () => {
  const calls = (record, area = "") =>
    apsProgram(`
             DB-OBTAIN REC ${record} ${area && `INTO ${area}`}
             ... WHERE ZIP = ${record.endsWith("REC") ? ":" : ""}WS-ZIP
             DB-STORE REC ${record}
             DB-MODIFY REC ${record}
             DB-ERASE REC ${record}`);

  test("reach a segment", () => {
    const result = analyse(calls("PARTROOT", "WS-A"));
    expect(result.errors).toEqual([]);
    expect(result.of("dli").map((it) => `${it.line} ${it.access} ${it.segments}`)).toEqual([
      "5 R PARTROOT",
      "7 C PARTROOT",
      "8 U PARTROOT",
      "9 D PARTROOT",
    ]);
  });

  test("reach the table of a DCLGEN", () => {
    const result = analyse(calls("CUST-REC"), { CUST: DCLGEN });
    expect([result.errors, result.warnings]).toEqual([[], []]);
    expect(result.of("sql").map(({ tables: [it] }) => `${it.name} ${it.access}`)).toEqual([
      "CUSTOMER R",
      "CUSTOMER C",
      "CUSTOMER U",
      "CUSTOMER D",
    ]);
  });

  test("reach a file that the program describes", () => {
    const file = lines(`
      IO         MASTER ASSIGN TO MASTDD
      FD         MASTER
                 01 MAST
                    05 ZIP PIC X(5)`);
    const result = analyse(file + calls("MAST"));
    expect([result.errors, result.of("file").map((it) => `${it.dd} ${it.access}`)]).toEqual([
      [],
      ["MASTDD CRUD"],
    ]);
  });
});

describe("bad input", () => {
  test("a broken statement is reported on its line, and the rest is kept", () => {
    const result = analyse(apsProgram(`\n             MOVE TO\n             WS-A = WS-B`));
    expect([result.errors.map((it) => parseInt(it)), movesOf(result)]).toEqual([
      [5],
      ["6: WS-B bytes WS-A"],
    ]);
  });

  test("a rule that calls itself is refused", () => {
    const { errors } = analyse(
      apsProgram(`\n             % DEFINE $AGAIN\n                 $AGAIN\n             $AGAIN`),
    );
    expect(errors).toEqual(["6: $AGAIN is not expanded: it uses itself."]);
  });
});
