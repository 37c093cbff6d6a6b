import { analyze, classify, countLines, type SourceMember } from "@ironmap/languages";
import {
  type CollectionSettings,
  type Dependency,
  type MemberAnalysis,
  packFacts,
  packOwnDeclarations,
  packText,
  signatureOf,
  unpackText,
} from "@ironmap/model";
import { LRUCache } from "lru-cache";
import { tiesOf, writeTies } from "../link/partial/ties.ts";
import { BINARY, type CatalogEntry, MemberCatalog, UNRECOGNISED } from "../members/catalog.ts";
import { codePageDoubt } from "../members/code-page-doubt.ts";
import type { SourceFile } from "../members/folders.ts";
import type { MemberName } from "../members/naming.ts";
import { readContent } from "../members/reading.ts";
import { examinedUnits } from "./examination.ts";

/** A file that should be read, but cannot be. It is kept as a member with an error. */
const UNREADABLE = "unreadable";
/** Texts of included members that a thread keeps, with all that was lexed from them. */
const CACHED_CHARACTERS = 3_000_000;

export interface ScanTask {
  files: (SourceFile & MemberName)[];
  codePage?: number;
}

export interface Scanned {
  hash: string;
  lines: number;
  encoding: string;
  detected: string;
}

/** What all the analysis tasks of a run share. */
export interface Estate {
  members: (CatalogEntry & { encoding: string; location?: string; size?: number })[];
  settings: [collection: string, settings: CollectionSettings][];
}

export interface AnalyzeTask {
  /** The run's `Estate` as JSON, and a key by which a thread knows that it has read it before. */
  estate: Uint8Array;
  estateKey: string;
  members: { id: number; language: string }[];
  /** The packed text of members that are not on this disk. */
  supplied: Map<number, Uint8Array>;
}

export interface AnalyzeResult {
  done: MemberAnalysis[];
  /** Members that could not be finished, and the texts that they need. */
  waiting: { id: number; language: string; needs: number[] }[];
  /** A file that is no longer what the scan found. */
  changed?: string;
}

export function scanFiles({ files, codePage }: ScanTask): Scanned[] {
  return files.map((file) => {
    const { hash, decoded, refusal } = readContent(file, codePage);
    const unread = { hash, lines: 0, encoding: "" };
    if (!decoded) return { ...unread, detected: refusal ? UNREADABLE : BINARY };
    const { text, encoding } = decoded;
    const detected = classify({ text, name: file.name, extension: file.extension });
    // A large data file among the source is no fault.
    if (refusal) return { ...unread, detected: detected ? UNREADABLE : BINARY };
    return { hash, lines: countLines(text), encoding, detected: detected ?? UNRECOGNISED };
  });
}

let current: { key: string; analyst: Analyst } | undefined;

export function analyzeMembers(task: AnalyzeTask): AnalyzeResult {
  if (current?.key !== task.estateKey) {
    const estate = JSON.parse(Buffer.from(task.estate).toString()) as Estate;
    current = { key: task.estateKey, analyst: new Analyst(estate) };
  }
  return current.analyst.run(task);
}

class Analyst {
  private readonly catalog: MemberCatalog<Estate["members"][number]>;
  private readonly settings: Map<string, CollectionSettings>;
  private readonly included = new LRUCache<number, SourceMember>({
    maxSize: CACHED_CHARACTERS,
    // A longer text takes all the room, and is still kept.
    sizeCalculation: ({ text }) => Math.min(1 + text.length, CACHED_CHARACTERS),
  });

  constructor({ members, settings }: Estate) {
    this.settings = new Map(settings);
    this.catalog = new MemberCatalog(members, this.settings);
  }

  run({ members, supplied }: AnalyzeTask): AnalyzeResult {
    const result: AnalyzeResult = { done: [], waiting: [] };
    for (const { id, language } of members) {
      const needs = new Set<number>();
      const load = (wanted: number): SourceMember | undefined => {
        const member = this.load(wanted, supplied, result);
        if (!member) needs.add(wanted);
        return member;
      };
      const member = load(id);
      const analysis = member && this.analyze({ ...member, language }, load);
      if (analysis && needs.size === 0) result.done.push(analysis);
      else result.waiting.push({ id, language, needs: [...needs, ...supplied.keys()] });
    }
    return result;
  }

  private load(
    id: number,
    supplied: AnalyzeTask["supplied"],
    result: AnalyzeResult,
  ): SourceMember | undefined {
    const entry = this.catalog.byId.get(id);
    if (!entry) return undefined;
    const { name, qualifiedName, detected: language, location, size, collection } = entry;
    const packed = supplied.get(id);
    if (location === undefined)
      return packed && { id, name, qualifiedName, language, text: unpackText(packed) };

    const { codePage } = this.settings.get(collection) ?? {};
    const { hash, decoded, refusal } = readContent({ location, size }, codePage);
    if (hash !== entry.hash) result.changed = location;
    return { id, name, qualifiedName, language, text: refusal ?? decoded?.text ?? "" };
  }

  private analyze(
    member: SourceMember,
    load: (id: number) => SourceMember | undefined,
  ): MemberAnalysis {
    const dependencies = new Map<string, Dependency>();
    const { collection = "", encoding = "" } = this.catalog.byId.get(member.id) ?? {};
    const settings = this.settings.get(collection) ?? {};
    const facts: ReturnType<typeof analyze> =
      member.language === UNREADABLE
        ? {
            facts: [],
            units: [],
            outlines: [],
            expansions: [],
            diagnostics: [
              {
                severity: "error",
                code: UNREADABLE,
                message: member.text,
                file: member.id,
                line: 1,
              },
            ],
          }
        : analyze(member, {
            settings,
            include: (request) => {
              dependencies.set(JSON.stringify(request), {
                ...request,
                answer: this.catalog.answer(request),
              });
              const found = this.catalog.find(request);
              return found && this.include(found.id, load);
            },
          });
    const doubt = codePageDoubt(member, encoding, settings.codePage);
    if (doubt) facts.diagnostics.push(doubt);
    return {
      id: member.id,
      ...examinedUnits({ id: member.id, collection }, facts, settings),
      source: packText(member.text),
      signature: signatureOf(member.text),
      facts: packFacts(facts.facts),
      ties: writeTies(tiesOf(facts.facts, member.name)),
      expansions: facts.expansions.map(({ name, text }) => ({ name, text: packText(text) })),
      declarations: packOwnDeclarations(facts.units, member.id),
      dependencies: [...dependencies.values()],
    };
  }

  private include(
    id: number,
    load: (id: number) => SourceMember | undefined,
  ): SourceMember | undefined {
    const member = this.included.get(id) ?? load(id);
    if (member) this.included.set(id, member);
    return member;
  }
}
