import type { EntityDetail } from "@ironmap/model";
import type { ReactNode } from "react";
import { WholeList } from "../list/WholeList.tsx";
import { SEVERITY_LOOK } from "../quality/severity-look.tsx";
import { placeText } from "../shell/formats.ts";
import { PlaceLink } from "../source/PlaceLink.tsx";
import { problemsOf } from "./problems.ts";

export function ProblemsView({ entity }: { entity: EntityDetail }): ReactNode {
  return (
    <WholeList
      label="Problems"
      rows={problemsOf(entity)}
      columns={[
        { id: "severity", title: "Severity", value: (it) => it.severity, ...SEVERITY_LOOK },
        {
          id: "where",
          title: "Where",
          value: placeText,
          cell: ({ file, line }) => <PlaceLink owner={entity.ref} file={file} line={line} />,
        },
        { id: "message", title: "Message", value: (it) => it.message, wraps: true },
      ]}
      empty="Nothing is wrong here."
    />
  );
}
