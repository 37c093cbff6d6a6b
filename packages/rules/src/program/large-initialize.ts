import { descendantsOf } from "@ironmap/flow";
import { at, distinctBy } from "@ironmap/model";
import type { Program } from "../control/program.ts";
import type { Rule } from "../rule.ts";

export const largeInitialize: Rule<Program, { most: number }> = {
  id: "large-initialize",
  severity: "warning",
  off: true,
  options: { most: 32_768 },
  reason: "INITIALIZE sets each field of each occurrence, used or not.",
  remedy:
    "Reset the table's counter, or move a prepared entry to each one as it is taken into use.",
  *check(program, { most }) {
    const { moves, nodes, items } = program.unit;
    const initialized = moves.filter((it) => at(nodes, it.node).verb === "INITIALIZE");
    for (const { node, to } of distinctBy(initialized, (it) => `${it.node} ${it.to.area}`)) {
      const { name, length } = at(items, to.item);
      if (length > most && descendantsOf(items, to.item).some((it) => at(items, it).occurs > 0))
        yield program.flawAt(
          program.statementAt[node] ?? { node, paragraph: -1 },
          `INITIALIZE ${name} clears a table of ${length} bytes, more than ${most}.`,
        );
    }
  },
};
