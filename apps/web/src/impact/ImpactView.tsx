import type { Entity, Impact } from "@ironmap/model";
import { Alert, Group } from "@mantine/core";
import { type ReactNode, useState } from "react";
import { useAddress } from "../address.ts";
import { useImpact } from "../api.ts";
import { ExportLinks, SHEET_FORMATS } from "../list/ExportLinks.tsx";
import { AddressChoice } from "../shell/AddressChoice.tsx";
import { AddressInput } from "../shell/AddressInput.tsx";
import { Loaded } from "../shell/Loaded.tsx";
import { Affected, ChangePlan, Gaps } from "./Aside.tsx";
import { ImpactGraph } from "./ImpactGraph.tsx";
import { Proof, type Selection } from "./Proof.tsx";
import { NodeTable, UseTable } from "./tables.tsx";

const DIRECTIONS = { both: "Both ways", upstream: "Comes from", downstream: "Goes to" };

export function ImpactView({ entity }: { entity: Entity }): ReactNode {
  const { direction = "both", depth, exclude, resize, as = "graph" } = useAddress();
  const parameters = {
    ref: entity.ref,
    direction,
    depth,
    resize,
    exclude: exclude?.split(/[\s,]+/),
  };
  const query = useImpact(parameters);
  const forms = {
    graph: "Graph",
    table: "Table",
    uses: `Other uses${query.data ? ` (${query.data.uses.length})` : ""}`,
  };
  return (
    <>
      <div className="toolbar">
        <AddressChoice part="as" label="Form" choices={forms} value={as} />
        <AddressChoice part="direction" label="Direction" choices={DIRECTIONS} value={direction} />
        <AddressInput part="depth" label="Depth" placeholder="Any depth" width={84} />
        <AddressInput
          part="exclude"
          label="Exclude"
          placeholder="Exclude, such as LOG*"
          width={158}
        />
        {/item$|-field$|^(column|parameter)$/.test(entity.kind) && (
          <AddressInput
            part="resize"
            label="New size"
            placeholder="Plan a new size: 9, X(9)"
            width={166}
          />
        )}
        <Group gap={6} ml="auto">
          <ExportLinks
            route="impact"
            parameters={parameters}
            formats={[...SHEET_FORMATS, "markdown"]}
          />
        </Group>
      </div>
      <Loaded query={query}>
        {(impact) => <Result key={JSON.stringify(parameters)} impact={impact} form={as} />}
      </Loaded>
    </>
  );
}

function Result({ impact, form }: { impact: Impact; form: string }): ReactNode {
  const [selection, select] = useState<Selection>();
  return (
    <div className="row">
      <div className="column">
        {impact.truncated && (
          <Alert color="yellow" py={6} radius={0} flex="none">
            This result was cut by {impact.limit}. To see what lies beyond, allow more depth,
            exclude what is of no interest, or start from an entity at its edge.
          </Alert>
        )}
        {form === "graph" && (
          <ImpactGraph impact={impact} selection={selection} onSelect={select} />
        )}
        {form === "table" && <NodeTable impact={impact} onSelect={select} />}
        {form === "uses" && <UseTable impact={impact} />}
        {selection && (
          <Proof impact={impact} selection={selection} onClose={() => select(undefined)} />
        )}
      </div>
      <aside
        className={impact.plan ? "aside wide" : "aside"}
        aria-label={impact.plan ? "Change plan" : "What is affected"}
      >
        <Gaps gaps={impact.gaps} />
        {impact.plan ? <ChangePlan plan={impact.plan} /> : <Affected impact={impact} />}
      </aside>
    </div>
  );
}
