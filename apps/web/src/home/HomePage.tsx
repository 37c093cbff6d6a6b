import type { Application } from "@ironmap/model";
import { Badge, Code, Group, Stack, Text, Title } from "@mantine/core";
import { useDocumentTitle } from "@mantine/hooks";
import { Link } from "@tanstack/react-router";
import type { ReactNode } from "react";
import { entityLink } from "../address.ts";
import { useApplications } from "../api.ts";
import { useMayAdminister } from "../people/session.ts";
import { countText, timeText } from "../shell/formats.ts";
import { Heading } from "../shell/Heading.tsx";
import { RefLink } from "../shell/kinds.tsx";
import { LinkButton } from "../shell/LinkButton.tsx";
import { type Column, PlainTable } from "../list/PlainTable.tsx";
import { Loaded } from "../shell/Loaded.tsx";

type Row = Application & { depth: number };

const COUNTED = {
  program: "Programs",
  copybook: "Copybooks",
  job: "Jobs",
  table: "Tables",
  dataset: "Data sets",
  transaction: "Transactions",
};

/** Each application, followed by those that are part of it. */
function inTreeOrder(all: Application[], parent?: string, depth = 0): Row[] {
  const parentOf = (it: Application): string | undefined =>
    all.find(({ name }) => name === it.parent)?.name;
  return all
    .filter((it) => parentOf(it) === parent)
    .flatMap((it) => [{ ...it, depth }, ...inTreeOrder(all, it.name, depth + 1)]);
}

const COLUMNS: Column<Row>[] = [
  {
    title: "Name",
    cell: (it) => (
      <Group gap={8} wrap="nowrap" pl={it.depth * 16} title={it.description}>
        <RefLink to={it.ref} />
        {it.reviewOverdue && (
          <Badge size="xs" variant="default">
            Review overdue
          </Badge>
        )}
      </Group>
    ),
  },
  ...Object.entries(COUNTED).map(([kind, title]): Column<Row> => ({
    title,
    className: "number",
    isOptional: true,
    cell: ({ ref, counts }) =>
      counts[kind] && (
        <Link {...entityLink(ref, { group: `contains.out.${kind}` })}>
          {countText(counts[kind])}
        </Link>
      ),
  })),
  { title: "Lines", cell: (it) => countText(it.lines), className: "number" },
  {
    title: "Missing",
    cell: (it) =>
      it.missing > 0 ? (
        <Link to="/reports" search={{ report: "missing", application: it.name }}>
          {countText(it.missing)}
        </Link>
      ) : (
        0
      ),
    className: "number",
  },
  {
    title: "Depends on",
    cell: (it) => it.dependsOn.map(({ name }) => name).join(", "),
    isOptional: true,
    className: "prose",
  },
  { title: "Owner", cell: (it) => it.owner, isOptional: true },
  { title: "Support", cell: (it) => it.support, isOptional: true },
  { title: "Last collected", cell: (it) => timeText(it.lastCollected), isOptional: true },
];

const EDIT: Column<Row> = {
  title: "Manage",
  cell: (it) => (
    <LinkButton to="/application" address={{ name: it.name }}>
      Edit
    </LinkButton>
  ),
};

export function HomePage(): ReactNode {
  useDocumentTitle("Ironmap");
  const mayAdminister = useMayAdminister();
  return (
    <div className="scrolls">
      <Loaded query={useApplications()}>
        {({ applications }) =>
          applications.length === 0 ? (
            <FirstSteps mayAdminister={mayAdminister} />
          ) : (
            <>
              <Heading
                title="Applications"
                order={1}
                about="Browse from the tree, or press / to search. A column's or data item's Impact tab shows every place that holds its value."
              >
                {mayAdminister && <LinkButton to="/application">New application</LinkButton>}
              </Heading>
              <PlainTable
                label="Applications"
                rows={inTreeOrder(applications)}
                columns={mayAdminister ? [...COLUMNS, EDIT] : COLUMNS}
              />
            </>
          )
        }
      </Loaded>
    </div>
  );
}

function FirstSteps({ mayAdminister }: { mayAdminister: boolean }): ReactNode {
  return (
    <Stack p="xl" maw={560} align="flex-start">
      <Title order={1} size={20}>
        Nothing is collected yet
      </Title>
      <Text>
        A collection reads COBOL, JCL, Db2 definitions and more from a folder, a git repository, a
        zip or z/OSMF, and can keep itself current on a schedule.
      </Text>
      {mayAdminister ? (
        <>
          <LinkButton to="/collection" isMain>
            Define the first collection
          </LinkButton>
          <Text size="sm" className="quiet">
            Or run <Code>ironmap collect FOLDER</Code> on this server, then reload this page.
          </Text>
        </>
      ) : (
        <Text>Ask an administrator to define one.</Text>
      )}
    </Stack>
  );
}
