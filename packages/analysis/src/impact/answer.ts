import { conditionsOf } from "@ironmap/flow";
import {
  at,
  compareText,
  type Impact,
  type ImpactNode,
  type ImpactUse,
  kindOf,
  makeRef,
  type Ref,
} from "@ironmap/model";
import type { Subject } from "../resolve.ts";
import { type Files, printable } from "../units.ts";
import { comparedIn, loadComparers } from "./compared.ts";
import { Edges } from "./edges.ts";
import type { LoadedEstate } from "./estate.ts";
import { Buckets } from "./number-table.ts";
import {
  type Findings,
  type FoundUse,
  type Gap,
  itemOf,
  type NamedStep,
  type Step,
} from "./steps.ts";

/** The best way to a ref is one that keeps the value over one that derives it, then the shortest. */
const costOf = ({ link, derived, depth }: Step): number =>
  (link?.carries === "dependency" ? 2e6 : derived ? 1e6 : 0) + depth;

/** Turns what was found into the shape that users see. */
export async function answerOf(
  starts: Subject[],
  estate: LoadedEstate,
  findings: Findings,
): Promise<Pick<Impact, "nodes" | "edges" | "uses" | "gaps">> {
  const { turns } = estate;
  const best = findings.least(costOf);
  const uses = [...findings.uses];
  const entities: Ref[] = [];
  const fileIds = new Set<number>();
  await turns.each(best, (step) => {
    const item = itemOf(step);
    if (item) fileIds.add(item.file);
    else entities.push(step.ref);
    addConditionValues(step, uses);
  });
  await estate.loadEntities(entities);
  await loadComparers(uses, estate, findings.limits);
  const gaps = [...findings.gaps.values(), ...incompletePrograms(entities, estate)];
  for (const { link } of findings.steps) if (link) fileIds.add(link.file);
  for (const { file } of uses) fileIds.add(file);
  for (const { file } of gaps) if (file !== undefined) fileIds.add(file);
  const files = await estate.loadFiles(fileIds);

  const edges = new Edges(files);
  const nodes: ImpactNode[] = [];
  await turns.each(best, (step) => {
    const node = nodeOf(step, starts, estate, files, edges.pathTo(step));
    if (node) nodes.push(node);
  });
  await turns.each(findings.steps, (step) => edges.add(step));
  await edges.quote(estate);
  return {
    nodes: nodes.sort(
      (a, b) => a.depth - b.depth || a.path.length - b.path.length || compareText(a.ref, b.ref),
    ),
    edges: edges.list,
    uses: await distinctUses(uses, estate, files),
    gaps: gaps.map(({ ref, reason, file, line }) => ({
      ref,
      reason,
      ...(file !== undefined && line !== undefined && { file: files.get(file)?.path ?? "", line }),
    })),
  };
}

async function distinctUses(
  found: FoundUse[],
  estate: LoadedEstate,
  files: Files,
): Promise<ImpactUse[]> {
  const uses: ImpactUse[] = [];
  const onLine = new Buckets();
  await estate.turns.each(found, (use) => {
    const { step, kind, file, line } = use;
    if (!step.ref) return;
    const other = otherOf(use, estate);
    const detail = printable(use.detail);
    for (
      let known = onLine.open(1 + step.node, file, line, 0);
      known >= 0;
      known = onLine.before(known)
    ) {
      const it = at(uses, known);
      if (it.in === use.in && it.kind === kind && it.detail === detail && it.other === other)
        return;
    }
    onLine.add();
    const path = files.get(file)?.path ?? "";
    uses.push({ ref: step.ref, kind, in: use.in, detail, other, file: path, line });
  });
  onLine.clear();
  return uses;
}

function nodeOf(
  step: NamedStep,
  starts: Subject[],
  estate: LoadedEstate,
  files: Files,
  path: number[],
): ImpactNode | undefined {
  const { ref, program, depth, derived, link } = step;
  const role = link?.carries === "dependency" ? "affected" : derived ? "derived" : "holds";
  const item = itemOf(step);
  if (program && item) {
    const { name, type, length, undeclared, file, line } = item;
    return {
      ref,
      kind: "item",
      name,
      depth,
      role,
      owner: program.ref,
      type: undeclared ? undefined : type,
      length: undeclared ? undefined : length,
      missing: undeclared || undefined,
      file: files.get(file)?.path,
      line,
      path,
    };
  }
  const entity = estate.entities.get(ref) ?? starts.find((it) => it.entity.ref === ref)?.entity;
  if (!entity) return undefined;
  const { kind, name, type, length, missing, parent, file, line } = entity;
  const owner = /^(column|parameter|step|dd)$|-field$/.test(kind) ? parent : undefined;
  return {
    ref,
    kind,
    name,
    depth,
    role,
    owner,
    type,
    length,
    missing: missing || undefined,
    file,
    line,
    path,
  };
}

function addConditionValues(step: Step, uses: FoundUse[]): void {
  const { program, item } = step;
  if (!program || item === undefined || step.derived) return;
  for (const { name, values = [], file, line } of conditionsOf(program.unit.items, item)) {
    const listed = values.map((it) => printable(it) || "SPACES").join(", ");
    const detail = `${name}: ${listed}`.slice(0, 200);
    uses.push({ step, kind: "condition-value", in: program.ref, detail, file, line });
  }
}

function otherOf(use: FoundUse, estate: LoadedEstate): Ref | undefined {
  const compared = comparedIn(use, estate);
  return use.other ?? compared?.program.named.refAt(compared.item);
}

/** A program that lacks a copybook, or has text that was not understood, may do more with the value. */
function incompletePrograms(refs: Ref[], estate: LoadedEstate): Gap[] {
  return refs.flatMap((ref): Gap[] => {
    const { name, missing, properties = {} } = estate.entities.get(ref) ?? {};
    if (kindOf(ref) !== "program") return [];
    const lacking =
      typeof properties.missingIncludes === "string" ? properties.missingIncludes.split(", ") : [];
    return [
      ...(missing && !properties.system ? [{ ref, reason: `${name} was not collected.` }] : []),
      ...lacking.map((it) => ({
        ref: makeRef("copybook", it),
        reason: `${name} includes it, but it was not collected.`,
      })),
      ...(properties.hasErrors
        ? [{ ref, reason: `Some of ${name} could not be understood; see its diagnostics.` }]
        : []),
    ];
  });
}
