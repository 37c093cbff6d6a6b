/** Made once: `toLocaleString` makes another for each number. */
const COUNTS = new Intl.NumberFormat("en");

export function countText(count: number | undefined): string | undefined {
  return count === undefined ? undefined : COUNTS.format(count);
}

export function timeText(time: string | undefined, timeZone?: string): string | undefined {
  return (
    time &&
    new Date(time).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "medium", timeZone })
  );
}

/** As `1 row` or `1,200 rows`. */
export function counted(count: number, noun: string): string {
  return `${countText(count)} ${noun}${count === 1 ? "" : "s"}`;
}

export function placeText({ file, line }: { file?: string; line?: number }): string | undefined {
  return file && line ? `${file.split("/").at(-1)}:${line}` : undefined;
}
