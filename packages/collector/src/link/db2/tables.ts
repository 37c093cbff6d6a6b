import {
  append,
  type ColumnDefinition,
  distinct,
  getOrCreate,
  lastQualifier,
  makeRef,
  type Place,
  type SqlSlot,
  TABLE_SOURCES,
  type TableFact,
} from "@ironmap/model";
import type { EstateFacts, Member, Stated } from "../estate.ts";
import type { Entity, Graph } from "../graph.ts";
import type { Qualifiers } from "./binds.ts";

export interface Table {
  name: string;
  entity: Entity;
  /** What each source says of it, the most trusted first. */
  sources: Stated<TableFact>[];
  /** In the order of `SELECT *`. Empty where no source lists them. */
  columns: ColumnDefinition[];
  columnEntities: Map<string, Entity>;
}

/** `<OWNER>` and `&OWNER` are filled in when a job is installed, so they could be any schema. */
const PLACEHOLDER = /[<&%]/;

/** Makes one table of all that the catalog, DDL, DCLGENs and statements say under its names. */
export class Db2Tables {
  readonly all = new Map<string, Table>();
  private readonly graph: Graph;
  private readonly qualifiers: Qualifiers;
  /** For each table name, the schemas in which it is created, declared, or only used. */
  private readonly schemas = new Map<
    string,
    readonly [created: Set<string>, declared: Set<string>, used: Set<string>]
  >();
  private readonly completed = new Set<Table>();

  constructor(facts: EstateFacts, graph: Graph, qualifiers: Qualifiers) {
    this.graph = graph;
    this.qualifiers = qualifiers;
    const definitions = facts.all("table").toSorted((a, b) => trust(a.fact) - trust(b.fact));
    for (const { fact } of definitions) this.note(fact.name, fact.source === "DCLGEN" ? 1 : 0);
    for (const { fact, member } of facts.all("sql")) {
      for (const { name } of fact.tables) {
        const bound = name.includes(".")
          ? []
          : this.boundSchemas(name, member, fact.subject.startsWith("program:"));
        for (const written of [name, ...bound.map((schema) => `${schema}.${name}`)])
          this.note(written, 2);
      }
    }

    const sources = new Map<string, Stated<TableFact>[]>();
    for (const stated of definitions) {
      const { name } = stated.fact;
      const known = name.includes(".")
        ? []
        : distinct((this.schemas.get(name) ?? []).flatMap((it) => [...it]));
      for (const it of known.length > 0 ? known.map((schema) => `${schema}.${name}`) : [name])
        append(sources, it, stated);
    }
    for (const [name, stated] of sources) this.define(name, stated);
    for (const table of [...this.all.values()]) this.complete(table);
  }

  private note(name: string, strength: 0 | 1 | 2): void {
    const short = lastQualifier(name);
    if (short === name) return;
    const sets = getOrCreate(
      this.schemas,
      short,
      () => [new Set<string>(), new Set<string>(), new Set<string>()] as const,
    );
    sets[strength].add(name.slice(0, -short.length - 1));
  }

  private boundSchemas(name: string, member: Member, isProgram: boolean): string[] {
    const [created] = this.schemas.get(name) ?? [];
    const bound = this.qualifiers.of(member, isProgram);
    const existing = bound.filter((schema) => created?.has(schema));
    if (existing.length > 0 || !created?.size) return existing.length > 0 ? existing : bound;
    return [...created].some((it) => PLACEHOLDER.test(it))
      ? []
      : bound.filter((it) => !PLACEHOLDER.test(it));
  }

  /** The tables that a name can mean: more than one where nothing says which schema it is in. */
  named(name: string, member: Member, place: Place, isProgram = false): [Table, ...Table[]] {
    if (name.includes(".")) return [this.table(name, member, place)];
    const bound = this.boundSchemas(name, member, isProgram);
    const schemas =
      bound.length > 0
        ? bound
        : [...(this.schemas.get(name)?.find((it) => it.size > 0) ?? [])].sort();
    // With no schema from a definition, the name takes those that other statements write.
    if (
      bound.length === 0 &&
      !this.schemas
        .get(name)
        ?.slice(0, 2)
        .some((it) => it.size > 0)
    )
      this.graph.looseEnds?.note(member, name);
    if (schemas.length > 1 && bound.length === 0) {
      const message = `${name} is in the schemas ${schemas.join(", ")}, and is linked to each; collect its BIND, or set defaultSchema.`;
      this.graph.warn(member, place, "ambiguous-table", message);
    }
    const [first = name, ...others] = schemas.map((schema) => `${schema}.${name}`);
    return [this.table(first, member, place), ...others.map((it) => this.table(it, member, place))];
  }

  private table(name: string, member: Member, { file, line }: Place): Table {
    const table = getOrCreate(this.all, name, () => {
      const properties = { system: name.startsWith("SYSIBM.") || undefined };
      const entity = this.graph.absent("table", name, member, {
        file,
        line,
        parent: schemaOf(name),
        properties,
      });
      return { name, entity, sources: [], columns: [], columnEntities: new Map() };
    });
    if (table.entity.missing) {
      this.graph.describe(table.entity, member, { file, line });
      this.graph.looseEnds?.note(member, table.entity.ref);
    }
    return table;
  }

