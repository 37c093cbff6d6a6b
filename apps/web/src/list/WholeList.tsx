import { orderOf } from "@ironmap/model/listing";
import { arrangeBy, fileStemOf } from "@ironmap/model/vocabulary";
import { Button, Text } from "@mantine/core";
import { useMutation } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { sendForFile } from "../api.ts";
import { saveFile } from "../shell/save-file.ts";
import { ArrangedList } from "./ArrangedList.tsx";
import { useArrangement } from "./arrangement.ts";
import { type ListColumn, shownColumns } from "./columns.ts";
import { SHEET_FORMATS } from "./ExportLinks.tsx";

const SAMPLE_SIZE = 1000;

interface Props<Row> {
  label: string;
  rows: Row[];
  columns: ListColumn<NoInfer<Row>>[];
  controls?: ReactNode;
  /** False where the view has fuller exports of its own. */
  isExported?: boolean;
  empty: string;
}

/** A list that has come in one piece, which the browser sorts and filters. */
export function WholeList<Row>({ rows: all, isExported = true, ...list }: Props<Row>): ReactNode {
  const { label, columns } = list;
  const stem = fileStemOf(label).toLowerCase();
  const arrangement = useArrangement(stem);
  const { filter, sort = "" } = arrangement;
  const isKnown = columns.some((it) => it.id === orderOf(sort).column);
  const rows = arrangeBy(all, { filter, sort: isKnown ? sort : undefined }, columns);
  const save = useMutation({
    mutationFn: async (format: string) => {
      const chosen = arrangement.columns ? shownColumns(columns, rows, arrangement) : columns;
      const written = chosen.filter((it) => !it.isControl);
      const file = await sendForFile("document", {
        format,
        title: label,
        header: written.map((it) => it.title),
        rows: rows.map((row) => written.map((it) => it.value(row))),
      });
      saveFile(file, `${stem}.${format}`);
    },
  });
  return (
    <ArrangedList
      {...list}
      arrangement={arrangement}
      rows={{ total: rows.length, sample: all.slice(0, SAMPLE_SIZE), at: (index) => rows[index] }}
      exports={
        isExported &&
        SHEET_FORMATS.map((format) => (
          <Button
            key={format}
            size="compact-xs"
            variant="default"
            title="Export the whole list"
            onClick={() => save.mutate(format)}
          >
            {format.toUpperCase()}
          </Button>
        ))
      }
    >
      {save.error && (
        <Text size="sm" px={14} py={6} role="alert">
          The export failed. {save.error.message}
        </Text>
      )}
    </ArrangedList>
  );
}
