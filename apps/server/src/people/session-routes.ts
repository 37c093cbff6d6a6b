import { passwordSchema, sessionSchema } from "@ironmap/model/people";
import {
  changeOwnPassword,
  endSession,
  hasPasswordAccounts,
  signInWithPassword,
} from "@ironmap/store/people";
import { z } from "zod";
import type { App } from "../app.ts";
import { Refusal } from "../errors.ts";
import { describedAs } from "../routes/describe.ts";
import { identify, type PeopleContext } from "./callers.ts";

const route = describedAs("Signing in");
const done = z.object({});
const typed = z.string().max(1024);

export function sessionRoutes(app: App, context: PeopleContext): void {
  const { records, settings, sessionCookie } = context;

  app.get(
    "/api/session",
    {
      config: { access: "anyone" },
      ...route("Who is calling, and the ways to sign in", {}, sessionSchema),
    },
    async (request) => ({
      caller: await identify(request, context),
      offers: { password: await hasPasswordAccounts(records), oidc: settings.oidc !== undefined },
    }),
  );

  app.post(
    "/api/session",
    {
      config: { access: "anyone" },
      bodyLimit: 16_384,
      ...route(
        "Sign in with a password; the answer sets a cookie",
        { body: z.object({ name: typed.trim(), password: typed }) },
        done,
      ),
    },
    async ({ body, ip }, reply) => {
      const secret = await signInWithPassword(records, { ...body, address: ip });
      if (!secret) throw new Refusal(401, "The name or the password is wrong.");
      sessionCookie.write(reply, secret);
      return {};
    },
  );

  app.delete(
    "/api/session",
    { config: { access: "anyone" }, ...route("Sign out", {}, done) },
    async (request, reply) => {
      const secret = sessionCookie.read(request);
      if (secret) await endSession(records, secret);
      sessionCookie.clear(reply);
      return {};
    },
  );

  app.put(
    "/api/me/password",
    {
      config: { access: "person" },
      ...route(
        "Change your own password, and end your other sessions",
        { body: z.object({ current: typed, password: passwordSchema }) },
        done,
      ),
    },
    async ({ actor, caller, body, ip }, reply) => {
      if (caller?.through === "oidc")
        throw new Refusal(400, "Your password is kept by the OIDC provider; change it there.");
      const attempt = { name: actor, password: body.current, address: ip };
      const secret = await changeOwnPassword(records, attempt, body.password);
      if (secret) sessionCookie.write(reply, secret);
      return {};
    },
  );
}
