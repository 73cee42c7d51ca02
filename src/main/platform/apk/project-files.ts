import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';

let root: string | undefined;

function findRoot(folder: string): string {
  if (existsSync(join(folder, 'package.json')) || folder === dirname(folder)) return folder;
  return findRoot(dirname(folder));
}

/** The path of a file that ships with Dreamlab, from the source tree or from a build. */
export function projectFile(relativePath: string): string {
  return join((root ??= findRoot(__dirname)), relativePath);
}
