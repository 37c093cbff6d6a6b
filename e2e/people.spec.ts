import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect } from "@playwright/test";
import { startProvider } from "../test/support/oidc-provider.ts";
import { addUser, bearing, ironmapWithInput, PASSWORD } from "../test/support/people.ts";
import { serve } from "../test/support/product.ts";
import { expectAccessible } from "./accessibility.ts";
import { test as base } from "./workbench.ts";

/** An account turns sign-in on, so these tests cannot share the server of the others. */
const test = base.extend({
  // eslint-disable-next-line no-empty-pattern
  site: async ({}, use) => {
    const settings = { IRONMAP_HOME: mkdtempSync(join(tmpdir(), "ironmap-e2e-")) };
    const provider = await startProvider({ s1: { preferred_username: "analyst" } });
    const server = await serve({ ...settings, ...provider.settings }, "--example");
    provider.register(server.url);
    await use({ settings, provider, url: server.url });
    await server.stop();
    provider.stop();
    rmSync(settings.IRONMAP_HOME, { recursive: true });
  },
  baseURL: ({ site }, use) => use(site.url),
});

async function signIn(page, name, password = PASSWORD) {
  // The page before may have a field of the same name.
  await page.getByRole("heading", { name: "Sign in to Ironmap" }).waitFor();
  await page.getByLabel("Name", { exact: true }).fill(name);
  await page.getByLabel("Password", { exact: true }).fill(password);
  await page.getByRole("button", { name: "Sign in" }).click();
}

async function choose(page, item) {
  await page.getByRole("button", { name: /^Account:/ }).click();
  await page.getByRole("menuitem", { name: item }).click();
}

test("an administrator signs in and adds a guest, who can only read", async ({ page, site }) => {
  await addUser(site.settings, "admin", "administrator");
  await page.goto("/search?q=zip");
  await expect(page.getByLabel("Password")).toBeVisible();
  await expectAccessible(page, "main");
  await signIn(page, "admin", "not the password");
  await expect(page.getByRole("alert")).toHaveText("The name or the password is wrong.");
  await signIn(page, "admin");
  await expect(
    page.getByRole("main").getByRole("link", { name: "SHIP-ZIP" }).first(),
  ).toBeVisible();
  await expect(page.getByRole("link", { name: "Collections" })).toBeVisible();

  await choose(page, "People");
  await page.getByRole("button", { name: "New account" }).click();
  await page.getByRole("dialog").getByLabel("Name").fill("reader");
  await page.getByRole("dialog").getByLabel("Password").fill(PASSWORD);
  await page.getByRole("button", { name: "Add account" }).click();
  await expect(page.getByRole("row", { name: /^reader guest/ })).toBeVisible();
  await expectAccessible(page, "main");
  await choose(page, "Audit log");
  await expect(page.getByRole("row", { name: /admin account.add reader/ })).toContainText("guest");
  await expectAccessible(page, "main");

  await choose(page, "Sign out");
  await signIn(page, "reader");
  await expect(page.getByText("Only an administrator may read the audit log.")).toBeVisible();
  await expect(page.getByRole("link", { name: "Collections" })).toHaveCount(0);
});

test("a session that ends gives way to sign-in, which returns to the same view", async ({
  page,
  site,
}) => {
  await addUser(site.settings, "reader", "guest");
  await page.goto("/account");
  await signIn(page, "reader");
  await expect(page.getByText("There are no tokens.")).toBeVisible();
  await ironmapWithInput(
    site.settings,
    "another long password",
    "user",
    "set",
    "reader",
    "--password",
  );
  await page.getByRole("link", { name: "Quality" }).click();
  await signIn(page, "reader", "another long password");
  await expect(page.getByRole("table", { name: "Findings" })).toBeVisible();
});

test("single sign-on keeps the address, and a token is shown once", async ({ page, site }) => {
  site.provider.expect("s1");
  await page.goto("/account");
  await page.getByRole("link", { name: "Use single sign-on" }).click();
  await expect(page.getByText("Signed in as oidc:analyst, guest.")).toBeVisible();
  await page.getByRole("button", { name: "New token" }).click();
  await page.getByLabel("Label").fill("<b>reports</b>");
  await page.getByRole("button", { name: "Create token" }).click();
  const script = bearing(site, await page.getByText(/^ironmap_/).textContent());
  expect(await script.caller()).toMatchObject({ name: "oidc:analyst" });

  await page.reload();
  await expect(page.getByRole("cell", { name: "<b>reports</b>" })).toBeVisible();
  await expect(page.getByText(/^ironmap_/)).toHaveCount(0);
  await page.getByRole("button", { name: "Revoke" }).click();
  await page.getByRole("button", { name: "Revoke token" }).click();
  await expect(page.getByText("There are no tokens.")).toBeVisible();
  expect(await script.caller()).toBeUndefined();
});
