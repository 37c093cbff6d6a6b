import {
  type Change,
  CHANGE_ACTIONS,
  compareText,
  distinct,
  type Item,
  type Place,
  type Ref,
} from "@ironmap/model";
import { copybookRefOf, type Files, itemsDeclaredAs, type NamedUnit } from "../../units.ts";
import type { LoadedEstate } from "../estate.ts";
import type { ProgramFlow } from "../program-flow.ts";

type Draft = Omit<Change, "ref" | "file" | "line"> &
  Partial<Place> &
  ({ ref: Ref } | { program: ProgramFlow; item: Item });

/** What must be done, each thing once, however many programs see it through a copybook. */
export class Changes {
  /** The members whose declarations or statements change. */
  readonly editedFiles = new Set<number>();
  readonly editedPrograms = new Set<Ref>();
  private readonly drafts: Draft[] = [];

  at(action: Change["action"], ref: Ref, place: Partial<Place>, detail: string): void {
    this.drafts.push({ action, ref, detail, file: place.file, line: place.line });
  }

  atItem(action: Change["action"], program: ProgramFlow, item: Item, detail: string): void {
    this.drafts.push({ action, program, item, detail, file: item.file, line: item.line });
    this.editedPrograms.add(program.ref);
    this.editedFiles.add(item.file);
  }

  async list(estate: LoadedEstate): Promise<Change[]> {
    const files = await estate.loadFiles(this.drafts.flatMap((it) => it.file ?? []));
    const copied = this.drafts.flatMap((it) =>
      "item" in it && it.item.file !== it.program.named.member
        ? (files.get(it.item.file) ?? [])
        : [],
    );
    const copybooks = new Map(
      (await estate.copybooks(distinct(copied).map(copybookRefOf))).map((it) => [it.member, it]),
    );
    const changes = new Map<string, Change>();
    for (const draft of this.drafts) {
      const { action, detail, line } = draft;
      // A symbolic map that no library holds is made anew from its mapset.
      if ("item" in draft && files.get(draft.item.file)?.language === "bms") continue;
      const ref = "ref" in draft ? draft.ref : declarationRef(draft, copybooks, files);
      const key = `${action} ${ref} ${draft.file} ${line} ${"ref" in draft ? detail : ""}`;
      if (!changes.has(key))
        changes.set(key, { action, ref, detail, file: files.get(draft.file ?? -1)?.path, line });
    }
    const rank = (it: Change): number => CHANGE_ACTIONS.indexOf(it.action);
    return [...changes.values()].sort(
      (a, b) =>
        rank(a) - rank(b) ||
        compareText(a.file ?? "", b.file ?? "") ||
        (a.line ?? 0) - (b.line ?? 0) ||
        compareText(a.ref, b.ref),
    );
  }
}

/** An item from a copybook is changed there, under the name that the copybook gives it. */
function declarationRef(
  { program, item }: { program: ProgramFlow; item: Item },
  copybooks: Map<number, NamedUnit>,
  files: Files,
): Ref {
  const copybook = copybooks.get(item.file);
  const declared = copybook?.unit.items[itemsDeclaredAs(copybook, item)[0] ?? -1];
  const origin = item.file === program.named.member ? undefined : files.get(item.file);
  if (copybook && declared?.name) return copybook.refOf(declared);
  if (origin) return copybookRefOf(origin);
  return item.name ? program.named.refOf(item) : program.ref;
}
