import { beforeAll, describe, expect, test } from "vitest";
import { Branches } from "../apps/web/src/graph/branches.ts";
import { chartElements } from "../apps/web/src/graph/chart-elements.ts";
import { drawingOf } from "../packages/analysis/src/index.ts";
import { DRAWING_FORMATS } from "../packages/model/src/index.ts";
import { lines, program, useEstate } from "./support/estate.ts";

const estate = useEstate();
const chartOf = (ref, chart?, limit?) => estate.ask("chartOf", ref, { chart, limit });
const short = (ref) => ref.slice(ref.indexOf(":") + 1);
const edgesOf = async (...question) =>
  (await chartOf(...question)).edges
    .map(({ from, to, mutual }) => `${short(from)} ${mutual ? "<>" : ">"} ${short(to)}`)
    .sort();
const doing = (name, text) => program(name, `01 N PIC X(8). PROCEDURE DIVISION. ${text} GOBACK.`);

describe("a small estate", () => {
  beforeAll(() =>
    estate.of({
      "MENU.cbl": doing("MENU", "EXEC CICS XCTL PROGRAM('ORDER') END-EXEC."),
      "ORDER.cbl": doing("ORDER", "CALL 'STORE'. EXEC CICS XCTL PROGRAM('MENU') END-EXEC."),
      "STORE.cbl": doing(
        "STORE",
        "EXEC SQL SELECT ID INTO :N FROM S.PARENT END-EXEC. CALL 'GONE'.",
      ),
      "SHOP.csd": lines(`
        DEFINE TRANSACTION(MENU) GROUP(G) PROGRAM(MENU)
        DEFINE TRANSACTION(ORDR) GROUP(G) PROGRAM(ORDER)`),
      "S.sql": lines(`
        CREATE TABLE S.PARENT (ID CHAR(8) NOT NULL, AGE INTEGER, PRIMARY KEY (ID));
        CREATE TABLE S.CHILD (OWNER CHAR(8), FOREIGN KEY (OWNER) REFERENCES S.PARENT (ID));`),
      "MAKE.jcl": lines(`
        //MAKE JOB
        //ZFIRST EXEC PGM=SORT
        //SORTIN DD DSN=A.RAW,DISP=SHR
        //SORTOUT DD DSN=A.WORK,DISP=(NEW,CATLG)
        //ALAST EXEC PGM=SORT
        //SORTIN DD DSN=A.WORK,DISP=SHR
        //SORTOUT DD DSN=A.DONE,DISP=(NEW,CATLG)`),
      "TAKE.jcl": lines(`
        //TAKE JOB
        //ONLY EXEC PGM=SORT
        //SORTIN DD DSN=A.DONE,DISP=SHR
        //       DD DSN=A.RAW,DISP=SHR
        //SORTOUT DD SYSOUT=*`),
    }),
  );

  test("an entity is offered the charts that suit it, and refused the others", async () => {
    const { choices } = await chartOf("application:ESTATE");
    expect(choices).toEqual(["overview", "calls", "transactions", "jobs", "schema"]);
    await expect(chartOf("job:MAKE", "schema")).rejects.toThrow(
      "Choose from: steps, jobs, related",
    );
  });

  test("an overview counts each kind and ties it to the kinds that it uses", async () => {
    const { nodes, edges } = await chartOf("application:ESTATE");
    expect(nodes.find((it) => it.ref === "job:*")).toMatchObject({ name: "Jobs (2)", count: 2 });
    expect(edges.map((it) => `${it.from} ${it.to}`)).toEqual(
      expect.arrayContaining(["transaction:* program:*", "program:* table:*", "job:* dataset:*"]),
    );
  });

  test("a call graph joins mutual calls and shows what is missing", async () => {
    expect(await edgesOf("application:ESTATE", "calls")).toEqual([
      "MENU <> ORDER",
      "ORDER > STORE",
      "STORE > GONE",
    ]);
    const { nodes } = await chartOf("program:STORE");
    expect(nodes.filter((it) => it.missing).map((it) => it.name)).toEqual(["GONE"]);
  });

  test("a transaction reaches its data, but not the transactions that it transfers to", async () => {
    expect(await edgesOf("transaction:ORDR")).toEqual([
      "ORDER > STORE",
      "ORDR > ORDER",
      "S.PARENT > STORE",
      "STORE > GONE",
    ]);
  });

  test("a job's steps come in order, and its arrows go the way of the data", async () => {
    expect(await edgesOf("job:MAKE")).toEqual([
      "A.RAW > MAKE.ZFIRST",
      "A.WORK > MAKE.ALAST",
      "MAKE > MAKE.ZFIRST",
      "MAKE.ALAST > A.DONE",
      "MAKE.ZFIRST > A.WORK",
      "MAKE.ZFIRST > MAKE.ALAST",
    ]);
  });

  test.each(["application:ESTATE", "job:TAKE"])(
    "job order from %s has only the data sets that are handed on",
    async (ref) => {
      expect(await edgesOf(ref, "jobs")).toEqual(["A.DONE > TAKE", "MAKE > A.DONE"]);
    },
  );

  test("a foreign key joins columns, or their tables when those are folded", async () => {
    const branches = new Branches(await chartOf("schema:S"));
    const drawn = (isOpen) =>
      chartElements(branches, () => isOpen).flatMap(({ data }) =>
        data.source ? [data.source, data.target] : [],
      );
    expect(drawn(true)).toEqual(["column:S.CHILD.OWNER", "column:S.PARENT.ID"]);
    expect(drawn(false)).toEqual(["table:S.CHILD", "table:S.PARENT"]);
    expect(branches.rows.get("table:S.PARENT").map((it) => it.name)).toEqual(["ID", "AGE"]);
  });
});

