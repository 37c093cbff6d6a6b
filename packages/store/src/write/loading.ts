import { type GraphChange, type MemberAnalysis, unpackDeclarations } from "@ironmap/model";
import type { ClientBase } from "pg";
import { type Columns, copyRows } from "./copy.ts";
import * as tables from "./tables.ts";

type Loader<Owner> = <Row>(
  table: string,
  columns: Columns<tables.Owned<Row>>,
  rowsOf: (owner: Owner) => Row[],
) => Promise<void>;

/** Loads the rows that some members own, one table at a time. */
function loaderOf<Owner>(client: ClientBase, owners: Iterable<[number, Owner]>): Loader<Owner> {
  return <Row>(
    table: string,
    columns: Columns<tables.Owned<Row>>,
    rowsOf: (owner: Owner) => Row[],
  ) => {
    const rows: tables.Owned<Row>[] = [];
    for (const [id, owner] of owners) for (const row of rowsOf(owner)) rows.push([id, row]);
    return copyRows(client, table, columns, rows);
  };
}

export async function loadAnalyses(client: ClientBase, analyses: MemberAnalysis[]): Promise<void> {
  const load = loaderOf(client, new Map(analyses.map((it) => [it.id, it])));
  await copyRows(client, "member_content", tables.MEMBER_CONTENT, analyses);
  await load("unit", tables.UNIT, (it) => it.units);
  await load("expansion", tables.EXPANSION, (it) => it.expansions);
  await load("declaration", tables.DECLARATION, (it) => unpackDeclarations(it.declarations));
  await load("diagnostic", tables.diagnosticColumns(false), (it) => it.diagnostics);
  await load("finding", tables.findingColumns(false), (it) => it.findings);
}

export async function loadGraph(
  client: ClientBase,
  { entities, links }: GraphChange,
): Promise<void> {
  const load = loaderOf(client, links);
  await copyRows(client, "entity", tables.ENTITY, entities);
  await load("relation", tables.RELATION, (it) => it.relations);
  await load("flow", tables.FLOW, (it) => it.flows);
  await load("finding", tables.findingColumns(true), (it) => it.findings);
  await load("diagnostic", tables.diagnosticColumns(true), (it) => it.diagnostics);
}
