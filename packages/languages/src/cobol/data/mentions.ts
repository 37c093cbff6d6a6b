import type { Unit } from "@ironmap/model";
import type { DataEntry, ProgramSyntax } from "../parser/syntax.ts";
import type { Token } from "../text/token.ts";

const isWorking = ({ section }: DataEntry): boolean =>
  section === "working-storage" || section === "local-storage";

/** How often a member writes the names that its programs declare themselves. */
export class Mentions {
  private readonly counts = new Map<string, number>();

  /** The items of a system copybook stand at the line that includes it, but are not the program's to tidy. */
  constructor(
    programs: ProgramSyntax[],
    tokens: readonly Token[],
    isSystem: (entry: DataEntry) => boolean,
  ) {
    for (const { data, file } of programs) {
      for (const entry of data) {
        if (entry.file === file && !this.counts.has(entry.name)) this.counts.set(entry.name, 0);
        if (isSystem(entry)) this.counts.set(entry.name, Infinity);
        for (const index of entry.indexes) if (!this.counts.has(index)) this.counts.set(index, 0);
      }
    }
    this.count(tokens);
  }

  private count(tokens: readonly Token[]): void {
    for (const { kind, text, body } of tokens) {
      const count = kind === "word" ? this.counts.get(text) : undefined;
      if (count !== undefined) this.counts.set(text, count + 1);
      if (body) this.count(body);
    }
  }

  /** A name that is only declared is written as many times as it has declarations. */
  unmentionedItems({ items, areas }: Unit, program: ProgramSyntax): Set<number> {
    const { counts } = this;
    const lines = new Set<number>();
    const indexed = new Set<string>();
    for (const entry of program.data) {
      if (!isWorking(entry)) continue;
      if (entry.file === program.file) lines.add(entry.line);
      for (const index of entry.indexes) if ((counts.get(index) ?? 0) > 1) indexed.add(entry.name);
    }
    const declarations = new Map<string, number>();
    for (const { name } of items)
      if (counts.has(name)) declarations.set(name, (declarations.get(name) ?? 0) + 1);
    const found = new Set<number>();
    items.forEach(({ name, file, line, area }, index) => {
      const isOwn = file === program.file && lines.has(line) && areas[area]?.sharedAs === undefined;
      if (!isOwn || name === "" || indexed.has(name)) return;
      if ((counts.get(name) ?? Infinity) <= (declarations.get(name) ?? 0)) found.add(index);
    });
    return found;
  }
}
