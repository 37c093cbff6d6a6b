import {
  at,
  type GraphReader,
  type Impact,
  type ImpactDirection,
  qualifiedNameOf,
  type Ref,
  UnresolvedRef,
  UsageError,
} from "@ironmap/model";
import { parseLength } from "../browse/search.ts";
import { resolveRef, type Subject } from "../resolve.ts";
import { answerOf } from "./answer.ts";
import { planChange } from "./plan/change-plan.ts";
import { addAffected, followDependencies } from "./dependants.ts";
import { LoadedEstate } from "./estate.ts";
import { PROGRAM_CAPACITY } from "./memory.ts";
import { Findings, type Limits } from "./steps.ts";
import { followValues, HOLDS_VALUE } from "./values.ts";

export interface ImpactQuery {
  refs: string[];
  /** Also starts from every column, item and field whose name and size fit. */
  matching?: { pattern: string; length?: string };
  direction?: ImpactDirection;
  depth?: number;
  /** Refs or names, with `*` as a wildcard, that the search does not enter. */
  exclude?: string[];
  maxNodes?: number;
  /** A new size, picture or SQL type, to plan the change to. */
  resize?: string;
}

const DEFAULT_LIMITS = { nodes: 20_000, programs: 2000, size: PROGRAM_CAPACITY, work: 12_000_000 };
const MOST_STARTS = 500;

/** How much a question has loaded and done so far. */
export type Effort = Pick<Limits, "size" | "work">;

/** If this changes, what else must change, and why? `onPause` may end the search by throwing. */
export async function impactOf(
  graph: GraphReader,
  query: ImpactQuery,
  onPause?: (effort: Effort) => void,
): Promise<Impact> {
  const { direction = "both", depth = Infinity, maxNodes = DEFAULT_LIMITS.nodes, resize } = query;
  const starts = await startsOf(graph, query);
  const values = starts.filter((it) => HOLDS_VALUE.test(it.entity.kind));
  const others = starts
    .filter((it) => !values.includes(it))
    .map((it) => it.owner?.ref ?? it.entity.ref);
  if (resize !== undefined && others.length > 0)
    throw new UsageError(
      `${others[0]} has no size to change; start from a column, an item or a field.`,
    );

  const estate = await LoadedEstate.open(graph);
  const findings = new Findings({
    ...DEFAULT_LIMITS,
    depth,
    nodes: maxNodes,
    excludes: exclusionOf(query.exclude ?? []),
  });
  estate.turns.onPause = () => onPause?.({ size: estate.size, work: findings.work });
  const tracers = await followValues(values, direction, estate, findings).finally(() =>
    estate.close(),
  );
  await addAffected(estate, findings);
  await followDependencies(others, direction, estate, findings);
  return {
    start: at(starts, 0).entity.ref,
    starts: starts.map((it) => it.entity.ref),
    direction,
    truncated: findings.cutBy !== undefined,
    limit: findings.cutBy,
    ...(await answerOf(starts, estate, findings)),
    plan:
      resize === undefined
        ? undefined
        : await planChange(resize, values, estate, findings, tracers),
  };
}

async function startsOf(graph: GraphReader, { refs, matching }: ImpactQuery): Promise<Subject[]> {
  const typed = [...refs];
  for (const kind of matching
    ? (["column", "copybook-item", "item", "ims-field", "map-field"] as const)
    : []) {
    const query = {
      pattern: matching?.pattern ?? "",
      ...parseLength(matching?.length),
      kind,
      offset: 0,
      limit: MOST_STARTS + 1,
    };
    typed.push(...(await graph.search(query)).entities.map((it) => it.ref));
  }
  if (typed.length > MOST_STARTS)
    throw new UsageError(
      `More than ${MOST_STARTS} things match; narrow the name or give a length.`,
    );
  if (typed.length === 0)
    throw matching
      ? new UnresolvedRef(matching.pattern, "unknown", [])
      : new UsageError("Name what to start from.");
  const starts = new Map<Ref, Subject>();
  for (const it of typed) {
    const subject = await resolveRef(graph, it);
    starts.set(subject.entity.ref, subject);
  }
  return [...starts.values()];
}

function exclusionOf(patterns: string[]): (ref: Ref) => boolean {
  if (patterns.length === 0) return () => false;
  const parts = patterns.map((it) => it.trim().toUpperCase().split(/[*%]+/));
  const fits = (text: string, [first = "", ...rest]: string[]): boolean => {
    let position = text.startsWith(first) ? first.length : -1;
    const last = rest.pop();
    for (const part of rest)
      position =
        position < 0 || !text.includes(part, position)
          ? -1
          : text.indexOf(part, position) + part.length;
    return (
      position >= 0 &&
      (last === undefined ? position === text.length : text.slice(position).endsWith(last))
    );
  };
  return (ref) => {
    const name = qualifiedNameOf(ref);
    const forms = [ref.toUpperCase(), name, name.slice(name.lastIndexOf(".") + 1)];
    return parts.some((pattern) => forms.some((form) => fits(form, pattern)));
  };
}
