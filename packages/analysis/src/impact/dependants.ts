import {
  distinct,
  type EntityKind,
  groupBy,
  isGroupingKind,
  kindOf,
  type Ref,
  type RelationKind,
  type StoredRelation,
} from "@ironmap/model";
import { copybookRefOf } from "../units.ts";
import type { LoadedEstate } from "./estate.ts";
import { type Findings, itemOf, type Link, linkAt, type Step } from "./steps.ts";

function linkOf({ kind, how, fileId: file, line }: StoredRelation, saying?: string): Link {
  return linkAt({ file, line }, saying ?? (how ? `${kind} (${how})` : kind), "dependency");
}

/** Adds what the holders of a value are part of, and what runs their programs. */
export async function addAffected(estate: LoadedEstate, findings: Findings): Promise<void> {
  const affected = new Affected(estate, findings);
  await affected.addOwners();
  await affected.addRunners();
}

class Affected {
  private readonly estate: LoadedEstate;
  private readonly findings: Findings;
  /** The nearest step to each ref that is no item. */
  private readonly first = new Map<Ref, Step>();
  /** The nearest step to each item. */
  private readonly items: Step[] = [];
  /** Programs that do something with the value whoever calls them. */
  private readonly origins = new Set<Ref>();

  constructor(estate: LoadedEstate, findings: Findings) {
    this.estate = estate;
    this.findings = findings;
    for (const step of findings.steps)
      if (step.isOrigin && step.program) this.origins.add(step.program.ref);
    // What is added hangs from the first holder that leads to it, which must be the nearest.
    for (const step of findings.least((it) => it.depth).sort((a, b) => a.depth - b.depth)) {
      if (step.program) this.items.push(step);
      else this.first.set(step.ref, step);
    }
  }

  private add(parent: Step, ref: Ref, link: Link): void {
    if (this.first.has(ref) || this.findings.limits.excludes(ref)) return;
    this.first.set(ref, this.findings.dependant(parent, link, ref));
  }

  async addOwners(): Promise<void> {
    const { estate, findings, items } = this;
    const declarations = items.map(itemOf);
    const files = await estate.loadFiles(declarations.map((it) => it?.file ?? 0));
    const declaring = new Set<number>();
    items.forEach((step, index) => {
      const item = declarations[index];
      if (!step.program || !item) return;
      const isKnown = declaring.has(item.file) && this.first.has(step.program.ref);
      if (isKnown) return;
      if (!item.undeclared) declaring.add(item.file);
      const link = linkAt(item, "declared in", "dependency");
      const origin =
        item.file === step.program.named.member || item.undeclared
          ? undefined
          : files.get(item.file);
      this.add(step, step.program.ref, link);
      if (origin) this.add(step, copybookRefOf(origin), link);
    });
    for (const use of findings.uses) {
      const { step, in: user } = use;
      if (step.program && this.first.has(user)) continue;
      if (!/^(program|step|view|trigger|stored-procedure|index):/.test(user)) continue;
      if (!step.program) this.origins.add(user);
      this.add(step, user, linkAt(use, use.kind, "dependency"));
    }
    for (const step of findings.steps) {
      const { link, parent } = step;
      if (link?.via && parent) this.add(step, link.via, linkAt(link, "moved by", "dependency"));
    }
    await this.addParents(/^(column|parameter|ims-field|map-field|dd):/);
  }

  private async addParents(kinds: RegExp): Promise<void> {
    const refs = [...this.first.keys()].filter((ref) => kinds.test(ref));
    for (const relation of await this.estate.relations(refs, "in", ["contains"])) {
      const child = this.first.get(relation.to);
      if (child && !isGroupingKind(kindOf(relation.from)))
        this.add(child, relation.from, linkOf(relation, "part of"));
    }
  }

  async addRunners(): Promise<void> {
    const { estate } = this;
    // A caller is not affected itself, but the transaction or job that it runs under is.
    const under = new Map([...this.first].filter(([ref]) => kindOf(ref) === "program"));
    for (
      let frontier = [...under.keys()].filter((ref) => this.origins.has(ref));
      frontier.length > 0;
    ) {
      const calls = await estate.relations(frontier, "in", ["calls"]);
      frontier = [];
      for (const { from, to, how } of calls) {
        const step = under.get(to);
        if (
          !step ||
          how === "XCTL" ||
          this.origins.has(from) ||
          this.findings.limits.excludes(from)
        )
          continue;
        if (!under.has(from)) under.set(from, step);
        this.origins.add(from);
        frontier.push(from);
      }
    }
    for (const relation of await estate.relations([...under.keys()], "in", ["runs"])) {
      const step = under.get(relation.to);
      const how =
        step?.ref === relation.to
          ? "run by"
          : `run by, through ${relation.to.slice("program:".length)}`;
      if (step) this.add(step, relation.from, linkOf(relation, how));
    }
    for (let size = -1; size !== this.first.size;) {
      size = this.first.size;
      await this.addParents(/^step:/);
    }
  }
}

