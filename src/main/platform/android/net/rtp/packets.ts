/** RTP's packets (RFC 3550), and the payload of a telephone event (RFC 2833). */
import { viewOf } from '@java/io/bytes';

export interface Packet {
  type: number;
  marker: boolean;
  sequence: number;
  timestamp: number;
  source: number;
  payload: Uint8Array;
}

const HEADER_SIZE = 12;
const VERSION = 2;
const PADDED = 0x20;
const EXTENDED = 0x10;
const MARKER = 0x80;
const EVENT_END = 0x80;
/** Decibels below the loudest. */
const EVENT_VOLUME = 10;

export function writePacket(packet: Packet): Uint8Array {
  const bytes = new Uint8Array(HEADER_SIZE + packet.payload.length);
  const view = viewOf(bytes);
  bytes[0] = VERSION << 6;
  bytes[1] = (packet.marker ? MARKER : 0) | packet.type;
  view.setUint16(2, packet.sequence);
  view.setInt32(4, packet.timestamp);
  view.setInt32(8, packet.source);
  bytes.set(packet.payload, HEADER_SIZE);
  return bytes;
}

/** Null where the bytes are no packet. */
export function readPacket(bytes: Uint8Array): Packet | null {
  if (bytes.length < HEADER_SIZE || bytes[0] >> 6 !== VERSION) return null;
  const view = viewOf(bytes);
  const end = bytes.length - (bytes[0] & PADDED ? bytes[bytes.length - 1] : 0);
  let start = HEADER_SIZE + 4 * (bytes[0] & 15);
  if (bytes[0] & EXTENDED) {
    if (start + 4 > end) return null;
    start += 4 + 4 * view.getUint16(start + 2);
  }
  if (start > end) return null;
  return {
    type: bytes[1] & ~MARKER,
    marker: (bytes[1] & MARKER) !== 0,
    sequence: view.getUint16(2),
    timestamp: view.getInt32(4),
    source: view.getInt32(8),
    payload: bytes.subarray(start, end),
  };
}

/** `duration` is in samples. */
export function eventPayload(event: number, duration: number, hasEnded: boolean): Uint8Array {
  return Uint8Array.of(event, (hasEnded ? EVENT_END : 0) | EVENT_VOLUME, duration >> 8, duration);
}
