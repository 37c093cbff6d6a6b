import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parse as parseCsv } from "csv-parse/sync";
import Graph from "graphology";
import { parse as parseGraphml } from "graphology-graphml";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { exportText } from "../packages/analysis/src/exports/index.ts";
import { sql } from "./support/database.ts";
import { program, useEstate } from "./support/estate.ts";
import { exampleFiles, scratchFolder } from "./support/files.ts";
import { ironmap, serve } from "./support/product.ts";
import { eventually, holdTable } from "./support/team.ts";

const ODD_PATH = 'a<b>&"c", d/$ODD#.cbl';
const ODD = program(
  "ODD",
  `01 REC. 05 TWICE PIC X. 05 TWICE PIC X. 05 TEXT-1 PIC X(20) VALUE '</data>&"\\\ufffe,'.
   PROCEDURE DIVISION. GOBACK.`,
);
const BUFFERED = program(
  "BUFFERED",
  `01 BUFFER PIC X(9). 01 RATE. 05 RATE-ZIP PIC X(5). 05 RATE-FEE PIC 9(4).
   PROCEDURE DIVISION.
   EXEC SQL SELECT ZIP INTO :RATE-ZIP FROM SHOP.CUSTOMER END-EXEC.
   CALL 'ABSENT' USING RATE-FEE.
   MOVE RATE TO BUFFER.
   EXEC CICS WRITEQ TS QUEUE('RATES') FROM(BUFFER) END-EXEC.`,
);

const estate = useEstate();
let server;
let refs;
let relations;
beforeAll(async () => {
  await estate.of({ ...exampleFiles(), [ODD_PATH]: ODD, "cobol/BUFFERED.cbl": BUFFERED });
  server = await serve({ DATABASE_URL: estate.url }, "--no-worker");
  const rows = await estate.export();
  refs = [...new Set(rows.filter((it) => it.type === "entity").map((it) => it.ref))];
  relations = rows.filter((it) => it.type === "relation");
});
afterAll(() => server.stop());

const request = (query, options) =>
  fetch(`${server.url}/api/export?${new URLSearchParams(query)}`, options);
const exported = async (format, query) => (await request({ format, ...query })).text();

test("a GraphML reader gets every entity and relation, with their text as it was", async () => {
  const text = await exported("graphml");
  const graph = parseGraphml(Graph, text);
  const nodes = graph.mapNodes((_id, attributes) => attributes);
  expect([nodes.map((it) => it.ref).sort(), graph.size]).toEqual([
    refs.toSorted(),
    relations.length,
  ]);
  expect(nodes).toContainEqual(
    expect.objectContaining({ ref: "item:CUSTDB.CA-ZIP", offset: 100, length: 5, missing: false }),
  );
  const odd = nodes.find((it) => it.name === "TEXT-1");
  expect([odd.file, JSON.parse(odd.properties).value]).toEqual([ODD_PATH, '</data>&"\\\ufffd,']);
  expect(graph.nodes().filter((id) => !/^[\w.:-]+$/.test(id))).toEqual([]);
  expect(text.match(/<node /g)).toHaveLength(refs.length);
});

test("the files for Neo4j have its headers, no id twice, and no relationship that dangles", async () => {
  const nodes = parseCsv(await exported("neo4j-nodes"), { columns: true });
  const edges = parseCsv(await exported("neo4j-relationships"), { columns: true });
  expect(nodes.map((it) => it["ref:ID"])).toEqual(refs);
  expect(nodes).toContainEqual(
    expect.objectContaining({
      "ref:ID": "ims-segment:PARTSDB.STOCK",
      ":LABEL": "Entity;ImsSegment",
      "missing:boolean": "false",
      "level:int": "2",
    }),
  );
  expect(nodes.find((it) => it["name:string"] === "TEXT-1")["file:string"]).toBe(ODD_PATH);
  expect(edges).toHaveLength(relations.length);
  expect(edges).toContainEqual(
    expect.objectContaining({
      ":START_ID": "program:CUSTINQ",
      ":END_ID": "program:CUSTDB",
      ":TYPE": "CALLS",
    }),
  );
  const ends = edges.flatMap((it) => [it[":START_ID"], it[":END_ID"]]);
  expect(ends.filter((it) => !refs.includes(it))).toEqual([]);
});

