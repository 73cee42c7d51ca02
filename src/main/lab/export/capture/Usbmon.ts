import {
  DescriptorType,
  DIRECTION_IN,
  parseDescriptors,
  transferTypeOf,
  type UsbDescription,
} from '@shared/usb/descriptors';
import { joinBytes } from '@shared/usb/layout';
import {
  NO_BYTES,
  StandardRequest,
  type ControlSetup,
  type TransferStatus,
} from '@shared/usb/transfers';
import { reconstructed, type Wire } from './tap';

const HEADER_SIZE = 64;
const TRANSFER_CODES = { isochronous: 0, interrupt: 1, control: 2, bulk: 3 };
const US_ENGLISH = 0x409;
const LONGEST_STRING = 126;

/** Linux's error numbers, as a URB ends with them. */
const URB_STATUS = {
  ok: 0,
  cancelled: -2,
  stall: -32,
  failed: -71,
  overflow: -75,
  detached: -108,
  pending: -115,
};

export type UrbStatus = TransferStatus | 'detached';

export interface Urb {
  id: number;
  /** With its direction. */
  endpoint: number;
  setup?: ControlSetup;
  length: number;
  /** What goes out. */
  data: Uint8Array;
  comment?: string;
}

/** One USB device's transfers, as Linux's usbmon shows them: a submission, then a completion. */
export class Usbmon {
  private readonly transferCodes = new Map<number, number>();
  private lastUrb = 0;

  constructor(
    private readonly wire: Wire,
    private readonly address: number,
    private readonly description: UsbDescription,
  ) {
    const configurations = parseDescriptors(description.descriptors)?.configurations ?? [];
    for (const { endpoints } of configurations.flatMap((each) => each.interfaces))
      for (const endpoint of endpoints)
        this.transferCodes.set(endpoint.address, TRANSFER_CODES[transferTypeOf(endpoint)]);
  }

  /** What a host asks of a new device, from which a dissector learns its class. */
  enumerate(): void {
    const { descriptors, strings } = this.description;
    const comment = reconstructed('enumeration, from the recorded descriptors');
    const get = (type: number, index: number, bytes: Uint8Array, language = 0) => {
      const request = StandardRequest.GET_DESCRIPTOR;
      const value = (type << 8) | index;
      const setup = { requestType: DIRECTION_IN, request, value, index: language };
      this.complete(this.control(setup, NO_BYTES, bytes.length, comment), 'ok', bytes);
    };
    const text = (units: Uint8Array) =>
      joinBytes([Uint8Array.of(units.length + 2, DescriptorType.STRING), units]);
    get(DescriptorType.DEVICE, 0, descriptors.subarray(0, descriptors[0]));
    const configurations = parseDescriptors(descriptors)?.configurations ?? [];
    configurations.forEach(({ bytes }, index) => get(DescriptorType.CONFIGURATION, index, bytes));
    const named = Object.entries(strings);
    if (named.length > 0)
      get(DescriptorType.STRING, 0, text(Uint8Array.of(US_ENGLISH & 0xff, US_ENGLISH >> 8)));
    for (const [index, string] of named) {
      const units = Buffer.from(string.slice(0, LONGEST_STRING), 'utf16le');
      get(DescriptorType.STRING, Number(index), text(units), US_ENGLISH);
    }
    const request = StandardRequest.SET_CONFIGURATION;
    const setup = { requestType: 0, request, value: configurations.at(0)?.id ?? 1, index: 0 };
    this.complete(this.control(setup, NO_BYTES, 0, comment), 'ok');
  }

  control(setup: ControlSetup, data: Uint8Array, length: number, comment?: string): Urb {
    const endpoint = setup.requestType & DIRECTION_IN;
    return this.submit({ endpoint, setup, data, length: endpoint ? length : data.length, comment });
  }

  read(endpoint: number, length: number, comment?: string): Urb {
    return this.submit({ endpoint, length, data: NO_BYTES, comment });
  }

  write(endpoint: number, data: Uint8Array, comment?: string): Urb {
    return this.submit({ endpoint, length: data.length, data, comment });
  }

  complete(urb: Urb, status: UrbStatus, read = NO_BYTES): void {
    if (urb.endpoint & DIRECTION_IN) this.send(urb, status, read.length, read);
    else this.send(urb, status, status === 'ok' ? urb.length : 0, null);
  }

  private submit(fields: Omit<Urb, 'id'>): Urb {
    const urb = { id: ++this.lastUrb, ...fields };
    this.send(urb, 'pending', urb.length, urb.endpoint & DIRECTION_IN ? null : urb.data);
    return urb;
  }

  /** `data` is null in the half of a transfer that carries none. */
  private send(urb: Urb, status: UrbStatus | 'pending', length: number, data: Uint8Array | null) {
    const { busNumber, micros } = this.wire;
    const isSubmission = status === 'pending';
    const setup = isSubmission ? urb.setup : undefined;
    const transferCode = urb.setup ? TRANSFER_CODES.control : this.transferCodes.get(urb.endpoint);
    const packet = Buffer.alloc(HEADER_SIZE + (data?.length ?? 0));
    packet.writeUInt32LE(urb.id, 0);
    packet.writeUInt16LE(this.address, 4);
    packet.writeUInt16LE(busNumber, 6);
    packet.write(isSubmission ? 'S' : 'C', 8);
    packet[9] = transferCode ?? TRANSFER_CODES.bulk;
    packet[10] = urb.endpoint;
    packet[11] = this.address;
    packet.writeUInt16LE(busNumber, 12);
    if (!setup) packet.write('-', 14);
    if (!data) packet.write(isSubmission ? '<' : '>', 15);
    packet.writeBigInt64LE(BigInt(Math.floor(micros / 1e6)), 16);
    packet.writeInt32LE(micros % 1e6, 24);
    packet.writeInt32LE(URB_STATUS[status], 28);
    packet.writeUInt32LE(length, 32);
    packet.writeUInt32LE(data?.length ?? 0, 36);
    if (setup) {
      packet[40] = setup.requestType;
      packet[41] = setup.request;
      packet.writeUInt16LE(setup.value & 0xffff, 42);
      packet.writeUInt16LE(setup.index & 0xffff, 44);
      packet.writeUInt16LE(length & 0xffff, 46);
    }
    if (data) packet.set(data, HEADER_SIZE);
    this.wire.send(packet, urb.comment);
  }
}
