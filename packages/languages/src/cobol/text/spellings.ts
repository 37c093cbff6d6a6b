const SLOTS = 1 << 15;
const recent = new Array<string>(SLOTS).fill("");

/**
 * A word in upper case, given a hash of its characters. Equal words give the very same string, which the engine then
 * compares and hashes at no cost, and which does not keep its member's text alive.
 */
export function spellingOf(written: string, hash: number): string {
  const slot = (hash ^ (hash >>> 15)) & (SLOTS - 1);
  const known = recent[slot] as string;
  if (known === written) return known;
  const word = written.toUpperCase();
  return known === word ? known : (recent[slot] = interned(word));
}

/** The engine keeps one copy of each property name. */
function interned(word: string): string {
  const holder = Object.create(null) as Record<string, true>;
  holder[word] = true;
  return Object.keys(holder)[0] ?? word;
}
