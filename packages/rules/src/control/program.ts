import type { Outline, OutlinedStatement } from "@ironmap/flow";
import {
  at,
  EXIT_NODE,
  type FlowNode,
  getOrCreate,
  groupBy,
  makeRef,
  type Paragraph,
  type Place,
  placeOf,
  type Ref,
  type Unit,
} from "@ironmap/model";
import type { Flaw } from "../rule.ts";
import { Reach, type Run } from "./reach.ts";

/** A range that live code performs. Its paragraphs are given by index. */
export interface Range {
  run: Run;
  first: number;
  /** The one that THRU names, and the last that the range holds: they differ for a section. */
  thru: number;
  last: number;
  performedAt: Place;
}

const isCommand = (verb: string): boolean => /^(CICS|SQL)\b/.test(verb);
const isTransfer = (verb: string): boolean => verb === "CICS XCTL" || verb === "CICS RETURN";
const NO_STATEMENTS: OutlinedStatement[] = [];

/** One program's control flow, as metrics and rules see it. */
export class Program {
  readonly ref: Ref;
  readonly unit: Unit;
  readonly outline: Outline;
  /** With every way that control can take, error handlers included. */
  readonly possible: Reach;
  /** Without the jumps that HANDLE and WHENEVER imply. */
  readonly written: Reach;
  /** As written, but XCTL and RETURN are final even with RESP. */
  readonly compuware: Reach;
  readonly ranges: Range[];
  /** By node. */
  readonly statementAt: (OutlinedStatement | undefined)[];
  readonly paragraphStartingAt = new Map<number, number>();
  private readonly live: Uint8Array;
  private readonly commands: Uint8Array;
  private readonly byParagraph: Map<number, OutlinedStatement[]>;
  private readonly strays = new Map<Range, OutlinedStatement[]>();

  constructor(outline: Outline) {
    const { unit } = outline;
    const { nodes, paragraphs } = unit;
    this.ref = makeRef("program", unit.name);
    this.unit = unit;
    this.outline = outline;
    this.statementAt = new Array<OutlinedStatement | undefined>(nodes.length).fill(undefined);
    for (const statement of outline.statements) this.statementAt[statement.node] = statement;
    this.commands = new Uint8Array(nodes.length);
    nodes.forEach(({ verb }, node) => {
      if (isCommand(verb)) this.commands[node] = 1;
    });
    this.byParagraph = groupBy(outline.statements, (it) => it.paragraph);
    paragraphs.forEach((it, index) => this.paragraphStartingAt.set(it.start, index));

    const hooks = paragraphs.filter((_, index) => outline.paragraphs[index]?.isHook);
    this.possible = new Reach(unit, (node) => at(nodes, node).next, [
      ...unit.entries.map((it): [number, number] => [it.node, EXIT_NODE]),
      ...hooks.map((it): [number, number] => [it.start, it.end]),
    ]);
    const roots = this.possible.runs.map((it): [number, number] => [it.start, it.end]);
    const isHandled = nodes.some(
      (it, node) => this.writtenSuccessors(node).length < it.next.length,
    );
    const asWritten = (node: number): number[] => this.writtenSuccessors(node);
    const ending = (node: number): number[] =>
      isTransfer(at(nodes, node).verb) ? [EXIT_NODE] : asWritten(node);
    const goesOn = ({ verb, next }: FlowNode): boolean =>
      isTransfer(verb) && (next.length !== 1 || next[0] !== EXIT_NODE);
    this.written = isHandled ? new Reach(unit, asWritten, roots) : this.possible;
    this.compuware = nodes.some(isHandled ? (it) => isTransfer(it.verb) : goesOn)
      ? new Reach(unit, ending, roots)
      : this.written;

    this.live = new Uint8Array(nodes.length);
    for (const { body } of this.possible.runs) for (const node of body) this.live[node] = 1;
    this.ranges = this.performedRanges();
  }

  isLive(node: number): boolean {
    return this.live[node] === 1;
  }

  /** An ENTRY may lead into the middle of a paragraph. */
  isEntered(paragraph: number): boolean {
    return (
      this.isLive(this.paragraph(paragraph).start) ||
      this.statementsIn(paragraph).some((it) => this.isLive(it.node))
    );
  }

  paragraph(index: number): Paragraph {
    return at(this.unit.paragraphs, index);
  }

  /** Code before the first header goes by the program's name. */
  nameOf(paragraph: number): string {
    return this.unit.paragraphs[paragraph]?.name || this.unit.name;
  }

  rangeName({ first, thru }: Range): string {
    return first === thru ? this.nameOf(first) : `${this.nameOf(first)} THRU ${this.nameOf(thru)}`;
  }

  statementsIn(paragraph: number): OutlinedStatement[] {
    return this.byParagraph.get(paragraph) ?? NO_STATEMENTS;
  }

  /** The live GO TOs in a range that lead out of it. */
  straysOf(range: Range): OutlinedStatement[] {
    const { first, last } = range;
    const isOutside = (target: number): boolean => target < first || target > last;
    return getOrCreate(this.strays, range, () => {
      const found: OutlinedStatement[] = [];
      for (let paragraph = first; paragraph <= last; paragraph++)
        for (const statement of this.statementsIn(paragraph))
          if (statement.goesTo?.some(isOutside) && range.run.body.has(statement.node))
            found.push(statement);
      return found;
    });
  }

  flawAt(
    { node, paragraph }: Pick<OutlinedStatement, "node" | "paragraph">,
    message: string,
  ): Flaw {
    const { file, line } = at(this.unit.nodes, node);
    const name = this.unit.paragraphs[paragraph]?.name || undefined;
    return { subject: this.ref, paragraph: name, file, line, message };
  }

  flawIn(paragraph: number, message: string): Flaw {
    return this.flawAt({ node: this.paragraph(paragraph).start, paragraph }, message);
  }

  /** A command leads to a paragraph only as to a handler, but for the last one under a section's header. */
  writtenSuccessors(node: number): number[] {
    const { next } = at(this.unit.nodes, node);
    if (this.commands[node] === 0) return next;
    const own = this.statementAt[node]?.paragraph ?? -1;
    const following = this.unit.paragraphs[own]?.isSection ? own + 1 : undefined;
    return next.filter((it) => (this.paragraphStartingAt.get(it) ?? following) === following);
  }

  private performedRanges(): Range[] {
    const { paragraphs, nodes } = this.unit;
    const endingAt = new Map(paragraphs.map((it, index) => [it.end, index]));
    const sites = new Map(this.possible.runs.toReversed().flatMap((it) => [...it.performs]));
    const ranges = [...sites].flatMap(([run, node]): Range[] => {
      const [first, thru] = [this.paragraphStartingAt.get(run.start), endingAt.get(run.end)];
      if (first === undefined || thru === undefined) return [];
      let last = thru;
      while (this.paragraph(thru).isSection && paragraphs[last + 1]?.isSection === false) last++;
      return [{ run, first, thru, last, performedAt: placeOf(at(nodes, node)) }];
    });
    return ranges.sort((a, b) => a.first - b.first || a.last - b.last || a.thru - b.thru);
  }
}
