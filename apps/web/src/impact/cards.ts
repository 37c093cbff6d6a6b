import type { Impact, ImpactNode } from "@ironmap/model";
import { groupBy } from "@ironmap/model/vocabulary";
import type { Link } from "../graph/links.ts";

/** With more than these, a graph opens with the cards nearest its start, or with their rows folded. */
const MOST_FIRST_CARDS = 18;
const MOST_FIRST_ROWS = 40;

/** A program, table, segment or map, with those of its fields that hold the value. */
export interface Card {
  ref: string;
  fields: ImpactNode[];
  /** The card from which it is first reached, and the link between the two, the way the value goes. */
  previous?: Card;
  link?: Link;
  next: Card[];
}

/** Folds the cards that are reached through this one. Its own ref folds its rows. */
export const beyondId = (ref: string): string => `beyond ${ref}`;

/** What the start leads to is always shown. */
export const isFoldable = (card: Card): boolean =>
  card.previous !== undefined && card.next.length > 0;

export function byContent(cards: Card[]): Map<string, Card> {
  return new Map(
    cards.flatMap((card) => [card, ...card.fields].map(({ ref }) => [ref, card] as const)),
  );
}

/** For a value, the graph shows its holders; what they affect is listed beside it. */
export function cardsOf(impact: Impact): Card[] {
  const { nodes } = impact;
  const followsValue = nodes.some(
    (it) => it.role !== "affected" && /item|column|parameter|field/.test(it.kind),
  );
  const drawn = followsValue ? nodes.filter((it) => it.role !== "affected") : nodes;
  const cards = [...groupBy(drawn, (it) => it.owner ?? it.ref)].map(([ref, held]): Card => ({
    ref,
    fields: held.filter((it) => it.ref !== ref),
    next: [],
  }));
  join(cards, impact);
  return cards;
}

/** Each card hangs on the way that first reaches it. All the edges together would go in circles. */
function join(cards: Card[], { nodes, edges, starts }: Impact): void {
  const cardOf = byContent(cards);
  const reached = new Set(starts.map((it) => cardOf.get(it)));
  for (const index of nodes.flatMap((it) => it.path)) {
    const [from, to] = [cardOf.get(edges[index]?.from ?? ""), cardOf.get(edges[index]?.to ?? "")];
    if (!from || !to || from === to || (reached.has(from) && reached.has(to))) continue;
    const [previous, card] = reached.has(to) ? [to, from] : [from, to];
    reached.add(from).add(to);
    previous.next.push(Object.assign(card, { previous, link: [from.ref, to.ref] }));
  }
}

/** The nearest first. */
export function shownCards(cards: Card[], isOpen: (id: string) => boolean): Card[] {
  const shown = cards.filter((it) => !it.previous);
  for (const card of shown)
    if (!isFoldable(card) || isOpen(beyondId(card.ref))) for (const it of card.next) shown.push(it);
  return shown;
}

export function firstOpen(cards: Card[]): (id: string) => boolean {
  const open = new Set<string>();
  const isOpen = (id: string): boolean => open.has(id);
  const shown = shownCards(cards, isOpen);
  for (const card of shown) {
    if (!isFoldable(card) || shown.length + card.next.length > MOST_FIRST_CARDS) continue;
    open.add(beyondId(card.ref));
    shown.push(...card.next);
  }
  const hasRoom =
    shown.length === cards.length &&
    shown.reduce((rows, it) => rows + it.fields.length, 0) <= MOST_FIRST_ROWS;
  const isStart = (card: Card): boolean => !card.previous && card.fields.length === 1;
  for (const card of cards) if (hasRoom || isStart(card)) open.add(card.ref);
  return isOpen;
}

/** What must be open for a card or a row to be shown. */
export function wayTo(cards: Card[], ref: string): string[] {
  const card = byContent(cards).get(ref);
  const way = card && card.ref !== ref ? [card.ref] : [];
  for (let it = card?.previous; it && isFoldable(it); it = it.previous) way.push(beyondId(it.ref));
  return way;
}
