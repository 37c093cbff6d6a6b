import type { Chart, ChartNode } from "@ironmap/model";
import { append, at, compareText, groupBy, isInflow } from "@ironmap/model/vocabulary";
import { type Link, spanningTree } from "./links.ts";

/** A chart with more nodes or edges than these starts folded, as far as it takes to fit them. */
const MOST_FIRST_NODES = 60;
const MOST_FIRST_EDGES = 90;
/** Programs and jobs that share data cross each other's lines much sooner. */
const MOST_FIRST_DATA_EDGES = 36;
const MOST_FIRST_ROWS = 70;
const MOST_SIBLINGS = 30;
const TOP = "";

/** Siblings that are too many to show stand as one node until it is opened. */
export interface Bundle {
  id: string;
  owner: string;
  members: ChartNode[];
}

interface Shown {
  nodes: ChartNode[];
  bundles: Bundle[];
}

export const rowsId = (table: string): string => `rows ${table}`;

/** What unfolds from what in a chart. A node is shown while any open node leads to it. */
export class Branches {
  readonly chart: Chart;
  readonly rows: Map<string | undefined, ChartNode[]>;
  readonly isLarge: boolean;
  private readonly mostEdges: number;
  private readonly nodes: Map<string, ChartNode>;
  private readonly bundles = new Map<string, Bundle>();
  private readonly next = new Map<string, string[]>();
  private readonly openAtFirst = new Set<string>();

  constructor(chart: Chart) {
    this.chart = chart;
    this.rows = groupBy(chart.nodes, (it) => it.rowOf);
    // What holds the tables is named above the chart; its lines would hide the foreign keys.
    const boxes = (this.rows.get(undefined) ?? []).filter(
      (it) => chart.kind !== "schema" || it.kind === "table" || it.kind === "view",
    );
    this.nodes = new Map(boxes.map((it) => [it.ref, it]));
    const edges = chart.edges.filter((it) => this.nodes.has(it.from) && this.nodes.has(it.to));
    const sharesData = chart.kind === "transactions" || chart.kind === "jobs";
    this.mostEdges = sharesData ? MOST_FIRST_DATA_EDGES : MOST_FIRST_EDGES;
    this.isLarge = boxes.length > MOST_FIRST_NODES || edges.length > this.mostEdges;

    // Their shared data sets tangle jobs, so where there is room for the jobs alone, those come first.
    const showsOrderFirst =
      chart.kind === "jobs" &&
      this.isLarge &&
      boxes.filter((it) => it.kind === "job").length <= MOST_FIRST_NODES;
    // Data unfolds from what uses it, and the root unfolds in both directions.
    const links = edges.flatMap(({ from, to, kind, label, mutual }): Link[] => {
      if (showsOrderFirst && kind === "precedes") return [];
      if (mutual && kind !== "accesses")
        return [
          [from, to],
          [to, from],
        ];
      return kind === "accesses" && isInflow(label) ? [[to, from]] : [[from, to]];
    });
    const outward = [
      ...links,
      ...links.flatMap(([from, to]): Link[] => (to === chart.root ? [[to, from]] : [])),
    ];
    const roots = this.nodes.has(chart.root) ? [chart.root] : [];
    const tree = spanningTree([...this.nodes.keys()], outward, roots);
    const reached = new Set(tree.map(([, to]) => to));
    const targets = new Map([[TOP, [...this.nodes.keys()].filter((it) => !reached.has(it))]]);
    for (const [from, to] of outward) if (from !== to) append(targets, from, to);
    for (const [id, refs] of targets)
      this.branch(
        id,
        id,
        [...new Set(refs)].map((it) => this.nodes.get(it) as ChartNode),
      );
    if (!showsOrderFirst) this.chooseFirstOpen(links);
  }

