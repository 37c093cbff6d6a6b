import type { Impact, ImpactEdge } from "@ironmap/model";
import { at } from "@ironmap/model/vocabulary";
import { CloseButton, Code, Stack } from "@mantine/core";
import type { ReactNode } from "react";
import { RefLink } from "../shell/kinds.tsx";
import { placeText } from "../shell/formats.ts";
import { PlainTable } from "../list/PlainTable.tsx";
import "./impact.css";
import { SourceLines } from "./SourceLines.tsx";

/** One edge, or a node with the edges that lead to it. */
export interface Selection {
  ref?: string;
  edges: number[];
}

/** The source that proves an edge, or each step of the way to a node. */
export function Proof({
  impact,
  selection,
  onClose,
}: {
  impact: Impact;
  selection: Selection;
  onClose: () => void;
}): ReactNode {
  const edges = selection.edges.map((index) => at(impact.edges, index));
  const edge = selection.ref === undefined ? edges[0] : undefined;
  return (
    <section className="proof" aria-label="Proof">
      <div className="toolbar" style={{ paddingBlock: 4 }}>
        {selection.ref && (
          <>
            {edges.length > 0 ? "The way to" : "The start:"} <RefLink to={selection.ref} />
          </>
        )}
        {edge && (
          <>
            <RefLink to={edge.from} /> to <RefLink to={edge.to} /> by {edge.how}
            <span className="quiet">
              {edge.file}:{edge.line}
            </span>
          </>
        )}
        <CloseButton ml="auto" size="sm" aria-label="Close the proof" onClick={onClose} />
      </div>
      {edge && (
        <SourceLines collection={edge.collection} file={edge.file} line={edge.line} context={4} />
      )}
      {!edge && edges.length > 0 && (
        <PlainTable
          label="Steps"
          rows={edges}
          columns={[
            { title: "From and to", cell: (it) => <Ends edge={it} /> },
            {
              title: "Statement",
              cell: (it) => (
                <>
                  <Code title={it.how}>{it.statement ?? it.how}</Code>{" "}
                  <span className="quiet">{placeText(it)}</span>
                </>
              ),
              className: "prose",
            },
          ]}
        />
      )}
    </section>
  );
}

function Ends({ edge }: { edge: ImpactEdge }): ReactNode {
  return (
    <Stack gap={0} align="flex-start">
      <RefLink to={edge.from} />
      <RefLink to={edge.to} />
    </Stack>
  );
}
