import type { Caller, IssuedToken } from "@ironmap/model/people";
import { Alert, Code, Text, TextInput } from "@mantine/core";
import { useDocumentTitle } from "@mantine/hooks";
import { type ReactNode, useState } from "react";
import { send } from "../api.ts";
import { Empty } from "../shell/Loaded.tsx";
import { ChangeDialog } from "../shell/ChangeDialog.tsx";
import { NewPasswordField, RoleField } from "./fields.tsx";
import { Heading } from "../shell/Heading.tsx";
import { useSession } from "./session.ts";
import { TokenList } from "./TokenList.tsx";

function OwnTokens({ role }: Pick<Caller, "role">): ReactNode {
  const [issued, setIssued] = useState<IssuedToken>();
  const create = async (field: (name: string) => string): Promise<void> =>
    setIssued(
      await send<IssuedToken>("POST", "me/tokens", {
        label: field("label"),
        role: field("role") || "guest",
        days: field("days") ? Number(field("days")) : undefined,
      }),
    );
  return (
    <>
      <Heading
        order={2}
        title="API tokens"
        about='A script sends its token in the header "Authorization: Bearer TOKEN".'
      >
        <ChangeDialog opener="New token" title="New token" action="Create token" submit={create}>
          <TextInput
            name="label"
            label="Label"
            placeholder="What it is for"
            maxLength={100}
            required
            data-autofocus
          />
          {role === "administrator" && <RoleField initial="guest" />}
          <TextInput
            name="days"
            label="Days until it expires"
            placeholder="Never"
            type="number"
            min={1}
            max={3650}
          />
        </ChangeDialog>
      </Heading>
      {issued && (
        <Alert
          mx={14}
          mb={10}
          withCloseButton
          closeButtonLabel="Hide the token"
          onClose={() => setIssued(undefined)}
        >
          <Text size="sm" mb={6}>
            Copy the token "{issued.label}" now. It is not shown again.
          </Text>
          <Code fz="sm" style={{ userSelect: "all" }}>
            {issued.secret}
          </Code>
        </Alert>
      )}
      <TokenList route="me/tokens" />
    </>
  );
}

function OwnPassword(): ReactNode {
  const [isChanged, setChanged] = useState(false);
  const change = async (field: (name: string) => string): Promise<void> => {
    if (field("password") !== field("repeated")) throw new Error("The two new passwords differ.");
    await send("PUT", "me/password", { current: field("current"), password: field("password") });
    setChanged(true);
  };
  return (
    <Heading
      order={2}
      title="Password"
      about="A new password signs you out in every other browser. Your tokens go on working."
    >
      <ChangeDialog
        opener="Change password"
        title="Change password"
        action="Save password"
        submit={change}
      >
        <TextInput
          name="current"
          type="password"
          label="Current password"
          autoComplete="current-password"
          required
          data-autofocus
        />
        <NewPasswordField label="New password" />
        <TextInput
          name="repeated"
          type="password"
          label="The same again"
          autoComplete="new-password"
          required
        />
      </ChangeDialog>
      <Text size="sm" role="status">
        {isChanged && "Your password is changed."}
      </Text>
    </Heading>
  );
}

export function AccountPage(): ReactNode {
  useDocumentTitle("Your account · Ironmap");
  const caller = useSession().data?.caller;
  if (!caller || caller.through === "loopback")
    return <Empty>This server has no accounts, so it needs no password or token.</Empty>;
  return (
    <div className="scrolls">
      <Heading
        order={1}
        title="Your account"
        about={`Signed in as ${caller.name}, ${caller.role}.`}
      />
      {caller.through === "password" && <OwnPassword />}
      <OwnTokens role={caller.role} />
    </div>
  );
}
