/** The framing of H.264: start codes as Android has them, and lengths as containers do. */
import { joinBytes } from './tracks';

export const Nal = { SLICE: 1, KEY_SLICE: 5, SPS: 7, PPS: 8 } as const;
const START_CODE = Uint8Array.of(0, 0, 0, 1);

export const nalType = (unit: Uint8Array): number => unit[0] & 0x1f;

export function withStartCodes(units: readonly Uint8Array[]): Uint8Array {
  return joinBytes(units.flatMap((unit) => [START_CODE, unit]));
}

export function splitAtStartCodes(bytes: Uint8Array): Uint8Array[] {
  const units: Uint8Array[] = [];
  let start = -1;
  for (let at = 0; at <= bytes.length; at++) {
    const isCode = bytes[at] === 0 && bytes[at + 1] === 0 && bytes[at + 2] === 1;
    if (!isCode && at < bytes.length) continue;
    let end = at;
    while (end > start && bytes[end - 1] === 0) end--;
    if (start >= 0 && end > start) units.push(bytes.subarray(start, end));
    start = at + 3;
  }
  return units;
}

export function splitByLengths(bytes: Uint8Array, lengthSize: number): Uint8Array[] {
  const units: Uint8Array[] = [];
  for (let at = 0; at + lengthSize <= bytes.length;) {
    let length = 0;
    for (const end = at + lengthSize; at < end; at++) length = length * 256 + bytes[at];
    units.push(bytes.subarray(at, (at += length)));
  }
  return units;
}

/** Reads an `avcC` record. */
export function readAvcRecord(record: Uint8Array): { csd: Uint8Array[]; lengthSize: number } {
  let at = 5;
  const sets = (mask: number) =>
    withStartCodes(
      Array.from({ length: record[at++] & mask }, () => {
        const length = record[at++] * 256 + record[at++];
        return record.subarray(at, (at += length));
      }),
    );
  return { csd: [sets(0x1f), sets(0xff)], lengthSize: (record[4] & 3) + 1 };
}

export interface Sequence {
  profile: number;
  /** Whether it keeps to the Baseline profile's tools. Only then is `crop` known. */
  isBaseline: boolean;
  crop: { left: number; right: number; top: number; bottom: number };
}

const BASELINE = 66;
const MAIN = 77;

/** Reads a sequence parameter set. */
export function readSequence(unit: Uint8Array): Sequence {
  const bytes = unit.filter((byte, at) => byte !== 3 || unit[at - 1] !== 0 || unit[at - 2] !== 0);
  const profile = bytes[1];
  const isBaseline = profile === BASELINE || (profile === MAIN && (bytes[2] & 0x80) !== 0);
  const crop = { left: 0, right: 0, top: 0, bottom: 0 };
  if (!isBaseline) return { profile, isBaseline, crop };
  let at = 32;
  const bit = () => (bytes[at >> 3] >> (7 - (at++ & 7))) & 1;
  const number = () => {
    let zeros = 0;
    while (zeros < 31 && bit() === 0) zeros++;
    let value = 1;
    while (zeros-- > 0) value = value * 2 + bit();
    return value - 1;
  };
  const skip = (count: number) => Array.from({ length: Math.min(count, 256) }, number);
  skip(2);
  const orderType = number();
  if (orderType === 0) skip(1);
  if (orderType === 1) {
    bit();
    skip(2);
    skip(number());
  }
  skip(1);
  bit();
  skip(2);
  if (bit() === 0) bit();
  bit();
  if (bit())
    for (const side of ['left', 'right', 'top', 'bottom'] as const) crop[side] = number() * 2;
  return { profile, isBaseline, crop };
}
