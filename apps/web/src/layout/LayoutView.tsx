import type { Entity, RecordLayouts } from "@ironmap/model";
import { at } from "@ironmap/model/vocabulary";
import { NativeSelect } from "@mantine/core";
import type { ReactNode } from "react";
import { useAddress, useAmendAddress } from "../address.ts";
import { useGet } from "../api.ts";
import { AddressChoice } from "../shell/AddressChoice.tsx";
import { Empty, Loaded } from "../shell/Loaded.tsx";
import { ByteMap } from "./ByteMap.tsx";
import { FieldTable } from "./FieldTable.tsx";
import "./layout.css";

const ZOOMS = { 1: "Fit", 4: "4×", 16: "16×", 64: "64×" };
const LEGEND = { group: "Group", field: "Field", filler: "FILLER", overlay: "REDEFINES" };

export function LayoutView({ entity }: { entity: Entity }): ReactNode {
  return (
    <Loaded query={useGet<RecordLayouts>("layout", { ref: entity.ref })}>
      {({ records }) =>
        records.length > 0 ? (
          <Records entity={entity} records={records} />
        ) : (
          <Empty>
            No declaration of this was collected. Collect the library that holds its copybook.
          </Empty>
        )
      }
    </Loaded>
  );
}

function Records({ entity, records }: { entity: Entity } & RecordLayouts): ReactNode {
  const address = useAddress();
  const amend = useAmendAddress();
  // Names are the steadier address, but several records may be FILLER.
  const keys = records.map(({ name }, index) =>
    records.findIndex((it) => it.name === name) === index ? name : `${name}.${index}`,
  );
  const asked = keys.indexOf(address.record ?? "");
  // Programs tend to start with counters and switches, which have no layout to speak of.
  const shown =
    asked >= 0
      ? asked
      : Math.max(
          0,
          records.findIndex((it) => it.fields.some((field) => field.class === "group")),
        );
  const record = at(records, shown);
  const chosen = address.field
    ? Number(address.field)
    : record.fields.findIndex((it) => it.ref === entity.ref);
  const zoom = Object.keys(ZOOMS).find((it) => it === address.zoom) ?? "1";
  const choose = (index: number): void => amend({ field: String(index) });
  return (
    <>
      <div className="toolbar">
        {records.length > 1 ? (
          <NativeSelect
            size="xs"
            aria-label="Record"
            value={keys[shown]}
            data={records.map((it, index) => ({
              value: at(keys, index),
              label: `${it.name} (${it.length})`,
            }))}
            onChange={(event) => amend({ record: event.currentTarget.value, field: undefined })}
          />
        ) : (
          <strong>{record.name}</strong>
        )}
        <span>
          {record.length.toLocaleString("en")} {record.length === 1 ? "byte" : "bytes"}
        </span>
        <AddressChoice part="zoom" label="Zoom" choices={ZOOMS} value={zoom} />
        <div className="byte-legend">
          {Object.entries(LEGEND).map(([look, label]) => (
            <span key={look}>
              <i data-look={look} />
              {label}
            </span>
          ))}
          <span>
            <i data-look="field" data-repeats />
            OCCURS
          </span>
        </div>
      </div>
      <ByteMap record={record} zoom={Number(zoom)} chosen={chosen} onChoose={choose} />
      <FieldTable owner={entity.ref} fields={record.fields} chosen={chosen} onChoose={choose} />
    </>
  );
}
