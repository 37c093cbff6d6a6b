import { type Extent, type Span, span, touches, UNBOUNDED, within } from "@ironmap/flow";
import {
  CARRIES,
  type Carry,
  type FlowRow,
  getOrCreate,
  placeOf,
  type Ref,
  type StoredEntity,
  USE_KINDS,
  type UseKind,
} from "@ironmap/model";
import { carried, carriesOf, WHOLE_PLACE } from "./activation.ts";
import type { StoredPlace } from "./estate.ts";
import { type Link, linkAt, type Step } from "./steps.ts";
import type { Tracer } from "./tracer.ts";

export const ALL_BYTES = span(0, UNBOUNDED);

const isCarry = (role: FlowRow["role"]): role is Carry =>
  (CARRIES as readonly string[]).includes(role);
const isUse = (role: FlowRow["role"]): role is UseKind =>
  (USE_KINDS as readonly string[]).includes(role);

/** The bytes that a field has in its segment, map or message. */
export function extentOf({
  offset,
  length,
  properties: { occurs, stride },
}: StoredEntity): Extent | undefined {
  if (offset === undefined || length === undefined) return undefined;
  return {
    offset,
    length,
    repeats: typeof occurs === "number" ? [[Number(stride), occurs]] : undefined,
  };
}

export function extentsOf({ window }: FlowRow): [from: Extent, to: Extent] {
  if (!window) return [WHOLE_PLACE, WHOLE_PLACE];
  const { fromOffset, toOffset, length, toLength = length } = window;
  return [
    { offset: fromOffset, length },
    { offset: toOffset, length: toLength },
  ];
}

/** Follows values through what lies outside programs. There, order is not known and does not count. */
export class Places {
  /** Every stored place reached, with the bytes of it that hold the value. */
  readonly reached: { place: StoredPlace; bytes: Span; step: Step }[] = [];
  private readonly tracer: Tracer;
  private readonly owners = new Map<Ref, number>();

  constructor(tracer: Tracer) {
    this.tracer = tracer;
  }

  arrive(ref: Ref, bytes: Span, parent: Step, link: Link): void {
    const { agenda, estate, findings, forward } = this.tracer;
    agenda.add(parent.depth, ref, () => {
      const place = estate.places.get(ref);
      if (!place) return;
      const held = normalized(place, bytes);
      const field = place.fields.find((it) => holdsAll(it, held));
      const step = findings.step(parent, link, {
        ref: (field ?? place.entity)?.ref,
        upstream: !forward,
        bytes: held,
      });
      if (step) this.spread(ref, held, step);
    });
  }

  /** Follows a value on from a stored place that holds it. */
  spread(ref: Ref, bytes: Span, step: Step): void {
    const { agenda, estate, followed } = this.tracer;
    agenda.add(step.depth, ref, () => {
      const place = estate.places.get(ref);
      const owner = getOrCreate(this.owners, ref, () => followed.newOwner());
      if (!place || !followed.add(owner, 0, 0, bytes, step.derived)) return;
      this.reached.push({ place, bytes, step });
      this.showFields(place, bytes, step);
      this.followUnpairedTable(place, step);
      this.noteUndefinedFile(place);
      for (const flow of place.flows) this.follow(flow, ref, bytes, step);
    });
  }

  private showFields({ fields }: StoredPlace, bytes: Span, step: Step): void {
    for (const field of fields) {
      const extent = extentOf(field);
      if (!extent || field.ref === step.ref || !touches(bytes, extent)) continue;
      const link = linkAt(
        { file: field.fileId ?? 0, line: field.line ?? 0 },
        "field",
        "same-bytes",
      );
      this.tracer.findings.step(step, link, { ref: field.ref, upstream: step.upstream, bytes });
    }
  }

  /** `SELECT *` from a table whose columns are not known may move any of them. */
  private followUnpairedTable({ entity }: StoredPlace, step: Step): void {
    const { agenda, estate, findings, forward } = this.tracer;
    const table = entity?.kind === "column" && entity.missing ? entity.parent : undefined;
    if (!table) return;
    agenda.add(step.depth, table, () => {
      for (const flow of estate.places.get(table)?.flows ?? []) {
        if ((forward ? flow.from : flow.to) !== table) continue;
        findings.gap({
          ref: table,
          reason:
            "Its columns are not known, so a statement that takes them all may move this one.",
          ...placeOf(flow),
        });
        this.follow(flow, table, ALL_BYTES, step);
      }
    });
  }

