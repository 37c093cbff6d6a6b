import type { FindingPage } from "@ironmap/model";
import { NativeSelect } from "@mantine/core";
import type { ReactNode } from "react";
import { useAddress, useAmendAddress } from "../address.ts";
import { useArrangement } from "../list/arrangement.ts";
import { SHEET_FORMATS } from "../list/ExportLinks.tsx";
import { PagedList } from "../list/PagedList.tsx";
import { countText } from "../shell/formats.ts";
import { useFindingColumns } from "./finding-columns.tsx";

const SEVERITIES = [{ value: "", label: "Every severity" }, "error", "warning", "info"];
const STATUSES = [
  { value: "", label: "Open" },
  { value: "accepted", label: "Accepted" },
  { value: "all", label: "Open and accepted" },
];

/** Of one entity, or of all. */
export function Findings({ of: ref }: { of?: string }): ReactNode {
  const { rule, severity, status, application } = useAddress();
  const columns = useFindingColumns(!ref?.startsWith("program:"));
  return (
    <PagedList
      label="Findings"
      source={{ route: "findings", parameters: { ref, rule, severity, status, application } }}
      arrangement={useArrangement("findings")}
      rowsOf={(page: FindingPage) => page.findings}
      columnsOf={() => columns}
      controlsOf={(page) => <Choices byRule={page?.byRule} />}
      formats={[...SHEET_FORMATS, "sarif"]}
      empty="No finding fits. Choose another rule, severity or status to see others."
    />
  );
}

function Choices({ byRule }: Partial<Pick<FindingPage, "byRule">>): ReactNode {
  const address = useAddress();
  const amend = useAmendAddress();
  const counts = Object.entries({ ...(address.rule && { [address.rule]: 0 }), ...byRule });
  const rules = [
    { value: "", label: "Every rule" },
    ...counts.map(([id, count]) => ({ value: id, label: `${id} (${countText(count)})` })),
  ];
  return Object.entries({ Rule: rules, Severity: SEVERITIES, Status: STATUSES }).map(
    ([label, data]) => (
      <NativeSelect
        key={label}
        size="xs"
        maw={220}
        aria-label={label}
        data={data}
        value={address[label.toLowerCase()] ?? ""}
        onChange={(event) => amend({ [label.toLowerCase()]: event.target.value })}
      />
    ),
  );
}
