import { ConstantFinder, operandOf, UNBOUNDED } from "@ironmap/flow";
import {
  type Area,
  at,
  type CallFact,
  type CallSite,
  type Carry,
  distinct,
  EXIT_NODE,
  type Item,
  makeRef,
  type Operand,
  type Place,
  placeOf,
  type PointerBinding,
  type Port,
  type PortUse,
  type ProgramFact,
  type Ref,
  type ServiceFact,
  type Sized,
  type Unit,
  type UseKind,
} from "@ironmap/model";
import type { FactSink } from "../language.ts";
import { LimitExceeded, LIMITS } from "../limits.ts";
import { Sizes } from "./sizes.ts";
import { synthesize } from "./synthesize.ts";

/** No name or SSA is longer, and a giant item must not be spelled out. */
const LONGEST_NAME = 4096;

/** What a statement is given: some storage, a constant, or something that is neither. */
export interface Value {
  operand?: Operand;
  text?: string;
  /** As the source writes it. */
  label: string;
}

export interface Names {
  names: string[];
  dynamic: boolean;
  /** False if it can also be a name that we do not know. */
  complete: boolean;
}

const PLAUSIBLE_NAME = /^[\p{L}\p{N}$#@][\p{L}\p{N}$#@._/%-]*$/u;

/** Builds one program's flow summary. Every language lowers its statements through this. */
export class ProgramBuilder {
  readonly unit: Unit;
  readonly ref: Ref;
  readonly out: FactSink;
  /** The nodes from which control falls into the next one. */
  open: number[] = [];
  /** The node that moves, ports and uses are added to. */
  node = EXIT_NODE;
  private readonly deferred: (() => void)[] = [];
  private readonly services = new Set<string>();
  private finder?: ConstantFinder;
  private sizes?: Sizes;

  constructor(unit: Unit, place: Place, out: FactSink) {
    this.unit = unit;
    this.ref = makeRef("program", unit.name);
    this.out = out;
    this.reserve("EXIT", place);
  }

  get place(): Place {
    return placeOf(at(this.unit.nodes, this.node));
  }

  /** A node that nothing leads to yet. */
  reserve(verb: string, { file, line }: Place): number {
    return this.unit.nodes.push({ verb, next: [], file, line, performs: undefined }) - 1;
  }

  /** Lets control fall into a node, and go on from there. */
  enter(node: number): number {
    for (const from of this.open) this.link(from, node);
    this.open = [node];
    this.node = node;
    return node;
  }

  step(verb: string, place: Place = this.place): number {
    return this.enter(this.reserve(verb, place));
  }

  /** Sends control to these nodes, and nowhere else. */
  jump(...targets: number[]): void {
    for (const from of this.open) for (const to of targets) this.link(from, to);
    this.open = [];
  }

  link(from: number, to: number): void {
    const node = at(this.unit.nodes, from);
    // Most nodes lead to one other, and a first push would make room for seventeen.
    if (node.next.length === 0) node.next = [to];
    else if (!node.next.includes(to)) node.next.push(to);
  }

  /** Lets control also go on from these nodes. */
  alsoOpen(nodes: number[]): void {
    if (nodes.length > 0) this.open = this.open.concat(nodes);
  }

  /** Lowers each arm from the current point, and joins them. */
  branches(arms: (() => void)[]): void {
    const start = this.open;
    const ends = new Set<number>();
    for (const arm of arms) {
      this.open = start;
      arm();
      for (const node of this.open) ends.add(node);
    }
    this.open = Array.from(ends);
  }

  item(operand: Operand): Item {
    return at(this.unit.items, operand.item);
  }

  /** `mayFail` is for a statement that can leave the target as it was. */
  move(carry: Carry, from: Operand | undefined, to: Operand, mayFail = false): void {
    const isPlaced = from?.slice !== "floating" && to.slice !== "floating";
    const kept = carry === "bytes" && !isPlaced ? "value" : carry;
    const overwrites = !mayFail && isExact(to);
    const { moves } = this.unit;
    moves.push({ node: this.node, carry: kept, from, text: undefined, to, overwrites });
    if (moves.length > LIMITS.moves) throw new LimitExceeded(this.place, LIMITS.moves, "moves");
  }

  constant(text: string, to: Operand, mayFail = false): void {
    const overwrites = !mayFail && isExact(to);
    this.unit.moves.push({
      node: this.node,
      carry: "bytes",
      from: undefined,
      text,
      to,
      overwrites,
    });
  }

  derive(sources: Operand[], to: Operand, mayFail = false): void {
    if (sources.length === 0) this.move("derived", undefined, to, mayFail);
    for (const source of sources) this.move("derived", source, to, mayFail);
  }

  port(
    direction: Port["direction"],
    operand: Operand,
    unbound?: string,
    carry: Carry = "bytes",
  ): PortUse {
    const kept = operand.slice === "floating" && carry === "bytes" ? "value" : carry;
    const port = this.unit.ports.push({
      node: this.node,
      direction,
      carry: kept,
      operand,
      unbound,
    });
    return { port: port - 1, direction };
  }

  /** A port for what is only compared with stored data. */
  tested(operand: Operand | undefined): number | undefined {
    return operand && this.port("out", operand).port;
  }

  use(kind: UseKind, operand: Operand | undefined, detail: string): void {
    if (operand) this.unit.uses.push({ node: this.node, kind, operand, detail });
  }

  /** Storage that the system hands out, of any length. Only the items that are laid over it name it. */
  systemStorage(area?: Partial<Area>): Operand {
    const item = synthesize(this.unit, "", this.place, { undeclared: true }, area);
    return { ...operandOf(this.unit.items, item), length: UNBOUNDED };
  }

  /** The address of some storage is a pointer that has no name. This makes one, and ties it to the storage. */
  addressOf(storage: Operand, ...roles: PointerBinding["role"][]): Operand {
    const { unit, node } = this;
    const format = { length: 4, class: "pointer", type: "POINTER" } as const;
    const pointer = operandOf(
      unit.items,
      synthesize(unit, "", this.place, format, { storage: "automatic" }),
    );
    for (const role of roles) unit.pointers.push({ node, role, pointer, storage });
    return pointer;
  }

  pointAt(pointer: Operand, storage: Operand): void {
    this.move("bytes", this.addressOf(storage, "address-of"), pointer);
  }

  /** A whole parameter that is passed on may be longer than this program declares it. */
  passed(operand: Operand): Operand {
    const isParameter = at(this.unit.areas, operand.area).storage === "linkage";
    const isWhole = this.item(operand).parent < 0 && !operand.slice;
    return isParameter && isWhole ? { ...operand, length: UNBOUNDED } : operand;
  }

  call(
    target: Value,
    how: string,
    site: Omit<CallSite, "node" | "label">,
    targetKind: CallFact["targetKind"] = "program",
  ): void {
    const index = this.unit.calls.push({ node: this.node, label: target.label, ...site }) - 1;
    this.withNames(target, `the target of ${how}`, ({ names, dynamic, complete }) => {
      const passesOn = site.arguments.map(
        ({ operand }) => this.parameterPositions(operand)[0] ?? 0,
      );
      const call = {
        program: this.unit.name,
        site: index,
        how,
        targetKind,
        dynamic,
        complete,
        passesOn,
        arguments: site.arguments.map(({ operand }) => this.sizeOf(operand)),
      };
      this.out.add({ fact: "call", ...call, targets: names, ...this.place });
    });
  }

  /** Where an operand stands among the parameters of each entry that has it, from 1. */
  parameterPositions(operand: Operand | undefined): number[] {
    const positions = this.unit.entries.map(({ parameters }) =>
      operand ? parameters.indexOf(operand.area) + 1 : 0,
    );
    return distinct(positions.filter((position) => position > 0));
  }

  /** Runs once every statement is lowered, at the node that is current now. */
  later(action: () => void): void {
    const { node } = this;
    this.deferred.push(() => {
      this.node = node;
      action();
    });
  }

  /** What the start of an operand can hold at a node. Only for deferred actions: it needs the whole program. */
  textsAt(node: number, operand: Operand): ReturnType<ConstantFinder["valuesAt"]> {
    const length = Math.min(operand.length, LONGEST_NAME);
    return (this.finder ??= new ConstantFinder(this.unit)).valuesAt(node, { ...operand, length });
  }

  /** Only for deferred actions. */
  sizeOf(operand: Operand | undefined): Sized {
    return (this.sizes ??= new Sizes(this.unit)).ofOperand(operand);
  }

  /** The names that a value can be at a node. Only for deferred actions. */
  namesOf({ operand, text }: Value, node = this.node): Names {
    const found = operand
      ? this.textsAt(node, operand)
      : { texts: [text ?? ""], complete: text !== undefined };
    const names = found.texts
      .map((it) => it.trim().toUpperCase())
      .filter((it) => PLAUSIBLE_NAME.test(it));
    const complete = found.complete && names.length > 0;
    return { names: distinct(names).sort(), dynamic: text === undefined, complete };
  }

  /** Hands over the names that a value can be, and reports when some are unknown. */
  withNames(value: Value, what: string, action: (names: Names) => void): void {
    this.later(() => {
      const found = this.namesOf(value);
      if (found.names.length === 0) {
        const message = `The value of ${value.label}, ${what}, is not known.`;
        this.out.warning(this.place, "unresolved-name", message);
      } else if (!found.complete) {
        const message = `${value.label}, ${what}, may also get a value from outside the program.`;
        this.out.report("info", this.place, "partly-resolved-name", message);
      }
      action(found);
    });
  }

  resource(
    resource: Ref | undefined,
    access: string,
    how: string,
    ports: PortUse[],
    keyPort?: number,
  ): void {
    const program = this.unit.name;
    this.out.add({
      fact: "resource",
      program,
      resource,
      access,
      how,
      ports,
      keyPort,
      ...this.place,
    });
  }

  service(service: ServiceFact["service"], detail?: string): void {
    const key = `${service} ${detail}`;
    if (this.services.has(key)) return;
    this.services.add(key);
    this.out.add({ fact: "service", program: this.unit.name, service, detail, ...this.place });
  }

  finish(
    place: Place,
    identity: Pick<ProgramFact, "programId" | "nested"> & Partial<Pick<ProgramFact, "signatures">>,
  ): void {
    const { name, entries, areas } = this.unit;
    for (const action of this.deferred) action();
    const entryNames = entries.map((entry) => entry.name).filter(Boolean);
    const shared = areas.flatMap(({ sharedAs: key }, area) =>
      key === undefined ? [] : [{ key, area }],
    );
    const signatures = identity.signatures ?? (this.sizes ?? new Sizes(this.unit)).signatures();
    this.out.add({
      fact: "program",
      program: name,
      ...identity,
      entryNames,
      shared,
      signatures,
      ...place,
    });
    this.out.units.push(this.unit);
  }
}

function isExact({ repeats, slice }: Operand): boolean {
  return repeats === undefined && slice !== "open" && slice !== "floating";
}

/** Some bytes of an operand, which may reach past what the program declares. */
export function partOf(operand: Operand, offset: number, length: number): Operand {
  return {
    ...operand,
    offset: operand.offset + offset,
    length,
    slice: operand.slice === "floating" || operand.slice === "open" ? operand.slice : "implied",
  };
}
