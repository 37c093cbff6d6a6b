import type { Run } from "@ironmap/model";
import { NativeSelect } from "@mantine/core";
import { useDocumentTitle } from "@mantine/hooks";
import { Link } from "@tanstack/react-router";
import type { ReactNode } from "react";
import { type Address, useAddress, useAmendAddress } from "../address.ts";
import { useGet } from "../api.ts";
import type { ListColumn } from "../list/columns.ts";
import { timeLook } from "../list/looks.tsx";
import { WholeList } from "../list/WholeList.tsx";
import { countText } from "../shell/formats.ts";
import { Heading } from "../shell/Heading.tsx";
import { LinkButton } from "../shell/LinkButton.tsx";
import { Loaded } from "../shell/Loaded.tsx";
import { LIVE_MS, useRefreshAfter } from "./queries.ts";
import { RunDetail } from "./RunDetail.tsx";
import { statusLook } from "./status-look.tsx";

/** The page is asked for again each second. */
const PAGE_SIZE = 400;

function secondsOf({ startedAt, finishedAt }: Run): number | undefined {
  if (!startedAt || !finishedAt) return undefined;
  return Math.round((Date.parse(finishedAt) - Date.parse(startedAt)) / 100) / 10;
}

function pagesOf(total: number): { value: string; label: string }[] {
  return Array.from({ length: Math.ceil(total / PAGE_SIZE) }, (_, index) => ({
    value: String(index + 1),
    label: `${index === 0 ? "The latest" : "After the latest"} ${countText((index || 1) * PAGE_SIZE)}`,
  }));
}

const COLUMNS: ListColumn<Run>[] = [
  {
    id: "id",
    title: "Run",
    value: (it) => it.id,
    extraWidth: 34,
    cell: ({ id }) => (
      <Link to="/runs" search={(address: Address) => ({ ...address, run: String(id) })}>
        Run {id}
      </Link>
    ),
  },
  { id: "status", title: "Status", ...statusLook((it) => it) },
  { id: "queued", title: "Queued", ...timeLook((it) => it.queuedAt) },
  {
    id: "by",
    title: "Started by",
    value: (it) => (it.attempt > 1 ? `${it.startedBy}, attempt ${it.attempt}` : it.startedBy),
  },
  { id: "seconds", title: "Seconds", value: secondsOf, isNumber: true },
  { id: "members", title: "Members", value: (it) => it.summary?.members, isNumber: true },
  { id: "analysed", title: "Analysed", value: (it) => it.summary?.analyzed, isNumber: true },
  { id: "cause", title: "Cause", value: (it) => it.error, wraps: true, shows: "filled" },
];

export function RunsPage(): ReactNode {
  const { collection, run, page = "1" } = useAddress();
  const amend = useAmendAddress();
  const title = collection ? `Runs of ${collection}` : "Runs";
  useDocumentTitle(`${title} · Ironmap`);
  const offset = (Number(page) - 1) * PAGE_SIZE;
  const query = useGet<{ total: number; runs: Run[] }>(
    "admin/runs",
    { collection, offset, limit: PAGE_SIZE },
    LIVE_MS,
  );
  useRefreshAfter(query.data?.runs);
  return (
    <div className="row">
      <div className="column">
        <Heading
          title={title}
          order={1}
          about="Choose a run to see what it added, changed and removed."
        >
          <LinkButton to="/collections">All collections</LinkButton>
        </Heading>
        <Loaded query={query}>
          {({ total, runs }) => (
            <WholeList
              label="Runs"
              rows={runs}
              columns={COLUMNS}
              controls={
                total > PAGE_SIZE && (
                  <NativeSelect
                    size="xs"
                    aria-label="Which runs"
                    data={pagesOf(total)}
                    value={page}
                    onChange={(event) => amend({ page: event.target.value })}
                  />
                )
              }
              empty="There has been no run yet. Choose Run now among the collections."
            />
          )}
        </Loaded>
      </div>
      {run && <RunDetail id={run} />}
    </div>
  );
}
