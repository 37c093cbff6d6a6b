import {
  ActionIcon,
  Anchor,
  Button,
  Group,
  useComputedColorScheme,
  useMantineColorScheme,
} from "@mantine/core";
import { useLocalStorage } from "@mantine/hooks";
import { Link, Outlet } from "@tanstack/react-router";
import type { ReactNode } from "react";
import { AccountMenu } from "../people/AccountMenu.tsx";
import { useMayAdminister } from "../people/session.ts";
import { QuickSearch } from "../search/QuickSearch.tsx";
import { Tree } from "../tree/Tree.tsx";
import { Empty } from "./Loaded.tsx";

export function Workbench(): ReactNode {
  const mayAdminister = useMayAdminister();
  const [hidesTree, setHidesTree] = useLocalStorage({
    key: "ironmap-hides-tree",
    defaultValue: false,
    getInitialValueInEffect: false,
  });
  return (
    <div className="workbench">
      <header>
        <TreeSwitch isHidden={hidesTree} onChange={setHidesTree} />
        <Link to="/" className="brand">
          <img src="/icon.svg" alt="" width={22} height={22} />
          Ironmap
        </Link>
        <QuickSearch />
        <Group ml="auto" pl="md" gap="md" wrap="nowrap">
          <Anchor component={Link} to="/reports" size="sm">
            Reports
          </Anchor>
          <Anchor component={Link} to="/quality" size="sm">
            Quality
          </Anchor>
          {mayAdminister && (
            <Anchor component={Link} to="/collections" size="sm">
              Collections
            </Anchor>
          )}
          <Anchor href="/api/docs" size="sm">
            API
          </Anchor>
          <SchemeSwitch />
          <AccountMenu />
        </Group>
      </header>
      <Tree isHidden={hidesTree} />
      <main>
        <Outlet />
      </main>
    </div>
  );
}

function TreeSwitch({
  isHidden,
  onChange,
}: {
  isHidden: boolean;
  onChange: (isHidden: boolean) => void;
}): ReactNode {
  const label = isHidden ? "Show the tree" : "Hide the tree";
  return (
    <ActionIcon
      variant="default"
      size={24}
      mr={10}
      aria-label={label}
      title={label}
      onClick={() => onChange(!isHidden)}
    >
      <svg width={14} height={12} fill="none" stroke="currentcolor" aria-hidden>
        <rect x={0.5} y={0.5} width={13} height={11} rx={1.5} />
        <rect x={0.5} y={0.5} width={4} height={11} fill={isHidden ? "none" : "currentcolor"} />
      </svg>
    </ActionIcon>
  );
}

function SchemeSwitch(): ReactNode {
  const { setColorScheme } = useMantineColorScheme();
  const other =
    useComputedColorScheme("light", { getInitialValueInEffect: false }) === "dark"
      ? "light"
      : "dark";
  return (
    <Button size="compact-xs" variant="default" onClick={() => setColorScheme(other)}>
      {other === "dark" ? "Dark mode" : "Light mode"}
    </Button>
  );
}

export function NoSuchPage(): ReactNode {
  return (
    <Empty>There is no page at this address. Search for a name, or start from the tree.</Empty>
  );
}
