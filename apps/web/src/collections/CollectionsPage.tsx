import type { DefinedCollection } from "@ironmap/model";
import { originText, SCHEDULE_PRESETS } from "@ironmap/model/vocabulary";
import { Group } from "@mantine/core";
import { useDocumentTitle } from "@mantine/hooks";
import type { ReactNode } from "react";
import { send } from "../api.ts";
import { controlColumn, type ListColumn } from "../list/columns.ts";
import { timeLook } from "../list/looks.tsx";
import { WholeList } from "../list/WholeList.tsx";
import { ActionButton } from "../shell/ActionButton.tsx";
import { Heading } from "../shell/Heading.tsx";
import { LinkButton } from "../shell/LinkButton.tsx";
import { Loaded } from "../shell/Loaded.tsx";
import { Backup } from "./Backup.tsx";
import { LIVE_MS, routeOf, useDefinedCollections, useRefreshAfter } from "./queries.ts";
import { statusLook } from "./status-look.tsx";

const COLUMNS: ListColumn<DefinedCollection>[] = [
  { id: "name", title: "Name", value: (it) => it.name },
  { id: "source", title: "Source", value: (it) => originText(it.source), wraps: true },
  {
    id: "schedule",
    title: "Schedule",
    value: ({ schedule }) =>
      SCHEDULE_PRESETS.find((it) => it.name === schedule?.cron)?.label ??
      schedule?.cron ??
      "On request",
  },
  { id: "next", title: "Next run", ...timeLook((it) => it.nextRuns[0]), shows: "filled" },
  { id: "latest", title: "Latest run", ...statusLook((it) => it.latestRun) },
  {
    id: "finished",
    title: "Finished",
    ...timeLook((it) => it.latestRun?.finishedAt),
    shows: "chosen",
  },
  {
    id: "members",
    title: "Members",
    value: (it) => it.latestRun?.summary?.members,
    isNumber: true,
  },
  { id: "cause", title: "Cause", value: (it) => it.latestRun?.error, wraps: true, shows: "filled" },
  controlColumn("Manage", 184, ({ name }) => (
    <Group key={name} gap={6}>
      <ActionButton act={() => send("POST", `${routeOf(name)}/runs`)}>Run now</ActionButton>
      <LinkButton to="/runs" address={{ collection: name }}>
        Runs
      </LinkButton>
      <LinkButton to="/collection" address={{ name }}>
        Edit
      </LinkButton>
    </Group>
  )),
];

export function CollectionsPage(): ReactNode {
  useDocumentTitle("Collections · Ironmap");
  const query = useDefinedCollections(LIVE_MS);
  useRefreshAfter(query.data?.collections.map((it) => it.latestRun));
  return (
    <>
      <Heading
        title="Collections"
        order={1}
        about="Each run analyses only what has changed since the last."
      >
        <LinkButton to="/collection">New collection</LinkButton>
      </Heading>
      <Loaded query={query}>
        {({ collections }) => (
          <WholeList
            label="Collections"
            rows={collections}
            columns={COLUMNS}
            empty="There are none yet. Choose New collection to define one."
          />
        )}
      </Loaded>
      <Backup />
    </>
  );
}
