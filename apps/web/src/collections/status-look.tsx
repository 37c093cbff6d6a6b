import type { Run } from "@ironmap/model";
import { Badge, Group, Progress } from "@mantine/core";
import type { ReactNode } from "react";
import { send } from "../api.ts";
import type { Look } from "../list/looks.tsx";
import { ActionButton } from "../shell/ActionButton.tsx";

const COLOURS: Record<Run["status"], string> = {
  queued: "gray.7",
  running: "blue.9",
  succeeded: "#237032",
  failed: "red.9",
  cancelled: "gray.7",
};

export function statusLook<Row>(runOf: (row: Row) => Run | undefined): Look<Row> {
  return {
    value: (row) => runOf(row)?.status,
    // Room for the progress bar and Cancel, so that the columns hold still when a run starts.
    text: () => "",
    extraWidth: 206,
    cell: (row) => {
      const run = runOf(row);
      return run ? <RunStatus run={run} /> : "None yet";
    },
  };
}

function RunStatus({ run }: { run: Run }): ReactNode {
  const { id, status, progress, finishedAt, cancelRequested } = run;
  return (
    <Group gap={8} wrap="nowrap">
      <Badge size="sm" radius="sm" tt="none" color={COLOURS[status]} miw="max-content">
        {cancelRequested && !finishedAt ? "cancelling" : (progress?.phase ?? status)}
      </Badge>
      {progress && (
        <Progress
          w={70}
          aria-label={progress.phase}
          value={(100 * progress.done) / (progress.total || 1)}
        />
      )}
      {!finishedAt && (
        <ActionButton act={() => send("POST", `admin/runs/${id}/cancel`)}>Cancel</ActionButton>
      )}
    </Group>
  );
}
