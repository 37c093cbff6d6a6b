import { type Drawing, DRAWING_FORMATS, fileStemOf } from "@ironmap/model/vocabulary";
import { Button, Menu } from "@mantine/core";
import type { Core } from "cytoscape";
import type { ReactNode } from "react";
import { saveFile } from "../shell/save-file.ts";
import { pngOf } from "./png.ts";
import { dataOf } from "./style.ts";
import { svgOf } from "./svg.ts";
import { subjectsOf } from "./viewport.ts";

function drawingOf(cy: Core, title: string): Drawing {
  return {
    title,
    nodes: subjectsOf(cy).map((node) => {
      const { id, label, colour, shape = "box", card } = dataOf(node);
      const lines = label.split("\n").map((it) => it.trimEnd());
      return {
        id,
        lines,
        colour,
        shape,
        group: card,
        isDashed: node.style("border-style") !== "solid",
      };
    }),
    edges: cy.edges().map((edge) => ({
      from: edge.source().id(),
      to: edge.target().id(),
      label: (edge.data("label") ?? edge.data("hint")) as string | undefined,
      isMutual: edge.hasClass("mutual"),
      isDashed: edge.style("line-style") !== "solid",
    })),
  };
}

export function ExportMenu({
  cy,
  title,
  paper,
}: {
  cy: Core;
  title: string;
  paper: string;
}): ReactNode {
  const save = (content: Blob | string, extension: string): void =>
    saveFile(content, `${fileStemOf(title)}.${extension}`);
  const { dot, mermaid } = DRAWING_FORMATS;
  const actions = {
    SVG: () => save(svgOf(cy, title, paper), "svg"),
    PNG: () => void pngOf(svgOf(cy, title, paper)).then((it) => save(it, "png")),
    DOT: () => save(dot.write(drawingOf(cy, title)), dot.extension),
    Mermaid: () => save(mermaid.write(drawingOf(cy, title)), mermaid.extension),
  };
  return (
    <Menu position="bottom-end">
      <Menu.Target>
        <Button size="compact-xs" variant="default">
          Export
        </Button>
      </Menu.Target>
      <Menu.Dropdown>
        {Object.entries(actions).map(([format, action]) => (
          <Menu.Item key={format} onClick={action}>
            {format}
          </Menu.Item>
        ))}
      </Menu.Dropdown>
    </Menu>
  );
}
