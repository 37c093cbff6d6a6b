import type { Metrics, ProcedureMetrics } from "@ironmap/model";
import { MEASURE_COLUMNS } from "@ironmap/model/vocabulary";
import { lazy, type ReactNode } from "react";
import { useGet } from "../api.ts";
import { countText } from "../shell/formats.ts";
import { WholeList } from "../list/WholeList.tsx";
import { Loaded } from "../shell/Loaded.tsx";
import { PlaceLink } from "../source/PlaceLink.tsx";
import { Findings } from "./Findings.tsx";
import { Parts } from "./Parts.tsx";
import { Trend } from "./Trend.tsx";

const ParagraphChart = lazy(async () => ({
  default: (await import("./ParagraphChart.tsx")).ParagraphChart,
}));

export function QualityView({ program }: { program: string }): ReactNode {
  return (
    <Loaded query={useGet<Metrics>("metrics", { ref: program })}>
      {(metrics) => (
        <Parts
          parts={[
            { value: "metrics", label: "Metrics", content: <Procedures metrics={metrics} /> },
            {
              value: "paragraphs",
              label: "Paragraph chart",
              content: <ParagraphChart metrics={metrics} />,
            },
            { value: "findings", label: "Findings", content: <Findings of={program} /> },
            { value: "trend", label: "Trend", content: <Trend of={program} /> },
          ]}
        >
          <span className="quiet">
            In all: McCabe {countText(metrics.totals.mccabe)},{" "}
            {countText(metrics.totals.statements)} statements, {countText(metrics.totals.gotos)} GO
            TOs
          </span>
        </Parts>
      )}
    </Loaded>
  );
}

function Procedures({ metrics: { program, procedures } }: { metrics: Metrics }): ReactNode {
  const extentOf = ({ entry, thru }: ProcedureMetrics): string =>
    entry ? " entry" : thru ? ` thru ${thru}` : "";
  return (
    <WholeList
      label="Procedures"
      rows={procedures}
      columns={[
        {
          id: "name",
          title: "Procedure",
          value: (it) => it.name + extentOf(it),
          cell: (it) => (
            <>
              <PlaceLink owner={program} file={it.file} line={it.line}>
                {it.name}
              </PlaceLink>
              <span className="quiet">{extentOf(it)}</span>
            </>
          ),
        },
        ...MEASURE_COLUMNS,
        { id: "returns", title: "Returns", value: (it) => it.returns },
      ]}
      empty="This program has no statements to measure. Its Source tab shows what it has."
    />
  );
}
