import { setImmediate } from "node:timers/promises";
import {
  type CollectionSettings,
  type CollectSummary,
  type GraphChange,
  type MemberAnalysis,
  type MemberChanges,
  type MemberRow,
  type Ref,
  RunStopped,
  type RunWriter,
} from "@ironmap/model";
import type { ClientBase, QueryResultRow } from "pg";
import { NO_MEMBER, regroup } from "../applications/regroup.ts";
import { RECORD_MEASUREMENTS } from "../quality/history.ts";
import { packedContent } from "../read/content.ts";
import { copyRows, storable } from "./copy.ts";
import { loadAnalyses, loadGraph } from "./loading.ts";
import { SearchNames } from "./search-names.ts";
import * as tables from "./tables.ts";

/** Analyses are loaded once about this many rows wait. */
const ROWS_PER_LOAD = 8000;
const BYTES_PER_DECLARATION = 30;
/** So much packed source costs as much to load as a row. */
const SOURCE_BYTES_PER_ROW = 200;
/** After a run that wrote this many rows, the planner's statistics would mislead it. */
const ROWS_THAT_NEED_ANALYZE = 5000;

/** Writes one run on one connection, inside the transaction that its caller has begun. */
export class PostgresWriter implements RunWriter {
  private readonly client: ClientBase;
  private readonly names = new SearchNames((sql, values) => this.query(sql, values));
  private waiting: MemberAnalysis[] = [];
  private waitingRows = 0;
  private writtenRows = 0;
  private relinked?: number[] | "all";
  /** A connection does one thing at a time, while many batches finish at once. */
  private turn: Promise<unknown> = Promise.resolve();

  constructor(client: ClientBase) {
    this.client = client;
  }

  private inTurn<T>(action: () => Promise<T>): Promise<T> {
    const result = this.turn.then(action);
    this.turn = result;
    return result;
  }

  private async query<Row extends QueryResultRow>(
    sql: string,
    values: unknown[] = [],
  ): Promise<Row[]> {
    await this.loadWaiting();
    return (await this.inTurn(() => this.client.query<Row>(sql, values))).rows;
  }

  async settings(): Promise<Map<string, CollectionSettings>> {
    const rows = await this.query<{ name: string; settings: CollectionSettings }>(
      "SELECT name, applied_settings AS settings FROM collection WHERE applied_settings IS NOT NULL ORDER BY name",
    );
    return new Map(rows.map((row) => [row.name, row.settings]));
  }

  members(): Promise<MemberRow[]> {
    const columns = Object.keys(tables.MEMBER).map(
      (name) =>
        `${name} AS "${name.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase())}"`,
    );
    return this.query<MemberRow>(`SELECT ${columns.join(", ")} FROM member`);
  }

  sources(ids: number[]): Promise<Map<number, Uint8Array>> {
    return packedContent(this.query.bind(this), "source", ids);
  }

  facts(ids: number[]): Promise<Map<number, Uint8Array>> {
    return packedContent(this.query.bind(this), "facts", ids);
  }

  async ties(): Promise<Map<number, string>> {
    const rows = await this.query<{ id: number; ties: string }>(
      "SELECT member_id AS id, ties FROM member_content",
    );
    return new Map(rows.map((row) => [row.id, row.ties]));
  }

  async tellers(refs: Ref[]): Promise<number[]> {
    const rows = await this.query<{ id: number }>(
      `SELECT DISTINCT member_id AS id FROM relation
       WHERE to_ref = ANY($1) AND member_id <> ${NO_MEMBER} AND (kind = 'contains' OR starts_with(from_ref, 'collection:'))`,
      [refs.map(storable)],
    );
    return rows.map((row) => row.id);
  }

  async entityDigests(refs?: Ref[]): Promise<Map<Ref, string>> {
    const rows = await this.query<{ ref: Ref; digest: string }>(
      "SELECT ref, digest FROM entity WHERE kind <> 'application' AND ($1::text[] IS NULL OR ref = ANY($1))",
      [refs?.map(storable)],
    );
    return new Map(rows.map((row) => [row.ref, row.digest]));
  }

  async clearAnalyses(ids: number[]): Promise<void> {
    if (ids.length === 0) return;
    await this.names.deleteDeclarations(ids);
    await this.deleteOwned(["member_content", "unit", "expansion"], ids, false);
  }

