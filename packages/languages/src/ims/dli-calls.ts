import { overlap, UNBOUNDED } from "@ironmap/flow";
import {
  at,
  distinct,
  type DliFact,
  makeRef,
  mergeAccess,
  type Operand,
  type PortUse,
  type ServiceFact,
} from "@ironmap/model";
import type { ExecOption } from "../program/exec-command.ts";
import { partOf, type ProgramBuilder, type Value } from "../program/program-builder.ts";

const ACCESS: Record<string, string | undefined> = {
  ...Object.fromEntries(["GU", "GN", "GNP", "GHU", "GHN", "GHNP", "POS"].map((it) => [it, "R"])),
  ISRT: "C",
  LOAD: "C",
  REPL: "U",
  FLD: "U",
  DLET: "D",
};
const LONG_VERBS: Record<string, string | undefined> = {
  INSERT: "ISRT",
  REPLACE: "REPL",
  DELETE: "DLET",
  SCHEDULE: "SCHD",
};

const SERVICES: Record<string, ServiceFact["service"] | undefined> = {
  CHKP: "checkpoint",
  CHECKPOINT: "checkpoint",
  SYMCHKP: "checkpoint",
  SYMBOLIC: "checkpoint",
  XRST: "restart",
  RESTART: "restart",
  SYNC: "commit",
};

const NAME_LENGTH = 8;
const OPERATOR_LENGTH = 2;
/** Where an AIB names its PCB. */
const AIB_RESOURCE_NAME = 20;
/** After a segment's name, enough for its command codes and the parenthesis before a field's name. */
const CODES_LENGTH = 6;

interface Call {
  node: number;
  pcb?: Operand;
  area?: Operand;
  fact: DliFact;
}

/** Lowers the DL/I calls and EXEC DLI commands of one program. */
export class DliCalls {
  private readonly builder: ProgramBuilder;
  private readonly calls: Call[] = [];
  /** Where CHNG points each alternate PCB, by the PCB's area. */
  private readonly destinations: { area: number | undefined; names: string[] }[] = [];
  private isUsed = false;

  constructor(builder: ProgramBuilder) {
    this.builder = builder;
  }

  lowerCall(name: string, passed: Value[]): boolean {
    if (!/^(CBL|PLI|ASM|AIB|CEE|AER)TDLI$/.test(name)) return false;
    const { builder } = this;
    const first = passed[0]?.operand && builder.item(passed[0].operand);
    const hasCount = name === "PLITDLI" || first?.class === "number";
    const [code, pcb, area, ...ssas] = passed.slice(hasCount ? 1 : 0);
    this.isUsed = true;
    if (!code) return true;
    for (const ssa of ssas) builder.use("ssa", ssa.operand, ssa.label);

    builder.withNames(bytesOf(code, 4), "the DL/I function", ({ names: functions, complete }) => {
      if (!complete) builder.service("unknown-dli");
      this.noteServices(functions);
      if (functions.includes("PCB") && pcb) this.schedule(bytesOf(pcb, NAME_LENGTH));
      if (functions.includes("CHNG") && area) {
        const { names } = builder.namesOf(bytesOf(area, NAME_LENGTH));
        this.destinations.push({ area: pcb?.operand?.area, names });
      }
      const access = mergeAccess(...functions.map((it) => ACCESS[it]));
      if (functions.length > 0 && access === "") return;
      const how = functions.join("/") || name;
      at(builder.unit.nodes, builder.node).verb = `DLI ${how}`;
      const fact = this.fact(how, access, area?.operand);
      fact.pcbs = /^(AIB|AER)/.test(name)
        ? this.namedPcbs(pcb)
        : builder.parameterPositions(pcb?.operand).map((parameter) => ({ parameter }));
      this.readSsas(ssas, fact);
      this.calls.push({ node: builder.node, pcb: pcb?.operand, area: area?.operand, fact });
    });
    return true;
  }

  lowerCommand(options: ExecOption[]): void {
    const { builder } = this;
    const words = options.map((option) => option.name);
    const verb = verbOf(words);
    at(builder.unit.nodes, builder.node).verb = `DLI ${verb}`;
    this.isUsed = true;
    this.noteServices([verb]);
    const psb = options.find((option) => option.name === "PSB");
    if (verb === "SCHD" && psb) builder.later(() => this.schedule(nameIn(psb)));
    const access = ACCESS[verb];
    if (!access) return;

    const number = options.find((option) => option.name === "PCB")?.value();
    const levels = levelsOf(options);
    levels.forEach(({ segment, area, where }, index) => {
      for (const { field, value } of where) builder.use("ssa", value.operand, field);
      const isLast = index === levels.length - 1;
      const data = area?.value().operand;
      const name = segment && nameIn(segment);
      builder.later(() => {
        const fact = this.fact(verb, data || isLast ? access : "R", data);
        fact.segments = name ? builder.namesOf(name).names : [];
        fact.qualifiers = fact.segments.flatMap((it) =>
          where.map(({ field, value }) => ({
            segment: it,
            field,
            port: builder.tested(value.operand),
          })),
        );
        const numbers = number ? builder.namesOf(number).names : [];
        fact.pcbs = numbers.map((it) => ({ number: Number(it) })).filter((it) => it.number > 0);
        this.calls.push({ node: builder.node, area: data, fact });
      });
    });
  }

  finish(): void {
    if (this.isUsed) this.builder.later(() => this.calls.forEach((call) => this.report(call)));
  }

