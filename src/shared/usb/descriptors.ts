/** The standard descriptors of USB 2.0, chapter 9: read from a device, or built for a virtual one. */
import { decode, hexDigits, record, u16, u8, type Layout, type ValueOf } from './layout';

export const DescriptorType = {
  DEVICE: 1,
  CONFIGURATION: 2,
  STRING: 3,
  INTERFACE: 4,
  ENDPOINT: 5,
  HID: 0x21,
  REPORT: 0x22,
};
export const UsbClass = {
  COMMUNICATIONS: 2,
  HID: 3,
  IMAGE: 6,
  STORAGE: 8,
  DATA: 10,
  VIDEO: 14,
  VENDOR: 255,
};
export const TRANSFER_TYPES = ['control', 'isochronous', 'bulk', 'interrupt'] as const;
export const DIRECTION_IN = 0x80;

/** All that a host learns as it enumerates a device. */
export interface UsbDescription {
  /** The device descriptor, then each configuration with all that it holds. */
  descriptors: Uint8Array;
  /** By their index in the descriptors. */
  strings: Record<number, string>;
}

export const deviceDescriptor = record({
  usbVersion: u16,
  class: u8,
  subclass: u8,
  protocol: u8,
  maxPacketSize: u8,
  vendorId: u16,
  productId: u16,
  version: u16,
  manufacturer: u8,
  product: u8,
  serialNumber: u8,
  configurationCount: u8,
});

export const configurationDescriptor = record({
  totalLength: u16,
  interfaceCount: u8,
  id: u8,
  name: u8,
  attributes: u8,
  /** In units of 2 mA. */
  maxPower: u8,
});

export const interfaceDescriptor = record({
  id: u8,
  alternateSetting: u8,
  endpointCount: u8,
  class: u8,
  subclass: u8,
  protocol: u8,
  name: u8,
});

export const endpointDescriptor = record({
  address: u8,
  attributes: u8,
  maxPacketSize: u16,
  interval: u8,
});

export type EndpointInfo = ValueOf<typeof endpointDescriptor>;
export type InterfaceInfo = ValueOf<typeof interfaceDescriptor> & {
  endpoints: EndpointInfo[];
  /** The descriptors that belong to its class, whole. */
  extra: Uint8Array[];
};
export type ConfigurationInfo = ValueOf<typeof configurationDescriptor> & {
  interfaces: InterfaceInfo[];
  bytes: Uint8Array;
};
export type DeviceInfo = ValueOf<typeof deviceDescriptor> & { configurations: ConfigurationInfo[] };

export const transferTypeOf = ({ attributes }: EndpointInfo) => TRANSFER_TYPES[attributes & 3];

/** A version in binary-coded decimal, such as `2.00`. */
export const versionText = (version: number) =>
  `${(version >> 8).toString(16)}.${hexDigits(version & 0xff, 2)}`;

/** Null without a device descriptor. As a kernel does, it keeps what comes before any damage. */
export function parseDescriptors(bytes: Uint8Array): DeviceInfo | null {
  const device = bytes[1] === DescriptorType.DEVICE && decode(deviceDescriptor, bytes.subarray(2));
  if (!device) return null;
  const configurations: ConfigurationInfo[] = [];
  for (let at = bytes[0]; bytes[at] >= 2 && at + bytes[at] <= bytes.length; at += bytes[at]) {
    const body = bytes.subarray(at + 2, at + bytes[at]);
    const interfaces = configurations.at(-1)?.interfaces;
    if (bytes[at + 1] === DescriptorType.CONFIGURATION) {
      const fields = decode(configurationDescriptor, body);
      if (!fields) break;
      configurations.push({
        ...fields,
        interfaces: [],
        bytes: bytes.subarray(at, at + fields.totalLength),
      });
    } else if (bytes[at + 1] === DescriptorType.INTERFACE) {
      const fields = decode(interfaceDescriptor, body);
      if (!fields) break;
      interfaces?.push({ ...fields, endpoints: [], extra: [] });
    } else if (bytes[at + 1] === DescriptorType.ENDPOINT) {
      const fields = decode(endpointDescriptor, body);
      if (!fields) break;
      interfaces?.at(-1)?.endpoints.push(fields);
    } else {
      interfaces?.at(-1)?.extra.push(bytes.subarray(at, at + bytes[at]));
    }
  }
  return { ...device, configurations };
}

/** Puts a descriptor's length and type before its fields. */
export function descriptorBytes<T>(type: number, layout: Layout<T>, fields: T): number[] {
  const body = layout.write(fields);
  return [body.length + 2, type, ...body];
}

export interface UsbIdentity {
  vendorId: number;
  productId: number;
  manufacturer?: string;
  product?: string;
  serialNumber?: string;
}

export interface EndpointPlan {
  address: number;
  type: 'bulk' | 'interrupt';
  maxPacketSize: number;
  interval?: number;
}

export interface InterfacePlan {
  class: number;
  subclass: number;
  protocol: number;
  name?: string;
  extra?: number[];
  endpoints: EndpointPlan[];
}

/** A device with one configuration, whose interfaces are numbered in order. */
export interface DevicePlan extends UsbIdentity {
  class?: number;
  version?: number;
  interfaces: InterfacePlan[];
}

const BUS_POWERED = 0x80;

export function describeDevice(plan: DevicePlan): UsbDescription {
  const strings: Record<number, string> = {};
  let lastIndex = 0;
  const indexOf = (text: string | undefined) => {
    if (text === undefined) return 0;
    strings[++lastIndex] = text;
    return lastIndex;
  };
  const device = descriptorBytes(DescriptorType.DEVICE, deviceDescriptor, {
    usbVersion: 0x200,
    class: plan.class ?? 0,
    subclass: 0,
    protocol: 0,
    maxPacketSize: 64,
    vendorId: plan.vendorId,
    productId: plan.productId,
    version: plan.version ?? 0x100,
    manufacturer: indexOf(plan.manufacturer),
    product: indexOf(plan.product),
    serialNumber: indexOf(plan.serialNumber),
    configurationCount: 1,
  });
  const interfaces = plan.interfaces.flatMap((each, id) => [
    ...descriptorBytes(DescriptorType.INTERFACE, interfaceDescriptor, {
      ...each,
      id,
      alternateSetting: 0,
      endpointCount: each.endpoints.length,
      name: indexOf(each.name),
    }),
    ...(each.extra ?? []),
    ...each.endpoints.flatMap((endpoint) =>
      descriptorBytes(DescriptorType.ENDPOINT, endpointDescriptor, {
        ...endpoint,
        attributes: TRANSFER_TYPES.indexOf(endpoint.type),
        interval: endpoint.interval ?? (endpoint.type === 'interrupt' ? 10 : 0),
      }),
    ),
  ]);
  const configuration = descriptorBytes(DescriptorType.CONFIGURATION, configurationDescriptor, {
    totalLength: 9 + interfaces.length,
    interfaceCount: plan.interfaces.length,
    id: 1,
    name: 0,
    attributes: BUS_POWERED,
    maxPower: 50,
  });
  return { descriptors: Uint8Array.from([...device, ...configuration, ...interfaces]), strings };
}
