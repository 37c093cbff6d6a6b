import type { GraphReader, Operand, Ref } from "@ironmap/model";
import { LoadedEstate } from "./estate.ts";
import { impactOf } from "./impact.ts";
import type { ProgramFlow } from "./program-flow.ts";
import type { Read } from "./questions.ts";

const LOADED = { programs: 150, size: 400_000 };
const QUESTIONS = 24;
const NODES_OF_A_QUESTION = 3000;
const LONGEST_MS = 4000;

/**
 * Spares the first users the wait for loading and for the JavaScript compiler: loads some programs
 * and follows a record of a few of them. No answer is kept.
 */
export async function warmUpImpact(read: Read, signal: AbortSignal): Promise<void> {
  const endsAt = performance.now() + LONGEST_MS;
  for (const ref of await read(loadPrograms)) {
    if (signal.aborted || performance.now() > endsAt) return;
    await read((graph) => impactOf(graph, { refs: [ref], maxNodes: NODES_OF_A_QUESTION }));
  }
}

/** Returns where to start the questions. */
async function loadPrograms(graph: GraphReader): Promise<Ref[]> {
  const query = { pattern: "*", kind: "program", offset: 0, limit: LOADED.programs } as const;
  const { entities } = await graph.search(query);
  const estate = await LoadedEstate.open(graph);
  await estate.load(
    entities.map((it) => it.ref),
    LOADED,
  );
  const programs = [...estate.programs.values()];
  await estate.load(
    programs.flatMap((it) => it.places),
    LOADED,
  );
  await estate.linesOf(programs.map((it) => it.named.member));
  const records = programs.flatMap((it) => longestRecordOf(it) ?? []);
  return records.filter((_, index) => index % Math.ceil(records.length / QUESTIONS) === 0);
}

/** The longest item that a program passes to another, reads or writes. */
function longestRecordOf({ unit, named }: ProgramFlow): Ref | undefined {
  let longest: Operand | undefined;
  for (const { operand } of [...unit.calls.flatMap((it) => it.arguments), ...unit.ports])
    if (operand && operand.length > (longest?.length ?? 0)) longest = operand;
  const item = longest && unit.items[longest.item];
  return item?.name ? named.refOf(item) : undefined;
}
