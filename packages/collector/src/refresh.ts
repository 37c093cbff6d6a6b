import { randomUUID } from "node:crypto";
import {
  type CollectionSettings,
  distinct,
  Failure,
  type MemberRow,
  type Progress,
  type RunWriter,
} from "@ironmap/model";
import type { TaskPool } from "./analysis/pool.ts";
import { scan } from "./analysis/scan.ts";
import type { AnalyzeTask, Estate } from "./analysis/tasks.ts";
import { type Earlier, relinkPart } from "./link/partial/relink-part.ts";
import { relinkAll } from "./link/relink.ts";
import { MemberCatalog } from "./members/catalog.ts";
import type { SourceFile } from "./members/folders.ts";
import { type Stale, Staleness } from "./members/staleness.ts";
import { type Outcome, outcomeOf } from "./outcome.ts";

export interface RefreshOptions {
  /** Identifies the code that analyses. What another version made is analysed again. */
  version: string;
  /** The built `worker.ts`. Without it, all work is done on this thread. */
  workerFile?: string;
  onProgress?: (progress: Progress) => void;
  signal?: AbortSignal;
}

const AVERAGE_LINE_BYTES = 70;
const GIANT_LINES = 20_000;
/** The neighbourhoods of more edited members than this cover too much to be worth finding. */
const MOST_EDITS = 100;

/** Makes one collection's members those of a list of files, and brings all that depends on them up to date. */
export class Refresh {
  private readonly collection: string;
  private readonly writer: RunWriter;
  private readonly pool: TaskPool;
  private readonly settings: Map<string, CollectionSettings>;
  private readonly options: RefreshOptions;
  private readonly files = new Map<number, SourceFile>();
  /** The packed facts of each member that this run has analysed. */
  private readonly facts = new Map<number, Uint8Array>();
  /** What those members were, for as long as the run has only edited a few. */
  private earlier?: Map<number, Earlier>;

  constructor(
    collection: string,
    writer: RunWriter,
    pool: TaskPool,
    settings: Map<string, CollectionSettings>,
    options: RefreshOptions,
  ) {
    this.collection = collection;
    this.writer = writer;
    this.pool = pool;
    this.settings = settings;
    this.options = options;
  }

  private report(progress: Progress): void {
    this.options.signal?.throwIfAborted();
    this.options.onProgress?.(progress);
  }

  /** `stored` are the members of every collection; they are changed in place. */
  async execute(files: SourceFile[], folder: string, stored: MemberRow[]): Promise<Outcome> {
    const { collection, writer, settings, options } = this;
    const before = new Map(stored.map((member) => [member.id, { ...member }]));
    const scanned = await scan(
      {
        collection,
        settings: settings.get(collection) ?? {},
        version: options.version,
        files,
        folder,
        stored,
      },
      this.pool,
      (progress) => this.report(progress),
    );
    for (const [{ id }, file] of scanned) this.files.set(id, file);
    const own = [...scanned.keys()];
    const members = [...stored.filter((it) => it.collection !== collection), ...own];
    const earlier = [...before.values()].filter((it) => it.collection === collection);
    const gone = earlier.filter((it) => !this.files.has(it.id));
    const removed = gone.map((it) => it.id);
    await writer.clearAnalyses(removed);

    const catalog = new MemberCatalog(members, settings);
    const differing = (...fields: (keyof MemberRow)[]): MemberRow[] =>
      members.filter((it) =>
        fields.some((field) => !isSame(it[field], before.get(it.id)?.[field])),
      );
    const moved = [...gone, ...differing("name", "library", "detected", "qualifiedName")];
    const changed = [...moved, ...differing("hash")].flatMap((it) => [it, before.get(it.id) ?? it]);
    const names = new Set(changed.map((it) => it.name));
    const staleness = new Staleness(catalog, names, settings, options.version);
    const isEdited = moved.length === 0 && earlier.length > 0;
    const isChanged = await this.analyzeStale(catalog, staleness, isEdited ? before : undefined);
    if (isChanged || gone.length > 0 || earlier.length === 0) await this.link(catalog, removed);

    this.report({ phase: "saving", done: 0, total: 1 });
    await writer.saveMembers(
      differing(...(Object.keys(members[0] ?? {}) as (keyof MemberRow)[])),
      removed,
    );
    return outcomeOf(
      earlier,
      own,
      members.filter((it) => this.facts.has(it.id)),
    );
  }

  private async link(catalog: MemberCatalog<MemberRow>, removed: number[]): Promise<void> {
    const { writer, earlier } = this;
    this.report({ phase: "linking", done: 0, total: 1 });
    // Linking needs the memory that the threads hold.
    await Promise.all([this.pool.close(), writer.finishAnalyses()]);
    const input = { catalog, settings: this.settings, freshFacts: this.facts, removed };
    const partial = earlier && (await relinkPart(writer, input, earlier));
    await writer.changeGraph(partial ?? (await relinkAll(writer, input)));
  }

