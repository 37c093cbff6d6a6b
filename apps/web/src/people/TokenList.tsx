import type { Token } from "@ironmap/model/people";
import { Text } from "@mantine/core";
import type { ReactNode } from "react";
import { send, useGet } from "../api.ts";
import { PlainTable } from "../list/PlainTable.tsx";
import { Empty, Loaded } from "../shell/Loaded.tsx";
import { ChangeDialog } from "../shell/ChangeDialog.tsx";
import { timeText } from "../shell/formats.ts";

function expiryText({ expiresAt }: Token): string {
  if (!expiresAt) return "never";
  return `${timeText(expiresAt)}${new Date(expiresAt) < new Date() ? " (expired)" : ""}`;
}

export function TokenList({ route }: { route: "me/tokens" | "admin/tokens" }): ReactNode {
  return (
    <Loaded query={useGet<{ tokens: Token[] }>(route)}>
      {({ tokens }) =>
        tokens.length === 0 ? (
          <Empty>There are no tokens.</Empty>
        ) : (
          <PlainTable
            label="API tokens"
            rows={tokens}
            columns={[
              { title: "Label", cell: (it) => it.label },
              { title: "Account", cell: (it) => it.account },
              { title: "Role", cell: (it) => it.role },
              { title: "Created", cell: (it) => timeText(it.createdAt) },
              { title: "Expires", cell: expiryText },
              {
                title: "Actions",
                cell: ({ id, label }) => (
                  <ChangeDialog
                    key={id}
                    opener="Revoke"
                    title={`Revoke "${label}"`}
                    action="Revoke token"
                    isDestructive
                    submit={() => send("DELETE", `${route}/${id}`)}
                  >
                    <Text size="sm">Scripts that use this token are refused from now on.</Text>
                  </ChangeDialog>
                ),
              },
            ]}
          />
        )
      }
    </Loaded>
  );
}
