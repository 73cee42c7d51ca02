/** Path names on the device. Nothing here, or anywhere in this folder, touches the host's files. */
export const SHARED_STORAGE = '/storage/emulated/0';

/** Other names that Android gives to the same folders. */
const LINKS: readonly (readonly [string, string])[] = [
  ['/data/user/0', '/data/data'],
  ['/sdcard', SHARED_STORAGE],
  ['/mnt/sdcard', SHARED_STORAGE],
  ['/storage/self/primary', SHARED_STORAGE],
];

export function isWithin(path: string, folder: string): boolean {
  return path === folder || path.startsWith(folder === '/' ? folder : `${folder}/`);
}

/** The one name of a file: absolute, with links followed and without `.` or `..`. */
export function canonicalPath(path: string): string {
  let resolved = '';
  for (const name of path.split('/')) {
    if (name === '' || name === '.') continue;
    const next =
      name === '..'
        ? resolved.slice(0, Math.max(0, resolved.lastIndexOf('/')))
        : `${resolved}/${name}`;
    resolved = LINKS.find(([link]) => link === next)?.[1] ?? next;
  }
  return resolved || '/';
}

export function parentOf(path: string): string {
  return path.slice(0, path.lastIndexOf('/')) || '/';
}

export function nameOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}
