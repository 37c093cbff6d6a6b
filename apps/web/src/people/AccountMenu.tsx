import { Button, Menu } from "@mantine/core";
import { useMutation, useQueryClient } from "@tanstack/react-query";
import { Link } from "@tanstack/react-router";
import type { ReactNode } from "react";
import { send } from "../api.ts";
import { startAfresh, useSession } from "./session.ts";

export function AccountMenu(): ReactNode {
  const queries = useQueryClient();
  const caller = useSession().data?.caller;
  const signOut = useMutation({
    mutationFn: () => send("DELETE", "session"),
    onSuccess: () => startAfresh(queries),
  });
  if (!caller) return null;
  const hasAccount = caller.through !== "loopback";
  return (
    <Menu position="bottom-end" width={220}>
      <Menu.Target>
        <Button
          size="compact-xs"
          variant="default"
          maw={220}
          aria-label={`Account: ${caller.name}`}
        >
          {caller.name}
        </Button>
      </Menu.Target>
      <Menu.Dropdown>
        <Menu.Label c="var(--quiet)">
          {hasAccount ? `Signed in as ${caller.role}` : "No sign-in on this machine"}
        </Menu.Label>
        {hasAccount && (
          <Menu.Item component={Link} to="/account">
            {caller.through === "password" ? "Your tokens and password" : "Your tokens"}
          </Menu.Item>
        )}
        {caller.role === "administrator" && (
          <>
            <Menu.Item component={Link} to="/people">
              People
            </Menu.Item>
            <Menu.Item component={Link} to="/audit">
              Audit log
            </Menu.Item>
          </>
        )}
        {hasAccount && (
          <>
            <Menu.Divider />
            <Menu.Item closeMenuOnClick={false} onClick={() => signOut.mutate()}>
              Sign out
            </Menu.Item>
            {signOut.error && (
              <Menu.Label c="red" role="alert">
                {signOut.error.message}
              </Menu.Label>
            )}
          </>
        )}
      </Menu.Dropdown>
    </Menu>
  );
}
