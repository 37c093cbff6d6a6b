import type { ProgramMeasures } from "@ironmap/model";
import { COMPLEXITY_COLUMNS } from "@ironmap/model/vocabulary";
import type { ReactNode } from "react";
import { useAddress } from "../address.ts";
import { useArrangement } from "../list/arrangement.ts";
import { withLooks } from "../list/columns.ts";
import { PagedList } from "../list/PagedList.tsx";
import { refLook } from "../list/looks.tsx";

const COLUMNS = withLooks(COMPLEXITY_COLUMNS, {
  program: refLook((it) => it.program, { view: "quality" }),
});

export function Complexity(): ReactNode {
  const { application } = useAddress();
  return (
    <PagedList
      label="Programs"
      source={{ route: "complexity", parameters: { application } }}
      arrangement={useArrangement("complexity")}
      rowsOf={(page: { total: number; programs: ProgramMeasures[] }) => page.programs}
      columnsOf={() => COLUMNS}
      empty="There are no programs here. Choose another application, or collect some."
    />
  );
}
