import type { Baseline } from "@ironmap/model";
import { NativeSelect, TextInput } from "@mantine/core";
import type { ReactNode } from "react";
import { useAddress, useAmendAddress } from "../address.ts";
import { send, useGet } from "../api.ts";
import { useMayAdminister } from "../people/session.ts";
import { ChangeDialog } from "../shell/ChangeDialog.tsx";
import { timeText } from "../shell/formats.ts";
import { Empty, Loaded } from "../shell/Loaded.tsx";
import { Changes } from "./Changes.tsx";

const routeOf = (name: string): string => `admin/baselines/${encodeURIComponent(name)}`;

export function Baselines(): ReactNode {
  const { baseline: named } = useAddress();
  const amend = useAmendAddress();
  const mayAdminister = useMayAdminister();
  const showLatest = (): void => amend({ baseline: undefined });
  return (
    <Loaded query={useGet<{ baselines: Baseline[] }>("baselines")}>
      {({ baselines }) => {
        const chosen = named ?? baselines[0]?.name;
        const data = baselines.map(({ name, at }) => ({
          value: name,
          label: `${name} (${timeText(at)})`,
        }));
        return (
          <>
            <div className="toolbar">
              {chosen && (
                <NativeSelect
                  size="xs"
                  aria-label="Baseline"
                  data={data}
                  value={chosen}
                  onChange={(event) => amend({ baseline: event.target.value })}
                />
              )}
              {mayAdminister && (
                <ChangeDialog
                  opener="Name a baseline"
                  title="Name the present state"
                  action="Save"
                  submit={(field) => send("PUT", routeOf(field("name")))}
                  onDone={showLatest}
                >
                  <TextInput name="name" label="Name" required data-autofocus />
                </ChangeDialog>
              )}
              {mayAdminister && chosen && (
                <ChangeDialog
                  opener="Remove"
                  title={`Remove ${chosen}`}
                  action="Remove"
                  isDestructive
                  submit={() => send("DELETE", routeOf(chosen))}
                  onDone={showLatest}
                >
                  Nothing can be compared with it afterwards.
                </ChangeDialog>
              )}
            </div>
            {chosen ? (
              <Changes since={chosen} />
            ) : (
              <Empty>
                There is no baseline yet. An administrator can name the present state as one; this
                page then shows what gets better or worse.
              </Empty>
            )}
          </>
        );
      }}
    </Loaded>
  );
}
