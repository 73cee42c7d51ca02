/** A session's USB and BLE traffic as pcapng, with an interface for each device and bus. */
import type { BusName, RequestOf } from '@shared/peripherals/buses';
import type { Arrival, Departure, LinkInfo } from '@shared/peripherals/link';
import { InputError } from '../../InputError';
import type { Excerpt } from '../Excerpt';
import type { OutputFile } from '../OutputFile';
import { BleTap } from './BleTap';
import { Hci } from './Hci';
import { LinkType, Pcapng } from './Pcapng';
import { SerialTap } from './SerialTap';
import type { Tap, Wire } from './tap';
import { Usbmon } from './Usbmon';
import { UsbTap } from './UsbTap';

const ABOUT =
  'Made from a Dreamlab session, which holds transfers and GATT operations as each device saw ' +
  'them. Nothing was captured on a wire or on the air: all usbmon, HCI and L2CAP headers are ' +
  'reconstructed. A packet with no comment carries a recorded operation, with its bytes and its ' +
  'time. The others have a comment that begins with "Reconstructed".';

const BUSES = {
  usb: { linkType: LinkType.usbmon, description: 'USB, as usbmon would show it' },
  ble: { linkType: LinkType.bluetoothH4WithDirection, description: 'BLE, as HCI would show it' },
};
const OTHER_BUSES: Partial<Record<BusName, string>> = {
  nfc: 'NFC',
  input: 'gamepad',
  bluetooth: 'classic Bluetooth',
  avrcp: 'AVRCP',
  serial: 'Bluetooth serial',
};
/** The root hub has address 1. */
const USB_ADDRESSES = { first: 2, count: 126 };

interface Link {
  device: number;
  tap: Tap;
  requests: Map<number, RequestOf<BusName>>;
}

class Capture {
  readonly pcapng: Pcapng;
  readonly leftOut = new Set<string>();
  private readonly links = new Map<string, Link>();
  private readonly wires = new Map<string, Wire>();
  /** The addresses of each device's BLE peripherals. */
  private readonly peers = new Map<number, Set<string>>();
  private attachments = 0;
  /** Null before the excerpt, while packets are dropped. */
  private time: number | null = null;

  constructor(
    private readonly excerpt: Excerpt,
    file: OutputFile,
  ) {
    this.pcapng = new Pcapng(file, { application: 'Dreamlab', comment: ABOUT });
  }

  reach(time: number): void {
    const { from } = this.excerpt;
    if (time < from) return;
    if (this.time === null) {
      this.time = from;
      for (const { tap } of this.links.values()) tap.introduce();
    }
    this.time = time;
  }

  reboot(device: number): void {
    for (const [key, link] of this.links) if (link.device === device) this.links.delete(key);
  }

  hear(device: number, message: Arrival | Departure): void {
    const key = `${device} ${message.link}`;
    if (message.type === 'attach') {
      const tap = this.tapFor(device, message.info);
      if (tap) this.links.set(key, { device, tap, requests: new Map() });
      else this.leftOut.add(OTHER_BUSES[message.info.bus] ?? message.info.bus);
      return tap?.introduce();
    }
    const link = this.links.get(key);
    if (!link) return;
    const { tap, requests } = link;
    if (message.type === 'request') {
      requests.set(message.id, message.request);
      tap.request(message.id, message.request);
    } else if (message.type === 'reply') {
      tap.reply(message.id, requests.get(message.id), message.result);
      requests.delete(message.id);
    } else if (message.type === 'event') {
      tap.event(message.event);
    } else if (message.type === 'detach') {
      tap.detach();
      this.links.delete(key);
    }
  }

  private tapFor(device: number, info: LinkInfo): Tap | null {
    const address = USB_ADDRESSES.first + (this.attachments++ % USB_ADDRESSES.count);
    if (info.bus === 'ble') {
      const { description } = info as LinkInfo<'ble'>;
      const hci = new Hci(this.bleWire(device, description.address), address, description.address);
      return new BleTap(hci, description.advertisement);
    }
    if (info.bus === 'usb') {
      const { description } = info as LinkInfo<'usb'>;
      return new UsbTap(new Usbmon(this.wire(device, 'usb'), address, description));
    }
    if (info.bus !== 'serial') return null;
    const { description, name } = info as LinkInfo<'serial'>;
    if (description.face === 'rfcomm') return null;
    return new SerialTap(this.wire(device, 'usb'), address, description, name);
  }

  /** Wireshark keeps one table of handles for an interface, so each further peripheral has its own. */
  private bleWire(device: number, address: string): Wire {
    const peers = (this.peers.get(device) ?? new Set<string>()).add(address);
    this.peers.set(device, peers);
    const place = [...peers].indexOf(address) + 1;
    return this.wire(device, 'ble', place > 1 ? ` ${place}` : '');
  }

  private wire(device: number, bus: keyof typeof BUSES, suffix = ''): Wire {
    const { excerpt, pcapng } = this;
    const { linkType, description } = BUSES[bus];
    const name = `${excerpt.nameOf(device)} ${bus}${suffix}`;
    const now = () => Math.round((excerpt.session.summary.origin + (this.time ?? 0)) * 1000);
    let id: number | undefined;
    const wire = this.wires.get(name) ?? {
      busNumber: excerpt.devices.findIndex((each) => each.id === device) + 1,
      get micros() {
        return now();
      },
      send: (packet: Uint8Array, comment?: string) => {
        if (this.time === null) return;
        id ??= pcapng.addInterface(linkType, { name, description });
        pcapng.addPacket(id, now(), packet, comment);
      },
    };
    this.wires.set(name, wire);
    return wire;
  }
}

export function writeCapture(excerpt: Excerpt, file: OutputFile): void {
  const capture = new Capture(excerpt, file);
  for (const record of excerpt.history(['boot', 'traffic'])) {
    excerpt.reached(record.time);
    if (record.type === 'boot') {
      capture.reboot(record.device);
    } else {
      capture.reach(record.time);
      capture.hear(record.device, record.message);
    }
  }
  const others = new Intl.ListFormat('en').format(capture.leftOut);
  const lack = `Dreamlab cannot write ${others} traffic as pcapng; the .html and .json exports have it`;
  if (capture.pcapng.packets === 0)
    throw new InputError(`${excerpt.subject} has no USB or BLE traffic${others && `. ${lack}`}`);
  if (others) excerpt.warnings.push(lack);
}
