/** The table of the SDK's levels: sorted entries, each a digest of a name and then a level. */

export const DIGEST_BYTES = 5;
export const ENTRY_BYTES = DIGEST_BYTES + 1;

/** Forty bits, so that one unknown name in ten million is taken for a known one. */
export function digest(name: string): number {
  let low = 0x811c9dc5;
  let high = name.length;
  for (let index = 0; index < name.length; index++) {
    const code = name.charCodeAt(index);
    low = Math.imul(low ^ code, 0x01000193);
    high = Math.imul(high + code, 0x5bd1e995) ^ (high >>> 15);
  }
  return (high >>> 24) * 2 ** 32 + (low >>> 0);
}
