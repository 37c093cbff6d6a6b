import type { EntityPage } from "@ironmap/model";
import { placeText, table } from "./terminal.ts";

export function entityTable(entities: EntityPage["entities"]): string[] {
  const rows = entities.map((it) => [
    it.ref,
    it.missing ? "missing" : it.type,
    it.length,
    it.relation?.access,
    it.relation?.kind === "contains" ? "" : it.relation?.how,
    placeText(it.relation?.kind === "contains" ? it : (it.relation ?? it)),
  ]);
  return table(["Ref", "Type", "Length", "Access", "How", "Where"], rows);
}
