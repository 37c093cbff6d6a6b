import type { GraphReader, Ref } from "@ironmap/model";
import {
  type Attributes,
  EDGE_ATTRIBUTES,
  type Node,
  NODE_ATTRIBUTES,
  propertyGraph,
} from "./property-graph.ts";

const NODE_KEYS: Attributes<Node> = [["ref", "string"], ...NODE_ATTRIBUTES];

/** XML cannot hold most control characters at all, even as references. */
const UNWRITABLE = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

function escaped(text: string): string {
  return text
    .replace(UNWRITABLE, "\ufffd")
    .replace(/[&<>\r]/g, (char) => `&#${char.charCodeAt(0)};`);
}

/** An id is an XML name token, which has no room for the `$`, `#` and `@` of mainframe names. */
function idOf(ref: Ref): string {
  return ref.replace(/[^A-Za-z0-9.:-]/g, (char) => `_${char.charCodeAt(0).toString(16)}_`);
}

function keys<Row>(domain: "node" | "edge", attributes: Attributes<Row>): string {
  return attributes
    .map(
      ([name, type]) =>
        `<key id="${domain[0]}-${name}" for="${domain}" attr.name="${name}" attr.type="${type}"/>\n`,
    )
    .join("");
}

function data<Row>(domain: "node" | "edge", attributes: Attributes<Row>, row: Row): string {
  return attributes
    .map(([name]) =>
      row[name] === undefined
        ? ""
        : `<data key="${domain[0]}-${name}">${escaped(String(row[name]))}</data>`,
    )
    .join("");
}

export async function* graphml(graph: GraphReader): AsyncGenerator<string> {
  yield `<?xml version="1.0" encoding="UTF-8"?>
<graphml xmlns="http://graphml.graphdrawing.org/xmlns">
${keys("node", NODE_KEYS)}${keys("edge", EDGE_ATTRIBUTES)}<graph id="ironmap" edgedefault="directed">\n`;
  for await (const { nodes, edges } of propertyGraph(graph)) {
    yield [
      ...nodes.map((it) => `<node id="${idOf(it.ref)}">${data("node", NODE_KEYS, it)}</node>\n`),
      ...edges.map(
        (it) =>
          `<edge source="${idOf(it.from)}" target="${idOf(it.to)}">${data("edge", EDGE_ATTRIBUTES, it)}</edge>\n`,
      ),
    ].join("");
  }
  yield "</graph>\n</graphml>\n";
}
