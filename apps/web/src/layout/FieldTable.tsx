import type { Field } from "@ironmap/model";
import { at } from "@ironmap/model/vocabulary";
import { Link } from "@tanstack/react-router";
import { type ReactNode, useEffect, useRef } from "react";
import { entityLink } from "../address.ts";
import { PlaceLink } from "../source/PlaceLink.tsx";
import { extentOf } from "./lanes.ts";

const NUMBERS = ["Offset", "Length", "Occurs"];

function depthOf(fields: Field[], { parent }: Field): number {
  return parent < 0 ? 0 : 1 + depthOf(fields, at(fields, parent));
}

export function FieldTable({
  owner,
  fields,
  chosen,
  onChoose,
}: {
  owner: string;
  fields: Field[];
  chosen: number;
  onChoose: (index: number) => void;
}): ReactNode {
  const chosenRow = useRef<HTMLTableRowElement>(null);
  useEffect(() => {
    chosenRow.current?.scrollIntoView({ block: "nearest" });
  }, [chosen]);
  return (
    <div className="scrolls">
      <table className="list record-fields" aria-label="Record layout">
        <thead>
          <tr>
            {[
              "Level and name",
              "Picture",
              ...NUMBERS,
              "Position",
              "Redefines or value",
              "Source",
            ].map((title) => (
              <th
                key={title}
                scope="col"
                className={NUMBERS.includes(title) ? "number" : undefined}
              >
                {title}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {fields.map((field, index) => {
            const { ref, name, level, offset, length, occurs, file, line } = field;
            const hasBytes = field.class !== "condition";
            const redefined = fields[field.redefines];
            return (
              <tr
                key={index}
                ref={index === chosen ? chosenRow : undefined}
                aria-current={index === chosen || undefined}
              >
                <td style={{ paddingLeft: 14 + 14 * depthOf(fields, field) }}>
                  {level > 0 && <span className="quiet">{String(level).padStart(2, "0")} </span>}
                  {ref ? <Link {...entityLink(ref)}>{name}</Link> : name}
                </td>
                <td>{hasBytes && field.type}</td>
                <td className="number">{hasBytes && offset}</td>
                <td className="number">{hasBytes && length}</td>
                <td className="number">{occurs || ""}</td>
                <td>
                  {hasBytes && (
                    <button
                      type="button"
                      title="Show in the byte map"
                      onClick={() => onChoose(index)}
                    >
                      {offset + 1}–{offset + extentOf(field)}
                    </button>
                  )}
                </td>
                <td className="remark" title={field.value}>
                  {redefined ? `REDEFINES ${redefined.name}` : field.value}
                </td>
                <td>{file && <PlaceLink owner={owner} file={file} line={line} />}</td>
              </tr>
            );
          })}
        </tbody>
      </table>
    </div>
  );
}
