import type { EntityKind, RelationKind, Severity } from "./kinds.ts";
import type { Ref } from "./refs.ts";
import type { Carry, Unit, UseKind } from "./unit.ts";

/** Where something was written: a member's id, and a line in it from 1. */
export interface Place {
  file: number;
  line: number;
}

export function placeOf({ file, line }: Place): Place {
  return { file, line };
}

export interface Diagnostic extends Place {
  /** An error is text that could not be understood. */
  severity: Severity;
  code: string;
  message: string;
}

export type Properties = Record<string, string | number | boolean | undefined>;

/** All that one member says. It names its targets; the linker finds them. */
export interface MemberFacts {
  facts: Fact[];
  units: Unit[];
  /** The text of each job with its PROCs, symbols and overrides applied; for a map, its screen as JSON. */
  expansions: { name: string; text: string }[];
  diagnostics: Diagnostic[];
}

export type Fact =
  | EntityFact
  | RelationFact
  | FlowFact
  | ProgramFact
  | CallFact
  | ResourceFact
  | FileFact
  | DliFact
  | TableFact
  | RoutineFact
  | SqlFact
  | ColumnKeyFact
  | PackageFact
  | PlanFact
  | StepFact
  | PsbFact
  | LoadModuleFact
  | ServiceFact
  | SsmFact
  | JvmEnvironmentFact
  | ConditionFact;

export type FactOf<T extends Fact["fact"]> = Extract<Fact, { fact: T }>;

export interface EntityFact extends Place {
  fact: "entity";
  kind: EntityKind;
  /** Qualified. */
  name: string;
  parent?: Ref;
  type?: string;
  length?: number;
  offset?: number;
  level?: number;
  properties?: Properties;
  /** It only mentions the entity, so any real definition wins over it. */
  mention?: boolean;
}

export interface RelationFact extends Place {
  fact: "relation";
  kind: RelationKind;
  from: Ref;
  to: Ref;
  access?: string;
  how?: string;
  /** The member that `to` was found in, where the language has already searched for it. */
  toMember?: number;
}

/** Bytes of one record that land in another. */
export interface ByteWindow {
  fromOffset: number;
  toOffset: number;
  length: number;
  /** Where the value changes its format, the bytes that it then takes. */
  toLength?: number;
}

/** A value that goes from one stored place to another with no program in between. */
export interface FlowFact extends Place {
  fact: "flow";
  from: Ref;
  to: Ref;
  /** A use carries nothing: `to` only depends on those bytes of `from`. */
  carry: Carry | UseKind;
  /** Absent for the whole record. */
  window?: ByteWindow;
  /** The window counts the four bytes that come before a variable-length record, as SORT does. */
  countsRdw?: boolean;
  how: string;
  /** The step that does it. */
  via?: Ref;
}

export interface ProgramFact extends Place {
  fact: "program";
  program: string;
  /** Other names that it answers to: its PROGRAM-ID, and each ENTRY. */
  programId: string;
  entryNames: string[];
  /** Only programs of its own member can call it. */
  nested: boolean;
  /** Its areas that other programs may share. */
  shared: { key: string; area: number }[];
  signatures: Signature[];
}

/** Some storage that is handed over. Its length is 0 where that is not known, or varies. */
export interface Sized {
  name: string;
  length: number;
}

/** What one entry of a program expects. */
export interface Signature {
  /** Empty for the main entry. */
  entry: string;
  /** Absent where a translator adds to the list. */
  parameters?: Sized[];
  commarea?: Sized;
}

/** A request to Db2, IMS or MQ that bears on units of work. A program states each one once. */
export interface ServiceFact extends Place {
  fact: "service";
  program: string;
  service:
    | "sql"
    | "unknown-sql"
    | "commit"
    | "packageset"
    | "dli"
    | "unknown-dli"
    | "checkpoint"
    | "restart"
    | "mq"
    | "mq-update";
  /** The collection that SET CURRENT PACKAGESET names. */
  detail?: string;
}

export interface CallFact extends Place {
  fact: "call";
  program: string;
  /** Index into the unit's calls. */
  site: number;
  how: string;
  /** `self` is the next task of the transaction that is running. */
  targetKind: "program" | "transaction" | "stored-procedure" | "self";
  targets: string[];
  dynamic: boolean;
  /** False if it can also go to a target that is not known. */
  complete: boolean;
  /** For each argument, which of the caller's own parameters it is, from 1; 0 if none. */
  passesOn: number[];
  arguments: Sized[];
}

