import type { EntityPage } from "@ironmap/model";
import { useQueryClient } from "@tanstack/react-query";
import { useNavigate } from "@tanstack/react-router";
import { useVirtualizer } from "@tanstack/react-virtual";
import { type KeyboardEvent, type ReactNode, useRef, useState } from "react";
import { entityLink, queryString, useAddress, useAmendAddress } from "../address.ts";
import { pageOptions, usePages } from "../list/pages.ts";
import { branchOf, sourceOf, useBranches } from "./branches.ts";
import { TreeItem } from "./TreeItem.tsx";

const ROW_HEIGHT = 24;

export function VirtualTree({ roots }: { roots: string[] }): ReactNode {
  const { outline, isOpen, toggle } = useBranches(roots);
  const [chosen, setActive] = useState(0);
  const active = Math.min(chosen, outline.size - 1);
  const scroller = useRef<HTMLDivElement>(null);
  const queries = useQueryClient();
  const navigate = useNavigate();
  const { ref, group, root } = useAddress();
  const amend = useAmendAddress();
  const virtualizer = useVirtualizer({
    count: outline.size,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 10,
  });
  const items = virtualizer.getVirtualItems().flatMap(({ index, start }) => {
    const row = outline.rowAt(index);
    return row ? [{ index, start, row }] : [];
  });
  const pageAt = usePages<EntityPage>(
    items.flatMap(({ row }) =>
      row.type === "member"
        ? [{ source: sourceOf(row), index: row.position, total: row.siblings }]
        : [],
    ),
  );

  const onKeyDown = (event: KeyboardEvent): void => {
    const row = outline.rowAt(active);
    if (!row || event.altKey || event.ctrlKey || event.metaKey) return;
    const page =
      row.type === "member"
        ? queries.getQueryData<EntityPage>(pageOptions(sourceOf(row), row.position).queryKey)
        : undefined;
    const branch = branchOf(row, page);
    const screenful = Math.floor(event.currentTarget.clientHeight / ROW_HEIGHT) - 1;
    const goTo = (index: number): void => {
      const within = Math.max(0, Math.min(index, outline.size - 1));
      setActive(within);
      virtualizer.scrollToIndex(within);
    };
    const actions: Partial<Record<string, () => unknown>> = {
      ArrowDown: () => goTo(active + 1),
      ArrowUp: () => goTo(active - 1),
      PageDown: () => goTo(active + screenful),
      PageUp: () => goTo(active - screenful),
      Home: () => goTo(0),
      End: () => goTo(outline.size),
      ArrowRight: () => branch && (isOpen(branch.path) ? goTo(active + 1) : toggle(row, branch)),
      ArrowLeft: () =>
        branch && isOpen(branch.path)
          ? toggle(row, branch)
          : row.level > 1 && goTo(row.parentIndex),
      " ": () => branch && toggle(row, branch),
      Enter: () => branch && navigate(entityLink(branch.ref, branch.address)),
      r: () => branch && amend({ root: branch.ref }),
    };
    const action = actions[event.key];
    if (!action) return;
    event.preventDefault();
    action();
  };

  return (
    <div
      ref={scroller}
      role="tree"
      className="tree"
      aria-label="Entities"
      aria-activedescendant={
        items.some((it) => it.index === active) ? `tree-row-${active}` : undefined
      }
      tabIndex={0}
      onKeyDown={onKeyDown}
    >
      <div style={{ height: virtualizer.getTotalSize() }}>
        {items.map(({ index, start, row }) => {
          const { page, failure } =
            row.type === "member" ? pageAt(sourceOf(row), row.position) : {};
          const branch = branchOf(row, page);
          const waiting = failure ? `${failure.message} Reload to try again.` : "Loading";
          return (
            <TreeItem
              key={`${row.parent} ${row.position}`}
              id={`tree-row-${index}`}
              {...{ row, branch }}
              instead={row.type === "note" ? row.text : waiting}
              href={branch && `/entity${queryString({ ref: branch.ref, root, ...branch.address })}`}
              top={start}
              isActive={index === active}
              isOpen={branch !== undefined && isOpen(branch.path)}
              isSelected={
                branch !== undefined && ref === branch.ref && group === branch.address.group
              }
              onToggle={() => branch && toggle(row, branch)}
              onFollow={() => branch && void navigate(entityLink(branch.ref, branch.address))}
              onActivate={() => {
                setActive(index);
                scroller.current?.focus({ preventScroll: true });
              }}
            />
          );
        })}
      </div>
    </div>
  );
}
