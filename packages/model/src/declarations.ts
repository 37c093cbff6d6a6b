import type { DeclarationRow } from "./graph.ts";
import { NumberReader, NumberWriter } from "./number-stream.ts";
import { makeRef } from "./refs.ts";
import { readLists, writeLists } from "./unit-codec.ts";
import type { Item, Paragraph, Unit } from "./unit.ts";

type Named = Pick<Unit, "kind" | "name">;

export function itemDeclaration(unit: Named, item: Item): DeclarationRow {
  const kind = unit.kind === "program" ? "item" : "copybook-item";
  const { name, type, length, offset, level, file, line } = item;
  const ref = makeRef(kind, unit.name, item.path);
  return item.undeclared
    ? { ref, kind, name, file, line }
    : { ref, kind, name, type, length, offset, level, file, line };
}

export function paragraphDeclaration(unit: Named, paragraph: Paragraph): DeclarationRow {
  return {
    ref: makeRef("paragraph", unit.name, paragraph.path),
    kind: "paragraph",
    name: paragraph.name,
    type: paragraph.isSection ? "SECTION" : undefined,
    file: paragraph.file,
    line: paragraph.line,
  };
}

/** Every named item and paragraph as the unit sees them, with those of its copybooks. */
export function declarationsOf(unit: Named & Pick<Unit, "items" | "paragraphs">): DeclarationRow[] {
  return [
    ...unit.items.filter((item) => item.name).map((item) => itemDeclaration(unit, item)),
    ...unit.paragraphs.filter((it) => it.name).map((it) => paragraphDeclaration(unit, it)),
  ];
}

/**
 * Those that search must find under this member, because no copybook declares them under this name.
 * They are packed, since objects are slow to pass between threads.
 */
export function packOwnDeclarations(units: Unit[], member: number): Uint8Array {
  const out = new NumberWriter();
  out.list(units, (_, { kind, name, items, paragraphs }) => {
    const own = items.filter((item) => item.name && (item.file === member || item.renamed));
    const named = paragraphs.filter((it) => it.name);
    out.text(kind);
    out.text(name);
    writeLists(out, { items: own, paragraphs: named, nodes: [], moves: [], uses: [] });
  });
  return out.finish();
}

export function unpackDeclarations(packed: Uint8Array): DeclarationRow[] {
  const units = new NumberReader(packed).list((input) => ({
    kind: input.text() as Unit["kind"],
    name: input.text(),
    ...readLists(input),
  }));
  return ([] as DeclarationRow[]).concat(...units.map(declarationsOf));
}
