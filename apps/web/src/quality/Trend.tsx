import type { Measurement } from "@ironmap/model";
import type { ReactNode } from "react";
import { useGet } from "../api.ts";
import { countText, timeText } from "../shell/formats.ts";
import type { ListColumn } from "../list/columns.ts";
import { timeLook } from "../list/looks.tsx";
import { WholeList } from "../list/WholeList.tsx";
import { Empty, Loaded } from "../shell/Loaded.tsx";

const SERIES = {
  mccabe: "McCabe",
  statements: "Statements",
  gotos: "GO TOs",
  findings: "Errors and warnings",
} as const;
type Series = keyof typeof SERIES;
const KEYS = Object.keys(SERIES) as Series[];
const [WIDTH, HEIGHT, MARGIN] = [240, 90, 6];
const UNMEASURED = "Nothing has been measured here yet. Collect some programs first.";

const COLUMNS: ListColumn<Measurement>[] = [
  { id: "at", title: "Time", ...timeLook((it) => it.at) },
  ...KEYS.map((id) => ({
    id,
    title: SERIES[id],
    value: (it: Measurement) => it[id],
    isNumber: true,
  })),
];

export function Trend({ of: ref }: { of: string }): ReactNode {
  return (
    <Loaded query={useGet<{ measurements: Measurement[] }>("trend", { ref })}>
      {({ measurements }) =>
        measurements.length === 0 ? (
          <Empty>{UNMEASURED}</Empty>
        ) : (
          <>
            <div className="trends">
              {KEYS.map((key) => (
                <Line key={key} series={key} measurements={measurements} />
              ))}
            </div>
            {measurements.length === 1 && (
              <Empty>Each run that changes these figures adds a point.</Empty>
            )}
            <WholeList
              label="Measurements"
              rows={measurements.toReversed()}
              columns={COLUMNS}
              empty={UNMEASURED}
            />
          </>
        )
      }
    </Loaded>
  );
}

/** A figure holds until the next measurement, so the line goes in steps. */
function Line({
  series,
  measurements,
}: {
  series: Series;
  measurements: Measurement[];
}): ReactNode {
  const scaled = (values: number[], size: number): number[] => {
    const [least, most] = [Math.min(...values), Math.max(...values)];
    return values.map((it) =>
      most === least ? size / 2 : MARGIN + ((size - 2 * MARGIN) * (it - least)) / (most - least),
    );
  };
  const values = measurements.map((it) => it[series]);
  const xs = scaled(
    measurements.map((it) => Date.parse(it.at)),
    WIDTH,
  );
  const ys = scaled(values, HEIGHT).map((it) => HEIGHT - it);
  const change = (values.at(-1) ?? 0) - (values[0] ?? 0);
  return (
    <figure>
      <figcaption>
        {SERIES[series]} <b>{countText(values.at(-1))}</b>{" "}
        {change !== 0 && (
          <span className="quiet">
            ({change > 0 && "+"}
            {countText(change)})
          </span>
        )}
      </figcaption>
      <svg
        width={WIDTH}
        height={HEIGHT}
        role="img"
        aria-label={`${SERIES[series]}, from ${values[0]} to ${values.at(-1)}`}
      >
        <path
          d={xs.map((x, index) => (index === 0 ? `M${x} ${ys[0]}` : `H${x}V${ys[index]}`)).join("")}
        />
        {xs.map((x, index) => (
          <circle key={index} cx={x} cy={ys[index]} r={3}>
            <title>{`${timeText(measurements[index]?.at)}: ${values[index]}`}</title>
          </circle>
        ))}
      </svg>
    </figure>
  );
}
