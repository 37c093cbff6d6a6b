import type { OutlinedParagraph, OutlinedStatement } from "@ironmap/flow";
import { append, at, distinct, EXIT_NODE, type Measures, type StoredMetrics } from "@ironmap/model";
import type { Program } from "../control/program.ts";
import type { Run } from "../control/reach.ts";
import { halsteadOf } from "./halstead.ts";
import { chartParagraphs } from "./paragraph-chart.ts";

type Procedure = StoredMetrics["procedures"][number];

/** `counted` are the statements that Compuware's figures take to be reachable. */
function measuresOf(
  { outline }: Program,
  statements: OutlinedStatement[],
  counted: OutlinedStatement[],
  violations: number,
): Measures {
  let [mccabe, mccabeCompuware, gotos, nesting, lines] = [1, 1, 0, 0, 0];
  const paragraphs = new Set<OutlinedParagraph>();
  for (const { decisions, depth, paragraph } of statements) {
    mccabe += decisions;
    nesting = Math.max(nesting, depth);
    const outlined = outline.paragraphs[paragraph];
    if (outlined) paragraphs.add(outlined);
  }
  for (const { decisions, connectives, goesTo } of counted) {
    mccabeCompuware += decisions + connectives;
    if (goesTo) gotos++;
  }
  for (const paragraph of paragraphs) lines += paragraph.lines;
  return {
    mccabe,
    mccabeCompuware,
    gotos,
    violations,
    nesting,
    statements: statements.length,
    lines,
    halstead: halsteadOf(paragraphs),
  };
}

/** The runs from which the program can end, or go on without coming back. */
function leavingRuns({ written, unit }: Program): Set<Run> {
  const hasDeadEnd = ({ body, end }: Run): boolean => {
    for (const node of body)
      if (node !== end && at(unit.nodes, node).next.length === 0) return true;
    return false;
  };
  const performers = new Map<Run, Run[]>();
  for (const run of written.runs)
    for (const inner of run.performs.keys()) append(performers, inner, run);
  const leaving = new Set(written.runs.filter((run) => !run.returns || hasDeadEnd(run)));
  for (const run of leaving) for (const outer of performers.get(run) ?? []) leaving.add(outer);
  return leaving;
}

export function measure(program: Program): StoredMetrics {
  const { unit, outline, written, compuware, ranges } = program;
  const leaving = leavingRuns(program);
  const statementsOf = ({ body }: Run): OutlinedStatement[] => {
    const found: OutlinedStatement[] = [];
    for (const node of body) {
      const statement = program.statementAt[node];
      if (statement) found.push(statement);
    }
    return found;
  };
  const procedureOf = (
    heading: Pick<Procedure, "name" | "thru" | "entry">,
    start: number,
    end: number,
    violations: number,
  ): Procedure => {
    const run = written.run(start, end);
    const ends = end === EXIT_NODE && [...written.below(run)].some((it) => it.body.has(EXIT_NODE));
    const statements = statementsOf(run);
    const counted = compuware === written ? statements : statementsOf(compuware.run(start, end));
    const { file, line } = at(unit.nodes, start);
    const returns = ends ? "yes" : !run.returns ? "no" : leaving.has(run) ? "maybe" : "yes";
    return Object.assign(heading, measuresOf(program, statements, counted, violations), {
      returns,
      file,
      line,
    } as const);
  };

  const procedures: Procedure[] = [
    ...unit.entries.map(({ name, node }) => {
      const first = program.paragraphStartingAt.get(at(unit.nodes, node).next[0] ?? -1);
      const heading = { name: name || program.nameOf(first ?? -1), thru: undefined, entry: true };
      return procedureOf(heading, node, EXIT_NODE, 0);
    }),
    ...ranges.map((range) => {
      const thru = range.thru === range.first ? undefined : program.nameOf(range.thru);
      const heading = { name: program.nameOf(range.first), thru, entry: false };
      return procedureOf(heading, range.run.start, range.run.end, program.straysOf(range).length);
    }),
  ];
  const violations = distinct(ranges.flatMap((it) => program.straysOf(it))).length;
  return {
    totals: {
      ...measuresOf(program, outline.statements, outline.statements, violations),
      worstMccabe: procedures.reduce((worst, it) => Math.max(worst, it.mccabe), 1),
    },
    procedures,
    paragraphs: chartParagraphs(program),
  };
}
