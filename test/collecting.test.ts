import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { program, useEstate } from "./support/estate.ts";
import { exampleFiles } from "./support/files.ts";

const estate = useEstate();

/** The graph, less what says when its files were written. */
async function graph() {
  const rows = (await estate.export()).map(({ modified: _modified, ...row }) =>
    JSON.stringify(row),
  );
  return rows.sort();
}

test("what is no source is passed over, and a member with an error does not stop the run", async () => {
  await estate.of({
    "P.cbl": program("P", "PROCEDURE DIVISION.\nMOVE TO."),
    "Q.cbl": program("Q", "01 A PIC X."),
    "README.md": `Like this:\n${program("X", "01 A PIC X.")}`,
    "load.bin": Buffer.from([...Array(256).keys()]),
    "empty.cbl": "",
  });
  expect(estate.summary).toEqual({
    members: 2,
    lines: 5,
    analyzed: 2,
    unchanged: 0,
    removed: 0,
    membersWithErrors: 1,
    skipped: 3,
  });
  expect(await estate.diagnostics()).toEqual([
    'error P.cbl:3 Expected a data name, but found "TO".',
  ]);
});

describe("copybooks", () => {
  const USER = { "src/P.cbl": program("P", "COPY REC.") };
  const TWO = { ...USER, "a/REC.cpy": "01 R PIC X(1).", "b/REC.cpy": "01 R PIC X(2)." };

  test("the same name in two libraries is searched in order, and the winner is shown", async () => {
    await estate.of({
      ...TWO,
      "ironmap.json": '{"libraryOrder": ["b"]}',
      "src/Q.cbl": program("Q", "COPY REC OF A."),
    });
    expect(await estate.relations("includes")).toEqual([
      "program:P includes copybook:REC",
      "program:Q includes copybook:A.REC",
    ]);
    expect([await estate.show("copybook:REC"), await estate.show("P.R")]).toMatchObject([
      { file: "b/REC.cpy" },
      { length: 2 },
    ]);
  });

  test("a missing one is an entity and a warning that says where it was looked for", async () => {
    await estate.of({ ...USER, "lib/OTHER.cpy": "01 A PIC X." });
    expect(await estate.show("copybook:REC")).toMatchObject({ missing: true });
    expect(await estate.diagnostics()).toEqual([
      "warning src/P.cbl:2 REC not found; searched lib; add its library to the collection.",
    ]);
  });

  test("a fragment that looks like nothing counts while a program copies it", async () => {
    await estate.of({ P: program("P", "01 A PIC COPY SIZE.."), SIZE: "X(7)" });
    expect(estate.summary).toMatchObject({ members: 2, skipped: 0 });
    expect(await estate.collect({ P: program("P", "01 A PIC X."), SIZE: "X(7)" })).toMatchObject({
      members: 1,
      skipped: 1,
    });
  });

  test("a fragment is read in the language of the program that includes it", async () => {
    await estate.of({ P: " P: PROC OPTIONS(MAIN); %INCLUDE BODY; END;", BODY: " CALL SUB;" });
    expect(await estate.show("copybook:BODY")).toMatchObject({ type: "PL/I" });
  });

  test("a PL/I procedure with OPTIONS other than MAIN may be included", async () => {
    const SUB = " SUB: PROC OPTIONS(REENTRANT); TOTAL = 1; END;";
    await estate.of({ SUB });
    expect(await estate.show("program:SUB")).toMatchObject({ type: "PL/I" });
    await estate.collect({ SUB, P: " P: PROC OPTIONS(MAIN); DCL TOTAL FIXED; %INCLUDE SUB; END;" });
    expect(await estate.relations("includes")).toEqual(["program:P includes copybook:SUB"]);
    expect(await estate.diagnostics()).toEqual([]);
  });

  test("a wrong setting is refused by name", async () => {
    await expect(estate.of({ ...USER, "ironmap.json": '{"codepage": 37}' })).rejects.toThrow(
      /ironmap.json: .*"codepage"/,
    );
  });
});

