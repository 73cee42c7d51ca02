/** The NFC Data Exchange Format: records, and the bytes of a message. */
import { bigEndian, readBigEndian } from './bytes';

export const Tnf = {
  EMPTY: 0,
  WELL_KNOWN: 1,
  MIME: 2,
  ABSOLUTE_URI: 3,
  EXTERNAL: 4,
  UNKNOWN: 5,
  UNCHANGED: 6,
  RESERVED: 7,
} as const;

const Flag = { BEGIN: 0x80, END: 0x40, CHUNK: 0x20, SHORT: 0x10, HAS_ID: 0x08 } as const;

export interface RecordData {
  tnf: number;
  type: Uint8Array;
  id: Uint8Array;
  payload: Uint8Array;
}

export class MalformedNdef extends Error {}

/** Why the fields cannot be a record, or null if they can. */
export function faultOf({ tnf, type, id, payload }: RecordData): string | null {
  if (tnf === Tnf.EMPTY)
    return type.length + id.length + payload.length > 0
      ? 'unexpected data in TNF_EMPTY record'
      : null;
  if (tnf === Tnf.UNKNOWN || tnf === Tnf.RESERVED)
    return type.length > 0 ? 'unexpected type field in TNF_UNKNOWN or TNF_RESERVED record' : null;
  if (tnf === Tnf.UNCHANGED) return 'unexpected TNF_UNCHANGED in first chunk or logical record';
  return tnf < 0 || tnf > Tnf.RESERVED
    ? `unexpected tnf value: 0x${tnf.toString(16).padStart(2, '0')}`
    : null;
}

function join(parts: Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}

export function encodeMessage(records: readonly RecordData[]): Uint8Array {
  return join(
    records.flatMap(({ tnf, type, id, payload }, index) => {
      const short = payload.length < 256;
      const flags =
        (index === 0 ? Flag.BEGIN : 0) |
        (index === records.length - 1 ? Flag.END : 0) |
        (short ? Flag.SHORT : 0) |
        (id.length > 0 ? Flag.HAS_ID : 0);
      const lengths = [
        type.length,
        ...bigEndian(payload.length, short ? 1 : 4),
        ...(id.length > 0 ? [id.length] : []),
      ];
      return [Uint8Array.of(flags | tnf, ...lengths), type, id, payload];
    }),
  );
}

/**
 * Reads a whole message, and joins chunked records.
 * @param single Reads one record, whatever its begin and end flags say.
 */
export function decodeMessage(bytes: Uint8Array, single = false): RecordData[] {
  let at = 0;
  const take = (length: number) => {
    if (at + length > bytes.length) throw new MalformedNdef('expected more data');
    return bytes.slice(at, (at += length));
  };
  const records: RecordData[] = [];
  let chunks: RecordData[] = [];
  for (let ended = false; !ended;) {
    const first = at === 0;
    const [flags, typeLength] = take(2);
    if (!single && Boolean(flags & Flag.BEGIN) !== first)
      throw new MalformedNdef(first ? 'expected MB flag' : 'unexpected MB flag');
    const payloadLength = readBigEndian(take(flags & Flag.SHORT ? 1 : 4), 0, 4);
    const idLength = flags & Flag.HAS_ID ? take(1)[0] : 0;
    const tnf = flags & 7;
    if (chunks.length > 0 && (tnf !== Tnf.UNCHANGED || typeLength + idLength > 0))
      throw new MalformedNdef('expected TNF_UNCHANGED, with no type or id, in non-leading chunk');
    chunks.push({ tnf, type: take(typeLength), id: take(idLength), payload: take(payloadLength) });
    if (flags & Flag.CHUNK) {
      if (flags & Flag.END) throw new MalformedNdef('unexpected ME flag in non-trailing chunk');
      continue;
    }
    const record = { ...chunks[0], payload: join(chunks.map(({ payload }) => payload)) };
    const fault = faultOf(record);
    if (fault) throw new MalformedNdef(fault);
    records.push(record);
    chunks = [];
    ended = single || Boolean(flags & Flag.END);
  }
  if (at < bytes.length) throw new MalformedNdef(single ? 'data too long' : 'trailing data');
  return records;
}

/** Null for bytes that are no message. */
export function recordsIn(bytes: Uint8Array): RecordData[] | null {
  try {
    return decodeMessage(bytes);
  } catch (error) {
    if (error instanceof MalformedNdef) return null;
    throw error;
  }
}
