import { stringify } from 'yaml';
import type { BusName, RequestOf } from '@shared/peripherals/buses';
import type { Ask } from '../../peripherals/bus-support';
import type { Station } from '../../peripherals/Station';
import { supportOf } from '../../peripherals/supports';
import type { ToolAccess } from '../../peripherals/ToolAccess';
import { InputError } from '../InputError';
import { opening } from './sources';

/** Reads out a peripheral, and gives the text of a file that imitates it. */
export async function clonePeripheral(station: Station, tools: ToolAccess): Promise<string> {
  const wasHeld = tools.holds(station);
  await opening(tools.hold(station));
  try {
    const { peripheral, name } = station;
    if (!peripheral) throw new InputError(`Cannot clone ${name}: it is unplugged`);
    const { bus, description } = peripheral;
    const support = supportOf(bus);
    if (!support.clone) throw new InputError(`A peripheral of the ${bus} bus cannot be cloned`);
    const ask = async (request: RequestOf<BusName>) => {
      const result = await tools.ask(station, request);
      if (result.ok) return result.value;
      throw new Error(result.message);
    };
    const keys = await support.clone(description, ask as Ask<BusName>).catch((error: Error) => {
      throw new InputError(`Cannot clone ${name}: ${error.message}`);
    });
    return stringify({ bus, name, ...keys });
  } finally {
    if (!wasHeld) tools.release(station);
  }
}
