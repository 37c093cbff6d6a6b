import type { Place } from "./facts.ts";

/**
 * The flow summary of one program, or the layout of one copybook, in any language.
 * Its parts refer to each other by index.
 */
export interface Unit {
  kind: "program" | "copybook";
  /** The qualified name of its entity. */
  name: string;
  areas: Area[];
  items: Item[];
  paragraphs: Paragraph[];
  nodes: FlowNode[];
  entries: Entry[];
  moves: Move[];
  ports: Port[];
  calls: CallSite[];
  uses: Use[];
  pointers: PointerBinding[];
  /** On the first unit of a member, where there is anything to tell. */
  reading?: Reading;
}

/** What only the parser knows of the text itself, kept so that it can be shown as it was read. */
export interface Reading {
  /** The members that do not start in fixed format. */
  formats: { file: number; format: "wide" | "free" }[];
  /** Each COPY that was found, with the lines that its REPLACING changes. */
  copies: (Place & { copied: number; replaced: (Place & { text: string })[] })[];
}

/** One piece of storage. REDEFINES, RENAMES and a file's records are more names for one area. */
export interface Area {
  /** Static storage keeps its value between calls; linkage storage belongs to someone else. */
  storage: "static" | "automatic" | "linkage";
  /** Areas of any programs that have the same key are the same bytes (EXTERNAL, GLOBAL). */
  sharedAs?: string;
}

export const ITEM_CLASSES = ["group", "text", "number", "edited", "pointer", "condition"] as const;
export type ItemClass = (typeof ITEM_CLASSES)[number];

export interface Item extends Place {
  /** Empty for FILLER. */
  name: string;
  /** The name with the groups needed to tell it from others; empty for FILLER. */
  path: string;
  /** Where on its line the declaration starts. */
  column: number;
  level: number;
  /** The item that contains it, or -1. Containers come first. */
  parent: number;
  /** The item whose bytes it describes again, or -1. */
  redefines: number;
  area: number;
  offset: number;
  /** The bytes of one occurrence. */
  length: number;
  /** 0 where it is no table. */
  occurs: number;
  class: ItemClass;
  /** As a programmer would write it: `S9(7)V99 COMP-3`. */
  type: string;
  /** Digit positions of a number; 0 otherwise. */
  digits: number;
  /** The VALUE clause: the text of each literal. */
  values?: string[];
  /** Its name is not the one that its copybook declares. */
  renamed?: boolean;
  /** It is used, but its declaration was not found, so its size is not known. */
  undeclared?: boolean;
}

export interface Paragraph extends Place {
  name: string;
  path: string;
  isSection: boolean;
  /** Its first node, and the node at which control leaves its end. */
  start: number;
  end: number;
}

/** One step of control flow. */
export interface FlowNode extends Place {
  verb: string;
  next: number[];
  /** Runs the nodes from the first to the second, then goes on to `next`. */
  performs?: [start: number, end: number];
}

/** Node 0 of every program, where control leaves it. */
export const EXIT_NODE = 0;

export interface Entry {
  /** Empty for the main entry. */
  name: string;
  node: number;
  /** The area of each parameter; -1 for one that is not declared. */
  parameters: number[];
  returning?: Operand;
  /** The area of DFHCOMMAREA. */
  commarea?: number;
  /** The CICS translator puts the EIB and the COMMAREA before the parameters. */
  translated?: boolean;
}

export type Repeat = [stride: number, count: number];

export const SLICES = ["fixed", "open", "floating", "implied"] as const;

/** The bytes that a statement names. */
export interface Operand {
  item: number;
  area: number;
  offset: number;
  length: number;
  /** One for each subscript whose value is unknown: the bytes may be any of these occurrences. */
  repeats?: Repeat[];
  /**
   * Not the whole item: a substring with constant bounds, one of unknown length, one that starts
   * somewhere within these bytes, or a part that the statement implies but does not write out.
   */
  slice?: (typeof SLICES)[number];
}

/**
 * How a value travels. `bytes` keeps each byte's position, `value` keeps the value but may change
 * its format, and `derived` computes a new value.
 */
export const CARRIES = ["bytes", "value", "derived"] as const;
export type Carry = (typeof CARRIES)[number];

export interface Move {
  node: number;
  carry: Carry;
  /** Absent where the value is a constant or comes from the system. */
  from?: Operand;
  /** The constant, where it is known. */
  text?: string;
  to: Operand;
  /** Whatever the target held is certainly gone afterwards. */
  overwrites: boolean;
}

/** Bytes bound to something outside the program. Linking says to what. */
export interface Port {
  node: number;
  direction: "in" | "out";
  carry: Carry;
  operand: Operand;
  /** What is unknown if linking binds it to nothing. Absent where that is no loss. */
  unbound?: string;
}

export interface Argument {
  /** Absent for a literal or an omitted argument. */
  operand?: Operand;
  byReference: boolean;
}

export interface CallSite {
  node: number;
  /** The callee as the statement names it. */
  label: string;
  /** CICS passes only a COMMAREA; a plain call may pass the EIB first. */
  convention: "plain" | "eib-first" | "commarea";
  returns: boolean;
  arguments: Argument[];
  returning?: Operand;
}

export const USE_KINDS = [
  "comparison",
  "predicate",
  "record-key",
  "sort-key",
  "ssa",
  "condition-value",
  "index-key",
  "foreign-key",
  "subscript",
  "output",
] as const;
export type UseKind = (typeof USE_KINDS)[number];

/** A use that carries no value onward, but depends on the value's format. */
export interface Use {
  node: number;
  kind: UseKind;
  operand: Operand;
  /** What it is compared with. */
  detail: string;
}

/** A pointer that is set to an item's address, or an item that is laid over a pointer's target. */
export interface PointerBinding {
  node: number;
  role: "address-of" | "based-on";
  pointer: Operand;
  storage: Operand;
}

export function emptyUnit(kind: Unit["kind"], name: string): Unit {
  return {
    kind,
    name,
    areas: [],
    items: [],
    paragraphs: [],
    nodes: [],
    entries: [],
    moves: [],
    ports: [],
    calls: [],
    uses: [],
    pointers: [],
  };
}
