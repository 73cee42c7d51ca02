/** The USB devices on the desk, through libusb. */
import { existsSync, readFileSync } from 'node:fs';
import type { usb } from 'usb';
import { DriverProblem, type Driver } from '../drivers/driver';
import { enumerate } from './enumeration';
import { idsText, noBus, notPluggedIn, problemOf } from './problems';
import { RealDevice, type Library } from './RealDevice';

const HUB_CLASS = 9;
/** The ids, and the port for one of several devices that have the same: `0403:6001@1-2.4`. */
const ADDRESS = /^([\da-f]{1,4}):([\da-f]{1,4})(?:@(\d+-[\d.]*))?$/i;

const opened = new Set<usb.Device>();

async function loadLibrary(): Promise<Library> {
  if (process.platform === 'linux' && !existsSync('/sys/bus/usb')) throw noBus();
  const { usb } = await import('usb');
  if (usb.INIT_ERROR) throw noBus();
  return usb;
}

const portOf = ({ busNumber, portNumbers = [] }: usb.Device) =>
  `${busNumber}-${portNumbers.join('.')}`;

/** Linux has the names at hand. Elsewhere they cannot be read without opening the device. */
function nameOf(device: usb.Device): string {
  try {
    return readFileSync(`/sys/bus/usb/devices/${portOf(device)}/product`, 'utf8').trim();
  } catch {
    return `USB device ${idsText(device.deviceDescriptor)}`;
  }
}

function find(library: Library, address: string): usb.Device {
  const [, vendor, product, port] = ADDRESS.exec(address) ?? [];
  if (!vendor)
    throw new DriverProblem(
      `"${address}" is not a USB device's address`,
      'Give its vendor and product ids in hex, as in usb:0403:6001',
    );
  const ids = idsText({ idVendor: parseInt(vendor, 16), idProduct: parseInt(product, 16) });
  const matches = library
    .getDeviceList()
    .filter((each) => idsText(each.deviceDescriptor) === ids && (!port || portOf(each) === port));
  const device = matches.find((each) => !opened.has(each));
  if (device) return device;
  throw matches.length > 0
    ? new DriverProblem(`USB device ${address} is attached under another name`, 'Detach it first')
    : notPluggedIn(address);
}

export const driver: Driver<'usb'> = {
  async watch(watcher) {
    const library = await loadLibrary();
    const specs = new Map<usb.Device, string>();
    const attached = (device: usb.Device) => {
      if (device.deviceDescriptor.bDeviceClass === HUB_CLASS || specs.has(device)) return;
      const ids = idsText(device.deviceDescriptor);
      const hasTwin = [...specs.values()].includes(`usb:${ids}`);
      const spec = hasTwin ? `usb:${ids}@${portOf(device)}` : `usb:${ids}`;
      specs.set(device, spec);
      watcher.found({ spec, name: nameOf(device) });
    };
    const detached = (device: usb.Device) => {
      const spec = specs.get(device);
      specs.delete(device);
      if (spec) watcher.gone(spec);
    };
    library.on('attach', attached);
    library.on('detach', detached);
    library.getDeviceList().forEach(attached);
    return () => {
      library.off('attach', attached);
      library.off('detach', detached);
    };
  },

  async open(address) {
    const library = await loadLibrary();
    const device = find(library, address);
    opened.add(device);
    try {
      device.open(false);
      const description = await enumerate(device);
      const name = description.strings[device.deviceDescriptor.iProduct] || nameOf(device);
      return {
        name,
        peripheral: new RealDevice(library, device, description, () => opened.delete(device)),
      };
    } catch (error) {
      opened.delete(device);
      if (device.interfaces) device.close();
      throw problemOf(error, device.deviceDescriptor);
    }
  },
};