/** For each kind, the relations that lead to what depends on it. */
const DEPENDANTS: Partial<Record<EntityKind, RelationKind[]>> = {
  copybook: ["includes"],
  program: ["calls", "runs", "uses", "contains"],
  step: ["contains"],
  dd: ["contains"],
  job: [],
  transaction: [],
  trigger: [],
};
const ANY_DEPENDANT: RelationKind[] = ["accesses", "runs", "uses", "includes"];
/** A change to one of these is a change to what it holds. */
const CONTAINERS = /^(schema|db2-database|tablespace|ims-dbd|mapset|application|collection)$/;

/** What depends on a copybook, a program, a table and the like, however indirectly. */
export async function followDependencies(
  starts: Ref[],
  direction: string,
  { graph }: LoadedEstate,
  findings: Findings,
): Promise<void> {
  const isUpstream = direction === "upstream";
  const reached = new Map<Ref, Step>();
  const reach = (ref: Ref, parent?: Step, link?: Link): Ref[] => {
    const depth = parent ? parent.depth + 1 : 0;
    if (depth > findings.limits.depth && !reached.has(ref))
      findings.cutBy ??= `the depth of ${findings.limits.depth}`;
    const step =
      depth <= findings.limits.depth
        ? findings.step(parent, link, { ref, upstream: isUpstream })
        : undefined;
    if (!step) return [];
    step.depth = depth;
    if (reached.has(ref)) return [];
    reached.set(ref, step);
    return [ref];
  };

  for (
    let frontier = starts.flatMap((ref) => reach(ref));
    frontier.length > 0 && !findings.isStopped;
  ) {
    const next: Ref[] = [];
    for (const [kind, refs] of groupBy(frontier, kindOf)) {
      const isWhole = (ref: Ref): boolean =>
        starts.includes(ref) || reached.get(ref)?.link?.how === "contains";
      const opened =
        isUpstream && /^(job|step)$/.test(kind)
          ? refs
          : CONTAINERS.test(kind)
            ? refs.filter(isWhole)
            : [];
      for (const it of await graph.relations(opened, "out", ["contains"])) {
        if (kindOf(it.to) !== "dd")
          next.push(...reach(it.to, reached.get(it.from), linkOf(it, "contains")));
      }
      if (kind === "job") {
        for (const it of await graph.relations(
          refs.filter(
            (ref) => starts.includes(ref) || reached.get(ref)?.link?.how.startsWith("precedes"),
          ),
          isUpstream ? "in" : "out",
          ["precedes"],
        )) {
          next.push(
            ...(isUpstream
              ? reach(it.from, reached.get(it.to), linkOf(it))
              : reach(it.to, reached.get(it.from), linkOf(it))),
          );
        }
      }
      const kinds = isUpstream
        ? distinct([...ANY_DEPENDANT, "calls" as const])
        : (DEPENDANTS[kind] ?? ANY_DEPENDANT);
      for (const relation of await graph.relations(refs, isUpstream ? "out" : "in", kinds)) {
        const [near, far] = isUpstream
          ? [relation.from, relation.to]
          : [relation.to, relation.from];
        if (isUpstream || dependsThrough(relation, reached.get(near)))
          next.push(...reach(far, reached.get(near), linkOf(relation)));
      }
    }
    frontier = next;
  }
}

/** Whether what depends on an entity also depends on the start, given how that entity was reached. */
function dependsThrough({ kind, from, how }: StoredRelation, step: Step | undefined): boolean {
  const dependant = kindOf(from);
  if (isGroupingKind(dependant) || dependant === "dd") return false;
  if (!step?.link) return true;
  // A child table, a package and a load module are the end of the line.
  if (step.link.how.includes("FOREIGN KEY") || how === "FOREIGN KEY") return false;
  if (/^(package|plan|load-module):/.test(step.ref ?? "")) return false;
  if (dependant !== "program" || !step.ref?.startsWith("program:")) return true;
  // A program that is only recompiled, or only uses the data, leaves its callers as they are.
  return kind === "calls" && how !== "XCTL" && /^calls(?!.*XCTL)/.test(step.link.how);
}
