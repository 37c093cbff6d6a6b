import { spansOf } from "@ironmap/flow";
import { at, type Ref } from "@ironmap/model";
import type { Subject } from "../resolve.ts";
import { itemsDeclaredAs, programsIncluding } from "../units.ts";
import type { LoadedEstate } from "./estate.ts";
import { ALL_BYTES, extentOf } from "./places.ts";
import { type Findings, linkAt } from "./steps.ts";
import { Tracer } from "./tracer.ts";

/** Kinds that hold one value, as against those that others depend on. */
export const HOLDS_VALUE = /^(item|copybook-item|column|parameter|ims-field|map-field)$/;
/** What is written here is read by others as the same value. */
const KEEPS_VALUE = /^(column|ims-segment|dataset|cics-file|queue):/;

const copybookOf = ({ entity, owner }: Subject): Ref | undefined =>
  entity.kind === "copybook-item" ? owner?.ref : undefined;

/** Follows the values of some starts, and returns the tracers that did so. */
export async function followValues(
  starts: Subject[],
  direction: string,
  estate: LoadedEstate,
  findings: Findings,
): Promise<Tracer[]> {
  const upstream = direction === "downstream" ? undefined : new Tracer(false, estate, findings);
  const downstream = direction === "upstream" ? undefined : new Tracer(true, estate, findings);
  const tracers = [upstream, downstream].filter((it) => it !== undefined);
  // Asked together first, the includers of many copybooks cost no more queries than those of one.
  await programsIncluding(
    estate,
    starts.flatMap((it) => copybookOf(it) ?? []),
  );
  for (const start of starts) {
    const copybook = copybookOf(start);
    const includers = copybook ? await programsIncluding(estate, [copybook]) : [];
    for (const tracer of tracers) seed(tracer, start, includers);
  }
  await upstream?.run();
  for (const { place, bytes, step } of upstream?.places.reached ?? []) {
    if (!step.derived && KEEPS_VALUE.test(place.ref))
      downstream?.places.spread(place.ref, bytes, step);
  }
  await downstream?.run();
  return tracers;
}

function seed(tracer: Tracer, { entity, owner, item }: Subject, includers: Ref[]): void {
  const { agenda, estate, findings } = tracer;
  if (owner && item && entity.kind === "item") {
    // A condition name has no bytes of its own.
    const index = item.class === "condition" ? item.parent : owner.unit.items.indexOf(item);
    const start =
      item.class === "condition"
        ? findings.step(undefined, undefined, { ref: entity.ref, upstream: false })
        : undefined;
    agenda.add(0, owner.ref, () => {
      const program = estate.programs.get(owner.ref);
      if (program)
        tracer.startAt(
          program,
          index,
          start,
          start && linkAt(item, "condition name", "same-bytes"),
        );
    });
    return;
  }

  const extent =
    entity.kind === "column" || entity.kind === "parameter" ? undefined : extentOf(entity);
  const start = findings.step(undefined, undefined, { ref: entity.ref, upstream: false });
  if (!start) return;
  if (owner && item) {
    const declared = item.class === "condition" ? at(owner.unit.items, item.parent) : item;
    for (const ref of includers) {
      agenda.add(0, ref, () => {
        const program = estate.programs.get(ref);
        for (const index of program ? itemsDeclaredAs(program.named, declared) : []) {
          if (program) tracer.startAt(program, index, start, linkAt(item, "COPY", "same-bytes"));
        }
      });
    }
  } else if (entity.kind.endsWith("-field")) {
    for (const bytes of extent && entity.parent ? spansOf(extent) : [])
      tracer.places.spread(entity.parent ?? "", bytes, { ...start, bytes });
  } else {
    tracer.places.spread(entity.ref, ALL_BYTES, start);
  }
}
