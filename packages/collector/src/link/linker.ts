import { makeRef } from "@ironmap/model";
import { CallGraph, linkResources } from "./calls.ts";
import type { Linker } from "./context.ts";
import { linkBinds, Qualifiers } from "./db2/binds.ts";
import { linkKeys } from "./db2/keys.ts";
import { defineRoutines, linkExternalRoutines } from "./db2/routines.ts";
import { linkStatements } from "./db2/statements.ts";
import { Db2Tables } from "./db2/tables.ts";
import { linkDli } from "./dli.ts";
import type { EstateFacts } from "./estate.ts";
import type { Graph } from "./graph.ts";
import { Names } from "./names.ts";
import { Programs } from "./programs.ts";
import { checkEstate } from "./rules/check-estate.ts";
import { defineStandIns, linkStatedFacts } from "./stated-links.ts";
import { linkSteps } from "./steps.ts";

/** Resolves every name that any member mentions. The result depends on the facts alone. */
export function link(facts: EstateFacts, graph: Graph): Graph {
  for (const { fact, member } of facts.all("entity")) if (!fact.mention) graph.define(member, fact);
  defineStandIns(facts, graph);
  const parameters = defineRoutines(facts, graph);
  const tables = new Db2Tables(facts, graph, new Qualifiers(facts));
  const programs = new Programs(facts, graph);
  const linker: Linker = {
    facts,
    graph,
    tables,
    programs,
    names: new Names(graph, programs, tables),
  };

  linkStatedFacts(linker);
  graph.looseEnds?.beginPhase();
  const calls = new CallGraph(linker);
  graph.looseEnds?.beginPhase();
  linkResources(linker, calls);
  graph.looseEnds?.beginPhase();
  const dli = linkDli({ ...linker, calls });
  linkSteps(linker, calls, dli.files);
  graph.looseEnds?.beginPhase();
  const receipts = linkStatements(linker, parameters);
  linkKeys(linker);
  linkExternalRoutines(linker);
  linkBinds(linker);
  markIncomplete(linker);
  checkEstate({ ...linker, calls, pcbUses: dli.uses, receipts });
  graph.addContainment((ref, member, place) => linker.names.resolve(ref, member, place));

  for (const name of facts.settings.keys()) {
    const ref = makeRef("collection", name);
    const entity = { name, collection: name, missing: false, properties: {}, tellers: [] };
    graph.entities.set(ref, { ...entity, ref, kind: "collection" });
  }
  return graph;
}

/** Says of each program why an answer that touches it may be incomplete. */
function markIncomplete({ facts, graph, programs }: Linker): void {
  for (const { fact, member } of facts.all("program")) {
    const lacking = graph
      .linksOfMember(member)
      .relations.filter((it) => it.kind === "includes")
      .flatMap((it) => graph.entities.get(it.to) ?? [])
      .filter((it) => it.missing);
    const { properties } = programs.own(fact.program, member);
    if (lacking.length > 0) properties.missingIncludes = lacking.map((it) => it.name).join(", ");
    if (member.hasErrors) properties.hasErrors = true;
  }
}
