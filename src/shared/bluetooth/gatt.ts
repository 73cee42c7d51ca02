/** A GATT tree, and the numbers that go with it. */

/** A characteristic's properties, as the bits of its declaration. */
export const Property = {
  broadcast: 0x01,
  read: 0x02,
  writeWithoutResponse: 0x04,
  write: 0x08,
  notify: 0x10,
  indicate: 0x20,
  authenticatedSignedWrites: 0x40,
  extendedProperties: 0x80,
} as const;
export type PropertyName = keyof typeof Property;
export const PROPERTY_NAMES = Object.keys(Property) as PropertyName[];

export const propertyBits = (names: readonly PropertyName[]): number =>
  names.reduce((bits, name) => bits | Property[name], 0);
export const propertyNames = (bits: number): PropertyName[] =>
  PROPERTY_NAMES.filter((name) => bits & Property[name]);

/** The attribute protocol's errors, and those that Android adds above 127. */
export const GattStatus = {
  success: 0,
  invalidHandle: 1,
  readNotPermitted: 2,
  writeNotPermitted: 3,
  invalidLength: 13,
  error: 133,
  connectionTimeout: 147,
} as const;

/** Why a connection ended, as the controller says it. Android passes these on as statuses. */
export const LossReason = { timeout: 8, endedByPeer: 19, endedLocally: 22 } as const;

export const DEFAULT_MTU = 23;
export const LARGEST_MTU = 517;
/** What a packet spends on its opcode and handle. */
export const PACKET_OVERHEAD = 3;
export const LONGEST_VALUE = 512;

export interface GattAttribute {
  uuid: string;
  handle: number;
}

export interface GattCharacteristic extends GattAttribute {
  properties: number;
  descriptors: GattAttribute[];
}

export interface GattService extends GattAttribute {
  characteristics: GattCharacteristic[];
}
