import { type EntityKind, groupBy, lookOf, pluralOf, type Shape } from "@ironmap/model/vocabulary";
import type { ReactNode } from "react";
import { outlineOf } from "./outlines.ts";
import { inkOf } from "./style.ts";

export interface LegendEntry {
  label: string;
  colour?: string;
  /** Without one, the entry explains a line. */
  shape?: Shape;
  stroke?: "dashed" | "dotted";
  isFaint?: boolean;
}

const DASHES = { dashed: "7 4", dotted: "2 4" };

export const FAINT_LINES: LegendEntry = { label: "Faint until pointed at", isFaint: true };

export function kindEntries(kinds: EntityKind[]): LegendEntry[] {
  return [...groupBy(kinds, (it) => it)].map(([kind, all]) => ({
    label: `${pluralOf(kind)} (${all.length.toLocaleString("en")})`,
    ...lookOf(kind),
  }));
}

export function Legend({
  entries,
  isDark,
}: {
  entries: LegendEntry[];
  isDark: boolean;
}): ReactNode {
  return (
    <ul className="graph-legend" aria-label="Legend">
      {entries.map(({ label, colour = "#7d858d", shape, stroke, isFaint }) => (
        <li key={label}>
          <svg
            viewBox="-22 -12 44 24"
            width={26}
            height={14}
            fill={colour}
            fillOpacity={0.12}
            stroke={inkOf(colour, isDark)}
            strokeWidth={2.2}
            strokeDasharray={stroke && DASHES[stroke]}
            opacity={isFaint ? 0.4 : 1}
            aria-hidden
          >
            {shape ? (
              <polygon points={outlineOf(shape, 40, 20).join(" ")} />
            ) : (
              <path d="M-20 0H20" />
            )}
          </svg>
          {label}
        </li>
      ))}
    </ul>
  );
}
