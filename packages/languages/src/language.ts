import type { Outline } from "@ironmap/flow";
import type {
  Diagnostic,
  EntityFact,
  EntityKind,
  Fact,
  MemberFacts,
  Place,
  Ref,
  RelationFact,
  RelationKind,
  Unit,
} from "@ironmap/model";
import { makeRef } from "@ironmap/model";

export interface SourceMember {
  id: number;
  /** As other members name it: `CUSTREC`. */
  name: string;
  /** As its entity is named: with its library first where another library's member has the name. */
  qualifiedName: string;
  language: string;
  /** Decoded, with `\n` between lines. */
  text: string;
}

/** Some text, and where its first line stands. */
export interface SourceText extends Place {
  text: string;
}

export function textOf({ id, text }: SourceMember): SourceText {
  return { text, file: id, line: 1 };
}

/** The sets of libraries in which a member can be looked for. */
export type Namespace = "copybook" | "jcl" | "cards" | "macro";

export interface IncludeRequest {
  namespace: Namespace;
  name: string;
  /** The member that asks. */
  from: number;
  /** Libraries that the source names, to search first. */
  libraries?: string[];
}

export interface LanguageSettings {
  sourceFormat?: "fixed" | "free";
  jclSymbols?: Record<string, string>;
}

export interface AnalysisContext {
  settings: LanguageSettings;
  /** The same object each time for the same member, so that work on it can be cached. */
  include(request: IncludeRequest): SourceMember | undefined;
}

export interface Sample {
  text: string;
  name: string;
  /** Lower case, without the period. It only breaks ties. */
  extension: string;
}

export interface Language {
  id: string;
  /** The kind of entity that is named after each member, if any. */
  names?: EntityKind;
  /** How well it serves a request in each namespace; lower wins. */
  serves?: Partial<Record<Namespace, number>>;
  /** Programs and copybooks of one family cannot include those of another. COBOL's has no name. */
  family?: string;
  /** For text that may be a program or a part of one: the language that it is read as. */
  readAs?: { alone: string; included: string };
  /** A tool writes it, so it has no margins: JSON and XML may be all on one line. */
  isExport?: boolean;
  recognises(sample: Sample): boolean;
  analyze(member: SourceMember, context: AnalysisContext, out: FactSink): void;
}

/** More than this many say nothing new, and would drown the others. */
const MOST_DIAGNOSTICS = 200;

/** Collects what one member says. */
export class FactSink implements MemberFacts {
  readonly facts: Fact[] = [];
  readonly units: Unit[] = [];
  /** One for each program. */
  readonly outlines: Outline[] = [];
  readonly expansions: MemberFacts["expansions"] = [];
  readonly diagnostics: Diagnostic[] = [];
  private readonly reported = new Set<string>();

  add(fact: Fact): void {
    this.facts.push(fact);
  }

  entity(
    kind: EntityKind,
    name: string,
    { file, line }: Place,
    details: Omit<EntityFact, "fact" | "kind" | "name" | keyof Place> = {},
  ): Ref {
    this.add({ fact: "entity", kind, name, file, line, ...details });
    return makeRef(kind, name);
  }

  relation(
    from: Ref,
    kind: RelationKind,
    to: Ref,
    { file, line }: Place,
    details: Pick<RelationFact, "access" | "how" | "toMember"> = {},
  ): void {
    this.add({ fact: "relation", kind, from, to, file, line, ...details });
  }

  error(place: Place, code: string, message: string): void {
    this.report("error", place, code, message);
  }

  /** Why the analysis ended early, which is told however much was told before. */
  fatal({ file, line }: Place, code: string, message: string): void {
    this.diagnostics.push({ severity: "error", code, message, file, line });
  }

  warning(place: Place, code: string, message: string): void {
    this.report("warning", place, code, message);
  }

  report(severity: Diagnostic["severity"], place: Place, code: string, message: string): void {
    const key = `${place.file}:${place.line}:${message}`;
    const isFirstError = severity === "error" && !this.reported.has(severity);
    if (this.reported.has(key)) return;
    if (this.diagnostics.length >= MOST_DIAGNOSTICS && !isFirstError) return;
    this.reported.add(key).add(severity);
    this.diagnostics.push({ severity, code, message, file: place.file, line: place.line });
  }
}

/** Text that a parser cannot take. It is caught where the parser can go on. */
export class SyntaxProblem extends Error {
  readonly place: Place;

  constructor(place: Place, message: string) {
    super(message);
    this.place = place;
  }
}

export function wordSet(words: string): ReadonlySet<string> {
  return new Set(words.trim().split(/\s+/));
}
