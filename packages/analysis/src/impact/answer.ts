import { conditionsOf } from "@ironmap/flow";
import {
  compareText,
  getOrCreate,
  type Impact,
  type ImpactNode,
  type ImpactUse,
  kindOf,
  makeRef,
  type Ref,
} from "@ironmap/model";
import type { Subject } from "../resolve.ts";
import { type Files, printable } from "../units.ts";
import { Edges } from "./edges.ts";
import type { LoadedEstate } from "./estate.ts";
import type { Findings, FoundUse, Gap, Step } from "./steps.ts";

/** The best way to each ref: one that keeps the value over one that derives it, then the shortest. */
function bestSteps({ steps }: Findings): Map<Ref, Step> {
  const best = new Map<Ref, Step>();
  const rank = ({ link, derived, depth }: Step): number =>
    (link?.carries === "dependency" ? 2e6 : derived ? 1e6 : 0) + depth;
  for (const step of steps) {
    const known = best.get(step.ref ?? "");
    if (step.ref && (!known || rank(step) < rank(known))) best.set(step.ref, step);
  }
  return best;
}

/** Turns what was found into the shape that users see. */
export async function answerOf(
  starts: Subject[],
  estate: LoadedEstate,
  findings: Findings,
): Promise<Pick<Impact, "nodes" | "edges" | "uses" | "gaps">> {
  const { turns } = estate;
  const best = bestSteps(findings);
  const uses = [...findings.uses];
  const entities: Ref[] = [];
  const fileIds = new Set<number>();
  await turns.each(best, ([ref, step]) => {
    const item = step.program?.unit.items[step.item ?? -1];
    if (item) fileIds.add(item.file);
    else entities.push(ref);
    uses.push(...conditionValues(step));
  });
  await estate.loadEntities(entities);
  const comparers = uses.filter((it) => it.otherPort !== undefined).map((it) => it.in);
  await estate.load(comparers, findings.limits);
  const gaps = [...findings.gaps.values(), ...incompletePrograms(entities, estate)];
  for (const { link } of findings.steps) if (link) fileIds.add(link.file);
  for (const { file } of [...uses, ...gaps]) if (file !== undefined) fileIds.add(file);
  const files = await estate.loadFiles(fileIds);

  const edges = new Edges(files);
  const nodes: ImpactNode[] = [];
  await turns.each(best, ([ref, step]) => {
    const node = nodeOf(ref, step, starts, estate, files, edges.pathTo(step));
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
  const listed = new Map<Ref, Map<number, FoundUse[]>>();
  await estate.turns.each(found, (use) => {
    const { step, kind, detail, file, line } = use;
    if (!step.ref) return;
    const other = otherOf(use, estate);
    const onLine = getOrCreate(
      getOrCreate(listed, step.ref, () => new Map()),
      line,
      () => [],
    );
    const isSame = (it: FoundUse): boolean =>
      it.file === file &&
      it.in === use.in &&
      it.kind === kind &&
      it.detail === detail &&
      otherOf(it, estate) === other;
    if (onLine.some(isSame)) return;
    onLine.push(use);
    const path = files.get(file)?.path ?? "";
    uses.push({
      ref: step.ref,
      kind,
      in: use.in,
      detail: printable(detail),
      other,
      file: path,
      line,
    });
  });
  return uses;
}

function nodeOf(
  ref: Ref,
  step: Step,
  starts: Subject[],
  estate: LoadedEstate,
  files: Files,
  path: number[],
): ImpactNode | undefined {
  const { program, depth, derived, link } = step;
  const role = link?.carries === "dependency" ? "affected" : derived ? "derived" : "holds";
  const item = program?.unit.items[step.item ?? -1];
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

function conditionValues(step: Step): FoundUse[] {
  const { program, item } = step;
  if (!program || item === undefined || step.derived) return [];
  return conditionsOf(program.unit.items, item).map(({ name, values = [], file, line }) => ({
    step,
    kind: "condition-value",
    in: program.ref,
    detail: `${name}: ${values.map((it) => printable(it) || "SPACES").join(", ")}`.slice(0, 200),
    file,
    line,
  }));
}

function otherOf({ other, otherPort, in: user }: FoundUse, estate: LoadedEstate): Ref | undefined {
  const program = otherPort === undefined ? undefined : estate.programs.get(user);
  const item = program?.unit.items[program.unit.ports[otherPort ?? -1]?.operand.item ?? -1];
  return other ?? (item && program?.named.refOf(item));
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
