import fc from "fast-check";
import { beforeAll, describe, expect, test } from "vitest";
import { entitySheet, renderDocument } from "../packages/analysis/src/index.ts";
import { ENTITY_LIST_COLUMNS, signatureBits, signatureOf } from "../packages/model/src/index.ts";
import { sql } from "./support/database.ts";
import { program, useEstate } from "./support/estate.ts";

const estate = useEstate();
const PAGE = { offset: 0, limit: 100 };
const refs = ({ entities }) => entities.map((it) => it.ref);
const search = async (pattern, more) =>
  refs(await estate.ask("search", { pattern, ...PAGE, ...more }));
const text = (wanted, more) => estate.ask("searchText", { text: wanted, limit: 100, ...more });
const places = ({ matches }) => matches.map((it) => `${it.file}:${it.line}`);

beforeAll(async () => {
  await estate.of(
    {
      "PAY.cbl": program(
        "PAY",
        `01 ZIP PIC X(5).
         01 OLD-ZIP PIC 9(9) COMP-3.
         01 AMOUNT PIC S9(7)V99 COMP-3.
         PROCEDURE DIVISION.
         DISPLAY 'Größe (a+b) 100%'.
         DISPLAY ZIP.`,
      ),
      "ADDR.cpy": "       01 ADDR.\n          05 ADDR-ZIP PIC X(5).\n",
      "T.sql": "CREATE TABLE S.T (ZIP CHAR(5), B INTEGER, A VARCHAR(300));",
    },
    { name: "PAYROLL" },
  );
  await estate.collect(
    { "SHIP.cbl": program("SHIP", "COPY ADDR.\nPROCEDURE DIVISION.\nDISPLAY ADDR-ZIP.") },
    { name: "SHIPPING" },
  );
  await sql(
    estate.url,
    `UPDATE entity SET parent = 'application:PAYROLL' WHERE ref = 'application:SHIPPING'`,
  );
});

describe("names", () => {
  test("exact matches come first", async () => {
    expect(await search("zip")).toEqual([
      "column:S.T.ZIP",
      "item:PAY.ZIP",
      "copybook-item:ADDR.ADDR-ZIP",
      "item:PAY.OLD-ZIP",
    ]);
  });

  test.each(["", "Z", "ZIP", "*ZIP", "*.*"].flatMap((it) => [[it], [it, "copybook-item"]]))(
    "pages of a search for %j (%s) add up to the whole, which is counted right",
    async (pattern, kind) => {
      const page = (offset, limit, sort) =>
        estate.ask("search", { pattern, kind, offset, limit, sort });
      const [whole, sorted] = [await page(0, 5000), await page(0, 5000, "length")];
      expect(whole.entities).toHaveLength(whole.total);
      expect(whole.entities.map((it) => it.ref).sort()).toEqual(
        sorted.entities.map((it) => it.ref).sort(),
      );
      for (const offset of [0, 2, 5])
        expect((await page(offset, 3)).entities).toEqual(whole.entities.slice(offset, offset + 3));
    },
  );

  test("a qualifier keeps to its member's names", async () => {
    expect(await search("pay.")).toEqual(["item:PAY.AMOUNT", "item:PAY.OLD-ZIP", "item:PAY.ZIP"]);
    expect(await search("pay.ol")).toEqual(["item:PAY.OLD-ZIP"]);
    expect(await search("t.zip")).toEqual(["column:S.T.ZIP"]);
  });

  test("by picture or type", async () => {
    expect(await search("", { type: "comp-3" })).toEqual(["item:PAY.AMOUNT", "item:PAY.OLD-ZIP"]);
    expect(await search("", { type: "char(*)" })).toEqual(["column:S.T.ZIP"]);
  });

  test("an application takes in its parts, and the applications nested in it", async () => {
    expect(await search("", { kind: "program", application: "payroll" })).toEqual([
      "program:PAY",
      "program:SHIP",
    ]);
    expect(await search("zip", { kind: "column", application: "payroll" })).toEqual([
      "column:S.T.ZIP",
    ]);
    expect(await search("zip", { kind: "column", application: "shipping" })).toEqual([]);
    await expect(search("zip", { application: "nowhere" })).rejects.toThrow("Nothing is named");
  });

  test("an item lies in its program's application, wherever its copybook does", async () => {
    expect(await search("zip", { kind: "item", application: "shipping" })).toEqual([
      "item:SHIP.ADDR-ZIP",
    ]);
  });
});

