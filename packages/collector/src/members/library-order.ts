/** Whether a folder holds a library: by its whole name, or else by its last qualifier. */
function matchesLibrary(folder: string, wanted: string): number | undefined {
  const [have, want] = [folder, wanted].map(
    (it) => `.${it.toUpperCase().replaceAll("/", ".")}`,
  ) as [string, string];
  if (have.endsWith(want)) return 0;
  return have.slice(have.lastIndexOf(".")) === want.slice(want.lastIndexOf(".")) ? 1 : undefined;
}

export function positionIn(libraries: string[] | undefined, folder: string): number {
  const positions = (libraries ?? []).map(
    (it, index) => (matchesLibrary(folder, it) ?? Infinity) * 1000 + index,
  );
  return Math.min(Number.MAX_SAFE_INTEGER, ...positions);
}
