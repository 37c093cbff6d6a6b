import {
  type Finding,
  type FindingFilter,
  type FindingPage,
  type Page,
  SEVERITIES,
  type Severity,
  sortKeyOf,
} from "@ironmap/model";
import type { Query } from "../read/content.ts";
import { type Bind, bindings } from "../read/listing.ts";
import { membersOfNamed } from "../read/scope.ts";

/** A program's own findings are stored before linking has given it a collection's suffix. */
const SUBJECT = "d.subject || CASE WHEN d.linked THEN '' ELSE m.ref_suffix END";
const RANK = `array_position(ARRAY['${SEVERITIES.join("', '")}'], d.severity)`;
const USUAL_ORDER = `${RANK}, ${SUBJECT}, f.path, d.line, d.rule, d.key`;

const COLUMNS = new Map(
  Object.entries({
    severity: "d.severity",
    rule: "d.rule",
    subject: `substr(${SUBJECT}, strpos(d.subject, ':') + 1)`,
    paragraph: 'd.paragraph COLLATE "C"',
    file: "f.path",
    line: "d.line",
    message: "d.message",
    accepted: 'a.reason COLLATE "C"',
  }),
);
const SORT_KEYS = new Map([...COLUMNS, ["severity", RANK]]);

/** Outer joins, so that a count leaves out those that it does not use. */
const JOINED = `
  FROM finding d LEFT JOIN member m ON m.id = d.member_id LEFT JOIN member f ON f.id = d.file_id
  LEFT JOIN acceptance a ON a.key = d.key`;

interface Counted {
  rule: string;
  severity: Severity;
  count: number;
}

export async function findingPage(
  query: Query,
  filter: FindingFilter,
  page?: Page,
): Promise<FindingPage> {
  const { application, rule, sort } = filter;
  const order = orderFor(sort);
  const members = await membersOfNamed(query, application);
  const { values, bind } = bindings();
  const matching = `${JOINED} WHERE ${testsOf(filter, members, bind)}`;
  const counts = await query<Counted>(
    `SELECT d.rule, d.severity, count(*)::int ${matching} GROUP BY 1, 2 ORDER BY 1`,
    [...values],
  );
  const byRule: FindingPage["byRule"] = {};
  for (const it of counts) byRule[it.rule] = (byRule[it.rule] ?? 0) + it.count;
  const listed = counts.filter((it) => it.rule === (rule ?? it.rule));
  const total = listed.reduce((sum, it) => sum + it.count, 0);
  if (total === 0) return { total, findings: [], byRule };

  const severities = page && !sort ? severitiesUpTo(listed, page.offset + page.limit) : SEVERITIES;
  const findings = await query<Finding>(
    `SELECT d.key, d.rule, d.severity, ${SUBJECT} AS subject, d.paragraph, f.path AS file, d.line, f.collection, d.message,
            CASE WHEN a.key IS NOT NULL THEN json_build_object('reason', a.reason, 'by', a.actor) END AS accepted
     ${matching} AND d.severity = ANY(${bind(severities)}) ${rule === undefined ? "" : `AND d.rule = ${bind(rule)}`}
     ORDER BY ${order} LIMIT ${bind(page?.limit)} OFFSET ${bind(page?.offset)}`,
    values,
  );
  return { total, findings, byRule };
}

/** Nearly all findings are informational and come last, so an early page need not sort them. */
function severitiesUpTo(counts: Counted[], end: number): Severity[] {
  const rank = (severity: Severity): number => SEVERITIES.indexOf(severity);
  const countAbove = (severity: Severity): number =>
    counts.reduce((sum, it) => sum + (rank(it.severity) < rank(severity) ? it.count : 0), 0);
  return SEVERITIES.filter((it) => countAbove(it) < end);
}

function orderFor(sort: string | undefined): string {
  if (!sort) return USUAL_ORDER;
  const { key, isDescending } = sortKeyOf(sort, SORT_KEYS);
  return `${key} ${isDescending ? "DESC" : "ASC"} NULLS LAST, ${USUAL_ORDER}`;
}

function testsOf(
  { subjects, severity, status, keyStart, filter }: FindingFilter,
  members: number[] | undefined,
  bind: Bind,
): string {
  const stored = subjects?.flatMap((ref) => [
    ref,
    ...[...ref.matchAll(/@/g)].map(({ index }) => ref.slice(0, index)),
  ]);
  const texts = [...COLUMNS.values()].join(", ");
  return [
    "true",
    members && `d.member_id = ANY(${bind(members)})`,
    stored && `d.subject = ANY(${bind(stored)}) AND ${SUBJECT} = ANY(${bind(subjects)})`,
    severity && `d.severity = ${bind(severity)}`,
    status === "open" && "a.key IS NULL",
    status === "accepted" && "a.key IS NOT NULL",
    keyStart !== undefined && `starts_with(d.key, ${bind(keyStart)})`,
    filter && `strpos(upper(concat_ws(' ', ${texts})), ${bind(filter.toUpperCase())}) > 0`,
  ]
    .filter(Boolean)
    .join(" AND ");
}
