import { once } from "node:events";
import { Client } from "@modelcontextprotocol/client";
import { StdioClientTransport } from "@modelcontextprotocol/client/stdio";
import { afterAll, beforeAll, expect, test } from "vitest";
import { program, useEstate } from "./support/estate.ts";
import { exampleFiles } from "./support/files.ts";
import { COMMAND, start } from "./support/product.ts";

const COPIES = [...Array(600).keys()].map((index) => `COPY-OF-THE-VALUE-${index}`);
const WIDE = program(
  "WIDE",
  [
    `*> ${"long ".repeat(1000)}`,
    ...["ORIGIN", ...COPIES].map((name) => `01 ${name} PIC X(5).`),
    "PROCEDURE DIVISION.",
    ...COPIES.map((name) => `MOVE ORIGIN TO ${name}.`),
  ].join("\n"),
);

const estate = useEstate();
const client = new Client({ name: "test", version: "1" });
beforeAll(async () => {
  await estate.of({ ...exampleFiles(), "cobol/WIDE.cbl": WIDE });
  const env = { DATABASE_URL: estate.url };
  await client.connect(
    new StdioClientTransport({ command: process.execPath, args: [COMMAND, "mcp"], env }),
  );
});
afterAll(() => client.close());

async function call(name, input) {
  const { content, isError } = await client.callTool({ name, arguments: input });
  const [{ text }] = content;
  expect(text.length).toBeLessThanOrEqual(40_000);
  return isError ? { error: text } : JSON.parse(text);
}

test("it offers five tools, all of which only read", async () => {
  const { tools } = await client.listTools();
  expect(tools.map((it) => it.name)).toEqual(["search", "show", "source", "impact", "findings"]);
  expect(tools.map((it) => it.annotations.readOnlyHint)).toEqual(Array(5).fill(true));
});

test("an assistant can go from a name to the line that proves an impact", async () => {
  const found = await call("search", { pattern: "zip", kind: "column", length: "5" });
  expect(found).toEqual({
    total: 1,
    entities: [expect.objectContaining({ ref: "column:SHOP.CUSTOMER.ZIP" })],
  });
  const impact = await call("impact", {
    ref: found.entities[0].ref,
    direction: "downstream",
    resize: "9",
  });
  expect(impact).not.toHaveProperty("cut");
  expect(impact.changes).toContainEqual(expect.objectContaining({ action: "widen" }));
  const { changes, nodes } = await call("impact", {
    ref: "customer.zip",
    direction: "downstream",
    resize: "9",
    only: "changes",
    offset: 1,
  });
  expect([changes, nodes]).toEqual([impact.changes.slice(1), undefined]);
  const { proof } = impact.nodes.find((it) => it.ref === "item:SHIPEXT.SHIP-ZIP");
  const { file, lines } = await call("source", {
    ref: "program:SHIPEXT",
    from: proof.line,
    lines: 1,
  });
  expect([file, ...lines]).toEqual([
    proof.file,
    expect.stringMatching(/^\d+: +MOVE ZIP +TO SHIP-ZIP/),
  ]);
  expect((await call("show", { ref: "program:CUSTDB" })).groups).toContainEqual({
    label: "Called by",
    count: 1,
    refs: ["program:CUSTINQ"],
  });
});

test("findings are those of the repository, a page at a time", async () => {
  const { total, findings } = await estate.ask("findingsOf", { status: "open" });
  expect(await call("findings", { offset: 1, limit: 1 })).toEqual({
    cut: `Only 1 of ${total - 1} findings are shown. Go on with offset 2.`,
    total,
    findings: [findings[1]],
  });
});

test("a reply that is cut says so, and following its advice gives the whole", async () => {
  const refs = [];
  let replies = 0;
  for (let offset = 0; !Number.isNaN(offset); replies++) {
    const { cut, nodes } = await call("impact", { ref: "WIDE.ORIGIN", offset });
    refs.push(...nodes.map((it) => it.ref));
    offset = Number(/^Only \d+ of \d+ nodes are shown.* offset (\d+)\.$/.exec(cut)?.[1]);
  }
  expect(replies).toBeGreaterThan(2);
  expect(refs).toEqual((await estate.impact("WIDE.ORIGIN")).nodes.map((it) => it.ref));

  const { cut, lines } = await call("source", { ref: "program:WIDE", lines: 2000 });
  expect(cut).toContain(`Go on with from ${lines.length + 1}.`);
  expect(lines).toContainEqual(expect.stringMatching(/long .*\[cut from \d+ characters\]$/));
});

test.each([
  ["show", { ref: "zip" }, /ambiguous.*\nIt could be:\n {2}\w+/],
  ["source", { ref: "program:CUSTDB", from: 9999 }, /has \d+ lines/],
  ["search", { pattern: "zip", limit: 0 }, /limit/],
])("%s with %j is an error that says why", async (name, input, reason) => {
  expect((await call(name, input)).error).toMatch(reason);
});

test("it ends when its client goes away", async () => {
  const child = start({ DATABASE_URL: estate.url }, "mcp");
  child.stdin.end();
  expect(await once(child, "exit")).toEqual([0, null]);
});
