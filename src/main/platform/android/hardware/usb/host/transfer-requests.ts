import { writeLog } from '@android/util/logcat';
import { USB_TRANSFER_CAP, usbTransfersUncapped } from '@rules/usb';
import type { RequestOf } from '@shared/peripherals/buses';
import { processLocal } from '@vm';
import type { UsbEndpoint } from '../UsbEndpoint';

const warned = processLocal(() => ({ ofCap: false }));

/** How much of a transfer moves. The app is told nothing of a cut, so the log is. */
export function cappedLength(length: number): number {
  if (length <= USB_TRANSFER_CAP || usbTransfersUncapped.noted()) return length;
  if (!warned().ofCap) {
    const cut = `a transfer of ${length} bytes was cut to ${USB_TRANSFER_CAP}`;
    writeLog('W', 'Dreamlab', `Rule usb-large-transfers does not apply below level 28: ${cut}`);
  }
  warned().ofCap = true;
  return USB_TRANSFER_CAP;
}

/** The request that fills `bytes` from an endpoint, or sends a copy of them to it. */
export function transferRequest(endpoint: UsbEndpoint, bytes: Int8Array): RequestOf<'usb'> {
  const address = endpoint.getAddress();
  return endpoint.getDirection()
    ? { type: 'read', endpoint: address, length: bytes.length }
    : { type: 'write', endpoint: address, data: new Uint8Array(bytes) };
}
