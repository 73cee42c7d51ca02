import type { RequestOf } from '@shared/peripherals/buses';
import type { BusSupport, Sharing } from '../bus-support';
import { heartRateMonitor, nordicUart } from './built-ins';
import { cloneBle } from './clone';
import { BleDecoder } from './decoder';
import { bleFile, createFromFile, type BleFile } from './file';

function share(request: RequestOf<'ble'>): Sharing<'ble'> {
  switch (request.type) {
    case 'discover':
    case 'rssi':
      return { kind: 'free' };
    case 'disconnect':
      return { kind: 'answered', reply: null };
    case 'connect':
      return { kind: 'paired', channel: 'connection' };
    case 'mtu':
      // Devices of different levels ask for different sizes on behalf of one app.
      return { kind: 'paired', channel: 'MTU', compare: false };
    case 'read':
    case 'write':
      return { kind: 'paired', channel: `${request.type} of handle ${request.handle}` };
  }
}

export const support: BusSupport<'ble', BleFile> = {
  bus: 'ble',
  faults: ['unplugged', 'outOfRange', 'delayMillis', 'stalled', 'gatt133'],
  builtIns: {
    'heart-rate': { name: 'Heart-rate monitor', create: heartRateMonitor },
    'nordic-uart': { name: 'Nordic UART', create: nordicUart },
  },
  file: { schema: bleFile, create: createFromFile },
  clone: cloneBle,
  share,
  decoder: () => new BleDecoder(),
};