describe("OpenLineage", () => {
  let events;
  beforeAll(async () => {
    const lines = (await exported("openlineage", { namespace: "zos" })).trimEnd().split("\n");
    events = lines.map((line) => JSON.parse(line));
  });
  const jobNamed = (name) => events.find((it) => it.job?.name === name);
  const sourcesOf = (job, dataset, field) =>
    jobNamed(job)
      .outputs.find((it) => it.name === dataset)
      .facets.columnLineage.fields[field]?.inputFields.map(
        (it) => `${it.name} ${it.field} ${it.transformations[0].subtype}`,
      );

  test.each([
    ["program:SHIPEXT", "dataset:SHOP.SHIPMENT", "SENT-ZIP", ["table:SHOP.CUSTOMER ZIP IDENTITY"]],
    [
      "program:SHIPEXT",
      "dataset:SHOP.SHIPMENT",
      "SENT-ZONE",
      ["table:SHOP.CUSTOMER ZIP TRANSFORMATION"],
    ],
    [
      "step:SHIPDAY.BYZIP",
      "dataset:SHIPDAY.&&PARCELS",
      "PARCEL-POSTCODE",
      ["dataset:SHOP.SHIPMENT SENT-ZIP IDENTITY"],
    ],
    [
      "program:STOCKUPD",
      "ims-segment:PARTSDB.STOCK",
      "STOCK-LAST-ZIP",
      ["dataset:SHOP.SHIPMENT SENT-ZIP IDENTITY"],
    ],
    ["program:CUSTDB", "table:SHOP.CUSTOMER", "ZIP", ["map:CUSTSET.CUSTMAP ZIP IDENTITY"]],
    [
      "view:SHOP.MAILING_LIST",
      "view:SHOP.MAILING_LIST",
      "POSTCODE",
      ["table:SHOP.CUSTOMER ZIP IDENTITY"],
    ],
    ["program:BUFFERED", "queue:RATES", "RATE-ZIP", ["table:SHOP.CUSTOMER ZIP IDENTITY"]],
    ["program:BUFFERED", "queue:RATES", "RATE-FEE", undefined],
  ])("%s fills %s %s from %j", (job, dataset, field, sources) => {
    expect(sourcesOf(job, dataset, field)).toEqual(sources);
  });

  test("a job says where its lineage may be incomplete", () => {
    expect(jobNamed("program:BUFFERED").job.facets.documentation.description).toContain("ABSENT");
    expect(jobNamed("program:SHIPEXT").job.facets).toEqual({});
  });

  test("each event and facet names its schema, and lineage names only inputs and fields that were declared", () => {
    const declared = events.flatMap(({ dataset }) =>
      (dataset?.facets.schema.fields ?? []).map((it) => `${dataset.name} ${it.name}`),
    );
    for (const { job, dataset, inputs, outputs = [], ...base } of events) {
      expect(base).toEqual({
        eventTime: new Date(base.eventTime).toISOString(),
        producer: "urn:ironmap",
        schemaURL: `https://openlineage.io/spec/2-0-2/OpenLineage.json#/$defs/${job ? "Job" : "Dataset"}Event`,
      });
      for (const named of [job ?? dataset, ...outputs]) {
        expect(named).toMatchObject({ namespace: "zos", name: expect.toBeOneOf(refs) });
        for (const facet of Object.values(named.facets))
          expect(facet).toMatchObject({
            _producer: "urn:ironmap",
            _schemaURL: expect.stringMatching(/^https:.*\/(\w+)\.json#\/\$defs\/\1$/),
          });
      }
      const fields = outputs.flatMap((it) => Object.values(it.facets.columnLineage.fields));
      for (const { namespace, name, field } of fields.flatMap((it) => it.inputFields)) {
        expect(inputs).toContainEqual({ namespace, name });
        expect(declared).toContain(`${name} ${field}`);
      }
    }
  });
});

test("the command writes what the API sends", async () => {
  const path = join(scratchFolder(), "estate.graphml");
  await ironmap({ DATABASE_URL: estate.url }, "export", "--format", "graphml", "--output", path);
  const response = await request({ format: "graphml" });
  expect(response.headers.get("content-disposition")).toBe(
    'attachment; filename="ironmap-graphml.graphml"',
  );
  expect(await response.text()).toBe(readFileSync(path, "utf8"));
});

test.each(["jsonl", "graphml", "neo4j-nodes", "neo4j-relationships"])(
  "%s is written before the graph has all been read",
  async (format) => {
    const graph = {
      async *allEntities() {
        yield [{ ref: "program:A", kind: "program", name: "A", missing: false, properties: {} }];
        throw new Error("Read too far");
      },
    };
    const parts = exportText(graph, { format })[Symbol.asyncIterator]();
    expect((await parts.next()).value).not.toBe("");
    await expect(parts.next().then(() => parts.next())).rejects.toThrow("Read too far");
  },
);

test("exports past the limit are refused, and one whose reader leaves or whose database fails frees its place", async () => {
  const hold = await holdTable(estate.url, "relation", "ACCESS EXCLUSIVE");
  const [left, broken, whole] = await Promise.all(
    [1, 2, 3].map(() => request({ format: "graphml" })),
  );
  const refused = await request({ format: "graphml" });
  expect([refused.status, await refused.json()]).toEqual([
    429,
    { error: "The limit of 3 exports at a time is reached." },
  ]);
  await left.body.cancel();
  await hold.reached();
  const waiting =
    "FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'";
  const outcomes = Promise.allSettled([broken.text(), whole.text()]);
  await eventually(async () =>
    expect((await sql(estate.url, `SELECT ${waiting}`)).length).toBeGreaterThan(1),
  );
  await sql(estate.url, `SELECT pg_terminate_backend(pid) ${waiting}`);
  await hold.release();
  expect((await outcomes).map((it) => it.status)).toContain("rejected");
  await eventually(async () => {
    const texts = await Promise.all([1, 2, 3].map(() => exported("graphml")));
    expect(texts.map((it) => it.slice(-11))).toEqual(Array(3).fill("</graphml>\n"));
  });
});
