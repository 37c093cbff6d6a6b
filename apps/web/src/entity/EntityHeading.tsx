import type { EntityApplications, EntityDetail } from "@ironmap/model";
import { KIND_LABELS } from "@ironmap/model/vocabulary";
import { Button, Group, Text, Title } from "@mantine/core";
import type { ReactNode } from "react";
import { useAmendAddress } from "../address.ts";
import { useGet } from "../api.ts";
import { KindMark, RefLink } from "../shell/kinds.tsx";
import { PlaceLink } from "../source/PlaceLink.tsx";
import { Missing } from "./Missing.tsx";

const ACRONYMS =
  /\b(id|dd|dsn|psb|pcb|dbd|ims|cics|sql|cmpat|procopt|lrecl|recfm|dsorg|gdg|ccsid)\b/gi;

/** `programId` reads as `Program ID`. */
function spaced(key: string): string {
  const words = key.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
  return words.replace(ACRONYMS, (it) => it.toUpperCase()).replace(/^./, (it) => it.toUpperCase());
}

export function EntityHeading({ entity }: { entity: EntityDetail }): ReactNode {
  const amend = useAmendAddress();
  const { ref, kind, name, parent, type, length, offset, level, file, line, modified } = entity;
  const { copybook, system: _system, ...properties } = entity.properties;
  const applications =
    useGet<EntityApplications>("entity-applications", { ref }).data?.applications ?? [];
  const facts: Record<string, ReactNode> = {
    application: applications.length > 0 && (
      <Group gap={8}>
        {applications.map((it) => (
          <RefLink key={it} to={it} />
        ))}
      </Group>
    ),
    in: parent && kind !== "application" && !applications.includes(parent) && (
      <RefLink to={parent} />
    ),
    ...{ type, length, offset, level },
    copybook: typeof copybook === "string" && <RefLink to={copybook} />,
    ...Object.fromEntries(
      Object.entries(properties).map(([key, value]) => [
        key,
        typeof value === "boolean" ? (value ? "yes" : "no") : value,
      ]),
    ),
    source: file && line !== undefined && (
      <PlaceLink owner={ref} file={file} line={line}>
        {file}:{line}
      </PlaceLink>
    ),
    modified,
  };
  return (
    <div style={{ padding: "10px 14px 4px" }}>
      <Group gap={8} wrap="nowrap">
        <KindMark kind={kind} />
        <Title order={1} size={18} style={{ overflowWrap: "anywhere" }}>
          {name}
        </Title>
        <Text size="sm" className="quiet">
          {KIND_LABELS[kind][0]}
        </Text>
        <Missing entity={entity} />
        <Button ml="auto" size="compact-xs" variant="default" onClick={() => amend({ root: ref })}>
          Start the tree here
        </Button>
      </Group>
      <dl className="facts">
        {Object.entries(facts).map(
          ([key, value]) =>
            (value || value === 0) && (
              <div key={key}>
                <dt>{spaced(key)}</dt>
                <dd>{value}</dd>
              </div>
            ),
        )}
      </dl>
    </div>
  );
}
