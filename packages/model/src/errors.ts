import type { Ref } from "./refs.ts";

/** A failure whose message says all that the user needs; it is shown without a stack trace. */
export class Failure extends Error {}

/** The request itself is wrong. */
export class UsageError extends Failure {}

/** No collection, run, account or the like has that name. */
export class NoSuchRecord extends UsageError {}

/** Trying again would not help, and could do harm. */
export class LastingFailure extends Failure {}

export class RunStopped extends Failure {
  constructor() {
    super("The run was stopped. Nothing was changed.");
  }
}

export class DatabaseUnavailable extends Failure {}

export class UnresolvedRef extends UsageError {
  readonly reason: "unknown" | "ambiguous";
  readonly candidates: Ref[];

  constructor(typed: string, reason: "unknown" | "ambiguous", candidates: Ref[]) {
    super(reason === "unknown" ? `Nothing is named "${typed}".` : `"${typed}" is ambiguous.`);
    this.reason = reason;
    this.candidates = candidates;
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
