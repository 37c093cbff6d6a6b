import { overlap, UNBOUNDED } from "@ironmap/flow";
import {
  at,
  type EntityKind,
  EXIT_NODE,
  type Item,
  makeRef,
  type Operand,
  type PortUse,
} from "@ironmap/model";
import { wordSet } from "../language.ts";
import type { ExecOption, Host } from "../program/exec-command.ts";
import { partOf, type ProgramBuilder, type Value } from "../program/program-builder.ts";

const FILE_ACCESS: Record<string, string | undefined> = {
  READ: "R",
  READNEXT: "R",
  READPREV: "R",
  STARTBR: "R",
  RESETBR: "R",
  WRITE: "C",
  REWRITE: "U",
  DELETE: "D",
  ENDBR: "",
  UNLOCK: "",
};
const QUEUE_ACCESS: Record<string, string | undefined> = { READQ: "R", WRITEQ: "C", DELETEQ: "D" };
const CONTAINER_ACCESS: Record<string, string | undefined> = { GET: "R", PUT: "C", DELETE: "D" };
/** Storage that CICS keeps for a region, a task and a terminal, and that any program may ask for. */
const WORK_AREAS = wordSet("CWA TWA TCTUA");
const STATUS_OPTIONS = wordSet("RESP RESP2 NOHANDLE");

class Command {
  readonly verb: string;
  readonly options: ExecOption[];

  constructor(options: ExecOption[]) {
    this.verb = options[0]?.name ?? "";
    this.options = options.slice(1);
  }

  option(...names: string[]): ExecOption | undefined {
    return this.options.find((option) => names.includes(option.name));
  }

  /** Without an argument the word only says what kind is meant, as in STARTBROWSE CONTAINER. */
  names(...kinds: string[]): boolean {
    return (this.option(...kinds)?.words.length ?? 0) > 0;
  }

  value(...names: string[]): Value | undefined {
    return this.option(...names)?.value();
  }
}

/** Lowers the EXEC CICS commands of one program. */
export class CicsCommands {
  private readonly builder: ProgramBuilder;
  private readonly host: Host;
  private readonly handlers = new Set<number>();
  /** Commands whose failure goes to a HANDLE label. */
  private readonly unguarded: number[] = [];
  private unnamedCommarea?: Operand;

  constructor(builder: ProgramBuilder, host: Host) {
    this.builder = builder;
    this.host = host;
  }

  lower(options: ExecOption[]): void {
    const { builder } = this;
    const command = new Command(options);
    const { verb } = command;
    const isGuarded = command.options.some((option) => STATUS_OPTIONS.has(option.name));
    at(builder.unit.nodes, builder.node).verb = `CICS ${verb}`;
    if (!isGuarded && verb !== "HANDLE") this.unguarded.push(builder.node);

    if (verb === "LINK" || verb === "XCTL")
      this.transfer(command, command.value("PROGRAM"), "program");
    else if (verb === "RETURN") this.transfer(command, command.value("TRANSID"), "transaction");
    else if (verb === "START") this.resource(command, "transaction", "", "TRANSID");
    else if (verb === "RETRIEVE")
      this.withPorts(command, undefined, (ports) => builder.resource(undefined, "", verb, ports));
    else if (verb === "HANDLE") this.handle(command);
    else if (command.option("MAP") && (verb === "SEND" || verb === "RECEIVE")) this.map(command);
    else if (command.names("CONTAINER") && verb === "MOVE") this.moveContainer(command);
    else if (command.names("CONTAINER"))
      this.resource(command, "container", CONTAINER_ACCESS[verb] ?? "", "CONTAINER");
    else if (command.names("FILE", "DATASET")) this.file(command);
    else if (verb in QUEUE_ACCESS) this.queue(command);
    else if (verb === "LOAD") this.resource(command, "program", "", "PROGRAM");
    else if (verb === "ADDRESS") this.address(command);
    else this.other(command);
    if (/^GETMAIN(64)?$/.test(verb)) this.point(command.option("SET"), builder.systemStorage());

    if (verb === "ABEND") builder.open = [];
    if (verb === "RETURN" || verb === "XCTL") {
      builder.link(builder.node, EXIT_NODE);
      // With RESP, a command that fails comes back.
      if (!isGuarded) builder.open = [];
    }
  }

  finish(): void {
    for (const node of this.unguarded)
      for (const label of this.handlers) this.builder.link(node, label);
  }

