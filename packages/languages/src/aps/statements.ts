import { at, type Place } from "@ironmap/model";
import { VERBS } from "../cobol/parser/reserved-words.ts";
import { isSymbol, isWord, makeToken, type Token } from "../cobol/text/token.ts";
import { type FactSink, wordSet } from "../language.ts";
import { isDatabaseCall, type TargetFinder, translateDatabaseCall } from "./database-calls.ts";
import { type Block, textOfLine } from "./lines.ts";
import { clausesOf, cobolAt, findOutside, placeKey, tokensOf } from "./tokens.ts";

/** What the COBOL cannot say of the APS that it stands for, by place. */
export interface Notes {
  escapes: Set<string>;
  /** Choices that the generator makes, which are none of the program's. */
  generatorChoices: Set<string>;
  /** Rules and calls whose effect is not known, with the words that they are given. */
  opaque: Map<string, { name: string; words: string[] }>;
  /** The names that TRUE and FALSE set. */
  flags: Map<string, Token>;
}

export interface Surroundings {
  /** The formal arguments of each paragraph. */
  formals: Map<string, Token[]>;
  isDataName(name: string): boolean;
  targetOf: TargetFinder;
  out: FactSink;
}

const TERMINATED = wordSet(
  "ADD CALL COMPUTE DELETE DIVIDE EVALUATE MULTIPLY READ RETURN REWRITE SEARCH START STRING SUBTRACT UNSTRING WRITE",
);
const PHRASE = /^(WHEN|AT|INVALID|ON|NOT)$/;
const LOOP_CLAUSES = wordSet("VARYING LINKING FROM BY TO THRU DOWN UNTIL WHILE");
const GENERATOR_CALL =
  /^(\$|(DB|TP|SC|IM|CIC)-|(SEND|ATTR|CLEAR|CLEAR-ATTRS|MSG-SW|SCRNLIST|USERNAME)$)/;

/** Turns S-COBOL, whose blocks are indented, into COBOL with scope terminators. */
export class Statements {
  readonly notes: Notes = {
    escapes: new Set(),
    generatorChoices: new Set(),
    opaque: new Map(),
    flags: new Map(),
  };
  /** Leaving the first paragraph ends the program. */
  isMain = true;
  private readonly around: Surroundings;

  constructor(around: Surroundings) {
    this.around = around;
  }

  /** Each statement of a paragraph is a sentence, which is where COBOL's parser recovers. */
  sentences(blocks: Block[]): Token[] {
    return this.each(blocks).flatMap((it) => (it[0] ? cobolAt(it[0])`${it} .` : []));
  }

  private translate(blocks: Block[]): Token[] {
    return this.each(blocks).flat();
  }

  private each(blocks: Block[]): Token[][] {
    const result: Token[][] = [];
    for (let index = 0; index < blocks.length;) {
      const verb = verbOf(at(blocks, index));
      let end = index + 1;
      while (
        end < blocks.length &&
        continues(verb, verbOf(at(blocks, end - 1)), verbOf(at(blocks, end)))
      )
        end++;
      const group = blocks.slice(index, end);
      // The lines of an EXEC block are in another language.
      if (verb === "EXEC") {
        const words = this.words(group);
        while (end < blocks.length && !words.some((it) => isWord(it, "END-EXEC")))
          words.push(...this.words([at(blocks, end++)]));
        result.push(words);
      } else result.push(this.statement(verb, at(group, 0), group.slice(1)));
      index = end;
    }
    return result;
  }

  private words(blocks: Block[]): Token[] {
    return blocks.flatMap((it) => [...this.tokens(it), ...this.words(it.body)]);
  }

  private tokens({ line }: Block): Token[] {
    return tokensOf(line, this.around.out);
  }

  /** `others` are the lines at its own indentation that belong to it. */
  private statement(verb: string, block: Block, others: Block[]): Token[] {
    const cobol = cobolAt(block.line);
    const tokens = this.tokens(block);
    const operands = tokens.slice(1);
    if (verb === "IF" || verb.startsWith("%")) return this.choice([block, ...others]);
    if (verb === "REPEAT") return this.repeat(block, operands, others[0]);
    const body = this.translate(block.body);
    // No analysis asks which way a test goes, so WHILE and UNTIL read alike.
    if (verb === "UNTIL" || verb === "WHILE")
      return cobol`PERFORM UNTIL ${operands} ${orContinue(body, block)} END-PERFORM`;
    if (verb === "DB-PROCESS")
      return cobol`PERFORM UNTIL EXIT ${this.simple(verb, tokens, block.line)} IF END-ON-REC EXIT PERFORM END-IF ${body} END-PERFORM`;
    if (verb.startsWith("END-") && verb !== "END-EXEC") return body;
    const statement = this.simple(verb, tokens, block.line);
    const phrases = others.flatMap((it) => [...this.tokens(it), ...this.translate(it.body)]);
    const isInline =
      verb === "PERFORM" &&
      body.length > 0 &&
      (operands.length === 0 ||
        /^(UNTIL|VARYING|WITH)$/.test(operands[0]?.text ?? "") ||
        isWord(operands[1], "TIMES"));
    const end =
      isInline || (TERMINATED.has(verb) && statement[0]?.text === verb)
        ? cobol`${`END-${verb}`}`
        : [];
    return [...statement, ...body, ...phrases, ...end];
  }

