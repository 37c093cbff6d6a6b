import { Button } from "@mantine/core";
import type { ReactNode } from "react";
import { queryString } from "../address.ts";
import type { ListSource } from "../api.ts";

export const SHEET_FORMATS = ["csv", "xlsx"];

export function ExportLinks({
  route,
  parameters,
  formats = SHEET_FORMATS,
}: ListSource & { formats?: string[] }): ReactNode {
  return formats.map((format) => (
    <Button
      key={format}
      component="a"
      download
      href={`/api/${route}/document${queryString({ ...parameters, format })}`}
      title="Export the whole list"
      size="compact-xs"
      variant="default"
    >
      {format === "markdown" ? "Markdown" : format.toUpperCase()}
    </Button>
  ));
}
