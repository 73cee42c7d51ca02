/** A user's own device profile: JSON with the fields of the bundled ones, and perhaps a level. */
import { basename, extname } from 'node:path';
import { z } from 'zod';
import { HIGHEST_LEVEL, LOWEST_LEVEL, type DeviceProfile } from '@shared/device-protocol';
import { readUserText } from './files';
import { InputError } from './InputError';

const pixels = z.int().min(120).max(7680);

const ProfileFile = z.strictObject({
  name: z.string().trim().min(1).optional(),
  form: z.enum(['phone', 'tablet', 'tv']).default('phone'),
  width: pixels,
  height: pixels,
  dpi: z.int().min(80).max(960),
  features: z.array(z.string().min(1)).optional(),
  level: z.int().min(LOWEST_LEVEL).max(HIGHEST_LEVEL).optional(),
});

export function readProfileFile(path: string): { profile: DeviceProfile; level?: number } {
  const text = readUserText(path);
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch (error) {
    throw new InputError(
      `${path} is not a profile: ${(error as Error).message.replace(/\s+/g, ' ')}`,
    );
  }
  const { data, error } = ProfileFile.safeParse(json);
  if (!data) {
    const [{ path: field, message }] = error.issues;
    throw new InputError(`${path} is not a profile: ${[...field, message].join(': ')}`);
  }
  const { level, name = basename(path, extname(path)), ...hardware } = data;
  return { profile: { name, ...hardware }, level };
}