  private simple(verb: string, tokens: Token[], place: Place): Token[] {
    const cobol = cobolAt(place);
    const operands = tokens.slice(1);
    const equals = findOutside(tokens, (it) => it.text === "=");
    const access = isDatabaseCall(verb)
      ? translateDatabaseCall(tokens, this.around.targetOf)
      : undefined;
    if (access) return access;
    if (verb === "ESCAPE") {
      this.notes.escapes.add(placeKey(place));
      return this.isMain ? cobol`GOBACK` : cobol`EXIT PARAGRAPH`;
    }
    if (verb === "TRUE" || verb === "FALSE") {
      const flags = operands.filter((it) => it.kind === "word");
      for (const flag of flags)
        if (!this.notes.flags.has(flag.text)) this.notes.flags.set(flag.text, flag);
      return cobol`SET ${flags} TO ${verb}`;
    }
    if (/^(TP-)?TERM$/.test(verb)) return cobol`GOBACK`;
    if (/^(TP-)?(CALL|LINK|XCTL)$/.test(verb) && equals < 0)
      return cobol`${this.call(operands, place)} ${verb.endsWith("XCTL") ? "GOBACK" : ""}`;
    if (/^(TP-)?PERFORM$/.test(verb)) return this.perform(operands, place);
    if (
      equals > 0 &&
      !VERBS.has(verb) &&
      !PHRASE.test(verb) &&
      !isWord(tokens[0], "AND") &&
      !isWord(tokens[0], "OR") &&
      (!GENERATOR_CALL.test(verb) || equals === 1)
    ) {
      const [targets, source] = [tokens.slice(0, equals), tokens.slice(equals + 1)];
      const computes =
        isSymbol(source[0], "(") ||
        findOutside(source, (it) => /^([-+*/]|\*\*)$/.test(it.text)) >= 0;
      return computes ? cobol`COMPUTE ${targets} = ${source}` : cobol`MOVE ${source} TO ${targets}`;
    }
    if (!GENERATOR_CALL.test(verb) || this.around.isDataName(verb)) return tokens;
    this.notes.opaque.set(placeKey(place), {
      name: verb,
      words: operands.map((it) => it.text.toUpperCase()),
    });
    return cobol`CONTINUE`;
  }

