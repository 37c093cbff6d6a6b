import type { EntityKind, GraphReader } from "@ironmap/model";
import { stringify } from "csv-stringify/sync";
import {
  type Attributes,
  EDGE_ATTRIBUTES,
  NODE_ATTRIBUTES,
  propertyGraph,
} from "./property-graph.ts";

/** By default, neo4j-admin refuses a field of several lines. */
const cast = { boolean: String, string: (text: string): string => text.replace(/[\r\n]/g, " ") };
const csv = (rows: unknown[][]): string => stringify(rows, { cast });

const headerOf = <Row>(attributes: Attributes<Row>): string[] =>
  attributes.map((it) => it.join(":"));
const cellsOf = <Row>(attributes: Attributes<Row>, row: Row): unknown[] =>
  attributes.map(([name]) => row[name]);

/** `ims-segment` is `ImsSegment`, which Cypher takes without quotes. */
function labelsOf(kind: EntityKind): string {
  return `Entity;${kind.replace(/(?:^|-)(.)/g, (_, letter: string) => letter.toUpperCase())}`;
}

export async function* neo4jNodes(graph: GraphReader): AsyncGenerator<string> {
  yield csv([["ref:ID", ":LABEL", ...headerOf(NODE_ATTRIBUTES)]]);
  for await (const { nodes } of propertyGraph(graph))
    yield csv(nodes.map((it) => [it.ref, labelsOf(it.kind), ...cellsOf(NODE_ATTRIBUTES, it)]));
}

export async function* neo4jRelationships(graph: GraphReader): AsyncGenerator<string> {
  yield csv([[":START_ID", ":END_ID", ":TYPE", ...headerOf(EDGE_ATTRIBUTES)]]);
  for await (const { edges } of propertyGraph(graph))
    yield csv(
      edges.map((it) => [it.from, it.to, it.kind.toUpperCase(), ...cellsOf(EDGE_ATTRIBUTES, it)]),
    );
}
