import {
  arrange,
  ENTITY_LIST_COLUMNS,
  type ListedEntity,
  qualifiedNameOf,
  type SortAndFilter,
} from "@ironmap/model";

const ENTITY_CELLS = new Map(
  Object.entries(ENTITY_LIST_COLUMNS).map(([id, { value }]) => [id, value]),
);

export function arrangeEntities(entities: ListedEntity[], listing: SortAndFilter): ListedEntity[] {
  return arrange(entities, listing, ENTITY_CELLS, ({ ref, type, library }) =>
    [qualifiedNameOf(ref), type, library].filter(Boolean).join(" "),
  );
}