  /** The program's name needs no quotes, and the arguments no USING. */
  private call([target, ...rest]: Token[], place: Place): Token[] {
    const cobol = cobolAt(place);
    if (!target) return cobol`CALL`;
    const isName = target.kind === "word" && !this.around.isDataName(target.text);
    const isComplete =
      rest.length === 0 ||
      rest.some((it) => isWord(it, "USING")) ||
      /^(ON|OF|IN|RETURNING|\()$/.test(rest[0]?.text ?? "");
    return cobol`CALL ${[isName ? makeToken("string", target.text, target, target.glued) : target]} ${isComplete ? "" : "USING"} ${rest}`;
  }

  /** Each argument is moved to the paragraph's formal one, and back. `+` marks one that only goes in, `-` only out. */
  private perform(operands: Token[], place: Place): Token[] {
    const cobol = cobolAt(place);
    const [name, opening] = operands;
    const formals = this.around.formals.get(name?.text ?? "");
    if (!name || !formals || !isSymbol(opening, "(")) return cobol`PERFORM ${operands}`;
    const actuals = argumentsIn(operands.slice(1));
    const pairs = argumentsIn(formals).flatMap((formal, index) => {
      const actual = actuals[index];
      return actual
        ? [{ formal: formal.tokens, actual: actual.tokens, sign: actual.sign || formal.sign }]
        : [];
    });
    const before = pairs.flatMap(({ formal, actual, sign }) =>
      sign === "-" ? [] : cobol`MOVE ${actual} TO ${formal}`,
    );
    const after = pairs.flatMap(({ formal, actual, sign }) =>
      sign === "+" || !this.around.isDataName(actual[0]?.text ?? "") || actual[0]?.kind !== "word"
        ? []
        : cobol`MOVE ${formal} TO ${actual}`,
    );
    return cobol`${before} PERFORM ${[name]} ${after}`;
  }

  /** IF with its ELSE-IFs and ELSE. For `% IF` it is not known which arm is generated, so any may run. */
  private choice(arms: Block[]): Token[] {
    const { line } = at(arms, 0);
    const isGenerators = verbOf(at(arms, 0)).startsWith("%");
    const isChain = arms.some((it) => verbOf(it).endsWith("ELSE-IF"));
    if (isGenerators) this.notes.generatorChoices.add(placeKey(line));
    const translated = arms.flatMap((arm) => {
      const cobol = cobolAt(arm.line);
      const written = isGenerators
        ? []
        : this.tokens(arm)
            .slice(1)
            .filter((it) => !isWord(it, "THEN"));
      const body = this.translate(arm.body);
      if (arm === arms[0] || !verbOf(arm).endsWith("ELSE"))
        return cobol`${isChain ? "WHEN" : "IF"} ${isGenerators ? "ALWAYS" : written} ${orContinue(body, arm)}`;
      const inline = written[0] ? this.simple(written[0].text, written, arm.line) : [];
      return cobol`${isChain ? "WHEN OTHER" : "ELSE"} ${inline} ${body} ${isWord(written[0], "IF") ? "END-IF" : ""}`;
    });
    const cobol = cobolAt(line);
    return isChain ? cobol`EVALUATE TRUE ${translated} END-EVALUATE` : cobol`${translated} END-IF`;
  }

  /** The UNTIL or WHILE after REPEAT's block is a test in the middle of the loop. */
  private repeat(block: Block, operands: Token[], test: Block | undefined): Token[] {
    const cobol = cobolAt(block.line);
    const clauses = new Map(clausesOf(operands, LOOP_CLAUSES));
    const counter = clauses.get("VARYING") ?? clauses.get("LINKING");
    const limit = clauses.get("TO") ?? clauses.get("THRU");
    const condition =
      clauses.get("UNTIL") ??
      clauses.get("WHILE") ??
      (counter && limit && cobol`${counter} > ${limit}`);
    const varying = counter
      ? cobol`VARYING ${counter} FROM ${clauses.get("FROM") ?? "1"} BY ${clauses.get("BY") ?? "1"}`
      : [];
    const header = isWord(operands.at(-1), "TIMES")
      ? operands
      : cobol`${varying} UNTIL ${condition ?? "EXIT"}`;
    const middle = test
      ? cobolAt(
          test.line,
        )`IF ${this.tokens(test).slice(1)} EXIT PERFORM END-IF ${this.translate(test.body)}`
      : [];
    return cobol`PERFORM ${header} ${this.translate(block.body)} ${middle} END-PERFORM`;
  }
}

function verbOf({ line }: Block): string {
  return /^(%\s*)?[\w$#@&-]*/.exec(textOfLine(line))?.[0].replace(/\s/g, "").toUpperCase() ?? "";
}

/** Whether a line belongs to the statement that `first` began at the same indentation. */
function continues(first: string, previous: string, next: string): boolean {
  if (/^%?IF$/.test(first))
    return (
      !previous.endsWith("ELSE") &&
      [`ELSE`, `ELSE-IF`].some((it) => next === first.replace("IF", it))
    );
  if (first === "REPEAT") return previous === "REPEAT" && (next === "UNTIL" || next === "WHILE");
  return TERMINATED.has(first) && PHRASE.test(next);
}

function orContinue(body: Token[], { line }: Block): Token[] {
  return body.length > 0 ? body : cobolAt(line)`CONTINUE`;
}

/** The arguments in a list in parentheses, each with its subscripts and qualifiers. */
function argumentsIn(list: Token[]): { sign: string; tokens: Token[] }[] {
  const found: { sign: string; tokens: Token[] }[] = [];
  let sign = "";
  let depth = 0;
  for (const token of list) {
    if (isSymbol(token, ")") && --depth === 0) break;
    const last = found.at(-1)?.tokens;
    if (isSymbol(token, "(") && depth++ === 0) continue;
    if (
      last &&
      (depth > 1 || isSymbol(token, ")") || [token, last.at(-1)].some((it) => isWord(it, "OF")))
    )
      last.push(token);
    else if (token.kind === "symbol") sign = token.text === "," ? "" : token.text;
    else {
      found.push({
        sign: token.kind === "word" && token.text.startsWith("-") ? "-" : sign,
        tokens: [
          token.kind === "word"
            ? makeToken("word", token.text.replace(/^-/, ""), token, token.glued)
            : token,
        ],
      });
      sign = "";
    }
  }
  return found;
}
