import { expect, test } from "vitest";
import { analyse } from "./analyse.ts";

const NEXT = "CREATE TABLE S.NEXT (C CHAR(1) DEFAULT 'Y');";
const tables = (result) => result.of("table").map((it) => it.name);

test.each([
  ["a quote", "CREATE VIEW V AS SELECT A FROM T WHERE (B = 'X);"],
  ["the end of a comment", "DROP TABLE T; /* GONE"],
  ["its terminator", "DROP TABLE T"],
])("a statement that has lost %s does not hide the next", (_, damaged) => {
  expect(tables(analyse(`${damaged}\n${NEXT}`))).toContain("S.NEXT");
});

test.each([
  ["is declared", "--#SET TERMINATOR #\n"],
  ["only shows after an END", ""],
])("a changed terminator that %s", (_, header) => {
  const result = analyse(
    `${header}CREATE PROCEDURE P () BEGIN DELETE FROM A; DELETE FROM B; END#\nCREATE TABLE T (C DATE)#`,
  );
  expect([result.errors, tables(result), result.of("sql").length]).toEqual([[], ["T"], 2]);
});

test("a body may have array constructors, and labels that are keywords", () => {
  const result = analyse(
    "CREATE PROCEDURE P (OUT K INTS) BEGIN SET K = ARRAY[1, 2]; UPDATE: UPDATE T SET C = 1; END",
  );
  expect(result.errors).toEqual([]);
  expect(result.of("sql").flatMap((it) => it.tables)).toEqual([{ name: "T", access: "U" }]);
});

test("queries that each use the one before twice do not double the work", () => {
  const steps = Array.from(
    { length: 40 },
    (_, at) => `, C${at + 1} AS (SELECT X.A + Y.A AS A FROM C${at} X, C${at} Y)`,
  );
  const text = `CREATE VIEW V AS WITH C0 AS (SELECT A FROM T)${steps.join("\n")} SELECT A FROM C40;`;
  const result = analyse(text);
  expect([result.errors, tables(result)]).toEqual([[], ["V"]]);
});
