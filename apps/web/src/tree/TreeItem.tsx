import { kindOf } from "@ironmap/model/vocabulary";
import type { MouseEvent, ReactNode } from "react";
import { countText } from "../shell/formats.ts";
import { KindMark } from "../shell/kinds.tsx";
import type { Branch } from "./branches.ts";
import type { TreeRow } from "./outline.ts";

const INDENT = 13;

interface Props {
  id: string;
  row: TreeRow;
  /** Absent for a note, and for a member whose page has not come. */
  branch?: Branch;
  /** What to say without a branch. */
  instead: string;
  href?: string;
  top: number;
  isActive: boolean;
  isOpen: boolean;
  isSelected: boolean;
  onToggle: () => void;
  onActivate: () => void;
  onFollow: () => void;
}

/** Its link is a plain one: the router's own watches the address, which is too much work for rows that fly by. */
export function TreeItem({
  id,
  row,
  branch,
  instead,
  href,
  top,
  isActive,
  isOpen,
  isSelected,
  onToggle,
  onActivate,
  onFollow,
}: Props): ReactNode {
  const follow = (event: MouseEvent): void => {
    if (event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    onFollow();
  };
  return (
    <div
      id={id}
      role="treeitem"
      className="tree-row"
      aria-level={row.level}
      aria-posinset={row.position + 1}
      aria-setsize={row.siblings}
      aria-expanded={branch && isOpen}
      aria-selected={isSelected}
      data-active={isActive}
      style={{ top, paddingLeft: (row.level - 1) * INDENT }}
      onClick={onActivate}
    >
      <span className="twisty" aria-hidden onClick={onToggle} />
      {branch ? (
        <a
          href={href}
          className="ref-link"
          tabIndex={-1}
          title={branch.name}
          onClick={follow}
          onDoubleClick={onToggle}
        >
          {row.type !== "group" && <KindMark kind={kindOf(branch.ref)} />}
          <span className="name">{branch.name}</span>
          {row.type === "group" && <span className="quiet"> ({countText(row.group.count)})</span>}
          {branch.isMissing && <span className="quiet"> missing</span>}
        </a>
      ) : (
        <span className="quiet" title={instead}>
          {instead}
        </span>
      )}
    </div>
  );
}
