import { at, getOrCreate, type ImpactEdge, type Ref } from "@ironmap/model";
import type { Files } from "../units.ts";
import type { LoadedEstate } from "./estate.ts";
import { type Link, parentOf, type Step } from "./steps.ts";

/** Past this many files, edges give their line's number but not its text. */
const MOST_QUOTED_FILES = 300;

/** The step before one, and the link to it, passing over storage that has no name. */
function namedParent(step: Step): { parent: Step; link: Link } | undefined {
  let { link } = step;
  let parent = parentOf(step);
  for (; parent && parent.ref === undefined; parent = parentOf(parent)) {
    if (link?.carries === "same-bytes" || parent.link?.carries === "derivation") link = parent.link;
  }
  return parent && link && { parent, link };
}

/** Turns steps into edges, one for all that join the same two refs by the same statement. */
export class Edges {
  readonly list: ImpactEdge[] = [];
  private readonly fileIds: number[] = [];
  private readonly paths = new Map<Step, number[]>();
  private readonly byEnds = new Map<Ref, Map<Ref, number[]>>();
  private readonly files: Files;

  constructor(files: Files) {
    this.files = files;
  }

  add(step: Step): number | undefined {
    const { ref } = step;
    const before = ref === undefined ? undefined : namedParent(step);
    const other = before?.parent.ref;
    if (!before || ref === undefined || other === undefined || other === ref) return undefined;
    const { how, carries, via, file, line } = before.link;
    // An upstream step's value goes to its parent. A second name for bytes has no direction.
    const isAlias = carries === "same-bytes";
    const from = step.upstream && !isAlias ? ref : other;
    const to = step.upstream && !isAlias ? other : ref;
    const isSame = (index: number): boolean => {
      const edge = at(this.list, index);
      if (isAlias || edge.carries === "same-bytes") return edge.carries === carries;
      return (
        edge.line === line && this.fileIds[index] === file && edge.how === how && edge.via === via
      );
    };
    const byTarget = getOrCreate(this.byEnds, from, noTargets);
    const parallel = byTarget.get(to);
    const known =
      parallel?.findLast(isSame) ??
      (isAlias ? this.byEnds.get(to)?.get(from)?.find(isSame) : undefined);
    if (known !== undefined) return known;

    const index = this.list.length;
    const source = this.files.get(file);
    this.list.push({
      from,
      to,
      how,
      carries,
      via,
      file: source?.path ?? "",
      line,
      collection: source?.collection ?? "",
      statement: undefined,
    });
    this.fileIds.push(file);
    if (parallel) parallel.push(index);
    else byTarget.set(to, [index]);
    return index;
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

  async quote(estate: LoadedEstate): Promise<void> {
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

const noTargets = (): Map<Ref, number[]> => new Map();
