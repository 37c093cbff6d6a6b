import { append, at, EXIT_NODE, type Paragraph, type Place } from "@ironmap/model";
import { EmbeddedCommands } from "../../program/embedded-commands.ts";
import type { ProgramBuilder } from "../../program/program-builder.ts";
import { type DataScope, XML_CONTENT } from "../data/data-scope.ts";
import type {
  Alternative,
  Expression,
  Handler,
  Identifier,
  Loop,
  ProgramSyntax,
  Statement,
} from "../parser/syntax.ts";
import { sqlTextOf } from "../sql-text.ts";
import type { Token } from "../text/token.ts";
import * as moves from "./data-moves.ts";
import { execOptions } from "./exec-options.ts";
import { Files } from "./files.ts";
import { Labels } from "./labels.ts";
import { Outliner } from "./outliner.ts";
import { Values } from "./values.ts";

type StatementOf<T> = Extract<Statement, { type: T }>;

/** Lowers one program's statements to control flow, moves and ports. */
export class ProcedureDivision {
  readonly outliner = new Outliner();
  /** The EXEC blocks among its statements that declare something, such as a temporary table. */
  readonly declarations: Token[] = [];
  private readonly builder: ProgramBuilder;
  private readonly program: ProgramSyntax;
  private readonly values: Values;
  private readonly labels: Labels;
  private readonly files: Files;
  private readonly embedded: EmbeddedCommands;
  private readonly declaratives: Paragraph[];
  private paragraph?: Paragraph;
  /** Nodes that wait for the end of the sentence, or of each open inline PERFORM or its pass. */
  private readonly sentenceExits: number[] = [];
  private readonly loops: { exits: number[]; cycles: number[] }[] = [];
  private readonly alterations: { paragraph: Paragraph; target: Paragraph }[] = [];
  private readonly goTos = new Map<Paragraph | undefined, number[]>();

  constructor(
    builder: ProgramBuilder,
    program: ProgramSyntax,
    scope: DataScope,
    lacksInclude: boolean,
  ) {
    this.builder = builder;
    this.program = program;
    this.values = new Values(builder, scope);
    this.labels = new Labels(builder, program.paragraphs, lacksInclude);
    this.files = new Files(this.values, program);
    this.declaratives = builder.unit.paragraphs.filter(
      (it, index) => it.isSection && program.paragraphs[index]?.isDeclarative,
    );
    this.embedded = new EmbeddedCommands(builder, {
      variable: (names) => {
        const item = scope.resolve(names.toReversed(), builder.place);
        return item === undefined ? undefined : scope.wholeItem(item);
      },
      declares: (name) => scope.declares(name),
      label: (name) => this.labels.find({ name, ...builder.place }, this.paragraph)?.start,
    });
  }

  lower(): void {
    const { builder, program } = this;
    // Cursors that the data division declares belong to no statement.
    for (const block of program.declarations) {
      builder.node = builder.reserve("DECLARE", block);
      this.exec(block);
    }
    const start = builder.reserve("ENTRY", program.paragraphs[0] ?? program);
    this.entry("", start, program.parameters);
    this.paragraphs(true);
    builder.open = [start];
    this.paragraphs(false);
    builder.jump(EXIT_NODE);
    for (const { paragraph, target } of this.alterations) {
      for (const node of this.goTos.get(paragraph) ?? []) builder.link(node, target.start);
    }

    const main = at(builder.unit.entries, 0);
    main.returning = program.returning && this.values.scope.operand(program.returning);
    main.translated = this.embedded.usesCics && program.parameters[0]?.names[0] !== "DFHEIBLK";
    if (this.values.scope.declares("DFHCOMMAREA"))
      main.commarea = this.areaOf(["DFHCOMMAREA"], program);
    this.passReturnCode();
    this.embedded.finish();
    this.files.finish();
  }

  /** With no RETURNING, a program hands RETURN-CODE back, and each CALL sets its own. */
  private passReturnCode(): void {
    const { builder, scope } = this.values;
    if (scope.returnCode === undefined) return;
    const register = scope.wholeItem(scope.returnCode);
    for (const entry of builder.unit.entries) entry.returning ??= register;
    for (const site of builder.unit.calls) {
      if (site.returning || at(builder.unit.nodes, site.node).verb !== "CALL") continue;
      builder.node = site.node;
      builder.derive([], register);
      site.returning = register;
    }
  }

  private paragraphs(declarative: boolean): void {
    const { builder } = this;
    let section: Paragraph | undefined;
    this.program.paragraphs.forEach((syntax, index) => {
      if (syntax.isDeclarative !== declarative) return;
      const paragraph = at(builder.unit.paragraphs, index);
      this.paragraph = paragraph;
      this.outliner.paragraph = index;
      if (syntax.isSection && section) builder.enter(section.end);
      if (syntax.isSection) section = paragraph;
      builder.enter(paragraph.start);
      for (const sentence of syntax.sentences) {
        this.statements(sentence);
        builder.alsoOpen(this.sentenceExits.splice(0));
      }
      if (!syntax.isSection) builder.enter(paragraph.end);
    });
    if (section) builder.enter(section.end);
  }

