import { Button, Checkbox, Popover, Stack } from "@mantine/core";
import type { ReactNode } from "react";

interface Props {
  columns: { id: string; title: string }[];
  shown: string[];
  onChange: (columns: string | undefined) => void;
}

export function ColumnChooser({ columns, shown, onChange }: Props): ReactNode {
  return (
    <Popover position="bottom-end" shadow="md" trapFocus returnFocus>
      <Popover.Target>
        <Button size="compact-xs" variant="default">
          Choose columns
        </Button>
      </Popover.Target>
      <Popover.Dropdown>
        <Stack gap={6}>
          {columns.map(({ id, title }, index) => (
            <Checkbox
              key={id}
              size="xs"
              label={title}
              checked={shown.includes(id)}
              disabled={index === 0}
              onChange={() =>
                onChange(
                  (shown.includes(id) ? shown.filter((it) => it !== id) : [...shown, id]).join(),
                )
              }
            />
          ))}
          <Button size="compact-xs" variant="default" onClick={() => onChange(undefined)}>
            Reset
          </Button>
        </Stack>
      </Popover.Dropdown>
    </Popover>
  );
}