  private async deleteOwned(names: string[], ids: number[], linked: boolean): Promise<void> {
    if (ids.length === 0) return;
    for (const table of names)
      await this.query(`DELETE FROM ${table} WHERE member_id = ANY($1)`, [ids]);
    for (const table of ["diagnostic", "finding"])
      await this.query(`DELETE FROM ${table} WHERE member_id = ANY($1) AND linked = $2`, [
        ids,
        linked,
      ]);
  }

  async addAnalyses(analyses: MemberAnalysis[]): Promise<void> {
    for (const analysis of analyses) {
      this.waiting.push(analysis);
      this.names.noteAdded(analysis.id);
      this.waitingRows +=
        analysis.declarations.length / BYTES_PER_DECLARATION +
        analysis.source.length / SOURCE_BYTES_PER_ROW;
    }
    if (this.waitingRows >= ROWS_PER_LOAD) await this.loadWaiting();
  }

  private async loadWaiting(): Promise<void> {
    const { client, waiting } = this;
    if (waiting.length === 0) return;
    this.writtenRows += this.waitingRows;
    [this.waiting, this.waitingRows] = [[], 0];
    await this.inTurn(() => loadAnalyses(client, waiting));
  }

  async finishAnalyses(): Promise<void> {
    await this.loadWaiting();
    // A failure stays in `turn`, and so fails the next statement.
    this.names.recount().catch(() => undefined);
    // Linking holds this thread, so the statement must be on its way by then.
    await setImmediate();
  }

  async saveMembers(changed: MemberRow[], removed: number[]): Promise<void> {
    await this.query("DELETE FROM member WHERE id = ANY($1)", [
      [...changed.map((it) => it.id), ...removed],
    ]);
    await this.inTurn(() => copyRows(this.client, "member", tables.MEMBER, changed));
  }

  async changeGraph(change: GraphChange): Promise<void> {
    const { entities, staleEntities, links, isPartial } = change;
    this.relinked = isPartial ? [...links.keys()] : "all";
    this.writtenRows += entities.length;
    for (const { relations } of links.values()) this.writtenRows += relations.length;
    await this.query("DELETE FROM entity WHERE ref = ANY($1)", [staleEntities]);
    await this.deleteOwned(["relation", "flow"], [...links.keys()], true);
    await this.inTurn(() => loadGraph(this.client, change));
  }

  async applySettings(
    collection: string,
    paths: string[],
    settings: CollectionSettings,
  ): Promise<void> {
    await this.query(
      `INSERT INTO collection (name, source, settings, applied_settings) VALUES ($1, $2, '{}', $3)
       ON CONFLICT (name) DO UPDATE SET applied_settings = excluded.applied_settings`,
      [collection, JSON.stringify({ type: "folder", paths }), JSON.stringify(settings)],
    );
  }

  async finishRun(run: number, summary: CollectSummary, changes: MemberChanges): Promise<void> {
    const finished = await this.query(
      `UPDATE run SET status = 'succeeded', finished_at = clock_timestamp(), progress = NULL, summary = $2, changes = $3::jsonb || (
         SELECT jsonb_build_object('errors', count(*) FILTER (WHERE severity = 'error'), 'warnings', count(*) FILTER (WHERE severity = 'warning'))
         FROM diagnostic JOIN member m ON m.id = member_id WHERE m.collection = run.collection)
       WHERE id = $1 AND status = 'running' AND NOT cancel_requested RETURNING id`,
      [run, JSON.stringify(summary), JSON.stringify(changes)],
    );
    if (finished.length === 0) throw new RunStopped();
  }

  async removeCollection(collection: string, actor: string): Promise<void> {
    await this.query(
      `WITH gone AS (DELETE FROM collection WHERE name = $1 RETURNING source, settings, schedule, retries, webhook)
       INSERT INTO audit_entry (actor, action, subject, before)
       SELECT $2, 'collection.remove', $1, jsonb_strip_nulls(to_jsonb(gone)) FROM gone`,
      [collection, actor],
    );
  }

  async finish(): Promise<void> {
    if (this.writtenRows >= ROWS_THAT_NEED_ANALYZE) {
      // Every search would read the trigrams that still wait to be put in order.
      await this.query(
        "SELECT gin_clean_pending_list('search_name_name_idx'), gin_clean_pending_list('entity_name_part_idx')",
      );
      await this.query("SET LOCAL default_statistics_target = 20");
      await this.query(
        "ANALYZE member, unit, declaration, entity, relation, flow, finding, search_name",
      );
    }
    if (!this.relinked) return;
    await this.query(RECORD_MEASUREMENTS);
    await regroup((sql) => this.query(sql), this.relinked);
  }
}
