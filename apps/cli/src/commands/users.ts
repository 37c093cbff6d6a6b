import {
  type Account,
  type Role,
  accountChangeSchema,
  accountNameSchema,
  newAccountSchema,
} from "@ironmap/model/people";
import { addAccount, changeAccount, listAccounts, removeAccount } from "@ironmap/store/people";
import type { Command } from "commander";
import { currentActor } from "../actor.ts";
import { checked } from "../checked.ts";
import { addLeaf, withExamples } from "../options.ts";
import { print, table } from "../output/terminal.ts";
import { readNewPassword } from "../password-input.ts";
import { withStore } from "../session.ts";
import { roleOption } from "./role-option.ts";

interface UserOptions {
  role?: Role;
  password?: boolean;
  json?: boolean;
}

function accountTable({ accounts }: { accounts: Account[] }): string[] {
  if (accounts.length === 0) return ['There are no accounts; "ironmap user add" makes one.'];
  return table(
    ["Name", "Role", "Signs in with", "Added"],
    accounts.map(({ name, role, signIn, createdAt }) => [name, role, signIn, createdAt]),
  );
}

async function add(typedName: string, { role, json }: UserOptions): Promise<void> {
  const name = checked(accountNameSchema, typedName);
  const wanted = checked(newAccountSchema, { name, role, password: await readNewPassword() });
  const account = await withStore(async ({ records }) => {
    const added = await addAccount(records, currentActor(), wanted);
    if ((await listAccounts(records)).every((it) => it.role === "guest"))
      process.stderr.write("No account can administer yet; add one with --role administrator.\n");
    return added;
  });
  await print(account, json, (it) => [`Added ${it.name} as ${it.role}.`]);
}

async function list({ json }: UserOptions): Promise<void> {
  const accounts = await withStore(({ records }) => listAccounts(records));
  await print({ accounts }, json, accountTable);
}

async function set(name: string, { role, password, json }: UserOptions): Promise<void> {
  const change = checked(accountChangeSchema, {
    role,
    password: password ? await readNewPassword() : undefined,
  });
  const account = await withStore(({ records }) =>
    changeAccount(records, currentActor(), name, change),
  );
  await print(account, json, (it) => [
    ...(role ? [`The role of ${it.name} is ${it.role}.`] : []),
    ...(password ? [`${it.name} has a new password, and is signed out everywhere.`] : []),
  ]);
}

async function remove(name: string, { json }: UserOptions): Promise<void> {
  const account = await withStore(({ records }) => removeAccount(records, currentActor(), name));
  await print(account, json, (it) => [`Removed ${it.name}, with its sessions and tokens.`]);
}

export function addUsers(program: Command): void {
  const user = program.command("user").description("manage the accounts that may sign in");
  withExamples(user, "user add admin --role administrator", "user list");
  addLeaf(
    user,
    "add",
    "add an account; the password comes from a prompt or standard input",
    "user add admin --role administrator",
    "user add reader < password.txt",
  )
    .argument("<name>")
    .addOption(roleOption().default("guest"))
    .action(add);
  addLeaf(user, "list", "list the accounts", "user list --json").action(list);
  addLeaf(
    user,
    "set",
    "change an account's role or password",
    "user set reader --role administrator",
    "user set reader --password",
  )
    .argument("<name>")
    .addOption(roleOption())
    .option("--password", "read a new password from a prompt or standard input")
    .action(set);
  addLeaf(user, "remove", "remove an account, with its sessions and tokens", "user remove reader")
    .argument("<name>")
    .action(remove);
}
