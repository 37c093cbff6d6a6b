import type {
  Baseline,
  BaselineContent,
  FindingFilter,
  FindingPage,
  Measurement,
  Page,
  ProgramMeasures,
  QualityReader,
} from "@ironmap/model";
import type { Query } from "../read/content.ts";
import { isoTime } from "../read/rows.ts";
import { membersOfNamed } from "../read/scope.ts";
import { findingPage } from "./findings.ts";

export class PostgresQualityReader implements QualityReader {
  private readonly query: Query;

  constructor(query: Query) {
    this.query = query;
  }

  findings(filter: FindingFilter, page?: Page): Promise<FindingPage> {
    return findingPage(this.query, filter, page);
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
       WHERE u.totals IS NOT NULL AND ($1::int[] IS NULL OR m.id = ANY($1)) ORDER BY (u.totals ->> 'mccabe')::int DESC, 1`,
      [await membersOfNamed(this.query, application)],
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
