import { emptyUnit, placeOf } from "@ironmap/model";
import { type AnalysisContext, FactSink, type Language, type SourceMember } from "../language.ts";
import { reportInclusions } from "../program/inclusions.ts";
import { assignItemPaths } from "../program/paths.ts";
import { ProgramBuilder } from "../program/program-builder.ts";
import { ControlSections } from "./code/control-sections.ts";
import { layOut } from "./data/layout.ts";
import { Storage } from "./data/storage.ts";
import { isAssembler, isModule } from "./recognition.ts";
import { expand } from "./text/expansion.ts";
import { reportUnknownNames } from "./unknown-names.ts";

const assembler: Language = {
  id: "assembler",
  names: "program",
  serves: { macro: 3 },
  recognises: (sample) => isAssembler(sample) && isModule(sample),
  analyze: analyzeModule,
};

export const assemblerCopy: Language = {
  id: "assembler-copy",
  names: "copybook",
  serves: { macro: 0 },
  recognises: isAssembler,
  analyze: analyzeCopy,
};

export const ASSEMBLER_LANGUAGES: Language[] = [assembler, assemblerCopy];

function analyzeModule(member: SourceMember, context: AnalysisContext, out: FactSink): void {
  const expansion = expand(member, context, out);
  const layout = layOut(expansion.statements, out);
  const section = expansion.statements.find((it) => it.label && it.label === layout.entryNames[0]);
  const place = section?.file === member.id ? placeOf(section) : { file: member.id, line: 1 };
  const programId = layout.entryNames.find(Boolean) ?? member.name;
  const ref = out.entity("program", member.qualifiedName, place, {
    type: "Assembler",
    properties: { programId },
  });
  // Every module calls IBM's macros, so they would tell nothing.
  reportInclusions(
    ref,
    expansion.inclusions.filter((it) => !it.system || it.how !== "macro"),
    out,
  );
  reportUnknownNames(expansion, layout, out);

  const unit = emptyUnit("program", member.qualifiedName);
  const builder = new ProgramBuilder(unit, place, out);
  const isComplete =
    expansion.inclusions.every((it) => it.member ?? it.system) &&
    out.diagnostics.every((it) => it.severity !== "error");
  new ControlSections(builder, layout, new Storage(unit, layout)).lower(
    member.name,
    place,
    isComplete,
  );
  // A module declares no parameters, so there is no list to hold a call against.
  builder.finish(place, { programId, nested: false, signatures: [] });
  assignItemPaths(unit);
}

function analyzeCopy(member: SourceMember, context: AnalysisContext, out: FactSink): void {
  const isMacro = /^[ \t]+MACRO(\s|$)/im.test(member.text);
  // A macro may well not assemble with no operands.
  const problems = isMacro ? new FactSink() : out;
  const { statements, inclusions } = expand(member, context, problems);
  const unit = emptyUnit("copybook", member.qualifiedName);
  const layout = layOut(statements, problems);
  const storage = new Storage(unit, layout);
  assignItemPaths(unit);
  out.units.push(unit);

  const lengths = layout.blocks.flatMap(
    (_, index) => unit.items[storage.rootOf(index) ?? -1]?.length ?? [],
  );
  const ref = out.entity(
    "copybook",
    member.qualifiedName,
    { file: member.id, line: 1 },
    {
      type: isMacro ? "Assembler macro" : "Assembler",
      length: lengths.length > 0 ? lengths.reduce((a, b) => Math.max(a, b)) : undefined,
    },
  );
  // The module that uses it may define a macro that it calls, and says so if none does.
  reportInclusions(
    ref,
    inclusions.filter((it) => !it.nested && (it.how !== "macro" || it.member)),
    out,
  );
}