/** A program's dealings with something that it names itself: a CICS file, a queue, a map. */
export interface ResourceFact extends Place {
  fact: "resource";
  program: string;
  /** Absent for the input of whichever transaction started the program. */
  resource?: Ref;
  /** Empty where it is only used. */
  access: string;
  how: string;
  ports: PortUse[];
  /** For a CICS file, the port of RIDFLD. */
  keyPort?: number;
}

export interface PortUse {
  port: number;
  direction: "in" | "out";
}

/** A file that a program knows by its DD name. */
export interface FileFact extends Place {
  fact: "file";
  program: string;
  dd: string;
  access: string;
  recordLength: number;
  /** The program opens it even where the step has no DD for it. */
  isOptional?: boolean;
  ports: PortUse[];
}

export interface DliFact extends Place {
  fact: "dli";
  program: string;
  how: string;
  access: string;
  /** By parameter position or by EXEC DLI's number, both from 1, or by name. Empty if unknown. */
  pcbs: ({ parameter: number } | { number: number } | { name: string })[];
  /** The segments that the I/O area may hold; empty where the call names none. */
  segments: string[];
  /** Segments above them that the call only searches. */
  path: string[];
  /** For a path call, the segments that come before it in the I/O area. */
  preceding: string[];
  /** Fields that its SSAs test, each with the port of the value that it is tested against. */
  qualifiers: { segment: string; field: string; port?: number }[];
  area?: Sized;
  ports: PortUse[];
}

export interface SqlType {
  /** As Db2 writes it: `DECIMAL(9,2)`. Empty where unknown. */
  text: string;
  /** Characters, digits or bytes, as the catalog's LENGTH has it. */
  length?: number;
}

export interface ColumnDefinition extends Place {
  name: string;
  type: SqlType;
  nullable?: boolean;
}

/** Where sources disagree on a table, the earlier one here wins. */
export const TABLE_SOURCES = ["catalog", "DDL", "DCLGEN"] as const;
export type TableSource = (typeof TABLE_SOURCES)[number];

export interface TableFact extends Place {
  fact: "table";
  /** `SCHEMA.NAME` or `NAME`. */
  name: string;
  source: TableSource;
  /** Absent where the source does not say. */
  kind?: "table" | "view";
  columns: ColumnDefinition[];
  /** It changes or adds columns of a table that is created elsewhere. */
  alters?: boolean;
  /** The select list that names a view's columns when it lists none itself. */
  selects?: SqlSlot[];
  tablespace?: string;
  properties?: Properties;
}

export interface RoutineFact extends Place {
  fact: "routine";
  name: string;
  /** The program of an external routine. */
  externalName?: string;
  parameters: (ColumnDefinition & { mode: "IN" | "OUT" | "INOUT" | "VARIABLE" })[];
  properties?: Properties;
}

/** A column as a statement names it: which table has it may be known only at link time. */
export interface ColumnName {
  name: string;
  /** The tables that it could belong to, from the innermost query outward. */
  scopes: string[][];
}

export interface HostVariable {
  name: string;
  /** As the program declares it. */
  type: string;
  form: "text" | "binary" | "decimal";
  /** Bytes, or for a decimal its digits before the point. */
  size: number;
}

/** One end of a value's way through a statement. */
export type SqlTerm = (
  { column: ColumnName } | { port: number; receiver?: HostVariable } | { parameter: string }
) & {
  derived?: boolean;
};

/** One position in a list of values or targets, or all the columns of a table. */
export type SqlSlot = { terms: SqlTerm[]; name?: string } | { allOf: string };

export interface SqlFact extends Place {
  fact: "sql";
  /** The program, step, view, trigger or stored procedure that holds the statement. */
  subject: Ref;
  verb: string;
  tables: { name: string; access: string }[];
  reads: ColumnName[];
  /** Columns that are tested, joined or sorted on, with the other side and its host variable. */
  predicates: { column: ColumnName; clause: string; against?: string; port?: number }[];
  /** Lists paired by position. Ports are the subject's own. */
  assignments: { from: SqlSlot[]; to: SqlSlot[] }[];
  /** For CALL: the routine, and the ports of each argument. */
  call?: { routine: string; arguments: { in: SqlTerm[]; out: SqlTerm[] }[] };
  /** For LOAD and UNLOAD: the data set that holds the rows. */
  transfer?: RowTransfer;
  /** Why the rows that it selects cannot be followed further. */
  gap?: string;
}

