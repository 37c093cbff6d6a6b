import { getOrCreate } from "@ironmap/model";
import type { Member } from "./estate.ts";

/** For each member, the names whose meaning depends on who else mentions them. */
export class LooseEnds {
  private readonly byMember = new Map<number, Map<string, string>>();
  private phase = 0;

  /** Of two mentions of a name, the one in the earlier phase of linking comes first. */
  beginPhase(): void {
    this.phase++;
  }

  note({ id }: Member, name: string): void {
    getOrCreate(this.byMember, id, () => new Map()).set(`${id} ${this.phase} ${name}`, name);
  }

  namesOf(members: Iterable<number>): Set<string> {
    return new Set([...members].flatMap((id) => [...(this.byMember.get(id)?.values() ?? [])]));
  }

  /** One text for each member, phase and name. */
  mentions(): string[] {
    return [...this.byMember.values()].flatMap((it) => [...it.keys()]);
  }
}
