import type { Span } from "@ironmap/flow";
import {
  at,
  getOrCreate,
  type ImpactEdge,
  type Item,
  type Place,
  type Ref,
  type UseKind,
} from "@ironmap/model";
import type { DataMove } from "./accesses.ts";
import type { ProgramFlow } from "./program-flow.ts";

/** How one step follows from the one before it. */
export interface Link extends Place {
  how: string;
  carries: ImpactEdge["carries"];
  via?: Ref;
  /** For a move within a program. */
  move?: DataMove;
}

/** All links are made here, so that they have one shape. */
export function linkAt(
  { file, line }: Place,
  how: string,
  carries: Link["carries"],
  via?: Ref,
  move?: DataMove,
): Link {
  return { how, carries, via, move, file, line };
}

/** One holder of the value, and the way by which it was reached. */
export interface Step {
  /** Absent for storage that has no name. */
  ref?: Ref;
  /** The number of its ref among those found; -1 for none. */
  node: number;
  /** Read it with `parentOf` where the whole way counts. */
  parent?: Step;
  link?: Link;
  /** The value goes from this step to its parent. */
  upstream: boolean;
  depth: number;
  /** Somewhere on the way, a new value was computed from ours. */
  derived: boolean;
  bytes?: Span;
  program?: ProgramFlow;
  item?: number;
  /** The value was not only handed to this program by a caller, so any caller may set it off. */
  isOrigin?: boolean;
  /** Between `parent` and this step lies a way that was first found from `base` to `step`. */
  repeats?: { step: Step; base: Step };
  /** The steps for other items over its bytes. */
  aliases?: Map<number, Step>;
}

export type NamedStep = Step & { ref: Ref };

export const isNamed = (step: Step): step is NamedStep => step.node !== NO_NODE;

export function itemOf({ program, item }: Step): Item | undefined {
  return item === undefined ? undefined : program?.unit.items[item];
}

export interface FoundUse extends Place {
  step: Step;
  kind: UseKind;
  in: Ref;
  detail: string;
  /** A port of the program `in`, or another stored place, that the value is compared with. */
  otherPort?: number;
  /** The bytes of that port that face the value; all of them if absent. */
  otherBytes?: Span;
  other?: Ref;
}

export interface Gap extends Partial<Place> {
  ref: Ref;
  reason: string;
}

export interface Limits {
  depth: number;
  nodes: number;
  programs: number;
  /** The items, statements and moves of all those programs, which bounds the memory. */
  size: number;
  /** Stops looked at and steps made, which bounds the time. */
  work: number;
  excludes: (ref: Ref) => boolean;
}

const NO_NODE = -1;

const NO_HOLDER = {
  bytes: undefined,
  program: undefined,
  item: undefined,
  isOrigin: undefined,
  repeats: undefined,
  aliases: undefined,
};

/** A step takes as long as looking at this many stops, and stays in memory. */
const WORK_OF_A_STEP = 20;

/** All that following a value has found. */
export class Findings {
  readonly steps: Step[] = [];
  /** Each ref that a step has, with its number. */
  readonly refs = new Map<Ref, number>();
  readonly uses: FoundUse[] = [];
  readonly gaps = new Map<string, Gap>();
  readonly limits: Limits;
  /** The limit that cut the result, and whether it ends the search. */
  cutBy?: string;
  isStopped = false;
  work = 0;
  private dependants = 0;

  constructor(limits: Limits) {
    this.limits = limits;
  }

  /** Returns nothing where a limit or an exclusion ends the way. */
  step(
    parent: Step | undefined,
    link: Link | undefined,
    holder: Omit<Step, "node" | "parent" | "link" | "depth" | "derived">,
  ): Step | undefined {
    const { ref, program } = holder;
    const isMove =
      ref !== undefined && (link?.carries === "copy" || link?.carries === "derivation");
    const depth = (parent?.depth ?? 0) + Number(isMove);
    const { excludes } = this.limits;
    if (parent && ((ref && excludes(ref)) || (program && excludes(program.ref)))) return undefined;
    const known = ref === undefined ? NO_NODE : this.refs.get(ref);
    const isNew = known === undefined;
    if (depth > this.limits.depth) {
      if (isNew) this.cutBy ??= `the depth of ${this.limits.depth}`;
      return undefined;
    }
    if (isNew && this.refs.size - this.dependants >= this.limits.nodes)
      return this.stop(`the limit of ${this.limits.nodes} nodes`);
    const derived = (parent?.derived ?? false) || link?.carries === "derivation";
    // Written out, so that all steps have one shape.
    const { upstream, bytes, item, isOrigin } = holder;
    const step = {
      ref,
      node: known ?? this.refs.size,
      parent,
      link,
      upstream,
      depth,
      derived,
      bytes,
      program,
      item,
      isOrigin,
      repeats: undefined,
      aliases: undefined,
    };
    if (isNew && ref !== undefined) this.refs.set(ref, step.node);
    this.steps.push(step);
    this.work += WORK_OF_A_STEP;
    return step;
  }

  /** Adds what a holder is part of, or is run by. That is no move, so limits on depth and size do not cut it. */
  dependant(parent: Step, link: Link, ref: Ref): Step {
    const node = getOrCreate(this.refs, ref, () => this.refs.size);
    this.dependants++;
    const step = { ...parent, ref, node, parent, link, upstream: false, ...NO_HOLDER };
    this.steps.push(step);
    return step;
  }

  /** For each ref, in the order found, the first of its steps with the least cost. */
  least(costOf: (step: Step) => number): NamedStep[] {
    const least: NamedStep[] = [];
    for (const step of this.steps) {
      if (!isNamed(step)) continue;
      if (step.node === least.length) least.push(step);
      else if (costOf(step) < costOf(at(least, step.node))) least[step.node] = step;
    }
    return least;
  }

  stop(limit: string): undefined {
    if (!this.isStopped) this.cutBy = limit;
    this.isStopped = true;
    return undefined;
  }

  /** Whether the search must end. */
  isSpent(): boolean {
    if (this.work > this.limits.work) this.stop("the limit on the work of one question");
    return this.isStopped;
  }

  use(use: FoundUse): void {
    this.uses.push(use);
    this.work += WORK_OF_A_STEP;
  }

  gap(gap: Gap): void {
    this.gaps.set(`${gap.ref} ${gap.reason} ${gap.line}`, gap);
  }

  /**
   * The way from `base` to `step`, taken again from another step that holds the same bytes. It is
   * written out only if a path needs it.
   */
  retrace(step: Step, base: Step, from: Step): Step | undefined {
    if (base === from) return step;
    if (base === step) return from;
    const depth = from.depth + step.depth - base.depth;
    if (depth > this.limits.depth) return undefined;
    return { ...step, depth, parent: from, repeats: { step, base }, aliases: undefined };
  }
}

export function parentOf(step: Step): Step | undefined {
  const { repeats, parent: from } = step;
  if (!repeats || !from) return from;
  const way: Step[] = [];
  for (let it = parentOf(repeats.step); it && it !== repeats.base; it = parentOf(it))
    way.unshift(it);
  step.parent = way.reduce((parent, it) => ({ ...it, parent }), from);
  step.repeats = undefined;
  return step.parent;
}
