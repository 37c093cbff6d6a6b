import type { EntityDetail, Listing } from "@ironmap/model";
import { at } from "@ironmap/model/vocabulary";
import { openSearchPanel } from "@codemirror/search";
import type { EditorView } from "@codemirror/view";
import { Button, SegmentedControl } from "@mantine/core";
import { useNavigate } from "@tanstack/react-router";
import { type ReactNode, useMemo, useRef } from "react";
import { type Address, entityLink, useAddress, useAmendAddress } from "../address.ts";
import { problemsOf } from "../entity/problems.ts";
import { RefLink } from "../shell/kinds.tsx";
import { Editor } from "./editor/Editor.tsx";
import type { Page } from "./editor/page.ts";
import { Names } from "./names.ts";
import { ReferencePanel } from "./ReferencePanel.tsx";
import { composeRows, copiesLeadingTo, type Row } from "./rows.ts";

const FORMS = [
  { value: "written", label: "As written" },
  { value: "expanded", label: "Expanded" },
];

/** The rows that an address asks for, and the one that it points at. */
function useRows(
  entity: EntityDetail,
  listing: Listing,
): { rows: Row[]; marked: number; root: number } {
  const address = useAddress();
  const isOwnPlace = address.line === undefined;
  const file = address.file ?? (isOwnPlace ? entity.file : undefined);
  const line = isOwnPlace ? (file === entity.file ? entity.line : 1) : Number(address.line);
  const found = file === undefined ? 0 : listing.members.findIndex((it) => it.file === file);
  const name = isOwnPlace ? entity.name : listing.items.find((it) => it.ref === address.name)?.name;
  const way =
    found < 0 ? [] : copiesLeadingTo(listing, found, line ?? 1, { name, within: address.copy });
  const root = way ? 0 : found;
  const open =
    address.as === "expanded"
      ? "*"
      : [...(way ?? []), ...(address.open?.split(",") ?? [])].sort().join();
  const rows = useMemo(() => {
    const keys = new Set(open.split(","));
    return composeRows(listing, root, (key) => open === "*" || keys.has(key));
  }, [listing, root, open]);
  const within = way?.at(-1) ?? "";
  const marked = rows.findIndex(
    (row) => row.within === within && row.member === found && row.line === line,
  );
  return { rows, marked, root };
}

export function ListingView({
  entity,
  listing,
}: {
  entity: EntityDetail;
  listing: Listing;
}): ReactNode {
  const address = useAddress();
  const amend = useAmendAddress();
  const navigate = useNavigate();
  const viewRef = useRef<EditorView>(undefined);
  const names = useMemo(() => new Names(listing), [listing]);
  const { rows, marked, root } = useRows(entity, listing);
  const { members, copies, namesFrom } = listing;
  const placeOf = ({ member, line, within }: Row): Address => ({
    copy: within || undefined,
    file: member > 0 ? at(members, member).file : undefined,
    line: String(line),
  });
  const openKeys = (): string[] => rows.flatMap(({ copy }) => (copy?.isOpen ? [copy.key] : []));

  const page: Page = {
    members,
    rows,
    names,
    marked,
    problems: problemsOf(entity),
    chosen: address.name,
    follow: (meaning, from, toDefinition) => {
      const open = address.as === "expanded" ? undefined : openKeys().join();
      const isDefinition =
        meaning.is !== "entity" &&
        meaning.declared.line === from.line &&
        meaning.declared.file === members[from.member]?.file;
      const stays = meaning.is === "item" ? isDefinition || !toDefinition : isDefinition;
      if (stays) return amend({ name: meaning.ref, open, ...placeOf(from) });
      // Back must return to the line that was left.
      void navigate({
        to: ".",
        replace: true,
        search: (old: Address) => ({ ...old, open, ...placeOf(from) }),
      }).then(() =>
        meaning.is === "entity"
          ? navigate(
              entityLink(
                meaning.ref,
                /^(program|copybook|proc):/.test(meaning.ref) ? { view: "source" } : {},
              ),
            )
          : amend({
              copy: undefined,
              file: meaning.declared.file,
              line: String(meaning.declared.line),
              name: meaning.is === "item" ? meaning.ref : address.name,
            }),
      );
    },
    toggle: (key) => {
      const keys = openKeys();
      const open = keys.includes(key)
        ? keys.filter((it) => it !== key && !it.startsWith(`${key}.`))
        : [...keys, key];
      const row = rows.find((it) => it.copy?.key === key);
      amend({ as: undefined, open: open.join(), ...(row && placeOf(row)) });
    },
  };
  const isJob = entity.kind === "job";
  const isLost = marked < 0 && address.line !== undefined;
  return (
    <>
      <div className="toolbar source-toolbar">
        {(isJob || copies.length > 0) && (
          <SegmentedControl
            size="xs"
            aria-label="Form"
            data={FORMS}
            value={address.as === "expanded" ? "expanded" : "written"}
            onChange={(as) =>
              amend({ as, open: undefined, ...(isJob && { file: undefined, line: undefined }) })
            }
          />
        )}
        <Button
          size="compact-xs"
          variant="default"
          onClick={() => viewRef.current && openSearchPanel(viewRef.current)}
        >
          Find
        </Button>
        <span title={members[root]?.file}>
          {members[root]?.file.split("/").at(-1) || "With PROCs, symbols and overrides applied"}
        </span>
        {root > 0 && (
          <Button
            size="compact-xs"
            variant="default"
            onClick={() => amend({ file: undefined, line: "1" })}
          >
            Show {members[0]?.file}
          </Button>
        )}
        {namesFrom && (
          <span>
            Names as in <RefLink to={namesFrom} />
          </span>
        )}
        <span className="quiet hint" role="status">
          {isLost
            ? "The address names a line that is not here. Scroll, or use Find."
            : `Click or Enter follows a name${listing.items.length > 0 ? " · Ctrl-click or Shift-Enter goes to its definition" : ""}${copies.length > 0 ? " · + or Space opens a copybook" : ""}`}
        </span>
      </div>
      <div className="row">
        <Editor
          page={page}
          destination={`${root} ${address.file}:${address.line} ${address.copy} ${address.name} ${address.as}`}
          viewRef={viewRef}
        />
        {address.name && <ReferencePanel chosen={address.name} listing={listing} />}
      </div>
    </>
  );
}
