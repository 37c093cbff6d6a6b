import { at, getOrCreate, type Reading } from "@ironmap/model";
import { symbolicMap } from "../../cics/symbolic-map.ts";
import type { AnalysisContext, FactSink, SourceMember } from "../../language.ts";
import type { Inclusion } from "../../program/inclusions.ts";
import { LIMITS, TOO_DEEP, tooManyWords } from "../../limits.ts";
import { systemCopybook } from "../system-copybooks.ts";
import { ConditionalCompilation } from "./conditional-compilation.ts";
import { type CopyStatement, readCopyStatement } from "./copy-statement.ts";
import { lex, type LexedText } from "./lexer.ts";
import { applyReplacements, readReplacements, type Replacement } from "./replacing.ts";
import { replacedLines } from "./replaced-lines.ts";
import { type CodeLines, readCodeLines } from "./source-format.ts";
import { isWord, makeToken, type Token } from "./token.ts";

export interface Preprocessed {
  tokens: Token[];
  inclusions: Inclusion[];
  reading?: Reading;
}

type LexedMember = LexedText & CodeLines;

const lexedCopybooks = new WeakMap<SourceMember, Map<string, LexedMember>>();

/** Expands COPY and its relatives, and applies REPLACE. Each token keeps its own file and line. */
export function preprocess(
  member: SourceMember,
  context: AnalysisContext,
  out: FactSink,
): Preprocessed {
  const preprocessor = new Preprocessor(member, context, out);
  const tokens: Token[] = [];
  preprocessor.expand(member, tokens);
  const { inclusions, copies, read } = preprocessor;
  const formats = [...read].flatMap(([file, { format }]) =>
    format === "fixed" ? [] : [{ file, format }],
  );
  const reading = formats.length + copies.length > 0 ? { formats, copies } : undefined;
  return { tokens: applyReplaceStatements(tokens), inclusions, reading };
}

class Preprocessor {
  readonly inclusions: Inclusion[] = [];
  readonly copies: Reading["copies"] = [];
  readonly read = new Map<number, CodeLines>();
  private readonly conditions = new ConditionalCompilation();
  private readonly open: SourceMember[] = [];
  private readonly debugging: boolean;
  private readonly context: AnalysisContext;
  private readonly out: FactSink;
  private tokenCount = 0;

  constructor(member: SourceMember, context: AnalysisContext, out: FactSink) {
    const head = member.text.slice(0, 20_000);
    this.debugging = /DEBUGGING/i.test(head) && /^.{6} [^*\n]*DEBUGGING\s+MODE/im.test(head);
    this.context = context;
    this.out = out;
  }

  expand(member: SourceMember, result: Token[]): void {
    const lexed = this.lexMember(member);
    const { tokens, openLiterals, optionalLine } = lexed;
    const file = member.id;
    this.read.set(file, lexed);
    for (const line of openLiterals) {
      this.out.error({ file, line }, "open-literal", "A literal is not closed or continued.");
    }
    if (optionalLine) {
      const message = "Lines with an unknown mark in column 7 are read as comments.";
      this.out.warning({ file, line: optionalLine }, "optional-line", message);
    }
    this.tokenCount += tokens.length;
    this.open.push(member);
    for (let index = 0; index < tokens.length;) {
      const token = tokens[index] as Token;
      if (token.kind === "directive" && token.text.startsWith(">>")) {
        if (!this.conditions.apply(token.text)) this.out.error(token, "syntax", TOO_DEEP);
      } else if (this.conditions.isActive) {
        const mayCopy =
          token.kind === "directive" || isWord(token, "COPY") || isWord(token, "EXEC");
        const statement = mayCopy && readCopyStatement(tokens, index);
        if (statement) {
          this.include(statement, token, result);
          index = statement.end;
          continue;
        }
        result.push(token);
      }
      index++;
    }
    this.open.pop();
  }

  private lexMember(member: SourceMember): LexedMember {
    const { debugging } = this;
    const format = this.context.settings.sourceFormat;
    const read = (): LexedMember => {
      const code: CodeLines =
        member.language === "bms"
          ? { lines: symbolicMap(member), format: "fixed" }
          : readCodeLines(member.text, { format, debugging });
      const { tokens, openLiterals } = lex(code.lines, member.id);
      return { tokens, openLiterals, ...code };
    };
    if (this.open.length === 0) return read();
    const variants = lexedCopybooks.get(member) ?? new Map<string, LexedMember>();
    lexedCopybooks.set(member, variants);
    return getOrCreate(variants, `${format}/${debugging}`, read);
  }

  private include(statement: CopyStatement, first: Token, result: Token[]): void {
    const { name, library, how, replacements } = statement;
    const { file, line } = first;
    const libraries = library ? [library] : undefined;
    const member = this.context.include({ namespace: "copybook", name, from: file, libraries });
    const builtIn = member ? undefined : systemCopybook(name);
    const nested = this.open.length > 1;
    this.inclusions.push({ name, how, member, system: builtIn !== undefined, nested, file, line });

    const refusal = member && this.refusal(member);
    if (refusal) {
      this.out.error(first, "copy-refused", `${name} is not copied: ${refusal}.`);
      return;
    }
    const copied = replacements.length > 0 ? [] : result;
    const copy: Reading["copies"][number] | undefined = member && {
      file,
      line,
      copied: member.id,
      replaced: [],
    };
    if (copy) this.copies.push(copy);
    if (member) this.expand(member, copied);
    this.tokenCount += builtIn?.length ?? 0;
    if (this.tokenCount > LIMITS.expandedTokens) throw tooManyWords(first);
    for (const token of builtIn ?? [])
      copied.push(makeToken(token.kind, token.text, first, token.glued));
    if (copied === result) return;
    const replaced = applyReplacements(copied, replacements);
    // A symbolic map has no text of its own to change.
    if (copy && member?.language !== "bms")
      copy.replaced = replacedLines(copied, replaced, this.read);
    this.tokenCount += Math.max(0, replaced.length - copied.length);
    for (const token of replaced) result.push(token);
  }

  private refusal(member: SourceMember): string | undefined {
    if (this.open.some((it) => it.id === member.id)) return "it copies itself";
    if (this.open.length > LIMITS.includeDepth) {
      return `copybooks are nested more than ${LIMITS.includeDepth} deep`;
    }
    return undefined;
  }
}

function applyReplaceStatements(tokens: Token[]): Token[] {
  if (!tokens.some((token) => isWord(token, "REPLACE"))) return tokens;
  const parts: Token[][] = [];
  let active: Replacement[] = [];
  let start = 0;
  let count = 0;
  const flush = (end: number): void => {
    const written = tokens.slice(start, end);
    const part = active.length > 0 ? applyReplacements(written, active) : written;
    parts.push(part);
    count += part.length;
    if (count > LIMITS.expandedTokens) throw tooManyWords(at(part, 0));
  };
  for (let index = 0; index < tokens.length; index++) {
    if (!isWord(tokens[index], "REPLACE")) continue;
    const next = tokens[index + 1];
    // SQL and EXEC DLI have a REPLACE too.
    if (!["==", "OFF", "LEADING", "TRAILING"].includes(next?.text ?? "")) continue;
    const read = isWord(next, "OFF")
      ? { replacements: [], end: index + 2 }
      : readReplacements(tokens, index + 1);
    flush(index);
    active = read.replacements;
    start = read.end + (tokens[read.end]?.kind === "period" ? 1 : 0);
    index = start - 1;
  }
  flush(tokens.length);
  return parts.flat();
}
