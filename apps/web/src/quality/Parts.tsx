import "./quality.css";
import { SegmentedControl } from "@mantine/core";
import { type ReactNode, Suspense } from "react";
import { useAddress, useAmendAddress } from "../address.ts";
import { Waiting } from "../shell/Loaded.tsx";

interface Props {
  parts: { value: string; label: string; content: ReactNode }[];
  /** Controls that stand beside the choice. */
  children?: ReactNode;
}

/** Shows one of several parts, and keeps the choice in the address. */
export function Parts({ parts, children }: Props): ReactNode {
  const { part } = useAddress();
  const amend = useAmendAddress();
  const shown = parts.find((it) => it.value === part) ?? parts[0];
  return (
    <>
      <div className="toolbar">
        <SegmentedControl
          size="xs"
          aria-label="Part"
          data={parts.map(({ value, label }) => ({ value, label }))}
          value={shown?.value}
          onChange={(it) => amend({ part: it })}
        />
        {children}
      </div>
      <Suspense fallback={<Waiting />}>{shown?.content}</Suspense>
    </>
  );
}
