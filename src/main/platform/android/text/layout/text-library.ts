import { createRequire } from 'node:module';
import { projectFile } from '@apk/project-files';

/** A library that many runs never need, loaded when one first does. */
export function textLibrary<Exports>(name: string): () => Exports {
  let loaded: Exports | undefined;
  return () => (loaded ??= createRequire(projectFile('package.json'))(name) as Exports);
}
