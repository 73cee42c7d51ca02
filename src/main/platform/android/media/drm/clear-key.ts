/** The W3C's Clear Key system: its sessions, and the JSON of its requests and licences. */
import { viewOf } from '@java/io/bytes';
import type { UUID } from '@java/util/UUID';
import { processLocal } from '@vm';

/** The common system's identifier, and the one that DASH manifests use. */
const SYSTEMS = ['1077efecc0b24d02ace33c1e52e2fb4b', 'e2719d58a985b3c9781ab030af78d30e'];
const MP4_TYPES = ['video/mp4', 'audio/mp4', 'cenc'];
const WEBM_TYPES = ['video/webm', 'audio/webm', 'webm'];
export const KEY_SIZE = 16;
/** Where a `pssh` box has its version, its system, and the count of its key identifiers. */
const Pssh = { VERSION: 8, SYSTEM: 12, COUNT: 28, KEYS: 32 };

/** Keys by their identifiers, in hexadecimal. */
export type Keys = Map<string, Uint8Array>;

/** A process's open sessions by their identifiers, in hexadecimal. */
export const openSessions = processLocal(() => new Map<string, Keys>());

export const hexOf = (bytes: Int8Array | Uint8Array): string => Buffer.from(bytes).toString('hex');

export const isClearKey = (uuid: UUID): boolean =>
  SYSTEMS.includes(uuid.toString().replaceAll('-', ''));

export const isProtectable = (type: string): boolean =>
  MP4_TYPES.includes(type) || WEBM_TYPES.includes(type);

function keyIdsInBoxes(boxes: Uint8Array): Uint8Array[] {
  const view = viewOf(boxes);
  const ids: Uint8Array[] = [];
  for (let at = 0, size; at + Pssh.KEYS <= boxes.length; at += size) {
    size = view.getUint32(at);
    if (size < Pssh.KEYS || at + size > boxes.length) return [];
    const system = hexOf(boxes.subarray(at + Pssh.SYSTEM, at + Pssh.COUNT));
    if (boxes[at + Pssh.VERSION] === 0 || !SYSTEMS.includes(system)) continue;
    const end = at + Pssh.KEYS + view.getUint32(at + Pssh.COUNT) * KEY_SIZE;
    if (end > at + size) return [];
    for (let key = at + Pssh.KEYS; key < end; key += KEY_SIZE)
      ids.push(boxes.subarray(key, key + KEY_SIZE));
  }
  return ids;
}

/** Null where the initialisation data names no key. */
export function licenceRequest(data: Uint8Array, type: string): Uint8Array | null {
  const isBareId = WEBM_TYPES.includes(type) && data.length === KEY_SIZE;
  const ids = MP4_TYPES.includes(type) ? keyIdsInBoxes(data) : isBareId ? [data] : [];
  const kids = ids.map((id) => Buffer.from(id).toString('base64url'));
  return kids.length > 0 ? Buffer.from(JSON.stringify({ kids, type: 'temporary' })) : null;
}

/** The keys of a JSON Web Key set. There are none where it is not one. */
export function readLicence(licence: Uint8Array): Keys {
  const found: Keys = new Map();
  let set: { keys?: unknown } | null;
  try {
    set = JSON.parse(Buffer.from(licence).toString()) as typeof set;
  } catch {
    return found;
  }
  const entries = Array.isArray(set?.keys) ? (set.keys as (Record<string, unknown> | null)[]) : [];
  for (const entry of entries) {
    if (entry?.kty !== 'oct' || typeof entry.kid !== 'string' || typeof entry.k !== 'string')
      continue;
    const key = Buffer.from(entry.k, 'base64url');
    if (key.length === KEY_SIZE) found.set(hexOf(Buffer.from(entry.kid, 'base64url')), key);
  }
  return found;
}
