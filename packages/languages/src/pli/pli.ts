import { containersOf } from "@ironmap/flow";
import { emptyUnit, type Item, placeOf, type Unit } from "@ironmap/model";
import { type AnalysisContext, FactSink, type Language, type SourceMember } from "../language.ts";
import { reportInclusions } from "../program/inclusions.ts";
import { assignPaths } from "../program/paths.ts";
import { ProgramBuilder } from "../program/program-builder.ts";
import { readDeclaration } from "../sql/script.ts";
import { declareAll } from "./data/declaring.ts";
import { Layout } from "./data/layout.ts";
import { Scope } from "./data/scope.ts";
import { parseMember } from "./parser/blocks.ts";
import { outlineParagraph, unmentionedItems } from "./procedure/outline.ts";
import { Statements } from "./procedure/statements.ts";
import { Storage } from "./procedure/storage.ts";
import { isInclude, isProcedure, isProgram } from "./recognition.ts";
import { preprocess } from "./text/preprocessor.ts";
import type { Token } from "./text/token.ts";

const program: Language = {
  id: "pli",
  family: "pli",
  names: "program",
  recognises: isProgram,
  analyze: analyzeProgram,
};

export const pliInclude: Language = {
  id: "pli-include",
  family: "pli",
  names: "copybook",
  serves: { copybook: 0 },
  recognises: isInclude,
  analyze: analyzeInclude,
};

/** A procedure that is not MAIN or FETCHABLE is a subroutine of its own, unless another member includes it. */
const procedure: Language = {
  ...program,
  id: "pli-procedure",
  serves: { copybook: 1 },
  readAs: { alone: program.id, included: pliInclude.id },
  recognises: isProcedure,
};

export const PLI_LANGUAGES = [program, procedure, pliInclude];

function analyzeProgram(member: SourceMember, context: AnalysisContext, out: FactSink): void {
  const { tokens, inclusions } = preprocess(member, context, out);
  const top = { file: member.id, line: 1 };
  const { root, isWhole } = parseMember(tokens, top, out);
  const [first = top] = root.inner;
  const place = first.file === member.id ? placeOf(first) : top;
  const unit = emptyUnit("program", member.qualifiedName);
  const builder = new ProgramBuilder(unit, place, out);
  const byBlock = declareAll(root, out);
  const scopes = [...byBlock.values()];
  const lacksInclude = tokens.some((it) => it.kind === "gap");
  const storage = new Storage(builder, layOut(scopes, unit, out), new Scope(root), lacksInclude);
  const statements = new Statements(builder, storage, byBlock);
  const programId = statements.lower(root) ?? member.name;

  out.entity("program", unit.name, place, { type: "PL/I", properties: { programId } });
  builder.finish(place, { programId, nested: false });
  assignScopedPaths(unit, scopes, storage.qualifiers);
  declareTables(tokens, member, out);
  reportInclusions(builder.ref, inclusions, out);
  const names = new Set([
    ...scopes.flatMap((it) => it.names()),
    ...unit.items.map((it) => it.name),
  ]);
  out.outlines.push({
    unit,
    statements: statements.outlined,
    paragraphs: statements.procedures.all.map((it) =>
      outlineParagraph(it.block, names, statements.calls.handedOn.has(it.block)),
    ),
    unmentioned: unmentionedItems(scopes, unit, member.id),
    isWhole: isWhole && !out.diagnostics.some((it) => it.severity === "error"),
  });
}

/** An include may be any piece of a program, so only the program that includes it can fault it. */
function analyzeInclude(member: SourceMember, context: AnalysisContext, out: FactSink): void {
  const { tokens, inclusions } = preprocess(member, context, out);
  const top = { file: member.id, line: 1 };
  const unheard = new FactSink();
  const unit = emptyUnit("copybook", member.qualifiedName);
  const scopes = [
    ...declareAll(parseMember(withStructureHead(tokens), top, unheard).root, unheard).values(),
  ];
  layOut(scopes, unit, unheard);
  assignScopedPaths(unit, scopes, new Map());
  declareTables(tokens, member, out);
  out.units.push(unit);

  const lengths = unit.items.filter((it) => it.parent < 0 && !it.undeclared).map((it) => it.length);
  const holdsOnlyData = scopes.length === 1 && lengths.length > 0;
  const length = holdsOnlyData ? lengths.reduce((a, b) => Math.max(a, b)) : undefined;
  const type = out.facts.some((it) => it.fact === "table") ? "DCLGEN" : "PL/I";
  const ref = out.entity("copybook", unit.name, top, { type, length });
  reportInclusions(
    ref,
    inclusions.filter((it) => !it.nested),
    out,
  );
}

/** Members whose `DCL 1 NAME,` the host writes get a nameless structure to lie in. */
function withStructureHead(tokens: Token[]): Token[] {
  const [first] = tokens;
  if (first?.kind !== "number") return tokens;
  const made = (kind: Token["kind"], text: string): Token => ({ ...first, kind, text, column: -1 });
  const head = Number(first.text) > 1 ? [made("symbol", "*"), made("symbol", ",")] : [];
  return [made("word", "DCL"), ...head, ...tokens];
}

function layOut(scopes: Scope[], unit: Unit, out: FactSink): Layout {
  const layout = new Layout(unit, out);
  for (const scope of scopes) for (const variable of scope.variables) layout.itemOf(variable);
  return layout;
}

/** A name that repeats is told apart by its internal procedures and its structures. */
function assignScopedPaths(
  { items }: Unit,
  scopes: Scope[],
  qualifiers: Map<Item, string[]>,
): void {
  const blocksAround = new Map<Item | undefined, string[]>(qualifiers);
  for (const scope of scopes) {
    const path = scope.path.slice(1);
    for (const { item } of scope.allVariables()) blocksAround.set(items[item], path);
  }
  assignPaths(items, (item) => [...(blocksAround.get(item) ?? []), ...containersOf(items, item)]);
}

/** A DCLGEN's table belongs to the DCLGEN, not to each program that includes it. */
function declareTables(tokens: Token[], member: SourceMember, out: FactSink): void {
  for (const token of tokens)
    if (token.kind === "sql" && token.file === member.id) readDeclaration(token, out);
}
