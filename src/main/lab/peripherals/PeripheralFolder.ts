import { existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join, parse } from 'node:path';
import { InputError } from '../InputError';

const EXTENSION = /\.(ya?ml|json)$/i;

/** Where the lab keeps the user's peripheral files. */
export class PeripheralFolder {
  constructor(private readonly path: string) {}

  names(): string[] {
    return existsSync(this.path)
      ? readdirSync(this.path).filter((name) => EXTENSION.test(name))
      : [];
  }

  pathOf(name: string): string {
    return join(this.path, name);
  }

  /** A name for a file that is safe in a path, and that no other file has if it is to be `fresh`. */
  nameFor(wanted: string, fresh: boolean): string {
    const safe = wanted.replace(/[^\p{L}\p{N}_.-]+/gu, '-').replace(/^[.-]+/, '');
    const { name, ext } = parse(EXTENSION.test(safe) ? safe : `${safe || 'peripheral'}.yaml`);
    let free = name + ext;
    for (let copy = 2; fresh && existsSync(this.pathOf(free)); copy++)
      free = `${name}-${copy}${ext}`;
    return free;
  }

  write(name: string, text: string): void {
    try {
      mkdirSync(this.path, { recursive: true });
      writeFileSync(this.pathOf(name), text);
    } catch (error) {
      throw new InputError(`Cannot keep ${name}: ${(error as Error).message}`);
    }
  }

  remove(name: string): void {
    rmSync(this.pathOf(name), { force: true });
  }
}
