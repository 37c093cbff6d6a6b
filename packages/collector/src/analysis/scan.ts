import type { CollectionSettings, MemberRow, Progress } from "@ironmap/model";
import type { SourceFile } from "../members/folders.ts";
import { qualifyNames } from "../members/namesakes.ts";
import { nameMember } from "../members/naming.ts";
import type { TaskPool } from "./pool.ts";

export interface ScanInput {
  collection: string;
  settings: CollectionSettings;
  version: string;
  files: SourceFile[];
  /** The name of the folder that holds them. */
  folder: string;
  /** The members of every collection. This one's are changed in place. */
  stored: MemberRow[];
}

/** Gives each file its member, and reads, hashes and classifies those that may have changed. */
export async function scan(
  { collection, settings, version, files, folder, stored }: ScanInput,
  pool: TaskPool,
  report: (progress: Progress) => void,
): Promise<Map<MemberRow, SourceFile>> {
  const known = new Map(
    stored.filter((it) => it.collection === collection).map((it) => [it.path, it]),
  );
  let lastId = stored.reduce((last, it) => Math.max(last, it.id), 0);
  const unread: { member: MemberRow; file: SourceFile & ReturnType<typeof nameMember> }[] = [];
  const members = new Map<MemberRow, SourceFile>();

  for (const file of files) {
    const named = nameMember(file.path, folder);
    const member = known.get(file.path) ?? newMember(++lastId, collection, file.path);
    const stamp = file.stamp && `${file.stamp}:${settings.codePage ?? ""}:${version}`;
    if (stamp === "" || stamp !== member.stamp)
      unread.push({ member, file: { ...file, ...named } });
    member.name = named.name;
    member.library = named.library;
    member.stamp = stamp;
    member.modified = file.modified;
    members.set(member, file);
  }

  let done = 0;
  pool.expect(unread.reduce((sum, it) => sum + it.file.size, 0));
  await pool.inBatches(
    unread,
    (it) => it.file.size / 10,
    async (batch) => {
      const results = await pool.run("scanFiles", {
        files: batch.map((it) => it.file),
        codePage: settings.codePage,
      });
      batch.forEach(({ member }, index) => Object.assign(member, results[index]));
      report({ phase: "reading", done: (done += batch.length), total: unread.length });
    },
  );
  qualifyNames([...members.keys()], settings);
  return members;
}

function newMember(id: number, collection: string, path: string): MemberRow {
  const unknown = {
    name: "",
    library: "",
    stamp: "",
    hash: "",
    encoding: "",
    detected: "",
    qualifiedName: "",
  };
  const unanalysed = {
    language: null,
    cacheKey: "",
    dependencies: [],
    hasErrors: false,
    refSuffix: "",
    linkDigest: "",
  };
  return { id, collection, path, modified: new Date(0), lines: 0, ...unknown, ...unanalysed };
}
