import type { Place } from "@ironmap/model";
import type { FactSink, SourceText } from "../language.ts";
import {
  firstName,
  firstNumber,
  isBalanced,
  operandEnd,
  type Operands,
  parseOperands,
} from "./operands.ts";

/** One assembler statement, as DBDs, PSBs, stage 1, MFS and BMS are written. */
export class Macro implements Place {
  readonly label: string;
  readonly operation: string;
  readonly operandText: string;
  readonly file: number;
  readonly line: number;
  private parsed?: Operands;

  constructor(label: string, operation: string, operandText: string, place: Place) {
    this.label = label;
    this.operation = operation;
    this.operandText = operandText;
    this.file = place.file;
    this.line = place.line;
  }

  get place(): Place {
    return { file: this.file, line: this.line };
  }

  get operands(): Operands {
    return (this.parsed ??= parseOperands(this.operandText));
  }

  value(keyword: string): string | undefined {
    return this.operands.keywords.get(keyword);
  }

  name(keyword: string): string {
    return firstName(this.value(keyword));
  }

  number(keyword: string): number | undefined {
    return firstNumber(this.value(keyword));
  }

  /** The name that a keyword gives. Reports it if there is none. */
  required(keyword: string, out: FactSink): string | undefined {
    const name = this.name(keyword);
    if (!name) out.error(this, "macro-syntax", `${this.operation} has no ${keyword}.`);
    return name || undefined;
  }
}

const LAST_COLUMN = 71;
const CONTINUE_COLUMN = 15;
const FIELDS = /^(\S*)\s+(\S+)\s*/;

export function readMacros({ text, file, line: firstLine }: SourceText): Macro[] {
  const lines = text.replaceAll("\t", " ").split("\n");
  const macros: Macro[] = [];
  for (let index = 0; index < lines.length; index++) {
    const first = lines[index] ?? "";
    const place = { file, line: firstLine + index };
    const fields = /^\.?\*/.test(first) ? null : FIELDS.exec(first.slice(0, LAST_COLUMN));
    if (!fields) continue;
    let operands = first.slice(fields[0].length, LAST_COLUMN);
    let isOpen = true;
    // Operands that end at a comma need no second look, which keeps a long list cheap.
    let settled = "";
    for (;;) {
      const { end, quoted } = operandEnd(operands);
      const fillsLine = end === operands.length && (lines[index] ?? "").length >= LAST_COLUMN;
      const next = lines[index + 1] ?? "";
      const isMarked = ((lines[index] ?? "")[LAST_COLUMN] ?? " ") !== " ";
      operands = operands.slice(0, end);
      isOpen &&= quoted || fillsLine || operands.endsWith(",") || operands === "";
      // A mark that has slipped out of column 72 still shows in the comma and the indent.
      const isImplied = isOpen && operands.endsWith(",") && /^ {10,}[\w$#@]+=/.test(next);
      if (!(isMarked && next.slice(0, 2).trim() === "" && next.trim() !== "") && !isImplied) break;
      index++;
      const rest = next.slice(0, LAST_COLUMN);
      if (!isOpen) continue;
      if (!quoted && operands.endsWith(",")) [settled, operands] = [settled + operands, ""];
      operands += quoted ? rest.slice(CONTINUE_COLUMN) : rest.trimStart();
    }
    macros.push(
      new Macro(
        (fields[1] ?? "").toUpperCase(),
        (fields[2] ?? "").toUpperCase(),
        settled + operands,
        place,
      ),
    );
  }
  return macros;
}

/** Calls the rule for each macro that has one, and reports those whose operands are broken. */
export function applyMacros(
  source: SourceText,
  out: FactSink,
  rules: Record<string, ((macro: Macro) => unknown) | undefined>,
): void {
  for (const macro of readMacros(source)) {
    const rule = rules[macro.operation];
    if (!rule) continue;
    if (!isBalanced(macro.operandText) || operandEnd(macro.operandText).quoted) {
      out.error(
        macro,
        "macro-syntax",
        `A parenthesis or quote of ${macro.operation} is not closed.`,
      );
    }
    rule(macro);
  }
}

/** Matches a statement that has one of these operations, and a keyword as its first operand. */
export function macroPattern(operations: string): RegExp {
  return new RegExp(String.raw`^[\w$#@]*[ \t]+(?:${operations})[ \t]+,?[A-Z]\w*=`, "im");
}
