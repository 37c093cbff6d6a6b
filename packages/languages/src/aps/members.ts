import type { Outline } from "@ironmap/flow";
import { at, emptyUnit } from "@ironmap/model";
import { DataScope } from "../cobol/data/data-scope.ts";
import { Mentions } from "../cobol/data/mentions.ts";
import { layOut } from "../cobol/data/layout.ts";
import { Cursor } from "../cobol/parser/cursor.ts";
import { emptyProgram, sourceUnit } from "../cobol/parser/program.ts";
import type { ProgramSyntax } from "../cobol/parser/syntax.ts";
import { ProcedureDivision } from "../cobol/procedure/procedure-division.ts";
import { compose } from "../cobol/text/compose.ts";
import type { Token } from "../cobol/text/token.ts";
import { type AnalysisContext, FactSink, type SourceMember } from "../language.ts";
import { reportInclusions } from "../program/inclusions.ts";
import { assignItemPaths } from "../program/paths.ts";
import { ProgramBuilder } from "../program/program-builder.ts";
import type { Notes } from "./statements.ts";
import { placeKey } from "./tokens.ts";
import { translate } from "./translation.ts";

/** The flags and fields that the generator declares. */
const GENERATED_NAME =
  /^((OK|NTF|END|DUP|AB|VIO|IRQ|POS|INV)-ON-REC|ALWAYS|NEVER|TRUX|FALSX|RESET-OBTAIN|(APS|TP|SAGE)-.*|.*-(END-PROCESS|PROCESS-CTR|INVOKED)|(PF\d\d?|PA\d|ENTER-KEY|CLEAR-KEY))$/;

export function analyzeProgram(
  member: SourceMember,
  context: AnalysisContext,
  out: FactSink,
): void {
  const { tokens: words, inclusions, notes } = translate(member, context, out);
  const top = { file: member.id, line: 1 };
  const tokens = compose(words, out);
  const program = parse(tokens, member, out);
  const unit = emptyUnit("program", member.qualifiedName);
  const builder = new ProgramBuilder(unit, top, out);
  const generated = words
    .filter((it) => it.kind === "word" && GENERATED_NAME.test(it.text))
    .map((it) => it.text);
  const indexes = program.data.flatMap((it) => it.indexes);
  const scope = new DataScope({
    unit,
    layout: layOut({ data: program.data, program, sharedKey: () => undefined }, unit, out),
    otherNames: new Set([...program.otherNames, ...program.files.keys(), ...indexes, ...generated]),
    inheritedCount: 0,
    // The generator adds the records of the subschema and the fields of the screens.
    lacksInclude: true,
    out,
  });
  const division = new ProcedureDivision(builder, program, scope, true);
  division.lower();
  exposeOpaqueOperands(builder, scope, notes);

  const ref = out.entity("program", unit.name, top, {
    type: "APS",
    properties: { programId: member.name },
  });
  builder.finish(top, { programId: member.name, nested: false });
  assignItemPaths(unit);
  reportInclusions(ref, inclusions, out);
  const isWhole =
    notes.opaque.size === 0 &&
    inclusions.every((it) => it.member ?? it.system) &&
    out.diagnostics.every((it) => it.severity !== "error");
  const unmentioned = new Mentions([program], tokens, () => false).unmentionedItems(unit, program);
  const outline = { ...division.outliner.finish(unit, program, tokens), unmentioned, isWhole };
  out.outlines.push(asWritten(outline, notes));
}

export function analyzeInclude(
  member: SourceMember,
  context: AnalysisContext,
  out: FactSink,
): void {
  // Its text may make sense only in the program that uses it, which reports what is wrong.
  const unreported = new FactSink();
  const { tokens, inclusions, notes } = translate(member, context, unreported);
  const program = parse(compose(tokens, unreported), member, unreported);
  const unit = emptyUnit("copybook", member.qualifiedName);
  const data = program.data.filter((it) => !notes.flags.has(it.name.replace(/--FLG$/, "")));
  layOut({ data, program, sharedKey: () => undefined }, unit, unreported);
  assignItemPaths(unit);
  out.units.push(unit);
  const ref = out.entity("copybook", unit.name, { file: member.id, line: 1 }, { type: "APS" });
  // The program may define a rule that it calls, and says so if nothing does.
  reportInclusions(
    ref,
    inclusions.filter((it) => !it.nested && (it.how !== "macro" || it.member)),
    out,
  );
}

function parse(tokens: Token[], member: SourceMember, out: FactSink): ProgramSyntax {
  return sourceUnit(new Cursor(tokens, out))[0] ?? emptyProgram({ file: member.id, line: 1 });
}

/** A value that is given to a rule whose text we lack is a gap. */
function exposeOpaqueOperands(builder: ProgramBuilder, scope: DataScope, { opaque }: Notes): void {
  builder.unit.nodes.forEach((node, index) => {
    const call = node.verb === "CONTINUE" ? opaque.get(placeKey(node)) : undefined;
    if (!call) return;
    builder.node = index;
    node.verb = call.name;
    const reason = `The value is given to ${call.name}, whose effect is not known.`;
    for (const name of call.words.filter((it) => scope.declares(it))) {
      const item = scope.resolve([name], node);
      if (item === undefined) continue;
      for (const direction of ["in", "out"] as const)
        builder.port(direction, scope.wholeItem(item), reason);
    }
  });
}

/** Makes the outline of the COBOL that of the APS. */
function asWritten(outline: Outline, { escapes, generatorChoices, opaque }: Notes): Outline {
  const { nodes } = outline.unit;
  const enclosing: string[] = [];
  for (const statement of outline.statements) {
    const node = at(nodes, statement.node);
    const place = placeKey(node);
    enclosing.length = statement.depth;
    if (generatorChoices.has(place)) Object.assign(statement, { decisions: 0, connectives: 0 });
    if (opaque.has(place)) statement.marks = undefined;
    if (/^(EXIT|GOBACK)$/.test(node.verb) && escapes.has(place)) {
      node.verb = "ESCAPE";
      statement.marks = enclosing.includes("PERFORM") ? ["escape", "in-loop"] : ["escape"];
    }
    enclosing.push(node.verb);
  }
  return outline;
}
