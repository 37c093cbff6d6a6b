import { append, groupBy } from "@ironmap/model/vocabulary";

export type Link = [from: string, to: string];

/** For each node, the first of those that it is connected with. */
export function partsOf(ids: string[], links: Link[]): Map<string, string> {
  const neighbours = new Map<string, string[]>();
  for (const [from, to] of links) {
    append(neighbours, from, to);
    append(neighbours, to, from);
  }
  const partOf = new Map<string, string>();
  for (const id of ids) {
    const queue = [id];
    for (const next of queue) {
      if (partOf.has(next)) continue;
      partOf.set(next, id);
      queue.push(...(neighbours.get(next) ?? []));
    }
  }
  return partOf;
}

/** The links that first reach each node, from those to which nothing leads, then the busiest. */
export function spanningTree(ids: string[], links: Link[], first: string[] = []): Link[] {
  const leaving = groupBy(links, ([from]) => from);
  const targets = new Set(links.flatMap(([from, to]) => (from === to ? [] : to)));
  const fanOut = (id: string): number => leaving.get(id)?.length ?? 0;
  const sources = [...first, ...ids.filter((it) => !targets.has(it))];
  const busiest = ids.toSorted((a, b) => fanOut(b) - fanOut(a)).map((it) => [it]);
  const reached = new Set<string>();
  const tree: Link[] = [];
  for (const starts of [sources, ...busiest]) {
    const queue = starts.filter((it) => !reached.has(it));
    for (const start of queue) reached.add(start);
    for (const from of queue) {
      for (const link of leaving.get(from) ?? []) {
        if (reached.has(link[1])) continue;
        reached.add(link[1]);
        queue.push(link[1]);
        tree.push(link);
      }
    }
  }
  return tree;
}

export function hasCircle(links: Link[]): boolean {
  const leaving = groupBy(links, ([from]) => from);
  const entering = new Map(
    [...groupBy(links, ([, to]) => to)].map(([id, all]) => [id, all.length]),
  );
  const free = [...leaving.keys()].filter((id) => !entering.has(id));
  for (const id of free) {
    for (const [, to] of leaving.get(id) ?? []) {
      entering.set(to, (entering.get(to) ?? 0) - 1);
      if (entering.get(to) === 0) free.push(to);
    }
  }
  return [...entering.values()].some((it) => it > 0);
}
