import { api, blocking, clock, currentProcess, java, JavaObject, WaitQueue, type Steps } from '@vm';
import { unsignedBytes } from '@java/io/bytes';
import { Closeable } from '@java/io/Closeable';
import { IOException } from '@java/io/exceptions';
import { InputStream } from '@java/io/InputStream';
import { OutputStream } from '@java/io/OutputStream';
import { andThen } from '@java/io/steps';
import { checkSlice } from '@java/util/checks';
import { BluetoothDevice } from './BluetoothDevice';
import { enforceUse } from './stack/access';
import type { Channel } from './stack/Channel';
import { bluetoothHost } from './stack/host';
import { radio } from './stack/radio';
import { PAGING_MILLIS } from './stack/remotes';

const TYPE_RFCOMM = 1;
const LARGEST_PACKET = 990;
/** Android's words for a connection that could not be made, whatever the cause. */
export const NOT_CONNECTED = 'read failed, socket might closed or timeout, read ret: -1';

@java('android.bluetooth.BluetoothSocket', { since: 5, final: true, implements: [Closeable] })
export class BluetoothSocket extends JavaObject implements Closeable {
  private channel: Channel | null = null;
  private isClosed = false;
  private forgetProcess = () => {};
  private readonly paging = new WaitQueue();
  private readonly input = new BluetoothInputStream(this);
  private readonly output = new BluetoothOutputStream(this);

  constructor(
    private readonly device = new BluetoothDevice(),
    private readonly service = '',
    private readonly secure = false,
  ) {
    super();
  }

  static accepted(channel: Channel): BluetoothSocket {
    const socket = new BluetoothSocket(new BluetoothDevice(channel.remote.address));
    socket.own(channel);
    return socket;
  }

  @api('()V', { blocks: true }) connect(): void {
    enforceUse('CONNECT', 'BluetoothSocket connect');
    return blocking(this.connecting());
  }

  /** As on Android, this stays true after the other end has gone, until the app closes the socket. */
  @api('()Z', { since: 14 }) isConnected(): boolean {
    return !this.isClosed && this.channel?.wasOpened === true;
  }

  @api('()Landroid/bluetooth/BluetoothDevice;') getRemoteDevice(): BluetoothDevice {
    return this.device;
  }
  @api('()Ljava/io/InputStream;') getInputStream(): InputStream {
    return this.input;
  }
  @api('()Ljava/io/OutputStream;') getOutputStream(): OutputStream {
    return this.output;
  }
  @api('()I', { since: 23 }) getConnectionType(): number {
    return TYPE_RFCOMM;
  }
  @api('()I', { since: 23 }) getMaxReceivePacketSize(): number {
    return this.isConnected() ? LARGEST_PACKET : 0;
  }
  @api('()I', { since: 23 }) getMaxTransmitPacketSize(): number {
    return this.getMaxReceivePacketSize();
  }

  close(): void {
    this.isClosed = true;
    this.channel?.close(true);
    this.forgetProcess();
    this.paging.wakeAll();
  }

  available(): number {
    return this.openChannel().available;
  }

  /** The end of the connection is an exception, and never -1. */
  *reading(target: Uint8Array): Steps<number> {
    const channel = this.openChannel();
    if (target.length === 0) return 0;
    yield* channel.waiters.wait(() => channel.available > 0 || channel.state === 'closed', false);
    if (this.isClosed || channel.available === 0)
      throw new IOException('bt socket closed, read return: -1');
    return channel.take(target);
  }

  *writing(data: Uint8Array): Steps<void> {
    const channel = this.openChannel();
    if (channel.state !== 'open' || !(yield* channel.carrier.sending(data)))
      throw new IOException('Broken pipe');
  }

  private openChannel(): Channel {
    if (this.isClosed) throw new IOException('socket closed');
    if (!this.channel) throw new IOException('socket not connected');
    return this.channel;
  }

  private own(channel: Channel): void {
    this.channel = channel;
    this.forgetProcess = bluetoothHost().whenEnded(currentProcess(), () => this.close());
  }

  private *connecting(): Steps<void> {
    if (this.isClosed) throw new IOException('socket closed');
    if (!radio.isOn) throw new IOException('Bluetooth is off');
    if (this.channel) throw new IOException(NOT_CONNECTED);
    const deadline = clock.uptime() + PAGING_MILLIS;
    const patience = () => ({ timeoutMillis: deadline - clock.uptime(), interruptible: false });
    const { classic } = this.device.remote;
    if (classic?.inReach) {
      const channel = classic.call(this.service, this.secure);
      this.own(channel);
      yield* channel.waiters.until(() => channel.state !== 'calling', patience());
      if (channel.wasOpened && !this.isClosed) return;
    } else {
      yield* this.paging.until(() => this.isClosed, patience());
    }
    this.close();
    throw new IOException(NOT_CONNECTED);
  }
}

@java('android.bluetooth.BluetoothInputStream', { hidden: true })
class BluetoothInputStream extends InputStream {
  constructor(private readonly socket: BluetoothSocket) {
    super();
  }

  @api('()I', { blocks: true }) override read(): number {
    const single = new Uint8Array(1);
    return andThen(blocking(this.socket.reading(single)), () => single[0]);
  }

  @api('read([BII)I', { blocks: true }) override readRange(
    buffer: Int8Array,
    offset: number,
    count: number,
  ): number {
    checkSlice(buffer.length, offset, count);
    return blocking(this.socket.reading(unsignedBytes(buffer).subarray(offset, offset + count)));
  }

  override available(): number {
    return this.socket.available();
  }

  override close(): void {
    this.socket.close();
  }
}

@java('android.bluetooth.BluetoothOutputStream', { hidden: true })
class BluetoothOutputStream extends OutputStream {
  constructor(private readonly socket: BluetoothSocket) {
    super();
  }

  @api('(I)V', { blocks: true }) override write(byte: number): void {
    return blocking(this.socket.writing(Uint8Array.of(byte)));
  }

  @api('write([BII)V', { blocks: true }) override writeRange(
    bytes: Int8Array,
    offset: number,
    count: number,
  ): void {
    checkSlice(bytes.length, offset, count);
    return blocking(this.socket.writing(unsignedBytes(bytes).slice(offset, offset + count)));
  }

  override close(): void {
    this.socket.close();
  }
}
