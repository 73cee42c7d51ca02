/** A device's descriptors in words, for the window. */
import {
  DIRECTION_IN,
  parseDescriptors,
  transferTypeOf,
  versionText,
  type EndpointInfo,
  type InterfaceInfo,
  type UsbDescription,
} from './descriptors';
import { hexDigits } from './layout';

export interface DescriptorNode {
  label: string;
  detail: string;
  /** Set for an endpoint, with the interface that must be claimed to use it. */
  endpoint?: { address: number; interface: number; maxPacketSize: number };
  children: DescriptorNode[];
}

const CLASS_NAMES: Record<number, string> = {
  0x00: 'Set by each interface',
  0x01: 'Audio',
  0x02: 'Communications',
  0x03: 'Human interface',
  0x05: 'Physical',
  0x06: 'Still image',
  0x07: 'Printer',
  0x08: 'Mass storage',
  0x09: 'Hub',
  0x0a: 'Communications data',
  0x0b: 'Smart card',
  0x0d: 'Content security',
  0x0e: 'Video',
  0x0f: 'Personal health care',
  0xdc: 'Diagnostic',
  0xe0: 'Wireless controller',
  0xef: 'Miscellaneous',
  0xfe: 'Application-specific',
  0xff: 'Vendor-specific',
};

const leaf = (label: string, detail: string): DescriptorNode => ({ label, detail, children: [] });
const bytesText = (bytes: Iterable<number>, gap: string) =>
  Array.from(bytes, (byte) => hexDigits(byte, 2)).join(gap);

function classText({
  class: kind,
  subclass,
  protocol,
}: Pick<InterfaceInfo, 'class' | 'subclass' | 'protocol'>): string {
  return `${CLASS_NAMES[kind] ?? 'Unknown class'} (${bytesText([kind, subclass, protocol], '/')})`;
}

function endpointNode(endpoint: EndpointInfo, owner: InterfaceInfo): DescriptorNode {
  const { address, maxPacketSize } = endpoint;
  const detail = `${transferTypeOf(endpoint)} ${address & DIRECTION_IN ? 'IN' : 'OUT'}, ${maxPacketSize} bytes a packet`;
  return {
    ...leaf(`Endpoint 0x${hexDigits(address, 2)}`, detail),
    endpoint: { address, interface: owner.id, maxPacketSize },
  };
}

export function descriptorTree({ descriptors, strings }: UsbDescription): DescriptorNode {
  const device = parseDescriptors(descriptors);
  if (!device) return leaf('Damaged descriptors', bytesText(descriptors, ' '));
  const named = (label: string, index: number) =>
    strings[index] ? [leaf(label, strings[index])] : [];
  const interfaceNode = (each: InterfaceInfo): DescriptorNode => ({
    label: `Interface ${each.id}${each.alternateSetting ? `, setting ${each.alternateSetting}` : ''}`,
    detail: classText(each),
    children: [
      ...named('Name', each.name),
      ...each.extra.map((bytes) =>
        leaf(`Descriptor 0x${hexDigits(bytes[1], 2)}`, bytesText(bytes.subarray(2), ' ')),
      ),
      ...each.endpoints.map((endpoint) => endpointNode(endpoint, each)),
    ],
  });
  return {
    label: strings[device.product] ?? 'USB device',
    detail: `${hexDigits(device.vendorId, 4)}:${hexDigits(device.productId, 4)}, USB ${versionText(device.usbVersion)}`,
    children: [
      ...named('Manufacturer', device.manufacturer),
      ...named('Serial number', device.serialNumber),
      leaf('Release', versionText(device.version)),
      leaf('Class', classText(device)),
      ...device.configurations.map(({ id, name, maxPower, interfaces }) => ({
        label: `Configuration ${id}`,
        detail: `up to ${maxPower * 2} mA`,
        children: [...named('Name', name), ...interfaces.map(interfaceNode)],
      })),
    ],
  };
}
