/** The columns of lists and the names of reports. The browser needs these too. */
import { UsageError } from "./errors.ts";
import { KIND_LABELS } from "./kinds.ts";
import { qualifiedNameOf } from "./refs.ts";
import type { EntityPage } from "./schemas.ts";

export type ListedEntity = EntityPage["entities"][number];

/** How a whole list is ordered and narrowed, before a page is cut from it. */
export interface SortAndFilter {
  /** A column's id; `-` before it turns the order round. */
  sort?: string;
  filter?: string;
}

export function orderOf(sort: string): { column: string; isDescending: boolean } {
  return { column: sort.replace(/^-/, ""), isDescending: sort.startsWith("-") };
}

/** What a list sorts by for the column that is asked for. A column that it lacks is refused. */
export function sortKeyOf<Key>(
  sort: string,
  keys: ReadonlyMap<string, Key>,
): { key: Key; isDescending: boolean } {
  const { column, isDescending } = orderOf(sort);
  const key = keys.get(column);
  if (!key)
    throw new UsageError(`There is no column "${column}"; sort by ${[...keys.keys()].join(", ")}.`);
  return { key, isDescending };
}

export interface EntityColumn {
  title: string;
  value: (row: ListedEntity) => string | number | undefined;
  isNumber?: boolean;
}

function qualifierOf({ ref, name }: ListedEntity): string | undefined {
  const qualified = qualifiedNameOf(ref);
  const end = qualified.lastIndexOf(`.${name}`);
  return end > 0 ? qualified.slice(0, end) : undefined;
}

const tieOf = ({ relation }: ListedEntity): ListedEntity["relation"] =>
  relation?.kind === "contains" ? undefined : relation;

const placeOf = ({ file, line }: { file?: string; line?: number } = {}): string | undefined =>
  file && line ? `${file}:${line}` : undefined;

const COLUMNS = {
  name: { title: "Name", value: (row) => row.name },
  kind: { title: "Kind", value: (row) => KIND_LABELS[row.kind][0] },
  in: { title: "In", value: qualifierOf },
  access: { title: "Access", value: (row) => row.relation?.access },
  how: {
    title: "How",
    value: (row) =>
      [tieOf(row)?.how, tieOf(row)?.dynamic && "dynamic"].filter(Boolean).join(", ") || undefined,
  },
  stated: { title: "Stated at", value: (row) => placeOf(tieOf(row)) },
  type: { title: "Type", value: (row) => row.type },
  offset: { title: "Offset", value: (row) => row.offset, isNumber: true },
  length: { title: "Length", value: (row) => row.length, isNumber: true },
  level: { title: "Level", value: (row) => row.level, isNumber: true },
  path: { title: "Path", value: (row) => row.properties.path?.toString() },
  library: { title: "Library", value: (row) => row.library },
  owner: { title: "Owner", value: (row) => row.owner },
  modified: { title: "Modified", value: (row) => row.modified },
  collection: { title: "Collection", value: (row) => row.collection },
  source: { title: "Source", value: placeOf },
} satisfies Record<string, EntityColumn>;

export type EntityColumnId = keyof typeof COLUMNS;
export const ENTITY_LIST_COLUMNS: Record<EntityColumnId, EntityColumn> = COLUMNS;

export const REPORT_TITLES = {
  crud: "CRUD matrix",
  inventory: "Inventory",
  missing: "Missing members",
  unreferenced: "Unreferenced",
  diagnostics: "Members with diagnostics",
};
export type ReportName = keyof typeof REPORT_TITLES;
export const REPORT_NAMES = Object.keys(REPORT_TITLES) as [ReportName, ...ReportName[]];

/** What the CRUD matrix sets programs against. */
export const CRUD_KINDS = [
  "table",
  "view",
  "ims-segment",
  "cics-file",
  "dataset",
  "queue",
] as const;

/** The most rows and columns of the CRUD matrix that one answer holds. */
export const MATRIX_WINDOW = { resources: 50, programs: 20 };
