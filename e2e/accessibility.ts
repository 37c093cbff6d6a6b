import { AxeBuilder } from "@axe-core/playwright";
import { expect } from "@playwright/test";

const breaksStandard = ({ impact, tags }) =>
  ["serious", "critical"].includes(impact) || tags.some((it) => /^wcag2aa?$/.test(it));

/** Fails on any violation that is serious, or of WCAG 2 A or AA, in the page or in one part of it. */
export async function expectAccessible(page, part = "html") {
  // What is still fading in or out has too little contrast.
  await page.evaluate(() =>
    Promise.allSettled(
      document
        .getAnimations()
        .filter((it) => it.effect.getTiming().iterations !== Infinity)
        .map((it) => it.finished),
    ),
  );
  // The usual mode opens a second page for each check, to join the results of frames. We have none.
  const { violations } = await new AxeBuilder({ page })
    .setLegacyMode()
    .options({ resultTypes: ["violations"] })
    .include(part)
    .analyze();
  const faults = violations.filter(breaksStandard);
  expect(faults.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
}
