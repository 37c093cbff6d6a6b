import { lastQualifier, placeOf } from "@ironmap/model";
import type { Program } from "../control/program.ts";
import type { Rule } from "../rule.ts";

export const naming: Rule<Program, { program: string; paragraph: string; item: string }> = {
  id: "naming",
  severity: "info",
  off: true,
  options: { program: ".*", paragraph: ".*", item: ".*" },
  reason: "The name does not fit the shop's pattern.",
  remedy: "Rename it.",
  *check(program, patterns) {
    const { unit, ref } = program;
    const [top] = unit.nodes;
    if (!top) return;
    const declared = {
      program: [{ ...top, name: lastQualifier(unit.name) }],
      paragraph: unit.paragraphs,
      item: unit.items.filter((it) => !it.undeclared && it.level > 0),
    };
    for (const kind of ["program", "paragraph", "item"] as const) {
      const pattern = new RegExp(`^(?:${patterns[kind]})$`, "i");
      // A copybook's names are not this program's to change.
      for (const it of declared[kind].filter(
        ({ name, file }) => name !== "" && file === top.file && !pattern.test(name),
      ))
        yield {
          subject: ref,
          ...placeOf(it),
          message: `The ${kind} name ${it.name} does not match ${patterns[kind]}.`,
        };
    }
  },
};
