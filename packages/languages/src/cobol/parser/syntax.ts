import type { Place } from "@ironmap/model";
import type { Token } from "../text/token.ts";

/** A name with its qualifiers, innermost first. */
export interface Identifier extends Place {
  type: "identifier";
  names: string[];
  subscripts: Expression[];
  slice?: { start: Expression; length?: Expression };
}

export interface Literal {
  type: "literal";
  /** A figurative constant fills whatever it is moved to. */
  form: "string" | "number" | "figurative";
  text: string;
}

export type Expression =
  | Identifier
  | Literal
  | { type: "function"; name: string; arguments: Expression[] }
  | { type: "length-of" | "address-of"; of: Identifier }
  | { type: "operation"; operator: string; operands: Expression[] };

export interface ProcedureName extends Place {
  name: string;
  section?: string;
}

export interface ProcedureRange {
  first: ProcedureName;
  last?: ProcedureName;
}

/** A conditional phrase such as AT END or NOT ON SIZE ERROR. */
export interface Handler {
  negated: boolean;
  statements: Statement[];
}

export interface Loop {
  /** VARYING and AFTER: the counter, and where it starts and how it steps. */
  counters: { counter: Identifier; from: Expression; by?: Expression }[];
  /** The UNTIL conditions, or the number of TIMES. */
  tests: Expression[];
  testsAfter: boolean;
}

export interface CallArgument {
  value?: Expression;
  byReference: boolean;
}

export interface Alternative extends Place {
  /** One list for each WHEN that leads here; none for WHEN OTHER. */
  tests: Expression[][];
  statements: Statement[];
}

export type StatementBody =
  | { type: "move"; source: Expression; targets: Identifier[]; corresponding: boolean }
  /** Any statement that computes its targets from its sources. */
  | {
      type: "compute";
      sources: Expression[];
      targets: Identifier[];
      /** The targets' old values take part, or may stay. */
      accumulates: boolean;
      corresponding?: boolean;
      /** Counts and pointers, which get no part of the value. */
      counters?: Identifier[];
      /** An ACCEPT from the system input, and not of a date or from the console. */
      readsInput?: boolean;
    }
  | {
      type: "string";
      parts: { source: Expression; delimiter?: Expression }[];
      target: Identifier;
      pointer?: Identifier;
    }
  | {
      type: "unstring";
      source: Expression;
      delimiters: Expression[];
      targets: Identifier[];
      counters: Identifier[];
    }
  | {
      type: "inspect";
      subject: Expression;
      counters: Identifier[];
      patterns: Expression[];
      replacements: Expression[];
    }
  | { type: "initialize"; targets: Identifier[]; sources: Expression[]; selective: boolean }
  | { type: "set"; targets: Expression[]; source: Expression }
  | { type: "display"; values: Expression[] }
  | {
      type: "if";
      condition: Expression;
      then: Statement[];
      otherwise: Statement[];
      hasElse?: boolean;
      isClosed?: boolean;
    }
  | { type: "evaluate"; subjects: Expression[]; alternatives: Alternative[] }
  | { type: "search"; table: Identifier; atEnd: Statement[]; alternatives: Alternative[] }
  | { type: "perform"; range?: ProcedureRange; statements: Statement[]; loop?: Loop }
  | { type: "go-to"; targets: ProcedureName[]; dependingOn?: Identifier }
  | { type: "alter"; changes: { paragraph: ProcedureName; target: ProcedureName }[] }
  | {
      type: "leave";
      what: "program" | "run" | "paragraph" | "section" | "sentence" | "perform" | "cycle";
    }
  | { type: "call"; target: Expression; arguments: CallArgument[]; returning?: Identifier }
  | { type: "entry"; name: string; parameters: Identifier[] }
  | { type: "open"; files: { name: Identifier; mode: string }[] }
  /** READ, RETURN, START, DELETE and CLOSE name a file; WRITE, REWRITE and RELEASE a record. */
  | {
      type: "file-io";
      subjects: Identifier[];
      into?: Identifier;
      from?: Expression;
      key?: Identifier;
    }
  | {
      type: "sort";
      subject: Identifier;
      keys: Identifier[];
      using: Identifier[];
      giving: Identifier[];
      input?: ProcedureRange;
      output?: ProcedureRange;
    }
  /** XML PARSE, whose procedure reads the document through special registers. */
  | { type: "parse-xml"; document: Identifier; procedure?: ProcedureRange }
  | { type: "exec"; block: Token }
  | { type: "nothing" };

export type Statement = StatementBody & Place & { verb: string; handlers: readonly Handler[] };

export interface ParagraphSyntax extends Place {
  /** Empty for sentences that come before any header. */
  name: string;
  isSection: boolean;
  isDeclarative: boolean;
  sentences: Statement[][];
  /** Where each sentence starts and ends among the member's tokens. */
  spans: [start: number, end: number][];
}

export interface DataEntry extends Place {
  column: number;
  level: number;
  name: string;
  renamed: boolean;
  section: DataSection;
  /** The FD or SD that it stands under. */
  fileName?: string;
  picture?: string;
  usage?: string;
  redefines?: string;
  renames?: Identifier[];
  occurs?: { times: number; dependingOn?: Identifier };
  indexes: string[];
  values?: Literal[];
  sign?: "separate" | "embedded";
  synchronized?: boolean;
  justified?: boolean;
  scope?: "external" | "global";
}

export type DataSection = "file" | "working-storage" | "local-storage" | "linkage";

export interface FileSyntax extends Place {
  name: string;
  assignment?: string;
  keys: Identifier[];
  isSort: boolean;
  isOptional?: boolean;
  scope?: "external" | "global";
}

export interface ProgramSyntax extends Place {
  programId: string;
  /** The program that contains it. */
  outer?: ProgramSyntax;
  isInitial: boolean;
  /** Names from SPECIAL-NAMES and CD or RD entries, which are no data items. */
  otherNames: Set<string>;
  files: Map<string, FileSyntax>;
  sameRecordAreas: string[][];
  data: DataEntry[];
  /** EXEC blocks in the data division: table and cursor declarations. */
  declarations: Token[];
  parameters: Identifier[];
  returning?: Identifier;
  paragraphs: ParagraphSyntax[];
}