  private transfer(
    command: Command,
    target: Value | undefined,
    kind: "program" | "transaction",
  ): void {
    if (!target) return;
    const { builder } = this;
    const commarea = this.dataArea(command, "COMMAREA");
    builder.use("output", command.value("INPUTMSG")?.operand, `${command.verb} INPUTMSG`);
    const site = {
      convention: "commarea" as const,
      // After XCTL, what the next program does to our own COMMAREA is seen by whoever linked to us.
      returns:
        command.verb === "LINK" ||
        (command.verb === "XCTL" &&
          builder.unit.areas[commarea?.area ?? -1]?.storage === "linkage"),
      arguments: [{ operand: commarea && builder.passed(commarea), byReference: true }],
    };
    const how = kind === "program" ? command.verb : "RETURN TRANSID";
    if (target.label === "EIBTRNID")
      builder.call({ text: builder.unit.name, label: target.label }, how, site, "self");
    else builder.call(target, how, site, kind);
  }

  private handle(command: Command): void {
    const isAbend = command.option("ABEND") !== undefined;
    for (const option of command.options) {
      const [name] = option.words;
      if (name === undefined || STATUS_OPTIONS.has(option.name)) continue;
      if (option.name === "PROGRAM") {
        this.builder.call(option.value(), "HANDLE ABEND", {
          convention: "commarea",
          returns: false,
          arguments: [],
        });
        continue;
      }
      const label = this.host.label(name);
      if (label === undefined) continue;
      this.builder.link(this.builder.node, label);
      if (!isAbend) this.handlers.add(label);
    }
  }

  private file(command: Command): void {
    const name = command.option("FILE", "DATASET")?.words.join(" ") ?? "";
    const key = command.value("RIDFLD")?.operand;
    this.builder.use("record-key", key, name);
    const { verb } = command;
    const file = command.value("FILE", "DATASET");
    const isKeyed = !command.option("RBA", "XRBA", "RRN");
    const keyPort = isKeyed ? this.builder.tested(key) : undefined;
    this.named(command, "cics-file", FILE_ACCESS[verb] ?? "", verb, file, keyPort);
  }

  private queue(command: Command): void {
    const access = command.option("REWRITE") ? "U" : (QUEUE_ACCESS[command.verb] ?? "");
    const how = `${command.verb} ${command.option("TD") ? "TD" : "TS"}`;
    this.named(command, "queue", access, how, command.value("QUEUE", "QNAME"));
  }

  private resource(command: Command, kind: EntityKind, access: string, ...options: string[]): void {
    this.named(command, kind, access, command.verb, command.value(...options));
  }

  private named(
    command: Command,
    kind: EntityKind,
    access: string,
    how: string,
    name: Value | undefined,
    keyPort?: number,
  ): void {
    const { builder } = this;
    if (!name) return;
    const what = `the ${kind.replace("cics-", "")} of ${how}`;
    this.withPorts(command, `The value of ${name.label}, ${what}, is not known.`, (ports) => {
      builder.withNames(name, what, ({ names }) => {
        for (const found of names)
          builder.resource(makeRef(kind, found), access, how, ports, keyPort);
      });
    });
  }

  /** Makes ports of FROM, INTO and SET. A pointer's items are known only once all is lowered. */
  private withPorts(
    command: Command,
    unbound: string | undefined,
    action: (ports: PortUse[]) => void,
  ): void {
    const { builder } = this;
    const from = this.dataArea(command, "FROM");
    const set = command.option("SET");
    const into = this.dataArea(command, "INTO") ?? set?.addressed();
    const pointer = into ? undefined : set?.value().operand;
    const ports: PortUse[] = [];
    if (from) ports.push(builder.port("out", builder.passed(from), unbound));
    if (into) ports.push(builder.port("in", into, unbound));
    if (pointer) {
      builder.later(() =>
        ports.push(...this.itemsBasedOn(pointer).map((it) => builder.port("in", it, unbound))),
      );
    }
    action(ports);
  }

  /** A command may name a record's first field, and take more bytes than that by its LENGTH. */
  private dataArea(command: Command, name: string): Operand | undefined {
    const { builder } = this;
    const named = command.value(name)?.operand;
    const length = command.option("LENGTH", "FLENGTH");
    if (!named || !length || named.repeats || builder.item(named).parent < 0) return named;
    const area = { ...named };
    const constant = length.constant?.();
    const value = constant === undefined ? length.value() : { text: String(constant), label: "" };
    builder.later(() => {
      const longest = Math.max(...builder.namesOf(value).names.map((it) => Number(it) || 0));
      if (longest <= area.length) return;
      Object.assign(area, partOf(area, 0, longest));
      const endOf = ({ offset, length }: Item | Operand): number => offset + length;
      while (builder.item(area).parent >= 0 && endOf(builder.item(area)) < endOf(area))
        area.item = builder.item(area).parent;
    });
    return area;
  }

