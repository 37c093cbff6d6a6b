import "./quality.css";
import { type ReactNode, Suspense } from "react";
import { useAddress } from "../address.ts";
import { AddressChoice } from "../shell/AddressChoice.tsx";
import { Waiting } from "../shell/Loaded.tsx";

interface Props {
  parts: { value: string; label: string; content: ReactNode }[];
  /** Controls that stand beside the choice. */
  children?: ReactNode;
}

/** Shows one of several parts, and keeps the choice in the address. */
export function Parts({ parts, children }: Props): ReactNode {
  const { part } = useAddress();
  const shown = parts.find((it) => it.value === part) ?? parts[0];
  return (
    <>
      <div className="toolbar">
        <AddressChoice
          part="part"
          label="Part"
          choices={Object.fromEntries(parts.map((it) => [it.value, it.label]))}
          value={shown?.value ?? ""}
        />
        {children}
      </div>
      <Suspense fallback={<Waiting />}>{shown?.content}</Suspense>
    </>
  );
}
