import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import type { ListSource } from "../api.ts";
import { Loaded } from "../shell/Loaded.tsx";
import { ArrangedList } from "./ArrangedList.tsx";
import type { Arrangement } from "./arrangement.ts";
import type { ListColumn } from "./columns.ts";
import { ExportLinks } from "./ExportLinks.tsx";
import { pageOptions, placeInPage } from "./pages.ts";

interface Props<Page, Row> {
  label: string;
  source: ListSource;
  arrangement: Arrangement;
  rowsOf: (page: Page) => Row[];
  columnsOf: (page: Page) => ListColumn<Row>[];
  /** Stand beside the filter, also while no page has come. */
  controlsOf?: (page?: Page) => ReactNode;
  /** Stands above the rows. */
  noteOf?: (page: Page) => ReactNode;
  formats?: string[];
  empty: string;
}

/** A list of any length, which the server sorts, filters and exports. */
export function PagedList<Page extends { total: number }, Row>({
  source: whole,
  rowsOf,
  columnsOf,
  controlsOf,
  noteOf,
  formats,
  ...list
}: Props<Page, Row>): ReactNode {
  const { sort, filter, columns } = list.arrangement;
  const source = { route: whole.route, parameters: { ...whole.parameters, sort, filter } };
  const identity = JSON.stringify(whole);
  const first = useQuery({
    ...pageOptions<Page>(source, 0),
    meta: { identity },
    // The header stays while another order loads, and so keeps the keyboard's focus.
    placeholderData: (earlier, query) => (query?.meta?.identity === identity ? earlier : undefined),
  });
  const page = first.data;
  const at = (index: number, holding: unknown): Row | undefined =>
    holding === undefined ? undefined : rowsOf(holding as Page)[placeInPage(index)];
  return (
    <ArrangedList
      {...list}
      rows={page && { total: page.total, sample: rowsOf(page), source, at }}
      columns={page ? columnsOf(page) : []}
      controls={controlsOf?.(page)}
      exports={
        <ExportLinks
          route={source.route}
          parameters={{ ...source.parameters, columns }}
          formats={formats}
        />
      }
    >
      <Loaded query={first}>{(it) => noteOf?.(it)}</Loaded>
    </ArrangedList>
  );
}
