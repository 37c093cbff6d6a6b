import { issuedTokenSchema, newTokenSchema, tokenSchema } from "@ironmap/model/people";
import { createToken, listTokens, revokeToken } from "@ironmap/store/people";
import { z } from "zod";
import type { App } from "../app.ts";
import { describedAs } from "../routes/describe.ts";
import { idParameter } from "../routes/queries.ts";
import { accountParams } from "./account-routes.ts";
import type { PeopleContext } from "./callers.ts";

const tokenList = z.object({ tokens: z.array(tokenSchema) });

export function tokenRoutes(app: App, { records }: PeopleContext): void {
  const route = describedAs("API tokens");
  const config = { access: "person" } as const;

  app.get(
    "/api/me/tokens",
    { config, ...route("Your own tokens", {}, tokenList) },
    async ({ actor }) => ({ tokens: await listTokens(records, actor) }),
  );
  app.post(
    "/api/me/tokens",
    { config, ...route("Create a token of your own", { body: newTokenSchema }, issuedTokenSchema) },
    ({ actor, body }) => createToken(records, actor, actor, body),
  );
  app.delete(
    "/api/me/tokens/:id",
    { config, ...route("Revoke a token of your own", { params: idParameter }, tokenSchema) },
    ({ actor, params }) => revokeToken(records, actor, params.id, actor),
  );

  app.get("/api/admin/tokens", route("Everyone's tokens", {}, tokenList), async () => ({
    tokens: await listTokens(records),
  }));
  app.post(
    "/api/admin/accounts/:name/tokens",
    route(
      "Create a token for an account",
      { params: accountParams, body: newTokenSchema },
      issuedTokenSchema,
    ),
    ({ actor, params, body }) => createToken(records, actor, params.name, body),
  );
  app.delete(
    "/api/admin/tokens/:id",
    route("Revoke anyone's token", { params: idParameter }, tokenSchema),
    ({ actor, params }) => revokeToken(records, actor, params.id),
  );
}
