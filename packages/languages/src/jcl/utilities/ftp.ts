import { mentionDataset } from "../datasets.ts";
import type { StepRun } from "../step-run.ts";

/** The local file comes first in PUT and APPEND, and second in GET. */
const TRANSFER = /^\s*(?:(PUT|APPEND)|GET\s+\S+)\s+(?:'([^'\s]+)'|\/\/DD:([\w$#@]+))/;

/** The z/OS FTP client. A name with no quotes depends on the working directory, and is passed over. */
export function runFtp(run: StepRun): void {
  for (const { text, file, line } of ["INPUT", "SYSIN"].flatMap((dd) => run.cards(dd))) {
    text.split("\n").forEach((card, index) => {
      const [, sends, name, dd] = TRANSFER.exec(card.toUpperCase()) ?? [];
      const place = { file, line: line + index };
      const datasets = name ? [mentionDataset(name, place, run.out)] : dd ? run.datasetsOf(dd) : [];
      run.access(datasets, sends ? "R" : "C", `FTP ${sends ?? "GET"}`, place);
      for (const dataset of sends ? datasets : [])
        run.flow(dataset, run.ref, `FTP ${sends}`, place, { carry: "output" });
    });
  }
}
