import type { Account } from "@ironmap/model/people";
import { Group, Text, TextInput } from "@mantine/core";
import { useDocumentTitle } from "@mantine/hooks";
import type { ReactNode } from "react";
import { send, useGet } from "../api.ts";
import { PlainTable } from "../list/PlainTable.tsx";
import { Empty, Loaded } from "../shell/Loaded.tsx";
import { ChangeDialog } from "../shell/ChangeDialog.tsx";
import { NewPasswordField, RoleField } from "./fields.tsx";
import { timeText } from "../shell/formats.ts";
import { Heading } from "../shell/Heading.tsx";
import { useMayAdminister } from "./session.ts";
import { TokenList } from "./TokenList.tsx";

function AddAccount({ isFirst }: { isFirst: boolean }): ReactNode {
  return (
    <ChangeDialog
      opener="New account"
      title="New account"
      action="Add account"
      submit={(field) =>
        send("POST", "admin/accounts", {
          name: field("name").trim(),
          role: field("role"),
          password: field("password"),
        })
      }
    >
      {isFirst && (
        <Text size="sm">The first account turns sign-in on for everyone, you included.</Text>
      )}
      <TextInput name="name" label="Name" autoComplete="off" required data-autofocus />
      <RoleField initial={isFirst ? "administrator" : "guest"} />
      <NewPasswordField label="Password" />
    </ChangeDialog>
  );
}

function AccountActions({ name, role, signIn }: Account): ReactNode {
  const route = `admin/accounts/${encodeURIComponent(name)}`;
  return (
    <Group gap={6} wrap="nowrap">
      <ChangeDialog
        opener="Change role"
        title={`Role of ${name}`}
        action="Save role"
        submit={(field) => send("PUT", route, { role: field("role") })}
      >
        <RoleField initial={role} />
        {signIn === "oidc" && (
          <Text size="sm">
            Where a group at the provider makes administrators, it sets the role again at each
            sign-in.
          </Text>
        )}
      </ChangeDialog>
      {signIn === "password" && (
        <ChangeDialog
          opener="Set password"
          title={`Password of ${name}`}
          action="Save password"
          submit={(field) => send("PUT", route, { password: field("password") })}
        >
          <NewPasswordField label="New password" isFirst />
          <Text size="sm">This signs {name} out everywhere.</Text>
        </ChangeDialog>
      )}
      <ChangeDialog
        opener="Remove"
        title={`Remove ${name}`}
        action="Remove account"
        isDestructive
        submit={() => send("DELETE", route)}
      >
        <Text size="sm">
          Its sessions and tokens end at once.
          {signIn === "oidc" && " It returns at the next sign-in, unless the provider refuses it."}
        </Text>
      </ChangeDialog>
    </Group>
  );
}

function Accounts(): ReactNode {
  const query = useGet<{ accounts: Account[] }>("admin/accounts");
  return (
    <>
      <Heading order={1} title="People" about="Administrators manage; guests read.">
        <AddAccount isFirst={query.data?.accounts.length === 0} />
      </Heading>
      <Loaded query={query}>
        {({ accounts }) =>
          accounts.length === 0 ? (
            <Empty>There are no accounts, so anyone on this machine is an administrator.</Empty>
          ) : (
            <PlainTable
              label="Accounts"
              rows={accounts}
              columns={[
                { title: "Name", cell: (it) => it.name },
                { title: "Role", cell: (it) => it.role },
                {
                  title: "Signs in with",
                  cell: (it) => (it.signIn === "oidc" ? "single sign-on" : "password"),
                },
                { title: "Added", cell: (it) => timeText(it.createdAt) },
                { title: "Actions", cell: (it) => <AccountActions key={it.name} {...it} /> },
              ]}
            />
          )
        }
      </Loaded>
    </>
  );
}

export function PeoplePage(): ReactNode {
  useDocumentTitle("People · Ironmap");
  if (!useMayAdminister()) return <Empty>Only an administrator may manage people.</Empty>;
  return (
    <div className="scrolls">
      <Accounts />
      <Heading
        order={2}
        title="API tokens"
        about="Everyone's tokens. People create their own from the account menu."
      />
      <TokenList route="admin/tokens" />
    </div>
  );
}
