import type { usb } from 'usb';
import type { RequestOf } from '@shared/peripherals/buses';
import { failed, succeeded } from '@shared/peripherals/link';
import type { Answer, Cancel, Peripheral, PeripheralPort } from '@shared/peripherals/peripheral';
import {
  DIRECTION_IN,
  parseDescriptors,
  TRANSFER_TYPES,
  type UsbDescription,
} from '@shared/usb/descriptors';
import type { Pending } from '@shared/usb/EmulatedDevice';
import { encode, record, u16, u8 } from '@shared/usb/layout';
import { completed, type TransferStatus } from '@shared/usb/transfers';
import { errorNumberOf, LibusbError, problemOf } from './problems';

export type Library = typeof usb;

/** By libusb's number for how a transfer ended. */
const STATUSES: Record<number, TransferStatus> = { 3: 'cancelled', 4: 'stall', 6: 'overflow' };
const TRANSFER_NO_DEVICE = 5;
const SETUP_SIZE = 8;

const setupPacket = record({ requestType: u8, request: u8, value: u16, index: u16, length: u16 });

/**
 * A device on the desk. An interface is taken from the host's driver when an app first claims it,
 * and given back when the user detaches the device, so that the two do not trade it between uses.
 */
export class RealDevice implements Peripheral<'usb'> {
  readonly bus = 'usb';
  private readonly claimed = new Set<number>();
  private readonly takenFromHost = new Set<number>();
  private readonly transfers = new Map<usb.Transfer, Promise<void>>();
  /** libusb numbers the transfer types as descriptors do. */
  private readonly endpointTypes: Map<number, number>;
  private port: PeripheralPort<'usb'> | null = null;
  private readonly unplugged = (device: usb.Device) => device === this.device && this.lose();

  constructor(
    private readonly library: Library,
    private readonly device: usb.Device,
    readonly description: UsbDescription,
    private readonly closed: () => void,
  ) {
    const interfaces =
      parseDescriptors(description.descriptors)?.configurations.flatMap(
        (each) => each.interfaces,
      ) ?? [];
    this.endpointTypes = new Map(
      interfaces.flatMap(({ endpoints }) =>
        endpoints.map(({ address, attributes }) => [address, attributes & 3]),
      ),
    );
  }

  open(port: PeripheralPort<'usb'>): void {
    this.port = port;
    this.library.on('detach', this.unplugged);
    if (!this.library.getDeviceList().includes(this.device)) this.lose();
  }

  request(request: RequestOf<'usb'>, answer: Answer<'usb'>): Pending {
    const settle = (error?: unknown) =>
      error ? this.refuse(error, answer) : answer(succeeded(completed()));
    try {
      switch (request.type) {
        case 'control': {
          const length = request.requestType & DIRECTION_IN ? request.length : request.data.length;
          const buffer = Buffer.alloc(SETUP_SIZE + length);
          buffer.set(encode(setupPacket, { ...request, length }));
          buffer.set(request.data, SETUP_SIZE);
          return this.transfer(0, buffer, request.requestType & DIRECTION_IN, answer);
        }
        case 'read':
          return this.transfer(
            request.endpoint,
            Buffer.alloc(request.length),
            DIRECTION_IN,
            answer,
          );
        case 'write':
          return this.transfer(request.endpoint, Buffer.from(request.data), 0, answer);
        case 'claim':
          return settle(this.claim(request.interface));
        case 'release':
          return settle();
        case 'setInterface':
          this.claim(request.interface);
          return this.device.__setInterface(request.interface, request.alternateSetting, settle);
        case 'setConfiguration':
          return void this.configure(request.configuration).then(settle, settle);
      }
    } catch (error) {
      settle(error);
    }
  }

  /** libusb cannot close a device while a transfer is under way. */
  async close(): Promise<void> {
    this.port = null;
    this.library.off('detach', this.unplugged);
    await this.releaseAll();
    for (const id of [...this.takenFromHost].sort((one, other) => one - other)) {
      try {
        this.device.__attachKernelDriver(id);
      } catch (error) {
        // It is unplugged, or a driver took it back together with another interface.
        const expected = [LibusbError.NO_DEVICE, LibusbError.BUSY, LibusbError.NOT_FOUND];
        if (!expected.includes(errorNumberOf(error) ?? 0))
          console.error(`Interface ${id} was not given back: ${String(error)}`);
      }
    }
    this.closed();
    this.device.close();
  }

  private transfer(
    endpoint: number,
    buffer: Buffer,
    direction: number,
    answer: Answer<'usb'>,
  ): Cancel {
    const type =
      endpoint === 0 ? 0 : (this.endpointTypes.get(endpoint) ?? TRANSFER_TYPES.indexOf('bulk'));
    const start = endpoint === 0 ? SETUP_SIZE : 0;
    let ended = () => {};
    const transfer = new this.library.Transfer(
      this.device,
      endpoint,
      type,
      0,
      (error, _buffer, actual) => {
        this.transfers.delete(transfer);
        ended();
        if (error?.errno === TRANSFER_NO_DEVICE) return this.lose(answer);
        const data = new Uint8Array(buffer.subarray(start, direction ? start + actual : start));
        answer(succeeded({ status: error ? (STATUSES[error.errno] ?? 'failed') : 'ok', data }));
      },
    );
    transfer.submit(buffer);
    this.transfers.set(transfer, new Promise((resolve) => (ended = resolve)));
    return () => this.cancel(transfer);
  }

  private cancel(transfer: usb.Transfer): void {
    try {
      if (this.transfers.has(transfer)) transfer.cancel();
    } catch {
      // The device has gone, which ends the transfer too.
    }
  }

  private claim(id: number): void {
    if (this.claimed.has(id)) return;
    this.takeFromHost(id);
    this.device.__claimInterface(id);
    this.claimed.add(id);
  }

  private takeFromHost(id: number): void {
    // Windows binds a whole device to WinUSB or to another driver, and has no such call.
    if (process.platform === 'win32' || !this.device.__isKernelDriverActive(id)) return;
    this.device.__detachKernelDriver(id);
    this.takenFromHost.add(id);
  }

  private async configure(configuration: number): Promise<void> {
    const active = this.device.configDescriptor;
    if (active?.bConfigurationValue === configuration) return;
    await this.releaseAll();
    for (const [setting] of active?.interfaces ?? []) this.takeFromHost(setting.bInterfaceNumber);
    await new Promise<void>((resolve, reject) =>
      this.device.setConfiguration(configuration, (error) => (error ? reject(error) : resolve())),
    );
  }

  private async releaseAll(): Promise<void> {
    for (const transfer of this.transfers.keys()) this.cancel(transfer);
    await Promise.all(this.transfers.values());
    for (const id of this.claimed)
      await new Promise((resolve) => this.device.__releaseInterface(id, resolve));
    this.claimed.clear();
  }

  private refuse(error: unknown, answer: Answer<'usb'>): void {
    if (errorNumberOf(error) === LibusbError.NO_DEVICE) return this.lose(answer);
    const { message, fix } = problemOf(error, this.device.deviceDescriptor);
    answer(failed('error', `${message}. ${fix}`));
  }

  private lose(answer?: Answer<'usb'>): void {
    const { port } = this;
    this.port = null;
    port?.lost('It was unplugged');
    answer?.(failed('detached'));
  }
}
