import type { Collection } from "@ironmap/model";
import { NativeSelect } from "@mantine/core";
import { useDocumentTitle } from "@mantine/hooks";
import type { ReactNode } from "react";
import { useAddress, useAmendAddress } from "../address.ts";
import { useGet } from "../api.ts";
import { ApplicationSelect } from "../search/ApplicationSelect.tsx";
import { Heading } from "../shell/Heading.tsx";
import { Empty } from "../shell/Loaded.tsx";
import { Baselines } from "./Baselines.tsx";
import { Complexity } from "./Complexity.tsx";
import { Findings } from "./Findings.tsx";
import { Parts } from "./Parts.tsx";
import { Trend } from "./Trend.tsx";

export function QualityPage(): ReactNode {
  useDocumentTitle("Quality · Ironmap");
  const { part = "findings", collection } = useAddress();
  const amend = useAmendAddress();
  const collections =
    useGet<{ collections: Collection[] }>("collections")
      .data?.collections.filter((it) => it.lastRun)
      .map((it) => it.name) ?? [];
  const trending = collection ?? collections[0];
  return (
    <>
      <Heading
        title="Quality"
        order={1}
        about="Flaws and complexity, and how they change. Open a finding to see its reason and remedy."
      />
      <Parts
        parts={[
          { value: "findings", label: "Findings", content: <Findings /> },
          { value: "complexity", label: "Complexity", content: <Complexity /> },
          {
            value: "trend",
            label: "Trend",
            content: trending ? (
              <Trend of={`collection:${trending}`} />
            ) : (
              <Empty>Nothing is collected yet.</Empty>
            ),
          },
          { value: "baselines", label: "Since a baseline", content: <Baselines /> },
        ]}
      >
        {part === "trend" && (
          <NativeSelect
            size="xs"
            aria-label="Collection"
            data={collections}
            value={trending}
            onChange={(event) => amend({ collection: event.target.value })}
          />
        )}
        {(part === "findings" || part === "complexity") && <ApplicationSelect />}
      </Parts>
    </>
  );
}
