/** A user's own virtual peripheral: YAML or JSON, with a `bus`, a `name` and that bus's own keys. */
import { basename, dirname, extname } from 'node:path';
import { parse } from 'yaml';
import type { z } from 'zod';
import type { Peripheral } from '@shared/peripherals/peripheral';
import type { Clock } from '../../peripherals/clock';
import type { Drivers } from '../../peripherals/drivers/Drivers';
import type { Source } from '../../peripherals/Station';
import { SUPPORTS } from '../../peripherals/supports';
import { InputError } from '../InputError';

const SCRIPT_KEYS = ['echo', 'greeting', 'replies', 'repeats'];

function describeIssue({ path, message }: z.core.$ZodIssue): string {
  const place = path.map((key) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`));
  return place.length > 0 ? `${place.join('').slice(1)}: ${message}` : message;
}

/** A real port, which a file describes to apps: as an accessory, say, or with another id. */
function describedPort(name: string, port: string, { description }: Peripheral, drivers: Drivers) {
  const given = Object.entries(description).filter(([, value]) => value !== undefined);
  const open = async () => {
    const { peripheral } = await drivers.open(`serial:${port}`);
    Object.assign(peripheral.description, Object.fromEntries(given));
    return { name, peripheral };
  };
  return { name, bus: 'serial' as const, open };
}

/** @param path Names the file in messages, and is where the paths in it start from. */
export function parsePeripheralFile(
  path: string,
  text: string,
  clock: Clock,
  drivers: Drivers,
): Source {
  const refuse = (cause: string) => new InputError(`${path} is not a peripheral file: ${cause}`);
  let document: unknown;
  try {
    document = parse(text.replace(/\r\n?/g, '\n'), { logLevel: 'error' });
  } catch (error) {
    throw refuse((error as Error).message.split('\n')[0].replace(/:$/, ''));
  }
  if (typeof document !== 'object' || document === null || Array.isArray(document))
    throw refuse('it must hold keys and values, such as "bus: serial"');
  const {
    bus,
    name = basename(path, extname(path)),
    ...rest
  } = document as Record<string, unknown>;
  const named = SUPPORTS.find((support) => support.bus === String(bus).toLowerCase());
  const file = named?.file;
  if (!file) {
    const known = SUPPORTS.filter((support) => support.file).map((support) => support.bus);
    const given = bus === undefined ? '' : `, not ${JSON.stringify(bus)}`;
    throw refuse(`bus must be one of ${known.join(', ')}${given}`);
  }
  if (typeof name !== 'string' || !name.trim()) throw refuse('name must be text');
  const { port, ...others } = rest;
  const isRealPort = named.bus === 'serial' && port !== undefined;
  if (isRealPort && (typeof port !== 'string' || !port))
    throw refuse('port must be the path of a serial port');
  const scripted = isRealPort && SCRIPT_KEYS.find((key) => key in others);
  if (scripted) throw refuse(`${scripted} does not go with port, as a real port speaks for itself`);
  const definition = file.schema.safeParse(isRealPort ? others : rest);
  if (!definition.success) throw refuse(describeIssue(definition.error.issues[0]));
  try {
    const context = { clock, name: name.trim().normalize() };
    const peripheral = file.create(definition.data, context, dirname(path));
    return isRealPort
      ? { spec: path, ...describedPort(context.name, String(port), peripheral, drivers) }
      : { spec: path, name: context.name, peripheral };
  } catch (error) {
    throw refuse((error as Error).message);
  }
}
