import type { PeripheralLink } from '@android/hardware/PeripheralLink';
import type { ByteStream } from '@java/io/ByteStream';
import { IOException } from '@java/io/exceptions';
import type { ByteQueue } from '@shared/usb/queues';
import { WaitQueue } from '@vm';
import { usbService } from '../usb-service';
import { UsbAccessory } from '../UsbAccessory';
import { bufferPort } from './port-buffer';

/** The host at the other end of this device's cable. A serial port carries its bytes. */
export class PluggedAccessory {
  readonly accessory: UsbAccessory;
  private readonly readers = new WaitQueue();
  private readonly unread: ByteQueue;
  private opened: ByteStream | null = null;

  constructor(readonly link: PeripheralLink<'serial'>) {
    const { accessory, manufacturer = 'Dreamlab', serialNumber: serial } = link.description;
    this.accessory = new UsbAccessory(
      accessory ?? { manufacturer, model: link.name, version: '1.0', serial },
    );
    this.unread = bufferPort(link, () => this.readers.wakeAll());
    link.listen({ detached: () => this.readers.wakeAll() });
  }

  /** Null while it is open already. */
  open(): ByteStream | null {
    if (this.opened) return null;
    const { link, readers, unread } = this;
    const isOpen = () => this.opened === stream;
    const forget = usbService().closeWithProcess(() => stream.close());
    const stream: ByteStream = {
      available: () => unread.size,
      *read(target) {
        yield* readers.wait(() => unread.size > 0 || !link.attached || !isOpen(), false);
        if (!isOpen()) throw new IOException('Stream Closed');
        if (unread.size === 0) throw new IOException('read failed: EIO (I/O error)');
        const bytes = unread.take(target.length);
        target.set(bytes);
        return bytes.length;
      },
      *write(bytes) {
        const result = yield* link.exchange({ type: 'write', data: new Uint8Array(bytes) });
        if (!result.ok) throw new IOException('write failed: ENODEV (No such device)');
      },
      close: () => {
        if (isOpen()) this.opened = null;
        forget();
        readers.wakeAll();
      },
    };
    return (this.opened = stream);
  }
}
