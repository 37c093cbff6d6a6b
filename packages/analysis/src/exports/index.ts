import type { GraphReader } from "@ironmap/model";
import { exportRows } from "../export.ts";
import { graphml } from "./graphml.ts";
import { lineageEvents } from "./lineage/events.ts";
import { neo4jNodes, neo4jRelationships } from "./neo4j.ts";

type Writer = (graph: GraphReader, query: { namespace?: string }) => AsyncIterable<string>;

async function* jsonLines(batches: AsyncIterable<object[]>): AsyncGenerator<string> {
  for await (const batch of batches) yield batch.map((it) => `${JSON.stringify(it)}\n`).join("");
}

const JSON_LINES = { extension: "jsonl", mediaType: "application/x-ndjson" };
const CSV = { extension: "csv", mediaType: "text/csv; charset=utf-8" };

export const EXPORT_FORMATS = {
  jsonl: { ...JSON_LINES, write: (graph) => jsonLines(exportRows(graph)) },
  graphml: { extension: "graphml", mediaType: "application/graphml+xml", write: graphml },
  "neo4j-nodes": { ...CSV, write: neo4jNodes },
  "neo4j-relationships": { ...CSV, write: neo4jRelationships },
  openlineage: {
    ...JSON_LINES,
    write: (graph, { namespace = "ironmap" }) => jsonLines(lineageEvents(graph, namespace)),
  },
} satisfies Record<string, { extension: string; mediaType: string; write: Writer }>;
export type ExportFormat = keyof typeof EXPORT_FORMATS;

export interface ExportQuery {
  format: ExportFormat;
  namespace?: string;
}

/** The graph in parts, each made only when the one before has been taken. */
export function exportText(graph: GraphReader, query: ExportQuery): AsyncIterable<string> {
  return EXPORT_FORMATS[query.format].write(graph, query);
}
