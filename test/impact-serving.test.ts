import { EventEmitter, once } from "node:events";
import { beforeAll, describe, expect, test, vi } from "vitest";
import { ImpactQuestions, keepImpactWarm } from "../packages/analysis/src/index.ts";
import { program, useEstate } from "./support/estate.ts";

const estate = useEstate();
const query = { refs: ["item:P.A"] };
const moving = (to) => ({
  "P.cbl": program("P", `01 A PIC X(4). 01 ${to} PIC X(4). PROCEDURE DIVISION. MOVE A TO ${to}.`),
});

describe("large questions", () => {
  const ALL_ARE_LARGE = { size: 0, work: 0 };

  beforeAll(() => estate.of(moving("B")));

  test("take turns, and hold no connection while they wait", async () => {
    const events = [];
    const signals = new EventEmitter();
    let reads = 0;
    const read = async (answer) => {
      const isFirst = reads++ === 0;
      try {
        const result = await estate.store.read(answer);
        if (isFirst) {
          signals.emit("running");
          await once(signals, "put off");
        }
        events.push("answered");
        return result;
      } catch (error) {
        events.push("put off");
        signals.emit("put off");
        throw error;
      }
    };
    const questions = new ImpactQuestions(read, ALL_ARE_LARGE);
    const early = questions.ask(query);
    await once(signals, "running");
    const answers = await Promise.all([early, questions.ask(query)]);
    expect(events).toEqual(["put off", "answered", "answered"]);
    expect(answers).toEqual(Array(2).fill(await estate.impact("item:P.A")));
  });

  test("end when nobody waits for them, and leave the way free", async () => {
    const questions = new ImpactQuestions((answer) => estate.store.read(answer), ALL_ARE_LARGE);
    await expect(questions.ask(query, AbortSignal.abort(new Error("gone")))).rejects.toThrow(
      "gone",
    );
    expect((await questions.ask(query)).nodes.map((it) => it.ref)).toContain("item:P.B");
  });
});

describe("warming up", () => {
  const PATIENCE = { timeout: 60_000 };

  /** Questions that tell which summaries they load from the database. */
  function watched() {
    const loaded = [];
    const reads = { begun: 0, ended: 0 };
    const questions = new ImpactQuestions((answer) => {
      reads.begun++;
      return estate.store
        .read((graph) => {
          const units = graph.units.bind(graph);
          graph.units = (refs) => units(refs).finally(() => loaded.push(...refs));
          return answer(graph);
        })
        .finally(() => reads.ended++);
    });
    return { questions, loaded, reads };
  }

  test("is done again after each run, so that a question loads nothing", async () => {
    await estate.of(moving("B"));
    const { questions, loaded } = watched();
    const closing = new AbortController();
    const failures = [];
    const warming = keepImpactWarm(questions, closing.signal, (error) => failures.push(error));
    await vi.waitFor(() => expect(loaded).toEqual(["program:P"]), PATIENCE);
    await estate.collect(moving("LATER"));
    await vi.waitFor(() => expect(loaded).toEqual(["program:P", "program:P"]), PATIENCE);
    closing.abort();
    await warming;

    expect((await questions.ask(query)).nodes.map((it) => it.ref)).toContain("item:P.LATER");
    expect(loaded).toHaveLength(2);
    expect(failures).toEqual([]);
  });

  test("waits while a user is asking, and passes over a start that has gone", async () => {
    await estate.of(moving("B"));
    const { questions, reads } = watched();
    const asked = questions.ask(query);
    const rehearsed = questions.rehearse({ refs: ["item:P.GONE"] }, new AbortController().signal);
    expect(reads.begun).toBe(1);
    await Promise.all([asked, rehearsed]);
    expect(reads.ended).toBe(2);
  });

  test("tells of a lasting failure once", async () => {
    const read = vi.fn(() => Promise.reject(new Error("no database")));
    const closing = new AbortController();
    const failures = [];
    const warming = keepImpactWarm(new ImpactQuestions(read), closing.signal, (error) =>
      failures.push(error.message),
    );
    await vi.waitFor(() => expect(read.mock.calls.length).toBeGreaterThan(1), PATIENCE);
    closing.abort();
    await warming;
    expect(failures).toEqual(["no database"]);
  });
});
