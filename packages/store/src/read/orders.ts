import type { Ref } from "@ironmap/model";
import { LRUCache } from "lru-cache";
import type { Query } from "./content.ts";
import { graphVersion } from "./version.ts";

/** A shorter list is sorted again sooner than it is worth keeping. */
const LEAST_KEPT = 1000;
const MOST_REFS = 1_000_000;

const orders = new LRUCache<string, { version: number; refs: Ref[] }>({
  maxSize: MOST_REFS,
  sizeCalculation: (it) => it.refs.length,
});

/** The refs that a statement selects. Long lists are kept until the graph changes, for those who page through them. */
export async function rememberedOrder(
  query: Query,
  sql: string,
  values: unknown[],
): Promise<Ref[]> {
  const key = JSON.stringify([sql, values]);
  const known = orders.get(key);
  if (known && known.version === (await graphVersion(query))) return known.refs;
  const [row] = await query<{ refs: Ref[] }>(`SELECT to_json(ARRAY(${sql})) AS refs`, values);
  const refs = row?.refs ?? [];
  if (refs.length >= LEAST_KEPT) orders.set(key, { version: await graphVersion(query), refs });
  return refs;
}
