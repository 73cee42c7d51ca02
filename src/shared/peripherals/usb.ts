/** A USB device, as its host sees it. Time-outs are the host's business: it cancels. */
import type { UsbDescription } from '../usb/descriptors';
import type { ControlSetup, Transferred } from '../usb/transfers';
import type { BusShape, Exchange } from './buses';

export interface UsbBus extends BusShape {
  description: UsbDescription;
  requests: {
    /** A request whose direction is in reads `length` bytes. Any other sends `data`. */
    control: Exchange<ControlSetup & { length: number; data: Uint8Array }, Transferred>;
    /** From a bulk or interrupt endpoint. It ends when it is full, or at a short packet. */
    read: Exchange<{ endpoint: number; length: number }, Transferred>;
    write: Exchange<{ endpoint: number; data: Uint8Array }, Transferred>;
    claim: Exchange<{ interface: number }, Transferred>;
    release: Exchange<{ interface: number }, Transferred>;
    setInterface: Exchange<{ interface: number; alternateSetting: number }, Transferred>;
    setConfiguration: Exchange<{ configuration: number }, Transferred>;
  };
  /** A device speaks only when its host asks. */
  event: never;
  /** `send` queues a message on an IN endpoint, and `capture` has a camera take a picture. */
  control: { type: 'send'; endpoint: number; data: Uint8Array } | { type: 'capture' };
}
