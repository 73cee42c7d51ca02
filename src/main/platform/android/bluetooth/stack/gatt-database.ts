/** The attributes that this device's apps serve. All servers share one range of handles. */
import { Property, type GattService } from '@shared/bluetooth/gatt';
import { fullUuid } from '@shared/bluetooth/uuids';
import type { BluetoothGattCharacteristic } from '../BluetoothGattCharacteristic';
import type { BluetoothGattDescriptor } from '../BluetoothGattDescriptor';
import type { BluetoothGattServer } from '../BluetoothGattServer';
import type { BluetoothGattService } from '../BluetoothGattService';

export type Attribute = BluetoothGattCharacteristic | BluetoothGattDescriptor;

export interface Served {
  server: BluetoothGattServer;
  service: BluetoothGattService;
  /** As it was when it was added. */
  tree: GattService;
  attributes: Map<number, Attribute>;
}

export const DEVICE_NAME_HANDLE = 3;
const GENERIC_ACCESS: GattService = {
  uuid: fullUuid('1800'),
  handle: 1,
  characteristics: [
    {
      uuid: fullUuid('2a00'),
      handle: DEVICE_NAME_HANDLE,
      properties: Property.read,
      descriptors: [],
    },
  ],
};

export const openServers = new Set<BluetoothGattServer>();
export const served = new Set<Served>();
let nextHandle = 40;

export function serve(server: BluetoothGattServer, service: BluetoothGattService): void {
  const attributes = new Map<number, Attribute>();
  const number = (attribute: Attribute) => {
    attribute.handle = nextHandle++;
    attributes.set(attribute.handle, attribute);
    return { uuid: attribute.getUuid().toString(), handle: attribute.handle };
  };
  service.handle = nextHandle++;
  const characteristics = service.characteristics.items.map((each) => {
    // Its declaration takes a handle too.
    nextHandle++;
    return {
      ...number(each),
      properties: each.getProperties(),
      descriptors: each.descriptors.items.map(number),
    };
  });
  const tree = { uuid: service.getUuid().toString(), handle: service.handle, characteristics };
  served.add({ server, service, tree, attributes });
}

export function primaryServices(): GattService[] {
  const primary = [...served].filter(({ service }) => service.getType() === 0);
  return [GENERIC_ACCESS, ...primary.map(({ tree }) => tree)];
}

export function attributeAt(handle: number): [BluetoothGattServer, Attribute] | null {
  for (const { server, attributes } of served) {
    const attribute = attributes.get(handle);
    if (attribute) return [server, attribute];
  }
  return null;
}
