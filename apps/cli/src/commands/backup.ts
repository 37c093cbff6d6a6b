import type { Command } from "commander";
import { currentActor } from "../actor.ts";
import { readNamedFile, replacePrivateFile } from "../named-files.ts";
import { addLeaf, type JsonOption } from "../options.ts";
import { counted, print, section, table } from "../output/terminal.ts";
import { withStore } from "../session.ts";

export function addBackup(program: Command): void {
  addLeaf(
    program,
    "backup <file>",
    "save all that cannot be collected again",
    "backup ironmap.backup",
  ).action(async (file: string, { json }: JsonOption) => {
    const backup = await withStore((store) => store.backups.make());
    await replacePrivateFile(file, backup);
    await print({ file, bytes: backup.length }, json, ({ bytes }) => [
      `Wrote ${counted(bytes, "byte")} to ${file}.`,
    ]);
  });
  addLeaf(
    program,
    "restore <file>",
    "add what a backup has and the repository lacks",
    "restore ironmap.backup",
  ).action(async (file: string, { json }: JsonOption) => {
    const backup = await readNamedFile(file);
    await print(
      await withStore((store) => store.backups.restore(backup, currentActor())),
      json,
      ({ restored, kept }) => [
        ...table(["Restored", "Rows"], Object.entries(restored)),
        ...section("Already there, and left alone", kept),
        "",
        "Run each collection to bring the graph back.",
      ],
    );
  });
}
