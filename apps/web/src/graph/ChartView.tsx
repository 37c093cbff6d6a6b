import type { Chart } from "@ironmap/model";
import { CHART_LIMITS, CHART_TITLES, qualifiedNameOf } from "@ironmap/model/vocabulary";
import { Alert, Button, SegmentedControl } from "@mantine/core";
import { useNavigate } from "@tanstack/react-router";
import { type ReactNode, useMemo, useState } from "react";
import { entityLink, useAddress, useAmendAddress } from "../address.ts";
import { groupId, useGet } from "../api.ts";
import { Empty, Loaded } from "../shell/Loaded.tsx";
import { Branches } from "./branches.ts";
import { chartElements } from "./chart-elements.ts";
import { chartLegend } from "./chart-legend.ts";
import { TOGGLE } from "./elements.ts";
import { useFolding } from "./folding.ts";
import { Graph } from "./Graph.tsx";

export function ChartView({ root }: { root: string }): ReactNode {
  const { chart: chosen, limit } = useAddress();
  const amend = useAmendAddress();
  const query = useGet<Chart>("chart", { ref: root, chart: chosen, limit });
  // The choices outlast each answer, so that they keep the focus while the next chart loads.
  const [choices, setChoices] = useState<Chart["choices"]>();
  if (query.data && query.data.choices !== choices) setChoices(query.data.choices);
  const choose = (chart?: string): void => amend({ chart, limit: undefined, fold: undefined });
  return (
    <>
      {choices && (
        <div className="toolbar">
          <SegmentedControl
            size="xs"
            aria-label="Kind of chart"
            data={choices.map((value) => ({ value: String(value), label: CHART_TITLES[value] }))}
            value={chosen ?? choices[0]}
            onChange={choose}
          />
        </div>
      )}
      <Loaded query={query}>
        {(chart) => (
          <>
            {chart.truncated && <Cut chart={chart} />}
            <StructureChart key={chart.kind} chart={chart} />
          </>
        )}
      </Loaded>
      {query.error && (chosen ?? limit) && (
        <Button
          size="compact-xs"
          variant="default"
          mx="sm"
          w="fit-content"
          onClick={() => choose()}
        >
          Show the usual chart
        </Button>
      )}
    </>
  );
}

function Cut({ chart: { kind, limit, omitted } }: { chart: Chart }): ReactNode {
  const amend = useAmendAddress();
  const higher = Math.min(CHART_LIMITS.most, Math.max(CHART_LIMITS.usual, limit * 4));
  const [most, more] = [limit, omitted].map((it) => it.toLocaleString("en"));
  return (
    <Alert color="yellow" py={6} radius={0} flex="none">
      {kind === "overview"
        ? `The lines come from the first ${most} entities of each kind; ${more} were not read. `
        : `This chart stops at ${most} entities, which leaves out at least ${more} more. `}
      {higher > limit ? (
        <Button
          size="compact-xs"
          variant="default"
          onClick={() => amend({ limit: String(higher) })}
        >
          Raise the limit to {higher.toLocaleString("en")}
        </Button>
      ) : (
        "Open the chart of an entity in it, or find the rest under Related."
      )}
    </Alert>
  );
}

function StructureChart({ chart }: { chart: Chart }): ReactNode {
  const navigate = useNavigate();
  const branches = useMemo(() => new Branches(chart), [chart]);
  const folding = useFolding("fold", branches.opensAtFirst);
  const { isOpen } = folding;
  const elements = useMemo(() => chartElements(branches, isOpen), [branches, isOpen]);
  const nodes = branches.all();
  if (nodes.every((it) => it.ref === chart.root))
    return (
      <Empty>
        Nothing that was collected belongs in this chart. Choose another, or collect the members
        that {qualifiedNameOf(chart.root)} uses or is used by.
      </Empty>
    );

  const pick = (id = ""): void => {
    const node = nodes.find((it) => it.ref === id);
    if (id.startsWith(TOGGLE)) folding.toggle(id.slice(TOGGLE.length));
    else if (id.startsWith("bundle ")) folding.toggle(id);
    else if (node?.count !== undefined) {
      const group = groupId({ relation: "contains", direction: "out", kind: node.kind });
      void navigate(entityLink(chart.root, { view: "related", group }));
    } else if (node) void navigate(entityLink(id, node.rowOf ? {} : { view: "chart" }));
  };
  return (
    <Graph
      label={`Chart: ${chart.title}`}
      title={`${chart.title} of ${qualifiedNameOf(chart.root)}`}
      elements={elements}
      legend={chartLegend(chart, nodes, elements)}
      onPick={pick}
      folds={{
        folding,
        all: nodes.map(({ ref, name, detail, rowOf }) => ({
          id: ref,
          name: detail && !rowOf ? `${name} ${detail}` : name,
        })),
        wayTo: (id) => branches.wayTo(id),
      }}
      hint="Click a node for its page, + to unfold; point at one to trace its lines"
    />
  );
}
