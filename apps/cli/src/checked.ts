import { UsageError } from "@ironmap/model";

interface Schema<T> {
  safeParse(
    value: unknown,
  ):
    | { success: true; data: T }
    | { success: false; error: { issues: { path: PropertyKey[]; message: string }[] } };
}

/** Holds what was typed to the same schema as the API does. */
export function checked<T>(schema: Schema<T>, value: unknown): T {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  throw new UsageError(
    result.error.issues.map((it) => [...it.path.map(String), it.message].join(": ")).join("; "),
  );
}