describe("several collections", () => {
  const A = {
    "P.cbl": program("P", "COPY REC. PROCEDURE DIVISION. CALL 'Q' CALL 'SAME'."),
    "SAME.cbl": program("SAME", "01 X PIC X."),
  };
  const B = {
    "Q.cbl": program("Q", "01 Y PIC X."),
    "REC.cpy": "01 R PIC X(3).",
    "SAME.cbl": program("SAME", "01 X PIC XX."),
  };

  test("link the same in either order, each to its own first", async () => {
    await estate.of(A, { name: "A" });
    await estate.collect(B, { name: "B" });
    const forward = await graph();
    expect(await estate.relations("calls")).toEqual([
      "program:P calls program:Q",
      "program:P calls program:SAME@A",
    ]);
    expect([await estate.show("P.R"), await estate.show("same.x@b")]).toMatchObject([
      { length: 3 },
      { ref: "item:SAME.X@B", length: 2 },
    ]);
    await expect(estate.show("program:SAME")).rejects.toMatchObject({
      candidates: ["program:SAME@A", "program:SAME@B"],
    });

    await estate.of(B, { name: "B" });
    await estate.collect(A, { name: "A" });
    expect(await graph()).toEqual(forward);
  });
});

describe("a later run", () => {
  test("analyses only what changed and what includes it", async () => {
    const files = exampleFiles();
    await estate.of(files);
    expect(await estate.collect(files)).toMatchObject({ analyzed: 0, unchanged: 30 });
    expect(
      await estate.collect({
        ...files,
        "copylib/SHIPREC.cpy": files["copylib/SHIPREC.cpy"].replace("X(5)", "X(9)"),
      }),
    ).toMatchObject({ analyzed: 3 });
    expect(await estate.show("STOCKUPD.SENT-ZIP")).toMatchObject({ length: 9 });
  });

  test("that finds no files fails, and deletes nothing", async () => {
    await estate.of({ "P.cbl": program("P", "01 A PIC X.") });
    await expect(estate.collect({ ".hidden": "" })).rejects.toThrow("Nothing was changed");
    expect(await estate.show("P.A")).toMatchObject({ length: 1 });
  });

  test("that fails half way changes nothing", async () => {
    await estate.of(exampleFiles());
    const before = await graph();
    const onProgress = ({ phase }) => {
      if (phase === "saving") throw new Error("Stopped");
    };
    await expect(
      estate.collect({ "P.cbl": program("P", "01 A PIC X.") }, { onProgress }),
    ).rejects.toThrow("Stopped");
    expect(await graph()).toEqual(before);
  });

  test("equals a full one, after any edits, additions and deletions", async () => {
    const original = exampleFiles();
    const path = fc.constantFrom(...Object.keys(original));
    const edit = fc.record({
      kind: fc.constantFrom("delete", "restore", "shadow", "digits", "line"),
      path,
      at: fc.nat(40),
    });
    const apply = (files, { kind, path: name, at }) => {
      const { [name]: text = original[name], ...others } = files;
      if (kind === "delete") return others;
      if (kind === "shadow")
        return { ...files, [`a/${name.split("/")[1]}`]: text.replace("5", "7") };
      if (kind === "digits") return { ...files, [name]: text.replace(/\(\d+\)/, `(${at + 1})`) };
      return {
        ...files,
        [name]: kind === "line" ? text.split("\n").toSpliced(at, 1).join("\n") : original[name],
      };
    };
    const state = async () => [
      await graph(),
      await estate.diagnostics(),
      await estate
        .impact("item:SHIPEXT.ZIP")
        .then((it) => it.nodes.map((node) => node.ref).sort(), String),
    ];
    const property = fc.asyncProperty(
      fc.array(fc.array(edit, { minLength: 1, maxLength: 4 }), { minLength: 3, maxLength: 3 }),
      async (rounds) => {
        let files = original;
        await estate.of(files);
        for (const edits of rounds) await estate.collect((files = edits.reduce(apply, files)));
        const incremental = await state();
        await estate.of(files);
        expect(incremental).toEqual(await state());
      },
    );
    await fc.assert(property, { seed: 20261220, numRuns: 15, endOnFailure: true });
  });
});
