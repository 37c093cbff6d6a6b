/**
 * A member's signature has one bit set for each run of three characters in its text, whatever their
 * case. A member can hold a text only if it has all of that text's bits.
 */

/** 1 kB, which Postgres keeps in the row itself. */
const ADDRESS_BITS = 13;

/** Bits count from the low end of each byte, as Postgres's `get_bit` does. */
export function signatureOf(text: string): Uint8Array {
  const signature = Buffer.alloc(2 ** ADDRESS_BITS / 8);
  let trigram = 0;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    // Only ASCII is folded here, so all other characters count as one.
    const folded = code > 127 ? 0 : code >= 97 && code <= 122 ? code - 32 : code;
    const next = ((trigram << 7) | folded) & 0x1fffff;
    // Most of a source is runs of blanks.
    if (next === trigram && index > 2) continue;
    trigram = next;
    const bit = Math.imul(trigram, 0x9e3779b1) >>> (32 - ADDRESS_BITS);
    if (index >= 2) signature[bit >> 3] = (signature[bit >> 3] as number) | (1 << (bit & 7));
  }
  return signature;
}

export function signatureBits(text: string): number[] {
  const signature = signatureOf(text);
  const bits: number[] = [];
  for (let bit = 0; bit < 2 ** ADDRESS_BITS; bit++)
    if ((signature[bit >> 3] as number) & (1 << (bit & 7))) bits.push(bit);
  return bits;
}