  private itemsBasedOn(pointer: Operand): Operand[] {
    const { pointers, moves } = this.builder.unit;
    const copies = moves.filter((move) => move.from && overlap(move.from, pointer));
    return pointers
      .filter((it) => it.role === "based-on" && copies.some((move) => overlap(move.to, it.pointer)))
      .map((it) => it.storage);
  }

  /** With no FROM or INTO, CICS takes the symbolic map that is named after the map. */
  private map(command: Command): void {
    const { builder, host } = this;
    const map = command.value("MAP") ?? { label: "MAP" };
    const mapset = command.value("MAPSET");
    const isSend = command.verb === "SEND";
    const how = `${command.verb} MAP`;
    const unbound = `The value of ${map.label}, the map of ${how}, is not known.`;
    this.withPorts(command, unbound, (ports) => {
      const symbolic = `${map.text?.trim().toUpperCase()}${isSend ? "O" : "I"}`;
      const isImplied =
        !command.option("FROM", "INTO", "SET", "MAPONLY") && host.declares(symbolic);
      const area = isImplied ? host.variable([symbolic]) : undefined;
      if (area) ports.push(builder.port(isSend ? "out" : "in", area));
      builder.withNames(map, `the map of ${how}`, ({ names }) => {
        const sets = mapset ? builder.namesOf(mapset).names : [];
        for (const name of names) {
          const qualifiers = !mapset ? [name] : sets.length === 1 ? sets : [];
          builder.resource(makeRef("map", ...qualifiers, name), "", how, ports);
        }
      });
    });
  }

  private moveContainer(command: Command): void {
    const { builder } = this;
    const source = command.value("CONTAINER");
    const target = command.value("AS");
    if (!source || !target) return;
    builder.withNames(source, "the container of MOVE", ({ names }) => {
      for (const from of names.map((it) => makeRef("container", it))) {
        builder.resource(from, "RD", "MOVE CONTAINER", []);
        for (const to of builder.namesOf(target).names.map((it) => makeRef("container", it))) {
          builder.resource(to, "C", "MOVE CONTAINER", []);
          builder.out.add({
            fact: "flow",
            from,
            to,
            carry: "bytes",
            how: "MOVE CONTAINER",
            ...builder.place,
          });
        }
      }
    });
  }

  private address(command: Command): void {
    const { builder } = this;
    for (const option of command.options) {
      if (option.name === "COMMAREA") this.point(option, this.commarea());
      if (!WORK_AREAS.has(option.name)) continue;
      // With no pointer in between, the pointers that the area itself holds can be followed too.
      const item = option.addressed();
      const area = item && at(builder.unit.areas, item.area);
      const pointer = option.value().operand;
      if (!item || !area || (area.sharedAs ??= option.name) !== option.name)
        this.point(option, builder.systemStorage({ sharedAs: option.name }));
      else if (pointer) builder.pointAt(pointer, { ...item, length: UNBOUNDED });
    }
  }

  private commarea(): Operand {
    const { builder, host } = this;
    const declared = host.declares("DFHCOMMAREA") ? host.variable(["DFHCOMMAREA"]) : undefined;
    if (declared) return builder.passed(declared);
    if (this.unnamedCommarea) return this.unnamedCommarea;
    const storage = (this.unnamedCommarea = builder.systemStorage({ storage: "linkage" }));
    builder.later(() => {
      for (const entry of builder.unit.entries)
        if (entry.parameters.length === 0) entry.commarea ??= storage.area;
    });
    return storage;
  }

  /** Sets a pointer, or lays an item over some storage. */
  private point(option: ExecOption | undefined, storage: Operand): void {
    const { builder } = this;
    const item = option?.addressed();
    const pointer = option?.value().operand;
    if (item) builder.pointAt(builder.addressOf(item, "based-on"), storage);
    if (pointer) builder.pointAt(pointer, storage);
  }

  private other(command: Command): void {
    const { builder } = this;
    const time = command.verb === "FORMATTIME" ? command.value("ABSTIME")?.operand : undefined;
    for (const option of command.options) {
      if (option.words.length === 0 || STATUS_OPTIONS.has(option.name)) continue;
      const { operand } = option.value();
      if (!operand) continue;
      const isResult =
        option.name === "INTO" || /^(ASSIGN|ASKTIME|INQUIRE|EXTRACT)$/.test(command.verb);
      if (time && !/ABSTIME|SEP$/.test(option.name)) builder.derive([time], operand, true);
      else if (isResult) builder.derive([], operand, true);
      else if (!time) builder.use("output", operand, `${command.verb} ${option.name}`);
    }
  }
}
