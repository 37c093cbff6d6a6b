import { type Place, placeOf } from "@ironmap/model";
import { type AnalysisContext, FactSink, type SourceMember, wordSet } from "../language.ts";
import { LimitExceeded, LIMITS, tooManyStatements } from "../limits.ts";
import { firstName, parseOperands, sublist, unquote } from "../statements/operands.ts";
import { type Allocation, allSteps, type Dd, type Job, type Step } from "./job.ts";
import { normalized, overridden } from "./overrides.ts";
import { type JclStatement, readStatements } from "./statements.ts";
import { Symbols } from "./symbols.ts";

const EXEC_KEYWORDS = wordSet(
  "ACCT ADDRSPC CCSID COND DYNAMNBR MEMLIMIT PARM PARMDD PERFORM RD REGION REGIONX TIME",
);

/** Where the statements that are being read add their steps. */
interface Level {
  steps: Step[];
  caller?: Step;
  symbols: Symbols;
  /** The DD that a nameless one is concatenated to, and how many of its data sets are passed. */
  dd?: { target: Dd; position: number };
  /** The PROC step that a DD with no step name overrides. */
  overriding?: Step;
}

const parsedMembers = new WeakMap<SourceMember, JclStatement[]>();

/** A PROC reports its own mistakes when it is analysed, so a job that calls it does not. */
function statementsOf(member: SourceMember): JclStatement[] {
  if (!parsedMembers.has(member)) parsedMembers.set(member, readStatements(member, new FactSink()));
  return parsedMembers.get(member) ?? [];
}

/** Expands one job: PROCs, INCLUDE groups, symbols and overrides. A member's jobs share one `tally`. */
export function expandJob(
  statements: JclStatement[],
  start: Place,
  context: AnalysisContext,
  out: FactSink,
  tally: { statements: number },
): Job {
  const expansion = new Expansion(start, context, out, tally);
  const symbols = new Symbols(undefined, Object.entries(context.settings.jclSymbols ?? {}));
  expansion.run(statements, { steps: expansion.job.steps, symbols }, 0);
  return expansion.job;
}

class Expansion {
  readonly job: Job;
  private readonly inStream = new Map<string, JclStatement[]>();
  private readonly conditions: string[] = [];
  private readonly context: AnalysisContext;
  private readonly out: FactSink;
  private libraries: string[] = [];
  private readonly tally: { statements: number };

  constructor(
    start: Place,
    context: AnalysisContext,
    out: FactSink,
    tally: { statements: number },
  ) {
    this.job = {
      cardName: "",
      parameters: new Map(),
      dds: [],
      steps: [],
      includes: [],
      ...placeOf(start),
    };
    this.context = context;
    this.out = out;
    this.tally = tally;
  }

  run(statements: JclStatement[], level: Level, depth: number): void {
    for (let index = 0; index < statements.length; index++) {
      const statement = statements[index] as JclStatement;
      if (++this.tally.statements > LIMITS.expandedStatements)
        throw tooManyStatements(statement, LIMITS.expandedStatements);
      if (statement.operation !== "PROC") {
        this.apply(statement, level, depth);
        continue;
      }
      // In-stream PROCs do not nest, so the PEND of a later one is not this one's.
      let end = index + 1;
      while (!/^(PEND|PROC)$/.test(statements[end]?.operation ?? "PROC")) end++;
      if (statements[end]?.operation === "PEND")
        this.inStream.set(statement.name, statements.slice(index, (index = end)));
      else this.out.error(statement, "jcl-syntax", "This in-stream PROC has no PEND.");
    }
  }

  private apply(statement: JclStatement, level: Level, depth: number): void {
    const resolved = (): ReturnType<typeof parseOperands> =>
      parseOperands(
        level.symbols.substitute(statement.operands, { place: statement, out: this.out }),
      );
    switch (statement.operation) {
      case "JOB":
        this.job.cardName = statement.name;
        this.job.parameters = parseOperands(level.symbols.substitute(statement.operands)).keywords;
        return;
      case "JCLLIB":
        this.libraries = sublist(resolved().keywords.get("ORDER")).map((it) =>
          unquote(it).toUpperCase(),
        );
        return;
      case "SET":
        for (const [name, value] of parseOperands(statement.operands).keywords) {
          level.symbols.set(name, this.symbolValue(value, statement, level.symbols));
        }
        return;
      case "INCLUDE":
        return this.include(firstName(resolved().keywords.get("MEMBER")), statement, level, depth);
      case "EXEC":
        return this.exec(statement, level, depth);
      case "DD":
        return this.dd(
          statement,
          normalized({ ...resolved(), ...placeOf(statement), data: statement.data }),
          level,
        );
      case "IF":
        if (this.conditions.length >= LIMITS.nesting)
          throw new LimitExceeded(statement, LIMITS.nesting, "IFs inside one another");
        return void this.conditions.push(level.symbols.substitute(statement.operands));
      case "ELSE":
      case "ENDIF": {
        const condition = this.conditions.pop();
        if (condition === undefined)
          this.out.error(statement, "jcl-syntax", `${statement.operation} has no IF.`);
        else if (statement.operation === "ELSE") this.conditions.push(`NOT (${condition})`);
      }
    }
  }

  private symbolValue(written: string, place: Place, symbols: Symbols): string {
    return symbols.substitute(unquote(written), { place, out: this.out });
  }

  private find(name: string, from: Place): SourceMember | undefined {
    return this.context.include({
      namespace: "jcl",
      name,
      from: from.file,
      libraries: this.libraries,
    });
  }

