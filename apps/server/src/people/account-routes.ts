import { UsageError } from "@ironmap/model";
import {
  accountChangeSchema,
  accountSchema,
  auditPageSchema,
  newAccountSchema,
} from "@ironmap/model/people";
import {
  addAccount,
  changeAccount,
  listAccounts,
  readAudit,
  removeAccount,
} from "@ironmap/store/people";
import { z } from "zod";
import type { App } from "../app.ts";
import { describedAs } from "../routes/describe.ts";
import { pageQuery } from "../routes/queries.ts";
import type { PeopleContext } from "./callers.ts";

export const accountParams = z.object({
  name: z.string().regex(/^[\w.@+:-]+$/, "No account can have this name."),
});

export function accountRoutes(app: App, { records }: PeopleContext): void {
  const route = describedAs("People");
  const params = accountParams;

  app.get(
    "/api/admin/accounts",
    route("Every account", {}, z.object({ accounts: z.array(accountSchema) })),
    async () => ({ accounts: await listAccounts(records) }),
  );

  app.post(
    "/api/admin/accounts",
    route("Add a local account", { body: newAccountSchema }, accountSchema),
    ({ actor, caller, body }) => {
      if (caller?.through === "loopback" && body.role !== "administrator")
        throw new UsageError("The first account turns sign-in on, so it must be an administrator.");
      return addAccount(records, actor, body);
    },
  );

  app.put(
    "/api/admin/accounts/:name",
    route(
      "Change an account's role or password",
      { params, body: accountChangeSchema },
      accountSchema,
    ),
    ({ actor, params: { name }, body }) => changeAccount(records, actor, name, body),
  );

  app.delete(
    "/api/admin/accounts/:name",
    route("Remove an account, its sessions and tokens", { params }, accountSchema),
    ({ actor, params: { name } }) => removeAccount(records, actor, name),
  );

  app.get(
    "/api/admin/audit",
    route("Administrative changes, the newest first", { querystring: pageQuery }, auditPageSchema),
    ({ query }) => readAudit(records, query),
  );
}
