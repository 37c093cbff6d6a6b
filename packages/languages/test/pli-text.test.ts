import { expect, test } from "vitest";
import { analyse } from "./analyse.ts";

const main = (text, others) => analyse(`P: PROC OPTIONS(MAIN);\n${text}\nEND P;`, others);

test("carriage control and sequence numbers are outside the margins", () => {
  const cards = ["1P: PROC OPTIONS(MAIN);", "0 CALL", "  SUB;", " END P;"];
  const text = cards.map((it, index) => `${it.padEnd(72)}0000${index}000`).join("\n");
  expect(analyse(text)).toMatchObject({ language: "pli", errors: [], calls: ["SUB"] });
});

test("*PROCESS sets the margins and the NOT and OR signs", () => {
  const text = `*PROCESS MARGINS(4,40) NOT('\\') OR('?');
xx P: PROC;
xx DCL A BIT; IF \\A ? A THEN CALL SUB;  junk
xx END;`;
  expect(analyse(text)).toMatchObject({ language: "pli", errors: [], calls: ["SUB"] });
});

test("no word is reserved, and names may have national letters", () => {
  const result = main(`DCL (IF, THEN, END, beløp) CHAR(2);
    IF IF = THEN THEN THEN = END !! BELØP; ELSE END = IF;
    IF (IF) ^= END THEN CALL ÅPNE;`);
  expect(result).toMatchObject({ errors: [], warnings: [], calls: ["ÅPNE"] });
});

test("the preprocessor replaces, decides, repeats and jumps", () => {
  const result = main(`%DCL (SITE, NAME) CHAR, I FIXED; %SITE = 'OSLO'; %REPLACE WIDTH BY 6;
    DCL X CHAR(WIDTH); %PAGE;
    %IF SITE = 'OSLO' %THEN %DO; CALL YES; %END; %ELSE %DO; %INCLUDE NO; %END;
    %DO I = 1 TO 2; %NAME = 'SUB' || I; CALL NAME; %END;
    %GOTO LAST; CALL SKIPPED; %LAST: ;`);
  expect(result).toMatchObject({ errors: [], relations: [], calls: ["YES", "SUB1", "SUB2"] });
  expect(result.item("X").length).toBe(6);
});

test("a preprocessor procedure is reported as not run", () => {
  const result = main(
    "%TRACE: PROC(X) RETURNS(CHAR); RETURN(''); %END; %ACT TRACE;\nTRACE(1); CALL SUB;",
  );
  expect(result).toMatchObject({ errors: [], calls: ["SUB"] });
  expect(result.warnings).toEqual([expect.stringMatching(/^3: .*TRACE is not run/)]);
});

test("a fact from an include has that include's file and line", () => {
  const result = main("%INCLUDE SYSLIB(CODE);", { CODE: "\n CALL SUB;\n" });
  expect(result.relations).toEqual(["program:MAIN includes copybook:CODE"]);
  expect(result.of("call")).toMatchObject([{ file: 2, line: 2 }]);
});

test("an include that is missing within a declaration costs nothing else", () => {
  const result = main("DCL 1 R, %INCLUDE GONE;\nDCL X CHAR(2); X = R.ZIP;");
  expect(result.errors).toEqual([]);
  expect(result.warnings).toEqual(["3: R.ZIP is not declared; it may be in a missing include."]);
});

test.each([
  ["X = = 1;", 'Expected an expression but found "=".'],
  ["PUT LIST('OPEN);", "This string is never closed."],
  ["IF X > THEN 1 THEN DO; X = 1; END;", 'Expected "THEN" but found "1".'],
  ["DCL A CHAR(1) 7, B CHAR(1);", 'Expected "," or ";" but found "7".'],
  ["%INCLUDE MAIN;", "MAIN is not included: it includes itself."],
])("%s is reported, and the rest is kept", (text, message) => {
  const result = main(`${text}\nCALL SUB;`);
  expect(result.errors[0]).toBe(`2: ${message}`);
  expect(result.calls).toEqual(["SUB"]);
});

test.each(["(", "DO; ", "IF A THEN ", "BEGIN; ", "%DO; ", "A->", "Q: PROC; ", "ON ERROR "])(
  "endless nesting of %s meets the limit",
  (opening) => {
    const start = /^[(A]/.test(opening) ? "X = " : "";
    const { errors, diagnostics } = main(start + `${opening}\n`.repeat(450));
    expect(errors.join()).toContain("deeper than 400");
    expect(diagnostics.map((it) => it.code)).not.toContain("internal-error");
  },
);

test("a declaration that ends with a comma does not cost the next one", () => {
  const result = main("DCL 1 A, 2 B CHAR(1),\nDCL 1 C, 2 D CHAR(3);");
  expect(result.errors).toEqual([
    "3: The declaration before this one ends with a comma, not a semicolon.",
  ]);
  expect(result.layout).toMatchObject({ A: "0+1", C: "0+3" });
});

test("FETCH, EXTERNAL and entry variables name the module that is called", () => {
  const { calls } = main(`DCL A ENTRY, B ENTRY EXT('BEE'), C ENTRY, V ENTRY VARIABLE;
    FETCH A TITLE('AY'); CALL A; CALL B; V = C; CALL V; CALL PLIRETC(4);`);
  expect(calls).toEqual(["AY", "BEE", "C"]);
});

test("a mapset serves as its symbolic map", () => {
  const mapset = [
    "SET      DFHMSD TYPE=MAP,LANG=PLI,TIOAPFX=YES",
    "MENU     DFHMDI SIZE=(24,80)",
    "ZIP      DFHMDF POS=(1,1),LENGTH=5",
    "         DFHMSD TYPE=FINAL",
  ].join("\n");
  const result = main("%INCLUDE SET; ZIPO = ZIPI;", { SET: mapset });
  expect(result.layout).toMatchObject({ ZIPL: "12+2", ZIPI: "15+5", ZIPO: "15+5" });
  expect(result.item("ZIPI")).toMatchObject({ file: 2, line: 3 });
});
