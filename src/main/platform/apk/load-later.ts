import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { projectFile } from './project-files';

/** A module that is loaded on first use, which keeps it out of a device's start-up. */
export function loadLater<Module>(name: string): () => Module {
  let loaded: Module | undefined;
  return () => (loaded ??= createRequire(projectFile('package.json'))(name) as Module);
}

/** A file that a library exports, such as its WebAssembly. */
export function libraryFile(name: string): Uint8Array {
  return readFileSync(createRequire(projectFile('package.json')).resolve(name));
}

export const hostCrypto = loadLater<typeof import('node:crypto')>('node:crypto');
