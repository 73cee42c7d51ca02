export function isBluetoothAddress(text: string | null): text is string {
  return text !== null && /^([\dA-F]{2}:){5}[\dA-F]{2}$/.test(text);
}

export function formatAddress(bytes: ArrayLike<number>): string {
  const pairs = Array.from(bytes, (byte) => (byte & 0xff).toString(16).padStart(2, '0'));
  return pairs.join(':').toUpperCase();
}

/** A static random address that follows from a name, for whatever has none of its own. */
export function addressFor(name: string): string {
  let hash = 0xcbf29ce484222325n;
  for (const byte of new TextEncoder().encode(name))
    hash = BigInt.asUintN(64, (hash ^ BigInt(byte)) * 0x100000001b3n);
  const bytes = [40n, 32n, 24n, 16n, 8n, 0n].map((shift) => Number((hash >> shift) & 0xffn));
  bytes[0] |= 0xc0;
  return formatAddress(bytes);
}