  private statements(list: Statement[]): void {
    for (const statement of list) {
      this.outliner.open(statement, this.builder.step(statement.verb, statement));
      this.statement(statement);
      if (statement.handlers.length > 0) this.handlers(statement.handlers);
      this.outliner.close();
    }
  }

  private handlers(handlers: readonly Handler[]): void {
    const arms = handlers.map((it) => () => this.statements(it.statements));
    this.builder.branches(arms.length > 1 ? arms : [...arms, () => undefined]);
  }

  private statement(statement: Statement): void {
    const { builder, values } = this;
    switch (statement.type) {
      case "move":
        return moves.lowerMove(values, statement);
      case "compute":
        return this.compute(statement);
      case "string":
        return moves.lowerString(values, statement);
      case "unstring":
        return moves.lowerUnstring(values, statement);
      case "inspect":
        return moves.lowerInspect(values, statement);
      case "initialize":
        return moves.lowerInitialize(values, statement);
      case "set":
        return moves.lowerSet(values, statement);
      case "display":
        return this.display(statement.values);
      case "if":
        return this.ifStatement(statement);
      case "evaluate":
        return this.alternatives(statement.alternatives, statement.subjects, []);
      case "search":
        return this.alternatives(statement.alternatives, [], statement.atEnd);
      case "perform":
        return this.perform(statement);
      case "go-to":
        return this.goTo(statement);
      case "alter":
        return this.alter(statement);
      case "leave":
        return this.leave(statement.what);
      case "call":
        return this.call(statement);
      case "entry":
        return this.entry(statement.name, builder.node, statement.parameters);
      case "open":
        for (const { name, mode } of statement.files) this.files.open(name, mode);
        return this.errorDeclaratives();
      case "file-io":
        this.files.lowerIo(statement);
        return this.errorDeclaratives();
      case "sort":
        return this.sort(statement);
      case "parse-xml":
        return this.parseXml(statement);
      case "exec":
        if (statement.block.body?.[0]?.text === "DECLARE") this.declarations.push(statement.block);
        return this.exec(statement.block);
      case "nothing":
        return;
    }
  }

  private compute(statement: StatementOf<"compute">): void {
    const { builder, values } = this;
    if (statement.verb === "ALLOCATE") {
      for (const pointer of values.operands(statement.targets))
        builder.pointAt(pointer, builder.systemStorage());
      return;
    }
    moves.lowerCompute(values, statement);
    if (statement.readsInput)
      for (const target of values.operands(statement.targets)) this.files.accept(target);
  }

  private display(values: Expression[]): void {
    for (const shown of values.flatMap((it) => this.values.sources(it)))
      this.builder.use("output", shown, "");
  }

  private ifStatement({ condition, then, otherwise }: StatementOf<"if">): void {
    this.values.test(condition);
    this.builder.branches([() => this.statements(then), () => this.statements(otherwise)]);
  }

  /** Each WHEN is a test that leads to its statements or on to the next. */
  private alternatives(list: Alternative[], subjects: Expression[], otherwise: Statement[]): void {
    const { builder } = this;
    const ends: number[] = [];
    let matched: number[] = [];
    for (const alternative of list) {
      for (const objects of alternative.tests) {
        matched.push(builder.step("WHEN", alternative));
        objects.forEach((object, index) => this.values.test(object, subjects[index]));
      }
      const isOther = alternative.tests.length === 0;
      if (!isOther && alternative.statements.length === 0) continue;
      const unmatched = isOther ? [] : builder.open;
      builder.open = isOther ? [...matched, ...builder.open] : matched;
      this.statements(alternative.statements);
      ends.push(...builder.open);
      builder.open = unmatched;
      matched = [];
    }
    this.statements(otherwise);
    builder.open = [...ends, ...matched, ...builder.open];
  }

  private perform({ range, statements, loop }: StatementOf<"perform">): void {
    const { builder } = this;
    if (range && !loop) return this.labels.perform("PERFORM", range, this.paragraph);
    const jumps = { exits: [], cycles: [] };
    const body = (): void => {
      if (range) return this.labels.perform("PERFORM", range, this.paragraph);
      this.loops.push(jumps);
      this.statements(statements);
      this.loops.pop();
      builder.alsoOpen(jumps.cycles);
    };
    if (loop) this.repeat(loop, body);
    else body();
    builder.alsoOpen(jumps.exits);
  }

  private repeat({ counters, tests, testsAfter }: Loop, body: () => void): void {
    const { builder, values } = this;
    const { place } = builder;
    for (const { counter, from } of counters) {
      for (const target of values.operands([counter])) values.assign(from, target);
    }
    const test = builder.reserve("UNTIL", place);
    const top = testsAfter ? builder.step("LOOP") : builder.enter(test);
    builder.node = test;
    for (const condition of tests) values.test(condition);
    body();
    if (testsAfter) builder.enter(test);
    if (counters.length > 0) builder.step("VARYING", place);
    for (const { counter, by } of counters) {
      for (const target of values.operands([counter]))
        builder.derive(values.sources(by), target, true);
    }
    builder.jump(top);
    builder.open = tests.length > 0 ? [test] : [];
  }

