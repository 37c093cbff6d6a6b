/** A seeded source of choices (mulberry32), so that one seed always gives one estate. */
export class Random {
  /** @param {number} seed */
  constructor(seed) {
    this.state = seed;
  }

  /** From 0 up to, but not, 1. */
  next() {
    this.state = (this.state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(this.state ^ (this.state >>> 15), this.state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  }

  /**
   * @param {number} least
   * @param {number} most
   */
  between(least, most) {
    return least + Math.floor(this.next() * (most - least + 1));
  }

  /** @param {number} share */
  chance(share) {
    return this.next() < share;
  }

  /**
   * @template T
   * @param {readonly T[]} choices
   * @returns {T}
   */
  pick(choices) {
    const choice = choices[this.between(0, choices.length - 1)];
    if (choice === undefined) throw new Error("There is nothing to choose from.");
    return choice;
  }

  /**
   * Up to `count` different choices.
   * @template T
   * @param {readonly T[]} choices
   * @param {number} count
   * @returns {T[]}
   */
  sample(choices, count) {
    const left = [...choices];
    return Array.from({ length: Math.min(count, left.length) }).flatMap(() =>
      left.splice(this.between(0, left.length - 1), 1),
    );
  }
}
