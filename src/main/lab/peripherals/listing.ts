/** Peripherals as a window sees them. */
import type { BusName } from '@shared/peripherals/buses';
import { NO_FAULTS } from '@shared/peripherals/link';
import type { PeripheralState } from '@shared/peripherals/protocol';
import type { Found } from '../../peripherals/drivers/driver';
import type { Station } from '../../peripherals/Station';
import { SUPPORTS } from '../../peripherals/supports';
import { describeTrouble } from './sources';

const prefixOf = (spec: string) => spec.slice(0, spec.indexOf(':'));

export function listFound({ spec, name, rssi }: Found, bus = prefixOf(spec)): PeripheralState {
  const support = SUPPORTS.find((each) => each.bus === bus);
  return {
    spec,
    name,
    bus: bus as BusName,
    kind: (['virtual', 'file', 'link'] as const).find((kind) => kind === prefixOf(spec)) ?? 'real',
    rssi: rssi ?? null,
    phase: 'idle',
    trouble: null,
    description: null,
    faults: NO_FAULTS,
    possibleFaults: support?.faults ?? [],
    canClone: support?.clone !== undefined,
    isOpenForTools: false,
    devices: [],
  };
}

export function listStation(station: Station, found?: Found): PeripheralState {
  const { spec, name, bus, phase, trouble, peripheral, faults, attachments, driver } = station;
  return {
    ...listFound({ spec, name, rssi: found?.rssi }, bus),
    phase,
    trouble: trouble && describeTrouble(trouble),
    description: peripheral?.description ?? null,
    faults,
    isOpenForTools: attachments.some(({ socket }) => socket.device === null),
    devices: attachments.flatMap((attachment) => {
      const { socket, options, differences } = attachment;
      if (socket.device === null) return [];
      const drives = attachment === driver;
      return { device: socket.device, drives, face: options.face ?? null, differences };
    }),
  };
}
