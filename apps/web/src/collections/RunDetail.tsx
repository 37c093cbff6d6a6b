import type { Run } from "@ironmap/model";
import type { ReactNode } from "react";
import { useGet } from "../api.ts";
import { countText } from "../shell/formats.ts";
import { Loaded } from "../shell/Loaded.tsx";
import "./collections.css";
import { LIVE_MS } from "./queries.ts";

const LISTS = {
  added: "Added",
  changed: "Changed",
  removed: "Removed",
  dependants: "Analysed again",
} as const;

export function RunDetail({ id }: { id: string }): ReactNode {
  return (
    <aside className="aside" aria-label={`Run ${id}`} tabIndex={0}>
      <Loaded query={useGet<Run>(`admin/runs/${encodeURIComponent(id)}`, {}, LIVE_MS)}>
        {({ status, worker, error, summary, changes }) => (
          <>
            <h3>Run {id}</h3>
            <p>{error ?? `It is recorded as ${status}${worker ? `, on ${worker}` : ""}.`}</p>
            {summary && changes && (
              <p>
                {countText(summary.analyzed)} analysed and {countText(summary.unchanged)} unchanged,
                with {countText(changes.errors)} errors and {countText(changes.warnings)} warnings
                in all.
              </p>
            )}
            {changes &&
              (Object.keys(LISTS) as (keyof typeof LISTS)[]).map((key) => (
                <section key={key} aria-label={LISTS[key]}>
                  <h3>
                    {LISTS[key]} ({countText(changes[key].count)})
                  </h3>
                  <Paths paths={changes[key].paths} />
                </section>
              ))}
          </>
        )}
      </Loaded>
    </aside>
  );
}

function Paths({ paths }: { paths: string[] }): ReactNode {
  return (
    <ul className="paths">
      {paths.map((path) => {
        const cut = path.lastIndexOf("/") + 1;
        return (
          <li key={path} title={path}>
            <span className="quiet">{path.slice(0, cut)}</span>
            {path.slice(cut)}
          </li>
        );
      })}
    </ul>
  );
}
