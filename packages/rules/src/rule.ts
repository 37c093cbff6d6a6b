import type { CollectionSettings, FindingRow, Severity } from "@ironmap/model";

type Options = Record<string, number | string | Record<string, string>>;

/** One place where a rule is broken. Its message names no line, so that it holds when lines move. */
export interface Flaw extends Omit<FindingRow, "rule" | "severity"> {
  /** A harmless form, which is only informational whatever the rule's severity. */
  isMinor?: boolean;
}

export interface RuleDescription {
  id: string;
  severity: Severity;
  /** Why it matters, in a sentence. */
  reason: string;
  remedy: string;
  /** It is a matter of a shop's taste, and runs only where the settings turn it on. */
  off?: true;
  /** Its limits and tables, with their defaults. */
  options?: Options;
}

export interface Rule<Subject, Given extends Options = Options> extends RuleDescription {
  options?: Given;
  check(subject: Subject, options: Given): Iterable<Flaw>;
}

export function optionsOf<Given extends Options>(
  rule: RuleDescription & { options?: Given },
  settings: CollectionSettings,
): Given {
  return { ...rule.options, ...settings.rules?.[rule.id] } as Given;
}

/** Runs the rules that a collection's settings leave on. Setting anything of a rule turns it on. */
export function applyRules<Subject>(
  rules: readonly Rule<Subject>[],
  subject: Subject,
  settings: CollectionSettings,
): FindingRow[] {
  return rules.flatMap((rule) => {
    const setting = settings.rules?.[rule.id];
    if (!(setting ? (setting.enabled ?? true) : !rule.off)) return [];
    const severity = setting?.severity ?? rule.severity;
    const flaws = [...rule.check(subject, optionsOf(rule, settings))];
    return flaws.map(({ subject, paragraph, file, line, message, isMinor }) => ({
      subject,
      paragraph,
      file,
      line,
      message,
      rule: rule.id,
      severity: isMinor ? "info" : severity,
    }));
  });
}
