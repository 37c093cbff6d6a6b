import type { ByteWindow, Diagnostic, Place, Properties } from "./facts.ts";
import type { DeclarationKind, EntityKind, RelationKind, Severity } from "./kinds.ts";
import type { Ref } from "./refs.ts";
import type { Carry, UseKind } from "./unit.ts";

/** The linked graph, as the linker writes it and the store keeps it. */
export interface EntityRow extends Partial<Place> {
  ref: Ref;
  kind: EntityKind;
  name: string;
  parent?: Ref;
  collection?: string;
  missing: boolean;
  type?: string;
  length?: number;
  offset?: number;
  level?: number;
  properties: Properties;
}

export interface RelationRow extends Place {
  kind: RelationKind;
  from: Ref;
  to: Ref;
  access?: string;
  how?: string;
  dynamic?: boolean;
}

/**
 * One way in which a value crosses between programs and stored places.
 *
 * - `port`: between a stored place and port `index` of the program at the other end.
 * - `call`: from call site `index` of one program to an entry of another.
 * - `unknown-call`: from a call site that may also go where we cannot tell.
 * - `shared`: from shared storage to a program whose area `index` it is.
 * - `gap`: between a stored place and a step or program whose use of it is not known.
 * - a carry: between two stored places.
 * - a use: `to` depends on the format of `from`.
 */
export interface FlowRow extends Place {
  from: Ref;
  to: Ref;
  role: "port" | "call" | "unknown-call" | "shared" | "gap" | Carry | UseKind;
  index?: number;
  /** The entry that a call goes to, what a use compares with, the reason for a gap, or `derived` for a computed port. */
  detail?: string;
  window?: ByteWindow;
  how: string;
  via?: Ref;
}

export interface FindingRow extends Place {
  rule: string;
  severity: Severity;
  subject: Ref;
  paragraph?: string;
  message: string;
}

export interface KeyedFinding extends FindingRow {
  key: string;
}

/** What linking makes of one member's facts. */
export interface MemberLinks {
  relations: RelationRow[];
  flows: FlowRow[];
  findings: KeyedFinding[];
  diagnostics: Diagnostic[];
}

/** An item or paragraph in the search index. Its unit's summary has the rest. */
export interface DeclarationRow extends Place {
  /** Without the collection's suffix, which linking decides. */
  ref: Ref;
  kind: DeclarationKind;
  name: string;
  type?: string;
  length?: number;
  offset?: number;
  level?: number;
}