  private branch(id: string, owner: string, members: ChartNode[]): void {
    const most = owner === TOP ? MOST_FIRST_NODES : MOST_SIBLINGS;
    if (!this.isLarge || members.length <= most)
      return void this.next.set(
        id,
        members.map((it) => it.ref),
      );
    const size = Math.max(MOST_SIBLINGS, Math.ceil(members.length / MOST_SIBLINGS));
    const sorted = members.toSorted((a, b) => compareText(a.name, b.name));
    for (const ofKind of groupBy(sorted, (it) => it.kind).values()) {
      for (let start = 0; start < ofKind.length; start += size) {
        const some = ofKind.slice(start, start + size);
        const { ref } = at(some, 0);
        const bundle = { id: `bundle ${owner} ${ref} ${some.length}`, owner, members: some };
        append(this.next, id, some.length > 1 ? bundle.id : ref);
        if (some.length === 1) continue;
        this.bundles.set(bundle.id, bundle);
        this.branch(bundle.id, owner, some);
      }
    }
  }

  private chooseFirstOpen(links: Link[]): void {
    const rowCount = this.chart.nodes.filter((it) => it.rowOf).length;
    for (const ref of this.nodes.keys())
      if (rowCount <= MOST_FIRST_ROWS || ref === this.chart.root) this.openAtFirst.add(rowsId(ref));
    let shown = new Set(this.next.get(TOP));
    const queue = [...shown];
    for (const id of queue) {
      if (this.bundles.has(id)) continue;
      const fresh = (this.next.get(id) ?? []).filter((it) => !shown.has(it));
      const wider = new Set([...shown, ...fresh]);
      const fits = (): boolean =>
        wider.size <= MOST_FIRST_NODES &&
        links.filter(([from, to]) => wider.has(from) && wider.has(to)).length <= this.mostEdges;
      if (this.isLarge && fresh.length > 0 && id !== this.chart.root && !fits()) continue;
      this.openAtFirst.add(id);
      shown = wider;
      queue.push(...fresh);
    }
  }

  readonly opensAtFirst = (id: string): boolean => this.openAtFirst.has(id);

  /** In a small schema only columns fold. */
  get foldsLinks(): boolean {
    return this.isLarge || this.chart.kind !== "schema";
  }

  private leadsTo(id: string): string[] {
    return this.next.get(id) ?? [];
  }

  /** How many nodes would appear, bundled or not, if this one were opened. */
  hiddenBehind(id: string, shown: Set<string>): number {
    const hidden = this.leadsTo(id).filter((it) => !shown.has(it));
    return hidden.reduce((sum, it) => sum + (this.bundles.get(it)?.members.length ?? 1), 0);
  }

  shown(isOpen: (id: string) => boolean): Shown {
    const ids = this.reach((id) => !this.foldsLinks || isOpen(id));
    return {
      nodes: [...this.nodes.values()].filter((it) => ids.has(it.ref)),
      bundles: [...ids.keys()].flatMap((id) => (isOpen(id) ? [] : (this.bundles.get(id) ?? []))),
    };
  }

  /** The nodes from which others have been unfolded. */
  openers(isOpen: (id: string) => boolean): Set<string> {
    return new Set(this.reach(isOpen).values());
  }

  /** Everything that can be shown, columns included. */
  all(): ChartNode[] {
    return this.chart.nodes.filter((it) => this.nodes.has(it.rowOf ?? it.ref));
  }

  /** What must be open for a node to be shown. */
  wayTo(ref: string): string[] {
    const table = this.chart.nodes.find((it) => it.ref === ref)?.rowOf;
    const openers = this.reach(() => true);
    const way = table ? [rowsId(table)] : [];
    for (let id = openers.get(table ?? ref); id; id = openers.get(id)) way.push(id);
    return way;
  }

  /** Each node and bundle that is reached, with the one that first leads to it. */
  private reach(isOpen: (id: string) => boolean): Map<string, string> {
    const openers = new Map(this.leadsTo(TOP).map((id) => [id, TOP]));
    for (const id of openers.keys())
      for (const next of isOpen(id) ? this.leadsTo(id) : [])
        if (!openers.has(next)) openers.set(next, id);
    return openers;
  }
}
