import {
  at,
  type DeclarationRow,
  distinct,
  type Entity,
  type FileInfo,
  type GraphReader,
  type Item,
  itemDeclaration,
  makeRef,
  type Ref,
  type StoredEntity,
  type StoredUnit,
  type Unit,
  unpackUnit,
} from "@ironmap/model";

/** A program's or copybook's summary, with the ref that linking gave it. */
export class NamedUnit {
  readonly ref: Ref;
  readonly member: number;
  readonly unit: Unit;
  private readonly suffix: string;
  private refs: (Ref | undefined)[] | undefined;

  constructor({ ref, member, summary }: StoredUnit) {
    this.ref = ref;
    this.member = member;
    this.unit = unpackUnit(summary);
    this.suffix = ref.slice(makeRef(this.unit.kind, this.unit.name).length);
  }

  refOf(item: Item): Ref {
    return itemDeclaration(this.unit, item).ref + this.suffix;
  }

  /** The ref of the item at an index, if it has a name. It is made once. */
  refAt(index: number): Ref | undefined {
    const refs = (this.refs ??= this.unit.items.map(() => undefined));
    const known = refs[index];
    if (known !== undefined) return known;
    const item = at(this.unit.items, index);
    return item.name ? (refs[index] = this.refOf(item)) : undefined;
  }

  /** The nearest named item around an item, or else the unit itself. */
  parentRefOf(item: Item): Ref {
    let outer = this.unit.items[item.parent];
    while (outer && outer.name === "") outer = this.unit.items[outer.parent];
    return outer ? this.refOf(outer) : this.ref;
  }

  entityOf(
    { file, ref, ...declared }: DeclarationRow,
    files: Files,
    extra: Partial<Entity> = {},
  ): Entity {
    const { library, modified, path } = files.get(file) ?? {};
    const collection = files.get(this.member)?.collection;
    return {
      ref: ref + this.suffix,
      ...declared,
      missing: false,
      parent: this.ref,
      collection,
      library,
      modified,
      file: path,
      properties: {},
      ...extra,
    };
  }

  itemEntity(item: Item, files: Files): Entity {
    const { occurs, redefines, values, file, undeclared } = item;
    const origin = file === this.member ? undefined : files.get(file);
    const properties = {
      occurs: occurs || undefined,
      redefines: this.unit.items[redefines]?.name,
      value: values?.map(printable).join(", "),
      copybook: origin && copybookRefOf(origin),
    };
    return this.entityOf(itemDeclaration(this.unit, item), files, {
      parent: this.parentRefOf(item),
      missing: undeclared ?? false,
      properties,
    });
  }

  fileIds(): number[] {
    const { items, paragraphs } = this.unit;
    return distinct([
      this.member,
      ...items.map((it) => it.file),
      ...paragraphs.map((it) => it.file),
    ]);
  }
}

export type Files = ReadonlyMap<number, FileInfo>;

export async function loadFiles(graph: GraphReader, ids: Iterable<number>): Promise<Files> {
  return new Map((await graph.files(distinct(ids))).map((file) => [file.id, file]));
}

export async function loadUnits(graph: GraphReader, refs: Ref[]): Promise<NamedUnit[]> {
  return (await graph.units(refs)).map((stored) => new NamedUnit(stored));
}

export function copybookRefOf({ qualifiedName, refSuffix }: FileInfo): Ref {
  return makeRef("copybook", qualifiedName) + refSuffix;
}

/** Where whole refs are looked up, which may be a cache. */
export interface UnitSource {
  entity(ref: Ref): Promise<StoredEntity | undefined>;
  unit(ref: Ref): Promise<NamedUnit | undefined>;
  files(ids: number[]): Promise<Files>;
}

export function unitSourceOf(graph: GraphReader): UnitSource {
  return {
    entity: async (ref) => (await graph.entities([ref]))[0],
    unit: async (ref) => (await loadUnits(graph, [ref]))[0],
    files: (ids) => loadFiles(graph, ids),
  };
}

/** The bytes of a hex literal are kept as private-use characters. */
export function printable(text: string): string {
  if (!(text.charCodeAt(0) >= 0xe000)) return text;
  const bytes = [...text].map((char) => char.charCodeAt(0) - 0xe000);
  const isHex = bytes.every((byte) => byte >= 0 && byte < 256);
  if (isHex)
    return `X'${bytes
      .map((byte) => byte.toString(16).padStart(2, "0"))
      .join("")
      .toUpperCase()}'`;
  return text.startsWith("\uffff") ? "HIGH-VALUES" : text;
}

/** The items of a unit that are this copybook item, whatever REPLACING has made of its name. */
export function itemsDeclaredAs({ unit }: NamedUnit, declared: Item): number[] {
  const onLine: number[] = [];
  unit.items.forEach(({ file, line }, index) => {
    if (line === declared.line && file === declared.file) onLine.push(index);
  });
  const exact = onLine.filter((index) => unit.items[index]?.column === declared.column);
  return exact.length > 0
    ? exact
    : onLine.filter((index) => unit.items[index]?.name === declared.name);
}

/** The programs that include a copybook, however deeply. */
export async function programsIncluding(
  graph: Pick<GraphReader, "relations">,
  copybooks: Ref[],
): Promise<Ref[]> {
  const relations = await graph.relations(copybooks, "in", ["includes"]);
  const members = distinct(
    relations.map((it) => it.from).filter((ref) => ref.startsWith("program:")),
  );
  // The programs of one member share its includes.
  const found = new Set(members);
  for (let frontier = members; frontier.length > 0;) {
    const inner = await graph.relations(frontier, "out", ["contains"]);
    frontier = inner
      .map((it) => it.to)
      .filter((ref) => ref.startsWith("program:") && !found.has(ref));
    for (const ref of frontier) found.add(ref);
  }
  return [...found];
}
