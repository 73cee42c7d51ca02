/** Advertising data: a run of structures, each a length, a type and its bytes. */
import { fullUuid, shortUuid } from './uuids';

export interface Advertising {
  flags?: number;
  name?: string;
  txPower?: number;
  services?: string[];
  solicited?: string[];
  serviceData?: { uuid: string; data: Uint8Array }[];
  manufacturerData?: { company: number; data: Uint8Array }[];
}

const FLAGS = 0x01;
const SHORT_NAME = 0x08;
const NAME = 0x09;
const TX_POWER = 0x0a;
const MANUFACTURER_DATA = 0xff;
/** The types that hold UUIDs, for each size of UUID. */
const UUID_TYPES = [
  { size: 2, someServices: 0x02, services: 0x03, solicited: 0x14, data: 0x16 },
  { size: 4, someServices: 0x04, services: 0x05, solicited: 0x1f, data: 0x20 },
  { size: 16, someServices: 0x06, services: 0x07, solicited: 0x15, data: 0x21 },
];

function uuidBytes(uuid: string): number[] {
  const pairs = shortUuid(uuid).match(/[\da-f]{2}/g) ?? [];
  return pairs.map((pair) => parseInt(pair, 16)).reverse();
}

function readUuids(bytes: Uint8Array, size: number): string[] {
  return Array.from({ length: Math.floor(bytes.length / size) }, (_, index) => {
    const own = [...bytes.subarray(index * size, (index + 1) * size)].reverse();
    return fullUuid(own.map((byte) => byte.toString(16).padStart(2, '0')).join(''));
  });
}

/** Stops at the padding, or at a structure that is cut off. */
export function structuresOf(record: Uint8Array): { type: number; data: Uint8Array }[] {
  const structures = [];
  for (let at = 0; record[at] > 0 && at + record[at] < record.length; at += record[at] + 1)
    structures.push({ type: record[at + 1], data: record.slice(at + 2, at + 1 + record[at]) });
  return structures;
}

export function parseAdvertising(record: Uint8Array): Advertising {
  const found: Advertising = {};
  for (const { type, data } of structuresOf(record)) {
    if (type === FLAGS) found.flags = data[0];
    else if (type === NAME || type === SHORT_NAME) found.name = new TextDecoder().decode(data);
    else if (type === TX_POWER) found.txPower = (data[0] << 24) >> 24;
    else if (type === MANUFACTURER_DATA && data.length >= 2) {
      const company = data[0] | (data[1] << 8);
      (found.manufacturerData ??= []).push({ company, data: data.slice(2) });
    }
    for (const { size, ...types } of UUID_TYPES) {
      if (type === types.services || type === types.someServices)
        (found.services ??= []).push(...readUuids(data, size));
      else if (type === types.solicited) (found.solicited ??= []).push(...readUuids(data, size));
      else if (type === types.data && data.length >= size) {
        const [uuid] = readUuids(data.subarray(0, size), size);
        (found.serviceData ??= []).push({ uuid, data: data.slice(size) });
      }
    }
  }
  return found;
}

export function buildAdvertising(advertising: Advertising): Uint8Array {
  const { flags, name, txPower, services = [], solicited = [] } = advertising;
  const record: number[] = [];
  const add = (type: number, bytes: number[]) => {
    if (bytes.length > 0) record.push(bytes.length + 1, type, ...bytes);
  };
  if (flags !== undefined) add(FLAGS, [flags]);
  for (const { size, ...types } of UUID_TYPES) {
    const ofSize = (uuids: string[]) => uuids.map(uuidBytes).filter((each) => each.length === size);
    add(types.services, ofSize(services).flat());
    add(types.solicited, ofSize(solicited).flat());
    for (const { uuid, data } of advertising.serviceData ?? [])
      for (const bytes of ofSize([uuid])) add(types.data, [...bytes, ...data]);
  }
  for (const { company, data } of advertising.manufacturerData ?? [])
    add(MANUFACTURER_DATA, [company & 0xff, company >> 8, ...data]);
  if (txPower !== undefined) add(TX_POWER, [txPower & 0xff]);
  if (name !== undefined) add(NAME, [...new TextEncoder().encode(name)]);
  return Uint8Array.from(record);
}