describe("lists", () => {
  const related = (ref, kind, more) =>
    estate.ask(
      "listRelated",
      ref,
      { relation: "contains", direction: "out", kind },
      { ...PAGE, ...more },
    );

  test("the whole list is sorted and filtered before a page is cut", async () => {
    expect(refs(await related("table:S.T", "column", { sort: "-length", limit: 1 }))).toEqual([
      "column:S.T.A",
    ]);
    expect(refs(await related("program:PAY", "item", { sort: "name", limit: 1 }))).toEqual([
      "item:PAY.AMOUNT",
    ]);
    expect((await related("table:S.T", "column", { filter: "char", offset: 5 })).total).toBe(2);
    expect((await related("program:PAY", "item", { filter: "zip", limit: 1 })).total).toBe(2);
    expect(await search("zip", { sort: "-name", filter: "pay." })).toEqual([
      "item:PAY.ZIP",
      "item:PAY.OLD-ZIP",
    ]);
  });

  test.each(Object.keys(ENTITY_LIST_COLUMNS))("every list sorts by %s", async (sort) => {
    expect(refs(await related("table:S.T", "column", { sort }))).toHaveLength(3);
    expect(await search("zip", { sort })).toHaveLength(4);
  });

  test("a filter is only text, and a sort only a column", async () => {
    expect((await related("table:S.T", "column", { filter: "%' --" })).total).toBe(0);
    await expect(search("zip", { sort: "name, 1" })).rejects.toThrow("There is no column");
  });

  test("an export holds the chosen columns, no formula, and is never cut silently", async () => {
    const page = await related("table:S.T", "column", { limit: 1 });
    expect(() => entitySheet(page)).toThrow("Filter it");
    const sheet = entitySheet(
      { total: 1, entities: [{ ...page.entities[0], name: "=1+1" }] },
      "name,length",
    );
    expect(String(await renderDocument([sheet], "csv"))).toBe(
      "\ufeffName,Length,Missing,Ref\n'=1+1,5,,column:S.T.ZIP\n",
    );
  });
});

describe("source text", () => {
  test("is found as it is written, in any case", async () => {
    const { matches, candidates } = await text("GRÖßE (A+B) 100%");
    expect(matches).toMatchObject([
      { ref: "program:PAY", file: "PAY.cbl", isOwnFile: true, line: 6 },
    ]);
    expect(matches[0].text.slice(matches[0].start)).toBe("Größe (a+b) 100%'.");
    expect(candidates).toBe(1);
    expect(places(await text("D.SPLAY"))).toEqual([]);
    expect(places(await text("zip", { application: "shipping" }))).toEqual(["SHIP.cbl:4"]);
    await expect(text("z")).rejects.toThrow("at least 3");
  });

  test.each([{ limit: 2 }, { mostCharacters: 1 }])(
    "an answer cut by %o goes on with no line lost or repeated",
    async (bound) => {
      const pages = [await text("zip", bound)];
      while (pages.at(-1).next)
        pages.push(await text("zip", { ...bound, from: pages.at(-1).next }));
      expect(pages.length).toBeGreaterThan(2);
      expect(pages.flatMap(places)).toEqual(places(await text("zip")));
    },
  );

  test("a signature never hides a text that is there", () => {
    const any = fc.string({ unit: "binary" });
    fc.assert(
      fc.property(any, any, any, (before, wanted, after) => {
        const signature = signatureOf(before + wanted + after);
        const lower = wanted.replace(/[A-Z]/g, (it) => it.toLowerCase());
        expect(
          signatureBits(lower).filter((bit) => !(signature[bit >> 3] & (1 << (bit & 7)))),
        ).toEqual([]);
      }),
    );
  });
});

test("a long list is paged in order, and is not remembered past the next run", async () => {
  const columns = (count) => Array.from({ length: count }, (_, at) => `C${at} INTEGER`).join(",\n");
  const group = { relation: "contains", direction: "out", kind: "column" };
  const last = async () => {
    const page = await estate.ask("listRelated", "table:S.WIDE", group, { offset: 1199, limit: 5 });
    return [page.total, ...page.entities.map((it) => it.name)];
  };
  await estate.of({ "W.sql": `CREATE TABLE S.WIDE (${columns(1200)});` });
  expect([await last(), await last()]).toEqual([
    [1200, "C1199"],
    [1200, "C1199"],
  ]);
  await estate.collect({ "W.sql": `CREATE TABLE S.WIDE (${columns(1201)});` });
  expect(await last()).toEqual([1201, "C1199", "C1200"]);
});