  column(table: Table, name: string, member: Member, { file, line }: Place): Entity {
    const column = getOrCreate(table.columnEntities, name, () =>
      this.graph.absent("column", `${table.name}.${name}`, member, {
        file,
        line,
        parent: makeRef("table", table.name),
      }),
    );
    if (column.missing) this.graph.looseEnds?.note(member, column.ref);
    return column;
  }

  private define(name: string, sources: Stated<TableFact>[]): void {
    const kind = sources.find(({ fact }) => fact.kind)?.fact.kind ?? "table";
    const knownFrom = distinct(sources.map(({ fact }) => fact.source)).join(", ");
    const [entity] = sources.map(({ fact, member }) => {
      const properties = { ...fact.properties, knownFrom, tablespace: fact.tablespace };
      const type = fact.properties?.aliasOf ? "ALIAS" : undefined;
      return this.graph.define(member, {
        kind,
        name,
        parent: schemaOf(name),
        type,
        properties,
        file: fact.file,
        line: fact.line,
      });
    });
    if (entity)
      this.all.set(name, { name, entity, sources, columns: [], columnEntities: new Map() });
  }

  /** Defines a table's columns, after those of any table that it takes them from. */
  private complete(table: Table): void {
    if (this.completed.has(table)) return;
    this.completed.add(table);
    const lists = columnLists(table.sources, (stated) => this.selectedColumns(stated));
    table.columns = lists[0]?.columns.map(({ fact }) => fact) ?? [];
    for (const { columns } of lists) {
      columns.forEach(({ fact: { name, type, nullable, file, line }, member }) => {
        const position = table.columns.findIndex((it) => it.name === name) + 1 || undefined;
        const details = {
          type: type.text || undefined,
          length: type.length,
          properties: { nullable, position },
          file,
          line,
        };
        const parent = makeRef("table", table.name);
        table.columnEntities.set(
          name,
          this.graph.define(member, {
            kind: "column",
            name: `${table.name}.${name}`,
            parent,
            ...details,
          }),
        );
      });
    }
  }

  /** A view's columns have the names that it lists or selects, and the types of those that it copies. */
  private selectedColumns({ fact, member }: Stated<TableFact>): ColumnDefinition[] {
    const columnsOf = (name: string): ColumnDefinition[] => {
      const [table] = this.named(name, member, fact);
      this.complete(table);
      return table.columns;
    };
    const expand = (slot: SqlSlot): Pick<ColumnDefinition, "name" | "type">[] => {
      if ("allOf" in slot) return columnsOf(slot.allOf);
      const [term, other] = slot.terms;
      const column = term && !other && !term.derived && "column" in term ? term.column : undefined;
      const source = column?.scopes
        .flat()
        .flatMap(columnsOf)
        .find((it) => it.name === column.name);
      return [{ name: slot.name ?? "", type: source?.type ?? { text: "" } }];
    };
    const selected = (fact.selects ?? []).flatMap(expand);
    const names = (fact.columns.length > 0 ? fact.columns : selected).map(
      (it, index) => it.name || String(index + 1),
    );
    return names.map((name, index) => ({
      name,
      type: selected[index]?.type ?? { text: "" },
      file: fact.file,
      line: fact.line,
    }));
  }
}

function trust(fact: TableFact): number {
  return TABLE_SOURCES.indexOf(fact.source) * 2 + Number(fact.alters ?? false);
}

function schemaOf(name: string): string | undefined {
  return name.includes(".") ? makeRef("schema", name.slice(0, name.lastIndexOf("."))) : undefined;
}

export interface ColumnList {
  source: Stated<TableFact>;
  columns: Stated<ColumnDefinition>[];
}

/** Each source's list of a table's columns, the most trusted first, with ALTER TABLE applied to the DDL. */
export function columnLists(
  sources: Stated<TableFact>[],
  selected?: (source: Stated<TableFact>) => ColumnDefinition[],
): ColumnList[] {
  const lists = sources
    .filter(({ fact }) => !fact.alters)
    .map((source): ColumnList => {
      const columns = source.fact.selects && selected ? selected(source) : source.fact.columns;
      return { source, columns: columns.map((fact) => ({ fact, member: source.member })) };
    })
    .filter((list) => list.columns.length > 0);
  for (const source of sources.filter(({ fact }) => fact.alters)) {
    const created = lists.filter((list) => list.source.fact.source === "DDL");
    if (created.length === 0)
      lists.push({
        source,
        columns: source.fact.columns.map((fact) => ({ fact, member: source.member })),
      });
    for (const { columns } of created) {
      for (const fact of source.fact.columns) {
        const at = columns.findIndex((it) => it.fact.name === fact.name);
        columns[at < 0 ? columns.length : at] = {
          fact: { ...columns[at]?.fact, ...fact },
          member: source.member,
        };
      }
    }
  }
  return lists;
}
