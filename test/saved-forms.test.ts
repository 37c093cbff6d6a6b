import { createRequire } from "node:module";
import { beforeAll, describe, expect, test } from "vitest";
import { program, useEstate } from "./support/estate.ts";
import { exampleFiles } from "./support/files.ts";

const estate = useEstate();
const codePages = createRequire(import.meta.url)("codepage");

const encoded = (page, text) => Buffer.from(codePages.utils.encode(page, text));
const withNewLines = (bytes) => bytes.map((byte) => (byte === 0x25 ? 0x15 : byte));
const cards = (text) =>
  text
    .trimEnd()
    .split("\n")
    .map((line) => line.padEnd(80));

describe("the example gives the same graph", () => {
  /** Its period stands in column 72, where a count of bytes would lose it. */
  const ACCENTED = [
    "       PROGRAM-ID. ACCENTS. DATA DIVISION. WORKING-STORAGE SECTION.",
    `${"       01 PRÉNOM PIC X(9) VALUE 'ÉÈÀ'".padEnd(71)}.`,
    "       EXEC SQL DECLARE C CURSOR FOR SELECT CITY",
    "           FROM SHOP.CUSTOMER END-EXEC",
    "       PROCEDURE DIVISION.",
    "           EXEC SQL FETCH C INTO :PRÉNOM END-EXEC.\n",
  ].join("\n");
  const FILES = { ...exampleFiles(), "cobol/ACCENTS.cbl": ACCENTED };

  const mapFiles = (change) =>
    Object.fromEntries(Object.entries(FILES).map(([path, text]) => change(path, text)));
  const saved = (change) => mapFiles((path, text) => [path, change(text, path)]);
  const named = (change) => mapFiles((path, text) => [change(...path.split(/[/.]/)), text]);
  const isCards = (path) => !/xml|csv/.test(path);
  const eachCard = (change) =>
    saved((text, path) => (isCards(path) ? cards(text).map(change(path)).join("\n") : text));
  const records = (change) =>
    saved((text, path) => change(isCards(path) ? cards(text).join("") : text));
  const inCobol = (change) => (path) => (/cbl|cpy/.test(path) ? change : (line) => line);

  /** Less what says where and when the files were. */
  async function graphOf(files) {
    await estate.of(files);
    const rows = (await estate.export()).map(
      ({ modified: _modified, file: _file, library: _library, ...row }) => JSON.stringify(row),
    );
    return { rows: rows.sort(), errors: estate.summary.membersWithErrors };
  }

  let clean;
  beforeAll(async () => void (clean = await graphOf(FILES)));

  test("in which a cursor of working storage fills a name with accents", async () => {
    expect(clean.errors).toBe(0);
    expect(await estate.upstream("ACCENTS.PRÉNOM", { depth: 1 })).toEqual(["SHOP.CUSTOMER.CITY"]);
  });

  test.each([
    ...[37, 500, 1047, 1140].flatMap((page) => [
      [`in EBCDIC ${page} with line ends`, saved((text) => withNewLines(encoded(page, text)))],
      [`as bare EBCDIC ${page} records`, records((text) => encoded(page, text))],
    ]),
    ...Object.entries({
      "in EBCDIC with CRLF": saved((text) => encoded(37, text.replaceAll("\n", "\r\n"))),
      "as EBCDIC records and a last 0x1A": records((text) =>
        Buffer.concat([encoded(37, text), Buffer.of(0x1a)]),
      ),
      "as UTF-8 records and a last line end": records((text) => `${text}\n`),
      "in Windows-1252 with CRLF and a last 0x1A": saved((text) =>
        encoded(1252, `${text.replaceAll("\n", "\r\n")}\x1a`),
      ),
      "with CR alone": saved((text) => text.replaceAll("\n", "\r")),
      "with NEL": saved((text) => text.replaceAll("\n", "\x85")),
      "in UTF-8 with a byte-order mark": saved((text) => `\ufeff${text}`),
      "in UTF-16": saved((text) => Buffer.from(`\ufeff${text}`, "utf16le")),
      "in big-endian UTF-16 with no mark": saved((text) => Buffer.from(text, "utf16le").swap16()),
      "with sequence numbers in 73 to 80": eachCard(
        () => (line, index) => line.slice(0, 72) + String(index * 100).padStart(8, "0"),
      ),
      "with change tags in both margins": eachCard(
        inCobol((line) => `JS0412${line.slice(6, 72)}CR-4711A`),
      ),
      "with tabs in the margin": eachCard(inCobol((line) => line.trimEnd().replace(/^ {7}/, "\t"))),
      "with no extensions": named((library, name) => `${library}/${name}`),
      "with wrong extensions": named(
        (library, name, extension) => `${library}/${name}.${extension === "cbl" ? "jcl" : "dat"}`,
      ),
      "as lower-case .txt files": named((library, name) => `${library}/${name.toLowerCase()}.txt`),
      "as members of data sets": named((library, name) => `SHOP.${library.toUpperCase()}(${name})`),
      "as data sets": named((library, name) => `SHOP.${library.toUpperCase()}.${name}`),
    }),
  ])("%s", async (_, files) => {
    expect(await graphOf(files)).toEqual(clean);
  });

  test("in lower case", async () => {
    const folded = ({ rows }) => rows.map((it) => it.toUpperCase()).sort();
    const names = ({ rows }) =>
      rows.map((it) => JSON.parse(it)).map(({ ref, from, to }) => ref ?? `${from} ${to}`);
    // Case matters in the tags of XML, and in literals.
    const lowered = (text) =>
      text.replace(/'.*?'|[^']+/g, (it) => (it[0] === "'" ? it : it.toLowerCase()));
    const lower = await graphOf(
      saved((text, path) => (path.endsWith("xml") ? text : lowered(text))),
    );
    expect(folded(lower)).toEqual(folded(clean));
    expect(names(lower).sort()).toEqual(names(clean).sort());
  });
});

describe("a code page", () => {
  const german = program("P", "01 A PIC X.\n01 GRÖSSE PIC X.");

  test("is used where it is set", async () => {
    const files = { P: encoded(1141, german) };
    await estate.of(files, { settings: { codePage: 1141 } });
    expect((await estate.show("item:P.GRÖSSE")).length).toBe(1);
    expect(await estate.diagnostics()).toEqual([]);
    await expect(estate.collect(files, { settings: { codePage: 1 } })).rejects.toThrow(
      "The code page 1 is not known",
    );
  });

  test("may have double bytes", async () => {
    const files = { P: encoded(932, program("P", "01 表示 PIC X(2).")) };
    await estate.of(files, { settings: { codePage: 932 } });
    expect((await estate.show("item:P.表示")).length).toBe(2);
  });

  test("is not assumed for UTF-8 with a stray byte", async () => {
    const text = program("P", "01 ÉTÉ-À-GRÖßE PIC X(2). *> ");
    await estate.of({ P: Buffer.concat([Buffer.from(text.trimEnd()), Buffer.of(0xe9)]) });
    expect((await estate.show("item:P.ÉTÉ-À-GRÖSSE")).length).toBe(2);
  });

  test("that is only assumed is told at the first character that depends on it", async () => {
    await estate.of({
      NATIONAL: encoded(1141, german),
      NOT: encoded(1047, "//J JOB\n// IF RC ¬= 0 THEN\n//S EXEC PGM=PLAIN\n// ENDIF\n"),
      OR: encoded(500, "CREATE VIEW V AS SELECT A || B FROM T;\n"),
      PC: encoded(1252, german),
      PLAIN: encoded(500, program("PLAIN", "01 A$ PIC X.")),
    });
    const doubts = (await estate.diagnostics()).filter((it) => it.includes("codePage setting"));
    expect(doubts.map((it) => it.split(" here.")[0]).sort()).toEqual([
      'info PC:3 Windows-1252 is assumed, which gives "Ö"',
      'warning NATIONAL:3 EBCDIC 037 is assumed, which gives "\\"',
      'warning NOT:2 EBCDIC 037 is assumed, which gives "^"',
      'warning OR:1 EBCDIC 037 is assumed, which gives "]"',
    ]);
  });

  test.each([37, 500, 1047])("of JSON is told by its bracket: %i", async (page) => {
    const row = { TBCREATOR: "S", TBNAME: "T", NAME: "C", COLNO: 1, COLTYPE: "CHAR", LENGTH: 7 };
    await estate.of({ COLUMNS: encoded(page, JSON.stringify([row], null, 2)) });
    expect(await estate.show("column:S.T.C")).toMatchObject({ length: 7 });
  });
});
