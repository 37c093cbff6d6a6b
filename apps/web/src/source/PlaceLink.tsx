import { Anchor } from "@mantine/core";
import { Link } from "@tanstack/react-router";
import type { ReactNode } from "react";
import { entityLink } from "../address.ts";
import { placeText } from "../shell/formats.ts";

/** A link to a line, as the source view of `owner` shows it. */
export function PlaceLink({
  owner,
  file,
  line,
  children,
}: {
  owner: string;
  file?: string;
  line?: number;
  children?: ReactNode;
}): ReactNode {
  if (!file || !line) return null;
  const target = entityLink(owner, { view: "source", file, line: String(line) });
  return (
    <Anchor
      inherit
      title={`${file}:${line}`}
      renderRoot={(props: object) => <Link {...target} {...props} />}
    >
      {children ?? placeText({ file, line })}
    </Anchor>
  );
}
