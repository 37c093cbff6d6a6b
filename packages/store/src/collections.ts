import { createHash } from "node:crypto";
import { isDeepStrictEqual } from "node:util";
import {
  type Collection,
  type CollectionDefinition,
  type CollectSummary,
  Failure,
  makeRef,
  NoSuchRecord,
} from "@ironmap/model";
import type { ClientBase } from "pg";
import { auditIn } from "./audit-entry.ts";
import type { Connections } from "./connection.ts";
import type { Collection as CollectionRow } from "./generated/client.ts";
import type { Records } from "./records.ts";
import { storable } from "./write/copy.ts";

export interface StoredCollection {
  name: string;
  definition: CollectionDefinition;
  /** Its source was named over HTTP. */
  confined: boolean;
}

/** An upload that no collection has used for this long was abandoned. */
const UPLOAD_GRACE_HOURS = 24;

function storedOf({
  name,
  confined,
  source,
  settings,
  schedule,
  retries,
  webhook,
}: Omit<CollectionRow, "appliedSettings" | "dueAt">): StoredCollection {
  const definition = {
    source,
    settings,
    retries,
    ...(schedule && { schedule }),
    ...(webhook && { webhook }),
  };
  return { name, confined, definition: definition as CollectionDefinition };
}

async function findIn(client: ClientBase, name: string): Promise<StoredCollection | undefined> {
  const { rows } = await client.query<CollectionRow>("SELECT * FROM collection WHERE name = $1", [
    storable(name),
  ]);
  return rows[0] && storedOf(rows[0]);
}

/**
 * The definitions of collections, and the zips that some of them read. Finding and saving are plain
 * SQL, since every `collect` does both and loading Prisma would add half a second to it.
 */
export class Collections {
  private readonly records: Records;
  private readonly connections: Connections;

  constructor(records: Records, connections: Connections) {
    this.connections = connections;
    this.records = records;
  }

  /** What anyone may know of them. */
  async summaries(): Promise<Collection[]> {
    const runs = {
      where: { status: "succeeded" },
      orderBy: { id: "desc" },
      take: 1,
      select: { summary: true, finishedAt: true },
    } as const;
    const rows = await this.records.read((db) =>
      db.collection.findMany({ orderBy: { name: "asc" }, include: { runs } }),
    );
    return rows.map(({ name, runs: [run] }) => ({
      name,
      ref: makeRef("collection", name),
      lastRun: run?.finishedAt
        ? { ...(run.summary as CollectSummary), finishedAt: run.finishedAt.toISOString() }
        : undefined,
    }));
  }

  async list(): Promise<StoredCollection[]> {
    return (
      await this.records.read((db) => db.collection.findMany({ orderBy: { name: "asc" } }))
    ).map(storedOf);
  }

  find(name: string): Promise<StoredCollection | undefined> {
    return this.connections.use((client) => findIn(client, name));
  }

  async get(name: string): Promise<StoredCollection> {
    const found = await this.find(name);
    if (!found) throw new NoSuchRecord(`There is no collection named ${name}.`);
    return found;
  }

  /** `dueAt` counts only if the schedule is new, so that an edit loses no run that is due. */
  save(
    { name, definition, confined }: StoredCollection,
    dueAt: Date | undefined,
    actor: string,
  ): Promise<void> {
    return this.connections.transaction("BEGIN", async (client) => {
      const before = (await findIn(client, name))?.definition;
      const after = JSON.parse(JSON.stringify(definition)) as CollectionDefinition;
      if (isDeepStrictEqual(before, after)) return;
      const { source, settings, schedule, retries, webhook } = after;
      await client.query(
        `INSERT INTO collection (name, source, settings, confined, retries, webhook, schedule, due_at)
         VALUES ($1, $2, $3, $4, $5, $6, $7, $8)
         ON CONFLICT (name) DO UPDATE SET source = excluded.source, settings = excluded.settings, confined = excluded.confined,
           retries = excluded.retries, webhook = excluded.webhook, schedule = excluded.schedule,
           due_at = CASE WHEN collection.schedule = excluded.schedule THEN collection.due_at ELSE excluded.due_at END`,
        [name, source, settings, confined, retries, webhook, schedule, dueAt],
      );
      const audit = auditIn(client, actor);
      await audit(before ? "collection.change" : "collection.add", name, before, after);
    });
  }

  /** Takes back a definition whose first run failed. */
  forgetUncollected(name: string, actor: string): Promise<void> {
    return this.records.change(actor, async (db, audit) => {
      const row = await db.collection.findUnique({
        where: { name },
        include: { runs: { where: { status: { not: "failed" } }, take: 1 } },
      });
      if (!row || row.appliedSettings !== null || row.runs.length > 0) return;
      await db.collection.delete({ where: { name } });
      await audit("collection.remove", name, storedOf(row).definition, undefined);
    });
  }

  addUpload(content: Uint8Array<ArrayBuffer>, actor: string): Promise<string> {
    const id = createHash("sha256").update(content).digest("hex");
    return this.records.change(actor, async (db, audit) => {
      await db.$executeRaw`
        DELETE FROM upload WHERE uploaded_at < now() - ${UPLOAD_GRACE_HOURS}::int * interval '1 hour'
        AND NOT EXISTS (SELECT FROM collection WHERE source ->> 'upload' = upload.id)`;
      await db.$executeRaw`INSERT INTO upload (id, content) VALUES (${id}, ${content}) ON CONFLICT (id) DO UPDATE SET uploaded_at = now()`;
      await audit("upload.add", id, undefined, { bytes: content.length });
      return id;
    });
  }

  async upload(id: string): Promise<Uint8Array> {
    const row = await this.records.read((db) => db.upload.findUnique({ where: { id } }));
    if (!row) throw new Failure("The uploaded zip is no longer there. Upload it again.");
    return row.content;
  }
}
