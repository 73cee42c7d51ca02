/** The virtual ports that an app meets on USB. Each sends back what it is sent. */
import type { SerialDescription } from '@shared/peripherals/serial';
import type { BuiltIn } from '../bus-support';
import { ScriptedPort } from './virtual-ports';

const echoing = (name: string, description: SerialDescription): BuiltIn<'serial'> => ({
  name,
  create: ({ clock }) =>
    new ScriptedPort(description, { echo: true, replies: [], repeats: [] }, clock),
});

export const usbPorts = {
  'usb-serial': echoing('USB serial (CDC-ACM)', { face: 'usb', serialNumber: 'DL000001' }),
  'ftdi-serial': echoing('USB serial (FTDI)', {
    face: 'usb',
    chip: 'ftdi',
    serialNumber: 'DL000002',
  }),
  accessory: echoing('USB accessory', {
    face: 'accessory',
    accessory: {
      manufacturer: 'Dreamlab',
      model: 'Echo',
      description: 'Echo accessory',
      version: '1.0',
      serial: 'DL000003',
    },
  }),
};
