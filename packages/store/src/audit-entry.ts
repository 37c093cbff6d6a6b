import type { ClientBase } from "pg";
import type { Audit } from "./records.ts";

/** The audit log, for a transaction that is written in SQL and not through Prisma. */
export function auditIn(client: ClientBase, actor: string): Audit {
  return async (action, subject, before, after) => {
    await client.query(
      "INSERT INTO audit_entry (actor, action, subject, before, after) VALUES ($1, $2, $3, $4, $5)",
      [actor, action, subject, before, after],
    );
  };
}
