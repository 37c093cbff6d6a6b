import type { Comparison } from "@ironmap/model";
import type { ReactNode } from "react";
import { useAddress } from "../address.ts";
import { useGet } from "../api.ts";
import type { ListColumn } from "../list/columns.ts";
import { refLook } from "../list/looks.tsx";
import { WholeList } from "../list/WholeList.tsx";
import { AddressChoice } from "../shell/AddressChoice.tsx";
import { countText } from "../shell/formats.ts";
import { Loaded } from "../shell/Loaded.tsx";
import { useFindingColumns } from "./finding-columns.tsx";

const PROGRAM_COLUMNS: ListColumn<Comparison["programs"][number]>[] = [
  { id: "program", title: "Program", ...refLook((it) => it.program, { view: "quality" }) },
  {
    id: "before",
    title: "McCabe before",
    isNumber: true,
    value: (it) => it.before?.mccabe,
    cell: (it) => countText(it.before?.mccabe) ?? "new",
  },
  {
    id: "now",
    title: "Now",
    isNumber: true,
    value: (it) => it.now?.mccabe,
    cell: (it) => countText(it.now?.mccabe) ?? "gone",
  },
  {
    id: "rise",
    title: "Rise",
    isNumber: true,
    value: (it) => (it.now?.mccabe ?? 0) - (it.before?.mccabe ?? 0),
  },
  { id: "worst", title: "Worst procedure", isNumber: true, value: (it) => it.now?.worstMccabe },
];

/** What has got better or worse since a baseline. */
export function Changes({ since: baseline }: { since: string }): ReactNode {
  const showsFindings = useAddress().changes === "findings";
  const findingColumns = useFindingColumns(true);
  return (
    <Loaded query={useGet<Comparison>("comparison", { baseline })}>
      {({ programs, newFindings, resolvedFindings }) => (
        <>
          <div className="toolbar">
            <AddressChoice
              part="changes"
              label="Changes"
              choices={{
                programs: `Complexity: ${countText(programs.length)} changed`,
                findings: `Findings: ${countText(newFindings.length)} new, ${countText(resolvedFindings)} resolved`,
              }}
              value={showsFindings ? "findings" : "programs"}
            />
          </div>
          {showsFindings ? (
            <WholeList
              label="New findings"
              rows={newFindings}
              columns={findingColumns}
              empty="No finding is new since this baseline."
            />
          ) : (
            <WholeList
              label="Changed programs"
              rows={programs}
              columns={PROGRAM_COLUMNS}
              empty="No program's McCabe number has changed since this baseline."
            />
          )}
        </>
      )}
    </Loaded>
  );
}
