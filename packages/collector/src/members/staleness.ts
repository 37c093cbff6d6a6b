import { hash } from "node:crypto";
import { languageNamed, type Namespace } from "@ironmap/languages";
import {
  append,
  type CollectionSettings,
  compareText,
  type Dependency,
  lastQualifier,
  type MemberRow,
} from "@ironmap/model";
import { languageFor, type MemberCatalog, UNRECOGNISED } from "./catalog.ts";

/** A member whose stored analysis no longer holds, with what it is to be analysed as. */
export interface Stale extends Pick<MemberRow, "language" | "cacheKey"> {
  member: MemberRow;
}

interface Request {
  namespace: Namespace;
  /** The language of the member that asks. */
  asker: string;
}

const asksFor = (names: Set<string>, { name }: Dependency): boolean =>
  names.has(name) || (name.includes(".") && names.has(lastQualifier(name)));

/** Tells which members must be analysed again. */
export class Staleness {
  private readonly catalog: MemberCatalog<MemberRow>;
  private readonly version: string;
  private readonly settings = new Map<string, string>();
  /** Only a request for one of these can get another answer than before. */
  private readonly changedNames: Set<string>;

  constructor(
    catalog: MemberCatalog<MemberRow>,
    changedNames: Set<string>,
    settings: Map<string, CollectionSettings>,
    version: string,
  ) {
    this.catalog = catalog;
    this.changedNames = changedNames;
    this.version = version;
    for (const [name, it] of settings) this.settings.set(name, JSON.stringify(canonical(it)));
  }

  find(): Stale[] {
    const { catalog, changedNames } = this;
    const wanted = this.wantedTexts();
    const keyed = [...catalog.byId.values()].map((member) => {
      const language = languageFor(member, wanted.get(member.id));
      const cacheKey = this.cacheKey(member, language);
      if (cacheKey !== member.cacheKey) changedNames.add(member.name);
      return { member, language, cacheKey };
    });
    const holds = (it: Dependency): boolean =>
      !asksFor(changedNames, it) || catalog.answer(it) === it.answer;
    return keyed.filter(
      ({ member, cacheKey }) => cacheKey !== member.cacheKey || !member.dependencies.every(holds),
    );
  }

  /** Whether a member, as it was stored, was analysed by this version with these settings. */
  wasCurrent(stored: MemberRow): boolean {
    return stored.cacheKey === this.cacheKey(stored, stored.language);
  }

  private cacheKey(member: MemberRow, language: string | null): string {
    if (language === null) return "";
    const { qualifiedName, library, collection } = member;
    const inputs = [this.version, member.hash, language, qualifiedName, library];
    return hash("sha1", JSON.stringify(inputs) + this.settings.get(collection), "base64url");
  }

  /** How each text whose language depends on its use is asked for, by members that are themselves in use. */
  private wantedTexts(): Map<number, Request[]> {
    const members = [...this.catalog.byId.values()];
    const isOpen = ({ detected }: MemberRow): boolean =>
      detected === UNRECOGNISED || languageNamed(detected)?.readAs !== undefined;
    const names = new Set(members.filter(isOpen).map((it) => it.name));
    const wanted = new Map<number, Request[]>();
    for (const member of names.size > 0 ? members : []) {
      const asker = languageFor(member);
      if (asker === null) continue;
      for (const dependency of member.dependencies) {
        const found = asksFor(names, dependency) ? this.catalog.find(dependency) : undefined;
        if (found) append(wanted, found.id, { namespace: dependency.namespace, asker });
      }
    }
    return wanted;
  }
}

/** Postgres gives an object's keys back in an order of its own. */
function canonical(value: unknown): unknown {
  if (typeof value !== "object" || value === null || Array.isArray(value)) return value;
  return Object.entries(value)
    .sort(([a], [b]) => compareText(a, b))
    .map(([key, inner]) => [key, canonical(inner)]);
}
