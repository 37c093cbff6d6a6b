import { Button } from "@mantine/core";
import type { ReactNode } from "react";
import { useAddress, useAmendAddress } from "../address.ts";
import { useApplications, useEntity } from "../api.ts";
import { Empty, Loaded } from "../shell/Loaded.tsx";
import "./tree.css";
import { VirtualTree } from "./VirtualTree.tsx";

/** Entities and their groups in turn, from the applications or from any entity. */
export function Tree({ isHidden }: { isHidden: boolean }): ReactNode {
  const { root } = useAddress();
  return (
    <nav aria-label="Tree" className="tree-pane" hidden={isHidden}>
      {root ? <FromEntity root={root} /> : <FromApplications />}
    </nav>
  );
}

function FromEntity({ root }: { root: string }): ReactNode {
  const amend = useAmendAddress();
  return (
    <>
      <Button
        size="compact-xs"
        variant="default"
        mx={8}
        mb={6}
        flex="none"
        onClick={() => amend({ root: undefined })}
      >
        Back to all applications
      </Button>
      <Loaded query={useEntity(root)}>
        {({ ref }) => <VirtualTree key={ref} roots={[ref]} />}
      </Loaded>
    </>
  );
}

function FromApplications(): ReactNode {
  return (
    <Loaded query={useApplications()}>
      {({ applications }) => {
        const roots = applications.filter((it) => !it.parent).map((it) => it.ref);
        if (roots.length === 0)
          return <Empty>Nothing is collected yet. The home page shows how to begin.</Empty>;
        return <VirtualTree roots={roots} />;
      }}
    </Loaded>
  );
}
