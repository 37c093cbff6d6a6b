import type { EntityPage } from "@ironmap/model";
import {
  ENTITY_LIST_COLUMNS,
  type EntityColumnId,
  type ListedEntity as Row,
} from "@ironmap/model/listing";
import type { ReactNode } from "react";
import type { EntityPages } from "../api.ts";
import { type ListColumn, MARK_WIDTH } from "../list/columns.ts";
import { PagedList } from "../list/PagedList.tsx";
import { RefLink } from "../shell/kinds.tsx";
import { placeText } from "../shell/formats.ts";
import { PlaceLink } from "../source/PlaceLink.tsx";
import { Missing } from "./Missing.tsx";

const LOOKS: Partial<Record<EntityColumnId, Partial<ListColumn<Row>>>> = {
  name: {
    extraWidth: MARK_WIDTH,
    // The badge takes room too.
    text: (row) => (row.missing ? `${row.name} (not collected)` : row.name),
    cell: (row) => (
      <span className="name-cell">
        <RefLink to={row.ref} name={row.name} />
        <Missing entity={row} />
      </span>
    ),
  },
  access: { shows: "filled" },
  how: { shows: "filled" },
  stated: {
    shows: "filled",
    value: ({ relation }) =>
      relation && relation.kind !== "contains" ? placeText(relation) : undefined,
  },
  offset: { shows: "filled" },
  path: { shows: "filled" },
  collection: { shows: "chosen" },
  source: {
    shows: "chosen",
    text: placeText,
    cell: ({ ref, file, line }) => <PlaceLink owner={ref} file={file} line={line} />,
  },
};

const UNSIZED: typeof LOOKS = {
  type: { shows: "filled" },
  length: { shows: "filled" },
  level: { shows: "filled" },
  owner: { shows: "filled" },
  source: { ...LOOKS.source, shows: "filled" },
};

interface EntityListProps {
  label: string;
  query: EntityPages;
  empty: string;
  /** Columns that say nothing where all rows are of one kind, or belong to one entity. */
  showsKind?: boolean;
  showsQualifier: boolean;
}

export function EntityList({
  label,
  query,
  empty,
  showsKind,
  showsQualifier,
}: EntityListProps): ReactNode {
  const columnsOf = ({ entities }: EntityPage): ListColumn<Row>[] => {
    const looks: typeof LOOKS = {
      ...LOOKS,
      kind: { shows: showsKind ? undefined : "chosen" },
      in: { shows: showsQualifier ? "filled" : "chosen" },
      // What has no size, such as a program or a paragraph, would show rows of empty cells.
      ...(entities.every((it) => it.length === undefined) && UNSIZED),
      // A list of mixed kinds needs the room for Kind and In.
      ...(showsKind && { owner: { shows: "chosen" }, modified: { shows: "chosen" } }),
    };
    return (Object.keys(ENTITY_LIST_COLUMNS) as EntityColumnId[]).map((id) => ({
      id,
      ...ENTITY_LIST_COLUMNS[id],
      ...looks[id],
    }));
  };
  return <PagedList {...query} {...{ label, empty, columnsOf }} rowsOf={(page) => page.entities} />;
}
