import type {
  DeclarationRow,
  Diagnostic,
  EntityRow,
  KeyedFinding,
  FlowRow,
  GraphChange,
  MemberAnalysis,
  MemberRow,
  Place,
  RelationRow,
} from "@ironmap/model";
import type { Columns } from "./copy.ts";

/** A row, and the member whose facts it comes from. */
export type Owned<Row> = [member: number, row: Row];

function owned<Row>(columns: Columns<Row>): Columns<Owned<Row>> {
  const entries = Object.entries(columns).map(
    ([name, cell]) => [name, (it: Owned<Row>) => cell(it[1])] as const,
  );
  return { member_id: (it) => it[0], ...Object.fromEntries(entries) };
}

/** JSON can spell a NUL, but Postgres then cannot take a value out of it. */
const json = (value: unknown): string =>
  JSON.stringify(value).replace(/(?<!\\)((?:\\\\)*)\\u0000/g, "$1\ufffd");

const PLACE: Columns<Partial<Place>> = { file_id: (it) => it.file, line: (it) => it.line };

const SHAPE: Columns<
  Pick<EntityRow, "ref" | "kind" | "name" | "type" | "length" | "offset" | "level">
> = {
  ref: (it) => it.ref,
  kind: (it) => it.kind,
  name: (it) => it.name,
  type: (it) => it.type,
  length: (it) => it.length,
  byte_offset: (it) => it.offset,
  level: (it) => it.level,
};

export const MEMBER: Columns<MemberRow> = {
  id: (it) => it.id,
  collection: (it) => it.collection,
  path: (it) => it.path,
  name: (it) => it.name,
  library: (it) => it.library,
  stamp: (it) => it.stamp,
  hash: (it) => it.hash,
  modified: (it) => it.modified,
  lines: (it) => it.lines,
  encoding: (it) => it.encoding,
  detected: (it) => it.detected,
  language: (it) => it.language,
  qualified_name: (it) => it.qualifiedName,
  cache_key: (it) => it.cacheKey,
  dependencies: (it) => JSON.stringify(it.dependencies),
  has_errors: (it) => it.hasErrors,
  ref_suffix: (it) => it.refSuffix,
  link_digest: (it) => it.linkDigest,
};

export const MEMBER_CONTENT: Columns<MemberAnalysis> = {
  member_id: (it) => it.id,
  source: (it) => it.source,
  signature: (it) => it.signature,
  facts: (it) => it.facts,
  ties: (it) => it.ties,
};
export const UNIT = owned<MemberAnalysis["units"][number]>({
  name: (it) => it.name,
  summary: (it) => it.summary,
  metrics: (it) => it.metrics,
  totals: (it) => it.totals && json(it.totals),
});
export const EXPANSION = owned<MemberAnalysis["expansions"][number]>({
  name: (it) => it.name,
  text: (it) => it.text,
});
export const DECLARATION = owned<DeclarationRow>({ ...SHAPE, ...PLACE });

export function diagnosticColumns(linked: boolean): Columns<Owned<Diagnostic>> {
  return owned<Diagnostic>({
    linked: () => linked,
    severity: (it) => it.severity,
    code: (it) => it.code,
    message: (it) => it.message,
    ...PLACE,
  });
}

export const ENTITY: Columns<GraphChange["entities"][number]> = {
  ...SHAPE,
  parent: (it) => it.parent,
  collection: (it) => it.collection,
  missing: (it) => it.missing,
  properties: (it) => json(it.properties),
  ...PLACE,
  digest: (it) => it.digest,
};

export const RELATION = owned<RelationRow>({
  kind: (it) => it.kind,
  from_ref: (it) => it.from,
  to_ref: (it) => it.to,
  access: (it) => it.access,
  how: (it) => it.how,
  dynamic: (it) => it.dynamic,
  ...PLACE,
});

export const FLOW = owned<FlowRow>({
  from_ref: (it) => it.from,
  to_ref: (it) => it.to,
  role: (it) => it.role,
  index: (it) => it.index,
  detail: (it) => it.detail,
  byte_window: (it) => it.window && JSON.stringify(it.window),
  how: (it) => it.how,
  via: (it) => it.via,
  ...PLACE,
});

export function findingColumns(linked: boolean): Columns<Owned<KeyedFinding>> {
  return owned<KeyedFinding>({
    linked: () => linked,
    key: (it) => it.key,
    paragraph: (it) => it.paragraph,
    rule: (it) => it.rule,
    severity: (it) => it.severity,
    subject: (it) => it.subject,
    message: (it) => it.message,
    ...PLACE,
  });
}
