import {
  compareText,
  type Direction,
  distinct,
  type FileInfo,
  type FlowRow,
  type GraphReader,
  groupBy,
  kindOf,
  type Ref,
  type RelationKind,
  type StoredEntity,
  type StoredRelation,
  unpackText,
} from "@ironmap/model";
import { type Files, loadUnits, NamedUnit } from "../units.ts";
import { EstateCache, type Shelf } from "./estate-cache.ts";
import { flowsByEnd, ProgramFlow } from "./program-flow.ts";
import { SourceLines } from "./source-lines.ts";
import type { Limits } from "./steps.ts";
import { Turns } from "./turns.ts";

/** Somewhere outside programs that holds values: a column, a data set, a segment, a queue, a map. */
export interface StoredPlace {
  ref: Ref;
  /** Absent for storage that programs share, which is no entity. */
  entity?: StoredEntity;
  flows: FlowRow[];
  /** The fields of a segment, a map or a message. */
  fields: StoredEntity[];
}

type ProgramLimits = Pick<Limits, "programs" | "size">;

const HAS_FIELDS = /^(ims-segment|map|mfs-message):/;

const isProgram = (ref: Ref): boolean => ref.startsWith("program:");

/** How many programs, places or texts one query asks for. */
const BATCH = 100;

function batchesOf<V>(values: V[]): V[][] {
  return Array.from({ length: Math.ceil(values.length / BATCH) }, (_, index) =>
    values.slice(index * BATCH, (index + 1) * BATCH),
  );
}

/** Copies into `loaded` what a shelf has, and returns the keys that neither has. */
function take<Key extends string | number, Value extends object>(
  keys: Iterable<Key>,
  shelf: Shelf<Key, Value>,
  loaded: Map<Key, Value>,
): Key[] {
  return distinct(keys).filter((key) => {
    const value = loaded.get(key) ?? shelf.get(key);
    if (value !== undefined) loaded.set(key, value);
    return value === undefined;
  });
}

/** The part of the graph that one question has loaded so far. */
export class LoadedEstate {
  readonly graph: GraphReader;
  readonly programs = new Map<Ref, ProgramFlow>();
  readonly places = new Map<Ref, StoredPlace>();
  readonly entities = new Map<Ref, StoredEntity>();
  readonly turns = new Turns();
  /** The items, statements and moves of its programs, which is what takes the memory. */
  size = 0;
  private readonly files = new Map<number, FileInfo>();
  private readonly asked = new Set<Ref>();
  private readonly cache: EstateCache;

  private constructor(graph: GraphReader, cache: EstateCache) {
    this.graph = graph;
    this.cache = cache;
  }

  static async open(graph: GraphReader): Promise<LoadedEstate> {
    return new LoadedEstate(graph, EstateCache.of(await graph.version()));
  }

  /** Has the cache weigh the programs again, with the indexes that this question has added. */
  close(): void {
    for (const [ref, program] of this.programs) {
      // Setting the same value again would keep its old weight.
      this.cache.programs.delete(ref);
      this.cache.programs.set(ref, program);
    }
  }

  has(ref: Ref): boolean {
    return this.asked.has(ref);
  }

  /** Returns these, and all that were asked for before. */
  async loadEntities(refs: Iterable<Ref>): Promise<ReadonlyMap<Ref, StoredEntity>> {
    const { entities, cache } = this;
    for (const entity of await this.graph.entities(take(refs, cache.entities, entities))) {
      entities.set(entity.ref, entity);
      cache.entities.set(entity.ref, entity);
    }
    return entities;
  }

  /** As the graph gives them. */
  async relations(
    refs: Ref[],
    direction: Direction,
    kinds: readonly RelationKind[],
  ): Promise<StoredRelation[]> {
    const prefix = `${direction} ${kinds.join()} `;
    const keys = distinct(refs)
      .sort(compareText)
      .map((ref) => prefix + ref);
    const lists = new Map<string, StoredRelation[]>();
    const unknown = take(keys, this.cache.relations, lists).map((it) => it.slice(prefix.length));
    const found = groupBy(await this.graph.relations(unknown, direction, kinds), (it) =>
      direction === "in" ? it.to : it.from,
    );
    for (const ref of unknown) {
      const list = found.get(ref) ?? [];
      lists.set(prefix + ref, list);
      this.cache.relations.set(prefix + ref, list);
    }
    return keys.flatMap((key) => lists.get(key) ?? []);
  }

