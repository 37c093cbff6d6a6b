import type { Severity } from "@ironmap/model";
import { Badge } from "@mantine/core";
import type { ListColumn } from "../list/columns.ts";

const COLOURS: Record<Severity, string> = { error: "red.9", warning: "#846000", info: "gray.7" };

export const SEVERITY_LOOK: Pick<ListColumn<{ severity: Severity }>, "cell" | "extraWidth"> = {
  extraWidth: 16,
  cell: ({ severity }) => (
    <Badge size="sm" radius="sm" tt="none" miw="max-content" color={COLOURS[severity]}>
      {severity}
    </Badge>
  ),
};
