import { IllegalStateException, NullPointerException } from '@java/lang/exceptions';
import type { ByteBuffer } from '@java/nio/ByteBuffer';
import { checkArgument, nonNull } from '@java/util/checks';
import { USB_TRANSFER_CAP, usbRequestMovesPosition, usbTransfersUncapped } from '@rules/usb';
import type { Cancel } from '@shared/peripherals/peripheral';
import { transferTypeOf } from '@shared/usb/descriptors';
import { api, java, JavaObject } from '@vm';
import { cappedLength, transferRequest } from './host/transfer-requests';
import type { UsbDeviceConnection } from './UsbDeviceConnection';
import type { UsbEndpoint } from './UsbEndpoint';

@java('android.hardware.usb.UsbRequest', { since: 12, newable: true })
export class UsbRequest extends JavaObject {
  private connection: UsbDeviceConnection | null = null;
  private endpoint: UsbEndpoint | null = null;
  private clientData: unknown = null;
  private readonly underWay = new Set<Cancel>();
  /** For each ended transfer, what changes the app's buffer once `requestWait` gives this request. */
  private readonly deliveries: (() => void)[] = [];

  @api('(Landroid/hardware/usb/UsbDeviceConnection;Landroid/hardware/usb/UsbEndpoint;)Z')
  initialize(connection: UsbDeviceConnection, endpoint: UsbEndpoint): boolean {
    const usable =
      !nonNull(connection, 'connection').session.closed &&
      transferTypeOf(endpoint.fields) !== 'isochronous';
    this.endpoint = endpoint;
    this.connection = usable ? connection : null;
    return usable;
  }

  @api('()V') close(): void {
    this.cancel();
    this.connection = this.endpoint = null;
  }

  @api('()Landroid/hardware/usb/UsbEndpoint;') getEndpoint(): UsbEndpoint | null {
    return this.endpoint;
  }
  @api('()Ljava/lang/Object;') getClientData(): unknown {
    return this.clientData;
  }
  @api('(Ljava/lang/Object;)V') setClientData(data: unknown): void {
    this.clientData = data;
  }

  /** It uses the start of the buffer, whatever its position and limit. */
  @api('queue(Ljava/nio/ByteBuffer;I)Z') queueLength(buffer: ByteBuffer, length: number): boolean {
    if (!this.endpoint) throw new NullPointerException('invalid connection');
    const whole = buffer.duplicate().clear().remainingBytes();
    checkArgument(buffer.isDirect() || buffer.hasArray(), 'buffer is not direct and has no array');
    if (length < 0 || length > whole.length) return false;
    return this.start(whole.subarray(0, cappedLength(length)), (moved) => {
      if (usbRequestMovesPosition()) buffer.setPosition(moved);
    });
  }

  @api('(Ljava/nio/ByteBuffer;)Z', { since: 26 }) queue(buffer: ByteBuffer | null): boolean {
    if (!this.connection || !this.endpoint)
      throw new IllegalStateException('request is not initialized');
    if (this.underWay.size + this.deliveries.length > 0)
      throw new IllegalStateException('this request is currently queued');
    const bytes = buffer?.remainingBytes() ?? new Int8Array(0);
    checkArgument(
      bytes.length <= USB_TRANSFER_CAP || usbTransfersUncapped.noted(),
      `number of remaining bytes is out of range of [0, ${USB_TRANSFER_CAP}] (too high)`,
    );
    checkArgument(
      !buffer?.isReadOnly() || !this.endpoint.getDirection(),
      'buffer can not be read-only when reading data',
    );
    return this.start(bytes, (moved) => buffer?.setPosition(buffer.position() + moved));
  }

  /** `requestWait` still gives a cancelled request, with nothing moved. */
  @api('()Z') cancel(): boolean {
    const cancels = [...this.underWay];
    for (const cancel of cancels) cancel();
    return cancels.length > 0;
  }

  collect(): this {
    this.deliveries.shift()?.();
    return this;
  }

  private start(bytes: Int8Array, advance: (moved: number) => void): boolean {
    const { connection, endpoint } = this;
    if (!connection || !endpoint) return false;
    const cancel = () => abort?.();
    this.underWay.add(cancel);
    const abort = connection.session.start(transferRequest(endpoint, bytes), ({ status, data }) => {
      this.underWay.delete(cancel);
      // After a detach, requestWait gives null and not the requests that it cut short.
      if (!connection.session.usable) return;
      const written = status === 'ok' ? bytes.length : 0;
      this.deliveries.push(() => {
        bytes.set(data);
        advance(endpoint.getDirection() ? data.length : written);
      });
      connection.finished.push(this);
    });
    if (!abort) this.underWay.delete(cancel);
    return abort !== null;
  }
}
