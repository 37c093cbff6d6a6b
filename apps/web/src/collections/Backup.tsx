import type { Restored } from "@ironmap/model";
import { Button, FileInput, Group } from "@mantine/core";
import { type ReactNode, useState } from "react";
import { send } from "../api.ts";
import { ActionButton } from "../shell/ActionButton.tsx";
import { Heading } from "../shell/Heading.tsx";

export function Backup(): ReactNode {
  const [file, setFile] = useState<File | null>(null);
  const restore = async (): Promise<string> => {
    if (!file) throw new Error("Choose a backup file first.");
    const { restored, kept } = await send<Restored>("POST", "admin/restore", file);
    const rows = Object.values(restored).reduce((sum, it) => sum + it, 0);
    return `Restored ${rows} records${kept.length > 0 ? `, and left alone: ${kept.join(", ")}` : ""}. Run each collection to bring the graph back.`;
  };
  return (
    <>
      <Heading
        title="Backup"
        order={2}
        about="A backup has all that cannot be collected again. Restoring adds what is lacking, and overwrites nothing."
      />
      <Group px={14} pb={14} gap="sm">
        <Button component="a" href="/api/admin/backup" size="compact-xs" variant="default">
          Download a backup
        </Button>
        <FileInput
          size="xs"
          w={220}
          aria-label="Backup file"
          placeholder="Choose a backup file"
          value={file}
          onChange={setFile}
        />
        <ActionButton act={restore}>Restore</ActionButton>
      </Group>
    </>
  );
}
