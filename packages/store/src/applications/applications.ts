import {
  type Application,
  type ApplicationDefinition,
  NoSuchRecord,
  UsageError,
} from "@ironmap/model";
import { isoTime } from "../read/rows.ts";
import type { Db, Records } from "../records.ts";
import { LOCK_GROUPS, NO_MEMBER, regroup } from "./regroup.ts";

const REVIEW_DAYS = 90;

const OVERVIEW = `
  SELECT COALESCE(a.definition, '{"rules": []}') || jsonb_strip_nulls(jsonb_build_object(
    'name', e.name, 'ref', e.ref, 'defined', a.name IS NOT NULL,
    'reviewOverdue', COALESCE((a.definition ->> 'lastReviewed')::date + ${REVIEW_DAYS} < current_date, false),
    'counts', (SELECT COALESCE(jsonb_object_agg(kind, count), '{}') FROM (
      SELECT split_part(to_ref, ':', 1) AS kind, count(DISTINCT to_ref) FROM relation WHERE from_ref = e.ref AND kind = 'contains' GROUP BY 1) k),
    'missing', (SELECT count(DISTINCT to_ref) FROM relation WHERE from_ref = e.ref AND kind = 'uses' AND file_id > 0),
    'lines', COALESCE(own.lines, 0),
    'lastCollected', (SELECT ${isoTime("max(finished_at)")} FROM run
      WHERE status = 'succeeded' AND collection = ANY(own.collections)),
    'dependsOn', (SELECT COALESCE(jsonb_agg(jsonb_build_object('name', substr(to_ref, 13), 'how', how) ORDER BY to_ref), '[]') FROM relation
      WHERE member_id = ${NO_MEMBER} AND from_ref = e.ref AND kind = 'uses' AND file_id = 0))) AS application
  FROM entity e LEFT JOIN application a ON a.name = e.name, LATERAL (
    SELECT sum(lines) AS lines, array_agg(DISTINCT collection) AS collections FROM member
    WHERE id IN (SELECT file_id FROM relation WHERE from_ref = e.ref AND kind = 'contains')) own
  WHERE e.kind = 'application' ORDER BY e.name`;

export class Applications {
  private readonly records: Records;

  constructor(records: Records) {
    this.records = records;
  }

  async list(): Promise<Application[]> {
    const rows = await this.records.read((db) =>
      db.$queryRawUnsafe<{ application: Application }[]>(OVERVIEW),
    );
    return rows.map((it) => it.application);
  }

  async save(name: string, definition: ApplicationDefinition, actor: string): Promise<void> {
    await this.records.change(actor, async (db, audit) => {
      await db.$executeRawUnsafe(LOCK_GROUPS);
      const all = await definitionsIn(db);
      await checkParent(db, name, new Map([...all, [name, definition]]));
      await db.application.upsert({
        where: { name },
        create: { name, definition },
        update: { definition },
      });
      await audit(
        all.has(name) ? "application.change" : "application.add",
        name,
        all.get(name),
        definition,
      );
      await regroup((sql) => db.$executeRawUnsafe(sql));
    });
  }

  /** Its entities go back to their collections. */
  remove(name: string, actor: string): Promise<void> {
    return this.records.change(actor, async (db, audit) => {
      await db.$executeRawUnsafe(LOCK_GROUPS);
      const all = await definitionsIn(db);
      if (!all.has(name)) throw new NoSuchRecord(`No application named ${name} is defined.`);
      const children = [...all].filter(([, it]) => it.parent === name).map(([child]) => child);
      if (children.length > 0)
        throw new UsageError(`${name} is the parent of ${children.join(", ")}; move those first.`);
      await db.application.delete({ where: { name } });
      await audit("application.remove", name, all.get(name), undefined);
      await regroup((sql) => db.$executeRawUnsafe(sql));
    });
  }
}

async function definitionsIn(db: Db): Promise<Map<string, ApplicationDefinition>> {
  const rows = await db.application.findMany();
  return new Map(rows.map((it) => [it.name, it.definition as ApplicationDefinition]));
}

async function checkParent(
  db: Db,
  name: string,
  all: Map<string, ApplicationDefinition>,
): Promise<void> {
  const parent = all.get(name)?.parent;
  if (parent && !all.has(parent) && !(await db.collection.findUnique({ where: { name: parent } })))
    throw new UsageError(`The parent ${parent} is neither an application nor a collection.`);
  for (let above = parent; above; above = all.get(above)?.parent)
    if (above === name) throw new UsageError(`${name} cannot be part of itself.`);
}
