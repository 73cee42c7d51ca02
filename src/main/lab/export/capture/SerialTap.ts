import type { EventOf, RequestOf } from '@shared/peripherals/buses';
import type { Result } from '@shared/peripherals/link';
import type { SerialDescription } from '@shared/peripherals/serial';
import { describeDevice, UsbClass, type UsbDescription } from '@shared/usb/descriptors';
import { joinBytes } from '@shared/usb/layout';
import {
  CdcRequest,
  ftdiDivisor,
  ftdiFrameValue,
  FtdiRequest,
  FTDI_BREAK,
  FTDI_STATUS,
  SERIAL_PACKET_SIZE,
  SerialEndpoint,
  serialUsbDescription,
  writeLineCoding,
} from '@shared/usb/serial-devices';
import { NO_BYTES } from '@shared/usb/transfers';
import { reconstructed, type Tap, type Wire } from './tap';
import { Usbmon, type Urb } from './Usbmon';
import { statusOfFailure } from './UsbTap';

const TO_CLASS_INTERFACE = 0x21;
const TO_VENDOR = 0x40;
const UNTIL_CLEARED = 0xffff;
const FRAMED = reconstructed("a transfer around the port's recorded bytes");
const SETTING = reconstructed("the request for a recorded change of the port's settings");

type Request = RequestOf<'serial'>;

/** A device in accessory mode, as the accessory sees it: the Open Accessory Protocol's ids. */
function accessoryModeDescription(): UsbDescription {
  const { VENDOR } = UsbClass;
  const endpoints = [SerialEndpoint.IN, SerialEndpoint.OUT].map(
    (address) => ({ address, type: 'bulk', maxPacketSize: SERIAL_PACKET_SIZE }) as const,
  );
  return describeDevice({
    vendorId: 0x18d1,
    productId: 0x2d00,
    interfaces: [{ class: VENDOR, subclass: VENDOR, protocol: 0, endpoints }],
  });
}

/**
 * A serial port that a device sees over USB. The chip is emulated inside the device, and a session
 * holds what passed behind it, so this makes the transfers that carry the same.
 */
export class SerialTap implements Tap<'serial'> {
  private readonly bus: Usbmon;
  private readonly kind: 'cdc-acm' | 'ftdi' | 'accessory';
  private readonly open = new Map<number, Urb>();
  private coding: (Request & { type: 'configure' }) | null = null;
  private lines = { dtr: false, rts: false, break: false };

  constructor(wire: Wire, address: number, port: SerialDescription, name: string) {
    this.kind = port.face === 'accessory' ? 'accessory' : (port.chip ?? 'cdc-acm');
    const description =
      this.kind === 'accessory' ? accessoryModeDescription() : serialUsbDescription(port, name);
    this.bus = new Usbmon(wire, address, description);
  }

  introduce(): void {
    this.bus.enumerate();
  }

  request(id: number, request: Request): void {
    const { bus, kind } = this;
    if (kind === 'accessory') {
      // The accessory is the host, so what the app writes comes in.
      if (request.type === 'write') this.comeIn(request.data);
    } else if (request.type === 'write') {
      this.open.set(id, bus.write(SerialEndpoint.OUT, request.data, FRAMED));
    } else {
      this.open.set(id, kind === 'ftdi' ? this.setFtdi(request) : this.setCdc(request));
      if (request.type === 'configure') this.coding = request;
    }
  }

  reply(id: number, _request: unknown, result: Result<null>): void {
    const urb = this.open.get(id);
    if (!urb) return;
    this.open.delete(id);
    if (result.ok) this.bus.complete(urb, 'ok');
    else
      this.bus.complete(
        urb,
        result.failure === 'error' ? 'stall' : statusOfFailure(result.failure),
      );
  }

  event({ data }: EventOf<'serial'>): void {
    const { bus, kind } = this;
    if (kind === 'accessory')
      return bus.complete(bus.write(SerialEndpoint.OUT, data, FRAMED), 'ok');
    if (kind === 'cdc-acm') return this.comeIn(data);
    const room = SERIAL_PACKET_SIZE - FTDI_STATUS.length;
    for (let at = 0; at < data.length; at += room)
      this.comeIn(joinBytes([FTDI_STATUS, data.subarray(at, at + room)]));
  }

  detach(): void {
    for (const urb of this.open.values()) this.bus.complete(urb, 'detached');
  }

  private comeIn(data: Uint8Array): void {
    const length = Math.ceil(data.length / SERIAL_PACKET_SIZE) * SERIAL_PACKET_SIZE;
    this.bus.complete(this.bus.read(SerialEndpoint.IN, length, FRAMED), 'ok', data);
  }

  private setCdc(change: Exclude<Request, { type: 'write' }>): Urb {
    const set = (request: number, value: number, data = NO_BYTES) =>
      this.bus.control(
        { requestType: TO_CLASS_INTERFACE, request, value, index: 0 },
        data,
        0,
        SETTING,
      );
    if (change.type === 'configure')
      return set(CdcRequest.SET_LINE_CODING, 0, writeLineCoding(change));
    if (change.break !== undefined)
      return set(CdcRequest.SEND_BREAK, change.break ? UNTIL_CLEARED : 0);
    const { dtr = this.lines.dtr, rts = this.lines.rts } = change;
    Object.assign(this.lines, { dtr, rts });
    return set(CdcRequest.SET_CONTROL_LINE_STATE, Number(dtr) | (Number(rts) << 1));
  }

  private setFtdi(change: Exclude<Request, { type: 'write' }>): Urb {
    const set = (request: number, value: number, index = 0) =>
      this.bus.control({ requestType: TO_VENDOR, request, value, index }, NO_BYTES, 0, SETTING);
    const plain = { dataBits: 8, parity: 'none', stopBits: 1 } as const;
    const setData = (frame: number) =>
      set(FtdiRequest.SET_DATA, frame | (this.lines.break ? FTDI_BREAK : 0));
    const frame = ftdiFrameValue(this.coding ?? plain);
    if (change.type === 'configure') {
      // The chip has one request for the rate and another for the frame.
      const wanted = ftdiFrameValue(change);
      if (wanted !== frame || change.baudRate === this.coding?.baudRate) return setData(wanted);
      const { value, index } = ftdiDivisor(change.baudRate);
      return set(FtdiRequest.SET_BAUD_RATE, value, index);
    }
    if (change.break !== undefined) {
      this.lines.break = change.break;
      return setData(frame);
    }
    // The high byte says which lines the low byte sets.
    const line = (bit: number, isOn?: boolean) =>
      isOn === undefined ? 0 : (bit << 8) | (isOn ? bit : 0);
    return set(FtdiRequest.SET_MODEM_CONTROL, line(1, change.dtr) | line(2, change.rts));
  }
}
