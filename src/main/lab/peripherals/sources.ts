/** From what a user writes, such as `usb:0403:6001` or a file's path, to a peripheral. */
import { existsSync } from 'node:fs';
import type { BusName } from '@shared/peripherals/buses';
import { REAL_BUSES } from '@shared/peripherals/protocol';
import { SERIAL_FACES, type SerialFace } from '@shared/peripherals/serial';
import type { Clock } from '../../peripherals/clock';
import { DriverProblem } from '../../peripherals/drivers/driver';
import { busOfSpec, type Drivers } from '../../peripherals/drivers/Drivers';
import type { Source } from '../../peripherals/Station';
import { SUPPORTS } from '../../peripherals/supports';
import { readUserText } from '../files';
import { InputError } from '../InputError';
import { parsePeripheralFile } from './peripheral-file';

export const BUILT_INS = SUPPORTS.flatMap(({ bus, builtIns }) =>
  Object.entries(builtIns).map(([key, builtIn]) => ({ spec: `virtual:${key}`, bus, ...builtIn })),
);

export const isRealSpec = (spec: string): boolean =>
  REAL_BUSES.some((bus) => spec.startsWith(`${bus}:`));

/** Takes `,as=FACE` off the end of a spec. */
export function splitFace(text: string): { spec: string; face?: SerialFace } {
  const [, spec, named] = /^(.*),as=(\w*)$/.exec(text) ?? [];
  if (spec === undefined) return { spec: text };
  const face = SERIAL_FACES.find((each) => each === named);
  if (!face) throw new InputError(`as= takes one of ${SERIAL_FACES.join(', ')}, not "${named}"`);
  return { spec, face };
}

export function sourceOf(spec: string, clock: Clock, drivers: Drivers): Source {
  if (isRealSpec(spec))
    return { spec, name: spec, bus: busOfSpec(spec) as BusName, open: () => drivers.open(spec) };
  if (spec.startsWith('virtual:')) {
    const builtIn = BUILT_INS.find((each) => each.spec === spec);
    if (!builtIn) {
      const known = BUILT_INS.map((each) => each.spec).join(', ');
      throw new InputError(`There is no peripheral ${spec}. There are ${known}`);
    }
    return { spec, name: builtIn.name, peripheral: builtIn.create({ clock, name: builtIn.name }) };
  }
  if (!existsSync(spec) && !/\.(ya?ml|json)$/i.test(spec)) {
    throw new InputError(
      `"${spec}" names no peripheral: give usb:VENDOR:PRODUCT, serial:PATH, ble:ADDRESS-OR-NAME, virtual:NAME or a peripheral file`,
    );
  }
  return parsePeripheralFile(spec, readUserText(spec), clock, drivers);
}

export function checkFace(source: { name: string; bus: string }, face?: SerialFace): void {
  if (face && source.bus !== 'serial')
    throw new InputError(`${source.name} is not a serial port, so it cannot be shown as ${face}`);
}

export const describeTrouble = (error: Error): string =>
  error instanceof DriverProblem ? `${error.message}. ${error.fix}` : error.message;

/** Makes hardware that will not open the user's to mend, and not a fault in the lab. */
export function opening<T>(work: Promise<T>): Promise<T> {
  return work.catch((error) => {
    throw error instanceof DriverProblem ? new InputError(describeTrouble(error)) : error;
  });
}