  /** Copybooks that are not known are left out. */
  async copybooks(refs: Ref[]): Promise<NamedUnit[]> {
    const units = new Map<Ref, NamedUnit>();
    for (const unit of await loadUnits(this.graph, take(refs, this.cache.copybooks, units))) {
      units.set(unit.ref, unit);
      this.cache.copybooks.set(unit.ref, unit);
    }
    return [...units.values()];
  }

  /** The summary of a copybook, or of a program if the limits let it be loaded. */
  async unit(ref: Ref, limits: ProgramLimits): Promise<NamedUnit | undefined> {
    if (!isProgram(ref)) return (await this.copybooks([ref]))[0];
    await this.load([ref], limits);
    return this.programs.get(ref)?.named;
  }

  /** Returns these, and all that were asked for before. */
  async loadFiles(ids: Iterable<number>): Promise<Files> {
    const { files, cache } = this;
    for (const file of await this.graph.files(take(ids, cache.files, files))) {
      files.set(file.id, file);
      cache.files.set(file.id, file);
    }
    return files;
  }

  async linesOf(ids: number[]): Promise<Map<number, SourceLines>> {
    const texts = new Map<number, SourceLines>();
    for (const batch of batchesOf(take(ids, this.cache.texts, texts))) {
      for (const [id, packed] of await this.graph.sources(batch)) {
        const lines = new SourceLines(unpackText(packed));
        texts.set(id, lines);
        this.cache.texts.set(id, lines);
        if (this.turns.isOver) await this.turns.wait();
      }
    }
    return texts;
  }

  /** Loads a whole frontier with a few queries. Returns the limit, if any, for which it left programs out. */
  async load(wanted: Iterable<Ref>, limits: ProgramLimits): Promise<string | undefined> {
    const refs = distinct(wanted).filter((ref) => !this.asked.has(ref));
    const places = refs.filter((ref) => !isProgram(ref));
    for (const batch of batchesOf(take(places, this.cache.places, this.places)))
      await this.fetchPlaces(batch);
    for (const ref of places) {
      this.asked.add(ref);
      const entity = this.places.get(ref)?.entity;
      if (entity) this.entities.set(ref, entity);
    }
    for (const batch of batchesOf(refs.filter(isProgram))) {
      this.turns.onPause?.();
      const limit = this.limitReached(limits) ?? (await this.loadPrograms(batch, limits));
      if (limit) return limit;
    }
    return undefined;
  }

  private limitReached({ programs, size }: ProgramLimits): string | undefined {
    if (this.programs.size >= programs) return `the limit of ${programs} programs`;
    return this.size >= size ? "the limit on the size of the programs of one question" : undefined;
  }

  private async loadPrograms(refs: Ref[], limits: ProgramLimits): Promise<string | undefined> {
    const cached = new Map<Ref, ProgramFlow>();
    await this.loadEntities(refs);
    const fresh = take(refs, this.cache.programs, cached).filter(
      (ref) => this.entities.get(ref)?.missing === false,
    );
    const flows = flowsByEnd(await this.graph.flows(fresh));
    const units = new Map((await this.graph.units(fresh)).map((it) => [it.ref, it]));
    for (const ref of refs) {
      const limit = this.limitReached(limits);
      if (limit) return limit;
      this.asked.add(ref);
      const stored = units.get(ref);
      const program = stored
        ? new ProgramFlow(new NamedUnit(stored), flows.get(ref) ?? [])
        : cached.get(ref);
      if (!program) continue;
      this.programs.set(ref, program);
      this.size += program.size;
      if (stored) this.cache.programs.set(ref, program);
      if (this.turns.isOver) await this.turns.wait();
    }
    return undefined;
  }

  private async fetchPlaces(refs: Ref[]): Promise<void> {
    const flows = flowsByEnd(await this.graph.flows(refs));
    const contents = await this.graph.relations(
      refs.filter((ref) => HAS_FIELDS.test(ref)),
      "out",
      ["contains"],
    );
    const fields = contents.filter((it) => kindOf(it.to).endsWith("-field"));
    await this.loadEntities([...refs, ...fields.map((it) => it.to)]);
    const byOwner = groupBy(fields, (it) => it.from);
    for (const ref of refs) {
      const place = {
        ref,
        entity: this.entities.get(ref),
        flows: flows.get(ref) ?? [],
        fields: (byOwner.get(ref) ?? []).flatMap((it) => this.entities.get(it.to) ?? []),
      };
      this.places.set(ref, place);
      this.cache.places.set(ref, place);
    }
  }
}
