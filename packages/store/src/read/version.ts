import type { Query } from "./content.ts";

/** Changes whenever the graph does. */
export async function graphVersion(query: Query): Promise<number> {
  const [row] = await query<{ version: number }>("SELECT stamp AS version FROM revision");
  return row?.version ?? 0;
}
