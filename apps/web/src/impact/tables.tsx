import type { Impact, ImpactEdge, ImpactNode } from "@ironmap/model";
import { qualifiedNameOf } from "@ironmap/model/vocabulary";
import { Anchor } from "@mantine/core";
import type { ReactNode } from "react";
import { refLook } from "../list/looks.tsx";
import { WholeList } from "../list/WholeList.tsx";
import { placeText } from "../shell/formats.ts";
import { RefLink } from "../shell/kinds.tsx";
import { PlaceLink } from "../source/PlaceLink.tsx";
import type { Selection } from "./Proof.tsx";

const ROLES = { holds: "holds it", derived: "derived", affected: "affected" };

export function NodeTable({
  impact,
  onSelect,
}: {
  impact: Impact;
  onSelect: (selection: Selection) => void;
}): ReactNode {
  const lastEdgeOf = ({ path }: ImpactNode): ImpactEdge | undefined =>
    impact.edges[path.at(-1) ?? -1];
  const reachOf = (node: ImpactNode): string => {
    const edge = lastEdgeOf(node);
    return edge ? [edge.how, placeText(edge)].filter(Boolean).join(" · ") : "the start";
  };
  return (
    <WholeList
      label="Impact"
      rows={impact.nodes}
      columns={[
        { id: "name", title: "Name", ...refLook((it: { ref: string }) => it.ref) },
        {
          id: "type",
          title: "Type",
          value: (it) => (it.role === "affected" ? undefined : it.type),
          shows: impact.plan ? "chosen" : "filled",
        },
        { id: "role", title: "Role", value: (it) => ROLES[it.role] },
        { id: "depth", title: "Depth", value: (it) => it.depth, isNumber: true },
        {
          id: "reach",
          title: "Reached by",
          value: reachOf,
          cell: (it) =>
            lastEdgeOf(it) ? (
              <Anchor
                component="button"
                inherit
                truncate
                onClick={() => onSelect({ ref: it.ref, edges: it.path })}
              >
                {reachOf(it)}
              </Anchor>
            ) : (
              reachOf(it)
            ),
        },
      ]}
      isExported={false}
      empty="Nothing was reached. Exclude less, or allow more depth."
    />
  );
}

export function UseTable({ impact: { uses } }: { impact: Impact }): ReactNode {
  return (
    <WholeList
      label="Other uses"
      rows={uses}
      columns={[
        { id: "holder", title: "Holder", ...refLook((it: { ref: string }) => it.ref) },
        { id: "use", title: "Use", value: (it) => it.kind.replace("-", " ") },
        {
          id: "detail",
          title: "Detail",
          value: (it) => (it.other ? qualifiedNameOf(it.other) : it.detail),
          cell: (it) => (it.other ? <RefLink to={it.other} /> : it.detail),
          wraps: true,
        },
        {
          id: "where",
          title: "Where",
          value: placeText,
          cell: (it) => <PlaceLink owner={it.ref} file={it.file} line={it.line} />,
        },
      ]}
      isExported={false}
      empty="No comparison, predicate or key depends on this value."
    />
  );
}
