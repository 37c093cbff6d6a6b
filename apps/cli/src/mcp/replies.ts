/** About 10,000 tokens, which assistants take without setting the reply aside. */
const MOST_CHARACTERS = 40_000;
const MOST_TEXT = 1000;
const MOST_ROWS = 2000;

/** A list of a reply, which may be the first part of a longer one. */
export class Part<Row> {
  readonly name: string;
  readonly total: number;
  rows: Row[];

  constructor(name: string, rows: Row[], total = rows.length) {
    this.name = name;
    this.rows = rows.slice(0, MOST_ROWS);
    this.total = total;
  }

  toJSON(): Row[] {
    return this.rows;
  }
}

export interface Answer {
  /** Its lists are `Part`s. */
  value: object;
  /** Tells how to get what was left out. It is asked once the parts have their last size. */
  advice: () => string;
}

/** The answer as JSON of bounded size. If anything is left out, its first field, `cut`, says what. */
export function boundedReply({ value, advice }: Answer): string {
  const parts = new Set<Part<unknown>>();
  function shorten(this: Record<string, unknown>, key: string, field: unknown): unknown {
    if (this[key] instanceof Part) parts.add(this[key]);
    return typeof field === "string" && field.length > MOST_TEXT
      ? `${field.slice(0, MOST_TEXT)}... [cut from ${field.length} characters]`
      : field;
  }
  for (;;) {
    parts.clear();
    const whole = JSON.stringify(value, shorten);
    const shown = [...parts].filter((it) => it.rows.length < it.total);
    const counts = shown.map(({ name, rows, total }) => `${rows.length} of ${total} ${name}`);
    const cut = JSON.stringify(`Only ${counts.join(", ")} are shown. ${advice()}`);
    const reply = shown.length === 0 ? whole : `{"cut":${cut},${whole.slice(1)}`;
    if (reply.length <= MOST_CHARACTERS) return reply;
    // The longest list gives way, so that a short one, such as the gaps, stays whole.
    const [longest] = [...parts].sort((a, b) => b.rows.length - a.rows.length);
    if (!longest?.rows.length) return reply;
    longest.rows = longest.rows.slice(0, Math.floor(longest.rows.length * 0.8));
  }
}
