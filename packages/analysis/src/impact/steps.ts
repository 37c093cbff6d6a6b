import type { Span } from "@ironmap/flow";
import type { ImpactEdge, Operand, Place, Ref, UseKind } from "@ironmap/model";
import type { ProgramFlow } from "./program-flow.ts";

/** How one step follows from the one before it. */
export interface Link extends Place {
  how: string;
  carries: ImpactEdge["carries"];
  via?: Ref;
  /** For a move within a program, what it reads and writes. */
  move?: { from: Operand; to: Operand };
}

/** One holder of the value, and the way by which it was reached. */
export interface Step {
  /** Absent for storage that has no name. */
  ref?: Ref;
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
  aliases?: Map<number, Step | undefined>;
}

export interface FoundUse extends Place {
  step: Step;
  kind: UseKind;
  in: Ref;
  detail: string;
  /** A port of the program `in`, or another stored place, that the value is compared with. */
  otherPort?: number;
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

/** A step takes as long as looking at this many stops, and stays in memory. */
const WORK_OF_A_STEP = 20;

/** All that following a value has found. */
export class Findings {
  readonly steps: Step[] = [];
  readonly refs = new Set<Ref>();
  readonly uses: FoundUse[] = [];
  readonly gaps = new Map<string, Gap>();
  readonly limits: Limits;
  /** The limit that cut the result, and whether it ends the search. */
  cutBy?: string;
  isStopped = false;
  work = 0;

  constructor(limits: Limits) {
    this.limits = limits;
  }

  /** Returns nothing where a limit or an exclusion ends the way. */
  step(
    parent: Step | undefined,
    link: Link | undefined,
    holder: Omit<Step, "parent" | "link" | "depth" | "derived">,
  ): Step | undefined {
    const { ref, program } = holder;
    const isMove =
      ref !== undefined && (link?.carries === "copy" || link?.carries === "derivation");
    const depth = (parent?.depth ?? 0) + Number(isMove);
    const { excludes } = this.limits;
    if (parent && ((ref && excludes(ref)) || (program && excludes(program.ref)))) return undefined;
    const isNew = ref !== undefined && !this.refs.has(ref);
    if (depth > this.limits.depth) {
      if (isNew) this.cutBy ??= `the depth of ${this.limits.depth}`;
      return undefined;
    }
    if (isNew && this.refs.size >= this.limits.nodes)
      return this.stop(`the limit of ${this.limits.nodes} nodes`);
    const derived = (parent?.derived ?? false) || link?.carries === "derivation";
    // Written out, so that all steps have one shape.
    const { upstream, bytes, item, isOrigin } = holder;
    const step = {
      ref,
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
    if (ref !== undefined) this.refs.add(ref);
    this.steps.push(step);
    this.work += WORK_OF_A_STEP;
    return step;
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