  private goTo({ targets, dependingOn }: StatementOf<"go-to">): void {
    const { builder } = this;
    const { node } = builder;
    const found = targets.map((name) => this.labels.find(name, this.paragraph));
    append(this.goTos, this.paragraph, node);
    if (dependingOn) this.values.test(dependingOn);
    builder.jump(...found.filter((it) => it !== undefined).map((it) => it.start));
    // Where the target is unknown, so is whether control comes back.
    if (dependingOn || found.includes(undefined) || targets.length === 0) builder.open = [node];
  }

  private alter({ changes }: StatementOf<"alter">): void {
    for (const change of changes) {
      const paragraph = this.labels.find(change.paragraph, this.paragraph);
      const target = this.labels.find(change.target, this.paragraph);
      if (paragraph && target) this.alterations.push({ paragraph, target });
    }
  }

  private leave(what: StatementOf<"leave">["what"]): void {
    const { builder, paragraph } = this;
    const loop = this.loops.at(-1);
    const section = paragraph && this.labels.sectionOf.get(paragraph);
    if (what === "program") builder.jump(EXIT_NODE);
    else if (what === "paragraph" && paragraph) builder.jump(paragraph.end);
    else if (what === "section") builder.jump(section?.end ?? paragraph?.end ?? EXIT_NODE);
    else if (what === "sentence") this.sentenceExits.push(builder.node);
    else if (what === "run") at(builder.unit.nodes, builder.node).verb = "STOP RUN";
    else if (loop) (what === "cycle" ? loop.cycles : loop.exits).push(builder.node);
    else return;
    builder.open = [];
  }

  private call(statement: StatementOf<"call">): void {
    const { builder, values } = this;
    const passed = statement.arguments.map(({ value, byReference }) => {
      if (value?.type !== "address-of") return value ? values.value(value) : { label: "OMITTED" };
      const roles = byReference ? (["address-of", "based-on"] as const) : (["address-of"] as const);
      return { operand: moves.addressOf(values, value, ...roles), label: "ADDRESS OF" };
    });
    const target = values.value(statement.target);
    if (this.embedded.systemCall(target, passed)) return;
    builder.call(target, "CALL", {
      convention: passed[0]?.label === "DFHEIBLK" ? "eib-first" : "plain",
      returns: true,
      arguments: passed.map(({ operand }, index) => ({
        operand: operand && builder.passed(operand),
        byReference: statement.arguments[index]?.byReference ?? false,
      })),
      returning: statement.returning && values.operand(statement.returning),
    });
  }

  private entry(name: string, node: number, parameters: Identifier[]): void {
    const areas = parameters.map((it) => this.areaOf(it.names, it) ?? -1);
    this.builder.unit.entries.push({ name, node, parameters: areas });
  }

  private areaOf(names: string[], place: Place): number | undefined {
    return this.builder.unit.items[this.values.scope.resolve(names, place) ?? -1]?.area;
  }

  /** Any input or output may fail, and so run a USE procedure. */
  private errorDeclaratives(): void {
    const { builder } = this;
    if (this.declaratives.length === 0) return;
    const { place } = builder;
    const arms = this.declaratives.map(({ start, end }) => (): void => {
      at(builder.unit.nodes, builder.step("USE", place)).performs = [start, end];
    });
    builder.branches([...arms, () => undefined]);
  }

  private sort({ verb, subject, keys, using, giving, input, output }: StatementOf<"sort">): void {
    const { builder, files, values } = this;
    const sortFile = files.named(subject.names[0]);
    if (!sortFile) {
      for (const key of values.operands(keys)) builder.use("sort-key", key, subject.names[0] ?? "");
      return;
    }
    for (const file of using) files.feed(file, sortFile);
    if (input) this.labels.perform(verb, input, this.paragraph);
    builder.step(verb);
    files.showKeys(sortFile, keys);
    for (const file of giving) files.drain(sortFile, file);
    if (output) this.labels.perform(verb, output, this.paragraph);
  }

  private parseXml({ document, procedure }: StatementOf<"parse-xml">): void {
    const { builder, values } = this;
    const registers = XML_CONTENT.map((name) => ({ ...document, names: [name], slice: undefined }));
    const event = builder.node;
    for (const register of values.operands(registers))
      builder.derive(values.sources(document), register);
    if (procedure) this.labels.perform("XML", procedure, this.paragraph);
    builder.link(builder.node, event);
  }

  private exec(block: Token): void {
    const body = block.body ?? [];
    if (block.text === "SQL") this.embedded.sql(sqlTextOf(block));
    else if (block.text === "CICS") this.embedded.cics(execOptions(body, this.values));
    else if (block.text === "DLI") this.embedded.dli(execOptions(body, this.values));
    else this.builder.out.warning(block, "unread-exec", `EXEC ${block.text} is passed over.`);
  }
}
