import { emptyUnit, makeRef, placeOf, type Unit } from "@ironmap/model";
import type { AnalysisContext, FactSink, Language, SourceMember } from "../language.ts";
import { type Inclusion, reportInclusions } from "../program/inclusions.ts";
import { assignItemPaths } from "../program/paths.ts";
import { ProgramBuilder } from "../program/program-builder.ts";
import { readDeclaration } from "../sql/script.ts";
import { DataScope } from "./data/data-scope.ts";
import { layOut, type Layout } from "./data/layout.ts";
import { Mentions } from "./data/mentions.ts";
import { Cursor } from "./parser/cursor.ts";
import { dataDivision } from "./parser/data-division.ts";
import { VERBS } from "./parser/reserved-words.ts";
import { emptyProgram, sourceUnit } from "./parser/program.ts";
import type { DataEntry, ProgramSyntax } from "./parser/syntax.ts";
import { ProcedureDivision } from "./procedure/procedure-division.ts";
import { isCopybook, isProgram } from "./recognition.ts";
import { sqlTextOf } from "./sql-text.ts";
import { compose, keepTagsInNames } from "./text/compose.ts";
import { preprocess } from "./text/preprocessor.ts";
import { authorOf } from "./text/source-format.ts";
import type { Token } from "./text/token.ts";

export const cobol: Language = {
  id: "cobol",
  names: "program",
  serves: { copybook: 3 },
  recognises: isProgram,
  analyze: analyzeProgram,
};

export const copybook: Language = {
  id: "copybook",
  names: "copybook",
  serves: { copybook: 0 },
  recognises: isCopybook,
  analyze: analyzeCopybook,
};

function analyzeProgram(member: SourceMember, context: AnalysisContext, out: FactSink): void {
  const { tokens, inclusions, reading } = preprocess(member, context, out);
  const top = { file: member.id, line: 1 };
  const composed = compose(tokens, out);
  const parsed = sourceUnit(new Cursor(composed, out));
  const programs = parsed.length > 0 ? parsed : [emptyProgram(top)];
  const lacking = inclusions.filter((it) => !it.member && !it.system);
  const systemLines = new Set(
    inclusions.filter((it) => it.file === member.id && it.system).map((it) => it.line),
  );
  const mentions = new Mentions(
    programs,
    composed,
    (entry) => entry.file === member.id && systemLines.has(entry.line),
  );
  const names = new Map<ProgramSyntax, string>();
  const taken = new Set<string>();

  for (const program of programs) {
    const isFirst = names.size === 0;
    let name = isFirst ? member.qualifiedName : `${member.qualifiedName}.${program.programId}`;
    if (taken.has(name)) name = `${member.qualifiedName}.${names.size}.${program.programId}`;
    taken.add(name);
    names.set(program, name);
    const unit = emptyUnit("program", name);
    if (isFirst && reading) unit.reading = reading;
    const builder = new ProgramBuilder(unit, program, out);
    const scope = scopeOf(program, unit, { member, lacksInclude: lacking.length > 0, out });
    declareTables(program.declarations, member, out);
    const division = new ProcedureDivision(builder, program, scope, lacking.length > 0);
    division.lower();
    declareTables(division.declarations, member, out);
    out.outlines.push({
      ...division.outliner.finish(unit, program, composed),
      unmentioned: mentions.unmentionedItems(unit, program),
      isWhole: isWhole(program, lacking, out),
    });

    const { programId, outer } = program;
    const place = program.file === member.id ? placeOf(program) : top;
    out.entity("program", name, place, {
      type: "COBOL",
      parent: isFirst
        ? undefined
        : makeRef("program", (outer && names.get(outer)) ?? member.qualifiedName),
      properties: { programId, owner: isFirst ? authorOf(member.text) : undefined },
    });
    builder.finish(place, { programId, nested: outer !== undefined });
    assignItemPaths(unit);
  }
  reportInclusions(makeRef("program", member.qualifiedName), inclusions, out);
}

/** A copybook that the data division lacks hides no statement. */
function isWhole(
  { paragraphs, data }: ProgramSyntax,
  lacking: Inclusion[],
  out: FactSink,
): boolean {
  const procedureFiles = new Set(paragraphs.map((it) => it.file));
  const holdsData = ({ file, line }: Inclusion): boolean =>
    !procedureFiles.has(file)
      ? data.some((it) => it.file === file)
      : paragraphs.every((it) => it.file !== file || it.line > line);
  return lacking.every(holdsData) && out.diagnostics.every((it) => it.severity !== "error");
}

