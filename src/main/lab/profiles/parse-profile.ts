/** Makes a profile of what a user wrote, or says which field is wrong. */
import { basename, extname } from 'node:path';
import type { ProfileFile } from '@shared/profiles/protocol';
import { profileSchema } from '@shared/profiles/schema';
import { InputError } from '../InputError';

/** @param lead What a message begins with. */
export function checkProfile(value: unknown, defaultName: string, lead: string): ProfileFile {
  const { data, error } = profileSchema.safeParse(value);
  if (!data) {
    const [{ path, message }] = error.issues;
    throw new InputError([lead, ...path, message].join(': '));
  }
  const { name = defaultName, ...rest } = data;
  return { name: name.normalize(), ...rest };
}

export function parseProfile(path: string, text: string): ProfileFile {
  const lead = `${path} is not a profile`;
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch (error) {
    throw new InputError(`${lead}: ${(error as Error).message.replace(/\s+/g, ' ')}`);
  }
  return checkProfile(json, basename(path, extname(path)), lead);
}
