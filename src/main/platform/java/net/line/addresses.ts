/** IP addresses as text and as 4 or 16 bytes. */

/** What the device has on its Wi-Fi while the switch is on, as Android's emulator does. */
export const DEVICE_ADDRESS = '10.0.2.16';
export const LOOPBACK = '127.0.0.1';

function parseV4(text: string): number[] | null {
  const parts = /^\d{1,3}(\.\d{1,3}){3}$/.test(text) ? text.split('.').map(Number) : null;
  return parts?.every((part) => part < 256) ? parts : null;
}

function parseGroups(text: string): number[] | null {
  const bytes: number[] = [];
  const groups = text === '' ? [] : text.split(':');
  for (const [index, group] of groups.entries()) {
    const value = parseInt(group, 16);
    const more = /^[0-9a-f]{1,4}$/i.test(group)
      ? [value >> 8, value & 255]
      : index === groups.length - 1 && parseV4(group);
    if (!more) return null;
    bytes.push(...more);
  }
  return bytes;
}

/** An IPv4-mapped address is its IPv4 one. */
export function unmapped(bytes: Uint8Array): Uint8Array {
  const isMapped =
    bytes.length === 16 && bytes.subarray(0, 12).every((byte, at) => byte === (at < 10 ? 0 : 255));
  return isMapped ? bytes.slice(12) : bytes;
}

/** Null for anything but a literal address. */
export function parseAddress(text: string): Uint8Array | null {
  if (!text.includes(':')) {
    const bytes = parseV4(text);
    return bytes && Uint8Array.from(bytes);
  }
  const halves = text
    .replace(/^\[(.*)\]$/, '$1')
    .replace(/%.*/, '')
    .split('::')
    .map(parseGroups);
  const [head, tail = []] = halves;
  if (!head || !tail || halves.length > 2) return null;
  const missing = 16 - head.length - tail.length;
  if (halves.length === 2 ? missing < 2 : missing !== 0) return null;
  return unmapped(Uint8Array.of(...head, ...new Uint8Array(missing), ...tail));
}

/** IPv6 has its longest run of zeros left out, as on Android. */
export function addressText(bytes: Uint8Array): string {
  if (bytes.length === 4) return bytes.join('.');
  const groups = Array.from({ length: 8 }, (_, at) => (bytes[2 * at] << 8) | bytes[2 * at + 1]);
  const full = groups.map((group) => group.toString(16)).join(':');
  const [run] = [...full.matchAll(/(^|:)0(:0)+(:|$)/g)].sort(
    (first, second) => second[0].split('0').length - first[0].split('0').length,
  );
  return run ? `${full.slice(0, run.index)}::${full.slice(run.index + run[0].length)}` : full;
}

export const isLoopback = (address: string): boolean =>
  address.startsWith('127.') || address === '::1';

export const isThisDevice = (address: string): boolean =>
  isLoopback(address) || [DEVICE_ADDRESS, '0.0.0.0', '::'].includes(address);
