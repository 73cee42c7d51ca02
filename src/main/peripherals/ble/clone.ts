/** Copies a peripheral's advertisement and GATT tree into the data of a peripheral file. */
import {
  GattStatus,
  LARGEST_MTU,
  Property,
  propertyNames,
  type GattCharacteristic,
} from '@shared/bluetooth/gatt';
import { describeStatus } from '@shared/bluetooth/names';
import { CLIENT_CONFIGURATION, shortUuid } from '@shared/bluetooth/uuids';
import { readableText } from '@shared/bluetooth/values';
import type { BleDescription } from '@shared/peripherals/ble';
import type { Ask } from '../bus-support';
import type { WrittenBleFile } from './file';

const hex = (bytes: Uint8Array) => ({
  hex: Buffer.from(bytes)
    .toString('hex')
    .replace(/..(?!$)/g, '$& '),
});

function written(value: Uint8Array): string | { hex: string } {
  const text = value.length > 2 ? readableText(value) : null;
  return text ?? hex(value);
}

function check(status: number, step: string): void {
  if (status !== 0) throw new Error(`Could not ${step}: ${describeStatus(status)}.`);
}

async function cloneCharacteristic(ask: Ask<'ble'>, own: GattCharacteristic) {
  const read = async (handle: number) => {
    const reply = await ask({ type: 'read', handle });
    if (reply.status === GattStatus.error) check(reply.status, `read ${shortUuid(own.uuid)}`);
    return reply;
  };
  const reply = own.properties & Property.read ? await read(own.handle) : null;
  const descriptors = [];
  for (const { uuid, handle } of own.descriptors.filter(
    ({ uuid }) => uuid !== CLIENT_CONFIGURATION,
  ))
    descriptors.push({ uuid: shortUuid(uuid), value: written((await read(handle)).value) });
  return {
    uuid: shortUuid(own.uuid),
    properties: propertyNames(own.properties),
    ...(reply && (reply.status ? { status: reply.status } : { value: written(reply.value) })),
    ...(descriptors.length > 0 && { descriptors }),
  };
}

/** It reads whatever can be read, and writes nothing. */
export async function cloneBle(
  { address, advertisement }: BleDescription,
  ask: Ask<'ble'>,
): Promise<WrittenBleFile> {
  const { record, rssi, connectable } = advertisement;
  const beacon = { address, rssi, advertising: { raw: hex(record), connectable } };
  if (!connectable) return beacon;

  check((await ask({ type: 'connect' })).status, 'connect');
  const { mtu } = await ask({ type: 'mtu', mtu: LARGEST_MTU });
  const discovery = await ask({ type: 'discover' });
  check(discovery.status, 'discover its services');
  const services = [];
  for (const service of discovery.services) {
    const characteristics = [];
    for (const each of service.characteristics)
      characteristics.push(await cloneCharacteristic(ask, each));
    services.push({ uuid: shortUuid(service.uuid), characteristics });
  }
  return { ...beacon, mtu, services };
}