  private mayEnter(name: string, place: Place, depth: number): boolean {
    if (depth < LIMITS.jclNesting) return true;
    const reason = `PROCs and INCLUDE groups are nested more than ${LIMITS.jclNesting} deep`;
    this.out.error(place, "jcl-nesting", `${name} is not expanded: ${reason}.`);
    return false;
  }

  private include(name: string, statement: JclStatement, level: Level, depth: number): void {
    if (!name) return this.out.error(statement, "jcl-syntax", "INCLUDE has no MEMBER.");
    const member = this.find(name, statement);
    this.job.includes.push({ name, member, ...placeOf(statement) });
    if (member && this.mayEnter(name, statement, depth))
      this.run(statementsOf(member), level, depth + 1);
  }

  private exec(statement: JclStatement, level: Level, depth: number): void {
    const { positional, keywords } = parseOperands(statement.operands);
    const substitute = (text: string): string =>
      level.symbols.substitute(text, { place: statement, out: this.out });
    const parameters = new Map(
      [...keywords].map(([keyword, value]) => [keyword, substitute(value)]),
    );
    const { caller, steps } = level;
    const step: Step = {
      name: statement.name,
      caller,
      parameters,
      steps: [],
      dds: [],
      conditions: [...this.conditions],
      ...placeOf(statement),
    };
    steps.push(step);
    level.dd = level.overriding = undefined;
    if (parameters.has("PGM")) return;

    const name = substitute(keywords.get("PROC") ?? positional[0] ?? "").toUpperCase();
    if (!name) return this.out.error(statement, "jcl-syntax", "EXEC names no program or PROC.");
    parameters.delete("PROC");
    const member = this.inStream.has(name) ? undefined : this.find(name, statement);
    const body = this.inStream.get(name) ?? (member && statementsOf(member));
    step.procedure = { name, member, isInStream: this.inStream.has(name) };
    if (body && this.mayEnter(name, statement, depth))
      this.call(step, body, level.symbols, depth + 1);
  }

  private call(step: Step, body: JclStatement[], outer: Symbols, depth: number): void {
    const header = body.find((it) => it.operation === "PROC");
    const given = [...step.parameters].filter(
      ([keyword]) => !EXEC_KEYWORDS.has(keyword.split(".")[0] ?? ""),
    );
    const passed = new Symbols(
      outer,
      given.map(([name, value]) => [name, unquote(value)]),
    );
    const values = new Map(given.map(([name]) => [name, passed.get(name) ?? ""]));
    for (const [name, value] of parseOperands(header?.operands ?? "").keywords) {
      if (!values.has(name))
        values.set(name, this.symbolValue(value, header ?? step, new Symbols(outer, values)));
    }
    const statements = body.filter((it) => it !== header && it.operation !== "JOB");
    this.run(
      statements,
      { steps: step.steps, caller: step, symbols: new Symbols(outer, values) },
      depth,
    );

    for (const [written, value] of step.parameters) {
      const [keyword = "", stepName] = written.split(".");
      if (!EXEC_KEYWORDS.has(keyword)) continue;
      allSteps(step.steps)
        .filter((it) => !it.procedure)
        .forEach((inner, index) => {
          if (stepName !== undefined && inner.name !== stepName && inner.caller?.name !== stepName)
            return;
          // PARM with no step name goes to the first step, and takes the others' away.
          if (value === "" || (keyword === "PARM" && !stepName && index > 0))
            inner.parameters.delete(keyword);
          else inner.parameters.set(keyword, value);
        });
    }
  }

  private dd(statement: JclStatement, written: Allocation, level: Level): void {
    const { data } = written;
    const usesSymbols = data && written.keywords.has("SYMBOLS");
    const allocation = usesSymbols
      ? { ...written, data: { ...data, text: level.symbols.substitute(data.text) } }
      : written;
    if (statement.name !== "") level.dd = { target: this.ddNamed(statement, level), position: 0 };
    if (!level.dd)
      return this.out.error(statement, "jcl-syntax", "This DD has no name, and follows no other.");
    const { allocations } = level.dd.target;
    const original = allocations[level.dd.position];
    allocations[level.dd.position++] = original ? overridden(original, allocation) : allocation;
  }

  /** The DD that a statement overrides, or else a new one in the step that it adds to. */
  private ddNamed(statement: JclStatement, level: Level): Dd {
    const names = statement.name.split(".");
    const name = names.pop() ?? "";
    const last = level.steps.at(-1);
    const inner = allSteps(last?.steps ?? []).filter(
      (it) => !it.procedure || it.steps.length === 0,
    );
    if (names.length > 0 && inner.length > 0) {
      const stepName = names.at(-1);
      const direct = last?.steps.find((it) => it.name === stepName);
      const named = direct && allSteps([direct]).find((it) => inner.includes(it));
      level.overriding = named ?? inner.find((it) => it.name === stepName);
      if (!level.overriding)
        this.out.warning(
          statement,
          "unknown-step",
          `${last?.procedure?.name} has no step ${stepName}.`,
        );
    }
    const owner =
      names.length > 0 ? (level.overriding ?? last) : (level.overriding ?? inner[0] ?? last);
    const dds = owner?.dds ?? this.job.dds;
    const existing = owner !== last ? dds.find((it) => it.name === name) : undefined;
    if (existing) return existing;
    const dd = { name, allocations: [], ...placeOf(statement) };
    dds.push(dd);
    return dd;
  }
}
