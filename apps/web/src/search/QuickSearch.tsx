import type { EntityPage } from "@ironmap/model";
import { KIND_LABELS, qualifiedNameOf } from "@ironmap/model/vocabulary";
import { Combobox, Kbd, TextInput, useCombobox } from "@mantine/core";
import { useDebouncedValue, useHotkeys } from "@mantine/hooks";
import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { useNavigate } from "@tanstack/react-router";
import { type ReactNode, useRef, useState } from "react";
import { type Address, entityLink } from "../address.ts";
import { getOptions } from "../api.ts";
import { countText } from "../shell/formats.ts";
import { KindMark } from "../shell/kinds.tsx";
import "./search.css";

const SUGGESTIONS = 10;
const PAUSE_MS = 120;

/** The search in the header. Enter opens the chosen result, or with none chosen, the page of all. */
export function QuickSearch(): ReactNode {
  const navigate = useNavigate();
  const input = useRef<HTMLInputElement>(null);
  const combobox = useCombobox({ onDropdownClose: () => combobox.resetSelectedOption() });
  const [typed, setTyped] = useState("");
  const text = typed.trim();
  const [q] = useDebouncedValue(text, PAUSE_MS);
  const { data, error, isPlaceholderData } = useQuery({
    ...getOptions<EntityPage>("search", { q, limit: SUGGESTIONS }),
    enabled: q !== "",
    placeholderData: keepPreviousData,
  });
  const focus = (): void => input.current?.select();
  useHotkeys([["/", focus]]);
  useHotkeys([["mod+K", focus]], [], true);

  const open = (choice: string): void => {
    input.current?.blur();
    if (choice !== "names" && choice !== "source") return void navigate(entityLink(choice));
    const within = choice === "source" ? choice : undefined;
    void navigate({
      to: "/search",
      search: ({ root }: Address) => ({ q: text, in: within, root }),
    });
  };
  const total = q === text && !isPlaceholderData ? data?.total : undefined;
  return (
    <div role="search">
      <Combobox
        store={combobox}
        onOptionSubmit={open}
        width={620}
        position="bottom-start"
        shadow="md"
        size="xs"
        withinPortal={false}
      >
        <Combobox.Target withExpandedAttribute>
          <TextInput
            ref={input}
            size="xs"
            w={420}
            aria-label="Search"
            placeholder="Search for a program, column, item, job..."
            rightSection={<Kbd size="xs">/</Kbd>}
            maxLength={200}
            value={typed}
            onChange={(event) => {
              setTyped(event.currentTarget.value);
              combobox.resetSelectedOption();
              combobox.openDropdown();
            }}
            onFocus={() => combobox.openDropdown()}
            onBlur={() => combobox.closeDropdown()}
            onKeyDown={({ key }) =>
              key === "Enter" && combobox.getSelectedOptionIndex() < 0 && open("names")
            }
          />
        </Combobox.Target>
        <Combobox.Dropdown>
          <Combobox.Options aria-label="Suggestions">
            {text !== "" &&
              data?.entities.map(({ ref, kind, type, missing }) => (
                <Combobox.Option key={ref} value={ref} className="suggestion">
                  <KindMark kind={kind} />
                  <span className="name">{qualifiedNameOf(ref)}</span>
                  <span className="quiet">
                    {[missing ? "missing" : type, KIND_LABELS[kind][0]].filter(Boolean).join(" · ")}
                  </span>
                </Combobox.Option>
              ))}
            <Combobox.Option value="names" className="suggestion">
              {text === ""
                ? "Search by kind, application, size or type"
                : `All names that match${total === undefined ? "" : ` (${countText(total)})`}`}
            </Combobox.Option>
            <Combobox.Option value="source" className="suggestion">
              Search the source{text && ` for "${text}"`}
            </Combobox.Option>
          </Combobox.Options>
          <Combobox.Footer fz="xs" className="quiet" role="status">
            {error?.message ?? "↑ ↓ choose · Enter opens · * and % are wildcards"}
          </Combobox.Footer>
        </Combobox.Dropdown>
      </Combobox>
    </div>
  );
}
