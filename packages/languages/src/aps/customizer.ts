import { at, placeOf } from "@ironmap/model";
import { type AnalysisContext, type FactSink, type SourceMember, textOf } from "../language.ts";
import type { Inclusion } from "../program/inclusions.ts";
import { LIMITS, tooManyStatements } from "../limits.ts";
import { splitAtCommas } from "../statements/operands.ts";
import { type Line, readLines, textOfLine } from "./lines.ts";

interface Rule {
  formals: string[];
  body: Line[];
  /** The member that defines it. */
  member: SourceMember;
}

type Variables = ReadonlyMap<string, string>;

const RULE_CALL = /^\$([\w$#@-]+)\s*(?:\(([^]*)\)|([^]*))/;
const DEFINITION = /^%\s*DEFINE\s+\$([\w$#@-]+)\s*(?:\(([^)]*))?/i;
const INCLUDE = /^%\s*INCLUDE\s+(?:[\w$#@]+\s*\(\s*)?['"]?([\w$#@-]+)/i;
const ASSIGNMENT = /^%\s*(?:SET\s+)?&([\w-]+)\s*=\s*('[^']*'|"[^"]*"|[\w-]+)$/i;
const ARM = /^%\s*(IF|ELSE-IF|ELSE)(\s|$)/i;
/** The rules that come with the generator. */
const SUPPLIED_RULE = /^(APS|DB|DDI|TP|SC|SCP|IM|CIC|VS|D2)-/;

/** The customization facility: includes, stubs, rules and `%` structures. */
export class Customizer {
  readonly inclusions: Inclusion[] = [];
  private readonly rules = new Map<string, Rule>();
  private readonly globals = new Map<string, string>();
  private readonly open: string[] = [];
  private readonly member: SourceMember;
  private readonly context: AnalysisContext;
  private readonly out: FactSink;
  private current: SourceMember;
  private work = 0;

  constructor(member: SourceMember, context: AnalysisContext, out: FactSink) {
    this.member = this.current = member;
    this.context = context;
    this.out = out;
  }

  /** Of the `%` lines, only the arms of `% IF` remain, each with its block under it. */
  lines(): Line[] {
    return this.expand(readLines(textOf(this.member)), new Map());
  }

  private expand(lines: Line[], variables: Variables): Line[] {
    const result: Line[][] = [];
    for (let index = 0; index < lines.length; index++) {
      const written = at(lines, index);
      if (++this.work > LIMITS.expandedStatements)
        throw tooManyStatements(written, LIMITS.expandedStatements);
      const line = this.substituted(written, variables);
      const text = textOfLine(line);
      if (!text.startsWith("%")) {
        result.push(this.plain(line, text));
        continue;
      }
      let end = index + 1;
      const hasBlock = /^%\s*(DEFINE|IF|ELSE|REPEAT|R-V|UNTIL|WHILE|BEGIN)/i.test(text);
      while (hasBlock && isUnder(lines[end], line, lines[end + 1])) end++;
      result.push(this.structure(line, written, lines.slice(index + 1, end), variables));
      index = end - 1;
    }
    return result.flat();
  }

  private plain(line: Line, text: string): Line[] {
    const header = line.keyword ? [{ ...line, parts: [] }] : [];
    const name = /^[\w$#@-]+/.exec(text)?.[0].toUpperCase();
    if (line.keyword === "STUB" && name) return this.stub(name, line);
    if (/DS$/.test(line.keyword) && name) return [...header, ...this.dataStructure(name, line)];
    if (!text.startsWith("$")) return [line];
    const expanded = this.call(line, text);
    return expanded ? [...header, ...expanded] : [line];
  }

  private structure(line: Line, written: Line, body: Line[], variables: Variables): Line[] {
    const text = textOfLine(line);
    const header = line.keyword ? [{ ...line, parts: [] }] : [];
    const [, rule, formals = ""] = DEFINITION.exec(textOfLine(written)) ?? [];
    const [, variable, value = ""] = ASSIGNMENT.exec(textOfLine(written)) ?? [];
    const included = INCLUDE.exec(text)?.[1]?.toUpperCase();
    if (variable) this.globals.set(variable.toUpperCase(), unquoted(value));
    if (included) return [...header, ...this.copy(this.find(included, "% INCLUDE", line), line)];
    if (rule) {
      const names = formals.toUpperCase().match(/[\w-]+/g) ?? [];
      this.rules.set(rule.toUpperCase(), { formals: names, body, member: this.current });
      return header;
    }
    const block = this.nested(`${line.file}:${line.line}`, "This block", line, () =>
      this.expand(body, variables),
    );
    if (!ARM.test(text)) return [...header, ...shiftedTo(line.indent, block)];
    return [...header, { ...line, keyword: "" }, ...shiftedTo(line.indent + 1, block)];
  }

  /** A stub is a paragraph that many programs share. */
  private stub(name: string, line: Line): Line[] {
    const lines = this.copy(this.find(name, "STUB", line), line);
    return lines[0]?.keyword ? lines : [{ ...line, keyword: "PARA" }, ...lines];
  }

  private dataStructure(name: string, line: Line): Line[] {
    const member = this.context.include({ namespace: "copybook", name, from: line.file });
    if (member?.language.startsWith("aps")) return this.copy(this.find(name, "DS", line), line);
    return [{ ...line, keyword: "", parts: [{ text: `COPY ${name}`, line: line.line }] }];
  }

  /** Nothing if the rule's text is not known. */
  private call(line: Line, text: string): Line[] | undefined {
    const [, written = "", listed, spaced = ""] = RULE_CALL.exec(text) ?? [];
    const name = written.toUpperCase();
    const known = this.rules.get(name);
    if (!name || (!known && SUPPLIED_RULE.test(name))) return undefined;
    if (known && known.member !== this.member)
      this.note(known.member.name, "macro", line, known.member);
    const library = known ? undefined : this.find(name, "macro", line);
    const copied = this.copy(library, line);
    const rule = this.rules.get(name);
    if (!rule) return library && copied;
    const actuals =
      listed === undefined
        ? (spaced.match(/'[^']*'|"[^"]*"|[^\s,]+/g) ?? [])
        : splitAtCommas(listed);
    const variables = new Map(
      rule.formals.map((it, index) => [it, unquoted(actuals[index]?.trim() ?? "")]),
    );
    return shiftedTo(
      line.indent,
      this.nested(`$${name}`, `$${name}`, line, () => this.expand(rule.body, variables)),
    );
  }

  private find(name: string, how: string, line: Line): SourceMember | undefined {
    const member = this.context.include({ namespace: "copybook", name, from: line.file });
    this.note(name, how, line, member);
    return member;
  }

  private note(name: string, how: string, line: Line, member: SourceMember | undefined): void {
    this.inclusions.push({
      name,
      how,
      member,
      system: false,
      nested: line.file !== this.member.id,
      ...placeOf(line),
    });
  }

  private copy(member: SourceMember | undefined, line: Line): Line[] {
    if (!member) return [];
    const outer = this.current;
    this.current = member;
    const lines = this.nested(`${member.id}`, member.name, line, () =>
      this.expand(readLines(textOf(member)), new Map()),
    );
    this.current = outer;
    return shiftedTo(line.indent, lines);
  }

  private nested(key: string, label: string, line: Line, expansion: () => Line[]): Line[] {
    if (this.open.includes(key) || this.open.length >= LIMITS.includeDepth) {
      const why = this.open.includes(key)
        ? "it uses itself"
        : `nesting is deeper than ${LIMITS.includeDepth}`;
      this.out.error(line, "copy-refused", `${label} is not expanded: ${why}.`);
      return [];
    }
    this.open.push(key);
    const lines = expansion();
    this.open.pop();
    return lines;
  }

  /** A variable's name may run straight on into text, as in `&PREFIX-ZIP`. */
  private substituted(line: Line, variables: Variables): Line {
    const replace = (written: string, whole: string): string => {
      const pieces = whole.toUpperCase().split("-");
      for (let count = Math.min(pieces.length, 30); count > 0; count--) {
        const name = pieces.slice(0, count).join("-");
        const value = variables.get(name) ?? this.globals.get(name);
        if (value !== undefined)
          return value.slice(0, 1000) + written.slice(name.length + 1).replace(/^\+/, "");
      }
      return written;
    };
    return {
      ...line,
      parts: line.parts.map((it) => ({ ...it, text: it.text.replace(/&([\w-]+)\+?/g, replace) })),
    };
  }
}

/** A keyword with no text has no indentation of its own, so the line after it decides. */
function isUnder(line: Line | undefined, header: Line, next: Line | undefined): boolean {
  const judged = line?.keyword && !line.parts[0]?.text ? next : line;
  return judged !== undefined && judged.indent > header.indent;
}

/** A block moves to the column of what controls it. */
export function shiftedTo(indent: number, lines: Line[]): Line[] {
  const least = lines.reduce((min, it) => (it.keyword ? min : Math.min(min, it.indent)), Infinity);
  return least === Infinity
    ? lines
    : lines.map((it) => ({ ...it, indent: it.indent - least + indent }));
}

function unquoted(text: string): string {
  return text.replace(/^(['"])([^]*)\1$/, "$2");
}
