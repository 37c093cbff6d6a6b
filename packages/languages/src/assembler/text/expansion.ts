import { at, getOrCreate, type Place, placeOf } from "@ironmap/model";
import {
  type AnalysisContext,
  type FactSink,
  type SourceMember,
  textOf,
  wordSet,
} from "../../language.ts";
import type { Inclusion } from "../../program/inclusions.ts";
import { LIMITS, tooManyStatements } from "../../limits.ts";
import { Macro } from "../../statements/macros.ts";
import { firstName, splitAtCommas } from "../../statements/operands.ts";
import { effectOf } from "../code/instruction-set.ts";
import { readStatements, SYMBOL } from "./statements.ts";
import { isSystemMacro } from "./system-macros.ts";
import { type SetValue, Variables } from "./variables.ts";

export interface Expansion {
  /** Machine instructions, assembler instructions, and calls of macros whose text we lack. */
  statements: Macro[];
  inclusions: Inclusion[];
}

interface Definition {
  prototype: Macro;
  body: Macro[];
}

/** These bear on neither layout nor flow. */
const PASSED_OVER =
  wordSet(`ACONTROL ACTR ADATA AEJECT AINSERT ALIAS AMODE ANOP AREAD ASPACE CATTR CEJECT DXD
  EJECT EXITCTL ICTL ISEQ MHELP MNOTE PRINT PUNCH REPRO RMODE SETAF SETCF SPACE TITLE XATTR`);
const ASSEMBLER_INSTRUCTIONS =
  wordSet(`CCW CCW0 CCW1 CNOP COM CSECT CXD DC DROP DS DSECT END ENTRY EQU EXEC
  EXTRN LOCTR LTORG ORG POP PUSH RSECT START USING WXTRN`);
/** HLASM's own default for ACTR. */
const MOST_BRANCHES = 4096;
const NAME = new RegExp(`^${SYMBOL}$`);

const statementsOf = new WeakMap<SourceMember, Macro[]>();

function isBuiltIn(operation: string): boolean {
  return (
    ASSEMBLER_INSTRUCTIONS.has(operation) ||
    PASSED_OVER.has(operation) ||
    effectOf(operation) !== undefined
  );
}

/** Expands COPY, macros and conditional assembly. Each statement keeps its own file and line. */
export function expand(member: SourceMember, context: AnalysisContext, out: FactSink): Expansion {
  const expander = new Expander(member, context, out);
  expander.openCode();
  return expander;
}

class Expander implements Expansion {
  readonly statements: Macro[] = [];
  readonly inclusions: Inclusion[] = [];
  private readonly definitions = new Map<string, Definition>();
  private readonly synonyms = new Map<string, string>();
  private readonly globals = new Map<string, SetValue>();
  private readonly included = new Map<string, SourceMember | undefined>();
  private readonly member: SourceMember;
  private readonly context: AnalysisContext;
  private readonly out: FactSink;
  private work = 0;
  private calls = 0;
  private section = new Macro("", "CSECT", "", { file: 0, line: 0 });

  constructor(member: SourceMember, context: AnalysisContext, out: FactSink) {
    this.member = member;
    this.context = context;
    this.out = out;
  }

  /** A member that only defines its macro is read as a call with the default operands. */
  openCode(): void {
    const { member } = this;
    this.run(this.withCopies(member, []), new Variables(this.globals), 0);
    const own = this.definitions.get(member.name);
    if (own && this.statements.length === 0)
      this.call(own, new Macro("", member.name, "", own.prototype), 0);
  }

  /** COPY acts before conditional assembly does, so a branch may lead into copied text. */
  private withCopies(member: SourceMember, open: SourceMember[]): Macro[] {
    const statements = statementsOf.get(member) ?? readStatements(textOf(member));
    statementsOf.set(member, statements);
    return statements.flatMap((statement) => {
      this.count(statement);
      const isSql = statement.operation === "EXEC";
      const name = isSql
        ? /^SQL\s+INCLUDE\s+(\S+)/i.exec(statement.operandText)?.[1]?.toUpperCase()
        : statement.operation === "COPY" && firstName(statement.operandText);
      if (!name || name.includes("&")) return [statement];
      return this.copy(name, isSql ? "SQL INCLUDE" : "COPY", statement, [...open, member]);
    });
  }

  private copy(name: string, how: string, place: Place, open: SourceMember[]): Macro[] {
    const copied = this.include(name, how, place);
    if (!copied) return [];
    const isCircular = open.some((it) => it.id === copied.id);
    if (!isCircular && open.length <= LIMITS.includeDepth) return this.withCopies(copied, open);
    const why = isCircular
      ? "it copies itself"
      : `members are nested more than ${LIMITS.includeDepth} deep`;
    this.out.error(place, "copy-refused", `${name} is not copied: ${why}.`);
    return [];
  }

  private include(name: string, how: string, place: Place): SourceMember | undefined {
    return getOrCreate(this.included, `${place.file} ${how} ${name}`, () => {
      const member = this.context.include({ namespace: "macro", name, from: place.file });
      const system = !member && isSystemMacro(name);
      const nested = place.file !== this.member.id;
      this.inclusions.push({ name, how, member, system, nested, ...placeOf(place) });
      return member;
    });
  }

  private count(place: Place): void {
    if (++this.work > LIMITS.assemblySteps) throw tooManyStatements(place, LIMITS.assemblySteps);
  }

