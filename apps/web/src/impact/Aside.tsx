import type { Impact } from "@ironmap/model";
import { CHANGE_LABELS, ENTITY_KINDS, groupBy, pluralOf } from "@ironmap/model/vocabulary";
import type { ReactNode } from "react";
import "./impact.css";
import { RefLink } from "../shell/kinds.tsx";
import { PlaceLink } from "../source/PlaceLink.tsx";

export function Affected({ impact: { nodes, starts } }: { impact: Impact }): ReactNode {
  const listed = nodes.filter(
    (it) => !starts.includes(it.ref) && !/item$|-field$|^(dd|parameter)$/.test(it.kind),
  );
  if (listed.length === 0) return <h3>Nothing that was collected uses this.</h3>;
  const groups = [...groupBy(listed, (it) => it.kind)].sort(
    ([a], [b]) => ENTITY_KINDS.indexOf(a) - ENTITY_KINDS.indexOf(b),
  );
  return groups.map(([kind, list]) => (
    <section key={kind}>
      <h3>
        {pluralOf(kind)} ({list.length})
      </h3>
      <ul>
        {list.map(({ ref }) => (
          <li key={ref}>
            <RefLink to={ref} />
          </li>
        ))}
      </ul>
    </section>
  ));
}

function Note({
  subject,
  text,
  place,
}: {
  subject: string;
  text: string;
  place: { file?: string; line?: number };
}): ReactNode {
  return (
    <p>
      <RefLink to={subject} />
      <br />
      {text} <PlaceLink owner={subject} file={place.file} line={place.line} />
    </p>
  );
}

export function ChangePlan({ plan }: { plan: NonNullable<Impact["plan"]> }): ReactNode {
  if (plan.changes.length === 0)
    return <h3>Everything that holds the value has room for {plan.size}.</h3>;
  return [...groupBy(plan.changes, (it) => it.action)].map(([action, changes]) => (
    <details key={action} open={action === "widen"}>
      <summary>
        {CHANGE_LABELS[action]} ({changes.length})
      </summary>
      {changes.map((change, index) => (
        <Note key={index} subject={change.ref} text={change.detail} place={change} />
      ))}
    </details>
  ));
}

export function Gaps({ gaps }: { gaps: Impact["gaps"] }): ReactNode {
  if (gaps.length === 0) return null;
  return (
    <details className="gaps">
      <summary>May be incomplete ({gaps.length})</summary>
      {gaps.map((gap, index) => (
        <Note key={index} subject={gap.ref} text={gap.reason} place={gap} />
      ))}
    </details>
  );
}
