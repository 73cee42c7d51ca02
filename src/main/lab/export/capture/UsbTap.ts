import type { RequestOf } from '@shared/peripherals/buses';
import type { Failure, Result } from '@shared/peripherals/link';
import { NO_BYTES, StandardRequest, type Transferred } from '@shared/usb/transfers';
import type { Tap } from './tap';
import type { Urb, UrbStatus, Usbmon } from './Usbmon';

const TO_INTERFACE = 1;

export const statusOfFailure = (failure: Failure): UrbStatus =>
  failure === 'detached' || failure === 'cancelled' ? failure : 'failed';

/** A USB device, whose transfers were recorded as the app made them. */
export class UsbTap implements Tap<'usb'> {
  private readonly open = new Map<number, Urb>();

  constructor(private readonly bus: Usbmon) {}

  introduce(): void {
    this.bus.enumerate();
  }

  request(id: number, request: RequestOf<'usb'>): void {
    const urb = this.submit(request);
    if (urb) this.open.set(id, urb);
  }

  reply(id: number, _request: unknown, result: Result<Transferred>): void {
    const urb = this.open.get(id);
    if (!urb) return;
    this.open.delete(id);
    if (result.ok) this.bus.complete(urb, result.value.status, result.value.data);
    else this.bus.complete(urb, statusOfFailure(result.failure));
  }

  event(): void {}

  detach(): void {
    for (const urb of this.open.values()) this.bus.complete(urb, 'detached');
  }

  /** To claim or release an interface puts nothing on the bus. */
  private submit(request: RequestOf<'usb'>): Urb | null {
    const { bus } = this;
    const standard = (requestType: number, code: number, value: number, index: number) =>
      bus.control({ requestType, request: code, value, index }, NO_BYTES, 0);
    switch (request.type) {
      case 'control':
        return bus.control(request, request.data, request.length);
      case 'read':
        return bus.read(request.endpoint, request.length);
      case 'write':
        return bus.write(request.endpoint, request.data);
      case 'setConfiguration':
        return standard(0, StandardRequest.SET_CONFIGURATION, request.configuration, 0);
      case 'setInterface': {
        const { SET_INTERFACE } = StandardRequest;
        return standard(TO_INTERFACE, SET_INTERFACE, request.alternateSetting, request.interface);
      }
      default:
        return null;
    }
  }
}
