import { at, type StoredMetrics } from "@ironmap/model";
import type { Program } from "../control/program.ts";

type Charted = StoredMetrics["paragraphs"][number];
type Way = Charted["leadsTo"][number];

/** The ways out of each paragraph, in the order in which it takes them. */
function waysOut(program: Program, fallsInto: Set<number>, index: number): Way[] {
  const { unit, paragraphStartingAt } = program;
  const ways: Way[] = [];
  const add = (paragraph: number | undefined, by: Way["by"]): void => {
    if (paragraph !== undefined && !ways.some((it) => it.paragraph === paragraph && it.by === by))
      ways.push({ paragraph, by });
  };
  program.statementsIn(index).forEach(({ node, goesTo }, position, all) => {
    if (goesTo) return goesTo.forEach((paragraph) => add(paragraph, "go-to"));
    const end = all[position + 1]?.node ?? endOfStatements(program, node);
    for (let own = node; own < end; own++) {
      const { performs } = at(unit.nodes, own);
      if (performs) add(paragraphStartingAt.get(performs[0]), "perform");
    }
    const { verb, next } = at(unit.nodes, node);
    const written = program.writtenSuccessors(node);
    // Every command may fail, so a HANDLE stands for them all.
    if (written.length === next.length || /^CICS (?!HANDLE)/.test(verb)) return;
    for (const target of next)
      if (!written.includes(target)) add(paragraphStartingAt.get(target), "handler");
  });
  if (fallsInto.has(index + 1)) add(index + 1, "fall-through");
  return ways;
}

/** A statement's nodes follow its first one, up to the next statement's. */
function endOfStatements({ unit, statementAt }: Program, node: number): number {
  let end = node + 1;
  while (end < unit.nodes.length && !statementAt[end]) end++;
  return end;
}

/** The paragraphs that control can enter from the one above. */
function fallenInto({ possible, unit, statementAt, paragraphStartingAt }: Program): Set<number> {
  const found = new Set<number>();
  const isHeader = new Uint8Array(unit.nodes.length);
  for (const { start, end, isSection } of unit.paragraphs) {
    isHeader[end] = 1;
    if (isSection) isHeader[start] = 1;
  }
  for (const { body, end } of possible.runs) {
    for (const node of body) {
      const statement = statementAt[node];
      const isUnderHeader =
        statement && !statement.goesTo && unit.paragraphs[statement.paragraph]?.isSection;
      if (node === end || !(isHeader[node] || isUnderHeader)) continue;
      for (const next of at(unit.nodes, node).next)
        if (body.has(next)) found.add(paragraphStartingAt.get(next) ?? -1);
    }
  }
  return found;
}

/** The paragraphs in call order, the dead ones last. One that only exits, and leads nowhere, is left out. */
export function chartParagraphs(program: Program): Charted[] {
  const { unit, outline } = program;
  const fallsInto = fallenInto(program);
  const ways = unit.paragraphs.map((_, index) => waysOut(program, fallsInto, index));
  const performed = new Set(program.ranges.map((it) => it.first));
  const isShown = (index: number): boolean =>
    at(ways, index).length > 0 ||
    performed.has(index) ||
    program
      .statementsIn(index)
      .some(
        (it) =>
          !it.marks?.includes("filler") || !/^(EXIT|CONTINUE)$/.test(at(unit.nodes, it.node).verb),
      );

  const order = new Map<number, number>();
  const main = program.paragraphStartingAt.get(
    unit.nodes[unit.entries[0]?.node ?? -1]?.next[0] ?? -1,
  );
  const indexes = [...unit.paragraphs.keys()];
  const entered = indexes.filter((it) => program.isEntered(it));
  const stack = (main === undefined ? [] : [main]).concat(entered, indexes).reverse();
  for (let index; (index = stack.pop()) !== undefined;) {
    if (order.has(index) || !isShown(index)) continue;
    order.set(index, order.size);
    for (const { paragraph } of at(ways, index).toReversed()) stack.push(paragraph);
  }
  return [...order.keys()].map((index) => ({
    name: program.nameOf(index),
    mccabe: program.statementsIn(index).reduce((sum, it) => sum + it.decisions, 1),
    dead: outline.isWhole && !program.isEntered(index),
    leadsTo: at(ways, index)
      .filter((it) => order.has(it.paragraph))
      .map(({ paragraph, by }) => ({ paragraph: order.get(paragraph) ?? 0, by })),
    file: program.paragraph(index).file,
    line: program.paragraph(index).line,
  }));
}
