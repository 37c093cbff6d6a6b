import {
  append,
  CARRIES,
  type Carry,
  type FlowRow,
  type GraphReader,
  type Ref,
} from "@ironmap/model";
import { Datasets, isDataset, isStoredPlace } from "./datasets.ts";
import { type JobLineage, lineageOfCarrier, lineageOfProgram, type Source } from "./jobs.ts";

const PRODUCER = "urn:ironmap";
const SPECIFICATION = "https://openlineage.io/spec";
const FACET_VERSIONS = {
  SchemaDatasetFacet: "1-2-0",
  ColumnLineageDatasetFacet: "1-2-0",
  DocumentationJobFacet: "1-1-0",
};
const PLACES_AT_ONCE = 200;
const MOST_GAPS = 20;

type CarryingFlow = FlowRow & { role: Carry };
const carries = (flow: FlowRow): flow is CarryingFlow =>
  (CARRIES as readonly string[]).includes(flow.role);

function facet(type: keyof typeof FACET_VERSIONS, content: object): object {
  const _schemaURL = `${SPECIFICATION}/facets/${FACET_VERSIONS[type]}/${type}.json#/$defs/${type}`;
  return { _producer: PRODUCER, _schemaURL, ...content };
}

function jobEventOf({ ref, inputs, outputs, gaps }: JobLineage, namespace: string): object {
  const inputField = ({ field, derived }: Source): object => ({
    namespace,
    name: field.dataset,
    field: field.name,
    transformations: [{ type: "DIRECT", subtype: derived ? "TRANSFORMATION" : "IDENTITY" }],
  });
  const columnLineageOf = (fields: Map<string, Source[]>): object =>
    facet("ColumnLineageDatasetFacet", {
      fields: Object.fromEntries(
        [...fields].map(([name, sources]) => [name, { inputFields: sources.map(inputField) }]),
      ),
    });
  const description = [
    `This lineage may be incomplete (gaps: ${gaps.size}).`,
    ...[...gaps].slice(0, MOST_GAPS),
  ].join("\n");
  const facets =
    gaps.size > 0 ? { documentation: facet("DocumentationJobFacet", { description }) } : {};
  return {
    job: { namespace, name: ref, facets },
    inputs: [...inputs].sort().map((name) => ({ namespace, name })),
    outputs: [...outputs].map(([name, fields]) => ({
      namespace,
      name,
      facets: { columnLineage: columnLineageOf(fields) },
    })),
  };
}

/** Static lineage, with no runs: an event for each dataset with its fields, and one for each job that touches any. */
export async function* lineageEvents(
  graph: GraphReader,
  namespace: string,
): AsyncGenerator<object[]> {
  const eventTime = new Date().toISOString();
  const event = (type: "DatasetEvent" | "JobEvent", content: object): object[] => [
    {
      eventTime,
      producer: PRODUCER,
      schemaURL: `${SPECIFICATION}/2-0-2/OpenLineage.json#/$defs/${type}`,
      ...content,
    },
  ];
  const datasets = new Datasets(graph);
  const programs: Ref[] = [];
  const carriers = new Map<Ref, CarryingFlow[]>();

  for await (const entities of graph.allEntities()) {
    programs.push(
      ...entities.filter((it) => it.kind === "program" && !it.missing).map((it) => it.ref),
    );
    const places = entities.map((it) => it.ref).filter(isStoredPlace);
    for (const name of places.filter(isDataset)) {
      const fields = (await datasets.schemaOf(name)).map(({ name, type }) => ({ name, type }));
      yield event("DatasetEvent", {
        dataset: { namespace, name, facets: { schema: facet("SchemaDatasetFacet", { fields }) } },
      });
    }
    while (places.length > 0) {
      const targets = places.splice(0, PLACES_AT_ONCE);
      for (const flow of (await graph.flows(targets)).filter(carries))
        if (targets.includes(flow.to) && isStoredPlace(flow.from))
          append(carriers, flow.via ?? flow.to, flow);
    }
  }
  for (const program of programs) {
    const job = await lineageOfProgram(graph, datasets, program);
    if (job.inputs.size + job.outputs.size > 0) yield event("JobEvent", jobEventOf(job, namespace));
  }
  for (const [carrier, flows] of carriers)
    yield event(
      "JobEvent",
      jobEventOf(await lineageOfCarrier(datasets, carrier, flows), namespace),
    );
}
