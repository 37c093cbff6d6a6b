import type { Query } from "../read/content.ts";

const COUNTS = `
  count(*) FILTER (WHERE kind = 'item')::int AS items, count(*) FILTER (WHERE kind = 'copybook-item')::int AS copybook_items,
  count(*) FILTER (WHERE kind = 'paragraph')::int AS paragraphs`;

interface Counted {
  name: string;
  items: number;
  copybook_items: number;
  paragraphs: number;
}

/**
 * Keeps `search_name` in step with the declarations. It writes only the net change, since each row
 * written costs an entry for every trigram of its name.
 */
export class SearchNames {
  private readonly query: Query;
  /** Members whose declarations are loaded, but not yet counted. */
  private readonly added = new Set<number>();
  private removed: Counted[] = [];

  constructor(query: Query) {
    this.query = query;
  }

  noteAdded(member: number): void {
    this.added.add(member);
  }

  async deleteDeclarations(members: number[]): Promise<void> {
    const counted = members.filter((id) => !this.added.delete(id));
    const gone = await this.query<Counted>(
      `WITH gone AS (DELETE FROM declaration WHERE member_id = ANY($1) RETURNING member_id, name, kind)
       SELECT name, ${COUNTS} FROM gone WHERE member_id = ANY($2) GROUP BY 1`,
      [members, counted],
    );
    this.removed = this.removed.concat(gone);
  }

  async recount(): Promise<void> {
    const [added, removed] = [[...this.added], this.removed];
    this.added.clear();
    this.removed = [];
    if (added.length + removed.length === 0) return;
    const columns = (["name", "items", "copybook_items", "paragraphs"] as const).map((column) =>
      removed.map((it) => it[column]),
    );
    await this.query(
      `INSERT INTO search_name AS known (name, items, copybook_items, paragraphs)
       SELECT name, sum(items), sum(copybook_items), sum(paragraphs) FROM (
         SELECT name, ${COUNTS} FROM declaration WHERE member_id = ANY($1) GROUP BY 1
         UNION ALL SELECT name, -a, -b, -c FROM unnest($2::text[], $3::int[], $4::int[], $5::int[]) gone (name, a, b, c)) change
       GROUP BY 1 HAVING (sum(items), sum(copybook_items), sum(paragraphs)) <> (0, 0, 0) ORDER BY 1
       ON CONFLICT (name) DO UPDATE SET items = known.items + excluded.items,
         copybook_items = known.copybook_items + excluded.copybook_items, paragraphs = known.paragraphs + excluded.paragraphs`,
      [added, ...columns],
    );
  }
}
