import type { DescribedRule, Finding } from "@ironmap/model";
import { FINDING_COLUMNS } from "@ironmap/model/vocabulary";
import { Text, Textarea } from "@mantine/core";
import type { ReactNode } from "react";
import { queryString } from "../address.ts";
import { send, useGet } from "../api.ts";
import { controlColumn, type ListColumn, withLooks } from "../list/columns.ts";
import { refLook } from "../list/looks.tsx";
import { useMayAdminister } from "../people/session.ts";
import { ActionButton } from "../shell/ActionButton.tsx";
import { ChangeDialog } from "../shell/ChangeDialog.tsx";
import { placeText } from "../shell/formats.ts";
import { PlaceLink } from "../source/PlaceLink.tsx";
import { SEVERITY_LOOK } from "./severity-look.tsx";

export function useFindingColumns(showsSubject: boolean): ListColumn<Finding>[] {
  const rules = useGet<{ rules: DescribedRule[] }>("rules").data?.rules;
  const columns = withLooks(FINDING_COLUMNS, {
    severity: SEVERITY_LOOK,
    subject: { ...refLook((it) => it.subject), shows: showsSubject ? undefined : "chosen" },
    paragraph: { shows: showsSubject ? "chosen" : "filled" },
    file: {
      text: placeText,
      cell: (it) => <PlaceLink owner={it.subject} file={it.file} line={it.line} />,
    },
    line: { shows: "chosen" },
    message: {
      wraps: true,
      cell: (it) => (
        <Message key={it.key} finding={it} rule={rules?.find(({ id }) => id === it.rule)} />
      ),
    },
    accepted: { shows: "chosen" },
  });
  const verdict = controlColumn<Finding>("Verdict", 68, (it) => (
    <Verdict key={it.key} finding={it} />
  ));
  return useMayAdminister() ? [...columns, verdict] : columns;
}

function Message({
  finding: { message, accepted },
  rule,
}: {
  finding: Finding;
  rule?: DescribedRule;
}): ReactNode {
  return (
    <details className="finding">
      <summary>
        {message}
        {accepted && ` Accepted by ${accepted.by}: ${accepted.reason}`}
      </summary>
      <Text size="sm">
        {rule?.reason} {rule?.remedy}
      </Text>
    </details>
  );
}

function Verdict({
  finding: { key, subject, message, accepted },
}: {
  finding: Finding;
}): ReactNode {
  const route = `admin/acceptances/${key}${queryString({ subject })}`;
  if (accepted) return <ActionButton act={() => send("DELETE", route)}>Reopen</ActionButton>;
  return (
    <ChangeDialog
      opener="Accept"
      title="Accept this finding"
      action="Accept it"
      submit={(field) => send("PUT", route, { reason: field("reason") })}
    >
      <Text size="sm">{message}</Text>
      <Textarea name="reason" label="Reason" required data-autofocus />
    </ChangeDialog>
  );
}
