import type { EntityDetail } from "@ironmap/model";
import { type ComponentType, lazy } from "react";
import { problemsOf } from "./problems.ts";
import { ProblemsView } from "./ProblemsView.tsx";
import { RelatedView } from "./RelatedView.tsx";

// Cytoscape and CodeMirror are most of our script, so a view loads only when it is opened.
const ChartView = lazy(async () => ({
  default: (await import("../graph/ChartView.tsx")).ChartView,
}));
const ImpactView = lazy(async () => ({
  default: (await import("../impact/ImpactView.tsx")).ImpactView,
}));
const SourceView = lazy(async () => ({
  default: (await import("../source/SourceView.tsx")).SourceView,
}));
const LayoutView = lazy(async () => ({
  default: (await import("../layout/LayoutView.tsx")).LayoutView,
}));
const ScreenView = lazy(async () => ({
  default: (await import("../screen/ScreenView.tsx")).ScreenView,
}));
const QualityView = lazy(async () => ({
  default: (await import("../quality/QualityView.tsx")).QualityView,
}));

interface Tab {
  /** The address's `view`. */
  id: string;
  label: string;
  View: ComponentType<{ entity: EntityDetail }>;
  appliesTo?: (entity: EntityDetail) => boolean;
  count?: (entity: EntityDetail) => number;
}

/** The first is shown where the address names none that applies. */
export const TABS: [Tab, ...Tab[]] = [
  { id: "related", label: "Related", View: RelatedView },
  { id: "impact", label: "Impact", View: ImpactView },
  { id: "chart", label: "Chart", View: ({ entity }) => <ChartView root={entity.ref} /> },
  { id: "source", label: "Source", View: SourceView, appliesTo: ({ file }) => file !== undefined },
  {
    id: "layout",
    label: "Layout",
    View: LayoutView,
    appliesTo: ({ kind, groups, missing }) =>
      !missing &&
      [kind, ...groups.filter((it) => it.direction === "out").map((it) => it.kind)].some(
        (it) => it === "item" || it === "copybook-item",
      ),
  },
  {
    id: "screen",
    label: "Screen",
    View: ScreenView,
    appliesTo: ({ kind, missing }) => !missing && ["mapset", "map", "map-field"].includes(kind),
  },
  {
    id: "quality",
    label: "Quality",
    View: ({ entity }) => <QualityView program={entity.ref} />,
    appliesTo: ({ kind, file, missing, properties }) =>
      kind === "program" && !missing && !properties.system && file !== undefined,
  },
  {
    id: "problems",
    label: "Problems",
    View: ProblemsView,
    appliesTo: (entity) => problemsOf(entity).length > 0,
    count: (entity) => problemsOf(entity).length,
  },
];
