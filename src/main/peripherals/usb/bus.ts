import { DIRECTION_IN } from '@shared/usb/descriptors';
import { completed, requestKindOf } from '@shared/usb/transfers';
import type { BusSupport } from '../bus-support';
import { Camera } from './camera/Camera';
import { usbDecoder } from './decoder';
import { create, schema, type DeviceFile } from './device-file';

/** The ids that pid.codes keeps for tests. */
const TEST_IDS = { vendorId: 0x1209, productId: 0x0001 };

export const support: BusSupport<'usb', DeviceFile> = {
  bus: 'usb',
  faults: ['unplugged', 'delayMillis', 'stalled'],
  builtIns: {
    'mtp-camera': {
      name: 'MTP camera',
      create: ({ name }) =>
        new Camera({
          ...TEST_IDS,
          manufacturer: 'Dreamlab',
          product: name,
          serialNumber: 'DL000004',
        }),
    },
  },
  file: { schema, create },
  share(request) {
    switch (request.type) {
      case 'read':
        return { kind: 'paired', channel: `IN ${request.endpoint}`, compare: false };
      case 'write':
        return {
          kind: 'stream',
          channel: `OUT ${request.endpoint}`,
          data: request.data,
          reply: completed(),
        };
      case 'control': {
        const onlyLooks =
          requestKindOf(request) === 'standard' && request.requestType & DIRECTION_IN;
        return onlyLooks
          ? { kind: 'free' }
          : { kind: 'paired', channel: `control ${request.requestType} ${request.request}` };
      }
      default:
        return { kind: 'answered', reply: completed() };
    }
  },
  decoder: usbDecoder,
};
