/** Reads a real device's descriptors as its own bytes, which is how apps get them. */
import type { usb } from 'usb';
import {
  configurationDescriptor,
  DescriptorType,
  DIRECTION_IN,
  parseDescriptors,
  type UsbDescription,
} from '@shared/usb/descriptors';
import { decode, joinBytes, u16 } from '@shared/usb/layout';
import { StandardRequest } from '@shared/usb/transfers';

/** How long Linux gives a device to answer. */
const PATIENCE_MILLIS = 5000;
const DEVICE_SIZE = 18;
const CONFIGURATION_SIZE = 9;
const LONGEST_STRING = 255;

export async function enumerate(device: usb.Device): Promise<UsbDescription> {
  device.timeout = PATIENCE_MILLIS;
  const fetch = (type: number, index: number, length: number, language = 0) =>
    new Promise<Buffer>((resolve, reject) =>
      device.controlTransfer(
        DIRECTION_IN,
        StandardRequest.GET_DESCRIPTOR,
        (type << 8) | index,
        language,
        length,
        (error, data) => (error ? reject(error) : resolve(data as Buffer)),
      ),
    );
  // Many devices stall on a string that they name.
  const fetchString = (index: number, language?: number) =>
    fetch(DescriptorType.STRING, index, LONGEST_STRING, language).catch(() => null);

  const parts = [await fetch(DescriptorType.DEVICE, 0, DEVICE_SIZE)];
  for (let index = 0; index < device.deviceDescriptor.bNumConfigurations; index++) {
    const start = await fetch(DescriptorType.CONFIGURATION, index, CONFIGURATION_SIZE);
    const length =
      decode(configurationDescriptor, start.subarray(2))?.totalLength ?? CONFIGURATION_SIZE;
    parts.push(await fetch(DescriptorType.CONFIGURATION, index, length));
  }
  const descriptors = joinBytes(parts);
  const info = parseDescriptors(descriptors);
  if (!info) throw new Error('its device descriptor is damaged');

  const names = info.configurations.flatMap(({ name, interfaces }) => [
    name,
    ...interfaces.map((each) => each.name),
  ]);
  const indices = new Set(
    [info.manufacturer, info.product, info.serialNumber, ...names].filter(Boolean),
  );
  const languages = indices.size > 0 ? await fetchString(0) : null;
  const language = languages && decode(u16, languages.subarray(2));
  const strings: Record<number, string> = {};
  for (const index of language === null ? [] : indices) {
    const bytes = await fetchString(index, language ?? 0);
    if (bytes) strings[index] = bytes.toString('utf16le', 2, bytes[0]).split('\0')[0];
  }
  return { descriptors, strings };
}