describe("a large chart", () => {
  const calls = Array.from({ length: 200 }, (_, index) => `CALL 'SUB${1000 + index}'.`).join("\n");
  beforeAll(() => estate.of({ "HUB.cbl": doing("HUB", `\n${calls}`) }));

  test("says what its limit cuts, in an export too", async () => {
    const chart = await chartOf("program:HUB", "calls", 50);
    expect([chart.nodes.length, chart.omitted, chart.truncated]).toEqual([50, 151, true]);
    expect(DRAWING_FORMATS.dot.write(drawingOf(chart))).toContain("left out at least 151 more");
  });

  test("starts folded, and every node can be unfolded", async () => {
    const branches = new Branches(await chartOf("program:HUB"));
    const first = branches.shown(branches.opensAtFirst);
    expect(first.nodes.map((it) => it.name)).toEqual(["HUB"]);
    expect(first.bundles.flatMap((it) => it.members)).toHaveLength(200);
    const way = branches.wayTo("program:SUB1150");
    expect(branches.shown((id) => way.includes(id)).nodes.map((it) => it.name)).toContain(
      "SUB1150",
    );
  });

  test("is placed with no node on another", async () => {
    const elements = chartElements(new Branches(await chartOf("program:HUB")), () => true);
    const boxes = elements.filter((it) => it.data.id.startsWith("program:"));
    const covers = (a, b) =>
      Math.abs(a.position.x - b.position.x) < (a.data.width + b.data.width) / 2 &&
      Math.abs(a.position.y - b.position.y) < (a.data.height + b.data.height) / 2;
    expect(boxes).toHaveLength(201);
    expect(boxes.filter((a) => boxes.some((b) => a !== b && covers(a, b)))).toEqual([]);
  });
});

describe("a hostile name stays text", () => {
  const name = '"]; x -> y \\N &lt; <b>`*a*`</b> #35; %%{init}%% |\nend\\';
  const node = { id: name, lines: [name], colour: "#000000", shape: "box", isDashed: false };
  const drawing = { title: "T", nodes: [node], edges: [{ from: name, to: name, label: name }] };

  test("in DOT", () => {
    const label = 'label="\\"]; x -> y \\\\N &amp;lt; <b>`*a*`</b> #35; %%{init}%% |\uFFFDend\\\\"';
    expect(DRAWING_FORMATS.dot.write(drawing).split("\n").slice(3)).toEqual([
      `  n0 [${label}, shape=box, style="solid", color="#000000"];`,
      `  n0 -> n0 [${label}];`,
      "}",
      "",
    ]);
  });

  test("and does not turn a Mermaid chart", () => {
    const nodes = [{ ...node, lines: ["direction TB"] }];
    expect(DRAWING_FORMATS.mermaid.write({ ...drawing, nodes })).toContain('["direction#32;TB"]');
  });

  test("in Mermaid", () => {
    const [, declaration, , edge] = DRAWING_FORMATS.mermaid.write(drawing).split("\n");
    const [, label] = /^ {2}n0\["((?:[A-Za-z0-9 -]|#\d+;)+)"\]$/.exec(declaration);
    expect(edge).toBe(`  n0 -->|"${label}"| n0`);
    expect(label.replace(/#(\d+);/g, (_, code) => String.fromCodePoint(code))).toBe(
      name.replace("\n", "\uFFFD"),
    );
  });
});
