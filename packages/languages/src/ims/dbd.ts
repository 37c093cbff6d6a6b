import { makeRef, type Properties, type Ref } from "@ironmap/model";
import type { FactSink, SourceText } from "../language.ts";
import { LimitExceeded, LIMITS } from "../limits.ts";
import type { DefinitionReader } from "../statements/definitions.ts";
import { applyMacros, type Macro, macroPattern } from "../statements/macros.ts";
import { firstName, firstNumber, sublist } from "../statements/operands.ts";

const DBD_STATEMENT = macroPattern("DBD");

export const dbd: DefinitionReader = {
  id: "ims-dbd",
  recognises: (text) => DBD_STATEMENT.test(text),
  read: readDbd,
};

interface Segment {
  ref: Ref;
  name: string;
  /** The names from the database down to it. */
  path: string[];
  fields: Map<string, { offset: number; length: number }>;
}

function readDbd(source: SourceText, out: FactSink, memberName: string): void {
  let database = memberName;
  let properties: Properties = {};
  let segments = new Map<string, Segment>();
  let segment: Segment | undefined;
  const indexed: { macro: Macro; field: Ref; source: string; segments: Map<string, Segment> }[] =
    [];

  const dataset = (macro: Macro): void => {
    const names = ["DD1", "DD2", "OVFLW"].map((keyword) => macro.name(keyword)).filter(Boolean);
    if (names.length > 0) properties.ddNames = [properties.ddNames ?? [], names].flat().join(" ");
    properties.recordLength ??= macro.number("RECORD");
  };

  applyMacros(source, out, {
    DBD: (macro) => {
      database = macro.required("NAME", out) ?? memberName;
      [properties, segments, segment] = [{}, new Map<string, Segment>(), undefined];
      out.entity("ims-dbd", database, macro, {
        type: macro.name("ACCESS") || undefined,
        properties,
      });
    },
    DATASET: dataset,
    AREA: dataset,
    SEGM: (macro) => {
      const name = macro.required("NAME", out);
      segment = name ? defineSegment(macro, [database, name], segments, out) : undefined;
    },
    FIELD: (macro) => {
      const name = macro.name("NAME") || macro.name("EXTERNALNAME") || macro.required("NAME", out);
      if (!segment || !name) return;
      const start = macro.number("START");
      const length = macro.number("BYTES") ?? macro.number("MAXBYTES");
      const isSequence = sublist(macro.value("NAME"))[1]?.toUpperCase() === "SEQ";
      const offset = start === undefined || name.startsWith("/") ? undefined : start - 1;
      const field = out.entity("ims-field", `${database}.${segment.name}.${name}`, macro, {
        parent: segment.ref,
        type: macro.name("TYPE") || macro.name("DATATYPE") || "C",
        offset,
        length,
        properties: { sequence: isSequence || undefined },
      });
      if (offset === undefined || length === undefined) return;
      segment.fields.set(name, { offset, length });
      const window = { fromOffset: offset, toOffset: 0, length };
      if (isSequence)
        out.add({
          fact: "flow",
          from: segment.ref,
          to: field,
          carry: "record-key",
          window,
          how: "SEQ",
          ...macro.place,
        });
    },
    LCHILD: (macro) => {
      const [child, other] = sublist(macro.value("NAME")).map(firstName);
      if (!segment || !child) return;
      out.relation(segment.ref, "uses", makeRef("ims-segment", other || database, child), macro, {
        how: "LCHILD",
      });
      if (other && other !== database)
        out.relation(makeRef("ims-dbd", database), "uses", makeRef("ims-dbd", other), macro, {
          how: "LCHILD",
        });
    },
    XDFLD: (macro) => {
      const name = macro.required("NAME", out);
      if (!segment || !name) return;
      const details = {
        parent: segment.ref,
        type: "XDFLD",
        properties: { searches: macro.value("SRCH") },
      };
      const field = out.entity("ims-field", `${database}.${segment.name}.${name}`, macro, details);
      indexed.push({ macro, field, source: macro.name("SEGMENT") || segment.name, segments });
    },
  });

  // An index may search fields that are declared after it.
  for (const { macro, field, source: name, segments: known } of indexed) {
    const from = known.get(name);
    for (const searched of sublist(macro.value("SRCH"))) {
      const bytes = from?.fields.get(firstName(searched));
      const window = bytes && { fromOffset: bytes.offset, toOffset: 0, length: bytes.length };
      if (from && window)
        out.add({
          fact: "flow",
          from: from.ref,
          to: field,
          carry: "index-key",
          window,
          how: "XDFLD",
          ...macro.place,
        });
    }
  }
}

function defineSegment(
  macro: Macro,
  [database, name]: [string, string],
  segments: Map<string, Segment>,
  out: FactSink,
): Segment {
  const parentName = macro.name("PARENT");
  const parent = segments.get(parentName);
  if (!parent && parentName !== "" && parentName !== "0") {
    out.error(
      macro,
      "macro-syntax",
      `The parent ${parentName} of ${name} is not defined before it.`,
    );
  }
  const databaseRef = makeRef("ims-dbd", database);
  const path = [...(parent?.path ?? [database]), name];
  if (path.length - 1 > LIMITS.segmentLevels)
    throw new LimitExceeded(macro, LIMITS.segmentLevels, "levels of segments");
  const ref = out.entity("ims-segment", `${database}.${name}`, macro, {
    parent: parent?.ref ?? databaseRef,
    length: macro.number("BYTES"),
    level: path.length - 1,
    properties: {
      owner: path.slice(0, -1).join("."),
      path: path.join("."),
      minimumLength: firstNumber(sublist(macro.value("BYTES"))[1]),
    },
  });
  if (parent) out.relation(databaseRef, "contains", ref, macro);

  const [logicalParent, , logicalDatabase] = sublist(sublist(macro.value("PARENT"))[1]).map(
    firstName,
  );
  if (macro.value("PARENT")?.startsWith("((") && logicalParent) {
    out.relation(
      ref,
      "uses",
      makeRef("ims-segment", logicalDatabase || database, logicalParent),
      macro,
      { how: "logical parent" },
    );
  }
  readSources(macro, ref, database, out);
  const segment = { ref, name, path, fields: new Map() };
  segments.set(name, segment);
  return segment;
}

/** A logical segment is one or two physical ones. The second starts where the DBD does not say. */
function readSources(macro: Macro, logical: Ref, database: string, out: FactSink): void {
  const written = macro.value("SOURCE");
  const sources = written?.startsWith("((") ? sublist(written) : [written ?? []].flat();
  sources.forEach((source, index) => {
    const [name = "", , other] = sublist(source).map(firstName);
    const physical = makeRef("ims-segment", other || database, name);
    out.relation(logical, "uses", physical, macro, { how: "SOURCE" });
    if (other && other !== database)
      out.relation(makeRef("ims-dbd", database), "uses", makeRef("ims-dbd", other), macro, {
        how: "SOURCE",
      });
    const flow = {
      fact: "flow",
      carry: index === 0 ? "bytes" : "derived",
      how: "SOURCE",
      ...macro.place,
    } as const;
    out.add({ ...flow, from: physical, to: logical });
    out.add({ ...flow, from: logical, to: physical });
  });
}
