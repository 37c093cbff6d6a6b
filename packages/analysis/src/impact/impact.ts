import {
  at,
  type GraphReader,
  type Impact,
  type ImpactDirection,
  qualifiedNameOf,
  type Ref,
  UsageError,
} from "@ironmap/model";
import { answerOf } from "./answer.ts";
import { planChange } from "./plan/change-plan.ts";
import { addAffected, followDependencies } from "./dependants.ts";
import { LoadedEstate } from "./estate.ts";
import { PROGRAM_CAPACITY } from "./memory.ts";
import { type StartQuery, startsOf } from "./starts.ts";
import { Findings, type Limits } from "./steps.ts";
import { followValues, HOLDS_VALUE } from "./values.ts";

export interface ImpactQuery extends StartQuery {
  direction?: ImpactDirection;
  depth?: number;
  /** Refs or names, with `*` as a wildcard, that the search does not enter. */
  exclude?: string[];
  maxNodes?: number;
  /** A new size, picture or SQL type, to plan the change to. */
  resize?: string;
}

const DEFAULT_LIMITS = { nodes: 20_000, programs: 2000, size: PROGRAM_CAPACITY, work: 12_000_000 };

/** How much a question has loaded and done so far. */
export type Effort = Pick<Limits, "size" | "work">;

/** If this changes, what else must change, and why? `onPause` may end the search by throwing. */
export async function impactOf(
  graph: GraphReader,
  query: ImpactQuery,
  onPause?: (effort: Effort) => void,
): Promise<Impact> {
  const { direction = "both", depth = Infinity, maxNodes = DEFAULT_LIMITS.nodes, resize } = query;
  const estate = await LoadedEstate.open(graph);
  const findings = new Findings({
    ...DEFAULT_LIMITS,
    depth,
    nodes: maxNodes,
    excludes: exclusionOf(query.exclude ?? []),
  });
  estate.turns.onPause = () => onPause?.({ size: estate.size, work: findings.work });
  const starts = await startsOf(estate, query, findings.limits);
  const values = starts.filter((it) => HOLDS_VALUE.test(it.entity.kind));
  const others = starts
    .filter((it) => !values.includes(it))
    .map((it) => it.owner?.ref ?? it.entity.ref);
  if (resize !== undefined && others.length > 0)
    throw new UsageError(
      `${others[0]} has no size to change; start from a column, an item or a field.`,
    );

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
