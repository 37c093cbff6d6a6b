import type { Outline } from "@ironmap/flow";
import { type MemberFacts, messageOf } from "@ironmap/model";
import { type AnalysisContext, FactSink, type SourceMember } from "./language.ts";
import { LimitExceeded, LIMITS } from "./limits.ts";
import { withinLineLimits } from "./line-limits.ts";
import { languageNamed } from "./registry.ts";

/** Never fails: whatever goes wrong becomes a diagnostic, and the facts found until then are kept. */
export function analyze(
  member: SourceMember,
  context: AnalysisContext,
): MemberFacts & { outlines: Outline[] } {
  const out = new FactSink();
  const language = languageNamed(member.language);
  const top = { file: member.id, line: 1 };
  let requests = 0;
  const include: AnalysisContext["include"] = (request) => {
    if (++requests > LIMITS.includes) throw new LimitExceeded(top, LIMITS.includes, "includes");
    const found = context.include(request);
    return found && withinLineLimits(found, out);
  };
  try {
    const admitted = language?.isExport ? member : withinLineLimits(member, out);
    language?.analyze(admitted, { settings: context.settings, include }, out);
  } catch (error) {
    if (error instanceof LimitExceeded) out.fatal(error.place, "limit", error.message);
    else
      out.fatal(
        top,
        "internal-error",
        `Ironmap could not finish this member: ${messageOf(error)}.`,
      );
    // What calls or includes it must not take it for missing.
    const { qualifiedName: name } = member;
    const kind = language?.names;
    if (
      kind &&
      !out.facts.some((it) => it.fact === "entity" && it.kind === kind && it.name === name)
    )
      out.entity(kind, name, top);
  }
  const { facts, units, outlines, expansions, diagnostics } = out;
  return { facts, units, outlines, expansions, diagnostics };
}
