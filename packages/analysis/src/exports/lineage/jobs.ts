import { type Span, spansOf } from "@ironmap/flow";
import {
  type Carry,
  type FlowRow,
  getOrCreate,
  type GraphReader,
  groupBy,
  kindOf,
  type Ref,
} from "@ironmap/model";
import { carried } from "../../impact/activation.ts";
import { LoadedEstate } from "../../impact/estate.ts";
import { extentsOf } from "../../impact/places.ts";
import { Findings, type Step } from "../../impact/steps.ts";
import { Tracer } from "../../impact/tracer.ts";
import { type Datasets, type Field, isDataset, isStoredPlace } from "./datasets.ts";

/** For each field that is written, far less than an impact may take: there are very many fields. */
const LIMITS = {
  depth: Infinity,
  nodes: 5000,
  programs: 500,
  size: 1_000_000,
  work: 2_000_000,
  excludes: () => false,
};

export interface Source {
  field: Field;
  derived: boolean;
}

/** What one program, utility step or view reads and writes. */
export class JobLineage {
  readonly ref: Ref;
  readonly inputs = new Set<Ref>();
  /** By dataset, then by field. */
  readonly outputs = new Map<Ref, Map<string, Source[]>>();
  readonly gaps = new Set<string>();

  constructor(ref: Ref) {
    this.ref = ref;
  }

  writes(dataset: Ref): Map<string, Source[]> {
    return getOrCreate(this.outputs, dataset, () => new Map());
  }

  add(target: Field, fields: Field[], derived: boolean): void {
    for (const field of fields) {
      this.inputs.add(field.dataset);
      const sources = getOrCreate(this.writes(target.dataset), target.name, () => []);
      const known = sources.find(
        (it) => it.field.dataset === field.dataset && it.field.name === field.name,
      );
      if (known) known.derived &&= derived;
      else sources.push({ field, derived });
    }
  }
}

/** Ends each way at the first stored place on it. What lies beyond is another job's lineage. */
class FirstStoredPlaces extends Findings {
  readonly found: { ref: Ref; bytes: Span; derived: boolean }[] = [];

  override step(...[parent, link, holder]: Parameters<Findings["step"]>): Step | undefined {
    const { ref, bytes, program } = holder;
    if (!parent || program || !ref || !bytes) return super.step(parent, link, holder);
    this.found.push({ ref, bytes, derived: parent.derived || link?.carries === "derivation" });
    return undefined;
  }
}

/** Follows each field that a program writes back to where it was read, in that program or in those that it shares a call with. */
export async function lineageOfProgram(
  graph: GraphReader,
  datasets: Datasets,
  program: Ref,
): Promise<JobLineage> {
  const job = new JobLineage(program);
  for (const { to, access = "" } of await graph.relations([program], "out", ["accesses"])) {
    if (isDataset(to) && access.includes("R")) job.inputs.add(to);
    if (isDataset(to) && /[CUD]/.test(access)) job.writes(to);
  }
  const ports = (await graph.flows([program])).filter((it) => it.role === "port");
  for (const { from } of ports.filter((it) => it.to === program && isStoredPlace(it.from)))
    for (const { dataset } of await datasets.fieldsOf(from)) job.inputs.add(dataset);

  const estate = await LoadedEstate.open(graph);
  const written = ports.filter((it) => it.from === program && isStoredPlace(it.to));
  for (const [place, flows] of groupBy(written, (it) => it.to)) {
    await estate.load([program], LIMITS);
    for (const field of await datasets.fieldsOf(place)) {
      job.writes(field.dataset);
      const { found, gaps, cutBy } = await traceBack(estate, field, flows);
      await estate.loadEntities(found.map((it) => it.ref));
      for (const { ref, bytes, derived } of found) {
        const holder = kindOf(ref).endsWith("-field") ? estate.entities.get(ref)?.parent : ref;
        job.add(field, await datasets.fieldsAt(holder ?? ref, bytes), derived);
      }
      for (const { ref, reason } of gaps.values()) job.gaps.add(`${ref}: ${reason}`);
      if (cutBy) job.gaps.add(`${field.dataset}: A field's lineage was cut by ${cutBy}.`);
      if (estate.turns.isOver) await estate.turns.wait();
    }
  }
  estate.close();
  return job;
}

async function traceBack(
  estate: LoadedEstate,
  field: Field,
  writes: FlowRow[],
): Promise<FirstStoredPlaces> {
  const findings = new FirstStoredPlaces(LIMITS);
  const tracer = new Tracer(false, estate, findings);
  const start = findings.step(undefined, undefined, { ref: field.dataset, upstream: true });
  for (const flow of writes)
    for (const bytes of spansOf(field.extent))
      if (start) tracer.origin(flow.from, flow.via)?.throughPort(start, bytes, flow);
  await tracer.agenda.drain();
  return findings;
}

/** The lineage of what moves data with no program of the estate: a utility step, a view, a file's definition. */
export async function lineageOfCarrier(
  datasets: Datasets,
  carrier: Ref,
  flows: (FlowRow & { role: Carry })[],
): Promise<JobLineage> {
  const job = new JobLineage(carrier);
  for (const flow of flows) {
    const [from, to] = extentsOf(flow);
    for (const { dataset } of await datasets.fieldsOf(flow.from)) job.inputs.add(dataset);
    for (const field of await datasets.fieldsOf(flow.to)) {
      job.writes(field.dataset);
      for (const bytes of spansOf(field.extent).flatMap((it) => carried(it, to, from, flow.role)))
        job.add(field, await datasets.fieldsAt(flow.from, bytes), flow.role === "derived");
    }
  }
  return job;
}
