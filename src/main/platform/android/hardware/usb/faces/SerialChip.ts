import type { PeripheralLink } from '@android/hardware/PeripheralLink';
import { writeLog } from '@android/util/logcat';
import type { RequestOf } from '@shared/peripherals/buses';
import type { Cancel } from '@shared/peripherals/peripheral';
import type { LineCoding } from '@shared/peripherals/serial';
import { EmulatedDevice, type Finish, type Pending } from '@shared/usb/EmulatedDevice';
import type { ByteQueue } from '@shared/usb/queues';
import { SerialEndpoint, serialUsbDescription } from '@shared/usb/serial-devices';
import { completed, endedBy } from '@shared/usb/transfers';
import { bufferPort } from '../host/port-buffer';

/** A USB serial chip with a port behind it. It runs in the device, so a read costs no round trip. */
export abstract class SerialChip extends EmulatedDevice {
  protected coding: LineCoding = { baudRate: 9600, dataBits: 8, stopBits: 1, parity: 'none' };
  protected readonly unread: ByteQueue;

  constructor(private readonly port: PeripheralLink<'serial'>) {
    super(serialUsbDescription(port.description, port.name));
    this.unread = bufferPort(port, () => this.dataArrived(SerialEndpoint.IN));
  }

  open(): void {}

  protected write(_endpoint: number, data: Uint8Array, finish: Finish): Pending {
    return data.length > 0 ? this.passOn({ type: 'write', data }, finish) : finish(completed());
  }

  protected configure(coding: LineCoding, finish: Finish): Cancel {
    return this.passOn({ type: 'configure', ...coding }, (result) => {
      if (result.status === 'ok') this.coding = coding;
      finish(result);
    });
  }

  /** What the port refuses, the chip stalls. */
  protected passOn(request: RequestOf<'serial'>, finish: Finish): Cancel {
    return this.port.send(request, (result) => {
      if (result.ok) return finish(completed());
      if (result.failure === 'error')
        writeLog('W', 'Dreamlab', `${this.port.name}: ${result.message}`);
      finish(endedBy(result.failure === 'error' ? 'stall' : 'failed'));
    });
  }
}
