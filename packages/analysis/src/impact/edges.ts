import { at, type ImpactEdge } from "@ironmap/model";
import type { Files } from "../units.ts";
import type { LoadedEstate } from "./estate.ts";
import { Buckets } from "./number-table.ts";
import { isNamed, type Link, type NamedStep, parentOf, type Step } from "./steps.ts";

/** Past this many files, edges give their line's number but not its text. */
const MOST_QUOTED_FILES = 300;

/** Turns steps into edges, one for all that join the same two refs by the same statement. */
export class Edges {
  readonly list: ImpactEdge[] = [];
  private readonly fileIds: number[] = [];
  private readonly paths = new Map<Step, number[]>();
  private readonly parallel = new Buckets();
  private readonly files: Files;

  constructor(files: Files) {
    this.files = files;
  }

  /** Storage that has no name is passed over. */
  add(step: Step): number | undefined {
    if (!isNamed(step)) return undefined;
    let { link } = step;
    let parent = parentOf(step);
    for (; parent && !isNamed(parent); parent = parentOf(parent)) {
      if (link?.carries === "same-bytes" || parent.link?.carries === "derivation")
        link = parent.link;
    }
    if (!parent || !link || parent.node === step.node) return undefined;
    // An upstream step's value goes to its parent. A second name for bytes has no direction.
    return step.upstream && link.carries !== "same-bytes"
      ? this.join(step, parent, link)
      : this.join(parent, step, link);
  }

  private join(from: NamedStep, to: NamedStep, { how, carries, via, file, line }: Link): number {
    const { list, parallel } = this;
    const isAlias = carries === "same-bytes";
    let known = isAlias
      ? parallel.open(1 + Math.min(from.node, to.node), Math.max(from.node, to.node), -1, -1)
      : parallel.open(1 + from.node, to.node, file, line);
    for (; known >= 0; known = parallel.before(known))
      if (isAlias || (at(list, known).how === how && at(list, known).via === via)) return known;

    const source = this.files.get(file);
    list.push({
      from: from.ref,
      to: to.ref,
      how,
      carries,
      via,
      file: source?.path ?? "",
      line,
      collection: source?.collection ?? "",
      statement: undefined,
    });
    this.fileIds.push(file);
    return parallel.add();
  }

  pathTo(step: Step): number[] {
    const way: Step[] = [];
    let path: number[] | undefined;
    for (let it: Step | undefined = step; it && !(path = this.paths.get(it)); it = parentOf(it))
      way.push(it);
    path ??= [];
    for (const it of way.reverse()) {
      const index = this.add(it);
      if (index !== undefined) path = path.concat(index);
      this.paths.set(it, path);
    }
    return path;
  }

  /** Comes last. */
  async quote(estate: LoadedEstate): Promise<void> {
    this.parallel.clear();
    const texts = await estate.linesOf([...new Set(this.fileIds)].slice(0, MOST_QUOTED_FILES));
    await estate.turns.each(this.list.keys(), (index) => {
      const edge = at(this.list, index);
      const file = at(this.fileIds, index);
      const language = this.files.get(file)?.language;
      edge.statement = texts
        .get(file)
        ?.statement(edge.line, language === "cobol" || language === "copybook");
    });
  }
}
