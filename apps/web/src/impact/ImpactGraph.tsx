import type { Impact } from "@ironmap/model";
import { kindOf, qualifiedNameOf } from "@ironmap/model/vocabulary";
import { useNavigate } from "@tanstack/react-router";
import { type ReactNode, useMemo } from "react";
import { entityLink } from "../address.ts";
import { TOGGLE } from "../graph/elements.ts";
import { useFolding } from "../graph/folding.ts";
import { Graph } from "../graph/Graph.tsx";
import { kindEntries, type LegendEntry } from "../graph/Legend.tsx";
import { type Card, cardsOf, firstOpen, wayTo } from "./cards.ts";
import { edgeId, elementsOf } from "./impact-elements.ts";
import type { Selection } from "./Proof.tsx";

function legendOf({ nodes, edges }: Impact, cards: Card[]): LegendEntry[] {
  const has = (way: string): boolean => edges.some((it) => it.carries === way);
  const entries: (LegendEntry | false)[] = [
    ...kindEntries(cards.map((it) => kindOf(it.ref))).map((it) => ({
      ...it,
      shape: "box" as const,
    })),
    nodes.some((it) => it.role === "derived") && {
      label: "Derived value",
      shape: "box",
      stroke: "dashed",
    },
    { label: has("copy") ? "Copied to" : "Affects" },
    has("derivation") && { label: "Computed into", stroke: "dashed" },
    has("same-bytes") && { label: "Same bytes", stroke: "dotted" },
  ];
  return entries.filter((it) => it !== false);
}

export function ImpactGraph({
  impact,
  selection,
  onSelect,
}: {
  impact: Impact;
  selection?: Selection;
  onSelect: (selection?: Selection) => void;
}): ReactNode {
  const navigate = useNavigate();
  const cards = useMemo(() => cardsOf(impact), [impact]);
  const folding = useFolding(
    "cards",
    useMemo(() => firstOpen(cards), [cards]),
  );
  const { isOpen } = folding;
  const elements = useMemo(() => elementsOf(impact, cards, isOpen), [impact, cards, isOpen]);
  const lit = useMemo(
    () => selection && [...selection.edges.map(edgeId), selection.ref ?? ""],
    [selection],
  );

  const pick = (id: string | undefined): void => {
    if (id?.startsWith(TOGGLE)) return folding.toggle(id.slice(TOGGLE.length));
    const node = impact.nodes.find((it) => it.ref === id);
    if (id?.startsWith("edge ")) onSelect({ edges: [Number(id.slice("edge ".length))] });
    else onSelect(node && { ref: node.ref, edges: node.path });
    if (id && cards.some((it) => it.ref === id && it.fields.length > 0)) folding.toggle(id);
  };
  const all = cards.flatMap(({ ref, fields }) => [
    { id: ref, name: qualifiedNameOf(ref) },
    ...fields.map((it) => ({ id: it.ref, name: it.name })),
  ]);
  return (
    <Graph
      label="Impact graph"
      title={`Impact of ${qualifiedNameOf(impact.start)}`}
      elements={elements}
      legend={legendOf(impact, cards)}
      lit={lit}
      onPick={pick}
      onOpen={(id) => (id.startsWith(TOGGLE) ? pick(id) : void navigate(entityLink(id)))}
      folds={{ folding, all, wayTo: (id) => wayTo(cards, id) }}
      hint="Click a line or row for proof, + for what lies beyond"
    />
  );
}
