import { messageOf } from "@ironmap/model";
import { XMLParser, XMLValidator } from "fast-xml-parser";
import type { FactSink, Language, SourceMember } from "../language.ts";
import { LIMITS, TOO_DEEP } from "../limits.ts";

type Element = Record<string | symbol, unknown>;

const POSITION = XMLParser.getMetaDataSymbol() as unknown as symbol;

export const controlM: Language = {
  id: "control-m",
  isExport: true,
  recognises: ({ text }) => /^\s*</.test(text) && /<DEFTABLE[\s>]/.test(text.slice(0, 5000)),
  analyze: (member, _context, out) => readDefinitions(member, out),
};

function readDefinitions({ id: file, text }: SourceMember, out: FactSink): void {
  const verdict = XMLValidator.validate(text);
  if (verdict !== true) out.error({ file, line: verdict.err.line }, "xml-syntax", verdict.err.msg);
  const parser = new XMLParser({
    ignoreAttributes: false,
    attributeNamePrefix: "@",
    processEntities: false,
    captureMetaData: true,
    maxNestedTags: LIMITS.nesting,
    isArray: (_name, _path, _isLeaf, isAttribute) => !isAttribute,
  });
  const lineStarts = [...text.matchAll(/^/gm)].map((match) => match.index);
  const lineOf = (element: Element): number => {
    const start = (element[POSITION] as { startIndex?: number } | undefined)?.startIndex ?? 0;
    let [low, high] = [0, lineStarts.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if ((lineStarts[middle] ?? 0) <= start) low = middle;
      else high = middle;
    }
    return low + 1;
  };

  /** A folder's conditions hold for every job in it. */
  const visit = (element: Element, tag: string, inherited: Element[]): void => {
    const owners = [...inherited, element];
    if (tag !== "JOB") {
      for (const key of Object.keys(element))
        for (const child of childrenOf(element, key)) visit(child, key, owners);
      return;
    }
    const job = (attribute(element, "MEMNAME") || attribute(element, "JOBNAME")).toUpperCase();
    if (!job)
      return out.warning(
        { file, line: lineOf(element) },
        "unnamed-job",
        "This job has no MEMNAME or JOBNAME.",
      );
    out.entity(
      "job",
      job,
      { file, line: lineOf(element) },
      { mention: true, properties: { scheduler: "Control-M" } },
    );
    for (const [key, role] of [
      ["INCOND", "awaits"],
      ["OUTCOND", "sets"],
    ] as const) {
      for (const condition of owners.flatMap((owner) => childrenOf(owner, key))) {
        if (/^(-|DEL)$/i.test(attribute(condition, "SIGN"))) continue;
        out.add({
          fact: "condition",
          job,
          name: attribute(condition, "NAME"),
          role,
          file,
          line: lineOf(condition),
        });
      }
    }
  };
  let root: Element = {};
  try {
    root = parser.parse(text) as Element;
  } catch (error) {
    const message = /nested/.test(messageOf(error)) ? TOO_DEEP : messageOf(error);
    if (verdict === true) out.error({ file, line: 1 }, "xml-syntax", message);
  }
  visit(root, "", []);
}

function childrenOf(element: Element, tag: string): Element[] {
  const children = element[tag];
  return Array.isArray(children)
    ? children.filter((it): it is Element => typeof it === "object" && it !== null)
    : [];
}

function attribute(element: Element, name: string): string {
  const value = element[`@${name}`];
  return typeof value === "string" ? value.trim() : "";
}
