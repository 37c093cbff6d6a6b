import type { Chart, ChartNode } from "@ironmap/model";
import type { RelationKind } from "@ironmap/model/vocabulary";
import type { ElementDefinition } from "cytoscape";
import { FAINT_LINES, kindEntries, type LegendEntry } from "./Legend.tsx";
import { DATA_LINE } from "./style.ts";

export function chartLegend(
  { kind, edges }: Chart,
  nodes: ChartNode[],
  shown: ElementDefinition[],
): LegendEntry[] {
  const has = (relation: RelationKind): boolean => edges.some((it) => it.kind === relation);
  const entries: (LegendEntry | false)[] = [
    // An overview's nodes name their kinds themselves.
    ...(kind === "overview" ? [] : kindEntries(nodes.map((it) => it.kind))),
    nodes.some((it) => it.missing) && { label: "Not collected", shape: "box", stroke: "dashed" },
    ["overview", "related", "psb"].includes(kind) && { label: "Points to what is used" },
    kind !== "overview" &&
      kind !== "related" &&
      has("calls") && { label: has("runs") ? "Runs or calls" : "Calls" },
    kind !== "overview" &&
      has("accesses") && {
        label: "Data goes this way (Create, Read, Update, Delete)",
        colour: DATA_LINE,
      },
    kind === "schema" && has("uses") && { label: "Points to the parent table, or a view's source" },
    has("precedes") && { label: "Runs before", stroke: "dashed" },
    shown.some((it) => it.classes?.includes("aside")) && FAINT_LINES,
  ];
  return entries.filter((it) => it !== false);
}
