import type { PeripheralLink } from '@android/hardware/PeripheralLink';
import { writeLog } from '@android/util/logcat';
import type { RequestOf } from '@shared/peripherals/buses';
import type { Cancel } from '@shared/peripherals/peripheral';
import {
  DIRECTION_IN,
  UsbClass,
  type DeviceInfo,
  type InterfaceInfo,
} from '@shared/usb/descriptors';
import { hexDigits } from '@shared/usb/layout';
import { endedBy } from '@shared/usb/transfers';
import { UsbDevice } from '../UsbDevice';
import { InPipe, type Done } from './InPipe';

/** The classes that a phone's kernel has drivers for, so that claiming one takes force. */
const KERNEL_CLASSES = [UsbClass.HID, UsbClass.STORAGE];

/** A USB device on this device's bus: what a kernel keeps of it for all connections. */
export class PluggedDevice {
  readonly device: UsbDevice;
  /** Which connection holds each interface. */
  readonly owners = new Map<number, object>();
  private configuration: number | undefined;
  private readonly takenFromKernel = new Set<number>();
  private readonly pipes = new Map<number, InPipe>();

  constructor(
    readonly link: PeripheralLink<'usb'>,
    private readonly info: DeviceInfo,
    id: number,
  ) {
    this.device = UsbDevice.describing(id, info, link.description.strings);
    this.configuration = info.configurations.at(0)?.id;
  }

  /** Those of the active configuration, once for each alternate setting. */
  get interfaces(): InterfaceInfo[] {
    return this.info.configurations.find(({ id }) => id === this.configuration)?.interfaces ?? [];
  }

  configured(id: number): void {
    this.configuration = id;
  }

  /** Whether an interface is free of the kernel's driver, which `force` unbinds. */
  takeFromKernel({ id, class: kind }: InterfaceInfo, force: boolean): boolean {
    if (force) this.takenFromKernel.add(id);
    return !KERNEL_CLASSES.includes(kind) || this.takenFromKernel.has(id);
  }

  /** `done` is not called after a cancel. It may be called before this returns. */
  submit(request: RequestOf<'usb'>, done: Done): Cancel {
    if (request.type === 'read') return this.pipe(request.endpoint).read(request.length, done);
    // Such a request may empty the device's buffers, and what it drops must not have been read ahead.
    if (request.type === 'control' && !(request.requestType & DIRECTION_IN))
      for (const pipe of this.pipes.values()) pipe.cancelSpareReads();
    let wanted = true;
    const cancel = this.send(request, (result) => wanted && done(result));
    return () => {
      wanted = false;
      cancel();
    };
  }

  /** Ends the reads of an interface's endpoints. */
  resetPipes(id: number): void {
    for (const { endpoints } of this.interfaces.filter((each) => each.id === id))
      for (const { address } of endpoints) this.pipes.get(address)?.reset();
  }

  private pipe(endpoint: number): InPipe {
    const pipe =
      this.pipes.get(endpoint) ??
      new InPipe((length, done) => this.send({ type: 'read', endpoint, length }, done));
    this.pipes.set(endpoint, pipe);
    return pipe;
  }

  private send(request: RequestOf<'usb'>, done: Done): Cancel {
    return this.link.send(request, (result) => {
      if (result.ok) {
        if (result.value.status === 'overflow' && request.type === 'read') {
          this.warn(
            `Endpoint 0x${hexDigits(request.endpoint, 2)} sent a packet that did not fit a read of ${request.length} bytes. Read a multiple of its packet size.`,
          );
        }
        return done(result.value);
      }
      if (result.failure === 'error') this.warn(result.message);
      done(endedBy(result.failure === 'cancelled' ? 'cancelled' : 'failed'));
    });
  }

  warn(message: string): void {
    writeLog('W', 'UsbDeviceConnection', `${this.device.getDeviceName()}: ${message}`);
  }
}
