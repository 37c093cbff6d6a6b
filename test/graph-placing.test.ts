import { describe, expect, test } from "vitest";
import { Branches } from "../apps/web/src/graph/branches.ts";
import { chartElements } from "../apps/web/src/graph/chart-elements.ts";
import { boundsOf, READABLE_ZOOM, zoomToFit } from "../apps/web/src/graph/geometry.ts";
import { hasCircle } from "../apps/web/src/graph/links.ts";
import { cardsOf, firstOpen, shownCards, wayTo } from "../apps/web/src/impact/cards.ts";

const upTo = (length) => Array.from({ length }, (_, index) => index);

test.each([
  ["ab bc ac", false],
  ["ab bc cb", true],
  ["ab ba", true],
])("whether %s goes in a circle", (links, expected) => {
  expect(hasCircle(links.split(" ").map((it) => [...it]))).toBe(expected);
});

test("a long schedule that goes in circles opens whole and readable, with its data folded", () => {
  const job = (index) => `job:NIGHT${100 + index}`;
  const dataset = (index) => `dataset:PROD.NIGHTLY.EXTRACT.PART${index}`;
  const refs = [...upTo(48).map(job), ...upTo(30).map(dataset)];
  const branches = new Branches({
    kind: "jobs",
    root: "application:A",
    nodes: refs.map((ref) => ({ ref, kind: ref.split(":")[0], name: ref.split(":")[1] })),
    edges: [
      ...upTo(12).map((it) => ({ kind: "precedes", from: job(it), to: job(it + 1) })),
      ...[5, 9, 12].map((it) => ({ kind: "precedes", from: job(it), to: job(1) })),
      ...upTo(30).map((it) => ({ kind: "accesses", from: job(it), to: dataset(it), label: "C" })),
    ],
  });
  const drawn = chartElements(branches, branches.opensAtFirst).filter((it) => it.position);
  expect(drawn.map((it) => it.data.id).filter((it) => refs.includes(it))).toEqual(
    upTo(48).map(job),
  );
  const bounds = boundsOf(drawn.map((it) => ({ ...it.data, ...it.position })));
  expect(zoomToFit(bounds)).toBeGreaterThan(READABLE_ZOOM);
});

describe("a long impact", () => {
  const item = (index) => `item:P${index}.ZIP`;
  const cards = cardsOf({
    starts: [item(0)],
    nodes: upTo(50).map((it) => ({
      ref: item(it),
      kind: "item",
      role: "holds",
      owner: `program:P${it}`,
      path: upTo(it),
    })),
    // Against the flow, as an upstream answer has them.
    edges: upTo(49).map((it) => ({ from: item(it + 1), to: item(it) })),
  });
  const shown = (isOpen) => shownCards(cards, isOpen).map((it) => it.ref);

  test("opens with what is nearest its start", () => {
    expect(shown(firstOpen(cards))).toEqual(upTo(18).map((it) => `program:P${it}`));
    expect(shown(() => false)).toEqual(["program:P0", "program:P1"]);
  });

  test("unfolds just as far as a row that is looked for", () => {
    const way = wayTo(cards, item(40));
    expect(way).toContain("program:P40");
    expect(shown((id) => way.includes(id)).at(-1)).toBe("program:P40");
  });
});
