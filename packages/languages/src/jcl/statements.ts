import type { Place } from "@ironmap/model";
import { type FactSink, type SourceMember, type SourceText, wordSet } from "../language.ts";
import { LIMITS, tooManyStatements } from "../limits.ts";
import { isBalanced, operandEnd, parseOperands, unquote } from "../statements/operands.ts";

export interface JclStatement extends Place {
  name: string;
  operation: string;
  /** With continuations joined and comments left out. Symbols are not yet replaced. */
  operands: string;
  /** What follows `DD *` or `DD DATA`. */
  data?: SourceText;
}

/** Job groups and operator commands say nothing of programs or data. */
const PASSED_OVER = `JOBGROUP GJOB JOBSET SJOB ENDSET ENDGROUP AFTER BEFORE CONCURRENT
  F MODIFY S START P STOP D DISPLAY V VARY C CANCEL SEND LOG
  SETPROG SETSSI SETSMF SETXCF RO ROUTE FORCE`;
const OPERATIONS = wordSet(`
  JOB EXEC DD PROC PEND SET INCLUDE JCLLIB IF ELSE ENDIF OUTPUT EXPORT CNTL ENDCNTL COMMAND XMIT
  SCHEDULE NOTIFY PRINTDEV ${PASSED_OVER}
`);
const WITHOUT_OPERANDS = wordSet(`PEND ELSE ENDIF ENDCNTL ${PASSED_OVER}`);
const LAST_COLUMN = 71;
const QUOTE_RESUMES_AT = 15;
/** A line for a scheduler, a template engine or a DBRC skeleton, which the system never sees. */
const TAILORING = /^(\s*(%%|\{[%#])|%[A-Z]+(\s|$)|[#<)])/;
const FIELDS = /^\/\/(\S*) +(\S+) */;

/** Text past column 71 is kept only where it is plainly the rest of an operand. */
function codeOf(written: string): string {
  // A template's `{{ name }}` is one word, and may be longer than what replaces it.
  if (written.includes("{{"))
    return written.replace(/\{\{.*?\}\}/g, (name) => name.replace(/[\s|'(),]+/g, ""));
  const tail = written.slice(LAST_COLUMN);
  const isTag = /^.[A-Z0-9]{0,4}\d{4,8}\s*$/.test(tail);
  if (tail.length > 1 && !isTag && !/\s/.test(written.slice(LAST_COLUMN - 1, LAST_COLUMN + 2)))
    return written;
  return written.slice(0, /^[,)]/.test(tail) ? LAST_COLUMN + 1 : LAST_COLUMN);
}

export function readStatements(member: SourceMember, out: FactSink): JclStatement[] {
  return new StatementReader(member, out).read();
}

class StatementReader {
  private readonly lines: string[];
  private readonly file: number;
  private readonly out: FactSink;
  private index = 0;

  constructor(member: SourceMember, out: FactSink) {
    this.lines = member.text.replaceAll("\t", " ").split("\n");
    this.file = member.id;
    this.out = out;
  }

  private get place(): Place {
    return { file: this.file, line: this.index + 1 };
  }

  private get line(): string {
    return this.lines[this.index] ?? "";
  }

  read(): JclStatement[] {
    const statements: JclStatement[] = [];
    let hasStep = false;
    while (this.index < this.lines.length) {
      const { line, place } = this;
      if (statements.length > LIMITS.expandedStatements)
        throw tooManyStatements(place, LIMITS.expandedStatements);
      if (hasStep && !/^(\/\/|\/\*|\s*$)/.test(line) && !TAILORING.test(line)) {
        // The system puts `//SYSIN DD *` before data that has no DD of its own.
        statements.push({
          name: "SYSIN",
          operation: "DD",
          operands: "*",
          data: this.data("/*", true),
          ...place,
        });
      } else if (line.startsWith("//") && !line.startsWith("//*")) {
        const statement = this.statement();
        if (statement) statements.push(statement);
        hasStep ||= statement?.operation === "EXEC";
      } else {
        this.index++;
      }
    }
    return statements;
  }

  private statement(): JclStatement | undefined {
    const { place } = this;
    const code = codeOf(this.line);
    const fields = FIELDS.exec(code);
    const operation = fields?.[2]?.toUpperCase() ?? "";
    if (!fields || !OPERATIONS.has(operation)) {
      this.index++;
      if (code.trim() === "//") return { name: "", operation: "END", operands: "", ...place };
      this.out.error(
        place,
        "jcl-syntax",
        fields
          ? `${operation.slice(0, 40)} is not a JCL statement.`
          : "This statement has no operation.",
      );
      return undefined;
    }
    const rest = code.slice(fields[0].length);
    const operands =
      operation === "IF"
        ? this.condition(rest)
        : WITHOUT_OPERANDS.has(operation)
          ? ""
          : this.operands(rest);
    while (WITHOUT_OPERANDS.has(operation) && this.goesOn()) this.index++;
    this.skipContinuedComment();
    this.index++;
    if (!isBalanced(operands)) this.out.error(place, "jcl-syntax", "A parenthesis is not closed.");

    const statement: JclStatement = {
      name: (fields[1] ?? "").toUpperCase(),
      operation,
      operands,
      ...place,
    };
    const stream = operation === "DD" ? /^(\*|DATA)(,|$)/i.exec(operands)?.[1] : undefined;
    const delimiter = stream && unquote(parseOperands(operands).keywords.get("DLM") ?? "/*");
    if (delimiter) statement.data = this.data(delimiter, stream === "*");
    return statement;
  }

  /** The next line that continues this statement, after any comment lines. */
  private continuation(): string | undefined {
    let next = this.index + 1;
    while (this.lines[next]?.startsWith("//*") || TAILORING.test(this.lines[next] ?? "")) next++;
    const code = codeOf(this.lines[next] ?? "");
    if (!/^\/\/ +\S/.test(code)) return undefined;
    this.index = next;
    return code;
  }

  private operands(first: string): string {
    let before = "";
    let text = first;
    for (let wasQuoted = false; ;) {
      const { end, quoted } = operandEnd(text, wasQuoted);
      text = text.slice(0, end);
      if (!quoted && !text.endsWith(",")) return before + text;
      const { place } = this;
      const startsStatement = /^\/\/ +(DD|EXEC|SET|IF|PEND|INCLUDE) /i.test(
        this.lines[this.index + 1] ?? "",
      );
      const next = startsStatement && !quoted ? undefined : this.continuation();
      if (next === undefined) {
        this.out.error(
          place,
          "jcl-syntax",
          quoted
            ? "A quote is not closed."
            : "The statement ends with a comma, but does not go on.",
        );
        return before + (quoted ? `${text.trimEnd()}'` : text.slice(0, -1));
      }
      const indent = next.slice(2).search(/\S/) + 2;
      before += text;
      text = next.slice(quoted ? Math.min(indent, QUOTE_RESUMES_AT) : indent);
      wasQuoted = quoted;
    }
  }

  private condition(first: string): string {
    const { place } = this;
    let text = first.trimEnd();
    for (let last = text; !/(^|[\s)])THEN(\s|$)/i.test(last);) {
      const next = this.continuation();
      if (next === undefined) {
        this.out.error(place, "jcl-syntax", "IF has no THEN.");
        break;
      }
      last = next.slice(2).trim();
      text += ` ${last}`;
    }
    return text.replace(/(^|\s|(?<=\)))THEN(\s.*|$)/i, "").trim();
  }

  private goesOn(): boolean {
    const next = FIELDS.exec(`${this.lines[this.index + 1]} `);
    return next?.[1] === "" && !OPERATIONS.has(next[2]?.toUpperCase() ?? "");
  }

  /** A mark in column 72 continues a comment. */
  private skipContinuedComment(): void {
    while ((this.line[LAST_COLUMN] ?? " ") !== " " && this.goesOn()) this.index++;
  }

  private data(delimiter: string, endsAtStatement: boolean): SourceText {
    const { place } = this;
    const start = this.index;
    const ends = (line: string): boolean =>
      // IDCAMS comments in column 1 would end the data on a real system, but samples have them.
      (line.startsWith(delimiter) && !(delimiter === "/*" && line.includes("*/", 2))) ||
      (endsAtStatement && line.startsWith("//"));
    while (this.index < this.lines.length && !ends(this.line)) this.index++;
    const text = this.lines.slice(start, this.index).join("\n");
    if (this.line.startsWith(delimiter)) this.index++;
    return { text, ...place };
  }
}
