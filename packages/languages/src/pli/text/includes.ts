import { getOrCreate, placeOf } from "@ironmap/model";
import type { AnalysisContext, FactSink, SourceMember } from "../../language.ts";
import type { Inclusion } from "../../program/inclusions.ts";
import { LIMITS, tooManyWords } from "../../limits.ts";
import { lex, type Lexed } from "./lexer.ts";
import { processOptions, type TextOptions } from "./source-format.ts";
import { symbolicMap } from "./symbolic-map.ts";
import { systemInclude } from "./system-includes.ts";
import type { Token } from "./token.ts";

const lexedIncludes = new WeakMap<SourceMember, Map<string, Lexed>>();

/** Finds the members that a program includes, and gives their tokens. */
export class Includes {
  readonly inclusions: Inclusion[] = [];
  private readonly open: number[] = [];
  private readonly options: TextOptions;
  private readonly context: AnalysisContext;
  private readonly out: FactSink;

  constructor(host: SourceMember, context: AnalysisContext, out: FactSink) {
    this.options = processOptions(host.text);
    this.context = context;
    this.out = out;
  }

  /** Text that the product or the preprocessor made, placed where it was asked for. */
  generated(text: string, place: Pick<Token, "file" | "line">): Token[] {
    const { tokens } = lex(text, place.file, { ...this.options, margins: [1, Infinity] });
    return tokens.map((it, column) => ({ ...it, line: place.line, column }));
  }

  read(member: SourceMember, scan: (tokens: Token[]) => void): void {
    const { tokens, problems } = this.open.length === 0 ? this.lex(member) : this.cached(member);
    for (const problem of problems) this.out.error(problem, "syntax", problem.message);
    this.open.push(member.id);
    scan(tokens);
    this.open.pop();
  }

  include(
    { name, library, how }: { name: string; library?: string; how: string },
    place: Token,
    scan: (tokens: Token[]) => void,
  ): void {
    if (how === "%XINCLUDE" && this.inclusions.some((it) => it.name === name)) return;
    const libraries = library ? [library] : undefined;
    const member = this.context.include({
      namespace: "copybook",
      name,
      from: place.file,
      libraries,
    });
    const supplied = member ? undefined : systemInclude(name);
    const [system, nested] = [supplied !== undefined, this.open.length > 1];
    this.inclusions.push({ name, how, member, system, nested, ...placeOf(place) });
    const refusal = member && this.refusal(member);
    if (refusal) this.out.error(place, "copy-refused", `${name} is not included: ${refusal}.`);
    if (member && !refusal) this.read(member, scan);
    else if (supplied === undefined) scan([{ ...place, kind: "gap", text: name }]);
    else scan(this.generated(supplied, place));
  }

  private refusal({ id }: SourceMember): string | undefined {
    if (this.open.includes(id)) return "it includes itself";
    if (this.open.length <= LIMITS.includeDepth) return undefined;
    return `includes are nested more than ${LIMITS.includeDepth} deep`;
  }

  private cached(member: SourceMember): Lexed {
    const variants = lexedIncludes.get(member) ?? new Map<string, Lexed>();
    lexedIncludes.set(member, variants);
    return getOrCreate(variants, JSON.stringify(this.options), () => this.lex(member));
  }

  private lex(member: SourceMember): Lexed {
    const file = member.id;
    if (member.language !== "bms") {
      const lexed = lex(member.text, file, this.options);
      const excess = lexed.tokens[LIMITS.expandedTokens];
      if (excess) throw tooManyWords(excess);
      return lexed;
    }
    const parts = symbolicMap(member).map(([line, text]) => this.generated(text, { file, line }));
    return { tokens: parts.flat(), problems: [] };
  }
}
