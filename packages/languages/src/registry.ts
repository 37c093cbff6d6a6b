import { APS_LANGUAGES } from "./aps/index.ts";
import { ASSEMBLER_LANGUAGES, assemblerCopy } from "./assembler/index.ts";
import { cobol, copybook } from "./cobol/cobol.ts";
import { DEFINITION_READERS } from "./definition-readers.ts";
import { includeGroup, job, procedure } from "./jcl/jcl.ts";
import type { Language, Namespace, Sample } from "./language.ts";
import { PLI_LANGUAGES, pliInclude } from "./pli/pli.ts";
import { ca7 } from "./schedulers/ca7.ts";
import { controlM } from "./schedulers/control-m.ts";
import { catalog } from "./sql/catalog/catalog.ts";
import { sql } from "./sql/script.ts";
import { languageOf } from "./statements/definitions.ts";

/** Statements for a utility. Only the step that reads them can tell what they mean. */
const controlCards: Language = {
  id: "control-cards",
  names: "copybook",
  serves: { cards: 0 },
  recognises: () => false,
  analyze: ({ id, qualifiedName }, _context, out) => {
    out.entity("copybook", qualifiedName, { file: id, line: 1 }, { type: "control cards" });
  },
};

/** In the order in which a member is tried against them: those that quote other languages first. */
const LANGUAGES: Language[] = [
  job,
  procedure,
  includeGroup,
  controlM,
  ca7,
  cobol,
  ...APS_LANGUAGES,
  ...PLI_LANGUAGES,
  catalog,
  ...DEFINITION_READERS.map((reader) =>
    languageOf(reader, reader.id === "bms" ? { copybook: 2 } : undefined),
  ),
  ...ASSEMBLER_LANGUAGES,
  sql,
  copybook,
  controlCards,
];

const BY_ID = new Map(LANGUAGES.map((language) => [language.id, language]));

/**
 * What a text that no language recognises is taken for, once other members ask for it. Where they
 * disagree, the first of these wins.
 */
const ADOPTIONS: [namespace: Namespace, language: Language][] = [
  ["copybook", copybook],
  ["copybook", pliInclude],
  ["jcl", includeGroup],
  ["cards", controlCards],
  ["macro", assemblerCopy],
];

/** `asker` is the language of the member that asks. */
export function adoptingLanguage(
  requests: readonly { namespace: Namespace; asker: string }[],
): string | undefined {
  return ADOPTIONS.find(([served, { family }]) =>
    requests.some(
      ({ namespace, asker }) =>
        namespace === served && (served !== "copybook" || languageNamed(asker)?.family === family),
    ),
  )?.[1].id;
}

/** Prose, and the languages of other platforms, may quote anything. */
const FOREIGN_EXTENSION =
  /^(md|markdown|rst|adoc|html?|java|py|[jt]sx?|go|rs|scala|c|h|cpp|cs|sh|bat|ps1|ya?ml|g4|rexx?|css|groovy|gradle|properties)$/;

export function languageNamed(id: string): Language | undefined {
  return BY_ID.get(id);
}

/** Tells a member's language by its content. */
export function classify(sample: Sample): string | undefined {
  if (FOREIGN_EXTENSION.test(sample.extension)) return undefined;
  // A log may be the output of a query, but any source in it is only quoted.
  const candidates = sample.extension === "log" ? LANGUAGES.filter((it) => it.isExport) : LANGUAGES;
  return candidates.find((language) => language.recognises(sample))?.id;
}
