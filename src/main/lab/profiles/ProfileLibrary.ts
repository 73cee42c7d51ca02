import { existsSync, mkdirSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { DeviceProfile } from '@shared/device-protocol';
import type { ListedProfile, ProfileFile } from '@shared/profiles/protocol';
import { profileText } from '@shared/profiles/text';
import { BUNDLED_PROFILES } from '../device-spec';
import { decodeUserText, readUserText } from '../files';
import { InputError } from '../InputError';
import { checkProfile, parseProfile } from './parse-profile';

const LONGEST_STEM = 60;

/** The bundled profiles, and the user's own, each of which is a profile file in one folder. */
export class ProfileLibrary {
  private folder: string | null = null;
  /** By the path of its file. */
  private readonly own = new Map<string, ProfileFile>();

  get all(): ListedProfile[] {
    const own = [...this.own.values()].sort((a, b) => a.name.localeCompare(b.name));
    return [...BUNDLED_PROFILES, ...own.map((profile) => ({ ...profile, isOwn: true }))];
  }

  /** A file that cannot be used is left as it is, and `warn` hears why. */
  open(folder: string, warn: (text: string) => void): void {
    this.folder = folder;
    let names: string[] = [];
    try {
      if (existsSync(folder))
        names = readdirSync(folder).filter((name) => /^[^.].*\.json$/i.test(name));
    } catch (error) {
      warn(`Cannot read the profiles: ${(error as Error).message}`);
    }
    for (const path of names.sort().map((name) => join(folder, name))) {
      try {
        this.own.set(path, this.namedFreely(parseProfile(path, readUserText(path))));
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        warn(error.message);
      }
    }
  }

  /** What a device is made from. */
  hardware(name: string): DeviceProfile {
    const found = this.all.find((profile) => profile.name === name);
    if (!found) throw new InputError(`There is no device profile "${name}"`);
    const profile = { ...found };
    delete profile.level;
    delete profile.isOwn;
    return profile;
  }

  /** @param replaces The name of the profile that this is an edit of. */
  save(value: unknown, replaces?: string): ProfileFile {
    const profile = checkProfile(value, '', 'Not saved');
    if (!profile.name) throw new InputError('Not saved: name: must not be empty');
    if (profile.name !== replaces && this.has(profile.name))
      throw new InputError(`Not saved: there is already a profile "${profile.name}"`);
    return this.write(profile, replaces === undefined ? undefined : this.pathOf(replaces));
  }

  /** It never takes the place of another profile. */
  import(fileName: string, bytes: Uint8Array): ProfileFile {
    return this.write(this.namedFreely(parseProfile(fileName, decodeUserText(fileName, bytes))));
  }

  delete(name: string): void {
    const path = this.pathOf(name);
    try {
      rmSync(path, { force: true });
    } catch (error) {
      throw new InputError(`Cannot delete the profile "${name}": ${(error as Error).message}`);
    }
    this.own.delete(path);
  }

  private has(name: string): boolean {
    return this.all.some((profile) => profile.name === name);
  }

  private pathOf(name: string): string {
    for (const [path, profile] of this.own) if (profile.name === name) return path;
    throw new InputError(
      this.has(name)
        ? `The profile "${name}" comes with Dreamlab, and can only be copied`
        : `There is no device profile "${name}"`,
    );
  }

  private namedFreely(profile: ProfileFile): ProfileFile {
    let { name } = profile;
    for (let copy = 2; this.has(name); copy++) name = `${profile.name} ${copy}`;
    return { ...profile, name };
  }

  private write(profile: ProfileFile, existing?: string): ProfileFile {
    const { folder } = this;
    if (!folder) throw new InputError('This lab has no folder to keep profiles in');
    const stem = profile.name.replace(/[^\p{L}\p{N}]+/gu, '-').slice(0, LONGEST_STEM);
    let path = existing ?? join(folder, `${stem}.json`);
    for (let copy = 2; !existing && existsSync(path); copy++)
      path = join(folder, `${stem}-${copy}.json`);
    try {
      mkdirSync(folder, { recursive: true });
      writeFileSync(`${path}.partial`, profileText(profile));
      renameSync(`${path}.partial`, path);
    } catch (error) {
      throw new InputError(
        `Cannot keep the profile "${profile.name}": ${(error as Error).message}`,
      );
    }
    this.own.set(path, profile);
    return profile;
  }
}
