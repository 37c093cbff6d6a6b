import { UNBOUNDED } from "@ironmap/flow";
import {
  append,
  type ColumnName,
  getOrCreate,
  type HostVariable,
  type Place,
  placeOf,
  qualifiedNameOf,
  makeRef,
  type Ref,
  type RowTransfer,
  type SqlFact,
  type SqlSlot,
  type SqlTerm,
} from "@ironmap/model";
import type { Member, Stated } from "../estate.ts";
import type { Entity } from "../graph.ts";
import type { Linker } from "../context.ts";
import { unloadedSize } from "./row-layout.ts";
import type { Table } from "./tables.ts";

/** A column, a routine's variable, or a port of the statement's program. */
type End = ({ entity: Entity } | { port: number; receiver?: HostVariable }) & { derived?: boolean };

/** A host variable that gets a column's value unchanged. */
export interface ColumnReceipt extends Stated<SqlFact> {
  program: Ref;
  host: HostVariable;
  columns: Entity[];
}

interface Shared {
  linker: Linker;
  parameters: Map<Ref, Entity[]>;
  /** The columns that each column of a view shows unchanged, and so stands for when it is written. */
  underlying: Map<Entity, Entity[]>;
  /** Columns that some statement shows a table to have, for tables that nothing defines. */
  seen: Map<string, Set<string>>;
  receipts: ColumnReceipt[];
}

/** Ties every SQL statement to its tables and columns, and pairs them with its host variables. */
export function linkStatements(linker: Linker, parameters: Map<Ref, Entity[]>): ColumnReceipt[] {
  const shared: Shared = {
    linker,
    parameters,
    underlying: new Map(),
    seen: new Map(),
    receipts: [],
  };
  const statements = linker.facts.all("sql");
  const see = ({ name, scopes }: ColumnName): void => {
    const [only, other] = scopes.length === 1 ? (scopes[0] ?? []) : scopes.flat();
    if (only && !other) getOrCreate(shared.seen, only, () => new Set()).add(name);
  };
  for (const { fact } of statements) {
    fact.reads.forEach(see);
    for (const { to } of fact.assignments)
      for (const slot of to)
        if ("terms" in slot) for (const term of slot.terms) if ("column" in term) see(term.column);
  }
  // Views come first, because writing to one writes to its table.
  for (const stated of statements)
    if (stated.fact.verb === "VIEW") new StatementLinker(shared, stated).link();
  for (const stated of statements)
    if (stated.fact.verb !== "VIEW") new StatementLinker(shared, stated).link();
  return shared.receipts;
}

class StatementLinker {
  private readonly shared: Shared;
  private readonly linker: Linker;
  private readonly fact: SqlFact;
  private readonly member: Member;
  private readonly subject: Entity;
  private readonly details: Place & { how: string };
  private readonly named = new Map<string, Table[]>();

  constructor(shared: Shared, { fact, member }: Stated<SqlFact>) {
    this.shared = shared;
    this.linker = shared.linker;
    this.fact = fact;
    this.member = member;
    this.subject = this.linker.names.resolve(fact.subject, member, placeOf(fact));
    this.details = { how: fact.verb, file: fact.file, line: fact.line };
  }

  link(): void {
    const { fact, member, subject } = this;
    for (const { name, access } of fact.tables)
      for (const table of this.tables(name)) this.access(table.entity, access);
    for (const column of fact.reads)
      for (const entity of this.columns(column)) this.access(entity, "R");
    for (const { column, clause, against, port } of fact.predicates) {
      const role = /^(ORDER|GROUP) BY$/.test(clause) ? "sort-key" : "predicate";
      for (const { ref } of this.columns(column)) {
        this.linker.graph.flow(member, {
          ...this.details,
          from: ref,
          to: subject.ref,
          role,
          index: port,
          detail: against,
          how: clause,
        });
      }
    }
    for (const { from, to } of fact.assignments) this.assign(from, to);
    if (fact.call) this.call(fact.call);
    if (fact.transfer) this.transfer(fact.transfer);
  }

  private tables(name: string): Table[] {
    let found = this.named.get(name);
    found ??= this.linker.tables.named(
      name,
      this.member,
      this.fact,
      this.subject.kind === "program",
    );
    this.named.set(name, found);
    return found;
  }

  private access(target: Entity, access: string): void {
    const isDefinition = this.subject.kind === "view" || this.subject.kind === "table";
    if (target.kind === "parameter" || (isDefinition && target.kind === "column")) return;
    const { how, file, line } = this.details;
    const details = { how, file, line, access: isDefinition ? undefined : access };
    this.linker.graph.relate(
      this.member,
      this.subject.ref,
      isDefinition ? "uses" : "accesses",
      target.ref,
      details,
    );
  }

