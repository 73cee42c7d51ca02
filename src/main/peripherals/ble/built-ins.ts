/** The BLE peripherals that need no file. */
import { addressFor } from '@shared/bluetooth/addresses';
import { buildAdvertising } from '@shared/bluetooth/advertising';
import { Property } from '@shared/bluetooth/gatt';
import { fullUuid, NordicUart } from '@shared/bluetooth/uuids';
import type { BleDescription } from '@shared/peripherals/ble';
import type { VirtualContext } from '../bus-support';
import { every } from '../clock';
import { VirtualBle, type VirtualCharacteristic } from './VirtualBle';

/** Generally discoverable, with no classic Bluetooth. */
export const LE_ONLY_FLAGS = 0x06;
export const USUAL = { rssi: -55, intervalMillis: 100, mtu: 247 };

const text = (words: string) => new TextEncoder().encode(words);
const constant = (uuid: string, value: Uint8Array): VirtualCharacteristic => ({
  uuid,
  properties: Property.read,
  value,
});

function describe(name: string, label: string, service: string): BleDescription {
  const record = buildAdvertising({ flags: LE_ONLY_FLAGS, services: [fullUuid(service)], name });
  return {
    address: addressFor(label),
    advertisement: { record, rssi: USUAL.rssi, connectable: true },
    intervalMillis: USUAL.intervalMillis,
  };
}

function genericServices(name: string, appearance: number) {
  const access = [
    constant('2a00', text(name)),
    constant('2a01', Uint8Array.of(appearance, appearance >> 8)),
  ];
  const serviceChanged = {
    uuid: '2a05',
    properties: Property.indicate,
    value: Uint8Array.of(1, 0, 0xff, 0xff),
  };
  return [
    { uuid: '1800', characteristics: access },
    { uuid: '1801', characteristics: [serviceChanged] },
  ];
}

const CHEST = 1;
const RESET_ENERGY = 1;
const CONTROL_POINT_NOT_SUPPORTED = 0x80;
const Measurement = { wide: 0x01, inContact: 0x06, energy: 0x08, intervals: 0x10 };

/** A chest strap. It measures at once and then each second, and its pulse wanders until it is set. */
export function heartRateMonitor({ clock, name: label }: VirtualContext): VirtualBle {
  const name = 'Dreamlab HRM';
  let steady: number | null = null;
  let seconds = 0;
  let beats = 0;

  const measure = () => {
    const pulse =
      steady ?? Math.round(72 + 7 * Math.sin(seconds / 9) + 2 * Math.sin(seconds / 1.3));
    const word = (value: number) => [value & 0xff, (value >> 8) & 0xff];
    beats += pulse / 60;
    // The profile suggests the energy, in kilojoules, with every tenth measurement.
    const energy = ++seconds % 10 === 0 ? word(Math.min(0xffff, Math.round(beats / 12))) : [];
    const interval = pulse > 0 ? word(Math.round((60 * 1024) / pulse)) : [];
    const flags =
      Measurement.inContact |
      (pulse > 0xff ? Measurement.wide : 0) |
      (energy.length ? Measurement.energy : 0) |
      (interval.length ? Measurement.intervals : 0);
    return Uint8Array.of(flags, ...(pulse > 0xff ? word(pulse) : [pulse]), ...energy, ...interval);
  };

  const measurement: VirtualCharacteristic = {
    uuid: '2a37',
    properties: Property.notify,
    value: new Uint8Array(0),
    subscribed(notify) {
      let timer = clock.after(30, () => {
        timer = every(clock, 1000, () => notify(measure()));
        notify(measure());
      });
      return { cancel: () => timer.cancel() };
    },
  };
  const controlPoint: VirtualCharacteristic = {
    uuid: '2a39',
    properties: Property.write,
    value: new Uint8Array(0),
    refuse: (value) =>
      value?.length === 1 && value[0] === RESET_ENERGY ? 0 : CONTROL_POINT_NOT_SUPPORTED,
    written: () => void (beats = 0),
  };
  const battery = {
    uuid: '2a19',
    properties: Property.read | Property.notify,
    value: Uint8Array.of(87),
  };

  return new VirtualBle(
    {
      description: describe(name, label, '180d'),
      mtu: USUAL.mtu,
      services: [
        ...genericServices(name, 0x0341),
        {
          uuid: '180d',
          characteristics: [measurement, constant('2a38', Uint8Array.of(CHEST)), controlPoint],
        },
        { uuid: '180f', characteristics: [battery] },
        {
          uuid: '180a',
          characteristics: [constant('2a29', text('Dreamlab')), constant('2a24', text('HRM-1'))],
        },
      ],
      control(control) {
        if (control.type !== 'pulse') return false;
        const pulse = control.beatsPerMinute;
        if (!Number.isInteger(pulse) || pulse < 0 || pulse > 0xffff)
          throw new Error(`A pulse is a whole number from 0 to 65535, which ${pulse} is not.`);
        steady = pulse;
        return true;
      },
    },
    clock,
  );
}

/** Nordic's UART service, with its wires joined: what is written comes back as notifications. */
export function nordicUart({ clock, name: label }: VirtualContext): VirtualBle {
  const name = 'Dreamlab UART';
  const receive: VirtualCharacteristic = {
    uuid: NordicUart.receive,
    properties: Property.write | Property.writeWithoutResponse,
    value: new Uint8Array(0),
    written: (value, server) => server.stream(NordicUart.transmit, value),
  };
  const transmit = {
    uuid: NordicUart.transmit,
    properties: Property.notify,
    value: new Uint8Array(0),
  };
  return new VirtualBle(
    {
      description: describe(name, label, NordicUart.service),
      mtu: USUAL.mtu,
      services: [
        ...genericServices(name, 0),
        { uuid: NordicUart.service, characteristics: [receive, transmit] },
      ],
    },
    clock,
  );
}
