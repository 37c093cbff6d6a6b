import {
  adoptingLanguage,
  type IncludeRequest,
  languageNamed,
  type Namespace,
} from "@ironmap/languages";
import {
  type CollectionSettings,
  compareText,
  distinct,
  groupBy,
  type MemberRow,
} from "@ironmap/model";
import { positionIn } from "./library-order.ts";

/** What a search for a member needs to know of it. */
export type CatalogEntry = Pick<
  MemberRow,
  "id" | "collection" | "path" | "name" | "library" | "hash" | "detected" | "qualifiedName"
>;

export const UNRECOGNISED = "text";
export const BINARY = "binary";
/** A text of no known language serves any request, but only if nothing else does. */
const LAST_RESORT = 9;

function fitness({ detected }: CatalogEntry, namespace: Namespace): number | undefined {
  if (detected === UNRECOGNISED) return LAST_RESORT;
  // Control cards can look like anything but a program or a job.
  const language = languageNamed(detected);
  return (
    language?.serves?.[namespace] ??
    (namespace === "cards" && language?.names === "copybook" ? LAST_RESORT : undefined)
  );
}

/** A shop often keeps one record under one name for COBOL and for PL/I. A mapset serves both. */
function isForeign(candidate: CatalogEntry, asker: CatalogEntry | undefined): boolean {
  const [offered, asking] = [candidate, asker].map((it) => languageNamed(it?.detected ?? ""));
  const isSource = offered?.names === "copybook" || offered?.names === "program";
  return isSource && asking !== undefined && offered.family !== asking.family;
}

/** How many folders two paths have in common. */
export function nearness(left: string, right: string): number {
  const [a, b] = [left, right].map((path) => path.split("/").slice(0, -1)) as [string[], string[]];
  const differs = a.findIndex((name, index) => name !== b[index]);
  return differs < 0 ? a.length + (a.length === b.length ? 0.5 : 0) : differs;
}

export function bestBy<T>(
  candidates: readonly T[],
  rank: (candidate: T) => (number | string)[],
): T | undefined {
  if (candidates.length < 2) return candidates[0];
  return sortedBy(candidates, rank)[0];
}

export function sortedBy<T>(
  candidates: readonly T[],
  rank: (candidate: T) => (number | string)[],
): T[] {
  const ranked = candidates.map((candidate) => ({ candidate, keys: rank(candidate) }));
  ranked.sort((a, b) => {
    const at = a.keys.findIndex((key, index) => key !== b.keys[index]);
    const [left = 0, right = 0] = [a.keys[at], b.keys[at]];
    return typeof left === "number" ? left - Number(right) : compareText(left, String(right));
  });
  return ranked.map((it) => it.candidate);
}

/** Every member of every collection, searched as a compiler searches its libraries. */
export class MemberCatalog<Entry extends CatalogEntry = CatalogEntry> {
  readonly byId: Map<number, Entry>;
  private readonly byName: Map<string, Entry[]>;
  private readonly settings: ReadonlyMap<string, CollectionSettings>;

  constructor(entries: Entry[], settings: ReadonlyMap<string, CollectionSettings>) {
    this.byId = new Map(entries.map((entry) => [entry.id, entry]));
    this.byName = groupBy(entries, (entry) => entry.name);
    this.settings = settings;
  }

  /**
   * The asker's own collection comes first; then the libraries that the source names, those of the
   * libraryOrder setting, and the folder nearest to the asker.
   */
  find({ namespace, name, from, libraries }: IncludeRequest): Entry | undefined {
    const asker = this.byId.get(from);
    // A sequential data set is saved as one file with the whole name.
    const whole = name.includes(".")
      ? this.byName.get(name.slice(name.lastIndexOf(".") + 1))
      : undefined;
    const named =
      whole?.filter((it) => it.path.toUpperCase().includes(name)) ?? this.byName.get(name) ?? [];
    const candidates = named.filter((it) => {
      const rank = fitness(it, namespace);
      if (namespace === "copybook" && isForeign(it, asker)) return false;
      // A text that was never stored cannot be read from another collection.
      if (
        rank === undefined ||
        (it.detected === UNRECOGNISED && it.collection !== asker?.collection)
      )
        return false;
      return it.id !== from || rank === 0;
    });
    const order = this.settings.get(asker?.collection ?? "")?.libraryOrder;
    return bestBy(candidates, (it) => [
      Number(it.collection !== asker?.collection),
      Number(it.id === from),
      fitness(it, namespace) ?? 0,
      positionIn(libraries, it.library),
      positionIn(order, it.library),
      -nearness(it.path, asker?.path ?? ""),
      it.collection,
      it.path,
    ]);
  }

  /** Identifies what a request finds, so that a later run can tell whether that has changed. */
  answer(request: IncludeRequest): string {
    const found = this.find(request);
    return found ? `${found.id}:${found.hash}:${found.detected}:${found.qualifiedName}` : "";
  }

  /** The libraries of a collection in which a request of this kind is looked for. */
  librariesOf(collection: string, namespace: Namespace): string[] {
    const serving = [...this.byId.values()].filter(
      (it) => it.collection === collection && fitness(it, namespace) === 0,
    );
    return distinct(serving.map((it) => it.library)).sort();
  }
}

/** `requests` are those that found the member. */
export function languageFor(
  entry: CatalogEntry,
  requests: Parameters<typeof adoptingLanguage>[0] = [],
): string | null {
  const readAs = languageNamed(entry.detected)?.readAs;
  if (readAs)
    return requests.some((it) => it.namespace === "copybook") ? readAs.included : readAs.alone;
  if (entry.detected !== UNRECOGNISED) return entry.detected === BINARY ? null : entry.detected;
  return adoptingLanguage(requests) ?? null;
}