  private noteServices(functions: string[]): void {
    this.builder.service("dli");
    for (const service of functions.flatMap((it) => SERVICES[it] ?? []))
      this.builder.service(service);
  }

  private report({ node, pcb, area, fact }: Call): void {
    const { builder } = this;
    builder.node = node;
    const destinations = this.destinations
      .filter((it) => it.area === pcb?.area)
      .flatMap((it) => it.names);
    if (pcb && destinations.length > 0 && fact.access === "C") {
      for (const name of distinct(destinations))
        builder.resource(makeRef("transaction", name), "", "ISRT", fact.ports);
      return;
    }
    // REPL and DLET act on the segment that a get-hold call on the same PCB has read.
    if (fact.segments.length === 0 && /^[UD]+$/.test(fact.access)) {
      const held = this.calls.filter(
        (it) => it.pcb?.area === pcb?.area && it.fact.how.includes("GH"),
      );
      const sameArea = held.filter((it) => it.area && area && overlap(it.area, area));
      fact.segments = distinct(
        (sameArea.length > 0 ? sameArea : held).flatMap((it) => it.fact.segments),
      );
    }
    builder.out.add(fact);
  }

  private fact(how: string, access: string, area: Operand | undefined): DliFact {
    const { builder } = this;
    const ports: PortUse[] = [];
    const unbound = `The segment or message of ${how} is not known.`;
    if (area && /R|^$/.test(access)) ports.push(builder.port("in", area, unbound));
    if (area && /[CU]|^$/.test(access)) ports.push(builder.port("out", area, unbound));
    const empty = { pcbs: [], segments: [], path: [], preceding: [], qualifiers: [] };
    return {
      fact: "dli",
      program: builder.unit.name,
      how,
      access,
      ports,
      area: area && builder.sizeOf(area),
      ...empty,
      ...builder.place,
    };
  }

  private readSsas(ssas: Value[], fact: DliFact): void {
    const { builder } = this;
    for (const ssa of ssas) {
      // An SSA is longer than a name. What an ISRT to a terminal passes here is the MOD's name.
      if ((ssa.operand?.length ?? ssa.text?.length ?? 0) <= NAME_LENGTH) {
        for (const name of builder.namesOf(ssa).names)
          builder.resource(makeRef("mfs-message", name), "", "ISRT", fact.ports);
        continue;
      }
      const { names } = builder.namesOf(bytesOf(ssa, NAME_LENGTH));
      const codes = this.textsOf(bytesOf(ssa, CODES_LENGTH, NAME_LENGTH));
      fact.path.push(...fact.segments);
      fact.segments = names;
      if (ssa !== ssas.at(-1) && codes.some((it) => /^\*[^( ]*D/.test(it)))
        fact.preceding.push(...names);
      const starts = codes.flatMap((it) => /^(\*[^( ]*)?\(/.exec(it)?.[0].length ?? []);
      for (const start of distinct(starts)) {
        const value = bytesOf(ssa, UNBOUNDED, 2 * NAME_LENGTH + start + OPERATOR_LENGTH);
        const port = builder.tested(value.operand);
        for (const field of builder.namesOf(bytesOf(ssa, NAME_LENGTH, NAME_LENGTH + start)).names) {
          fact.qualifiers.push(...names.map((segment) => ({ segment, field, port })));
        }
      }
    }
  }

  private textsOf({ operand, text }: Value): string[] {
    return operand ? this.builder.textsAt(this.builder.node, operand).texts : [text ?? ""];
  }

  private schedule(psb: Value): void {
    const { builder } = this;
    for (const name of builder.namesOf(psb).names)
      builder.resource(makeRef("ims-psb", name), "", "SCHD", []);
  }

  private namedPcbs(aib: Value | undefined): DliFact["pcbs"] {
    const operand = aib?.operand && partOf(aib.operand, AIB_RESOURCE_NAME, NAME_LENGTH);
    return this.builder.namesOf({ operand, label: "AIBRSNM1" }).names.map((name) => ({ name }));
  }
}

function bytesOf({ operand, text, label }: Value, length: number, start = 0): Value {
  const part =
    operand && operand.length > start
      ? partOf(operand, start, Math.min(length, operand.length - start))
      : undefined;
  return { operand: part, text: text?.slice(start, start + length), label };
}

function verbOf([first = "", second, third]: string[]): string {
  if (first !== "GET") return LONG_VERBS[first] ?? first;
  return second === "UNIQUE" ? "GU" : third === "IN" ? "GNP" : "GN";
}

/** `SEGMENT(NAME)` gives the name itself, `SEGMENT((ITEM))` an item that holds it. */
function nameIn(option: ExecOption): Value {
  const [text = ""] = option.words;
  return option.doubled ? option.value() : { text, label: text };
}

interface Level {
  segment?: ExecOption;
  area?: ExecOption;
  where: ReturnType<ExecOption["comparisons"]>;
}

/** The segments that a command names, from the root down, each with its own options. */
function levelsOf(options: ExecOption[]): Level[] {
  const levels: Level[] = [{ where: [] }];
  for (const option of options) {
    if (option.name === "SEGMENT" && levels.at(-1)?.segment) levels.push({ where: [] });
    const level = at(levels, levels.length - 1);
    if (option.name === "SEGMENT") level.segment = option;
    if (option.name === "INTO" || option.name === "FROM") level.area = option;
    if (option.name === "WHERE") level.where.push(...option.comparisons());
  }
  return levels;
}
