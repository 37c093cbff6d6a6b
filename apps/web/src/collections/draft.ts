import type { CollectionDefinition, DefinedCollection } from "@ironmap/model";
import { DEFAULT_RETRIES } from "@ironmap/model/vocabulary";

/** A definition as its form holds it: every field is text, and a list has one entry a line. */
export type Draft = Partial<Record<string, string>>;

export interface DraftProps {
  draft: Draft;
  change: (changes: Draft) => void;
}

const SOURCE_FIELDS: Partial<Record<string, string[]>> = {
  folder: ["paths"],
  git: ["url", "branch", "username", "password", "timeoutSeconds"],
  zip: ["upload", "fileName"],
  zosmf: ["url", "username", "password", "patterns", "encoding", "recall", "timeoutSeconds"],
};
const SETTINGS = [
  "libraryOrder",
  "codePage",
  "sourceFormat",
  "include",
  "exclude",
  "jclSymbols",
  "defaultSchema",
  "rules",
];

export function draftOf(stored: DefinedCollection | undefined): Draft {
  const timeZone = Intl.DateTimeFormat().resolvedOptions().timeZone;
  if (!stored) return { type: "zip", timeZone, retries: String(DEFAULT_RETRIES) };
  const { name, source, settings, schedule, retries, webhook } = stored;
  const jclSymbols = Object.entries(settings.jclSymbols ?? {}).map((pair) => pair.join("="));
  const fields = Object.entries({
    name,
    ...source,
    ...settings,
    jclSymbols,
    rules: settings.rules && JSON.stringify(settings.rules, null, 1),
    timeZone,
    ...schedule,
    retries,
    webhook,
  });
  return Object.fromEntries(fields.map(([key, value]) => [key, [value ?? []].flat().join("\n")]));
}

function valueOf(key: string, text: string): unknown {
  const lines = text
    .split("\n")
    .map((it) => it.trim())
    .filter(Boolean);
  if (/^(paths|patterns|libraryOrder|include|exclude)$/.test(key)) return lines;
  if (/^(codePage|timeoutSeconds|retries)$/.test(key)) return Number(text);
  if (key === "rules") return rulesOf(text);
  if (key === "recall") return text === "true";
  if (key !== "jclSymbols") return text;
  const pairs = lines.map((line) => {
    const [, name, value = ""] = /^&?([\w$#@]+)=(.*)$/.exec(line) ?? [];
    if (!name) throw new Error(`"${line}" is no JCL symbol; write NAME=VALUE.`);
    return [name.toUpperCase(), value];
  });
  return Object.fromEntries(pairs);
}

function rulesOf(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new Error(`The rule settings are no JSON: ${String(error)}`, { cause: error });
  }
}

function pick(draft: Draft, keys: string[]): object {
  return Object.fromEntries(
    keys.flatMap((key) => (draft[key]?.trim() ? [[key, valueOf(key, draft[key].trim())]] : [])),
  );
}

export function sourceOf(draft: Draft): object {
  if (draft.type === "zip" && !draft.upload) throw new Error("Choose a zip first.");
  return pick(draft, ["type", ...(SOURCE_FIELDS[draft.type ?? ""] ?? [])]);
}

/** The server checks it, and says what is wrong. */
export function definitionOf(draft: Draft): Partial<Record<keyof CollectionDefinition, unknown>> {
  return {
    source: sourceOf(draft),
    settings: pick(draft, SETTINGS),
    schedule: draft.cron ? pick(draft, ["cron", "timeZone"]) : undefined,
    ...pick(draft, ["retries", "webhook"]),
  };
}

/** The properties that tie an input to one field. */
export function bound(
  { draft, change }: DraftProps,
  key: string,
): { value: string; onChange: (event: { target: { value: string } }) => void } {
  return { value: draft[key] ?? "", onChange: (event) => change({ [key]: event.target.value }) };
}
