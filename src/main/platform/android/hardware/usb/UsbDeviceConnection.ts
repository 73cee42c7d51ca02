import { IllegalArgumentException } from '@java/lang/exceptions';
import { checkArgument } from '@java/util/checks';
import { TimeoutException } from '@java/util/concurrent/exceptions';
import type { RequestOf } from '@shared/peripherals/buses';
import { DIRECTION_IN } from '@shared/usb/descriptors';
import { NO_BYTES } from '@shared/usb/transfers';
import { api, blocking, java, JavaObject, processLocal, type Steps } from '@vm';
import type { PluggedDevice } from './host/PluggedDevice';
import { Session } from './host/Session';
import { cappedLength, transferRequest } from './host/transfer-requests';
import type { UsbConfiguration } from './UsbConfiguration';
import type { UsbEndpoint } from './UsbEndpoint';
import type { UsbInterface } from './UsbInterface';
import type { UsbRequest } from './UsbRequest';

/** Linux takes no more than a page in a control transfer. */
const LARGEST_CONTROL = 4096;

const descriptors = processLocal(() => ({ last: 63 }));

function rangeOf(buffer: Int8Array | null, offset: number, length: number): Int8Array {
  if (offset < 0 || length < 0 || offset + length > (buffer?.length ?? 0))
    throw new IllegalArgumentException('Buffer start or length out of bounds.');
  return buffer?.subarray(offset, offset + length) ?? new Int8Array(0);
}

@java('android.hardware.usb.UsbDeviceConnection', { since: 12 })
export class UsbDeviceConnection extends JavaObject {
  readonly session: Session;
  /** The requests that have ended, and that `requestWait` has yet to give. */
  readonly finished: UsbRequest[] = [];
  private readonly descriptor = ++descriptors().last;

  constructor(private readonly plugged: PluggedDevice) {
    super();
    this.session = new Session(plugged);
  }

  @api('()V') close(): void {
    this.session.close();
  }

  /** The number is of use only to native code, which the lab does not run. */
  @api('()I') getFileDescriptor(): number {
    return this.session.closed ? -1 : this.descriptor;
  }

  @api('()[B', { since: 13 }) getRawDescriptors(): Int8Array | null {
    return this.session.usable ? new Int8Array(this.plugged.link.description.descriptors) : null;
  }

  @api('()Ljava/lang/String;') getSerial(): string | null {
    return this.session.usable ? this.plugged.device.fields.serialNumber : null;
  }

  @api('(Landroid/hardware/usb/UsbInterface;Z)Z', { blocks: true }) claimInterface(
    wanted: UsbInterface,
    force: boolean,
  ): boolean {
    return blocking(this.session.claim(wanted.getId(), force));
  }

  @api('(Landroid/hardware/usb/UsbInterface;)Z') releaseInterface(claimed: UsbInterface): boolean {
    return this.session.release(claimed.getId());
  }

  @api('(Landroid/hardware/usb/UsbInterface;)Z', { since: 21, blocks: true }) setInterface(
    wanted: UsbInterface,
  ): boolean {
    return blocking(this.session.setInterface(wanted.getId(), wanted.getAlternateSetting()));
  }

  @api('(Landroid/hardware/usb/UsbConfiguration;)Z', { since: 21, blocks: true }) setConfiguration(
    wanted: UsbConfiguration,
  ): boolean {
    return blocking(this.session.setConfiguration(wanted.getId()));
  }

  @api('(IIII[BII)I', { blocks: true }) controlTransfer(
    requestType: number,
    request: number,
    value: number,
    index: number,
    buffer: Int8Array | null,
    length: number,
    timeout: number,
  ): number {
    return blocking(
      this.controlling([requestType, request, value, index], rangeOf(buffer, 0, length), timeout),
    );
  }

  @api('controlTransfer(IIII[BIII)I', { since: 18, blocks: true }) controlTransferAt(
    requestType: number,
    request: number,
    value: number,
    index: number,
    buffer: Int8Array | null,
    offset: number,
    length: number,
    timeout: number,
  ): number {
    return blocking(
      this.controlling(
        [requestType, request, value, index],
        rangeOf(buffer, offset, length),
        timeout,
      ),
    );
  }

  @api('(Landroid/hardware/usb/UsbEndpoint;[BII)I', { blocks: true }) bulkTransfer(
    endpoint: UsbEndpoint,
    buffer: Int8Array | null,
    length: number,
    timeout: number,
  ): number {
    return blocking(this.streaming(endpoint, rangeOf(buffer, 0, length), timeout));
  }

  @api('bulkTransfer(Landroid/hardware/usb/UsbEndpoint;[BIII)I', { since: 18, blocks: true })
  bulkTransferAt(
    endpoint: UsbEndpoint,
    buffer: Int8Array | null,
    offset: number,
    length: number,
    timeout: number,
  ): number {
    return blocking(this.streaming(endpoint, rangeOf(buffer, offset, length), timeout));
  }

  @api('()Landroid/hardware/usb/UsbRequest;', { blocks: true }) requestWait(): UsbRequest | null {
    return blocking(this.awaitingRequest(Infinity));
  }

  @api('requestWait(J)Landroid/hardware/usb/UsbRequest;', { since: 26, blocks: true })
  requestWaitFor(timeout: bigint): UsbRequest | null {
    checkArgument(timeout >= 0n, 'timeout');
    return blocking(this.awaitingRequest(Number(timeout)));
  }

  private *controlling(
    [requestType, request, value, index]: number[],
    bytes: Int8Array,
    timeout: number,
  ): Steps<number> {
    if (bytes.length > LARGEST_CONTROL) return -1;
    const setup = {
      requestType: requestType & 0xff,
      request: request & 0xff,
      value: value & 0xffff,
      index: index & 0xffff,
    };
    const stage =
      requestType & DIRECTION_IN
        ? { length: bytes.length, data: NO_BYTES }
        : { length: 0, data: new Uint8Array(bytes) };
    return yield* this.moving({ type: 'control', ...setup, ...stage }, bytes, timeout);
  }

  private streaming(endpoint: UsbEndpoint, range: Int8Array, timeout: number): Steps<number> {
    const bytes = range.subarray(0, cappedLength(range.length));
    return this.moving(transferRequest(endpoint, bytes), bytes, timeout);
  }

  private *moving(request: RequestOf<'usb'>, bytes: Int8Array, timeout: number): Steps<number> {
    const read = yield* this.session.transfer(request, timeout);
    if (!read) return -1;
    bytes.set(read);
    return 'data' in request && request.data.length > 0 ? request.data.length : read.length;
  }

  private *awaitingRequest(timeoutMillis: number): Steps<UsbRequest | null> {
    const { session, finished } = this;
    const ready = () => finished.length > 0 || !session.usable;
    if (!(yield* session.changes.until(ready, { timeoutMillis, interruptible: false })))
      throw new TimeoutException('');
    return session.closed ? null : (finished.shift()?.collect() ?? null);
  }
}
