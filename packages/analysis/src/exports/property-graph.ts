import { distinctBy, type GraphReader } from "@ironmap/model";
import { type ExportRow, exportRows } from "../export.ts";

export type Node = Omit<Extract<ExportRow, { type: "entity" }>, "properties"> & {
  /** As JSON, since their names differ from kind to kind and the formats declare theirs first. */
  properties?: string;
};
export type Edge = Extract<ExportRow, { type: "relation" }>;

/** GraphML and Neo4j name these types alike. */
export type Attributes<Row> = [name: keyof Row & string, type: "string" | "int" | "boolean"][];

export const NODE_ATTRIBUTES: Attributes<Node> = [
  ["kind", "string"],
  ["name", "string"],
  ["missing", "boolean"],
  ["collection", "string"],
  ["library", "string"],
  ["dataType", "string"],
  ["length", "int"],
  ["offset", "int"],
  ["level", "int"],
  ["owner", "string"],
  ["modified", "string"],
  ["file", "string"],
  ["line", "int"],
  ["properties", "string"],
];

export const EDGE_ATTRIBUTES: Attributes<Edge> = [
  ["kind", "string"],
  ["access", "string"],
  ["how", "string"],
  ["dynamic", "boolean"],
  ["file", "string"],
  ["line", "int"],
];

/** The graph as nodes with unique refs and edges between them, a batch at a time. */
export async function* propertyGraph(
  graph: GraphReader,
): AsyncGenerator<{ nodes: Node[]; edges: Edge[] }> {
  for await (const rows of exportRows(graph)) {
    // A program may declare one name twice in one group. Its items come in one batch.
    const entities = distinctBy(
      rows.filter((it) => it.type === "entity"),
      (it) => it.ref,
    );
    const nodes = entities.map((it) => {
      const properties = JSON.stringify(it.properties);
      return { ...it, properties: properties === "{}" ? undefined : properties };
    });
    yield { nodes, edges: rows.filter((it) => it.type === "relation") };
  }
}