export interface RowTransfer {
  dataset: Ref;
  direction: "load" | "unload";
  /** The record's fields in order. One with no position follows the field before it. */
  fields: { slot: SqlSlot; offset?: number; length?: number }[];
  /** Bytes before the first field. */
  header: number;
  /** Whether a field's null flag comes before or after it; `unknown` if positions cannot be told. */
  nulls: "before" | "after" | "none" | "unknown";
}

/** The columns of an index or a foreign key. */
export interface ColumnKeyFact extends Place {
  fact: "column-key";
  /** The catalog tells of a key in two tables, so a name or a list may be left for the other. */
  table: string;
  columns: string[];
  role:
    | { index: string }
    | { primary: true }
    | { references: string; columns: string[]; constraint?: string; parentIndex?: string };
}

export interface PackageFact extends Place {
  fact: "package";
  /** `COLLECTION.NAME`, or `NAME` where the collection is unknown. */
  name: string;
  /** The DBRM, which is named after the program. */
  member: string;
  qualifier?: string;
}

export interface PlanFact extends Place {
  fact: "plan";
  name: string;
  /** `COLLECTION.NAME`, either of which may be `*`. */
  packageList: string[];
  /** DBRMs bound straight into the plan. */
  members: string[];
  qualifier?: string;
}

/** What a step hands to the programs that it runs. */
export interface StepFact extends Place {
  fact: "step";
  step: Ref;
  programs: string[];
  ims?: { region: string; psb: string; readsMessages: boolean };
  dependentRegion?: DependentRegion;
  /** What connects to Db2 before the program gets control, and the plans that it names. */
  db2?: { through: "DSN" | "DSNMTV01"; plans: string[] };
  /** STEPLIB, or else JOBLIB, in order. */
  libraries: string[];
  /** TIME, from the step or else its job. */
  time?: Place & { value: string };
  dds: StepDd[];
  /** A PROC or INCLUDE group that was not collected, or a TSO command, may add DDs. */
  hasOtherDds: boolean;
  /** Its utility's control statements already tell how it uses its DDs. */
  utility: boolean;
  /** A member or data set of control statements that was not collected. */
  missingCards?: string;
}

/** An IMS region's parameters. Each name is empty where the step leaves it to the default. */
export interface DependentRegion {
  classes: number[];
  imsId: string;
  ssm: string;
  environ: string;
}

/** One Db2 entry of an IMS subsystem member. */
export interface SsmFact extends Place {
  fact: "ssm";
  name: string;
  /** The ESMT. */
  module: string;
  /** A resource translation table gives programs other plans than their namesakes. */
  translatesPlans: boolean;
}

/** A member like DFSJVMEV, which an IMS region names with ENVIRON. */
export interface JvmEnvironmentFact extends Place {
  fact: "jvm-environment";
  name: string;
  notifiesThreads: boolean;
}

export interface StepDd extends Place {
  ref: Ref;
  name: string;
  datasets: { ref: Ref; disposition: string }[];
}

export interface PsbFact extends Place {
  fact: "psb";
  name: string;
  compatible: boolean;
  pcbs: Pcb[];
}

export interface Pcb {
  ref: Ref;
  name: string;
  type: "DB" | "TP" | "GSAM";
  dbd: string;
  /** The transaction to which an alternate PCB sends. */
  destination?: string;
  /** LIST=NO keeps a PCB out of the program's parameters. */
  listed: boolean;
  segments: string[];
  procopt: string;
  /** The segments whose SENSEG has a PROCOPT of its own. */
  segmentOptions: Record<string, string>;
  /** The segments that SENFLD gives another layout. */
  remapped: string[];
}

export interface LoadModuleFact extends Place {
  fact: "load-module";
  name: string;
  aliases: string[];
  /** The program at which it is entered. */
  entry: string;
  /** What its INCLUDE statements name, in order. */
  included: string[];
}

/** A scheduler's condition, which one job sets and another waits for. */
export interface ConditionFact extends Place {
  fact: "condition";
  job: string;
  name: string;
  role: "sets" | "awaits";
}
