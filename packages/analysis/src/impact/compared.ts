import { endOf, onto } from "@ironmap/flow";
import type { LoadedEstate } from "./estate.ts";
import type { ProgramFlow } from "./program-flow.ts";
import type { FoundUse, Limits } from "./steps.ts";

/** An item that a program sets against a stored value: a host variable in a predicate, a RIDFLD, or an SSA's value. */
export interface Compared {
  program: ProgramFlow;
  item: number;
}

export async function loadComparers(
  uses: FoundUse[],
  estate: LoadedEstate,
  limits: Limits,
): Promise<void> {
  const comparers = uses.filter((it) => it.otherPort !== undefined).map((it) => it.in);
  await estate.load(comparers, limits);
}

/** Nothing for a generic key that ends before the value. */
export function comparedIn(use: FoundUse, estate: LoadedEstate): Compared | undefined {
  const { otherPort, otherBytes } = use;
  if (otherPort === undefined) return undefined;
  const program = estate.programs.get(use.in);
  const operand = program?.unit.ports[otherPort]?.operand;
  if (!program || !operand) return undefined;
  if (!otherBytes) return { program, item: operand.item };
  const [bytes] = endOf(otherBytes) <= operand.length ? onto(otherBytes, operand) : [];
  const item = bytes && program.holders.best(operand.area, bytes, operand.item);
  return item === undefined ? undefined : { program, item };
}
