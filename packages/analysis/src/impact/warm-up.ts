import { distinct, type GraphReader, type Ref } from "@ironmap/model";
import { LoadedEstate } from "./estate.ts";
import { impactOf } from "./impact.ts";
import type { ProgramFlow } from "./program-flow.ts";
import type { Read } from "./questions.ts";

const LOADED = { programs: 150, size: 400_000 };
const RECORDS_OF_A_PROGRAM = 3;
const NODES_OF_A_QUESTION = 3000;
const LONGEST_MS = 8000;

/**
 * Spares the first users the wait for loading and for the JavaScript compiler: loads some programs
 * and follows their longest records. No answer is kept.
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
  const records = programs.map(longestRecordsOf);
  // Each program has a turn before any has a second.
  return Array.from({ length: RECORDS_OF_A_PROGRAM }, (_, turn) =>
    records.flatMap((it) => it[turn] ?? []),
  ).flat();
}

/** The items that a program passes to another, reads or writes, the longest first. */
function longestRecordsOf({ unit, named }: ProgramFlow): Ref[] {
  const items = [...unit.calls.flatMap((it) => it.arguments), ...unit.ports]
    .flatMap(({ operand }) => (operand ? (unit.items[operand.item] ?? []) : []))
    .filter((it) => it.name);
  return distinct(items)
    .sort((a, b) => b.length - a.length)
    .slice(0, RECORDS_OF_A_PROGRAM)
    .map((it) => named.refOf(it));
}