  /** An unqualified column belongs to the innermost query that has a table with it. */
  private columns({ name, scopes }: ColumnName): Entity[] {
    const { graph, tables } = this.linker;
    const sole = scopes[0]?.length === 1 ? this.tables(scopes[0][0] ?? "") : [];
    const plain = sole.length === 1 && scopes.length === 1 && sole[0]?.columnEntities.get(name);
    if (plain && !plain.missing) return [plain];
    const levels = scopes.map((names) =>
      names.flatMap((written) => this.tables(written).map((table) => ({ written, table }))),
    );
    const entities = (found: (typeof levels)[number]): Entity[] =>
      found.map(({ table }) => tables.column(table, name, this.member, this.fact));
    for (const level of levels) {
      const having = level.filter(({ table }) => table.columnEntities.get(name)?.missing === false);
      if (having.length > 0) return entities(having);
      const open = level.filter(({ table }) => table.columns.length === 0);
      const likely = open.filter(({ written }) => this.shared.seen.get(written)?.has(name));
      if (open.length === 0) continue;
      graph.looseEnds?.note(this.member, `${name} of ${scopes.join(";")}`);
      if (likely.length === 0 && new Set(open.map((it) => it.written)).size > 1) {
        const names = open.map(({ table }) => table.name).join(", ");
        graph.warn(
          this.member,
          this.fact,
          "ambiguous-column",
          `${name} is linked to each of ${names}; collect their DDL or catalog to tell which has it.`,
        );
      }
      return entities(likely.length > 0 ? likely : open);
    }
    const [innermost = []] = levels;
    graph.warn(
      this.member,
      this.fact,
      "unknown-column",
      `${name} is not a column of ${innermost.map(({ table }) => table.name).join(" or ")}.`,
    );
    return new Set(innermost.map((it) => it.written)).size === 1 ? entities(innermost) : [];
  }

  private ends(terms: SqlTerm[]): End[] {
    return terms.flatMap((term): End[] => {
      const { derived } = term;
      if ("port" in term) return [term];
      if ("column" in term) return this.columns(term.column).map((entity) => ({ entity, derived }));
      const variable = this.linker.graph.entities.get(
        makeRef("parameter", qualifiedNameOf(this.subject.ref), term.parameter),
      );
      return variable ? [{ entity: variable, derived }] : [];
    });
  }

  /** The positions of a list, as far as they are known, and the table at which that ends. */
  private positions(slots: SqlSlot[]): { known: End[][]; unknown?: Table } {
    const known: End[][] = [];
    for (const slot of slots) {
      if ("terms" in slot) {
        known.push(this.ends(slot.terms));
        continue;
      }
      const tables = this.tables(slot.allOf);
      const widest = tables.reduce((a, b) => (b.columns.length > a.columns.length ? b : a));
      if (widest.columns.length === 0) return { known, unknown: widest };
      for (const position of widest.columns.keys()) {
        const entities = tables.flatMap(
          (table) => table.columnEntities.get(table.columns[position]?.name ?? "") ?? [],
        );
        known.push(entities.map((entity) => ({ entity })));
      }
    }
    return { known };
  }

  private assign(fromSlots: SqlSlot[], toSlots: SqlSlot[]): void {
    const [from, to] = [this.positions(fromSlots), this.positions(toSlots)];
    for (const end of from.known.flat()) if ("entity" in end) this.access(end.entity, "R");
    const written =
      this.fact.tables
        .map((it) => it.access)
        .join("")
        .replace(/[RD]/g, "") || "U";
    for (const end of to.known.flat()) if ("entity" in end) this.access(end.entity, written);
    from.known.forEach((sources, position) => this.connect(sources, to.known[position] ?? []));
    // Lists of different lengths may be paired wrongly, which is no ground to compare sizes on.
    if (from.known.length === to.known.length)
      from.known.forEach((sources, position) =>
        this.noteReceipt(sources, to.known[position] ?? []),
      );

    const { gap: detail } = this.fact;
    for (const end of detail ? from.known.flat() : []) {
      if (!("entity" in end)) continue;
      const ends = { from: end.entity.ref, to: this.subject.ref };
      this.linker.graph.flow(this.member, { ...this.details, ...ends, role: "gap", detail });
    }

    // Where a table's columns are not known, the value is followed to the table as a whole.
    const unknown = from.unknown ?? to.unknown;
    if (!unknown || toSlots.length === 0) return;
    const message = `The columns of ${unknown.name} are not known, so they cannot be paired; collect its DDL, DCLGEN or catalog.`;
    this.linker.graph.warn(this.member, this.fact, "unknown-columns", message);
    const rest = (side: typeof from, other: typeof from): End[] =>
      side.unknown
        ? [{ entity: side.unknown.entity, derived: true }]
        : side.known.slice(other.known.length).flat();
    this.connect(rest(from, to), rest(to, from));
  }

