/** @param {number} value */
export const figure = (value) =>
  value.toLocaleString("en", { maximumFractionDigits: value < 10 ? 2 : value < 100 ? 1 : 0 });

/**
 * Prints a measure beside its target, which is a limit from above unless it says `least`.
 * @param {string} label
 * @param {number} value
 * @param {{ most: number, unit: string } | { least: number, unit: string }} target
 */
export function judge(label, value, target) {
  const [holds, wanted] =
    "most" in target
      ? [value <= target.most, `at most ${figure(target.most)}`]
      : [value >= target.least, `at least ${figure(target.least)}`];
  console.log(
    `${holds ? "met   " : "MISSED"} ${label}: ${figure(value)}${target.unit} (${wanted})`,
  );
}