function scopeOf(
  program: ProgramSyntax,
  unit: Unit,
  { member, lacksInclude, out }: { member: SourceMember; lacksInclude: boolean; out: FactSink },
): DataScope {
  const lineage: ProgramSyntax[] = [];
  for (let it: ProgramSyntax | undefined = program; it; it = it.outer) lineage.unshift(it);
  const scopeOfRecord = (entry: DataEntry): DataEntry["scope"] =>
    lineage.findLast((it) => it.files.has(entry.fileName ?? ""))?.files.get(entry.fileName ?? "")
      ?.scope ?? entry.scope;

  let isShared = false;
  const inherited = lineage.slice(0, -1).flatMap((outer) =>
    outer.data.filter((entry) => {
      if (entry.level === 1 || entry.level === 77) isShared = scopeOfRecord(entry) !== undefined;
      return isShared;
    }),
  );
  const sharedKey = (entry: DataEntry): string | undefined => {
    const scope = scopeOfRecord(entry);
    const name = entry.fileName ?? entry.name;
    if (scope === "external") return `EXTERNAL ${name}`;
    return scope && `GLOBAL ${name} ${member.id}:${entry.line}`;
  };
  const layout = layOut({ data: [...inherited, ...program.data], program, sharedKey }, unit, out);
  const otherNames = new Set(lineage.flatMap(otherNamesOf));
  return new DataScope({
    unit,
    layout,
    otherNames,
    inheritedCount: countOf(inherited, layout),
    lacksInclude,
    out,
  });
}

function countOf(inherited: DataEntry[], layout: Layout): number {
  const last = inherited.at(-1);
  return last ? layout.entries.indexOf(last) + 1 : 0;
}

function otherNamesOf({ otherNames, files, data }: ProgramSyntax): string[] {
  const declared = data.flatMap((entry) => (entry.level === 78 ? [entry.name] : entry.indexes));
  return [...otherNames, ...files.keys(), ...declared];
}

/** A DCLGEN's table belongs to the DCLGEN, not to each program that includes it. */
function declareTables(blocks: Token[], member: SourceMember, out: FactSink): void {
  for (const block of blocks) {
    if (block.text === "SQL" && block.file === member.id) readDeclaration(sqlTextOf(block), out);
  }
}

function analyzeCopybook(member: SourceMember, context: AnalysisContext, out: FactSink): void {
  const { tokens: words, inclusions, reading } = preprocess(member, context, out);
  const tokens = compose(keepTagsInNames(words), out);
  const top = { file: member.id, line: 1 };
  const program = emptyProgram(top);
  const unit = emptyUnit("copybook", member.qualifiedName);
  if (reading) unit.reading = reading;
  // Anything but data entries makes sense only in the program that copies it.
  const holdsData = startsWithData(tokens);
  if (holdsData) dataDivision(new Cursor(tokens, out), program);
  layOut({ data: program.data, program, sharedKey: () => undefined }, unit, out);
  assignItemPaths(unit);
  declareTables(
    tokens.filter((token) => token.kind === "exec"),
    member,
    out,
  );
  out.units.push(unit);

  const lengths = unit.items.filter((item) => item.parent < 0).map((item) => item.length);
  const length = lengths.length > 0 ? lengths.reduce((a, b) => Math.max(a, b)) : undefined;
  const type = out.facts.some((it) => it.fact === "table") ? "DCLGEN" : "COBOL";
  const ref = out.entity("copybook", member.qualifiedName, top, { type, length });
  reportInclusions(
    ref,
    inclusions.filter((it) => !it.nested),
    out,
  );
}

function startsWithData(tokens: Token[]): boolean {
  const start = tokens.findIndex((token) => token.kind !== "exec" && token.kind !== "period");
  const [first, second] = [tokens[start], tokens[start + 1]];
  if (!first || !second) return false;
  if (first.kind === "number") {
    const isEntry = second.kind === "word" || second.kind === "picture";
    return (
      /^\d\d?$/.test(first.text) && isEntry && second.text !== "SECTION" && !VERBS.has(second.text)
    );
  }
  return /^(FD|SD|WORKING-STORAGE|LOCAL-STORAGE|LINKAGE|FILE)$/.test(first.text);
}
