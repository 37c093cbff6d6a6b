import type { Entity } from "@ironmap/model";
import { Badge } from "@mantine/core";
import type { ReactNode } from "react";

export function Missing({ entity }: { entity: Pick<Entity, "missing" | "properties"> }): ReactNode {
  if (!entity.missing && !entity.properties.system) return null;
  const [colour, text, title] = entity.properties.system
    ? ["var(--quiet)", "system", "It comes with the system"]
    : ["var(--caution)", "missing", "It is referred to, but was not collected"];
  return (
    <Badge
      size="xs"
      variant="outline"
      color={colour}
      ml={6}
      title={title}
      style={{ verticalAlign: "middle" }}
    >
      {text}
    </Badge>
  );
}
