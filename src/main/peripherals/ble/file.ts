/** A BLE peripheral as a user writes it, or as cloning does. docs/bluetooth.md describes it. */
import { z } from 'zod';
import { addressFor, isBluetoothAddress } from '@shared/bluetooth/addresses';
import { buildAdvertising } from '@shared/bluetooth/advertising';
import {
  DEFAULT_MTU,
  LARGEST_MTU,
  LONGEST_VALUE,
  PROPERTY_NAMES,
  propertyBits,
} from '@shared/bluetooth/gatt';
import { CLIENT_CONFIGURATION, fullUuid, parseUuid, shortUuid } from '@shared/bluetooth/uuids';
import type { VirtualContext } from '../bus-support';
import { every, type Clock } from '../clock';
import { bytesValue } from '../file-values';
import { LE_ONLY_FLAGS, USUAL } from './built-ins';
import { VirtualBle, type VirtualCharacteristic } from './VirtualBle';

/** Advertising data and a scan response of 31 bytes each. */
const LONGEST_RECORD = 62;
/** A structure's length is one byte, and counts its type and the UUID or company before its data. */
const LONGEST_FIELD = 238;

const UUID_FORM = 'Expected a UUID in quotes, such as "180d"';
const uuid = z
  .string(UUID_FORM)
  .refine((text) => parseUuid(text) !== null, UUID_FORM)
  .transform(fullUuid);

const bytes = (longest: number) =>
  bytesValue.refine((all) => all.length <= longest, `Expected at most ${longest} bytes`);
const value = bytes(LONGEST_VALUE);

const descriptor = z.strictObject({
  uuid: uuid.refine(
    (given) => given !== CLIENT_CONFIGURATION,
    'Leave this descriptor out: it comes with notify and indicate',
  ),
  value: value.prefault(''),
});

const characteristic = z.strictObject({
  uuid,
  properties: z.array(z.enum(PROPERTY_NAMES)),
  value: value.prefault(''),
  descriptors: z.array(descriptor).default([]),
  status: z.int().min(1).max(255).optional(),
  sends: z.strictObject({ every: z.number().min(1), values: z.array(value).min(1) }).optional(),
  replies: z
    .array(z.strictObject({ when: value.optional(), on: uuid, value: value.optional() }))
    .default([]),
});

const advertising = z.strictObject({
  raw: bytes(LONGEST_RECORD).optional(),
  services: z.array(uuid).max(15).optional(),
  serviceData: z.array(z.strictObject({ uuid, data: bytes(LONGEST_FIELD) })).optional(),
  manufacturerData: z
    .array(z.strictObject({ company: z.int().min(0).max(0xffff), data: bytes(LONGEST_FIELD) }))
    .optional(),
  txPower: z.int().min(-127).max(127).optional(),
  interval: z.number().min(20).max(10_240).default(USUAL.intervalMillis),
  connectable: z.boolean().default(true),
});

export const bleFile = z
  .strictObject({
    address: z
      .string()
      .toUpperCase()
      .refine(isBluetoothAddress, 'Expected an address like "C0:11:22:33:44:55"')
      .optional(),
    // A controller that cannot measure says 127.
    rssi: z.int().min(-127).max(127).default(USUAL.rssi),
    mtu: z.int().min(DEFAULT_MTU).max(LARGEST_MTU).default(USUAL.mtu),
    advertising: advertising.prefault({}),
    services: z
      .array(z.strictObject({ uuid, characteristics: z.array(characteristic).default([]) }))
      .default([]),
  })
  .transform((file, context) => {
    const all = file.services.flatMap((service) => service.characteristics);
    const refuse = (message: string) =>
      context.addIssue({ code: 'custom', path: ['services'], message });
    for (const { uuid, properties, sends, replies } of all) {
      if (sends && !properties.includes('notify') && !properties.includes('indicate'))
        refuse(`${shortUuid(uuid)} sends values, so it needs the property notify or indicate`);
      for (const { on } of replies.filter(({ on }) => !all.some((other) => other.uuid === on)))
        refuse(
          `${shortUuid(uuid)} replies on ${shortUuid(on)}, which is not one of the characteristics`,
        );
    }
    return file;
  });

export type BleFile = z.output<typeof bleFile>;
export type WrittenBleFile = z.input<typeof bleFile>;

function createCharacteristic(
  given: z.output<typeof characteristic>,
  clock: Clock,
): VirtualCharacteristic {
  const { uuid, value, descriptors, status = 0, sends, replies } = given;
  return {
    uuid,
    properties: propertyBits(given.properties),
    value,
    descriptors,
    refuse: () => status,
    written(written, server) {
      for (const reply of replies) {
        if (!reply.when || Buffer.compare(reply.when, written.subarray(0, reply.when.length)) === 0)
          server.stream(reply.on, reply.value ?? written);
      }
    },
    subscribed:
      sends &&
      ((notify) => {
        let count = 0;
        return every(clock, sends.every, () => notify(sends.values[count++ % sends.values.length]));
      }),
  };
}

export function createFromFile(file: BleFile, { clock, name }: VirtualContext): VirtualBle {
  const { raw, interval, connectable, ...fields } = file.advertising;
  const services = fields.services ?? file.services.slice(0, 1).map((each) => each.uuid);
  const record =
    raw ?? buildAdvertising({ flags: LE_ONLY_FLAGS, ...fields, services, name: name.slice(0, 62) });
  return new VirtualBle(
    {
      description: {
        address: file.address ?? addressFor(name),
        advertisement: { record, rssi: file.rssi, connectable },
        intervalMillis: interval,
      },
      mtu: file.mtu,
      services: file.services.map(({ uuid, characteristics }) => ({
        uuid,
        characteristics: characteristics.map((each) => createCharacteristic(each, clock)),
      })),
    },
    clock,
  );
}
