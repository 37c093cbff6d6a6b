import { at } from "@ironmap/model";
import { preprocess } from "../cobol/text/preprocessor.ts";
import { isWord, spellAll, type Token } from "../cobol/text/token.ts";
import type { AnalysisContext, FactSink, SourceMember } from "../language.ts";
import type { Inclusion } from "../program/inclusions.ts";
import { TOO_DEEP } from "../limits.ts";
import { Customizer, shiftedTo } from "./customizer.ts";
import { DataDivision, isDataKeyword } from "./data-division.ts";
import type { Target } from "./database-calls.ts";
import { blocksOf, type Line, textOfLine } from "./lines.ts";
import { type Notes, Statements } from "./statements.ts";
import { cobolAt, tokensOf } from "./tokens.ts";

export interface Translation {
  /** A COBOL program, each of whose words has the place of the APS that it stands for. */
  tokens: Token[];
  inclusions: Inclusion[];
  notes: Notes;
}

interface Paragraph {
  header: Line;
  lines: Line[];
}

const COPY = /^(COPY\s|\+\+INCLUDE\s|EXEC\s+SQL\s+INCLUDE\s)/i;
const PROCEDURE_KEYWORD = /^(NTRY|PROC|PARA|DECL|DPAR)$/;

export function translate(
  member: SourceMember,
  context: AnalysisContext,
  out: FactSink,
): Translation {
  return new Translator(member, context, out).program();
}

class Translator {
  private readonly data: DataDivision;
  private readonly customizer: Customizer;
  private readonly tables = new Map<string, Target | undefined>();
  private readonly member: SourceMember;
  private readonly context: AnalysisContext;
  private readonly out: FactSink;

  constructor(member: SourceMember, context: AnalysisContext, out: FactSink) {
    this.member = member;
    this.context = context;
    this.out = out;
    this.data = new DataDivision(out);
    this.customizer = new Customizer(member, context, out);
  }

  program(): Translation {
    const {
      member,
      out,
      data: { sections },
    } = this;
    const paragraphs = this.divide(this.customizer.lines());
    for (const section of ["environment", "file", "working", "linkage"] as const)
      sections[section] = this.withCopies(sections[section]);
    const declared = new Set(
      [...sections.file, ...sections.working, ...sections.linkage].flatMap((it, index, all) =>
        all[index - 1]?.kind === "number" ? [it.text] : [],
      ),
    );
    const headers = paragraphs.map((it) => tokensOf(it.header, out));
    const statements = new Statements({
      formals: new Map(headers.map(([name, ...formals]) => [name?.text ?? "", formals])),
      isDataName: (name) => declared.has(name),
      targetOf: (record) => this.fileOf(record) ?? this.tableOf(record, declared),
      out,
    });
    const procedure = paragraphs.flatMap(({ header, lines }, index) => {
      const cobol = cobolAt(header);
      const blocks = blocksOf(lines, (line) => out.error(line, "syntax", TOO_DEEP));
      const body = this.withCopies(statements.sentences(blocks));
      const name = /PAR/.test(header.keyword) ? at(headers, index).slice(0, 1) : [];
      const ends = statements.isMain && body.length > 0 && !/^(DECL|DPAR)$/.test(header.keyword);
      if (ends) statements.isMain = false;
      return cobol`${name} . ${body} ${ends ? "GOBACK" : ""} .`;
    });

    const { notes } = statements;
    const entry = paragraphs.findIndex((it) => /^(NTRY|PROC)$/.test(it.header.keyword));
    const written = headers[entry] ?? [];
    // The other operands of NTRY name screens.
    const start =
      paragraphs[entry]?.header.keyword === "PROC"
        ? 0
        : written.findIndex((it) => isWord(it, "USING"));
    const parameters = start < 0 ? [] : written.slice(start).filter((it) => !isWord(it, "USING"));
    const flags = [...notes.flags].flatMap(([name, flag]) =>
      declared.has(name) ? [] : cobolAt(flag)`. 01 ${`${name}--FLG`} PIC X. 88 ${name} VALUE 'T'`,
    );
    const tokens = cobolAt({ file: member.id, line: 1 })`PROGRAM-ID. ${`'${member.name}'`} .
      ENVIRONMENT DIVISION. INPUT-OUTPUT SECTION. FILE-CONTROL ${sections.environment} .
      DATA DIVISION. FILE SECTION ${sections.file} . WORKING-STORAGE SECTION ${sections.working} ${flags} .
      LINKAGE SECTION ${sections.linkage} . PROCEDURE DIVISION ${parameters.length > 0 ? "USING" : ""} ${parameters} . ${procedure}`;
    return { tokens, inclusions: this.customizer.inclusions, notes };
  }