  /**
   * Analyses every member, of any collection, whose stored analysis no longer holds. A text of no
   * known language counts only while some member includes it, so this goes on until nothing changes.
   */
  private async analyzeStale(
    catalog: MemberCatalog<MemberRow>,
    staleness: Staleness,
    before: Map<number, MemberRow> | undefined,
  ): Promise<boolean> {
    let estate: Pick<AnalyzeTask, "estate" | "estateKey"> | undefined;
    for (let isChanged = false; ; isChanged = true) {
      const stale = staleness.find();
      if (stale.length === 0) return isChanged;
      const isEdit = ({ member, language }: Stale): boolean => {
        const was = before?.get(member.id);
        return was?.language === language && staleness.wasCurrent(was);
      };
      const isFewEdits = !isChanged && stale.length <= MOST_EDITS && stale.every(isEdit);
      this.earlier = isFewEdits ? await this.earlierOf(stale) : undefined;
      for (const { member, language, cacheKey } of stale)
        Object.assign(member, { language, cacheKey, dependencies: [], hasErrors: false });
      estate ??= this.shareEstate([...catalog.byId.values()]);
      await this.analyze(
        stale.map((it) => it.member),
        catalog,
        estate,
      );
    }
  }

  private async earlierOf(stale: Stale[]): Promise<Map<number, Earlier>> {
    const hadErrors = new Map(stale.map(({ member }) => [member.id, member.hasErrors]));
    const facts = await this.writer.facts([...hadErrors.keys()]);
    return new Map(
      [...facts].map(([id, packed]) => [
        id,
        { facts: packed, hasErrors: hadErrors.get(id) ?? false },
      ]),
    );
  }

  private shareEstate(members: MemberRow[]): Pick<AnalyzeTask, "estate" | "estateKey"> {
    const entries = members.map((member) => {
      const { id, collection, path, name, library, hash, detected, qualifiedName, encoding } =
        member;
      const { location, size } = this.files.get(id) ?? {};
      const file = { location, size, encoding };
      return { id, collection, path, name, library, hash, detected, qualifiedName, ...file };
    });
    const json = Buffer.from(
      JSON.stringify({ members: entries, settings: [...this.settings] } satisfies Estate),
    );
    const estate = new Uint8Array(new SharedArrayBuffer(json.length));
    estate.set(json);
    return { estate, estateKey: randomUUID() };
  }

  private async analyze(
    stale: MemberRow[],
    catalog: MemberCatalog<MemberRow>,
    shared: Pick<AnalyzeTask, "estate" | "estateKey">,
  ): Promise<void> {
    const { writer, pool } = this;
    const sizeOf = (member: MemberRow): number => member.lines * AVERAGE_LINE_BYTES;
    // The stored text of another collection's member must be fetched before its analysis is cleared.
    const stored = await writer.sources(
      stale.filter((it) => !this.files.has(it.id)).map((it) => it.id),
    );
    await writer.clearAnalyses(stale.map((it) => it.id));
    for (const { id } of stale) this.facts.delete(id);
    // Neighbours share copybooks, which a thread then has at hand. A giant must not be left for last.
    const giantLines = ({ lines }: MemberRow): number => (lines > GIANT_LINES ? lines : 0);
    const work = stale
      .filter((it) => it.language !== null)
      .sort((a, b) => giantLines(b) - giantLines(a));
    const total = work.reduce((sum, it) => sum + sizeOf(it), 0);
    let done = 0;

    pool.expect(total);
    await pool.inBatches(work, sizeOf, async (batch) => {
      let pending = batch.map(({ id, language }) => ({
        id,
        language: language ?? "",
        needs: stored.has(id) ? [id] : [],
      }));
      while (pending.length > 0) {
        const needed = distinct(pending.flatMap((it) => it.needs));
        const fetched = await writer.sources(needed.filter((id) => !stored.has(id)));
        const supplied = new Map(
          needed.map((id) => [id, stored.get(id) ?? fetched.get(id) ?? lost(catalog, id)]),
        );
        const result = await pool.run("analyzeMembers", { ...shared, members: pending, supplied });
        if (result.changed)
          throw new Failure(
            `${result.changed} changed while it was being collected. Nothing was changed; collect again.`,
          );
        for (const { id, facts, dependencies, diagnostics } of result.done) {
          this.facts.set(id, facts);
          Object.assign(catalog.byId.get(id) ?? {}, {
            dependencies,
            hasErrors: diagnostics.some((it) => it.severity === "error"),
          });
        }
        await writer.addAnalyses(result.done);
        pending = result.waiting;
      }
      done += batch.reduce((sum, it) => sum + sizeOf(it), 0);
      this.report({ phase: "analysing", done, total });
    });
  }
}

function isSame(left: unknown, right: unknown): boolean {
  return left === right || (left instanceof Date && left.getTime() === Number(right));
}

function lost(catalog: MemberCatalog<MemberRow>, id: number): never {
  const { path, collection } = catalog.byId.get(id) ?? {};
  throw new Failure(`The text of ${path} is not stored. Collect ${collection} again first.`);
}