  private noteReceipt(sources: End[], [target]: End[]): void {
    const { fact, member, subject } = this;
    const columns = sources.flatMap((it) => ("entity" in it && !it.derived ? it.entity : []));
    if (target && "port" in target && target.receiver && columns.length === sources.length)
      this.shared.receipts.push({
        fact,
        member,
        program: subject.ref,
        host: target.receiver,
        columns,
      });
  }

  private connect(sources: End[], targets: End[]): void {
    for (const source of sources)
      for (const written of targets)
        for (const target of this.withUnderlying(written)) this.carry(source, target);
  }

  private carry(source: End, target: End): void {
    const { graph } = this.linker;
    const { member, subject } = this;
    const { how, file, line } = this.details;
    const bindPort = (from: Ref, to: Ref, index: number, { derived }: End): void => {
      const detail = derived ? "derived" : undefined;
      graph.flow(member, { from, to, role: "port", index, detail, how, file, line });
    };
    if ("port" in source) {
      if ("entity" in target) bindPort(subject.ref, target.entity.ref, source.port, target);
    } else if ("port" in target) {
      bindPort(source.entity.ref, subject.ref, target.port, source);
    } else {
      const role = source.derived || target.derived ? "derived" : "bytes";
      const [from, to] = [source.entity.ref, target.entity.ref];
      if (from !== to) graph.flow(member, { from, to, role, via: subject.ref, how, file, line });
      if (this.fact.verb === "VIEW" && role === "bytes")
        append(this.shared.underlying, target.entity, source.entity);
    }
  }

  private withUnderlying(end: End): End[] {
    if (!("entity" in end) || this.fact.verb === "VIEW") return [end];
    if (!this.shared.underlying.has(end.entity)) return [end];
    const found = new Set([end.entity]);
    for (const column of found)
      for (const base of this.shared.underlying.get(column) ?? []) found.add(base);
    return [...found].map((entity) => ({ ...end, entity }));
  }

  /** An external routine is called as a program is. An SQL one holds its values in its parameters. */
  private call({ routine, arguments: passed }: NonNullable<SqlFact["call"]>): void {
    const { graph, names } = this.linker;
    if (
      this.subject.kind === "program" &&
      names.withShortName("stored-procedure", routine.split(".").at(-1) ?? "", this.member)
        .length === 0
    )
      return;
    const callee = names.resolve(
      makeRef("stored-procedure", routine),
      this.member,
      placeOf(this.fact),
    );
    graph.relate(this.member, this.subject.ref, "uses", callee.ref, {
      ...this.details,
      how: "SQL CALL",
    });
    if (callee.properties.externalName) return;
    this.shared.parameters.get(callee.ref)?.forEach((entity, position) => {
      const argument = passed[position];
      if (argument && entity.properties.mode !== "OUT")
        this.connect(this.ends(argument.in), [{ entity }]);
      if (argument && entity.properties.mode !== "IN")
        this.connect([{ entity }], this.ends(argument.out));
    });
  }

  /** Lays a row's columns out in a record. After a field of unknown size, each may be anywhere further on. */
  private transfer({ dataset, direction, fields, header, nulls }: RowTransfer): void {
    const { graph, names } = this.linker;
    const record = names.resolve(dataset, this.member, placeOf(this.fact)).ref;
    let position = header;
    let isPlaced = nulls !== "unknown";
    for (const field of fields) {
      const { known, unknown } = this.positions([field.slot]);
      for (const ends of unknown ? [[{ entity: unknown.entity, derived: true }]] : known) {
        const columns = ends.flatMap((end) => ("entity" in end ? [end] : []));
        const [first] = columns;
        const size = first && !first.derived ? unloadedSize(first.entity) : undefined;
        const flag = first?.entity.properties.nullable ? 1 : 0;
        if (field.offset !== undefined) [position, isPlaced] = [field.offset, true];
        else if (nulls === "before") position += flag;
        const bytes = field.length ?? size?.bytes;
        isPlaced &&= bytes !== undefined;
        const start = position + (isPlaced && field.length === undefined ? (size?.prefix ?? 0) : 0);
        const length = isPlaced && bytes ? bytes : UNBOUNDED - start;
        for (const { entity, derived } of columns) {
          const role = derived || !isPlaced ? "derived" : size?.isText ? "bytes" : "value";
          const flow = { ...this.details, role, via: this.subject.ref } as const;
          const whole = role === "bytes" ? length : UNBOUNDED;
          if (entity.kind === "column") this.access(entity, direction === "load" ? "C" : "R");
          if (direction === "load")
            graph.flow(this.member, {
              ...flow,
              from: record,
              to: entity.ref,
              window: { fromOffset: start, length, toOffset: 0, toLength: whole },
            });
          else
            graph.flow(this.member, {
              ...flow,
              from: entity.ref,
              to: record,
              window: { fromOffset: 0, length: whole, toOffset: start, toLength: length },
            });
        }
        if (isPlaced) position = start + length + (nulls === "after" ? flag : 0);
      }
    }
  }
}
