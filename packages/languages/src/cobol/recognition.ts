import type { Sample } from "../language.ts";

const PROGRAM_HEADER =
  /^(.{6}[ \t])?[ \t]*((IDENTIFICATION|ID)[ \t]+DIVISION[ \t]*\.|PROGRAM-ID[ \t]*\.)/im;

export function isProgram({ text }: Sample): boolean {
  return PROGRAM_HEADER.test(text);
}

const DATA_NAME = String.raw`[A-Z0-9:('"#@$][\w:()'"#@$-]*`;
const CLAUSE = String.raw`(PIC|PICTURE|REDEFINES|OCCURS|VALUES?|USAGE|COMP\S*)[\s.]`;
const DATA_ENTRY = new RegExp(
  String.raw`^(.{6}[ \t])?[ \t]*(${[
    String.raw`(0?[1-9]|[1-4]\d|66|77|88)[ \t]+(${DATA_NAME}[ \t]+)?${CLAUSE}`,
    String.raw`0[1-5][ \t]+[A-Z:]${DATA_NAME}\.[ \t]*(\S{8})?$`,
    String.raw`SELECT[ \t]+[\w-]+\s+ASSIGN\s`,
  ].join("|")})`,
  "im",
);
const EXEC_BLOCK = /^(.{6}[ \t])?[ \t]*EXEC[ \t]+(SQL|CICS|DLI)\s[^;]{0,5000}?END-EXEC/im;
const STATEMENT =
  /^.{6} +(MOVE +\S+ +TO +\S|PERFORM +[\w-]+|END-(IF|EVALUATE|PERFORM)\b|COPY +[\w$#@]+ *\.)/gim;

const ASSEMBLER_STATEMENT = /^[\w$#@&]* +(CSECT|DSECT|MACRO|EQU|D[SC] +\d*[ACFHX](L\d|'|\s))/im;
const PLI_DECLARATION = /^.?[ \t]*(DCL|DECLARE)\s/im;

/** PL/I and assembler have level numbers, COPY and EXEC too. */
function isOtherLanguage(text: string): boolean {
  const declaration = text.search(PLI_DECLARATION);
  return (declaration >= 0 && text.includes(";", declaration)) || ASSEMBLER_STATEMENT.test(text);
}

export function isCopybook({ text, extension }: Sample): boolean {
  if (/^(cpy|copy|cpb|cbl|cob|cobol|dcl)$/.test(extension) && text.trim() !== "") return true;
  if (/^(pli|pl1|asm|mac)$/.test(extension)) return false;
  if (isOtherLanguage(text) && !/END-EXEC|\sPIC(TURE)? +[SX9]/i.test(text)) return false;
  if (DATA_ENTRY.test(text) || (/END-EXEC/i.test(text) && EXEC_BLOCK.test(text))) return true;
  return (text.match(STATEMENT) ?? []).length >= 2;
}