  private noteUndefinedFile({ entity, flows }: StoredPlace): void {
    if (entity?.kind !== "cics-file" || flows.some((it) => it.to.startsWith("dataset:"))) return;
    const reason = `Nothing that was collected gives the data set of ${entity.name}, so jobs that use its records are not found.`;
    this.tracer.findings.gap({ ref: entity.ref, reason });
  }

  private use(flow: FlowRow, kind: UseKind, step: Step, otherBytes: Span | undefined): void {
    this.tracer.findings.use({
      step,
      kind,
      in: flow.to,
      detail: [flow.how, flow.detail].filter(Boolean).join(" "),
      other: kind === "foreign-key" ? flow.to : undefined,
      otherPort: flow.index,
      otherBytes,
      ...placeOf(flow),
    });
  }

  /** Lists the commands that give a key for a cluster or an alternate index, by any name that it has. */
  private showKeyUsers(keyed: Ref, step: Step, inKey: Span, isPath = false): void {
    const { agenda, estate } = this.tracer;
    agenda.add(step.depth, keyed, () => {
      const isFile = keyed.startsWith("cics-file:");
      for (const flow of estate.places.get(keyed)?.flows ?? []) {
        if (flow.from !== keyed) continue;
        if (isFile) {
          if (flow.role === "record-key") this.use(flow, flow.role, step, inKey);
        } else if (
          flow.to.startsWith("cics-file:") ||
          (!isPath && /^DEFINE (PATH|ALIAS)$/.test(flow.how))
        ) {
          this.showKeyUsers(flow.to, step, inKey, true);
        }
      }
    });
  }

  private follow(flow: FlowRow, ref: Ref, bytes: Span, step: Step): void {
    const { tracer } = this;
    const { role, how, via } = flow;
    const [near, far] = tracer.forward ? [flow.from, flow.to] : [flow.to, flow.from];
    const [from, to] = extentsOf(flow);
    if (isUse(role)) {
      // Which bytes a RIDFLD stands for is known from the data set's side.
      const isRidfld = role === "record-key" && flow.index !== undefined;
      if (flow.from !== ref || isRidfld || !touches(bytes, from)) return;
      const faced = flow.window && within(bytes, from)[0];
      this.use(flow, role, step, faced);
      if (role === "record-key" && faced) this.showKeyUsers(flow.to, step, faced);
    } else if (role === "gap") {
      if (near !== ref) return;
      tracer.findings.gap({ ref: far, reason: flow.detail ?? "", ...placeOf(flow) });
      if (tracer.forward)
        tracer.findings.use({ step, kind: "output", in: far, detail: how, ...placeOf(flow) });
    } else if (role === "shared") {
      tracer.agenda.add(step.depth, flow.to, () => {
        const activation = tracer.origin(flow.to);
        const held = activation?.receive(step, linkAt(flow, how, "copy"), flow.index ?? 0, bytes);
        if (held) activation?.anywhere(held);
      });
    } else if (near === ref && role === "port") {
      tracer.agenda.add(step.depth, far, () =>
        tracer.origin(far, via)?.throughPort(step, bytes, flow),
      );
    } else if (near === ref && isCarry(role)) {
      // Two names for the same records lead to each other; going back at once says nothing.
      if (step.parent?.ref === far && step.link?.line === flow.line && step.link.file === flow.file)
        return;
      const link = linkAt(flow, how, carriesOf(role), via);
      for (const part of tracer.forward
        ? carried(bytes, from, to, role)
        : carried(bytes, to, from, role))
        this.arrive(far, part, step, link);
    }
  }
}

/** A column that holds the value from its first byte to its last holds just the value. */
function normalized({ entity }: StoredPlace, bytes: Span): Span {
  const isColumn = entity?.kind === "column" || entity?.kind === "parameter";
  return isColumn && bytes.offset === 0 && bytes.length >= (entity.length ?? Infinity)
    ? ALL_BYTES
    : bytes;
}

function holdsAll(field: StoredEntity, bytes: Span): boolean {
  const extent = extentOf(field);
  const isSingle = bytes.count === 1 || extent?.repeats !== undefined;
  return (
    extent !== undefined &&
    isSingle &&
    within(bytes, extent).some((part) => part.length === bytes.length)
  );
}
