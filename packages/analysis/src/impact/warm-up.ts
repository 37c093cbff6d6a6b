import { setTimeout as sleep } from "node:timers/promises";
import { distinct, type GraphReader, type Ref } from "@ironmap/model";
import { programsIncluding } from "../units.ts";
import { LoadedEstate } from "./estate.ts";
import type { ImpactQuery } from "./impact.ts";
import type { ProgramFlow } from "./program-flow.ts";
import type { ImpactQuestions } from "./questions.ts";
import { MOST_STARTS } from "./starts.ts";

const LOADED = { programs: 150, size: 400_000 };
const MOST_COPYBOOKS = 150;
const RECORDS_OF_A_PROGRAM = 2;
const NODES_OF_A_QUESTION = 3000;
const LONGEST_MS = 8000;
const BETWEEN_LOOKS_MS = 1000;

/** Warms up now, and again after each run, until `signal` ends it. A failure is told once, however long it lasts. */
export async function keepImpactWarm(
  questions: ImpactQuestions,
  signal: AbortSignal,
  onFailure: (error: unknown) => void,
): Promise<void> {
  let warmed: number | undefined;
  let isFailing = false;
  while (!signal.aborted) {
    try {
      const version = await questions.read((graph) => graph.version());
      const isNew = version !== warmed;
      warmed = version;
      if (isNew) await warmUpImpact(questions, signal);
      isFailing = false;
    } catch (error) {
      if (!isFailing && !signal.aborted) onFailure(error);
      isFailing = true;
    }
    await sleep(BETWEEN_LOOKS_MS, undefined, { signal }).catch(() => undefined);
  }
}

/**
 * Spares the first users the wait for loading, for indexes and for the JavaScript compiler, by asking
 * questions of some programs. No answer is kept.
 */
async function warmUpImpact(questions: ImpactQuestions, signal: AbortSignal): Promise<void> {
  const endsAt = performance.now() + LONGEST_MS;
  for (const query of rehearsalsOf(await questions.read(loadPrograms))) {
    if (signal.aborted || performance.now() > endsAt) return;
    await questions.rehearse(query, signal);
  }
}

async function loadPrograms(graph: GraphReader): Promise<ProgramFlow[]> {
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
  const inclusions = await graph.relations([...estate.programs.keys()], "out", ["includes"]);
  const copybooks = distinct(inclusions.map((it) => it.to)).slice(0, MOST_COPYBOOKS);
  await estate.copybooks(copybooks);
  await programsIncluding(estate, copybooks);
  await estate.linesOf(programs.map((it) => it.named.member));
  return programs;
}

/** One move from every record makes most of a program's indexes. The long questions then run all of the code. */
function rehearsalsOf(programs: ProgramFlow[]): ImpactQuery[] {
  const short = programs.map((it) => ({ refs: recordsOf(it), depth: 1 }));
  const longest = programs.map(longestPassedBy);
  // Each program has a turn before any has a second.
  const long = Array.from({ length: RECORDS_OF_A_PROGRAM }, (_, turn) =>
    longest.map((it) => ({ refs: it.slice(turn, turn + 1), maxNodes: NODES_OF_A_QUESTION })),
  );
  return [...short, ...long.flat()].filter((it) => it.refs.length > 0);
}

function recordsOf({ unit, named }: ProgramFlow): Ref[] {
  const refs = unit.items.flatMap((it, index) => (it.parent < 0 ? (named.refAt(index) ?? []) : []));
  return distinct(refs).slice(0, MOST_STARTS);
}

/** The items that a program passes to another, reads or writes, the longest first. */
function longestPassedBy({ unit, named }: ProgramFlow): Ref[] {
  const items = [...unit.calls.flatMap((it) => it.arguments), ...unit.ports]
    .flatMap(({ operand }) => (operand ? (unit.items[operand.item] ?? []) : []))
    .filter((it) => it.name);
  return distinct(items)
    .sort((a, b) => b.length - a.length)
    .slice(0, RECORDS_OF_A_PROGRAM)
    .map((it) => named.refOf(it));
}
