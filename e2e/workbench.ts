import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test as base, expect } from "@playwright/test";
import { serve } from "../test/support/product.ts";

/** Each test gets the built product with the example estate, and fails on any error in the page. */
export const test = base.extend({
  server: [
    // eslint-disable-next-line no-empty-pattern
    async ({}, use) => {
      const home = mkdtempSync(join(tmpdir(), "ironmap-e2e-"));
      const server = await serve({ IRONMAP_HOME: home }, "--example");
      await use(server);
      await server.stop();
      rmSync(home, { recursive: true });
    },
    { scope: "worker" },
  ],
  baseURL: ({ server }, use) => use(server.url),
  page: async ({ page }, use) => {
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    page.on(
      "console",
      (message) => /Content Security Policy/.test(message.text()) && errors.push(message.text()),
    );
    await use(page);
    expect(errors).toEqual([]);
  },
});

/** A graph is drawn on a canvas, so its elements are found through Cytoscape and clicked with the mouse. */
export function graphOf(page, name) {
  const canvas = page.getByRole("img", { name });
  const click = async (selector) => {
    await page.getByRole("button", { name: "Fit" }).click();
    const position = await canvas.evaluate((element, wanted) => {
      const found = element._cyreg.cy.$(wanted);
      return found.isEdge() ? found.renderedMidpoint() : found.renderedPosition();
    }, selector);
    await canvas.click({ position });
  };
  return {
    nodes: () =>
      canvas.evaluate((element) => element._cyreg?.cy.nodes().map((it) => it.id()) ?? []),
    zoom: () => canvas.evaluate((element) => element._cyreg.cy.zoom()),
    clickNode: (ref) => click(`node[id = "${ref}"]`),
    clickEdge: (from, to) => click(`edge[source = "${from}"][target = "${to}"]`),
  };
}

/** The file that a click on a link, button or menu item saves. */
export async function saved(control, encoding = "utf8") {
  const download = control.page().waitForEvent("download");
  await control.click();
  return readFileSync(await (await download).path(), encoding);
}
