import type { analyze } from "@ironmap/languages";
import {
  type CollectionSettings,
  type MemberAnalysis,
  messageOf,
  packText,
  packUnit,
} from "@ironmap/model";
import { examine } from "@ironmap/rules";
import { withKeys } from "./finding-keys.ts";

type Examined = Pick<MemberAnalysis, "units" | "findings" | "diagnostics">;

/** Packs a member's units with their metrics, and applies the rules. A fault in those costs no other fact. */
export function examinedUnits(
  { id: member, collection }: { id: number; collection: string },
  { units, outlines, diagnostics }: ReturnType<typeof analyze>,
  settings: CollectionSettings,
): Examined {
  const examined: Examined = { units: [], findings: [], diagnostics: [...diagnostics] };
  const outlineOf = new Map(outlines.map((it) => [it.unit, it]));
  for (const unit of units) {
    const packed: Examined["units"][number] = { name: unit.name, summary: packUnit(unit) };
    examined.units.push(packed);
    const outline = outlineOf.get(unit);
    if (!outline) continue;
    try {
      const { metrics, findings } = examine(outline, settings);
      packed.metrics = packText(JSON.stringify(metrics));
      packed.totals = metrics.totals;
      for (const finding of withKeys(findings, collection)) examined.findings.push(finding);
    } catch (error) {
      const message = `Ironmap could not measure ${unit.name}: ${messageOf(error)}.`;
      examined.diagnostics.push({
        severity: "error",
        code: "internal-error",
        message,
        file: member,
        line: 1,
      });
    }
  }
  return examined;
}
