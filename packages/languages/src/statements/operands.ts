/** The operands of a JCL, assembler or SORT statement: `A,KEY=(B,C),'D,E'`. */
export interface Operands {
  positional: string[];
  /** In the order written; a keyword that repeats keeps its last value. */
  keywords: Map<string, string>;
}

/** Splits at the commas that stand outside parentheses and quotes. */
export function splitAtCommas(text: string): string[] {
  const parts: string[] = [];
  let start = 0;
  let depth = 0;
  let quoted = false;
  for (let index = 0; index < text.length; index++) {
    const char = text[index];
    if (char === "'") quoted = !quoted && !isAttribute(text, index);
    else if (!quoted && char === "(") depth++;
    else if (!quoted && char === ")") depth--;
    else if (!quoted && char === "," && depth <= 0) {
      parts.push(text.slice(start, index));
      start = index + 1;
    }
  }
  return text === "" ? [] : [...parts, text.slice(start)];
}

/** The quote of an assembler attribute, as in `L'FIELD`, opens no string. */
function isAttribute(text: string, quote: number): boolean {
  return (
    /(^|[^\w$#@&=])[LTKNDISO]$/i.test(text.slice(Math.max(0, quote - 2), quote)) &&
    /[A-Z$#@&_*=]/i.test(text.charAt(quote + 1))
  );
}

/** Where an operand field ends, and whether it ends inside a string. */
export function operandEnd(text: string, startsQuoted = false): { end: number; quoted: boolean } {
  let quoted = startsQuoted;
  for (let index = 0; index < text.length; index++) {
    if (text[index] === "'") quoted = !quoted && !isAttribute(text, index);
    else if (!quoted && text[index] === " ") return { end: index, quoted };
  }
  return { end: text.length, quoted };
}

export function keywordOf(operand: string): [keyword: string, value: string] | undefined {
  const match = /^([\w$#@.]+)=([^]*)$/.exec(operand);
  return match ? [(match[1] ?? "").toUpperCase(), match[2] ?? ""] : undefined;
}

export function parseOperands(text: string): Operands {
  const operands: Operands = { positional: [], keywords: new Map() };
  for (const part of splitAtCommas(text)) {
    const pair = keywordOf(part);
    if (pair) operands.keywords.set(...pair);
    else operands.positional.push(part);
  }
  return operands;
}

/** The members of `(A,B)`; any other value is a list of one. */
export function sublist(value: string | undefined): string[] {
  if (value === undefined || value === "") return [];
  return value.startsWith("(") && value.endsWith(")") ? splitAtCommas(value.slice(1, -1)) : [value];
}

/** The first name in a value, however deep its parentheses: `((A,B),C)` gives `A`. */
export function firstName(value: string | undefined): string {
  return /^[(']*([^,()']*)/.exec(value ?? "")?.[1]?.toUpperCase() ?? "";
}

export function firstNumber(value: string | undefined): number | undefined {
  return /^\d{1,9}$/.test(firstName(value)) ? Number(firstName(value)) : undefined;
}

export function unquote(value: string): string {
  return /^'[^]*'$/.test(value) ? value.slice(1, -1).replaceAll("''", "'") : value;
}

export function isBalanced(text: string): boolean {
  const bare = text.replace(/'[^']*'/g, "");
  return bare.split("(").length === bare.split(")").length;
}
