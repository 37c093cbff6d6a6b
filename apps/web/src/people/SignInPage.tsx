import type { Session, SignInProblem } from "@ironmap/model/people";
import {
  Alert,
  Button,
  Center,
  Code,
  Divider,
  Group,
  Paper,
  Stack,
  Text,
  TextInput,
  Title,
} from "@mantine/core";
import { useDocumentTitle } from "@mantine/hooks";
import { useQueryClient } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { send } from "../api.ts";
import { ChangeForm } from "../shell/ChangeForm.tsx";
import { startAfresh } from "./session.ts";

const PROBLEMS: Record<SignInProblem, string> = {
  unreachable: "The sign-in provider cannot be reached. The server's log has the cause.",
  expired: "That sign-in took too long, or began in another browser. Try again.",
  "not-a-member": "You are in no group that may use Ironmap. Ask an administrator for access.",
  failed: "The provider did not confirm who you are. The server's log has the cause.",
};

export function SignInPage({ offers }: Pick<Session, "offers">): ReactNode {
  useDocumentTitle("Sign in · Ironmap");
  const queries = useQueryClient();
  const reported = new URLSearchParams(location.search).get("signIn");
  const problem = Object.entries(PROBLEMS).find(([code]) => code === reported)?.[1];
  const returnTo = problem ? "/" : location.pathname + location.search;
  return (
    <Center component="main" mih="100vh" bg="var(--panel)">
      <Paper withBorder p="xl" w={400}>
        <Stack>
          <Group gap="xs">
            <img src="/icon.svg" alt="" width={26} height={26} />
            <Title order={1} size={18}>
              Sign in to Ironmap
            </Title>
          </Group>
          {problem && <Alert color="red">{problem}</Alert>}
          {offers.oidc && (
            <Button component="a" href={`/api/oidc/start?returnTo=${encodeURIComponent(returnTo)}`}>
              Use single sign-on
            </Button>
          )}
          {offers.oidc && offers.password && <Divider />}
          {offers.password && (
            <ChangeForm
              action="Sign in"
              submit={async (field) => {
                await send("POST", "session", { name: field("name"), password: field("password") });
                await startAfresh(queries);
              }}
            >
              <TextInput
                name="name"
                label="Name"
                autoComplete="username"
                autoCapitalize="none"
                autoFocus
                required
                withAsterisk={false}
              />
              <TextInput
                name="password"
                label="Password"
                type="password"
                autoComplete="current-password"
                required
                withAsterisk={false}
              />
            </ChangeForm>
          )}
          {!offers.oidc && !offers.password && (
            <>
              <Text size="sm">
                There is no account yet. Add the first one on the server, then reload this page:
              </Text>
              <Code block>ironmap user add admin --role administrator</Code>
            </>
          )}
        </Stack>
      </Paper>
    </Center>
  );
}
