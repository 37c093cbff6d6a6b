import { type CHANGE_ACTIONS, type EntityKind, KIND_LABELS, type RelationKind } from "./kinds.ts";
import type { Origin } from "./sources.ts";

/** `out` follows a relation from an entity; `in` follows one back to it. */
export const DIRECTIONS = ["out", "in"] as const;
export type Direction = (typeof DIRECTIONS)[number];

const VERBS: Record<RelationKind, Record<Direction, string>> = {
  contains: { out: "", in: "Part of" },
  includes: { out: "", in: "Included by" },
  calls: { out: "Calls", in: "Called by" },
  runs: { out: "Runs", in: "Run by" },
  accesses: { out: "Accesses", in: "Accessed by" },
  uses: { out: "Uses", in: "Used by" },
  precedes: { out: "Followed by", in: "Preceded by" },
};

export function pluralOf(kind: EntityKind): string {
  return KIND_LABELS[kind][1];
}

/** A label as it reads inside a sentence: `data items`, but `Db2 databases` and `PSBs`. */
export function inSentence(label: string): string {
  return /^(Db2|[A-Z]{2})/.test(label) ? label : label.toLowerCase();
}

/** The heading for the entities of one kind that a relation ties to `owner`. */
export function groupLabel(
  owner: EntityKind,
  relation: RelationKind,
  direction: Direction,
  kind: EntityKind,
): string {
  if (kind === "application" && owner === kind && relation === "uses")
    return direction === "out" ? "Depends on" : "Depended on by";
  const lacks = (owner === "application" || owner === "collection") && relation === "uses";
  const verb = lacks ? "Missing" : VERBS[relation][direction];
  if (verb === "") return pluralOf(kind);
  if (relation === "calls" || relation === "precedes") return verb;
  return `${verb} ${inSentence(relation === "contains" ? KIND_LABELS[kind][0] : pluralOf(kind))}`;
}

export const CHANGE_LABELS: Record<(typeof CHANGE_ACTIONS)[number], string> = {
  widen: "Declarations to widen",
  "truncating-move": "Moves that would truncate",
  "record-grows": "Records that grow",
  "field-shifts": "Fields that shift",
  redefines: "Redefinitions that break",
  "reference-modification": "Reference modifications that break",
  "record-length": "Record lengths to edit",
  position: "Positions to edit",
  recompile: "Programs to recompile",
  relink: "Load modules to relink",
  rebind: "Packages to rebind",
};

/** Where a collection's members come from, in a few words. */
export function originText(origin: Origin): string {
  if (origin.type === "folder") return origin.paths.join(", ");
  return origin.type === "zip" ? (origin.fileName ?? "An uploaded zip") : origin.url;
}
