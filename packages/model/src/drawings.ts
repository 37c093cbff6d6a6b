import { groupBy } from "./grouping.ts";
import type { Shape } from "./looks.ts";

/** A graph as other programs take it: without places, since they lay it out themselves. */
export interface Drawing {
  title: string;
  nodes: {
    id: string;
    lines: string[];
    colour: string;
    shape: Shape;
    isDashed: boolean;
    /** Nodes of one group are framed together. */
    group?: string;
  }[];
  edges: { from: string; to: string; label?: string; isMutual: boolean; isDashed: boolean }[];
}

/** Control characters cannot be drawn, and some would end a line or spoil an XML file. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}\u2028\u2029\uFFFE\uFFFF]/gu, "\uFFFD");
}

interface Notation {
  node(name: string, node: Drawing["nodes"][number]): string[];
  group(name: string, members: string[]): string[];
  edge(from: string, to: string, edge: Drawing["edges"][number]): string;
}

const indented = (lines: string[]): string[] => lines.map((it) => `  ${it}`);

/** Nodes go by number, so that a name from the source stands only inside a quoted label. */
function statementsOf({ nodes, edges }: Drawing, notation: Notation): string[] {
  const numbers = new Map(nodes.map((it, index) => [it.id, index]));
  const nameOf = (id: string): string => `n${numbers.get(id)}`;
  const declarations = [...groupBy(nodes, (it) => it.group)].flatMap(([group, members], index) => {
    const lines = members.flatMap((it) => notation.node(nameOf(it.id), it));
    return group === undefined ? lines : notation.group(`cluster${index}`, indented(lines));
  });
  const links = edges.map((it) => notation.edge(nameOf(it.from), nameOf(it.to), it));
  return indented([...declarations, ...links]);
}

const DOT_SHAPES: Record<Shape, string> = {
  box: "box",
  rounded: "box",
  hexagon: "hexagon",
  drum: "cylinder",
  slanted: "parallelogram",
  arrow: "cds",
};

/** Graphviz reads both backslash escapes and HTML entities in a label. */
function dotLabel(...lines: string[]): string {
  const escaped = lines.map((it) => printable(it).replace(/[\\"]/g, "\\$&").replace(/&/g, "&amp;"));
  return `label="${escaped.join("\\n")}"`;
}

function dotOf(drawing: Drawing): string {
  const statements = statementsOf(drawing, {
    node: (name, { lines, shape, colour, isDashed }) => {
      const style = `${isDashed ? "dashed" : "solid"}${shape === "rounded" ? ",rounded" : ""}`;
      const look = `shape=${DOT_SHAPES[shape]}, style="${style}", color="${colour}"`;
      return [`${name} [${dotLabel(...lines)}, ${look}];`];
    },
    group: (name, members) => [`subgraph ${name} {`, '  label="";', ...members, "}"],
    edge: (from, to, { label, isMutual, isDashed }) => {
      const look = [label && dotLabel(label), isMutual && "dir=both", isDashed && "style=dashed"];
      const attributes = look.filter(Boolean).join(", ");
      return `${from} -> ${to}${attributes && ` [${attributes}]`};`;
    },
  });
  const settings = [`graph [${dotLabel(drawing.title)}, rankdir=LR];`, "node [fontname=Courier];"];
  return ["digraph {", ...indented(settings), ...statements, "}", ""].join("\n");
}

const MERMAID_BRACKETS: Record<Shape, [string, string]> = {
  box: ["[", "]"],
  rounded: ["(", ")"],
  hexagon: ["{{", "}}"],
  drum: ["[(", ")]"],
  slanted: ["[/", "/]"],
  arrow: [">", "]"],
};

/** Even in quotes Mermaid reads HTML, Markdown, directives and `direction LR`, so all but plain text is coded. */
function mermaidLabel(...lines: string[]): string {
  const coded = lines.map((line) =>
    printable(line).replace(
      /[^\p{L}\p{N} .,()-]|^-|(?<=^\d+)[.)]|(?<=direction) /gu,
      (it) => `#${it.codePointAt(0)};`,
    ),
  );
  return `"${coded.join("<br>") || " "}"`;
}

function mermaidOf(drawing: Drawing): string {
  const statements = statementsOf(drawing, {
    node: (name, { lines, shape, colour, isDashed }) => [
      `${name}${MERMAID_BRACKETS[shape].join(mermaidLabel(...lines))}`,
      `style ${name} stroke:${colour}${isDashed ? ",stroke-dasharray:4" : ""}`,
    ],
    group: (name, members) => [`subgraph ${name} [" "]`, ...members, "end"],
    edge: (from, to, { label, isMutual, isDashed }) => {
      const arrow = `${isMutual ? "<" : ""}${isDashed ? "-.->" : "-->"}`;
      return `${from} ${arrow}${label ? `|${mermaidLabel(label)}|` : ""} ${to}`;
    },
  });
  return ["flowchart LR", ...statements, ""].join("\n");
}

export const DRAWING_FORMATS = {
  dot: { extension: "dot", mediaType: "text/vnd.graphviz; charset=utf-8", write: dotOf },
  mermaid: { extension: "mmd", mediaType: "text/plain; charset=utf-8", write: mermaidOf },
};

export function fileStemOf(title: string): string {
  return title.replace(/[^\w.-]+/g, "-");
}
