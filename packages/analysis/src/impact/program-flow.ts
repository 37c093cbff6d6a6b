import {
  append,
  at,
  type CallSite,
  distinct,
  type FlowRow,
  groupBy,
  type PointerBinding,
  type Ref,
  type Unit,
} from "@ironmap/model";
import type { NamedUnit } from "../units.ts";
import { Statements } from "./accesses.ts";
import { AreaFlow } from "./area-flow.ts";
import { Holders } from "./holders.ts";
import { Points } from "./points.ts";

type Bound = "port" | "call" | "shared";
const boundKindOf = ({ role }: FlowRow): Bound =>
  role.endsWith("call") ? "call" : role === "shared" ? role : "port";

/** A program lists its own keys and SSAs as uses, also where linking finds no file or segment. */
export const isPredicate = ({ role }: FlowRow): boolean =>
  role === "predicate" || role === "sort-key";

const NONE: never[] = [];

/** A program's summary with the indexes that following a value needs. Each is made when first used, and shared. */
export class ProgramFlow {
  readonly ref: Ref;
  readonly named: NamedUnit;
  readonly unit: Unit;
  readonly holders: Holders;
  /** The calls that lead to it. */
  readonly callers: FlowRow[];
  readonly size: number;
  /** Its size with that of its indexes: roughly the memory that it takes, counted in items. */
  weight: number;
  private readonly isCalled: boolean;
  private readonly isLinkedTo: boolean;
  private readonly bound: Record<Bound, Map<number, FlowRow[]>>;
  private readonly pointersByArea: Map<number, PointerBinding[]>;
  private readonly areaFlows: (AreaFlow | undefined)[];
  private statements: Statements | undefined;
  private linked: Points | undefined;

  constructor(named: NamedUnit, flows: FlowRow[]) {
    const { ref, unit } = named;
    this.ref = ref;
    this.named = named;
    this.unit = unit;
    this.weight = this.size =
      unit.items.length + unit.nodes.length + unit.moves.length + flows.length;
    this.holders = new Holders(unit);
    this.areaFlows = new Array<undefined>(unit.areas.length * 2).fill(undefined);
    this.callers = flows.filter((it) => it.role === "call" && it.to === ref);
    this.isCalled = this.callers.some((it) => it.how === "CALL");
    this.isLinkedTo = this.callers.some((it) => it.how === "LINK");
    this.bound = { port: new Map(), call: new Map(), shared: new Map() };
    for (const flow of flows) {
      if (flow.index !== undefined && (flow.role !== "call" || flow.from === ref))
        append(this.bound[boundKindOf(flow)], flow.index, flow);
    }
    this.pointersByArea = groupBy(unit.pointers, (it) => it.storage.area);
  }

  get points(): Points {
    if (!this.linked) this.weight += (this.linked = new Points(this.unit)).count / 4;
    return this.linked;
  }

  /** The stored places that it reads or writes. */
  get places(): Ref[] {
    const flows = [...this.bound.port.values()].flat();
    return flows.map(({ from, to }) => (from === this.ref ? to : from));
  }

  /** What linking bound a port, a call site or a shared area to. */
  bindings(kind: Bound, index: number): FlowRow[] {
    return this.bound[kind].get(index) ?? NONE;
  }

  pointersTo(area: number): PointerBinding[] {
    return this.pointersByArea.get(area) ?? NONE;
  }

  areaFlow(area: number, forward: boolean): AreaFlow {
    const key = area * 2 + Number(forward);
    let flow = this.areaFlows[key];
    if (!flow) {
      const statements = (this.statements ??= new Statements(this.unit)).about(
        area,
        forward,
        (port) => this.bindings("port", port).some(isPredicate),
      );
      const outlivesRun = this.isResult(area) || this.isKept(area);
      flow = this.areaFlows[key] = new AreaFlow(this, forward, statements, outlivesRun);
    }
    return flow;
  }

  /** Whether a caller sees what an area holds. */
  isResult(area: number): boolean {
    return (
      at(this.unit.areas, area).storage === "linkage" ||
      this.unit.entries.some((it) => it.returning?.area === area)
    );
  }

  /** Whether an area still holds its value at the next call. */
  isKept(area: number): boolean {
    return this.isCalled && at(this.unit.areas, area).storage === "static";
  }

  /** After XCTL, control comes back only to whoever linked to the program that issued it. */
  comesBackFrom(site: CallSite): boolean {
    return site.returns && (this.isLinkedTo || at(this.unit.nodes, site.node).verb !== "CICS XCTL");
  }

  /** The length of a parameter that is a record of fields and no buffer; otherwise 0. */
  recordLengthOf(area: number): number {
    const items = this.holders.itemsOf(area).map((it) => at(this.unit.items, it));
    const length = items.reduce((longest, it) => Math.max(longest, it.length), 0);
    const endsInTable = items.some(
      (it) => it.occurs > 0 && it.offset + it.length * it.occurs >= length,
    );
    return !endsInTable && items.some((it) => it.offset > 0) ? length : 0;
  }

  /** The area that each argument of a call becomes at one of this program's entries; -1 for none. */
  parametersFor(site: CallSite, entryIndex: number): number[] {
    const { parameters, commarea, translated } = at(this.unit.entries, entryIndex);
    if (site.convention === "commarea") return [commarea ?? parameters[0] ?? -1];
    if (site.convention === "eib-first" && translated) return [-1, commarea ?? -1, ...parameters];
    return parameters.length === 0 && commarea !== undefined ? [commarea] : parameters;
  }

  entryFor({ detail = "" }: FlowRow): number {
    return Math.max(
      0,
      this.unit.entries.findIndex((it) => it.name === detail),
    );
  }
}

export function flowsByEnd(flows: FlowRow[]): Map<Ref, FlowRow[]> {
  const byEnd = new Map<Ref, FlowRow[]>();
  for (const flow of flows)
    for (const end of distinct([flow.from, flow.to])) append(byEnd, end, flow);
  return byEnd;
}
