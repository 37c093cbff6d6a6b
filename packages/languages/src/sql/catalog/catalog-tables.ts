import {
  type EntityKind,
  groupBy,
  makeRef,
  type Place,
  type Properties,
  type TableFact,
} from "@ironmap/model";
import type { FactSink } from "../../language.ts";
import { sqlType } from "../data-types.ts";
import { readScript } from "../script.ts";
import { defineAlias } from "../tables.ts";
import type { ExtractRow } from "./rows.ts";

export class CatalogRow implements Place {
  readonly file: number;
  readonly line: number;
  private readonly values: Map<string, string>;

  constructor({ line, values }: ExtractRow, file: number) {
    this.file = file;
    this.line = line;
    this.values = values;
  }

  get place(): Place {
    return { file: this.file, line: this.line };
  }

  /** The first of these columns that has a value, as written. */
  text(...columns: string[]): string {
    return columns.map((column) => this.values.get(column)).find(Boolean) ?? "";
  }

  name(...columns: string[]): string {
    return this.text(...columns).toUpperCase();
  }

  qualified(schema: string, name: string): string {
    return [this.name(schema), this.name(name)].filter(Boolean).join(".");
  }

  /** Spreadsheets add separators for thousands, and decimals that are zero. */
  number(column: string): number | undefined {
    const digits = this.text(column)
      .replace(/[.,]0{1,2}$/, "")
      .replace(/[\s.,'’]/g, "");
    return /^\+?\d{1,10}$/.test(digits) ? Number(digits) : undefined;
  }

  get properties(): Properties {
    const [, year, month, day] =
      /^(\d{4})[-/]?(\d\d)[-/]?(\d\d)/.exec(
        this.text("ALTEREDTS", "BINDTIME", "BOUNDTS", "CREATEDTS"),
      ) ?? [];
    return {
      owner: this.name("OWNER", "CREATOR") || undefined,
      modified: year && year !== "0001" ? `${year}-${month}-${day}` : undefined,
      remarks: this.text("REMARKS") || undefined,
    };
  }
}

export interface CatalogTable {
  name: string;
  /** Columns that it must have, with a value in each row. */
  keys: string[];
  /** Any one of these tells it from the tables after it. */
  marks: string[];
  read(rows: CatalogRow[], out: FactSink): void;
}

const each =
  (read: (row: CatalogRow, out: FactSink) => unknown): CatalogTable["read"] =>
  (rows, out) =>
    rows.forEach((row) => read(row, out));

/** The rows of each object, in the order of a sequence column. */
function inSequence(
  rows: CatalogRow[],
  key: (row: CatalogRow) => string,
  sequence: string,
): [string, CatalogRow, CatalogRow[]][] {
  return [...groupBy(rows, key)].map(([name, group]) => {
    const sorted = group.toSorted((a, b) => (a.number(sequence) ?? 0) - (b.number(sequence) ?? 0));
    return [name, sorted[0] as CatalogRow, sorted];
  });
}

const DEPENDENCY_KINDS: Record<string, EntityKind | undefined> = {
  ...Object.fromEntries(["T", "G", "M", "V", "A", "S", ""].map((type) => [type, "table"])),
  I: "index",
  R: "tablespace",
  O: "stored-procedure",
  F: "stored-procedure",
};
const RELEASE: Record<string, string | undefined> = { C: "COMMIT", D: "DEALLOCATE" };
const ISOLATION: Record<string, string | undefined> = { R: "RR", T: "RS", S: "CS", U: "UR" };
const TRIGGER_WORDS: Record<string, string | undefined> = { A: "AFTER", B: "BEFORE", I: "INSTEAD" };
const EVENT_WORDS: Record<string, string | undefined> = { I: "INSERT", U: "UPDATE", D: "DELETE" };

function bindOptions(row: CatalogRow): Properties {
  return {
    ...row.properties,
    qualifier: row.name("QUALIFIER") || undefined,
    release: RELEASE[row.name("RELEASE")],
    isolation: ISOLATION[row.name("ISOLATION")],
    keepdynamic: { Y: "YES", N: "NO" }[row.name("KEEPDYNAMIC")],
  };
}

/** The catalog keeps each CREATE statement; old releases split it over rows. */
function readStatement(name: string, rows: CatalogRow[], out: FactSink): boolean {
  const text = rows
    .map((row) => row.text("STATEMENT", "TEXT"))
    .join("")
    .replace(/--.*/g, "")
    .replaceAll("\n", " ");
  const isWhole = /^\s*CREATE\s/i.test(text) && rows[0] !== undefined;
  if (isWhole) readScript({ text, ...(rows[0] as CatalogRow).place }, out, undefined, name);
  return isWhole;
}

function readColumns(rows: CatalogRow[], out: FactSink): void {
  for (const [name, first, group] of inSequence(
    rows,
    (row) => row.qualified("TBCREATOR", "TBNAME"),
    "COLNO",
  )) {
    const columns = group.map((row) => {
      const type = row.name("COLTYPE");
      const length = (/LOB$/.test(type) && row.number("LENGTH2")) || row.number("LENGTH");
      const scale = row.number("SCALE");
      if (row.text("LENGTH") && length === undefined) {
        out.error(row, "catalog-value", `LENGTH "${row.text("LENGTH")}" is not a whole number.`);
      }
      let size = length;
      if (type === "FLOAT") size = length === 4 ? 21 : 53;
      if (type === "DECFLOAT") size = length === 8 ? 16 : 34;
      if (type.startsWith("TIMEST")) size = length === 10 && !scale ? undefined : scale;
      const nullable = { Y: true, N: false }[row.name("NULLS")];
      return {
        name: row.name("NAME"),
        type: type ? sqlType(type, size, scale) : { text: "" },
        nullable,
        ...row.place,
      };
    });
    out.add({ fact: "table", name, source: "catalog", columns, ...first.place });
  }
}

function readTable(row: CatalogRow, out: FactSink): void {
  const type = row.name("TYPE");
  const isView = type === "V" || type === "A";
  const table: TableFact = {
    fact: "table",
    name: row.qualified("CREATOR", "NAME"),
    source: "catalog",
    kind: isView ? "view" : "table",
    columns: [],
    tablespace: !isView && row.name("TSNAME") ? row.qualified("DBNAME", "TSNAME") : undefined,
    properties: row.properties,
    ...row.place,
  };
  if (type === "A" && row.name("TBNAME"))
    defineAlias(table, row.qualified("TBCREATOR", "TBNAME"), out);
  else out.add(table);
}

/** In the order in which a header is tried against them. */
export const CATALOG_TABLES: CatalogTable[] = [
  {
    name: "SYSFOREIGNKEYS",
    keys: ["TBNAME", "RELNAME", "COLNAME"],
    marks: ["COLNAME"],
    read: (rows: CatalogRow[], out: FactSink): void => {
      const key = (row: CatalogRow): string =>
        `${row.qualified("CREATOR", "TBNAME")} ${row.name("RELNAME")}`;
      for (const [, first, group] of inSequence(rows, key, "COLSEQ")) {
        const role = { references: "", columns: [], constraint: first.name("RELNAME") };
        const columns = group.map((row) => row.name("COLNAME"));
        out.add({
          fact: "column-key",
          table: first.qualified("CREATOR", "TBNAME"),
          columns,
          role,
          ...first.place,
        });
      }
    },
  },
  {
    name: "SYSRELS",
    keys: ["TBNAME", "REFTBNAME"],
    marks: ["REFTBNAME"],
    read: each((row, out) => {
      const references = row.qualified("REFTBCREATOR", "REFTBNAME");
      const parentIndex = row.name("IXNAME") ? row.qualified("IXOWNER", "IXNAME") : undefined;
      const role = { references, columns: [], constraint: row.name("RELNAME"), parentIndex };
      out.add({
        fact: "column-key",
        table: row.qualified("CREATOR", "TBNAME"),
        columns: [],
        role,
        ...row.place,
      });
    }),
  },
  {
    name: "SYSKEYS",
    keys: ["IXNAME", "COLNAME"],
    marks: ["IXNAME"],
    read: (rows: CatalogRow[], out: FactSink): void => {
      for (const [index, first, group] of inSequence(
        rows,
        (row) => row.qualified("IXCREATOR", "IXNAME"),
        "COLSEQ",
      )) {
        const columns = group.map((row) => row.name("COLNAME"));
        out.add({ fact: "column-key", table: "", columns, role: { index }, ...first.place });
      }
    },
  },
  { name: "SYSCOLUMNS", keys: ["TBNAME", "NAME"], marks: ["COLTYPE", "COLNO"], read: readColumns },
  {
    name: "SYSTRIGGERS",
    keys: ["NAME", "TBNAME"],
    marks: ["TRIGEVENT", "TRIGTIME", "TBOWNER"],
    read: (rows: CatalogRow[], out: FactSink): void => {
      for (const [name, row, group] of inSequence(
        rows,
        (it) => it.qualified("SCHEMA", "NAME"),
        "SEQNO",
      )) {
        const type = [TRIGGER_WORDS[row.name("TRIGTIME")], EVENT_WORDS[row.name("TRIGEVENT")]]
          .join(" ")
          .trim();
        const trigger = out.entity("trigger", name, row, { type, properties: row.properties });
        out.relation(trigger, "uses", makeRef("table", row.qualified("TBOWNER", "TBNAME")), row, {
          how: "fires on",
        });
        readStatement(name, group, out);
      }
    },
  },
  {
    name: "SYSINDEXES",
    keys: ["NAME", "TBNAME"],
    marks: ["UNIQUERULE", "INDEXSPACE", "CLUSTERING"],
    read: each((row, out) => {
      const rule = row.name("UNIQUERULE");
      out.entity("index", row.qualified("CREATOR", "NAME"), row, {
        type: rule === "P" ? "PRIMARY" : rule && rule !== "D" ? "UNIQUE" : undefined,
        parent: makeRef("table", row.qualified("TBCREATOR", "TBNAME")),
        properties: row.properties,
      });
    }),
  },
  {
    name: "SYSPACKDEP",
    keys: ["BNAME", "DNAME"],
    marks: ["DCOLLID", "BQUALIFIER"],
    read: each((row, out) => {
      const kind = DEPENDENCY_KINDS[row.name("BTYPE")];
      const target = kind && makeRef(kind, row.qualified("BQUALIFIER", "BNAME"));
      if (target)
        out.relation(makeRef("package", row.qualified("DCOLLID", "DNAME")), "uses", target, row, {
          how: "depends on",
        });
    }),
  },
  {
    name: "SYSVIEWDEP",
    keys: ["BNAME", "DNAME"],
    marks: ["BCREATOR", "DCREATOR"],
    read: each((row, out) => {
      const kind = DEPENDENCY_KINDS[row.name("BTYPE")];
      const target = kind && makeRef(kind, row.qualified("BCREATOR", "BNAME"));
      if (target)
        out.relation(makeRef("view", row.qualified("DCREATOR", "DNAME")), "uses", target, row, {
          how: "VIEW",
        });
    }),
  },
  {
    name: "SYSPACKLIST",
    keys: ["PLANNAME", "COLLID", "NAME"],
    marks: ["PLANNAME"],
    read: each((row, out) => {
      out.add({
        fact: "plan",
        name: row.name("PLANNAME"),
        packageList: [row.qualified("COLLID", "NAME")],
        members: [],
        ...row.place,
      });
    }),
  },
  {
    name: "SYSROUTINES",
    keys: ["NAME"],
    marks: ["ROUTINETYPE", "EXTERNAL_NAME", "SPECIFICNAME"],
    read: each((row, out) => {
      const name = row.qualified("SCHEMA", "NAME");
      const language = row.name("LANGUAGE") || undefined;
      const properties = {
        ...row.properties,
        language,
        type: row.name("ROUTINETYPE") === "F" ? "FUNCTION" : "PROCEDURE",
      };
      const externalName = language === "SQL" ? undefined : row.name("EXTERNAL_NAME") || undefined;
      out.add({ fact: "routine", name, externalName, parameters: [], properties, ...row.place });
      readStatement(name, [row], out);
    }),
  },
  {
    name: "SYSPACKAGE",
    keys: ["COLLID", "NAME"],
    marks: ["COLLID"],
    read: each((row, out) => {
      const name = row.qualified("COLLID", "NAME");
      out.entity("package", name, row, { properties: bindOptions(row) });
      out.add({
        fact: "package",
        name,
        member: row.name("NAME"),
        qualifier: row.name("QUALIFIER") || undefined,
        ...row.place,
      });
    }),
  },
  {
    name: "SYSVIEWS",
    keys: ["NAME", "CREATOR"],
    marks: ["STATEMENT", "TEXT"],
    read: (rows: CatalogRow[], out: FactSink): void => {
      for (const [name, first, group] of inSequence(
        rows,
        (row) => row.qualified("CREATOR", "NAME"),
        "SEQNO",
      )) {
        out.add({
          fact: "table",
          name,
          source: "catalog",
          kind: "view",
          columns: [],
          ...first.place,
        });
        readStatement(name, group, out);
      }
    },
  },
  {
    name: "SYSTABLESPACE",
    keys: ["NAME", "DBNAME"],
    marks: ["PARTITIONS", "PGSIZE", "SEGSIZE", "BPOOL", "PSID", "NTABLES"],
    read: each((row, out) => {
      const parent = makeRef("db2-database", row.name("DBNAME"));
      out.entity("tablespace", row.qualified("DBNAME", "NAME"), row, {
        parent,
        properties: row.properties,
      });
    }),
  },
  {
    name: "SYSTABLES",
    keys: ["NAME", "CREATOR"],
    marks: ["TSNAME", "COLCOUNT"],
    read: each(readTable),
  },
  {
    name: "SYSDATABASE",
    keys: ["NAME"],
    marks: ["DBID", "STGROUP", "BPOOL"],
    read: each((row, out) =>
      out.entity("db2-database", row.name("NAME"), row, { properties: row.properties }),
    ),
  },
  {
    name: "SYSPLAN",
    keys: ["NAME", "CREATOR"],
    marks: ["BOUNDTS", "BINDDATE", "ACQUIRE", "ISOLATION", "QUALIFIER"],
    read: each((row, out) => {
      out.entity("plan", row.name("NAME"), row, { properties: bindOptions(row) });
      out.add({
        fact: "plan",
        name: row.name("NAME"),
        packageList: [],
        members: [],
        qualifier: row.name("QUALIFIER") || undefined,
        ...row.place,
      });
    }),
  },
];
