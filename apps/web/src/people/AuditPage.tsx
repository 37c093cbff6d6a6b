import "./audit.css";
import { type AuditEntry, type AuditPage as Page, changedFields } from "@ironmap/model/people";
import { Button, Group, Text } from "@mantine/core";
import { useDocumentTitle } from "@mantine/hooks";
import { useNavigate, useSearch } from "@tanstack/react-router";
import type { ReactNode } from "react";
import { useGet } from "../api.ts";
import { PlainTable } from "../list/PlainTable.tsx";
import { timeText } from "../shell/formats.ts";
import { Empty, Loaded } from "../shell/Loaded.tsx";
import { Heading } from "../shell/Heading.tsx";
import { useMayAdminister } from "./session.ts";

const PAGE_SIZE = 50;
const REFRESH_MS = 10_000;

/** One side of the fields that changed. */
function Side({ entry, side }: { entry: AuditEntry; side: "before" | "after" }): ReactNode {
  if (!entry[side]) return null;
  return (
    <dl className="facts">
      {changedFields(entry).map((change) => (
        <div key={change.field}>
          <dt>{change.field}</dt>
          <dd>{change[side] ?? "–"}</dd>
        </div>
      ))}
    </dl>
  );
}

function Entries(): ReactNode {
  const navigate = useNavigate();
  const address: { offset?: string } = useSearch({ strict: false });
  const offset = /^\d{1,9}$/.test(address.offset ?? "") ? Number(address.offset) : 0;
  const turnTo = (first: number): void =>
    void navigate({ to: ".", search: { ...address, offset: first > 0 ? first : undefined } });
  return (
    <Loaded query={useGet<Page>("admin/audit", { offset, limit: PAGE_SIZE }, REFRESH_MS)}>
      {({ total, entries }) =>
        total === 0 ? (
          <Empty>Nothing has been changed yet.</Empty>
        ) : (
          <>
            <PlainTable
              label="Audit log"
              rows={entries}
              columns={[
                { title: "When", cell: (it) => timeText(it.at) },
                { title: "Who", cell: (it) => it.actor },
                { title: "Action", cell: (it) => it.action },
                { title: "Subject", cell: (it) => it.subject },
                {
                  title: "Before",
                  cell: (it) => <Side entry={it} side="before" />,
                  className: "prose",
                },
                {
                  title: "After",
                  cell: (it) => <Side entry={it} side="after" />,
                  className: "prose",
                },
              ]}
            />
            <Group p={14} gap="xs">
              <Button
                size="compact-xs"
                variant="default"
                disabled={offset === 0}
                onClick={() => turnTo(Math.min(offset, total) - PAGE_SIZE)}
              >
                Newer
              </Button>
              <Button
                size="compact-xs"
                variant="default"
                disabled={offset + PAGE_SIZE >= total}
                onClick={() => turnTo(offset + PAGE_SIZE)}
              >
                Older
              </Button>
              <Text size="sm" className="quiet">
                {entries.length > 0 ? `${offset + 1} to ${offset + entries.length}` : "None"} of{" "}
                {total}
              </Text>
            </Group>
          </>
        )
      }
    </Loaded>
  );
}

export function AuditPage(): ReactNode {
  useDocumentTitle("Audit log · Ironmap");
  if (!useMayAdminister()) return <Empty>Only an administrator may read the audit log.</Empty>;
  return (
    <div className="scrolls audit">
      <Heading
        order={1}
        title="Audit log"
        about="Every administrative change, the newest first, with the fields that it changed."
      />
      <Entries />
    </div>
  );
}
