import { type NewToken, type Token, newTokenSchema } from "@ironmap/model/people";
import { createToken, listTokens, revokeToken } from "@ironmap/store/people";
import type { Command } from "commander";
import { currentActor } from "../actor.ts";
import { checked } from "../checked.ts";
import { addLeaf, type JsonOption, wholeNumber, withExamples } from "../options.ts";
import { print, table } from "../output/terminal.ts";
import { withStore } from "../session.ts";
import { roleOption } from "./role-option.ts";

function tokenTable({ tokens }: { tokens: Token[] }): string[] {
  if (tokens.length === 0) return ["There are no tokens."];
  return table(
    ["Id", "Account", "Label", "Role", "Expires"],
    tokens.map((it) => [it.id, it.account, it.label, it.role, it.expiresAt ?? "never"]),
  );
}

async function create(owner: string, { json, ...options }: NewToken & JsonOption): Promise<void> {
  const wanted = checked(newTokenSchema, options);
  const token = await withStore(({ records }) =>
    createToken(records, currentActor(), owner, wanted),
  );
  // The secret stands alone on standard output, so that a script can capture it.
  if (!json) process.stderr.write(`Token ${token.id} (${token.role}) is shown only this once:\n`);
  await print(token, json, ({ secret }) => [secret]);
}

async function list(owner: string | undefined, { json }: JsonOption): Promise<void> {
  const tokens = await withStore(({ records }) => listTokens(records, owner));
  await print({ tokens }, json, tokenTable);
}

async function revoke(id: number, { json }: JsonOption): Promise<void> {
  const token = await withStore(({ records }) => revokeToken(records, currentActor(), id));
  await print(token, json, (it) => [`Revoked token ${it.id} (${it.label}) of ${it.account}.`]);
}

export function addTokens(program: Command): void {
  const token = program.command("token").description("manage API tokens for scripts");
  withExamples(token, "token create reader --label reports", "token list");
  addLeaf(
    token,
    "create",
    "create a token, and print its secret once",
    "token create reader --label reports",
    "token create admin --label pipeline --role administrator --days 90",
  )
    .argument("<account>", "whose token it is")
    .requiredOption("--label <text>", "what it is for")
    .addOption(roleOption().default("guest"))
    .option("--days <number>", "days until it expires (default: never)", wholeNumber(1, 3650))
    .action(create);
  addLeaf(
    token,
    "list",
    "list tokens, without their secrets",
    "token list",
    "token list reader --json",
  )
    .argument("[account]", "only this account's")
    .action(list);
  addLeaf(token, "revoke", "end a token at once", "token revoke 7")
    .argument("<id>", 'as "token list" shows it', wholeNumber(1))
    .action(revoke);
}
