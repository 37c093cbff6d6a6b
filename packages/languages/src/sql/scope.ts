import { lastQualifier } from "@ironmap/model";
import { type Rows, type Slot, type Term } from "./statement.ts";

/** Something that a FROM clause names: a table, or the rows of another query. */
export type Source = { name: string } & ({ table: string } | { rows: Rows });

/** The names that one query can see. */
export class Scope {
  readonly sources: Source[] = [];
  readonly commonTables = new Map<string, Rows>();
  /** The parameters and variables of an SQL routine. */
  readonly variables: ReadonlySet<string>;
  private readonly outer?: Scope;

  constructor(outer?: Scope, variables?: ReadonlySet<string>) {
    this.outer = outer;
    this.variables = variables ?? outer?.variables ?? new Set();
  }

  commonTable(name: string): Rows | undefined {
    return this.commonTables.get(name) ?? this.outer?.commonTable(name);
  }

  source(qualifier: string): Source | undefined {
    const exact = this.sources.find((it) => it.name === qualifier);
    const loose = this.sources.find((it) => lastQualifier(it.name) === lastQualifier(qualifier));
    return exact ?? loose ?? this.outer?.source(qualifier);
  }

  /** The columns or variables that a name stands for. */
  resolve(parts: string[]): Term[] {
    const name = parts.at(-1) ?? "";
    const qualifier = parts.slice(-3, -1).join(".");
    const source = qualifier ? this.source(qualifier) : undefined;
    if (!source && this.variables.has(name)) return [{ parameter: name }];
    if (source) return lookUp(name, [[source]]);
    if (qualifier) return [{ column: { name, scopes: [[qualifier]] } }];
    const levels: Source[][] = [this.sources];
    for (let scope = this.outer; scope; scope = scope.outer) levels.push(scope.sources);
    return lookUp(name, levels);
  }
}

function lookUp(name: string, levels: Source[][]): Term[] {
  const scopes: string[][] = [];
  for (const sources of levels) {
    const slots = sources.flatMap((it) => ("rows" in it ? it.rows.flat() : [{ allOf: it.table }]));
    const named = slots.flatMap((slot) =>
      "terms" in slot && slot.name === name ? [slot.terms] : [],
    );
    if (named.length > 0 && scopes.length === 0) return distinctTerms(named.flat());
    const tables = [...new Set(slots.flatMap((slot) => ("allOf" in slot ? [slot.allOf] : [])))];
    if (tables.length > 0) scopes.push(tables);
  }
  return scopes.length > 0 ? [{ column: { name, scopes } }] : [];
}

/** Without this, each query that uses a column of the one before it twice would double the list. */
function distinctTerms(terms: Term[]): Term[] {
  return terms.length < 2
    ? terms
    : [...new Map(terms.map((it) => [JSON.stringify(it), it])).values()];
}

/** What `*` stands for. A source that is a UNION makes one list for each of its queries. */
export function allColumnsOf(sources: Source[]): Rows {
  const lists = sources.map((it): Rows => ("rows" in it ? it.rows : [[{ allOf: it.table }]]));
  return sideBySide(lists);
}

export function sideBySide(lists: Rows[]): Rows {
  const count = lists.reduce((most, rows) => Math.max(most, rows.length), 1);
  return Array.from({ length: count }, (_, index) =>
    lists.flatMap((rows) => rows[index] ?? rows[0] ?? []),
  );
}

/** Gives the columns of every query the names of a list, or else those of the first query. */
export function renamed(rows: Rows, names?: string[]): Rows {
  const first = rows[0] ?? [];
  return rows.map((slots) =>
    slots.map((slot, index): Slot => {
      const model = first[index];
      const name = names?.[index] ?? (model && "terms" in model ? model.name : undefined);
      return "terms" in slot ? { terms: slot.terms, name } : slot;
    }),
  );
}
