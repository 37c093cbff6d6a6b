import { SegmentedControl } from "@mantine/core";
import type { ReactNode } from "react";
import { useAmendAddress } from "../address.ts";

interface Props {
  /** The part of the address that holds the choice. */
  part: string;
  label: string;
  /** The label of each value. */
  choices: Record<string, string>;
  value: string;
}

export function AddressChoice({ part, label, choices, value }: Props): ReactNode {
  const amend = useAmendAddress();
  return (
    <SegmentedControl
      size="xs"
      aria-label={label}
      data={Object.entries(choices).map(([value, label]) => ({ value, label }))}
      value={value}
      onChange={(it) => amend({ [part]: it })}
    />
  );
}
