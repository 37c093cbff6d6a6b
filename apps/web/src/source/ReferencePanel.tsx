import type { Listing, Reference, References } from "@ironmap/model";
import { CloseButton, Group } from "@mantine/core";
import { Link } from "@tanstack/react-router";
import type { ReactNode } from "react";
import { type Address, entityLink, useAmendAddress } from "../address.ts";
import { useGet } from "../api.ts";
import { RefLink } from "../shell/kinds.tsx";
import { placeText } from "../shell/formats.ts";
import { Loaded } from "../shell/Loaded.tsx";
import { describeField } from "./names.ts";

const ROLES: [Reference["role"], heading: string][] = [
  ["write", "Writes"],
  ["read", "Reads"],
  ["passed", "Passed by reference"],
  ["entered", "Performed or jumped to"],
];

interface ReferencePanelProps {
  /** The item or paragraph. */
  chosen: string;
  listing: Listing;
}

export function ReferencePanel({ chosen, listing }: ReferencePanelProps): ReactNode {
  const amend = useAmendAddress();
  const query = useGet<References>("references", { ref: chosen });
  const item = listing.items.find((it) => it.ref === chosen);
  const declared = item ?? listing.paragraphs.find((it) => it.ref === chosen);
  const here = ({
    file,
    line,
  }: {
    file: string;
    line: number;
  }): { to: "."; search: (address: Address) => Address } => ({
    to: ".",
    search: (address) => ({ ...address, copy: undefined, file, line: String(line) }),
  });
  // A copybook's item is used in other members than the one that is shown.
  const linkTo = (it: Reference): ReturnType<typeof here | typeof entityLink> =>
    listing.members.some(({ file }) => file === it.file)
      ? here(it)
      : entityLink(it.program, { view: "source", file: it.file, line: String(it.line) });
  return (
    <section className="references" aria-label="References">
      <Group gap={4} wrap="nowrap" justify="space-between">
        <RefLink to={chosen} name={declared?.name} />
        <CloseButton
          size="sm"
          aria-label="Close the references"
          onClick={() => amend({ name: undefined })}
        />
      </Group>
      {item && <p>{describeField(item)}</p>}
      {declared?.file && (
        <p>
          <Link {...here(declared)}>Definition at {placeText(declared)}</Link>
        </p>
      )}
      <Loaded query={query}>
        {({ references, isComplete }) => (
          <>
            {references.length === 0 && (
              <p className="quiet">
                No collected statement refers to it. Choose another name, or collect the programs
                that use it.
              </p>
            )}
            {!isComplete && (
              <p className="quiet">
                There are more than these. The item's Impact tab follows them all.
              </p>
            )}
            {ROLES.map(([role, heading]) => {
              const own = references.filter((it) => it.role === role);
              return (
                own.length > 0 && (
                  <div key={role}>
                    <h2>
                      {heading} ({own.length})
                    </h2>
                    <ul aria-label={heading}>
                      {own.map((it, index) => (
                        <li key={index}>
                          <Link {...linkTo(it)}>
                            <code>{it.text || it.verb}</code>
                            <span className="quiet">
                              {[placeText(it), it.paragraph, it.through && `through ${it.through}`]
                                .filter(Boolean)
                                .join(" · ")}
                            </span>
                          </Link>
                        </li>
                      ))}
                    </ul>
                  </div>
                )
              );
            })}
          </>
        )}
      </Loaded>
    </section>
  );
}
