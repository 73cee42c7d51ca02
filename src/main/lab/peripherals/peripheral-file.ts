/** A user's own virtual peripheral: YAML or JSON, with a `bus`, a `name` and that bus's own keys. */
import { basename, dirname, extname } from 'node:path';
import { parse } from 'yaml';
import type { z } from 'zod';
import type { Clock } from '../../peripherals/clock';
import type { Opened } from '../../peripherals/Station';
import { SUPPORTS } from '../../peripherals/supports';
import { InputError } from '../InputError';

function describeIssue({ path, message }: z.core.$ZodIssue): string {
  const place = path.map((key) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`));
  return place.length > 0 ? `${place.join('').slice(1)}: ${message}` : message;
}

/** @param path Names the file in messages, and is where the paths in it start from. */
export function parsePeripheralFile(path: string, text: string, clock: Clock): Opened {
  const refuse = (cause: string) => new InputError(`${path} is not a peripheral file: ${cause}`);
  let document: unknown;
  try {
    document = parse(text, { logLevel: 'error' });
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
  const file = SUPPORTS.find((support) => support.bus === bus)?.file;
  if (!file) {
    const known = SUPPORTS.filter((support) => support.file).map((support) => support.bus);
    const given = bus === undefined ? '' : `, not ${JSON.stringify(bus)}`;
    throw refuse(`bus must be one of ${known.join(', ')}${given}`);
  }
  if (typeof name !== 'string' || !name.trim()) throw refuse('name must be text');
  const definition = file.schema.safeParse(rest);
  if (!definition.success) throw refuse(describeIssue(definition.error.issues[0]));
  try {
    const context = { clock, name: name.trim() };
    return { name: context.name, peripheral: file.create(definition.data, context, dirname(path)) };
  } catch (error) {
    throw refuse((error as Error).message);
  }
}
