import type {
  Baseline,
  BaselineContent,
  Finding,
  FindingFilter,
  FindingPage,
  Measurement,
  Page,
  ProgramMeasures,
  QualityReader,
} from "@ironmap/model";
import type { Query } from "../read/content.ts";
import { isoTime } from "../read/rows.ts";
import { membersIn } from "../read/scope.ts";

/** Tests whether member `m` is of the application in $1, or of one inside it. */
const IN_APPLICATION = `($1::text IS NULL OR m.id IN (${membersIn("('application:' || upper($1))")}))`;

const FINDINGS = `
  FROM (
    SELECT d.key, d.rule, d.severity, d.subject || CASE WHEN d.linked THEN '' ELSE m.ref_suffix END AS subject, d.paragraph,
           f.path AS file, d.line, f.collection, d.message
    FROM finding d LEFT JOIN member m ON m.id = d.member_id LEFT JOIN member f ON f.id = d.file_id
    WHERE ${IN_APPLICATION} AND ($2::text[] IS NULL OR d.subject = ANY($3))
  ) d LEFT JOIN acceptance a USING (key)
  WHERE ($2 IS NULL OR d.subject = ANY($2)) AND ($4::text IS NULL OR d.severity = $4)
    AND CASE $5 WHEN 'open' THEN a.key IS NULL WHEN 'accepted' THEN a.key IS NOT NULL ELSE true END`;

export class PostgresQualityReader implements QualityReader {
  private readonly query: Query;

  constructor(query: Query) {
    this.query = query;
  }

  async findings(
    { application, subjects, severity, status, rule }: FindingFilter,
    page?: Page,
  ): Promise<FindingPage> {
    // A program's own findings are stored before linking has given it a collection's suffix.
    const stored = subjects?.flatMap((ref) => [
      ref,
      ...[...ref.matchAll(/@/g)].map(({ index }) => ref.slice(0, index)),
    ]);
    const values = [application, subjects, stored, severity, status];
    const counts = await this.query<{ rule: string; count: number }>(
      `SELECT d.rule, count(*)::int ${FINDINGS} GROUP BY 1 ORDER BY 1`,
      values,
    );
    const total = counts.reduce(
      (sum, it) => sum + (it.rule === (rule ?? it.rule) ? it.count : 0),
      0,
    );
    const findings =
      total === 0
        ? []
        : await this.query<Finding>(
            `SELECT d.*, CASE WHEN a.key IS NOT NULL THEN json_build_object('reason', a.reason, 'by', a.actor) END AS accepted
       ${FINDINGS} AND ($6::text IS NULL OR d.rule = $6)
       ORDER BY array_position(ARRAY['error', 'warning', 'info'], d.severity), d.subject, d.file, d.line, d.rule, d.key LIMIT $7 OFFSET $8`,
            [...values, rule, page?.limit, page?.offset],
          );
    return { total, findings, byRule: Object.fromEntries(counts.map((it) => [it.rule, it.count])) };
  }

  async metrics(program: string): Promise<Uint8Array | undefined> {
    const [row] = await this.query<{ metrics?: Buffer }>(
      `SELECT u.metrics FROM entity e JOIN unit u ON u.member_id = e.file_id
       WHERE e.ref = $1 AND e.ref IN ('program:' || u.name, 'program:' || u.name || '@' || e.collection)`,
      [program],
    );
    return row?.metrics;
  }

  async programMeasures(application?: string): Promise<ProgramMeasures[]> {
    const rows = await this.query<{ program: string; totals: Omit<ProgramMeasures, "program"> }>(
      `SELECT 'program:' || u.name || m.ref_suffix AS program, u.totals FROM unit u JOIN member m ON m.id = u.member_id
       WHERE u.totals IS NOT NULL AND ${IN_APPLICATION} ORDER BY (u.totals ->> 'mccabe')::int DESC, 1`,
      [application],
    );
    return rows.map(({ program, totals }) => ({ program, ...totals }));
  }

  async measurements(subject: string): Promise<Measurement[]> {
    const rows = await this.query<{ at: string; measures: Omit<Measurement, "at"> }>(
      `SELECT ${isoTime("at")} AS at, measures FROM measurement WHERE subject = $1 ORDER BY measurement.at`,
      [subject],
    );
    return rows.map(({ at, measures }) => ({ at, ...measures }));
  }

  baselines(): Promise<Baseline[]> {
    return this.query(
      `SELECT name, ${isoTime("at")} AS at, actor AS by FROM baseline ORDER BY baseline.at DESC`,
    );
  }

  async baselineContent(name: string): Promise<BaselineContent | undefined> {
    return (
      await this.query<{ content: BaselineContent }>(
        "SELECT content FROM baseline WHERE name = $1",
        [name],
      )
    )[0]?.content;
  }
}
