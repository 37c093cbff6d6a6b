import {
  type LineState,
  NUMBER,
  type Rule,
  scan,
  stretch,
  STRING,
  type Tokenizer,
  type TokenKind,
  wordSet,
} from "./scan.ts";
import { sqlRules } from "./sql.ts";

const KEYWORDS =
  wordSet(`ACCEPT ACCESS ADD ADDRESS ADVANCING AFTER ALL ALPHABETIC ALSO ALTER ALTERNATE AND ARE ASCENDING ASSIGN AT
  AUTHOR BEFORE BINARY BLANK BLOCK BY CALL CANCEL CHARACTERS CLOSE COMP COMP-1 COMP-2 COMP-3 COMP-4 COMP-5 COMPUTATIONAL
  COMPUTATIONAL-3 COMPUTE CONFIGURATION CONTAINS CONTENT CONTINUE CONVERTING COPY CORR CORRESPONDING COUNT DATA DECLARATIVES
  DELETE DELIMITED DEPENDING DESCENDING DISPLAY DIVIDE DIVISION DOWN DUPLICATES DYNAMIC ELSE END ENTRY ENVIRONMENT EQUAL ERROR
  EVALUATE EXCEPTION EXIT EXTEND EXTERNAL FALSE FD FILE FILE-CONTROL FILLER FIRST FOR FROM FUNCTION GIVING GLOBAL GO GOBACK
  GREATER HIGH-VALUE HIGH-VALUES I-O ID IDENTIFICATION IF IN INDEX INDEXED INITIAL INITIALIZE INPUT INPUT-OUTPUT INSPECT INTO
  INVALID IS JUST JUSTIFIED KEY LABEL LEADING LENGTH LESS LINKAGE LOCAL-STORAGE LOW-VALUE LOW-VALUES MERGE MODE MOVE MULTIPLY
  NEXT NOT NULL NUMERIC OCCURS OF OFF OMITTED ON OPEN OR ORGANIZATION OTHER OUTPUT OVERFLOW PACKED-DECIMAL PERFORM PIC PICTURE
  POINTER PROCEDURE PROGRAM PROGRAM-ID QUOTE RANDOM READ RECORD RECORDING RECORDS REDEFINES REFERENCE RELATIVE RELEASE
  REMAINDER RENAMES REPLACE REPLACING RETURN RETURNING REWRITE ROUNDED RUN SD SEARCH SECTION SELECT SENTENCE SEPARATE
  SEQUENTIAL SET SIGN SIZE SORT SPACE SPACES SPECIAL-NAMES STANDARD START STATUS STOP STRING SUBTRACT SYNC TALLYING TEST THAN
  THEN THROUGH THRU TIMES TO TRAILING TRUE UNSTRING UNTIL UP USAGE USE USING VALUE VALUES VARYING WHEN WITH WORKING-STORAGE
  WRITE ZERO ZEROES ZEROS`);

const INDICATOR = 6;
const RIGHT_MARGIN = 72;
const WORD = /(?::[\w-]+:|[\w$#@])(?::[\w-]+:|[\w$#@-])*/y;

function isKeyword(word: string): boolean {
  return KEYWORDS.has(word.replace(/^END-/, ""));
}

function rulesFor(state: LineState): Rule[] {
  const comment: Rule = [/\*>.*/y, "comment"];
  const enter = (exec: string | undefined): TokenKind => {
    state.exec = exec;
    return "embedded";
  };
  const end: Rule = [/END-EXEC\b/iy, () => enter(undefined)];
  if (state.exec === "") return [comment, [WORD, enter]];
  if (state.exec?.startsWith("SQL")) return [comment, end, ...sqlRules(state, "embedded")];
  if (state.exec) {
    // In a CICS or DL/I command, only what stands in parentheses is the program's own.
    return [
      comment,
      end,
      STRING,
      NUMBER,
      [/(?<=\([^)]*)[\w$#@-]+/y, (word) => (isKeyword(word) ? "keyword" : "name")],
      [/[\w$#@-]+(?=[^(]*\))/y, "name"],
      [WORD, "embedded"],
    ];
  }
  return [
    comment,
    [/>>.*/y, "symbol"],
    [/EXEC(?![\w-])/iy, () => enter("")],
    [/(?!IS\s)(?<=\sPIC(?:TURE)?\s+(?:IS\s+)?)\S*[^\s.]/iy, "picture"],
    STRING,
    NUMBER,
    [WORD, (word) => (isKeyword(word) ? "keyword" : "name")],
  ];
}

export const cobol: Tokenizer = (text, state) => {
  const switched = />>\s*SOURCE\b.*\b(FREE|FIXED)\b/i.exec(text)?.[1];
  if (switched) {
    state.format = switched.toUpperCase() === "FREE" ? "free" : "fixed";
    return stretch(text, "symbol", 0);
  }
  const rules = (): Rule[] => rulesFor(state);
  if (state.format === "free")
    return /^( {6})?\*/.test(text)
      ? stretch(text, "comment", 0)
      : scan(text, 0, text.length, rules);
  const tab = text.slice(0, INDICATOR + 1).indexOf("\t");
  if (tab >= 0)
    return text[tab + 1] === "*"
      ? stretch(text, "comment", 0)
      : scan(text, tab, text.length, rules);
  const sequence = stretch(text, "margin", 0, INDICATOR);
  const indicator = text[INDICATOR] ?? " ";
  const end = state.format === "fixed" ? RIGHT_MARGIN : text.length;
  if ("*/".includes(indicator))
    return [
      ...sequence,
      ...stretch(text, "comment", INDICATOR, end),
      ...stretch(text, "margin", end),
    ];
  return [
    ...sequence,
    ...(indicator === " " ? [] : stretch(text, "symbol", INDICATOR, INDICATOR + 1)),
    ...scan(text, INDICATOR + 1, end, rules),
    ...stretch(text, "margin", end),
  ];
};
