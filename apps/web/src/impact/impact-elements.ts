import type { Impact, ImpactEdge } from "@ironmap/model";
import { distinctBy, kindOf, lookOf, printable, qualifiedNameOf } from "@ironmap/model/vocabulary";
import type { ElementDefinition } from "cytoscape";
import { curve } from "../graph/curves.ts";
import { cardElements, cardSize, type Row, toggleElement } from "../graph/elements.ts";
import type { Point } from "../graph/geometry.ts";
import { arrange } from "../graph/layout.ts";
import { counted } from "../shell/formats.ts";
import { beyondId, byContent, type Card, isFoldable, shownCards } from "./cards.ts";

const LAYER_GAP = 39;

export const edgeId = (index: number): string => `edge ${index}`;

export function elementsOf(
  impact: Impact,
  all: Card[],
  isOpen: (id: string) => boolean,
): ElementDefinition[] {
  const cards = shownCards(all, isOpen);
  const cardOf = byContent(cards);
  const boxes = cards.map((card) => {
    const rows = rowsOf(card, !isOpen(card.ref), impact.starts);
    return { id: card.ref, card, rows, ...cardSize(rows) };
  });
  const isDrawn = (edge: ImpactEdge): boolean => cardOf.has(edge.from) && cardOf.has(edge.to);
  const centres = arrange(
    boxes,
    cards.flatMap((it) => (it.link ? [it.link] : [])),
    LAYER_GAP,
  );

  const nodes = boxes.flatMap(({ id, card, rows, width, height }) => {
    const centre = centres.get(id) as Point;
    const drawn = cardElements(id, rows, lookOf(kindOf(id)).colour, centre);
    if (!isFoldable(card)) return drawn;
    const hidden = isOpen(beyondId(id)) ? 0 : card.next.length;
    const toggle = toggleElement({ id: beyondId(id), width, height }, centre, hidden);
    return [...drawn, { ...toggle, classes: `${String(toggle.classes)} stop` }];
  });
  const points = new Map(nodes.map((it) => [it.data.id, it.position]));

  const shownAs = (ref: string): string => (points.has(ref) ? ref : (cardOf.get(ref)?.ref ?? ref));
  const links = impact.edges.flatMap((edge, index) => {
    const [source, target] = [shownAs(edge.from), shownAs(edge.to)];
    const isOwnCard = edge.carries === "dependency" && cardOf.get(source) === cardOf.get(target);
    return isDrawn(edge) && source !== target && !isOwnCard
      ? [{ source, target, index, carries: edge.carries }]
      : [];
  });
  const edges = distinctBy(links, (it) => `${it.source} ${it.target}`).map(
    ({ source, target, index, carries }) => {
      const shape = curve(points.get(source) as Point, points.get(target) as Point);
      return { data: { id: edgeId(index), source, target, ...shape }, classes: carries };
    },
  );
  return [...nodes, ...edges];
}

function rowsOf({ ref, fields }: Card, isFolded: boolean, starts: string[]): Row[] {
  const hidden = isFolded ? fields : [];
  const startClass = (...refs: string[]): string =>
    refs.some((it) => starts.includes(it)) ? "start" : "";
  const name = `${lookOf(kindOf(ref)).mark} ${qualifiedNameOf(ref)}`;
  return [
    {
      id: ref,
      label: printable(hidden.length > 0 ? `${name} · ${counted(hidden.length, "field")}` : name),
      classes: `title ${startClass(ref, ...hidden.map((it) => it.ref))}`,
    },
    ...(isFolded ? [] : fields).map((it) => ({
      id: it.ref,
      label: printable(it.name),
      description: [qualifiedNameOf(it.ref), it.type].filter(Boolean).join(", "),
      classes: `field ${it.role} ${startClass(it.ref)}`,
    })),
  ];
}
