import { at } from "@ironmap/model";
import type { Program } from "../control/program.ts";
import type { Rule } from "../rule.ts";

export const largeCommarea: Rule<Program, { most: number }> = {
  id: "large-commarea",
  severity: "warning",
  off: true,
  options: { most: 4000 },
  reason: "CICS copies or keeps a COMMAREA for each transfer and each terminal.",
  remedy: "Pass only what the next program needs, or use a channel and containers.",
  *check(program, { most }) {
    for (const {
      convention,
      node,
      arguments: [passed],
    } of program.unit.calls) {
      if (convention !== "commarea" || !passed?.operand) continue;
      const { name, length } = at(program.unit.items, passed.operand.item);
      const size = Math.min(length, passed.operand.length);
      if (size > most)
        yield program.flawAt(
          program.statementAt[node] ?? { node, paragraph: -1 },
          `The COMMAREA ${name} has ${size} bytes, more than ${most}.`,
        );
    }
  },
};
