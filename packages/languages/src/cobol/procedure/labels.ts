import { at, groupBy, type Paragraph } from "@ironmap/model";
import { assignPaths } from "../../program/paths.ts";
import type { ProgramBuilder } from "../../program/program-builder.ts";
import type { ParagraphSyntax, ProcedureName, ProcedureRange } from "../parser/syntax.ts";

/** The paragraphs and sections of a procedure division, each with its first and last node. */
export class Labels {
  /** The section that each paragraph lies in; a section lies in itself. */
  readonly sectionOf = new Map<Paragraph, Paragraph | undefined>();
  private readonly byName: Map<string, Paragraph[]>;
  private readonly builder: ProgramBuilder;
  private readonly lacksInclude: boolean;

  constructor(builder: ProgramBuilder, syntax: ParagraphSyntax[], lacksInclude: boolean) {
    this.builder = builder;
    this.lacksInclude = lacksInclude;
    const { paragraphs } = builder.unit;
    let section: Paragraph | undefined;
    syntax.forEach(({ name, isSection, isDeclarative, file, line }, index) => {
      const start = builder.reserve(isSection ? "SECTION" : "PARAGRAPH", { file, line });
      const end = builder.reserve(isSection ? "END-SECTION" : "END-PARAGRAPH", { file, line });
      const paragraph = { name, path: name, isSection, start, end, file, line };
      if (isSection) section = paragraph;
      else if (!isDeclarative && syntax[index - 1]?.isDeclarative) section = undefined;
      paragraphs.push(paragraph);
      this.sectionOf.set(paragraph, section);
    });
    this.byName = groupBy(paragraphs, (paragraph) => paragraph.name);
    assignPaths(paragraphs, (it) => (it.isSection ? [] : [this.sectionOf.get(it)?.name ?? ""]));
  }

  /** A name that several sections have means the one in the section that uses it. */
  find(written: ProcedureName, from: Paragraph | undefined): Paragraph | undefined {
    const { name, section } = written;
    const namesakes = this.byName.get(name) ?? [];
    if (section === undefined && namesakes.length === 1) return namesakes[0];
    const here = from && this.sectionOf.get(from);
    const found =
      section === undefined
        ? (namesakes.find((it) => this.sectionOf.get(it) === here) ?? namesakes[0])
        : namesakes.find((it) => this.sectionOf.get(it)?.name === section);
    if (!found) {
      const message = `There is no paragraph or section ${name}${section ? ` in ${section}` : ""}.`;
      this.builder.out.report(
        this.lacksInclude ? "warning" : "error",
        written,
        "unknown-name",
        message,
      );
    }
    return found;
  }

  /** Adds a node that performs a range. */
  perform(verb: string, { first, last }: ProcedureRange, from: Paragraph | undefined): void {
    const start = this.find(first, from);
    const end = last ? this.find(last, from) : start;
    const node = at(this.builder.unit.nodes, this.builder.step(verb));
    if (start) node.performs = [start.start, (end ?? start).end];
  }
}
