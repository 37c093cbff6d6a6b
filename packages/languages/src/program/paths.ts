import { containersOf } from "@ironmap/flow";
import { groupBy, type Unit } from "@ironmap/model";

/**
 * Gives each declaration the path by which its ref names it: the name alone, or with its
 * containers where the name repeats. A number tells apart those that are still alike.
 */
export function assignPaths<T extends { name: string; path: string }>(
  declarations: readonly T[],
  namesAround: (declaration: T) => string[],
): void {
  for (const [name, namesakes] of groupBy(declarations, (it) => it.name)) {
    if (name === "" || namesakes.length === 1) {
      for (const declaration of namesakes) declaration.path = name;
      continue;
    }
    const taken = new Map<string, number>();
    for (const declaration of namesakes) {
      const containers = namesAround(declaration).filter(Boolean);
      const count = (taken.get(containers.join()) ?? 0) + 1;
      taken.set(containers.join(), count);
      declaration.path = [...containers, ...(count > 1 ? [count] : []), name].join(".");
    }
  }
}

export function assignItemPaths({ items }: Unit): void {
  assignPaths(items, (item) => containersOf(items, item));
}
