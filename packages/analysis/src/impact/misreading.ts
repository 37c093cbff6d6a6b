import { descendantsOf, endOf, isUnder, within } from "@ironmap/flow";
import { at, type Carry, getOrCreate, type Operand } from "@ironmap/model";
import type { Held } from "./pieces.ts";
import type { ProgramFlow } from "./program-flow.ts";

/**
 * Whether a statement takes the value's bytes as a part of some other field. What it makes is then
 * no copy of the value. This is where a file of several record types, or a routine that reads several
 * files, would otherwise make an account number of every field that lies over one.
 */
export function isMisread(
  program: ProgramFlow,
  { bytes, step }: Held,
  operand: Operand,
  carry: Carry,
): boolean {
  if (bytes.offset <= operand.offset && operand.offset + operand.length <= endOf(bytes))
    return false;
  const { holders } = program;
  const { items } = program.unit;
  if (carry === "derived" || operand.slice || !holders.isField(operand.item)) return false;
  const field = at(items, operand.item);
  if (field.undeclared || within(bytes, operand).some((it) => it.length === operand.length))
    return false;
  if (carry === "value" && field.class === "number") return true;

  const { item: holder, bytes: named } = step;
  if (holder === undefined || holder === operand.item || !holders.isField(holder)) return false;
  const { offset, length } = at(items, holder);
  const isExact = offset === named?.offset && length === named.length;
  return isExact && !operand.repeats && cutsLayoutOf(program, holder, operand);
}

/** By operand and layout, since a buffer is asked about for every field that it holds. */
const cuts = new WeakMap<Operand, Map<number, boolean>>();

/** A buffer over a layout starts and ends between its fields. A field of another record type seldom does. */
function cutsLayoutOf(
  { unit: { items }, holders }: ProgramFlow,
  holder: number,
  operand: Operand,
): boolean {
  let layout = holder;
  for (let outer; (outer = at(items, layout).parent) >= 0 && !isUnder(items, operand.item, outer);)
    layout = outer;
  const isCut = (index: number): boolean => {
    const { offset, length } = at(items, index);
    const ends = [operand.offset, operand.offset + operand.length];
    return (
      holders.isField(index) &&
      ends.some((it) => offset < it && it < offset + length) &&
      holders.sharesLayout(index, layout)
    );
  };
  const known = cuts.get(operand) ?? new Map<number, boolean>();
  cuts.set(operand, known);
  return getOrCreate(known, layout, () => [layout, ...descendantsOf(items, layout)].some(isCut));
}
