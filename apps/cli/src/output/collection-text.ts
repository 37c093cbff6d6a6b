import { type DefinedCollection, originText } from "@ironmap/model";
import { table } from "./terminal.ts";

export function collectionsText(collections: DefinedCollection[]): string[] {
  if (collections.length === 0)
    return ['There are no collections; "ironmap collection set" defines one.'];
  return table(
    ["Name", "Source", "Schedule", "Next run", "Latest run"],
    collections.map(({ name, source, schedule, nextRuns, latestRun }) => [
      name,
      originText(source),
      schedule && `${schedule.cron} (${schedule.timeZone})`,
      nextRuns[0],
      latestRun && `${latestRun.id} ${latestRun.status}`,
    ]),
  );
}
