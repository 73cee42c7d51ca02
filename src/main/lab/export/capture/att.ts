/** The attribute protocol's opcodes, and the exchanges that would have found a GATT tree. */
import type { GattService } from '@shared/bluetooth/gatt';
import { shortUuid } from '@shared/bluetooth/uuids';
import { u16 } from '@shared/usb/layout';

/** A response's opcode is its request's plus one. */
export const Att = {
  error: 0x01,
  exchangeMtu: 0x02,
  findInformation: 0x04,
  readByType: 0x08,
  read: 0x0a,
  readBlob: 0x0c,
  readByGroupType: 0x10,
  write: 0x12,
  prepareWrite: 0x16,
  executeWrite: 0x18,
  notification: 0x1b,
  indication: 0x1d,
  writeCommand: 0x52,
};

const NOT_FOUND = 0x0a;
const PRIMARY_SERVICE = u16.write(0x2800);
const CHARACTERISTIC = u16.write(0x2803);
const LAST_HANDLE = 0xffff;

export type AttExchange = [request: number[], response: number[]];

export const attError = (opcode: number, handle: number, code: number) => [
  Att.error,
  opcode,
  ...u16.write(handle),
  code,
];

/** ATT has no 32-bit form. */
function uuidBytes(uuid: string): number[] {
  const short = shortUuid(uuid);
  return [...Buffer.from(short.length === 4 ? short : uuid.replaceAll('-', ''), 'hex')].reverse();
}

const range = (first: number, last: number) => [...u16.write(first), ...u16.write(last)];

const endOf = ({ handle, characteristics }: GattService) =>
  Math.max(
    handle,
    ...characteristics.flatMap((each) => [each, ...each.descriptors]).map((each) => each.handle),
  );

/** Asks from past each entry in turn, until there is none. One entry fits any MTU. */
function* walk(
  opcode: number,
  type: number[],
  [first, last]: [number, number],
  entries: { bytes: number[]; end: number }[],
): Iterable<AttExchange> {
  let next = first;
  for (const { bytes, end } of entries) {
    yield [
      [opcode, ...range(next, last), ...type],
      [opcode + 1, bytes.length, ...bytes],
    ];
    next = end + 1;
  }
  if (next <= last)
    yield [[opcode, ...range(next, last), ...type], attError(opcode, next, NOT_FOUND)];
}

export function* discoveryOf(services: GattService[]): Iterable<AttExchange> {
  const groups = services.map((service) => ({
    bytes: [...range(service.handle, endOf(service)), ...uuidBytes(service.uuid)],
    end: endOf(service),
  }));
  yield* walk(Att.readByGroupType, PRIMARY_SERVICE, [1, LAST_HANDLE], groups);
  for (const service of services) {
    // A characteristic's declaration has the handle before its value's.
    const declarations = service.characteristics.map(({ handle, properties, uuid }) => ({
      bytes: [...u16.write(handle - 1), properties, ...u16.write(handle), ...uuidBytes(uuid)],
      end: handle - 1,
    }));
    yield* walk(Att.readByType, CHARACTERISTIC, [service.handle, endOf(service)], declarations);
    for (const { handle, uuid } of service.characteristics.flatMap((each) => each.descriptors)) {
      const type = uuidBytes(uuid);
      yield [
        [Att.findInformation, ...range(handle, handle)],
        [Att.findInformation + 1, type.length === 2 ? 1 : 2, ...u16.write(handle), ...type],
      ];
    }
  }
}
