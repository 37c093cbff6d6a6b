import fc from "fast-check";

const SIGNS = [..."()'\".,;:-&*=%$ \n\t\0", "==", "/*", "L'", "0", "9".repeat(12)];
const WORDS = ` END-EXEC | COPY X| EXEC SQL | IF | ELSE | OCCURS 0 | REDEFINES | END | DO; | PROC | CASE |\n% IF\n|\n// |constructor|__proto__`;

/** Up to five edits. `keepsStructure` leaves out the words that open or close something. */
export function damage({ keepsStructure = false } = {}) {
  const edit = fc.record({
    kind: fc.constantFrom("cut", "insert", "insert", "repeat", "swap", "truncate", "number"),
    at: fc.noBias(fc.nat()),
    length: fc.oneof(fc.integer({ min: 1, max: 8 }), fc.integer({ min: 1, max: 120 })),
    piece: fc.constantFrom(...SIGNS, ...(keepsStructure ? [] : WORDS.split("|"))),
  });
  return fc.array(edit, { minLength: 1, maxLength: 5 });
}

export function mutated(text, { kind, at, length, piece }) {
  const start = at % (text.length + 1);
  const [before, part, after] = [
    text.slice(0, start),
    text.slice(start, start + length),
    text.slice(start + length),
  ];
  if (kind === "cut") return before + after;
  if (kind === "insert") return before + piece + part + after;
  if (kind === "repeat") return before + part + part + after;
  if (kind === "number")
    return before + (part + after).replace(/\d+/, "9".repeat(length % 24) || 0);
  return kind === "swap" ? part + before + after : before;
}
