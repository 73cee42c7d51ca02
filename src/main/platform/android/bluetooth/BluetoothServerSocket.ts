import { api, blocking, currentProcess, java, JavaObject, WaitQueue, type Steps } from '@vm';
import { Closeable } from '@java/io/Closeable';
import { IOException } from '@java/io/exceptions';
import { BluetoothSocket, NOT_CONNECTED } from './BluetoothSocket';
import type { Channel } from './stack/Channel';
import { bluetoothHost } from './stack/host';
import { listenForCalls } from './stack/LinkedRemote';
import { radio } from './stack/radio';

@java('android.bluetooth.BluetoothServerSocket', { since: 5, final: true, implements: [Closeable] })
export class BluetoothServerSocket extends JavaObject implements Closeable {
  private readonly backlog: Channel[] = [];
  private readonly waiters = new WaitQueue();
  /** What closing undoes. Null once it is closed. */
  private undo: (() => void)[] | null = null;

  listen(service: string, secure: boolean): this {
    if (!radio.isOn) throw new IOException('Bluetooth is off');
    const switched = () => radio.isOn || this.close();
    const accepted = (channel: Channel) => {
      this.backlog.push(channel);
      this.waiters.wakeAll();
    };
    radio.listeners.add(switched);
    this.undo = [
      () => radio.listeners.delete(switched),
      listenForCalls({ service, secure, accepted }),
      bluetoothHost().whenEnded(currentProcess(), () => this.close()),
    ];
    return this;
  }

  @api('()Landroid/bluetooth/BluetoothSocket;', { blocks: true })
  @api('(I)Landroid/bluetooth/BluetoothSocket;', { blocks: true })
  accept(timeoutMillis = -1): BluetoothSocket {
    return blocking(this.accepting(timeoutMillis > 0 ? timeoutMillis : Infinity));
  }

  /** The sockets that it has given out stay open. */
  close(): void {
    for (const undo of this.undo ?? []) undo();
    this.undo = null;
    for (const channel of this.backlog.splice(0)) channel.close(true);
    this.waiters.wakeAll();
  }

  private *accepting(timeoutMillis: number): Steps<BluetoothSocket> {
    const settled = () => this.backlog.length > 0 || this.undo === null;
    if (!(yield* this.waiters.until(settled, { timeoutMillis, interruptible: false })))
      throw new IOException('Try again');
    const channel = this.backlog.shift();
    if (!channel) throw new IOException(NOT_CONNECTED);
    return BluetoothSocket.accepted(channel);
  }
}