  private run(body: Macro[], variables: Variables, depth: number): void {
    let branches = 0;
    let sequenceSymbols: Map<string, number> | undefined;
    for (let index = 0; index < body.length; index++) {
      const statement = at(body, index);
      const { label, operation, operandText } = statement;
      this.count(statement);
      if (operation === "MEXIT") return;
      if (operation === "MACRO") index = this.define(body, index);
      else if (/^SET[ABC]$/.test(operation)) variables.assign(label, operandText);
      else if (/^(LCL|GBL)[ABC]$/.test(operation))
        for (const name of splitAtCommas(operandText)) variables.declare(operation, name);
      else if (/^(AIF|AGO)B?$/.test(operation)) {
        const name = branchTarget(statement, variables);
        const target = name && (sequenceSymbols ??= sequenceSymbolsOf(body)).get(name);
        if (typeof target !== "number") continue;
        if (target > index || ++branches <= MOST_BRANCHES) index = target - 1;
        else
          this.out.warning(
            statement,
            "expansion-limit",
            `This loop is left after ${MOST_BRANCHES} passes.`,
          );
      } else this.generate(statement, variables, depth);
    }
  }

  /** Returns where the definition ends. */
  private define(body: Macro[], start: number): number {
    const end = endOfDefinition(body, start);
    const prototype = body[start + 1];
    if (end === body.length) this.out.error(at(body, start), "syntax", "MACRO has no MEND.");
    if (prototype)
      this.definitions.set(prototype.operation, {
        prototype,
        body: body.slice(start + 2, end + 1),
      });
    return end;
  }

  private generate(model: Macro, variables: Variables, depth: number): void {
    const label = model.label.startsWith(".")
      ? ""
      : variables.substitute(model.label).toUpperCase();
    const written = variables.substitute(model.operation).toUpperCase();
    const operation = this.synonyms.get(written) ?? written;
    const statement = new Macro(label, operation, variables.substitute(model.operandText), model);
    if (PASSED_OVER.has(operation) || operation === "MEND") return;
    if (operation === "OPSYN") {
      const original = firstName(statement.operandText);
      if (isBuiltIn(original) || this.definitions.has(original)) this.synonyms.set(label, original);
    } else if (operation === "COPY") {
      const name = firstName(statement.operandText);
      if (NAME.test(name) && depth <= LIMITS.includeDepth)
        this.run(this.copy(name, "COPY", model, []), variables, depth + 1);
    } else if (!NAME.test(operation)) {
      if (operation.includes("&") || operation === "") this.statements.push(statement);
      else this.out.error(model, "syntax", `"${operation.slice(0, 40)}" is not an operation code.`);
    } else {
      const definition = isBuiltIn(operation) ? undefined : this.definitionOf(statement);
      if (/^([CDR]SECT|START)$/.test(operation)) this.section = statement;
      if (definition) this.call(definition, statement, depth);
      else this.statements.push(statement);
    }
  }

  private definitionOf(call: Macro): Definition | undefined {
    const { operation } = call;
    const known = this.definitions.get(operation);
    if (known && known.prototype.file === call.file) return known;
    const member =
      known && !this.isLibraryMacro(operation) ? undefined : this.include(operation, "macro", call);
    if (known || !member) return known;
    const body = this.withCopies(member, []);
    const start = body.findIndex((it) => it.operation === "MACRO");
    if (start >= 0) this.define(body, start);
    return this.definitions.get(operation);
  }

  private isLibraryMacro(name: string): boolean {
    return this.inclusions.some((it) => it.name === name && it.how === "macro" && it.member);
  }

  private call({ prototype, body }: Definition, call: Macro, depth: number): void {
    if (depth > LIMITS.includeDepth) {
      const message = `Macros are nested more than ${LIMITS.includeDepth} deep.`;
      return this.out.error(call, "expansion-limit", message);
    }
    const { positional, keywords } = call.operands;
    const variables = new Variables(this.globals, [call.label, ...positional]);
    variables.bind("SYSNDX", String(++this.calls).padStart(4, "0"));
    variables.bind("SYSECT", this.section.label);
    variables.bind("SYSLOC", this.section.label);
    variables.bind("SYSSTYP", this.section.operation);
    variables.bind(prototype.label, call.label);
    let position = 0;
    for (const parameter of splitAtCommas(prototype.operandText)) {
      const [, name = "", standard] = /^&?([^=]*)(?:=([^]*))?/.exec(parameter) ?? [];
      const given =
        standard === undefined ? positional[position++] : keywords.get(name.toUpperCase());
      variables.bind(name, given ?? standard ?? "");
    }
    this.run(body, variables, depth + 1);
  }
}

function endOfDefinition(body: Macro[], start: number): number {
  let open = 0;
  for (let index = start; index < body.length; index++) {
    const { operation } = at(body, index);
    if (operation === "MACRO") open++;
    if (operation === "MEND" && --open === 0) return index;
  }
  return body.length;
}

function sequenceSymbolsOf(body: Macro[]): Map<string, number> {
  const found = new Map<string, number>();
  for (let index = 0; index < body.length; index++) {
    const { label, operation } = at(body, index);
    if (label.startsWith(".")) found.set(label, index);
    if (operation === "MACRO") index = endOfDefinition(body, index);
  }
  return found;
}

/** A test whose result is not known does not branch. */
function branchTarget({ operation, operandText }: Macro, variables: Variables): string | undefined {
  const choices = splitAtCommas(operandText).map((it) => {
    const period = it.lastIndexOf(".");
    return { test: it.slice(0, Math.max(0, period)), name: it.slice(period).toUpperCase() };
  });
  if (operation.startsWith("AIF"))
    return choices.find((it) => Number(variables.evaluate(it.test)))?.name;
  const index = choices[0]?.test ? Number(variables.evaluate(choices[0].test)) : 1;
  return choices[index - 1]?.name;
}
