import fc from "fast-check";
import { program } from "./estate.ts";

/** Random programs of PERFORM THRU and GO TO over two wide records, and a plain interpreter for them. */

const PARAGRAPHS = 6;
/** More than one word of bits can stand for. */
const FIELDS = 40;
const USED_FIELDS = [0, 31, 32, 39];
const LONGEST_RUN = 150;

const paragraph = fc.nat(PARAGRAPHS - 1);
const record = fc.constantFrom("A", "B");
const field = fc.record({ record, at: fc.constantFrom(...USED_FIELDS) });
const kind = (weight, verb, parts) => ({
  weight,
  arbitrary: fc.record({ verb: fc.constant(verb), isGuarded: fc.boolean(), ...parts }),
});
const statement = fc.oneof(
  kind(8, "move", { from: field, to: field }),
  kind(1, "copy", { record }),
  kind(3, "clear", { to: field }),
  kind(4, "perform", { first: paragraph, more: fc.nat(2) }),
  kind(2, "go", { first: paragraph }),
);

export const jumpers = fc.array(fc.array(statement, { minLength: 1, maxLength: 4 }), {
  minLength: PARAGRAPHS,
  maxLength: PARAGRAPHS,
});

const nameOf = ({ record, at }) => `${record}${at}`;
const otherOf = (record) => (record === "A" ? "B" : "A");
const lastOf = ({ first, more }) => Math.min(PARAGRAPHS - 1, first + more);
const fieldsOf = (record) => Array.from({ length: FIELDS }, (_, at) => nameOf({ record, at }));

function textOf(it) {
  if (it.verb === "move") return `MOVE ${nameOf(it.from)} TO ${nameOf(it.to)}`;
  if (it.verb === "copy") return `MOVE ${it.record} TO ${otherOf(it.record)}`;
  if (it.verb === "clear") return `MOVE SPACE TO ${nameOf(it.to)}`;
  return it.verb === "go" ? `GO TO X${it.first}` : `PERFORM X${it.first} THRU X${lastOf(it)}`;
}

/** It begins by putting SOURCE1 in A0, and ends by putting B39 in SINK. */
export function sourceOf(name, paragraphs) {
  const declared = ["A", "B"].flatMap((it) => [
    `01 ${it}.`,
    ...fieldsOf(it).map((field) => `05 ${field} PIC X.`),
  ]);
  const code = paragraphs.flatMap((list, at) => [
    `X${at}.`,
    ...list.map((it) => `${it.isGuarded ? `IF N = 1 ${textOf(it)} END-IF` : textOf(it)}.`),
  ]);
  const lines = [
    "01 N PIC 9. 01 SOURCE1 PIC X. 01 SINK PIC X.",
    ...declared,
    "PROCEDURE DIVISION. FIRST1.",
    ...[...fieldsOf("A"), ...fieldsOf("B")].map((it) => `MOVE SPACE TO ${it}`),
    "MOVE SOURCE1 TO A0 A32 B31.",
    ...code,
    "LAST1. MOVE B39 TO SINK GOBACK.",
  ];
  return program(name, lines.join("\n"));
}

/** Adds each field that SOURCE1's value gets to. The end of any active range returns from it. */
export function run(paragraphs, choose, arrivals) {
  const marked = new Set(["A0", "A32", "B31"]);
  const put = (name, isMarked) => {
    if (isMarked) arrivals.add(name);
    marked[isMarked ? "add" : "delete"](name);
  };
  const active = [];
  let [at, next] = [0, 0];
  for (let steps = 0; steps < LONGEST_RUN; steps++) {
    if (at === PARAGRAPHS) return put("SINK", marked.has("B39"));
    const it = paragraphs[at][next++];
    if (!it) {
      const ended = active.findLastIndex(({ last }) => last === at);
      [at, next] = ended < 0 ? [at + 1, 0] : active.splice(ended)[0].back;
    } else if (it.isGuarded && choose(2) === 0) continue;
    else if (it.verb === "move") put(nameOf(it.to), marked.has(nameOf(it.from)));
    else if (it.verb === "clear") put(nameOf(it.to), false);
    else if (it.verb === "copy")
      for (const at of USED_FIELDS) put(otherOf(it.record) + at, marked.has(it.record + at));
    else {
      if (it.verb === "perform") active.push({ last: lastOf(it), back: [at, next] });
      [at, next] = [it.first, 0];
    }
  }
}
