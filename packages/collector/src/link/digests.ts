import { hash } from "node:crypto";
import { compareText, type GraphChange, type MemberLinks, type RelationRow } from "@ironmap/model";
import type { Entity } from "./graph.ts";

const digestOf = (value: unknown): string => hash("md5", JSON.stringify(value), "base64url");

/** An entity as it is stored, with a digest that tells whether it has changed. */
export function rowOf(entity: Entity): GraphChange["entities"][number] {
  const { ref, kind, name, parent, collection, missing, type, length, offset, level } = entity;
  const { properties, file, line } = entity;
  const values = [ref, parent, collection, missing, type, length, offset, level, file, line];
  const digest = digestOf([values, properties]);
  return {
    ref,
    kind,
    name,
    parent,
    collection,
    missing,
    type,
    length,
    offset,
    level,
    properties,
    file,
    line,
    digest,
  };
}

/** The order of the relations is left out, since it depends on what else was linked with the member. */
export function digestOfLinks({ relations, flows, findings, diagnostics }: MemberLinks): string {
  const inOrder = (a: RelationRow, b: RelationRow): number =>
    compareText(a.to, b.to) || compareText(a.from, b.from) || compareText(a.kind, b.kind);
  return digestOf([relations.toSorted(inOrder), flows, findings, diagnostics]);
}
