const KEPT = ["mccabe", "mccabeCompuware", "statements", "gotos"];
const measures = (of: (value: string) => string, findings: string): string =>
  `jsonb_build_object(${KEPT.map((it) => `'${it}', ${of(`(totals ->> '${it}')::int`)}`).join(", ")}, 'findings', COALESCE(${findings}, 0))`;

/** Adds a measurement for each program and collection whose figures differ from its last. */
export const RECORD_MEASUREMENTS = `
  WITH flaw AS (
    SELECT d.subject || CASE WHEN d.linked THEN '' ELSE m.ref_suffix END AS subject, m.collection, count(*)
    FROM finding d JOIN member m ON m.id = d.member_id WHERE d.severity IN ('error', 'warning') GROUP BY 1, 2),
  program AS (
    SELECT 'program:' || u.name || m.ref_suffix AS subject, m.collection, u.totals
    FROM unit u JOIN member m ON m.id = u.member_id WHERE u.totals IS NOT NULL),
  latest AS (
    SELECT subject, ${measures((it) => it, "flaw.count")} AS measures FROM program LEFT JOIN flaw USING (subject, collection)
    UNION ALL
    SELECT 'collection:' || collection, ${measures((it) => `sum(${it})`, "(SELECT sum(count) FROM flaw WHERE flaw.collection = program.collection)")}
    FROM program GROUP BY collection)
  INSERT INTO measurement (subject, at, measures)
  SELECT subject, statement_timestamp(), measures FROM latest
  WHERE measures IS DISTINCT FROM (SELECT measures FROM measurement WHERE subject = latest.subject ORDER BY at DESC LIMIT 1)
  ON CONFLICT DO NOTHING`;