  /** Sends declarations to the data division, and returns the paragraphs. */
  private divide(lines: Line[]): Paragraph[] {
    const paragraphs: Paragraph[] = [];
    let paragraph: Paragraph | undefined;
    for (const line of withWholeArms(lines)) {
      if (PROCEDURE_KEYWORD.test(line.keyword))
        paragraphs.push((paragraph = { header: line, lines: [] }));
      else if (paragraph && line.keyword === "SQL") paragraph.lines.push(asExec(line));
      else if (isDataKeyword(line.keyword) || !paragraph) {
        paragraph = undefined;
        this.data.add(line);
      } else if (textOfLine(line)) paragraph.lines.push(line);
    }
    return paragraphs;
  }

  /** Hands each COPY statement to COBOL's preprocessor. */
  private withCopies(tokens: Token[]): Token[] {
    const parts: Token[][] = [];
    for (let index = 0; index < tokens.length; index++) {
      const first = at(tokens, index);
      const mayCopy = /^(COPY|EXEC|\+\+INCLUDE)/i.test(first.text) && first.kind !== "string";
      if (
        !mayCopy ||
        !COPY.test(
          `${spellAll(tokens.slice(index, index + 3).map((it) => ({ ...it, glued: false })))} `,
        )
      ) {
        parts.push([first]);
        continue;
      }
      const start = index;
      const isReplacing = isWord(tokens[start + 2], "REPLACING");
      const goesOn = (next: Token | undefined): boolean =>
        next !== undefined &&
        next.kind !== "period" &&
        (isReplacing || (next.line === first.line && next.file === first.file));
      while (goesOn(tokens[index + 1])) index++;
      parts.push(this.copied(spellAll(tokens.slice(start, index + 1)), first));
    }
    return parts.flat();
  }

  private copied(statement: string, { file, line }: Token): Token[] {
    const { context, out } = this;
    // The statement stands alone on its own line of a member that has no other, so every place stays true.
    const alone = {
      ...this.member,
      id: file,
      language: "copybook",
      text: `${"\n".repeat(line - 1)}${statement}.`,
    };
    const { tokens, inclusions } = preprocess(alone, context, out);
    for (const it of inclusions)
      this.customizer.inclusions.push({ ...it, nested: it.nested || file !== this.member.id });
    return tokens;
  }

  private fileOf(record: Token): Target | undefined {
    let file: string | undefined;
    for (const [index, token] of this.data.sections.file.entries()) {
      if (isWord(token, "FD")) file = this.data.sections.file[index + 1]?.text;
      if (file && isWord(token, record.text)) return { kind: "file", name: file };
    }
    return undefined;
  }

  /** A table's record is named after its DCLGEN member, with `-REC` added. */
  private tableOf(record: Token, declared: Set<string>): Target | undefined {
    const name = /^(.+)-REC$/.exec(record.text)?.[1];
    if (!name || this.tables.has(name)) return this.tables.get(name ?? "");
    const member = this.context.include({ namespace: "copybook", name, from: record.file });
    const tokens =
      member && /\bDECLARE\s/i.test(member.text) ? this.copied(`COPY ${name}`, record) : [];
    const target = declaredTable(tokens);
    this.tables.set(name, target);
    if (target?.kind === "table" && !declared.has(target.structure))
      this.data.sections.working = cobolAt(record)`${this.data.sections.working} . ${tokens}`;
    return target;
  }
}

function declaredTable(tokens: Token[]): Target | undefined {
  const [, name, list = "", structure] =
    /DECLARE ([^ ]+) TABLE ?\(([^]*)\) ?END-EXEC[. ]+0?1 ([\w$#@-]+)/.exec(spellAll(tokens)) ?? [];
  const columns = list
    .replace(/\([^)]*\)/g, "")
    .split(",")
    .map((it) => it.trim().split(" ")[0] ?? "");
  return name && structure ? { kind: "table", name, structure, columns } : undefined;
}

function asExec(line: Line): Line {
  if (/^EXEC\s/i.test(textOfLine(line))) return line;
  const last = line.parts.at(-1)?.line ?? line.line;
  return {
    ...line,
    parts: [{ text: "EXEC SQL", line: line.line }, ...line.parts, { text: "END-EXEC", line: last }],
  };
}

/** An arm of `% IF` that is not made of whole statements cannot be a branch, so its lines simply stay. */
function withWholeArms(lines: Line[]): Line[] {
  const result: Line[][] = [];
  for (let index = 0; index < lines.length; index++) {
    const line = at(lines, index);
    if (!textOfLine(line).startsWith("%")) {
      result.push([line]);
      continue;
    }
    let end = index + 1;
    while ((lines[end]?.indent ?? -Infinity) > line.indent) end++;
    const arm = withWholeArms(lines.slice(index + 1, end));
    const isWhole =
      arm.every((it) => !it.keyword) &&
      !/^(ELSE|WHEN|UNTIL|WHILE)\b/i.test(arm[0] ? textOfLine(arm[0]) : "");
    result.push(isWhole ? [line, ...arm] : shiftedTo(line.indent, arm));
    index = end - 1;
  }
  return result.flat();
}
