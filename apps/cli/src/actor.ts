import { userInfo } from "node:os";
import type { Asker } from "@ironmap/operations";

/** Who the audit log names for a change made from the command line. */
export function currentActor(): string {
  try {
    return userInfo().username;
  } catch {
    // A container may run under a uid that has no entry in the user database.
    return `uid ${process.getuid?.()}`;
  }
}

export const localAsker = (): Asker => ({ actor: currentActor(), remote: false });
