import { languageNamed } from "@ironmap/languages";
import { type CollectionSettings, groupBy } from "@ironmap/model";
import { type CatalogEntry, sortedBy, UNRECOGNISED } from "./catalog.ts";
import { positionIn } from "./library-order.ts";
import { clean } from "./naming.ts";

/** Of the members of one kind and name, the first in library order keeps the name; the others get their library before it. */
export function qualifyNames(members: CatalogEntry[], { libraryOrder }: CollectionSettings): void {
  const kindOf = ({ detected }: CatalogEntry): string =>
    detected === UNRECOGNISED ? "copybook" : (languageNamed(detected)?.names ?? detected);
  for (const namesakes of groupBy(members, (it) => `${kindOf(it)} ${it.name}`).values()) {
    const taken = new Set<string>();
    const rank = (it: CatalogEntry): (number | string)[] => [
      Number(it.detected === UNRECOGNISED),
      positionIn(libraryOrder, it.library),
      it.path.split("/").length,
      it.path,
    ];
    for (const member of namesakes.length > 1 ? sortedBy(namesakes, rank) : namesakes) {
      const qualifiers = [member.library.split("/").at(-1) ?? "", member.library, member.path];
      const names = [member.name, ...qualifiers.map((it) => `${clean(it)}.${member.name}`)];
      member.qualifiedName = names.find((it) => !taken.has(it)) ?? `${taken.size}.${member.name}`;
      taken.add(member.qualifiedName);
    }
  }
}
